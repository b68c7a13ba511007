//! What an operator sees, and erasure.

use serde_json::json;
use unibee_api::UserRef;
use unibee_api::models::AggregationKind;
use unibee_api::usage::Usage;
use unibee_mock::Fault;
use unibee_sync::FreeTier;
use unibee_sync::sqlx::{self, AssertSqlSafe};
use unibee_test_support::eventually;

use crate::database::{Pool, with_pool};
use crate::world::{DAY, LIMIT, TIMEOUT, World};

/// Every value in every table, as text.
async fn dump(world: &World) -> String {
    let select_each_column = match &world.database.pool {
        Pool::Sqlite(_) => {
            "SELECT 'SELECT CAST(' || c.name || ' AS TEXT) FROM ' || t.name
            FROM sqlite_master AS t, pragma_table_info(t.name) AS c WHERE t.type = 'table' AND t.name LIKE 'unibee%'"
        }
        Pool::Postgres(_) => {
            "SELECT 'SELECT ' || column_name || '::text FROM ' || table_name
            FROM information_schema.columns WHERE table_schema = 'public'"
        }
    };
    with_pool!(world.database, |pool| {
        let selects: Vec<String> =
            sqlx::query_scalar(select_each_column).fetch_all(pool).await.unwrap();
        let all =
            sqlx::query_scalar::<_, Option<String>>(AssertSqlSafe(selects.join(" UNION ALL ")));
        Vec::from_iter(all.fetch_all(pool).await.unwrap().into_iter().flatten()).join("\n")
    })
}

async fn in_an_outage_the_status_and_the_pending_usage_say_what_is_wrong(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.customer(ada.id).await.unwrap();
    world.mock().fail_all(Fault::ProxyHtml);
    let events = [
        world.usage(ada.id, "a", 1).property("model", "small"),
        world.usage(UserRef::external("not-looked-up"), "b", 2),
        world.usage(ada.id, "c", 3),
    ];
    for usage in &events {
        billing.record(usage.clone()).await.unwrap();
    }
    eventually(async || billing.pending_usage(1).await.unwrap()[0].last_failure.is_some()).await;
    let pending = billing.pending_usage(9).await.unwrap();
    assert_eq!(Vec::from_iter(pending.iter().map(|it| it.usage.clone())), events);
    assert!(pending[0].last_failure.as_ref().unwrap().contains("502"), "{pending:?}");
    assert_eq!(billing.pending_usage(2).await.unwrap().len(), 2);
    let status = serde_json::to_value(billing.status().await.unwrap()).unwrap();
    assert_eq!(status["usage_pending"], 3);
    assert!(
        status["unibee_down_for"].is_number() && status["oldest_pending_event"].is_null(),
        "{status}"
    );

    world.mock().clear_faults();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.pending_usage(9).await.unwrap(), []);
    assert_eq!(billing.status().await.unwrap().unibee_down_for, None);
}

async fn an_idle_instance_finds_out_that_unibee_is_back(world: World) {
    let billing = world.start().await;
    world.mock().fail_all(Fault::ProxyHtml);
    billing.customer(UserRef::external("ada")).await.unwrap_err();
    assert!(billing.status().await.unwrap().unibee_down_for.is_some());
    world.mock().clear_faults();
    eventually(async || billing.status().await.unwrap().unibee_down_for.is_none()).await;
}

async fn forget_erases_a_customer_under_every_name_and_nobody_else(world: World) {
    let (visitors, _) = world.limited("visitors", AggregationKind::CountUnique, 9).await;
    let tier = FreeTier::new().limit(&world.tokens, 100);
    let billing = world.builder().await.free_tier(tier).start().await.unwrap();
    let other = world.start().await;
    let by_email = UserRef::email(world.server.email("zelda"));
    billing.consume(world.usage(&by_email, "free", 5)).await.unwrap();
    let zelda = world.subscriber("zelda").await;
    let bob = world.subscriber("bob").await;
    billing.customer(&by_email).fresh().await.unwrap();
    for user in [&zelda, &bob] {
        let marked = |usage: Usage| usage.property("secret", format!("of-{}", user.id));
        billing.consume(marked(world.usage(&user.user, "sent", 10))).await.unwrap();
        billing.record(marked(world.usage(user.id, "refused", LIMIT))).await.unwrap();
        billing.consume(Usage::new(user.id, &visitors, "visit").unique_id("eve")).await.unwrap();
        assert!(billing.flush(TIMEOUT).await);
        world
            .deliver(
                &billing,
                &format!("ev-{}", user.id == bob.id),
                "invoice.paid",
                json!({"userId": user.id}),
            )
            .await;
    }
    billing.drop_usage(billing.refused_usage(1).await.unwrap()[0].id).await.unwrap();
    billing.reserve(world.usage(&zelda.user, "held", 1), DAY).await.unwrap();
    // She changes her external id, and an event names only her address.
    world.server.unibee.users().update(zelda.id).external_user_id("zelda-renamed").await.unwrap();
    let payload = json!({"user": {"email": world.server.email("zelda").to_uppercase()}});
    world.deliver(&billing, "ev-email", "payment.created", payload).await;
    assert!(other.customer(zelda.id).await.unwrap().is_active());
    billing.shutdown(TIMEOUT).await;
    other.shutdown(TIMEOUT).await;
    billing.record(world.usage(&by_email, "pending", 1)).await.unwrap();

    billing.forget(UserRef::external("zelda-renamed")).await.unwrap();
    let left = dump(&world).await.to_lowercase();
    assert!(!left.contains("zelda") && !left.contains(&zelda.id.to_string()), "{left}");
    assert!(left.contains(&format!("of-{}", bob.id)));
    assert_eq!(world.database.count("events WHERE body IS NOT NULL").await, 1);
    assert_eq!(world.database.count("unique_values").await, 2);
    assert_eq!(billing.status().await.unwrap().usage_refused, 1);
}

on_each_database! {
    in_an_outage_the_status_and_the_pending_usage_say_what_is_wrong,
    an_idle_instance_finds_out_that_unibee_is_back,
    forget_erases_a_customer_under_every_name_and_nobody_else,
}
