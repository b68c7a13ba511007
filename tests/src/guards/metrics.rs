//! A limit that a call sets is enforced, and deleting a metric stops no billing.

use unibee_api::models::{
    AggregationKind, MetricKind, PlanMetricChargeParam, PlanMetricLimitParam, PricingKind,
};
use unibee_api::usage::Usage;
use unibee_api::{Amount, ErrorKind, PlanId, UserId};
use unibee_mock::Fault;
use unibee_test_support::sandbox::Sandbox;

use super::assert_refused;
use crate::support::Shop;

/// How many of five events get past the limit.
async fn accepted(shop: &Sandbox, user: UserId, metric: &str) -> usize {
    for count in 0..5 {
        let event = Usage::new(user, shop.name(metric), format!("event-{count}"));
        if let Err(error) = shop.unibee.usage().record(event).await {
            assert_eq!(error.kind(), ErrorKind::LimitReached, "{error}");
            return count;
        }
    }
    5
}

async fn subscriber(shop: &Sandbox, plan: PlanId) -> UserId {
    let user = shop.user("ada").await;
    shop.subscribe(shop.signup(user, plan)).await;
    user
}

#[tokio::test]
async fn a_copied_plan_enforces_its_limits() {
    let shop = Sandbox::open().await;
    let limit = PlanMetricLimitParam::new(shop.metric("exports").await, 2);
    let original = shop.activate(shop.draft_plan(2000).metric_limits([limit])).await;

    let copy = shop.unibee.plans().copy(original.id).await.unwrap();
    assert_ne!(copy.id, original.id);
    shop.unibee.plans().activate(copy.id).await.unwrap();
    assert_eq!(accepted(&shop, subscriber(&shop, copy.id).await, "exports").await, 2);
}

#[tokio::test]
async fn a_changed_limit_is_enforced_and_the_plans_other_limits_stay() {
    let shop = Sandbox::open().await;
    let exports = shop.metric("exports").await;
    let seats = shop.metric("seats").await;
    let limits = [exports, seats].map(|metric| PlanMetricLimitParam::new(metric, 1));
    let plan = shop.activate(shop.draft_plan(2000).metric_limits(limits)).await.id;
    let before = shop.unibee.plans().get(plan).await.unwrap();
    let limit = before.metric_plan_limits.iter().find(|limit| limit.metric_id == exports);
    let limit = limit.unwrap().id;

    let changed = shop.unibee.metrics().update_plan_limit(limit, 3).await.unwrap();
    assert_eq!((changed.id, changed.metric_limit), (limit, 3));
    let user = subscriber(&shop, plan).await;
    assert_eq!(accepted(&shop, user, "exports").await, 3);
    assert_eq!(accepted(&shop, user, "seats").await, 1);
}

#[tokio::test]
async fn a_job_that_is_left_half_done_says_what_was_done() {
    let shop = Shop::open().await;
    let limit = shop.unibee.plans().get(shop.plan).await.unwrap().metric_plan_limits[0].id;
    shop.mock.fail_randomly(1, "/merchant/plan/edit", Fault::ProxyHtml, 1.0);
    let errors = [
        (shop.unibee.plans().copy(shop.plan).await.unwrap_err(), "the copy was made as plan"),
        (
            shop.unibee.metrics().update_plan_limit(limit, 9).await.unwrap_err(),
            "the limit was stored",
        ),
    ];
    for (error, done) in errors {
        assert!(error.may_have_applied() && error.to_string().contains(done), "{error}");
    }
}

#[tokio::test]
async fn a_metric_is_deleted_only_once_no_plan_has_a_price_for_it() {
    let shop = Sandbox::open().await;
    let metrics = shop.unibee.metrics();
    let products = shop.unibee.products();
    let words = metrics.create(shop.name("words"), "Words", AggregationKind::Count);
    let words = words.kind(MetricKind::MeteredCharge).await.unwrap().id;
    let price = PlanMetricChargeParam::new(words, PricingKind::Standard);
    let product = products.create("Reports").await.unwrap().id;
    let plan = shop.draft_plan(2000).product_id(product);
    let plan = plan.metric_metered_charge([price.standard_amount(Amount::from_minor(1))]);
    let plan = shop.activate(plan).await.id;

    assert_refused(metrics.delete(words).await, ErrorKind::Rejected, &format!("plan {plan}"));
    shop.unibee.plans().update(plan).metric_metered_charge([]).await.unwrap();
    metrics.delete(words).await.unwrap();
}
