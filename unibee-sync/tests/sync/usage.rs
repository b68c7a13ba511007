//! Outgoing usage.

use std::time::Duration;

use futures_util::future::try_join_all;
use unibee_api::usage::Usage;
use unibee_api::{UserId, UserRef};
use unibee_mock::Fault;
use unibee_sync::sqlx::{self, AssertSqlSafe};
use unibee_sync::{Error, Status};
use unibee_test_support::{eventually, workspace};

use crate::database::with_pool;
use crate::world::{DAY, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, World};

/// The statement that the manual gives to users of other database libraries.
fn documented_insert() -> String {
    let manual = std::fs::read_to_string(workspace().join("docs/sync.md")).unwrap();
    let (_, from_sql) = manual.split_once("```sql").unwrap();
    from_sql.split_once("```").unwrap().0.to_owned()
}

on_each_database! {
    usage_is_counted_once_however_often_and_wherever_it_is_recorded,
    a_users_events_go_in_order_under_all_their_names,
    usage_outlasts_an_outage_and_a_restart,
    a_refusal_is_kept_with_its_reason_to_be_retried_or_dropped,
    unibee_is_made_to_recount_only_after_a_call_that_was_cut_off,
    an_event_that_filled_the_limit_is_not_refused_when_its_reply_is_lost,
    an_event_that_filled_the_limit_is_not_refused_after_a_takeover,
    a_call_that_hangs_holds_up_no_other_customer,
    usage_commits_and_rolls_back_with_the_applications_rows,
    the_manuals_insert_records_usage_and_a_bad_row_is_refused,
    usage_that_cannot_be_stored_is_an_error_that_names_the_cause,
    any_usage_comes_back_whole_from_a_batch,
}

async fn usage_is_counted_once_however_often_and_wherever_it_is_recorded(world: World) {
    let ada = world.subscriber("ada").await;
    let instances = [world.start().await, world.start().await];
    let everywhere = |id| instances.iter().map(move |billing| (billing, id));
    let records = (0..100).flat_map(everywhere);
    let records = records.map(|(billing, id)| billing.record(world.usage(&ada.user, id, 10)));
    try_join_all(records).await.unwrap();
    assert!(instances[0].flush(TIMEOUT).await);
    // The limit is full now, so UniBee would refuse this repeat.
    instances[1].record(world.usage(&ada.user, 0, 10)).await.unwrap();
    assert_eq!(instances[1].status().await.unwrap(), Status::default());
    assert_eq!(world.used(ada.id).await, 1_000);
}

async fn a_users_events_go_in_order_under_all_their_names(world: World) {
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    let stopped = world.start().await;
    stopped.shutdown(TIMEOUT).await;
    let names = [ada.user, ada.id.into(), UserRef::email(world.server.email("ada"))];
    let mut rng = fastrand::Rng::with_seed(1);
    let ids = Vec::from_iter((0..150).map(|number: u32| number.to_string()));
    for id in &ids {
        stopped.record(world.usage(rng.choice(&names).unwrap(), id, 1)).await.unwrap();
        stopped.record(world.usage(bob.id, id, 2)).await.unwrap();
    }
    assert_eq!(stopped.status().await.unwrap().usage_pending, 300);

    for fault in [Fault::DropAfterApplying, Fault::ErrorAfterApplying, Fault::RateLimit] {
        world.mock().fail_randomly(2, NEW_EVENT_ROUTE, fault, 0.03);
    }
    let first = world.start().await;
    let _second = world.start().await;
    assert!(first.flush(TIMEOUT).await);
    for (user, used) in [(ada.id, 150), (bob.id, 300)] {
        let sent = world.sent().into_iter().filter(|(by, _)| *by == user);
        let mut sent = Vec::from_iter(sent.map(|(_, id)| id));
        sent.dedup();
        assert_eq!(sent, ids);
        assert_eq!(world.used(user).await, used);
    }
}

async fn usage_outlasts_an_outage_and_a_restart(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.break_routes(&[NEW_EVENT_ROUTE]);
    for id in 0..40 {
        billing.record(world.usage(ada.id, id, 5)).await.unwrap();
    }
    eventually(async || world.calls_to(NEW_EVENT_ROUTE) > 3).await;
    billing.shutdown(Duration::from_millis(100)).await;

    world.take_unibee_down();
    let restarted = world.start().await;
    let status = restarted.status().await.unwrap();
    assert_eq!((status.usage_pending, status.usage_refused), (40, 0));
    assert!(status.oldest_pending_usage > Some(Duration::ZERO));
    world.mock().clear_faults();
    assert!(restarted.flush(TIMEOUT).await);
    assert_eq!(world.used(ada.id).await, 200);
}

async fn a_refusal_is_kept_with_its_reason_to_be_retried_or_dropped(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let too_much = world.usage(&ada.user, "too-much", LIMIT + 1).property("note", "a\0b");
    let too_early = world.usage(UserRef::external(world.server.name("bob")), "too-early", 3);
    let misspelt = Usage::new(ada.id, "tokns", "misspelt");
    for usage in [&too_much, &world.usage(&ada.user, "fine", 1), &too_early, &misspelt] {
        billing.record(usage.clone()).await.unwrap();
    }
    assert!(billing.flush(TIMEOUT).await);
    // What was refused for the limit has been served all the same.
    assert_eq!(world.remaining(&billing, &ada.user).await, 0);
    assert_eq!(billing.status().await.unwrap().usage_refused, 3);
    let refused = billing.refused_usage(10).await.unwrap();
    let expected = [
        (too_much, "limit reached"),
        (too_early, "user not found"),
        (misspelt, "metric not found"),
    ];
    for (refused, (usage, reason)) in refused.iter().zip(expected) {
        assert_eq!(refused.usage, usage);
        assert!(refused.reason.contains(reason), "{refused:?}");
    }

    let bob = world.subscriber("bob").await;
    assert!(billing.retry_usage(refused[1].id).await.unwrap());
    assert!(billing.drop_usage(refused[2].id).await.unwrap());
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(bob.id).await, 3);
    assert!(!billing.retry_usage(refused[2].id).await.unwrap());
    assert!(!billing.drop_usage(refused[1].id).await.unwrap());
    assert_eq!(billing.refused_usage(10).await.unwrap().len(), 1);
}

async fn unibee_is_made_to_recount_only_after_a_call_that_was_cut_off(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let recounts = || {
        let requests = world.mock().requests().into_iter();
        requests.filter(|it| it.query().contains("reloadCache=true")).count()
    };
    billing.record(world.usage(ada.id, "whole", 1)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(recounts(), 0);

    // The repeat of the first is a duplicate. That of the second is refused for the limit.
    for (so_far, value) in [(1, 1), (2, LIMIT - 2)] {
        world.mock().fail_next(NEW_EVENT_ROUTE, Fault::DropAfterApplying);
        billing.record(world.usage(ada.id, so_far, value)).await.unwrap();
        assert!(billing.flush(TIMEOUT).await);
        assert_eq!(recounts(), so_far);
    }
}

async fn an_event_that_filled_the_limit_is_not_refused_when_its_reply_is_lost(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.mock().fail_next(NEW_EVENT_ROUTE, Fault::DropAfterApplying);
    billing.record(world.usage(ada.id, "all", LIMIT)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.status().await.unwrap(), Status::default());
    assert_eq!(world.remaining(&billing, ada.id).await, 0);
}

async fn an_event_that_filled_the_limit_is_not_refused_after_a_takeover(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.shutdown(TIMEOUT).await;
    let all = world.usage(ada.id, "all", LIMIT);
    billing.record(all.clone()).await.unwrap();
    // What a sender leaves behind if it is killed between its call and its commit.
    world.server.unibee.usage().record(all).await.unwrap();
    world.database.execute("UPDATE unibee_sync_sender SET holder = 1").await;

    let next = world.start().await;
    assert!(next.flush(TIMEOUT).await);
    assert_eq!(next.status().await.unwrap(), Status::default());
}

async fn a_call_that_hangs_holds_up_no_other_customer(world: World) {
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    let billing = world.start().await;
    world.mock().fail_next(NEW_EVENT_ROUTE, Fault::Stall(DAY));
    billing.record(world.usage(ada.id, "stuck", 1)).await.unwrap();
    billing.record(world.usage(ada.id, "behind", 1)).await.unwrap();
    eventually(async || world.calls_to(NEW_EVENT_ROUTE) == 1).await;
    billing.record(world.usage(bob.id, "free", 1)).await.unwrap();
    eventually(async || world.used(bob.id).await == 1).await;
    assert_eq!(world.used(ada.id).await, 1);
}

async fn usage_commits_and_rolls_back_with_the_applications_rows(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    assert_eq!(world.remaining(&billing, &ada.user).await, LIMIT);
    with_pool!(world.database, |pool| {
        let mut undone = pool.begin().await.unwrap();
        billing.record_in(&mut undone, world.usage(ada.id, "undone", 1)).await.unwrap();
        undone.rollback().await.unwrap();

        let mut kept = pool.begin().await.unwrap();
        for _ in 0..2 {
            billing.record_in(&mut *kept, world.usage(ada.id, "kept", 20)).await.unwrap();
        }
        assert_eq!(world.remaining(&billing, &ada.user).await, LIMIT);
        kept.commit().await.unwrap();
    });
    assert_eq!(world.remaining(&billing, &ada.user).await, LIMIT - 20);
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(ada.id).await, 20);
}

async fn the_manuals_insert_records_usage_and_a_bad_row_is_refused(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let insert = async |customer: &str, id: &str, value: i64, properties: Option<&str>| {
        with_pool!(world.database, |pool| {
            let insert = sqlx::query(AssertSqlSafe(documented_insert()));
            let insert = insert.bind(customer).bind(&world.tokens).bind(id).bind(value);
            insert.bind("").bind(0_i64).bind(properties).execute(pool).await.map(drop)
        })
    };
    let external = format!("external:{}", world.server.name("ada"));
    assert_eq!(world.remaining(&billing, ada.id).await, LIMIT);
    insert(&external, "a", 7, None).await.unwrap();
    insert(&external, "a", 7, None).await.unwrap();
    insert(&format!("id:{}", ada.id), "b", 5, Some(r#"{"model": "x"}"#)).await.unwrap();
    eventually(async || world.remaining(&billing, ada.id).await == LIMIT - 12).await;

    for customer in ["u-17", "id:", "id:1x", "id:-1", "id:01", "external:", ""] {
        assert!(insert(customer, "c", 1, None).await.is_err(), "{customer}");
    }
    assert!(insert(&external, "", 1, None).await.is_err());
    assert!(insert(&external, "c", -1, None).await.is_err());
    assert!(insert(&external, "c", 1, Some("[]")).await.is_err());
    insert(&external, "c", 1, Some(r#"{"n": 1e999}"#)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    let refused = billing.refused_usage(10).await.unwrap();
    assert!(refused[0].reason.contains("properties cannot be read"));
    assert_eq!(world.used(ada.id).await, 12);
}

async fn usage_that_cannot_be_stored_is_an_error_that_names_the_cause(world: World) {
    let billing = world.start().await;
    let user = UserId::from(7);
    for (usage, cause) in [
        (Usage::new(user, "", "r"), "the metric code is empty"),
        (Usage::new(user, "m", ""), "the event id is empty"),
        (Usage::new(user, "m", "r\0"), "NUL"),
        (Usage::new(user, "m", "r".repeat(513)), "longer than 512 bytes"),
        (Usage::new(user, "m", "r").unique_id(""), "the unique id is empty"),
        (Usage::new(user, "m", "r").value(u64::MAX), "the value is 2^63 or more"),
        (Usage::new(user, "m", "r").product_id(u64::MAX), "the product id"),
        (Usage::new(UserRef::external(""), "m", "r"), "external user id is empty"),
    ] {
        let error = billing.record(usage).await.unwrap_err();
        assert!(matches!(&error, Error::Invalid(why) if why.contains(cause)), "{error}");
    }
    assert_eq!(world.database.count("usage").await, 0);
}

async fn any_usage_comes_back_whole_from_a_batch(world: World) {
    let billing = world.start().await;
    let mut rng = fastrand::Rng::with_seed(3);
    let mut text = || {
        let awkward = ['"', '\'', '\\', '%', '\n', 'é', '😀', '0', '{', ' '];
        let check_and_pause = (0..rng.usize(..100)).map(|_| rng.choice(awkward).unwrap());
        String::from_iter(std::iter::once('1').chain(check_and_pause))
    };
    let usage = |number: u64| {
        let usage = Usage::new(UserRef::external(text()), text(), format!("{number:03}"));
        let usage = usage.value(i64::MAX.unsigned_abs() - number).product_id(number + 1);
        usage.unique_id(text()).property(text(), text())
    };
    let recorded = Vec::from_iter((0..60).map(usage));
    try_join_all(recorded.iter().map(|it| billing.record(it.clone()))).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    let refused = billing.refused_usage(100).await.unwrap().into_iter();
    let mut stored = Vec::from_iter(refused.map(|refused| refused.usage));
    stored.sort_by_key(|usage| usage.event_id().to_owned());
    assert_eq!(stored, recorded);
}
