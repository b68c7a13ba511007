//! Limits and metered charges.

use serde_json::json;
use unibee_test_support::wire::aggregation_type::{COUNT, LATEST, MAX, SUM, UNIQUE};
use unibee_test_support::wire::metric_type::{LIMIT, METERED, RECURRING};
use unibee_test_support::wire::{charge_type, plan_type};

use crate::metering::{current, event};
use crate::shop::{DAY, Shop, column};

#[tokio::test]
async fn each_aggregation_counts_its_own_way() {
    let shop = Shop::new();
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    for (aggregation, expected) in [(COUNT, 3), (UNIQUE, 3), (LATEST, 4), (MAX, 9), (SUM, 15)] {
        let code = format!("metric-{aggregation}");
        shop.metric(&code, LIMIT, aggregation).await;
        for value in [2, 9, 4] {
            shop.post("metric/event/new", event(&signup, &code, value)).await;
        }
        assert_eq!(current(&shop, &signup, &code).await, expected, "{code}");
    }
    let repeat = shop.refusal("metric/event/new", event(&signup, "metric-2", 9)).await;
    assert_eq!(repeat, "same event with externalEventId or uniqueProperty exist");
}

#[tokio::test]
async fn a_limit_grows_with_quantity_and_addons_and_resets_each_period() {
    let shop = Shop::new();
    let metric = shop.metric("exports", LIMIT, SUM).await;
    let limit = |limit| json!([{"metricId": metric, "metricLimit": limit}]);
    let addon =
        shop.plan(10, json!({"type": plan_type::RECURRING_ADDON, "metricLimits": limit(1)})).await;
    let plan = shop.plan(100, json!({"metricLimits": limit(5)})).await;
    let signup = shop
        .subscribe(
            &plan,
            json!({"quantity": 2, "addonParams": [{"addonPlanId": addon, "quantity": 3}]}),
        )
        .await;

    shop.post("metric/event/new", event(&signup, "exports", 13)).await;
    let refusal = shop.refusal("metric/event/new", event(&signup, "exports", 1)).await;
    assert_eq!(refusal, "metric limit reached, current used: 13, limit: 13");
    shop.wait(30 * DAY).await;
    assert_eq!(current(&shop, &signup, "exports").await, 0);
}

#[tokio::test]
async fn graduated_usage_is_billed_once_and_recurring_usage_every_period() {
    let shop = Shop::new();
    let calls = shop.metric("calls", METERED, SUM).await;
    let seats = shop.metric("seats", RECURRING, SUM).await;
    let tiers = json!([
        {"endValue": 100},
        {"endValue": 1000, "perAmount": 7, "flatAmount": 300},
        {"endValue": -1, "perAmount": 3, "flatAmount": 50},
    ]);
    let prices = json!({
        "currency": "JPY",
        "metricMeteredCharge": [{"metricId": calls, "chargeType": charge_type::GRADUATED, "graduatedAmounts": tiers}],
        "metricRecurringCharge": [{"metricId": seats, "standardAmount": 130, "standardStartValue": 2}],
    });
    let signup = shop.subscribe(&shop.plan(1980, prices).await, json!({})).await;
    shop.post("metric/event/new", event(&signup, "calls", 1608)).await;
    shop.post("metric/event/new", event(&signup, "seats", 5)).await;
    shop.wait(28 * DAY).await;
    // This comes after the invoice was drawn up, so it is left for the next.
    shop.post("metric/event/new", event(&signup, "calls", 101)).await;
    shop.wait(34 * DAY).await;

    let invoices = shop.invoices(&signup).await;
    assert_eq!(column(&invoices[1]["lines"], "/amount"), json!([1980, 0, 6600, 1874, 390]));
    assert_eq!(column(&invoices[2]["lines"], "/amount"), json!([1980, 0, 307, 390]));
    assert_eq!(current(&shop, &signup, "calls").await, 0);
}

#[tokio::test]
async fn a_deleted_event_no_longer_counts_but_keeps_its_key() {
    let shop = Shop::new();
    shop.metric("calls", LIMIT, SUM).await;
    let signup = shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    let kept = event(&signup, "calls", 3);
    let mistaken = event(&signup, "calls", 40);
    shop.post("metric/event/new", kept).await;
    shop.post("metric/event/new", mistaken.clone()).await;
    let key = json!({"metricCode": "calls", "userId": signup.user, "externalEventId": mistaken["externalEventId"]});
    shop.post("metric/event/delete", key).await;
    assert_eq!(current(&shop, &signup, "calls").await, 3);
    assert!(shop.refusal("metric/event/new", mistaken).await.starts_with("same event"));
}
