//! Access checks.

use std::time::Duration;

use futures_util::future::join_all;
use serde_json::json;
use unibee_api::models::{AggregationKind, PlanAddonParam, PlanKind, PlanMetricLimitParam};
use unibee_api::usage::Usage;
use unibee_api::{PlanRef, UserId, UserRef};
use unibee_mock::Fault;
use unibee_sync::{Billing, Error};
use unibee_test_support::eventually;

use crate::world::{DAY, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, USER_METRIC_ROUTE, World};

async fn is_active(billing: &Billing, user: impl Into<UserRef>) -> bool {
    billing.customer(user).await.unwrap().is_active()
}

on_each_database! {
    a_subscriber_has_the_plan_its_addons_features_and_limits,
    without_a_live_subscription_a_customer_has_nothing,
    a_name_that_cannot_be_asked_for_is_an_error,
    checks_at_once_make_one_call_and_another_instance_makes_none,
    a_cancelled_check_does_not_fail_those_that_share_its_call,
    an_event_makes_every_instance_ask_again_and_its_payload_grants_nothing,
    an_event_reaches_a_customer_whom_unibee_did_not_know,
    with_no_event_an_answer_lasts_for_its_max_age,
    a_fresh_answer_reaches_every_instance_and_every_name,
    an_older_answer_never_overwrites_a_newer_one,
    an_event_during_a_call_outdates_its_answer,
    in_an_outage_the_last_state_is_stale_and_none_is_an_error,
    a_fault_about_one_customer_leaves_the_others_current,
    a_server_that_hangs_does_not_hold_up_a_known_customer,
    remaining_counts_each_event_once_before_and_after_it_is_sent,
    usage_that_is_on_its_way_is_not_counted_twice,
    unsent_usage_counts_by_each_metrics_own_rule,
    a_new_period_starts_with_the_whole_limit,
}

async fn a_subscriber_has_the_plan_its_addons_features_and_limits(world: World) {
    let server = &world.server;
    let addon = server.draft_plan(200).kind(PlanKind::RecurringAddon);
    let addon = server.activate(addon.metadata([("seats", 10)])).await.id;
    let bind = server.unibee.plans().update(world.plan).addon_ids([addon]);
    bind.await.unwrap();
    let ada = server.user("ada").await;
    let signup = server.signup(ada, world.plan).addons([PlanAddonParam::new(addon, 1)]);
    let subscription = server.subscribe(signup).await;

    let billing = world.start().await;
    let by_email = UserRef::email(server.email("ada").to_uppercase());
    for user in [ada.into(), UserRef::external(server.name("ada")), by_email] {
        let customer = billing.customer(user).await.unwrap();
        assert!(customer.is_active() && !customer.is_stale());
        assert!(customer.is_on(PlanRef::external(server.name("pro"))));
        assert!(customer.is_on(world.plan) && customer.is_on(addon));
        assert!(!customer.is_on(PlanRef::external("other")));
        assert!(!customer.is_on(PlanRef::external("")));
        assert_eq!(customer.feature("sso"), Some(&json!(true)));
        assert_eq!(customer.feature("seats"), Some(&json!(10)));
        assert_eq!(customer.feature("audit"), None);
        assert_eq!(customer.remaining(&world.tokens), Some(LIMIT));
        assert_eq!(customer.limit(&world.tokens), Some(LIMIT));
        assert_eq!(customer.remaining("unlimited"), None);
        assert_eq!(customer.user_id(), Some(ada));
        assert_eq!(customer.plan_id(), Some(world.plan));
        assert_eq!(customer.subscription_id(), Some(&subscription));
    }
}

async fn without_a_live_subscription_a_customer_has_nothing(world: World) {
    let server = &world.server;
    let cancelled = world.subscriber("cancelled").await;
    world.cancel(&cancelled).await;
    let unpaid = server.user("unpaid").await;
    let create = server.unibee.subscriptions().create(unpaid, world.plan, server.gateway);
    create.await.unwrap();
    let paying = world.subscriber("paying").await;
    let other_product = server.unibee.products().create("Other").await.unwrap().id;

    let billing = world.start().await;
    for check in [
        billing.customer(cancelled.user),
        billing.customer(unpaid),
        billing.customer(server.user("new").await),
        billing.customer(UserRef::external("nobody")),
        billing.customer(UserRef::external(server.name("PAYING"))),
        billing.customer(UserRef::email("nobody@example.com")),
        billing.customer(UserId::from(404_404)),
        billing.customer(paying.user).product_id(other_product),
    ] {
        let question = format!("{check:?}");
        let customer = check.await.unwrap();
        assert!(!customer.is_active() && !customer.is_on(world.plan), "{question}");
        assert_eq!(customer.feature("sso"), None);
        assert_eq!(customer.remaining(&world.tokens), Some(0));
        assert_eq!(customer.remaining("unlimited"), Some(0));
    }
}

async fn a_name_that_cannot_be_asked_for_is_an_error(world: World) {
    let billing = world.start().await;
    for (user, cause) in [
        (UserRef::external(" "), "the external user id is empty"),
        (UserRef::email(""), "the email address is empty"),
        (UserRef::external("a\0b"), "NUL"),
        (UserRef::external("x".repeat(513)), "longer than 512 bytes"),
        (u64::MAX.into(), "2^63"),
    ] {
        let error = billing.customer(user).await.unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 0);
}

async fn checks_at_once_make_one_call_and_another_instance_makes_none(world: World) {
    let ada = world.subscriber("ada").await;
    let first = world.start().await;
    let second = world.start().await;
    let checks = (0..1_000).map(|_| tokio::spawn(first.customer(&ada.user).into_future()));
    for customer in join_all(checks).await {
        assert!(customer.unwrap().unwrap().is_active());
    }
    assert!(is_active(&second, &ada.user).await);
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 1);
}

async fn a_cancelled_check_does_not_fail_those_that_share_its_call(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.mock().fail_next(USER_METRIC_ROUTE, Fault::Stall(Duration::from_millis(500)));
    let first = tokio::spawn(billing.customer(&ada.user).into_future());
    eventually(async || world.calls_to(USER_METRIC_ROUTE) == 1).await;
    first.abort();
    assert!(is_active(&billing, &ada.user).await);
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 1);
}

async fn an_event_makes_every_instance_ask_again_and_its_payload_grants_nothing(world: World) {
    let ada = world.subscriber("ada").await;
    let first = world.start().await;
    let second = world.start().await;
    assert!(is_active(&first, &ada.user).await && is_active(&second, &ada.user).await);
    world.cancel(&ada).await;
    assert!(is_active(&first, &ada.user).await);

    let late = json!({"subscription": {"userId": ada.id, "status": 2, "planId": world.plan}});
    world.deliver(&first, "ev-1", "subscription.activated", late).await;
    assert!(!is_active(&first, &ada.user).await);
    eventually(async || !is_active(&second, &ada.user).await).await;
}

async fn an_event_reaches_a_customer_whom_unibee_did_not_know(world: World) {
    let billing = world.start().await;
    let name = world.server.name("ada");
    assert!(!is_active(&billing, UserRef::external(&name)).await);
    let ada = world.subscriber("ada").await;
    let user = json!({"id": ada.id, "externalUserId": name});
    world.deliver(&billing, "ev-1", "user.created", user).await;
    assert!(is_active(&billing, ada.user).await);
}

async fn with_no_event_an_answer_lasts_for_its_max_age(world: World) {
    let ada = world.subscriber("ada").await;
    let builder = world.builder().await.max_age(Duration::from_millis(300));
    let billing = builder.start().await.unwrap();
    assert!(is_active(&billing, &ada.user).await);
    world.cancel(&ada).await;
    eventually(async || !is_active(&billing, &ada.user).await).await;
}

async fn a_fresh_answer_reaches_every_instance_and_every_name(world: World) {
    let ada = world.subscriber("ada").await;
    let first = world.start().await;
    let second = world.start().await;
    assert!(is_active(&first, &ada.user).await && is_active(&second, ada.id).await);
    world.cancel(&ada).await;
    assert!(!first.customer(&ada.user).fresh().await.unwrap().is_active());
    assert!(!is_active(&first, &ada.user).await);
    eventually(async || !is_active(&second, ada.id).await).await;
}

async fn an_older_answer_never_overwrites_a_newer_one(world: World) {
    let ada = world.subscriber("ada").await;
    let slow = world.start().await;
    let quick = world.start().await;
    world.mock().fail_next(USER_METRIC_ROUTE, Fault::Stall(Duration::from_secs(2)));
    let held_back = tokio::spawn(slow.customer(&ada.user).into_future());
    eventually(async || world.calls_to(USER_METRIC_ROUTE) == 1).await;
    world.cancel(&ada).await;
    assert!(!is_active(&quick, &ada.user).await);

    held_back.await.unwrap().unwrap();
    assert!(!is_active(&world.start().await, &ada.user).await);
    // The second instance's first "no" was asked for twice.
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 3);
}

async fn an_event_during_a_call_outdates_its_answer(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.mock().fail_next(USER_METRIC_ROUTE, Fault::Stall(Duration::from_secs(1)));
    let held_back = tokio::spawn(billing.customer(&ada.user).into_future());
    eventually(async || world.calls_to(USER_METRIC_ROUTE) == 1).await;
    world.cancel(&ada).await;
    world.deliver(&billing, "ev-1", "invoice.cancelled", json!({"userId": ada.id})).await;
    assert!(!is_active(&billing, &ada.user).await);
    held_back.await.unwrap().unwrap();
    assert!(!is_active(&billing, &ada.user).await);
}

async fn in_an_outage_the_last_state_is_stale_and_none_is_an_error(world: World) {
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    assert!(is_active(&world.start().await, &ada.user).await);
    world.take_unibee_down();

    let always_asks = async || world.builder().await.max_age(Duration::ZERO);
    let billing = always_asks().await.start().await.unwrap();
    billing.record(world.usage(&ada.user, "r-1", 150)).await.unwrap();
    for check in [billing.customer(&ada.user), billing.customer(&ada.user).fresh()] {
        let customer = check.await.unwrap();
        assert!(customer.is_active() && customer.is_stale());
        assert_eq!(customer.remaining(&world.tokens), Some(LIMIT - 150));
    }
    assert!(matches!(billing.customer(&bob.user).await, Err(Error::UniBee(_))));
    let strict = always_asks().await.max_stale_age(Duration::from_millis(1));
    let too_old = strict.start().await.unwrap().customer(&ada.user).await;
    assert!(matches!(too_old, Err(Error::UniBee(_))));

    world.mock().clear_faults();
    eventually(async || !billing.customer(&ada.user).await.unwrap().is_stale()).await;
    assert!(is_active(&billing, bob.user).await);
}

async fn a_fault_about_one_customer_leaves_the_others_current(world: World) {
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    let billing = world.start().await;
    assert!(is_active(&billing, ada.id).await && is_active(&billing, bob.id).await);
    world.mock().fail_next(USER_METRIC_ROUTE, Fault::ErrorAfterApplying);
    assert!(billing.customer(ada.id).fresh().await.unwrap().is_stale());
    world.cancel(&bob).await;
    world.deliver(&billing, "ev-1", "invoice.cancelled", json!({"userId": bob.id})).await;
    assert!(!is_active(&billing, bob.id).await);
}

async fn a_server_that_hangs_does_not_hold_up_a_known_customer(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    assert!(is_active(&billing, &ada.user).await);
    world.mock().fail_randomly(0, USER_METRIC_ROUTE, Fault::Stall(DAY), 1.0);
    world.deliver(&billing, "ev-1", "invoice.cancelled", json!({"userId": ada.id})).await;
    let check = tokio::time::timeout(TIMEOUT / 2, billing.customer(&ada.user));
    assert!(check.await.unwrap().unwrap().is_stale());
}

async fn remaining_counts_each_event_once_before_and_after_it_is_sent(world: World) {
    let ada = world.subscriber("ada").await;
    let first = world.start().await;
    let second = world.start().await;
    assert_eq!(world.remaining(&second, ada.id).await, LIMIT);
    let mut left = LIMIT;
    for number in 0..30 {
        let user = if number % 2 == 0 { ada.user.clone() } else { ada.id.into() };
        first.record(world.usage(user, number, 10)).await.unwrap();
        left -= 10;
        assert_eq!(world.remaining(&first, ada.id).await, left);
    }
    eventually(async || world.remaining(&second, ada.id).await == left).await;
    assert!(first.flush(TIMEOUT).await);
    assert_eq!(world.remaining(&first, &ada.user).await, left);
    assert_eq!(world.used(ada.id).await, 300);
}

async fn usage_that_is_on_its_way_is_not_counted_twice(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.mock().fail_next(NEW_EVENT_ROUTE, Fault::Stall(Duration::from_secs(2)));
    billing.record(world.usage(ada.id, "r-1", 150)).await.unwrap();
    eventually(async || world.calls_to(NEW_EVENT_ROUTE) == 1).await;
    billing.customer(ada.id).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    eventually(async || world.remaining(&billing, ada.id).await == LIMIT - 150).await;
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 1);
}

async fn unsent_usage_counts_by_each_metrics_own_rule(world: World) {
    use AggregationKind::{Count, CountUnique, Latest, Max, Sum};
    let server = &world.server;
    let mut limits = Vec::new();
    let expected = [(Count, 3), (CountUnique, 2), (Latest, 4), (Max, 9), (Sum, 20)];
    for (kind, _) in &expected {
        let create = server.unibee.metrics().create(kind.to_string(), "Metric", *kind);
        let metric = create.aggregation_property("n").await.unwrap().id;
        limits.push(PlanMetricLimitParam::new(metric, LIMIT));
    }
    let plan = server.activate(server.draft_plan(500).metric_limits(limits)).await.id;
    let ada = world.subscriber_of(plan, "ada").await;
    let billing = world.start().await;
    world.break_routes(&[NEW_EVENT_ROUTE]);
    for (kind, _) in &expected {
        let usage = |id: &str| Usage::new(ada.id, kind.to_string(), id);
        billing.record(usage("a").value(7).unique_id("9")).await.unwrap();
        billing.record(usage("b").property("n", 9)).await.unwrap();
        billing.record(usage("c").value(4).unique_id("4")).await.unwrap();
    }
    let unsent = billing.customer(ada.id).await.unwrap();
    world.mock().clear_faults();
    assert!(billing.flush(TIMEOUT).await);
    let counted = billing.customer(ada.id).fresh().await.unwrap();
    for (kind, used) in expected {
        assert_eq!(unsent.remaining(&kind.to_string()), Some(LIMIT - used), "{kind}");
        assert_eq!(counted.remaining(&kind.to_string()), Some(LIMIT - used), "{kind}");
    }
}

async fn a_new_period_starts_with_the_whole_limit(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.record(world.usage(ada.id, "r-1", 900)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.remaining(&billing, ada.id).await, LIMIT - 900);
    world.mock().advance(32 * DAY).await;
    world.deliver(&billing, "ev-1", "invoice.created", json!({"userId": ada.id})).await;
    assert_eq!(world.remaining(&billing, ada.id).await, LIMIT);
}
