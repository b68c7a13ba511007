//! Views of limits and usage.

use serde::Serialize;

use super::catalog::{AddonDetail, addons_in};
use super::subscription::SubscriptionView;
use crate::billing::invoice::Invoice;
use crate::billing::metric::{Metric, PlanLimit};
use crate::billing::plan::Plan;
use crate::billing::product::Product;
use crate::billing::subscription::Subscription;
use crate::billing::subscription::timeline::Period;
use crate::billing::usage::UsageEvent;
use crate::billing::usage::entitlement::{Allowance, Allowances};
use crate::billing::usage::price::UsageCharge;
use crate::billing::user::User;
use crate::billing::{Billing, Id, Result};

/// A record, with the metric that it is about.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct WithMetric<'a, T> {
    #[serde(flatten)]
    record: &'a T,
    merchant_metric: Option<&'a Metric>,
}

pub type LimitView<'a> = WithMetric<'a, PlanLimit>;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct EventDetail<'a> {
    #[serde(flatten)]
    event: WithMetric<'a, UsageEvent>,
    user: &'a User,
    charge_invoice: Option<&'a Invoice>,
}

/// A user's limits and unbilled usage.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct UserMetric<'a> {
    pub description: String,
    is_paid: bool,
    user: Option<&'a User>,
    subscription: Option<SubscriptionView<'a>>,
    product: Option<&'a Product>,
    plan: Option<&'a Plan>,
    addons: Option<Vec<AddonDetail<'a>>>,
    limit_stats: Vec<LimitStat<'a>>,
    metered_charge_stats: Vec<ChargeStat<'a>>,
    recurring_charge_stats: Vec<ChargeStat<'a>>,
}

#[derive(Serialize)]
struct LimitStat<'a> {
    #[serde(rename = "metricLimit")]
    limit: TotalLimit<'a>,
    #[serde(rename = "CurrentUsedValue")]
    used: i64,
}

#[derive(Serialize)]
#[serde(rename_all = "PascalCase")]
struct TotalLimit<'a> {
    #[serde(flatten)]
    metric: &'a Metric,
    metric_id: Id,
    user_id: Id,
    total_limit: i64,
    plan_limits: Vec<LimitView<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct ChargeStat<'a> {
    merchant_metric: &'a Metric,
    #[serde(flatten)]
    charge: UsageCharge,
}

/// A user's limits and usage in one period, which may be over.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct UsageHistory<'a> {
    invoice_id: &'a str,
    limit_stats: Vec<PastLimitStat<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct PastLimitStat<'a> {
    total_limit: i64,
    used_value: i64,
    min_event_id: Id,
    max_event_id: Id,
    metric_limit: TotalLimit<'a>,
}

impl<'a, T> WithMetric<'a, T> {
    pub fn new(billing: &'a Billing, record: &'a T, metric_id: Id) -> Self {
        WithMetric { record, merchant_metric: billing.live_metric(metric_id) }
    }
}

impl<'a> LimitView<'a> {
    pub fn of_limit(billing: &'a Billing, limit: &'a PlanLimit) -> Self {
        WithMetric::new(billing, limit, limit.limit.metric_id)
    }
}

impl<'a> EventDetail<'a> {
    pub fn new(billing: &'a Billing, event: &'a UsageEvent) -> Self {
        EventDetail {
            event: WithMetric::new(billing, event, event.metric_id),
            user: &billing.users[&event.user_id],
            charge_invoice: billing.invoices.get(&event.charge_invoice_id),
        }
    }
}

impl<'a> TotalLimit<'a> {
    fn new(
        billing: &'a Billing,
        user_id: Id,
        metric: &'a Metric,
        allowance: Allowance<'a>,
    ) -> Self {
        let sources = allowance.sources.into_iter();
        TotalLimit {
            metric,
            metric_id: metric.id,
            user_id,
            total_limit: allowance.total,
            plan_limits: sources.map(|limit| LimitView::of_limit(billing, limit)).collect(),
        }
    }
}

impl<'a> UserMetric<'a> {
    pub fn without_subscription(user: &'a User) -> Self {
        UserMetric { user: Some(user), ..UserMetric::default() }
    }

    pub fn new(billing: &'a Billing, subscription: &'a Subscription) -> Result<Self> {
        Self::with_limits(billing, subscription, billing.allowances(subscription))
    }

    pub fn with_limits(
        billing: &'a Billing,
        subscription: &'a Subscription,
        allowances: Allowances<'a>,
    ) -> Result<Self> {
        let limit_stats = allowances.into_iter().map(|(metric_id, allowance)| {
            let metric = &billing.metrics[&metric_id];
            LimitStat {
                limit: TotalLimit::new(billing, subscription.user_id, metric, allowance),
                used: billing.running_total(subscription, metric).value,
            }
        });
        let stats = |charges: Vec<UsageCharge>| {
            let stat = |charge: UsageCharge| ChargeStat {
                merchant_metric: &billing.metrics[&charge.metric_id],
                charge,
            };
            charges.into_iter().map(stat).collect()
        };
        let charges = billing.usage_charges(subscription)?;
        Ok(UserMetric {
            is_paid: subscription.status.is_live(),
            subscription: Some(SubscriptionView::new(subscription)),
            product: billing.products.get(&subscription.product_id),
            plan: billing.plans.get(&subscription.basket.plan_id),
            addons: addons_in(billing, &subscription.basket),
            limit_stats: limit_stats.collect(),
            metered_charge_stats: stats(charges.metered),
            recurring_charge_stats: stats(charges.recurring),
            ..UserMetric::without_subscription(&billing.users[&subscription.user_id])
        })
    }
}

impl<'a> UsageHistory<'a> {
    pub fn new(billing: &'a Billing, period: &'a Period) -> Self {
        let stats = billing.usage_in(period).into_iter().map(|usage| PastLimitStat {
            total_limit: usage.allowance.total,
            used_value: usage.total.value,
            min_event_id: usage.total.first_event,
            max_event_id: usage.total.last_event,
            metric_limit: TotalLimit::new(billing, period.user_id, usage.metric, usage.allowance),
        });
        UsageHistory { invoice_id: &period.invoice_id, limit_stats: stats.collect() }
    }
}
