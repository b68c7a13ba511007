//! What UniBee said about a customer, reduced to what checks and quotas need.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use unibee_api::chrono::Utc;
use unibee_api::models::{AggregationKind, ChargedUsage, LimitUsage, Plan, UserMetrics};
use unibee_api::{PlanId, SubscriptionId};

use super::{Metric, Standing};
use crate::keys::Identity;

/// It is stored as JSON, so here and in the types below a field may be added only with a default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Snapshot {
    /// `None` if UniBee has no such user.
    pub user: Option<Identity>,
    /// `None` without a live subscription.
    pub access: Option<Access>,
    /// Whether any subscription has ever been live.
    #[serde(default)]
    pub has_subscribed: bool,
    /// The latest subscription, if it was never paid for. It then says nothing of earlier ones.
    #[serde(default)]
    pub unpaid_attempt: Option<SubscriptionId>,
    /// How long after it was asked UniBee answered.
    #[serde(default)]
    pub took_millis: i64,
    /// Whether this is a "no" that nothing confirms, given just when a change was expected.
    #[serde(default)]
    pub is_provisional: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Access {
    pub subscription_id: SubscriptionId,
    pub plan_id: PlanId,
    /// The plan and its addons, each with its external id.
    pub plans: Vec<(PlanId, String)>,
    pub features: Map<String, Value>,
    pub limits: Vec<Limit>,
    /// In Unix seconds.
    #[serde(default)]
    pub period_start: Option<i64>,
    #[serde(default)]
    pub period_end: Option<i64>,
    /// The end of the period or of the trial, whichever is later.
    #[serde(default)]
    pub paid_until: Option<i64>,
    #[serde(default)]
    pub plan_name: Option<String>,
    #[serde(default)]
    pub standing: Option<Standing>,
    #[serde(default)]
    pub quantity: Option<u64>,
    /// The charged metrics that the plan has a price for. `None` in a snapshot of version 1.
    #[serde(default)]
    pub priced: Option<Vec<Priced>>,
    /// The codes of the merchant's other charged metrics, whose usage UniBee refuses.
    #[serde(default)]
    pub unpriced: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Limit {
    pub metric_code: String,
    pub allowed: u64,
    pub used: i64,
    pub aggregation: AggregationKind,
    /// Where an event's value is, if it is given as a property.
    pub property: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Priced {
    pub metric_code: String,
    pub used: i64,
}

/// The time in which usage adds up. UniBee starts again from 0 whenever either field changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Period {
    pub subscription: String,
    /// In Unix seconds. A snapshot of version 1 has none.
    pub start: Option<i64>,
}

impl Period {
    pub(crate) fn may_be(&self, other: &Period) -> bool {
        self.subscription == other.subscription
            && self.start.zip(other.start).is_none_or(|(a, b)| a == b)
    }
}

impl From<UserMetrics> for Snapshot {
    fn from(metrics: UserMetrics) -> Snapshot {
        let latest = metrics.subscription.as_deref();
        let has_subscribed =
            latest.is_some_and(|it| metrics.is_paid || it.first_paid_time.is_some());
        let unpaid_attempt = latest.filter(|_| !has_subscribed).map(|it| it.id.clone());
        let standing =
            latest.map(|it| Standing::of(it, metrics.plan.as_deref(), metrics.user.as_deref()));
        let plan_name = metrics.plan.as_ref().map(|plan| plan.plan_name.clone());
        let user = metrics.user.map(|user| Identity {
            id: user.id,
            external_id: user.external_user_id,
            email: user.email,
        });
        // With no live subscription the server returns the latest one, with its plan and its limits.
        let live = metrics.subscription.filter(|_| metrics.is_paid);
        let access = live.map(|subscription| {
            let addons = metrics.addons.into_iter().map(|addon| addon.addon_plan);
            // Only the cloud lists top-ups. On either edition they are counted in the limits.
            let top_ups = metrics
                .onetime_addons
                .into_iter()
                .filter(|top_up| top_up.period_end.is_none_or(|end| end > Utc::now()))
                .filter_map(|top_up| top_up.addon.map(|plan| *plan));
            let plans: Vec<Plan> =
                metrics.plan.map(|plan| *plan).into_iter().chain(addons).chain(top_ups).collect();
            let mut limits = Vec::from_iter(metrics.limit_stats.into_iter().filter_map(limit));
            // The server's order is random, and snapshots are compared.
            limits.sort_by(|a, b| a.metric_code.cmp(&b.metric_code));
            let charged =
                metrics.metered_charge_stats.into_iter().chain(metrics.recurring_charge_stats);
            Access {
                subscription_id: subscription.id,
                plan_id: subscription.plan_id,
                plans: plans.iter().map(|plan| (plan.id, plan.external_plan_id.clone())).collect(),
                features: plans.into_iter().flat_map(|plan| plan.metadata).collect(),
                limits,
                period_start: subscription.current_period_start.map(|time| time.timestamp()),
                period_end: subscription.current_period_end.map(|time| time.timestamp()),
                paid_until: subscription
                    .current_period_end
                    .max(subscription.trial_end)
                    .map(|time| time.timestamp()),
                plan_name,
                standing,
                quantity: Some(subscription.quantity),
                priced: Some(charged.filter_map(priced).collect()),
                unpriced: Vec::new(),
            }
        });
        Snapshot { user, access, has_subscribed, unpaid_attempt, ..Snapshot::default() }
    }
}

fn limit(usage: LimitUsage) -> Option<Limit> {
    let limit = usage.metric_limit?;
    Some(Limit {
        metric_code: limit.code,
        allowed: limit.total_limit,
        used: usage.current_used_value,
        aggregation: limit.aggregation_type,
        property: limit.aggregation_property,
    })
}

fn priced(usage: ChargedUsage) -> Option<Priced> {
    Some(Priced { metric_code: usage.metric?.code, used: usage.current_used_value })
}

impl Snapshot {
    /// Whether the two say the same of the customer.
    pub(crate) fn agrees_with(&self, other: &Snapshot) -> bool {
        self.user == other.user
            && self.access == other.access
            && self.has_subscribed == other.has_subscribed
    }
}

impl Access {
    pub(crate) fn period(&self) -> Period {
        Period { subscription: self.subscription_id.to_string(), start: self.period_start }
    }

    pub(crate) fn limit(&self, metric_code: &str) -> Option<&Limit> {
        self.limits.iter().find(|limit| limit.metric_code == metric_code)
    }

    pub(crate) fn priced(&self, metric_code: &str) -> Option<&Priced> {
        self.priced.iter().flatten().find(|priced| priced.metric_code == metric_code)
    }

    /// UniBee's running total. It reports none for a metric that the plan neither limits nor prices.
    pub(crate) fn used(&self, metric_code: &str) -> Option<i64> {
        let limited = self.limit(metric_code).map(|limit| limit.used);
        limited.or(self.priced(metric_code).map(|priced| priced.used))
    }

    /// The definition of a metric that the plan limits.
    pub(crate) fn metric(&self, metric_code: &str) -> Option<Metric> {
        let limit = self.limit(metric_code)?;
        Some(Metric {
            aggregation: limit.aggregation,
            property: limit.property.clone(),
            is_charged: false,
        })
    }
}
