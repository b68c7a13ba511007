//! The queries that docs/operations.md has for operators, run as they stand there.

use std::time::Duration;

use serde_json::json;
use unibee_api::UserRef;
use unibee_sync::sqlx::{self, AssertSqlSafe};
use unibee_test_support::{eventually, workspace};

use crate::database::with_pool;
use crate::world::{DAY, LIMIT, TIMEOUT, World};

/// The query whose comment starts with these words.
fn documented(question: &str) -> String {
    let manual = std::fs::read_to_string(workspace().join("docs/operations.md")).unwrap();
    let from_comment = &manual[manual.find(&format!("-- {question}")).unwrap()..];
    from_comment.split_once(';').unwrap().0.to_owned()
}

macro_rules! ask {
    ($world:expr, $question:expr) => {{
        let query = AssertSqlSafe(documented($question));
        with_pool!($world.database, |pool| sqlx::query_as(query).fetch_all(pool).await).unwrap()
    }};
}

/// The customer, metric, value, state and reason of each row of `request-991`.
async fn fates(world: &World) -> Vec<(String, String, i64, String, Option<String>)> {
    ask!(world, "What became of")
}

async fn waiting_usage_shows_with_its_last_failure_until_it_is_counted(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.customer(ada.id).await.unwrap();
    world.take_unibee_down();
    for id in ["request-991", "request-992"] {
        billing.consume(world.usage(ada.id, id, 5)).await.unwrap();
    }
    // UniBee cannot say whose this is, so it stays out of the ledgers.
    billing.record(world.usage(UserRef::external("bob"), "request-991", 7)).await.unwrap();

    let waiting =
        async || -> Vec<(String, String, i64, Option<String>)> { ask!(world, "Whose usage") };
    eventually(async || waiting().await[0].3.as_ref().unwrap().contains("last_failure")).await;
    let counts = Vec::from_iter(waiting().await.into_iter().map(|row| (row.0, row.2)));
    assert_eq!(counts, [(format!("id:{}", ada.id), 2), ("external:bob".to_owned(), 1)]);
    let states = async || Vec::from_iter(fates(&world).await.into_iter().map(|row| row.3));
    assert_eq!(states().await, ["waiting", "waiting"]);

    world.mock().clear_faults();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(waiting().await, []);
    assert_eq!(states().await, ["counted", "refused"]);
    assert_eq!(fates(&world).await[1].4.as_deref(), Some("user not found in UniBee"));
}

async fn refused_usage_is_summed_by_its_reason(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.record(world.usage(ada.id, "too-much", LIMIT + 1)).await.unwrap();
    for id in ["a", "b"] {
        billing.record(world.usage(UserRef::external("bob"), id, 1)).await.unwrap();
    }
    assert!(billing.flush(TIMEOUT).await);

    let rows: Vec<(String, String, i64, i64)> = ask!(world, "Why is usage refused");
    assert_eq!(rows[0], (world.tokens.clone(), "user not found in UniBee".to_owned(), 2, 1));
    assert!(rows.len() == 2 && rows[1].1.contains("limit reached"), "{rows:?}");
}

async fn holds_show_until_they_are_released(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    for (id, value) in [("small", 10), ("large", 400), ("released", 500)] {
        billing.reserve(world.usage(&ada.user, id, value), DAY).await.unwrap();
    }
    billing.release(&world.usage(&ada.user, "released", 0)).await.unwrap();

    let rows: Vec<(String, String, String, i64, i64)> = ask!(world, "What is held");
    let holds = Vec::from_iter(rows.iter().map(|row| (row.2.as_str(), row.3)));
    assert_eq!(holds, [("large", 400), ("small", 10)]);
    assert_eq!(rows[0].0, format!("id:{}", ada.id));
}

async fn an_event_whose_handler_fails_shows_with_its_reason(world: World) {
    let builder = world.builder().await.on_event(|event| async move {
        if event.id == "ev-bad" { Err("the mailer is down") } else { Ok(()) }
    });
    let billing = builder.start().await.unwrap();
    for id in ["ev-good", "ev-bad"] {
        world.deliver(&billing, id, "user.created", json!({"id": 17})).await;
    }
    let stuck =
        async || -> Vec<(String, String, i64, Option<String>)> { ask!(world, "Which events") };
    eventually(async || matches!(&stuck().await[..], [(_, _, 1.., _)])).await;
    billing.shutdown(Duration::ZERO).await;

    let (id, name, _, reason) = stuck().await.remove(0);
    assert_eq!([id, name, reason.unwrap()], ["ev-bad", "user.created", "the mailer is down"]);
}

on_each_database! {
    waiting_usage_shows_with_its_last_failure_until_it_is_counted,
    refused_usage_is_summed_by_its_reason,
    holds_show_until_they_are_released,
    an_event_whose_handler_fails_shows_with_its_reason,
}
