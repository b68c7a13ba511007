//! Asks UniBee about a customer, and keeps only what an access check needs.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use unibee_api::models::{AggregationKind, LimitUsage, Plan, UserMetrics};
use unibee_api::{Client, ErrorKind, PlanId, ProductId, SubscriptionId};

use crate::error::Result;
use crate::names::{Identity, Name};

/// It is stored as JSON, so a field may be added only with a default.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Answer {
    /// `None` if UniBee has no such user.
    pub user: Option<Identity>,
    /// `None` without a live subscription.
    pub(super) access: Option<Access>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Access {
    pub subscription_id: SubscriptionId,
    pub plan_id: PlanId,
    /// The plan and its addons, each with its external id.
    pub plans: Vec<(PlanId, String)>,
    pub features: Map<String, Value>,
    pub limits: Vec<Limit>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Limit {
    pub metric_code: String,
    pub allowed: u64,
    pub used: i64,
    pub aggregation: AggregationKind,
    /// Where an event's value is, if it is given as a property.
    pub property: String,
}

pub(super) async fn ask(unibee: &Client, name: &Name, product: ProductId) -> Result<Answer> {
    match ask_for_exactly(unibee, name, product).await {
        Ok(metrics) => Ok(metrics.into()),
        Err(error) if is_about_unknown_user(&error) => Ok(Answer::default()),
        Err(error) => Err(error.into()),
    }
}

/// Like `ask`, for where "no such user" would do harm if it were untrue. The server also says that
/// when its own database fails. Its list of users fails properly then, so that is tried first.
pub(crate) async fn ask_carefully(
    unibee: &Client,
    name: &Name,
    product: ProductId,
) -> Result<Answer> {
    let answer = ask(unibee, name, product).await?;
    if answer.user.is_some() {
        return Ok(answer);
    }
    unibee.users().list().count(1).await?;
    ask(unibee, name, product).await
}

async fn ask_for_exactly(
    unibee: &Client,
    name: &Name,
    product: ProductId,
) -> Result<UserMetrics, unibee_api::Error> {
    let by_user = |user| unibee.metrics().by_user(user).product_id(product);
    let metrics = by_user(name.user()).await?;
    match (name.external_id(), &metrics.user) {
        // The server's database ignores case, so this is someone else. The SDK's lookup is exact.
        (Some(wanted), Some(found)) if found.external_user_id != wanted => {
            by_user(unibee.users().get(name.user()).await?.id.into()).await
        }
        _ => Ok(metrics),
    }
}

fn is_about_unknown_user(error: &unibee_api::Error) -> bool {
    // With no message, it comes from the SDK's own lookup.
    let names_user = |message: &str| message.to_lowercase().contains("user");
    error.kind() == ErrorKind::NotFound && error.message().is_none_or(names_user)
}

impl From<UserMetrics> for Answer {
    fn from(metrics: UserMetrics) -> Answer {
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
        Answer { user, access }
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

impl Answer {
    pub(super) fn limits(&self) -> &[Limit] {
        self.access.as_ref().map_or(&[], |access| &access.limits)
    }
}
