//! The usage history, which follows the cloud's document.

use reqwest::Method;
use serde_json::{Value, json};
use unibee_test_support::wire::plan_type;

use crate::metering::Subscriber;
use crate::shop::{DAY, column, envelope_of};

/// The envelope of a call to a history route.
async fn history(ada: &Subscriber, route: &str, query: Value) -> Value {
    let path = format!("/merchant/metric/user/history/{route}");
    envelope_of(ada.shop.request(Method::GET, &path).query(&query).send().await.unwrap()).await.1
}

fn used_and_limit(envelope: &Value) -> Value {
    let stat = &envelope["data"]["userHistoryMetric"]["limitStats"][0];
    json!([stat["usedValue"], stat["totalLimit"]])
}

#[tokio::test]
async fn each_paid_period_keeps_its_own_usage_plan_and_top_ups() {
    let ada = Subscriber::new().await;
    let weekly = json!({"type": plan_type::ONE_TIME, "intervalUnit": "week"});
    ada.buy(&ada.plan_with_limit(900, 50, weekly).await).await;
    ada.record(120).await;
    ada.shop.wait(31 * DAY).await;
    ada.record(20).await;
    ada.change_to(&ada.plan_with_limit(2000, 500, json!({})).await, json!({})).await;
    ada.record(300).await;
    // The next period's invoice is open now, and so is not listed.
    ada.shop.wait(28 * DAY).await;

    let page = history(&ada, "invoices_metric_queryable", json!({"userId": ada.signup.user})).await;
    assert_eq!(page["data"]["total"], 3);
    let ids = column(&page["data"]["invoices"], "/invoiceId");
    for (row, expected) in [[300, 500], [20, 100], [120, 150]].into_iter().enumerate() {
        let period = history(&ada, "metric_by_invoice", json!({"invoiceId": ids[row]})).await;
        assert_eq!(used_and_limit(&period), json!(expected));
        assert_eq!(period["data"]["isLatestPaidInvoice"], row == 0);
    }

    let invoices = ada.shop.invoices(&ada.signup).await;
    for (row, cause) in [(1, "invoice is not for a subscription cycle"), (4, "invoice is not paid")]
    {
        let query = json!({"invoiceId": invoices[row]["invoiceId"]});
        assert_eq!(history(&ada, "metric_by_invoice", query).await["message"], cause);
    }
    let other = json!({"userId": ada.signup.user, "subscriptionId": "another"});
    assert_eq!(history(&ada, "invoices_metric_queryable", other).await["data"]["total"], 0);
}

#[tokio::test]
async fn a_subscription_has_a_history_only_once_it_has_ended() {
    let ada = Subscriber::new().await;
    ada.record(10).await;
    ada.shop.wait(31 * DAY).await;
    ada.record(20).await;
    let query = json!({"subscriptionId": ada.signup.id});
    let early = history(&ada, "metric_by_subscription", query.clone()).await;
    assert!(early["message"].as_str().unwrap().starts_with("subscription has not ended"));

    ada.post("subscription/cancel", json!({})).await;
    assert_eq!(
        used_and_limit(&history(&ada, "metric_by_subscription", query).await),
        json!([20, 100])
    );
}
