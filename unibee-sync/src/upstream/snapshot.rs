//! What UniBee said about a customer, reduced to what an access check needs.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use unibee_api::models::{AggregationKind, LimitUsage, Plan, UserMetrics};
use unibee_api::{PlanId, SubscriptionId};

use crate::keys::Identity;

/// It is stored as JSON, so a field may be added only with a default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Snapshot {
    /// `None` if UniBee has no such user.
    pub user: Option<Identity>,
    /// `None` without a live subscription.
    pub(crate) access: Option<Access>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Access {
    pub subscription_id: SubscriptionId,
    pub plan_id: PlanId,
    /// The plan and its addons, each with its external id.
    pub plans: Vec<(PlanId, String)>,
    pub features: Map<String, Value>,
    pub limits: Vec<Limit>,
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

impl From<UserMetrics> for Snapshot {
    fn from(metrics: UserMetrics) -> Snapshot {
        let user = metrics.user.map(|user| Identity {
            id: user.id,
            external_id: user.external_user_id,
            email: user.email,
        });
        // With no live subscription the server gives the latest one, with its plan and its limits.
        let live = metrics.subscription.filter(|_| metrics.is_paid);
        let access = live.map(|subscription| {
            let addons = metrics.addons.into_iter().map(|addon| addon.addon_plan);
            let plans: Vec<Plan> =
                metrics.plan.map(|plan| *plan).into_iter().chain(addons).collect();
            let ids = |plan: &Plan| (plan.id, plan.external_plan_id.clone());
            Access {
                subscription_id: subscription.id,
                plan_id: subscription.plan_id,
                plans: plans.iter().map(ids).collect(),
                features: plans.into_iter().flat_map(|plan| plan.metadata).collect(),
                limits: metrics.limit_stats.into_iter().filter_map(limit).collect(),
            }
        });
        Snapshot { user, access }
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

impl Snapshot {
    pub(crate) fn limits(&self) -> &[Limit] {
        self.access.as_ref().map_or(&[], |access| &access.limits)
    }
}
