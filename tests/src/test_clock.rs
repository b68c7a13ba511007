//! Moving a subscription through time on a test server.

use chrono::{TimeDelta, Utc};
use unibee_api::ErrorKind;
use unibee_api::models::SubscriptionStatus;
use unibee_test_support::sandbox::Sandbox;

use crate::support::Shop;

#[tokio::test]
async fn four_hundred_days_renew_a_monthly_plan_thirteen_times() {
    let shop = Sandbox::open().await;
    let user = shop.user("ada").await;
    let id = shop.subscribe(shop.signup(user, shop.plan(2000).await)).await;
    let before = Utc::now();
    let by = TimeDelta::days(400);

    let later = shop.unibee.test_clock().advance(&id, by).await.unwrap();
    assert_eq!(later.status, SubscriptionStatus::Active);
    let clock = later.test_clock.unwrap();
    assert!((before + by - TimeDelta::seconds(1)..=Utc::now() + by).contains(&clock));
    let paid = shop.unibee.invoices().list_paid().user_id(user).await.unwrap();
    assert_eq!(paid.total, Some(1 + 13));

    let next_day = shop.unibee.test_clock().advance(&id, TimeDelta::days(1)).await;
    assert_eq!(next_day.unwrap().test_clock, Some(clock + TimeDelta::days(1)));
}

#[tokio::test]
async fn a_cancellation_and_a_downgrade_take_effect_on_the_way() {
    let shop = Sandbox::open().await;
    let pro = shop.plan(2000).await;
    let basic = shop.plan(500).await;
    let id = shop.subscribe(shop.signup(shop.user("ada").await, pro)).await;
    let clock = shop.unibee.test_clock();
    let subscriptions = shop.unibee.subscriptions();

    subscriptions.update(&id, basic, 1, []).await.unwrap();
    assert_eq!(clock.advance(&id, TimeDelta::days(35)).await.unwrap().plan_id, basic);
    subscriptions.cancel_at_period_end(&id).await.unwrap();
    let ended = clock.advance(&id, TimeDelta::days(200)).await.unwrap();
    assert_eq!(ended.status, SubscriptionStatus::Cancelled);
}

#[tokio::test]
async fn a_server_in_production_or_a_bad_distance_moves_nothing() {
    let shop = Shop::open().await;
    let (_, id) = shop.subscriber("ada").await;
    let cases = [
        (TimeDelta::days(1), ErrorKind::Unsupported, "in production"),
        (TimeDelta::days(-1), ErrorKind::Config, "only moves forward"),
        (TimeDelta::MAX, ErrorKind::Config, "too far"),
    ];
    for (by, kind, words) in cases {
        let error = shop.unibee.test_clock().advance(&id, by).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_applied()), (kind, false));
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[tokio::test]
async fn a_step_whose_billing_fails_is_an_error_though_the_server_reports_none() {
    let shop = Sandbox::open().await;
    let id = shop.subscribe(shop.signup(shop.user("ada").await, shop.plan(2000).await)).await;
    let code = shop.code("HALF", unibee_api::models::DiscountBillingKind::Recurring).await;
    // Unguarded, this code makes every renewal fail.
    let stuck = serde_json::json!({"subscriptionId": id, "discountCode": code});
    let path = "/merchant/subscription/apply_subscription_next_invoice";
    shop.unibee.raw().post(path, &stuck).await.unwrap();

    let error = shop.unibee.test_clock().advance(&id, TimeDelta::days(40)).await.unwrap_err();
    assert!(error.may_have_applied() && error.to_string().contains("billing failed"), "{error}");
}
