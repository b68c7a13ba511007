//! Short ways to record usage and to read it back.

use serde_json::{Value, json};
use unibee_test_support::wire::aggregation_type::SUM;
use unibee_test_support::wire::metric_type::LIMIT;

use crate::shop::{Shop, Signup, column, with};

pub const NEW_EVENT: &str = "/merchant/metric/event/new";
pub const USER_METRIC: &str = "/merchant/metric/user/metric";

/// The body of an event with a new id, for a metric that reads the property `value`.
pub fn event(signup: &Signup, code: &str, value: impl Into<Value>) -> Value {
    let id = fastrand::u64(..).to_string();
    json!({"metricCode": code, "userId": signup.user, "externalEventId": id, "metricProperties": {"value": value.into()}})
}

pub async fn current(shop: &Shop, signup: &Signup, code: &str) -> Value {
    let metric = json!({"metricCode": code, "userId": signup.user});
    shop.post("metric/event/current_value", metric).await["currentValue"].clone()
}

/// A subscriber to a 10.00 plan that allows 100 of the sum `tokens`.
pub struct Subscriber {
    pub shop: Shop,
    pub signup: Signup,
    pub plan: Value,
    metric: Value,
}

impl Subscriber {
    pub async fn new() -> Subscriber {
        let shop = Shop::new();
        let metric = shop.metric("tokens", LIMIT, SUM).await;
        let limits = json!([{"metricId": metric, "metricLimit": 100}]);
        let plan = shop.plan(1000, json!({"metricLimits": limits})).await;
        let signup = shop.subscribe(&plan, json!({})).await;
        Subscriber { shop, signup, plan, metric }
    }

    /// Another plan with a limit on `tokens`.
    pub async fn plan_with_limit(&self, amount: i64, limit: i64, more: Value) -> Value {
        let limits = json!([{"metricId": self.metric, "metricLimit": limit}]);
        self.shop.plan(amount, with(json!({"metricLimits": limits}), more)).await
    }

    pub async fn record(&self, tokens: i64) {
        self.shop.post("metric/event/new", event(&self.signup, "tokens", tokens)).await;
    }

    /// A call about the subscription that must succeed.
    pub async fn post(&self, route: &str, more: Value) -> Value {
        self.shop.post(route, with(json!({"subscriptionId": self.signup.id}), more)).await
    }

    pub async fn change_to(&self, plan: &Value, more: Value) {
        let change = with(json!({"newPlanId": plan, "quantity": 1}), more);
        self.post("subscription/update_submit", change).await;
    }

    pub async fn buy(&self, addon: &Value) {
        let order = json!({"addonId": addon, "quantity": 1});
        assert_eq!(self.post("subscription/new_onetime_addon_payment", order).await["paid"], true);
    }

    pub async fn user_metric(&self, query: &str) -> Value {
        let route = format!("metric/user/metric?userId={}{query}", self.signup.user);
        self.shop.get(&route).await["userMetric"].clone()
    }

    /// What is used of `tokens`, and its limit.
    pub async fn quota(&self) -> [i64; 2] {
        quota_in(&self.user_metric("").await)
    }
}

pub fn quota_in(user_metric: &Value) -> [i64; 2] {
    let stats = &user_metric["limitStats"];
    ["/CurrentUsedValue", "/metricLimit/TotalLimit"]
        .map(|field| column(stats, field)[0].as_i64().unwrap())
}
