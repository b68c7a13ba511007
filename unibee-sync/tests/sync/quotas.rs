//! `consume`, `consume_in`, `reserve` and `release`.

use std::time::Duration;

use futures_util::future::join_all;
use unibee_api::UserRef;
use unibee_api::models::{AggregationKind, MetricKind, PlanKind};
use unibee_api::usage::Usage;
use unibee_mock::Fault;
use unibee_sync::{Billing, Denial, Error, Granted};
use unibee_test_support::eventually;

use crate::database::with_pool;
use crate::world::{DAY, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, USER_METRIC_ROUTE, World};

const MINUTE: Duration = Duration::from_secs(60);

/// What remains, if the usage was denied for the limit.
#[track_caller]
pub fn over_limit(outcome: Result<Granted, Error>) -> u64 {
    let error = outcome.unwrap_err();
    assert_eq!(error.status(), 402, "{error}");
    match error.denial() {
        Some(Denial::OverLimit { remaining, .. }) => *remaining,
        other => panic!("{other:?}"),
    }
}

async fn remaining_after(billing: &Billing, usage: Usage) -> Option<u64> {
    billing.consume(usage).await.unwrap().remaining()
}

async fn of_many_requests_at_once_exactly_those_that_fit_are_granted(world: World) {
    let ada = world.subscriber("ada").await;
    let instances = [world.start().await, world.start().await, world.start().await];
    let names = [ada.user.clone(), ada.id.into(), UserRef::email(world.server.email("ada"))];
    let requests = (0..50)
        .map(|id: usize| instances[id % 3].consume(world.usage(&names[id / 3 % 3], id, 100)));
    let (granted, denied): (Vec<_>, Vec<_>) =
        join_all(requests).await.into_iter().partition(Result::is_ok);
    assert_eq!(granted.len(), 10);
    assert!(denied.into_iter().all(|outcome| over_limit(outcome) == 0));
    world.assert_all_sent(&instances[0]).await;
    assert_eq!(world.used(ada.id).await, 1_000);
    assert_eq!(world.database.count("usage").await, 10);
}

async fn what_does_not_fit_is_denied_and_what_is_smaller_is_granted(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    assert_eq!(remaining_after(&billing, world.usage(&ada.user, "a", 900)).await, Some(100));
    assert_eq!(over_limit(billing.consume(world.usage(&ada.user, "b", 300)).await), 100);
    assert_eq!(remaining_after(&billing, world.usage(ada.id, "b", 100)).await, Some(0));
    assert_eq!(remaining_after(&billing, world.usage(ada.id, "nothing", 0)).await, Some(0));
    assert_eq!(billing.customer(&ada.user).await.unwrap().used(&world.tokens), LIMIT);
    world.assert_all_sent(&billing).await;
}

async fn a_repeat_is_granted_at_no_cost_under_any_name_and_after_the_end(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    assert!(!billing.consume(world.usage(&ada.user, "a", LIMIT)).await.unwrap().is_repeat());
    assert!(billing.consume(world.usage(ada.id, "a", LIMIT)).await.unwrap().is_repeat());
    billing
        .record(world.usage(UserRef::email(world.server.email("ada")), "a", LIMIT))
        .await
        .unwrap();
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 1_000);

    world.cancel(&ada).await;
    world.announce(&billing, ada.id).await;
    assert!(billing.consume(world.usage(&ada.user, "a", LIMIT)).await.unwrap().is_repeat());
    let error = billing.consume(world.usage(&ada.user, "b", 1)).await.unwrap_err();
    assert_eq!(error.denial(), Some(&Denial::NoSubscription));
}

async fn a_known_customer_costs_no_call_through_an_outage_and_a_restart(world: World) {
    let ada = world.subscriber("ada").await;
    world.server.metric("visits").await;
    let unlimited = world.server.name("visits");
    let billing = world.start().await;
    billing.consume(world.usage(&ada.user, "before", 300)).await.unwrap();
    world.assert_all_sent(&billing).await;
    billing.shutdown(TIMEOUT).await;

    world.mock().fail_all(Fault::ProxyHtml);
    let billing = world.start().await;
    let by_email = UserRef::email(world.server.email("ada"));
    assert_eq!(remaining_after(&billing, world.usage(&by_email, "during", 600)).await, Some(100));
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "more", 101)).await), 100);
    assert_eq!(remaining_after(&billing, Usage::new(ada.id, &unlimited, "visit")).await, None);
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 1);
    let stranger = billing.consume(world.usage(UserRef::external("stranger"), "a", 1)).await;
    assert!(matches!(stranger, Err(Error::UniBee(_))));

    world.mock().clear_faults();
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 900);
}

async fn usage_that_was_stored_or_sent_in_any_other_way_counts(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.stopped().await;
    world.server.unibee.usage().record(world.usage(ada.id, "direct", 100)).await.unwrap();
    billing.record(world.usage(&ada.user, "recorded", 200)).await.unwrap();
    let insert = format!(
        "INSERT INTO unibee_sync_usage (customer, metric_code, event_id, properties)
        VALUES ('email:{}', '{}', 'inserted', '{{\"tokens\": 300}}')",
        world.server.email("ada"),
        world.tokens
    );
    world.database.execute(&insert).await;
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "a", 401)).await), 400);

    world.server.unibee.usage().record(world.usage(ada.id, "later", 150)).await.unwrap();
    billing.customer(ada.id).fresh().await.unwrap();
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "a", 400)).await), 250);
}

async fn a_backlog_larger_than_one_transaction_counts_whole(world: World) {
    let (code, ada) = world.limited("calls", AggregationKind::Count, 10_000).await;
    let billing = world.stopped().await;
    let fill = |first: u32, last: u32| {
        format!(
            "INSERT INTO unibee_sync_usage (customer, metric_code, event_id)
            WITH RECURSIVE numbers (n) AS (SELECT {first} UNION ALL SELECT n + 1 FROM numbers WHERE n < {last})
            SELECT 'id:{}', '{code}', 'r-' || n FROM numbers",
            ada.id
        )
    };
    world.database.execute(&fill(1, 5_000)).await;
    assert_eq!(billing.customer(&ada.user).await.unwrap().remaining(&code), Some(5_000));
    world.database.execute(&fill(5_001, 9_999)).await;
    assert_eq!(remaining_after(&billing, Usage::new(&ada.user, &code, "last")).await, Some(0));
    assert_eq!(billing.status().await.unwrap().usage_pending, 10_000);
}

async fn usage_that_was_served_and_then_refused_leaves_nothing(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let mut served = 0;
    while world.remaining(&billing, &ada.user).await > 0 {
        served += 300;
        assert!(served <= 1_200);
        billing.record(world.usage(&ada.user, served, 300)).await.unwrap();
        assert!(billing.flush(TIMEOUT).await);
    }
    assert_eq!(served, 1_200);
    let customer = billing.customer(ada.id).fresh().await.unwrap();
    assert_eq!(customer.remaining(&world.tokens), Some(0));
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "more", 1)).await), 0);

    let refused = billing.refused_usage(9).await.unwrap();
    assert!(billing.retry_usage(refused[0].id).await.unwrap());
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.customer(ada.id).await.unwrap().used(&world.tokens), 1_200);
    assert!(billing.drop_usage(refused[0].id).await.unwrap());
    assert_eq!(world.remaining(&billing, &ada.user).await, 100);
}

async fn a_charged_metric_that_the_plan_does_not_price_is_denied(world: World) {
    let code = world.server.name("storage");
    let create = world.server.unibee.metrics().create(&code, "Storage", AggregationKind::Count);
    create.kind(MetricKind::MeteredCharge).await.unwrap();
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    assert_eq!(billing.customer(&ada.user).await.unwrap().remaining(&code), Some(0));
    let error = billing.consume(Usage::new(ada.id, &code, "a")).await.unwrap_err();
    assert_eq!(error.denial(), Some(&Denial::NotOnPlan));
    assert_eq!(world.database.count("usage").await, 0);
}

async fn a_known_visitor_is_a_repeat_at_no_call_even_when_the_limit_is_full(world: World) {
    let (code, ada) = world.limited("visitors", AggregationKind::CountUnique, 2).await;
    let billing = world.start().await;
    let visit = |id: &str, visitor: &str| Usage::new(&ada.user, &code, id).unique_id(visitor);
    assert_eq!(remaining_after(&billing, visit("a", "bob")).await, Some(1));
    billing.record(Usage::new(ada.id, &code, "b").property("n", "eve")).await.unwrap();
    world.assert_all_sent(&billing).await;

    let calls = world.server.mock.as_ref().map(|mock| mock.requests().len());
    assert!(billing.consume(visit("c", "eve")).await.unwrap().is_repeat());
    billing.record(visit("d", "bob")).await.unwrap();
    assert_eq!(over_limit(billing.consume(visit("e", "kim")).await), 0);
    world.assert_all_sent(&billing).await;
    assert_eq!(world.server.mock.as_ref().map(|mock| mock.requests().len()), calls);
    assert_eq!(world.used_of(ada.id, &code).await, 2);
}

async fn max_and_latest_take_any_value_up_to_the_limit(world: World) {
    for (name, kind, expected) in
        [("max", AggregationKind::Max, 10), ("latest", AggregationKind::Latest, 7)]
    {
        let (code, ada) = world.limited(name, kind, 10).await;
        let billing = world.start().await;
        let set =
            |value| billing.consume(Usage::new(ada.id, &code, format!("to-{value}")).value(value));
        assert_eq!(set(10).await.unwrap().remaining(), Some(0));
        assert_eq!(over_limit(set(11).await), 10);
        assert_eq!(set(7).await.unwrap().remaining(), Some(10 - expected));
        world.assert_all_sent(&billing).await;
        assert_eq!(world.used_of(ada.id, &code).await.unsigned_abs(), expected);
    }
}

async fn a_renewal_and_an_upgrade_give_more_at_once_on_every_instance(world: World) {
    let ada = world.subscriber("ada").await;
    let first = world.start().await;
    let second = world.start().await;
    assert_eq!(remaining_after(&second, world.usage(&ada.user, "a", LIMIT)).await, Some(0));
    world.assert_all_sent(&second).await;

    world.mock().advance(32 * DAY).await;
    world.announce(&first, ada.id).await;
    assert_eq!(remaining_after(&second, world.usage(&ada.user, "b", LIMIT)).await, Some(0));
    world.assert_all_sent(&second).await;

    world.mock().fail_randomly(0, USER_METRIC_ROUTE, Fault::StaleLimits, 1.0);
    world.upgrade(&ada, 5_000).await;
    world.announce(&first, ada.id).await;
    assert_eq!(remaining_after(&second, world.usage(&ada.user, "c", 4_000)).await, Some(1_000));
    world.assert_all_sent(&second).await;
}

async fn a_top_up_gives_more_at_once(world: World) {
    let server = &world.server;
    let pack = server.activate(world.plan_with_limit(300, 500).kind(PlanKind::OneTime)).await.id;
    server.unibee.plans().update(world.plan).onetime_addon_ids([pack]).await.unwrap();
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.consume(world.usage(&ada.user, "a", LIMIT)).await.unwrap();

    server
        .unibee
        .subscriptions()
        .new_onetime_addon_payment(&ada.subscription, pack, 1)
        .await
        .unwrap();
    eventually(async || {
        billing.customer(&ada.user).fresh().await.unwrap().limit(&world.tokens) == Some(1_500)
    })
    .await;
    assert_eq!(remaining_after(&billing, world.usage(ada.id, "b", 400)).await, Some(100));
    world.assert_all_sent(&billing).await;
}

async fn a_total_that_unibee_has_too_low_grants_nothing_and_a_deleted_event_frees_its_part(
    world: World,
) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.mock().fail_next(NEW_EVENT_ROUTE, Fault::MissedByTotal);
    billing.consume(world.usage(ada.id, "missed", 600)).await.unwrap();
    billing.consume(world.usage(ada.id, "rest", 400)).await.unwrap();
    world.assert_all_sent(&billing).await;
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "more", 1)).await), 0);

    let delete = world.server.unibee.metric_events().delete(ada.id, &world.tokens, "rest");
    delete.await.unwrap();
    world.announce(&billing, ada.id).await;
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "more", 401)).await), 400);
}

async fn a_total_that_stays_too_low_is_recounted_after_the_next_event(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.customer(ada.id).await.unwrap();
    world.mock().fail_next(NEW_EVENT_ROUTE, Fault::MissedByTotal);
    world.break_routes(&[USER_METRIC_ROUTE]);
    billing.consume(world.usage(ada.id, "missed", 600)).await.unwrap();
    world.assert_all_sent(&billing).await;
    world.mock().clear_faults();
    assert_eq!(world.used(ada.id).await, 0);

    billing.record(world.usage(ada.id, "next", 1)).await.unwrap();
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 601);
}

async fn bad_usage_is_invalid_and_never_unlimited(world: World) {
    let ada = world.subscriber("ada").await;
    let (visitors, _) = world.limited("visitors", AggregationKind::CountUnique, 2).await;
    let (unlimited, _) = world.limited("bytes", AggregationKind::Sum, 2).await;
    let billing = world.start().await;
    let most = i64::MAX.unsigned_abs();
    billing.consume(Usage::new(ada.id, &unlimited, "most").value(most)).await.unwrap();
    let tokens = || Usage::new(ada.id, &world.tokens, "a");
    for (usage, cause) in [
        (Usage::new(ada.id, "tokns", "a").value(1), "no metric with the code `tokns`"),
        (tokens(), "needs a value"),
        (tokens().property("tokens", -1), "whole number"),
        (tokens().property("tokens", 1.5), "whole number"),
        (tokens().value(u64::MAX), "2^63"),
        (Usage::new(ada.id, &visitors, "a"), "needs a unique id"),
        (Usage::new(ada.id, &unlimited, "a").value(1), "2^63"),
    ] {
        let error = billing.consume(usage).await.unwrap_err();
        assert!(matches!(&error, Error::Invalid(why) if why.contains(cause)), "{error}");
    }
    for time in [Duration::ZERO, DAY + MINUTE, Duration::MAX] {
        let error = billing.reserve(tokens().value(1), time).await.unwrap_err();
        assert!(error.to_string().contains("24 hours"), "{error}");
    }
    assert_eq!(over_limit(billing.consume(tokens().value(most)).await), LIMIT);
}

async fn sums_beyond_the_largest_number_deny_and_do_not_wrap(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.stopped().await;
    for id in 0..3 {
        billing.record(world.usage(ada.id, id, i64::MAX.unsigned_abs())).await.unwrap();
    }
    assert_eq!(world.remaining(&billing, ada.id).await, 0);
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "a", 1)).await), 0);
}

async fn a_failing_database_is_an_error_and_never_a_grant(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.consume(world.usage(ada.id, "a", 1)).await.unwrap();
    world.database.execute("ALTER TABLE unibee_sync_ledgers RENAME TO gone").await;
    let error = billing.consume(world.usage(ada.id, "b", 1)).await.unwrap_err();
    assert!(matches!(error, Error::Database(_)) && error.status() == 503, "{error}");
    assert_eq!(world.database.count("usage").await, 1);
}

async fn a_hold_counts_until_its_usage_is_stored_it_is_released_or_its_time_is_up(world: World) {
    let ada = world.subscriber("ada").await;
    let first = world.start().await;
    let second = world.start().await;
    let hold = |id: &str, value, time| first.reserve(world.usage(&ada.user, id, value), time);
    assert_eq!(hold("a", 600, DAY).await.unwrap().remaining(), Some(400));
    assert!(hold("a", 600, DAY).await.unwrap().is_repeat());
    assert_eq!(over_limit(hold("b", 600, DAY).await), 400);
    assert_eq!(over_limit(second.consume(world.usage(ada.id, "b", 401)).await), 400);
    eventually(async || world.remaining(&second, ada.id).await == 400).await;

    second.record(world.usage(ada.id, "a", 100)).await.unwrap();
    assert_eq!(hold("b", 900, DAY).await.unwrap().remaining(), Some(0));
    assert!(hold("a", 600, DAY).await.unwrap().is_repeat());
    assert_eq!(remaining_after(&second, world.usage(ada.id, "b", 200)).await, Some(700));

    hold("c", 700, DAY).await.unwrap();
    let without_value = Usage::new(ada.id, &world.tokens, "c");
    assert!(second.release(&without_value).await.unwrap());
    assert!(!first.release(&without_value).await.unwrap());

    hold("d", 700, Duration::from_millis(200)).await.unwrap();
    eventually(async || world.remaining(&first, ada.id).await == 700).await;
    assert!(!first.release(&world.usage(ada.id, "d", 700)).await.unwrap());
    world.assert_all_sent(&first).await;
    assert_eq!(world.used(ada.id).await, 300);
    assert_eq!(world.database.count("holds").await, 0);
}

async fn a_grant_commits_and_rolls_back_with_the_applications_rows(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    assert_eq!(world.remaining(&billing, &ada.user).await, LIMIT);
    with_pool!(world.database, |pool| {
        let mut undone = pool.begin().await.unwrap();
        billing.consume_in(&mut undone, world.usage(ada.id, "undone", LIMIT)).await.unwrap();
        undone.rollback().await.unwrap();

        let mut kept = pool.begin().await.unwrap();
        billing.record_in(&mut kept, world.usage(ada.id, "recorded", 100)).await.unwrap();
        billing.consume_in(&mut kept, world.usage(&ada.user, "kept", 500)).await.unwrap();
        assert_eq!(
            over_limit(billing.consume_in(&mut kept, world.usage(ada.id, "no", 401)).await),
            400
        );
        let (outside, ()) =
            tokio::join!(billing.consume(world.usage(ada.id, "outside", 401)), async {
                tokio::time::sleep(Duration::from_millis(200)).await;
                kept.commit().await.unwrap();
            });
        assert_eq!(over_limit(outside), 400);

        let in_own_transaction = async |id: u32| {
            let mut transaction = pool.begin().await.unwrap();
            let outcome = billing.consume_in(&mut transaction, world.usage(ada.id, id, 100)).await;
            transaction.commit().await.unwrap();
            outcome.map_err(|error| error.denial().cloned().unwrap())
        };
        assert_eq!(join_all((0..8).map(in_own_transaction)).await.iter().flatten().count(), 4);
    });
    assert_eq!(world.remaining(&billing, &ada.user).await, 0);
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 1_000);
}

async fn cancelled_requests_leave_the_ledger_exact(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let mut rng = fastrand::Rng::with_seed(4);
    for id in 0..100 {
        let patience = Duration::from_micros(rng.u64(..3_000));
        let _ = tokio::time::timeout(patience, billing.consume(world.usage(ada.id, id, 10))).await;
    }
    for id in 0..100 {
        billing.consume(world.usage(ada.id, id, 10)).await.unwrap();
    }
    assert_eq!(over_limit(billing.consume(world.usage(ada.id, "more", 1)).await), 0);
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 1_000);
}

on_each_database! {
    of_many_requests_at_once_exactly_those_that_fit_are_granted,
    what_does_not_fit_is_denied_and_what_is_smaller_is_granted,
    a_repeat_is_granted_at_no_cost_under_any_name_and_after_the_end,
    a_known_customer_costs_no_call_through_an_outage_and_a_restart,
    usage_that_was_stored_or_sent_in_any_other_way_counts,
    a_backlog_larger_than_one_transaction_counts_whole,
    usage_that_was_served_and_then_refused_leaves_nothing,
    a_charged_metric_that_the_plan_does_not_price_is_denied,
    a_known_visitor_is_a_repeat_at_no_call_even_when_the_limit_is_full,
    max_and_latest_take_any_value_up_to_the_limit,
    a_renewal_and_an_upgrade_give_more_at_once_on_every_instance,
    a_top_up_gives_more_at_once,
    a_total_that_unibee_has_too_low_grants_nothing_and_a_deleted_event_frees_its_part,
    a_total_that_stays_too_low_is_recounted_after_the_next_event,
    bad_usage_is_invalid_and_never_unlimited,
    sums_beyond_the_largest_number_deny_and_do_not_wrap,
    a_failing_database_is_an_error_and_never_a_grant,
    a_hold_counts_until_its_usage_is_stored_it_is_released_or_its_time_is_up,
    a_grant_commits_and_rolls_back_with_the_applications_rows,
    cancelled_requests_leave_the_ledger_exact,
}
