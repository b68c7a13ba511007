//! Tables that the release of version 1 wrote, and an instance of it that is still running.

use unibee_api::UserRef;
use unibee_test_support::eventually;

use crate::database::fixture;
use crate::quotas::over_limit;
use crate::world::{DAY, Handled, NEW_EVENT_ROUTE, TIMEOUT, World};

/// How version 1 takes and renews the sender's lease.
fn renew_old_lease(expires_at: i64) -> String {
    format!("UPDATE unibee_sync_sender SET holder = 1, expires_at = {expires_at}")
}

async fn the_released_tables_open_whole_and_nothing_is_lost_or_counted_twice(world: World) {
    let kind = world.database.url.split(':').next().unwrap().to_owned();
    let unibee = &world.server.unibee;
    let ada = unibee.users().create("ada@example.com").external_user_id("u-17").await.unwrap().id;
    world.server.subscribe(world.server.signup(ada, world.plan)).await;
    // What the dump's server had counted.
    for (id, value) in [("sent", 300), ("maybe-sent", 100)] {
        unibee.usage().record(world.usage(ada, id, value)).await.unwrap();
    }
    world.database.store().await;
    world.database.load_fixture(&format!("{kind}.sql")).await;
    let dump = fixture(&format!("{kind}-dump.sql"));
    let dump = dump.replace("3000001005", &ada.to_string()).replace("tokens", &world.tokens);
    world.database.execute(&dump).await;
    world.database.execute("UPDATE unibee_sync_state SET merchant = NULL").await;

    world.take_unibee_down();
    let handled = Handled::default();
    let builder =
        handled.by(world.builder().await).merge_usage([&world.tokens]).max_stale_age(36_500 * DAY);
    let billing = builder.start().await.unwrap();
    let status = billing.status().await.unwrap();
    assert_eq!([status.usage_pending, status.usage_refused], [3, 1]);
    let user = UserRef::external("u-17");
    assert_eq!(over_limit(billing.consume(world.usage(&user, "too-much", 551)).await), 550);
    assert!(billing.consume(world.usage(&user, "sent", 300)).await.unwrap().is_repeat());
    for id in ["new-1", "new-2"] {
        billing.consume(world.usage(&user, id, 5)).await.unwrap();
    }
    eventually(async || handled.ids() == ["ev-waiting"]).await;

    let calls = world.calls_to(NEW_EVENT_ROUTE);
    world.mock().clear_faults();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(ada).await, 460);
    let sent = Vec::from_iter(world.sent().into_iter().skip(calls).map(|(_, id)| id));
    assert_eq!(sent[..3], ["maybe-sent", "pending-1", "pending-2"]);
    assert!(sent.len() == 4 && sent[3].starts_with("merged-"), "{sent:?}");
    assert_eq!(billing.refused_usage(9).await.unwrap()[0].usage.event_id(), "refused");
    assert_eq!(billing.customer(&user).fresh().await.unwrap().used(&world.tokens), 460);
}

async fn an_old_instance_may_finish_its_lease_and_is_then_told_to_upgrade(world: World) {
    let kind = world.database.url.split(':').next().unwrap().to_owned();
    let ada = world.subscriber("ada").await;
    let store = world.database.store().await;
    world.database.load_fixture(&format!("{kind}.sql")).await;
    let now = unibee_api::chrono::Utc::now().timestamp_millis();
    world.database.execute(&renew_old_lease(now + 9_000)).await;
    store.migrate().await.unwrap();
    let error = world.database.try_execute(&renew_old_lease(now + 9_001)).await.unwrap_err();
    assert!(error.to_string().contains("upgrade_unibee_sync_to_send_usage"), "{error}");

    // While its lease lasts, it sends a row that was stored after the migration, and is killed.
    let billing = world.start_merging(&[&world.tokens]).await;
    for id in ["a", "b"] {
        billing.record(world.usage(ada.id, id, 10)).await.unwrap();
    }
    world.server.unibee.usage().record(world.usage(ada.id, "a", 10)).await.unwrap();
    world.database.execute("UPDATE unibee_sync_sender SET expires_at = 0").await;
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 20);
}

on_each_database! {
    the_released_tables_open_whole_and_nothing_is_lost_or_counted_twice,
    an_old_instance_may_finish_its_lease_and_is_then_told_to_upgrade,
}
