//! An import of history destroys no other record.

use chrono::{SubsecRound, TimeDelta, Utc};
use unibee_api::models::{GatewayBank, SubscriptionStatus};
use unibee_api::resources::subscriptions::{ImportActiveArgs, ImportHistoryArgs};
use unibee_api::{Amount, Currency, ErrorKind};
use unibee_test_support::sandbox::Sandbox;

use super::assert_refused;

#[tokio::test]
async fn history_overwrites_neither_a_live_subscription_nor_another_period() {
    let shop = Sandbox::open().await;
    let plan = shop.plan(2000).await;
    let subscriptions = shop.unibee.subscriptions();
    let bank = GatewayBank::new("Example Ltd", "1 Example Street");
    let gateways = shop.unibee.gateways();
    // A real server may have this gateway already.
    drop(gateways.wire_transfer_setup(Currency::EUR, Amount::from_minor(1), bank).await);
    let now = Utc::now().trunc_subsecs(0);
    let ago = |days| now - TimeDelta::days(days);

    let live = subscriptions.import_active_with(ImportActiveArgs {
        external_subscription_id: shop.name("live"),
        email: shop.email("ada"),
        plan: plan.into(),
        current_period_start: ago(10),
        current_period_end: ago(-20),
        billing_cycle_anchor: ago(10),
        create_time: ago(100),
        gateway: "wire_transfer".into(),
    });
    let live = live.await.unwrap().subscription;
    assert_eq!(live.current_period_start, Some(ago(10)));
    assert_eq!(live.current_period_end, Some(ago(-20)));

    let history = |id, start, end| {
        subscriptions.import_history_with(ImportHistoryArgs {
            external_subscription_id: shop.name(id),
            email: shop.email("ada"),
            plan: plan.into(),
            total_amount: Amount::from_minor(2000),
            current_period_start: ago(start),
            current_period_end: ago(end),
            gateway: "wire_transfer".into(),
        })
    };
    for id in ["live", "LIVÉ"] {
        assert_refused(history(id, 40, 10).await, ErrorKind::Duplicate, "is live");
    }
    assert_eq!(shop.subscription(&live.id).await.status, SubscriptionStatus::Active);

    let past = history("past", 70, 40).await.unwrap().subscription;
    for (start, end) in [(100, 70), (40, 10)] {
        assert_refused(history("past", start, end).await, ErrorKind::Duplicate, "another period");
    }
    let corrected = history("past", 71, 41).await.unwrap().subscription;
    assert_eq!((corrected.id, corrected.current_period_end), (past.id, Some(ago(41))));
}
