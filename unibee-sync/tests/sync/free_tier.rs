//! The free tier.

use futures_util::future::join_all;
use serde_json::json;
use unibee_api::UserRef;
use unibee_api::models::AggregationKind;
use unibee_api::usage::Usage;
use unibee_sync::{Billing, Denial, FreeTier};

use crate::quotas::over_limit;
use crate::world::{DAY, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, World};

async fn start(world: &World) -> Billing {
    let tier = FreeTier::new().limit(&world.tokens, 100).feature("projects", 1);
    world.builder().await.free_tier(tier).start().await.unwrap()
}

async fn it_is_exact_for_someone_whom_unibee_does_not_know_and_is_never_sent(world: World) {
    let instances = [start(&world).await, start(&world).await];
    let ada = UserRef::external("ada");
    let customer = instances[0].customer(&ada).await.unwrap();
    assert!(!customer.is_active());
    assert_eq!(customer.feature("projects"), Some(&json!(1)));
    assert_eq!(
        [customer.remaining(&world.tokens), customer.remaining("other")],
        [Some(100), Some(0)]
    );

    instances[0].record(world.usage(&ada, "recorded", 20)).await.unwrap();
    instances[1].reserve(world.usage(&ada, "held", 30), DAY).await.unwrap();
    let requests = (0..20).map(|id: usize| instances[id % 2].consume(world.usage(&ada, id, 10)));
    assert_eq!(join_all(requests).await.iter().flatten().count(), 5);
    instances[0].record(world.usage(&ada, "held", 5)).await.unwrap();
    assert_eq!(world.remaining(&instances[0], &ada).await, 25);

    let (other, _) = world.limited("other", AggregationKind::Count, 5).await;
    let error = instances[0].consume(Usage::new(&ada, other, "a")).await.unwrap_err();
    assert_eq!(error.denial(), Some(&Denial::NoSubscription));
    world.assert_all_sent(&instances[0]).await;
    assert_eq!(world.calls_to(NEW_EVENT_ROUTE), 0);
}

async fn it_is_not_refilled_by_buying_and_cancelling(world: World) {
    let billing = start(&world).await;
    let name = UserRef::external(world.server.name("ada"));
    billing.consume(world.usage(&name, "free", 70)).await.unwrap();

    let ada = world.subscriber("ada").await;
    let customer = billing.customer(&name).fresh().await.unwrap();
    assert_eq!(customer.remaining(&world.tokens), Some(LIMIT));
    assert_eq!(customer.feature("projects"), None);
    billing.consume(world.usage(&name, "paid", 500)).await.unwrap();
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 500);

    world.cancel(&ada).await;
    world.announce(&billing, ada.id).await;
    billing.consume(world.usage(ada.id, "free-again", 10)).await.unwrap();
    assert_eq!(over_limit(billing.consume(world.usage(&name, "more", 21)).await), 20);
    assert_eq!(world.remaining(&billing, ada.id).await, 20);
}

async fn it_starts_anew_in_each_calendar_month(world: World) {
    let billing = start(&world).await;
    let ada = UserRef::external("ada");
    billing.consume(world.usage(&ada, "a", 100)).await.unwrap();
    billing.shutdown(TIMEOUT).await;
    world
        .database
        .execute("UPDATE unibee_sync_ledgers SET ledger = replace(ledger, 'free 2', 'free 1')")
        .await;
    assert_eq!(billing.consume(world.usage(&ada, "b", 60)).await.unwrap().remaining(), Some(40));
}

on_each_database! {
    it_is_exact_for_someone_whom_unibee_does_not_know_and_is_never_sent,
    it_is_not_refilled_by_buying_and_cancelling,
    it_starts_anew_in_each_calendar_month,
}
