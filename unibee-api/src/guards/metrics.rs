//! The limits and prices that plans put on metrics.
//!
//! A self-hosted server enforces a plan's limits from a cache. Editing the plan with its whole
//! list of limits is the one call that both stores them and refreshes that cache.

use serde_json::{Value, json};

use super::{ExtraFields, read_confirmed, refusal};
use crate::call::{CallFuture, CallState, Finish, Guard};
use crate::generated::guard::{CopyLimits, EnforceLimit, UnpricedMetric, WarnOfFreeUsage};
use crate::models::{PlanDetail, PlanMetricLimitParam, PlanStatus};
use crate::{Error, ErrorKind, PlanId, Reply};

/// The error message of self-hosted 1.9.0 when it has stored a limit but then failed to refresh its
/// cache.
const STORED_BUT_NOT_ENFORCED: &str = "invalid planId";

impl Guard for UnpricedMetric {
    #[inline]
    fn check(&'static self, delete: CallState) -> CallFuture<ExtraFields> {
        Box::pin(async move {
            if delete.client.is_cloud() {
                return Ok(ExtraFields::new());
            }
            let metric = delete.params.number("metricId");
            let has_a_price = |PlanDetail { plan, .. }: &PlanDetail| {
                let prices = plan.metric_metered_charge.iter();
                let mut prices = prices.chain(&plan.metric_recurring_charge);
                plan.status != PlanStatus::HardArchived
                    && prices.any(|price| Some(price.metric_id.get()) == metric)
            };
            let Some(detail) = read_confirmed(&delete, || find_plan(&delete, has_a_price)).await?
            else {
                return Ok(ExtraFields::new());
            };
            let why = format!(
                "plan {} has a price for this metric, and self-hosted 1.9.0 would stop billing \
                 all of that plan's usage. Take the price off the plan first",
                detail.plan.id
            );
            Err(refusal(&delete, ErrorKind::Rejected, why))
        })
    }
}

impl Finish for CopyLimits {
    #[inline]
    fn send(&'static self, copy: CallState) -> CallFuture<Reply<Value>> {
        Box::pin(async move {
            let limits = match read_confirmed(&copy, || original_limits(&copy)).await {
                Err(error) if error.is_absence() => Vec::new(),
                limits => limits?.unwrap_or_default(),
            };
            let copied = copy.clone().send::<Value>().await?;
            match copied["plan"]["id"].as_u64() {
                Some(id) if !limits.is_empty() => {
                    let done = format!("the copy was made as plan {id}, but has no limits yet");
                    let updated = set_limits(&copy, id.into(), limits).await;
                    updated.map_err(|error| error.after_progress(done))
                }
                _ => Ok(copied),
            }
        })
    }
}

impl Finish for EnforceLimit {
    #[inline]
    fn send(&'static self, edit: CallState) -> CallFuture<Reply<Value>> {
        Box::pin(async move {
            let refusal = match edit.clone().send::<Value>().await {
                Err(error) if error.message() == Some(STORED_BUT_NOT_ENFORCED) => error,
                answer => return answer,
            };
            let done = "the limit was stored, but the old one is enforced until the plan's limits \
                        are set with `plans().update`";
            match enforce(&edit).await {
                Ok(Some(reply)) => Ok(reply),
                Ok(None) => Err(refusal.after_progress(done)),
                Err(error) if error.is_absence() => Err(refusal.after_progress(done)),
                Err(error) => Err(error.after_progress(done)),
            }
        })
    }
}

impl Finish for WarnOfFreeUsage {
    #[inline]
    fn send(&'static self, save: CallState) -> CallFuture<Reply<Value>> {
        Box::pin(async move {
            // An edit may send only the price or only the charges, and the reply has both.
            let saved = save.send::<Value>().await?;
            let plan = &saved["plan"];
            let has = |prices: &str| plan[prices].get(0).is_some();
            if plan["amount"] == 0 && (has("metricMeteredCharge") || has("metricRecurringCharge")) {
                tracing::warn!(
                    plan = plan["id"].as_u64(),
                    "this plan's usage will never be billed, since its price is 0 and UniBee never \
                     renews such a plan. Give it a price above 0"
                );
            }
            Ok(saved)
        })
    }
}

/// Returns the reply that the edit should have had, or `None` if no plan has the limit.
async fn enforce(edit: &CallState) -> Result<Option<Reply<Value>>, Error> {
    let id = edit.params.number("metricPlanLimitId").unwrap_or_default();
    let position = |detail: &PlanDetail| {
        let mut limits = detail.metric_plan_limits.iter();
        limits.position(|limit| limit.id.get() == id)
    };
    let found = find_plan(edit, |detail| position(detail).is_some()).await?;
    let Some((edited, detail)) = found.as_ref().and_then(position).zip(found) else {
        return Ok(None);
    };
    // What was just read came from the cache, and so has the old value.
    let mut limits: Vec<_> = limits_of(&detail).collect();
    limits[edited].metric_limit = edit.params.number("metricLimit").unwrap_or_default();
    set_limits(edit, detail.plan.id, limits).await?;

    let read = edit.client.plans().get(detail.plan.id).on_behalf_of(edit);
    let reply = read.0.with_whole_data::<Value>().send().await?;
    Ok(Some(reply.map(|data| {
        let limits = data["plan"]["metricPlanLimits"].as_array();
        let limit = limits.into_iter().flatten().find(|limit| limit["id"] == id);
        json!({"merchantMetricPlanLimit": limit})
    })))
}

/// Returns the limits of the plan that is being copied, or `None` if it has none.
async fn original_limits(copy: &CallState) -> Result<Option<Vec<PlanMetricLimitParam>>, Error> {
    let id = copy.params.number("planId").unwrap_or_default();
    let original = copy.client.plans().get(id).on_behalf_of(copy).await?;
    Ok(Some(Vec::from_iter(limits_of(&original))).filter(|limits| !limits.is_empty()))
}

fn limits_of(detail: &PlanDetail) -> impl Iterator<Item = PlanMetricLimitParam> {
    let limits = detail.metric_plan_limits.iter();
    limits.map(|limit| PlanMetricLimitParam::new(limit.metric_id, limit.metric_limit))
}

async fn set_limits(
    origin: &CallState,
    plan: PlanId,
    limits: Vec<PlanMetricLimitParam>,
) -> Result<Reply<Value>, Error> {
    let update = origin.client.plans().update(plan).metric_limits(limits);
    update.on_behalf_of(origin).0.with_whole_data().send().await
}

/// Looks through the plans of every product.
async fn find_plan(
    origin: &CallState,
    is_wanted: impl Fn(&PlanDetail) -> bool,
) -> Result<Option<PlanDetail>, Error> {
    let mut products = origin.client.products().list().on_behalf_of(origin).stream();
    let mut product_ids = Vec::new();
    while let Some(product) = products.try_next().await? {
        product_ids.push(product.id);
    }
    let list = origin.client.plans().list().product_ids(product_ids);
    let mut plans = list.on_behalf_of(origin).stream();
    while let Some(detail) = plans.try_next().await? {
        if is_wanted(&detail) {
            return Ok(Some(detail));
        }
    }
    Ok(None)
}
