//! The cloud's usage history, through the SDK and against the mock.

use std::time::Duration;

use unibee_api::UserRef;
use unibee_api::models::UsageHistory;
use unibee_api::usage::Usage;

use crate::support::Shop;

/// The code and the usage of each metric.
fn used(history: &UsageHistory) -> Vec<(&str, i64)> {
    let stats = history.limit_stats.iter();
    stats.map(|stat| (stat.metric_limit.as_ref().unwrap().code.as_str(), stat.used_value)).collect()
}

#[tokio::test]
async fn each_paid_period_has_its_usage_and_an_ended_subscription_has_its_last() {
    let shop = Shop::open().await;
    let (user, subscription) = shop.subscriber("u-17").await;
    let export = |id| shop.unibee.usage().record(Usage::new(user, "exports", id));
    export("a").await.unwrap();
    export("b").await.unwrap();
    shop.mock.advance(Duration::from_secs(32 * 86_400)).await;
    export("c").await.unwrap();

    let metrics = shop.unibee.metrics();
    let invoices = metrics.history_invoices(UserRef::external("u-17")).await.unwrap().items;
    assert_eq!(invoices.len(), 2);
    for (invoice, exports, is_latest) in [(&invoices[0], 1, true), (&invoices[1], 2, false)] {
        let period = metrics.history_by_invoice(&invoice.id).await.unwrap();
        assert_eq!(period.is_latest_paid_invoice, is_latest);
        let history = period.user_history_metric.unwrap();
        assert_eq!(history.invoice_id.as_ref(), Some(&invoice.id));
        assert_eq!(used(&history), [("exports", exports)]);
    }

    let error = metrics.history_by_subscription(&subscription).await.unwrap_err();
    assert!(error.to_string().contains("has not ended"), "{error}");
    shop.unibee.subscriptions().cancel(&subscription).await.unwrap();
    let last = metrics.history_by_subscription(&subscription).await.unwrap();
    assert_eq!(used(&last), [("exports", 1)]);
}
