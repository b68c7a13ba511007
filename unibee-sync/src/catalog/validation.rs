//! Refuses a catalog that cannot work, whatever UniBee has.

use std::collections::HashSet;

use serde_json::Value;
use unibee_api::models::MetricKind;

use super::{Catalog, Plan};
use crate::keys::fold;
use crate::upstream::unversioned_id;

/// What fits UniBee's column for a metric's code, and leaves room for a version in a plan's id.
const MAX_ID_CHARS: usize = 200;

/// UniBee reads numbers in a plan's metadata as floats, which are exact up to here.
const MAX_NUMBER: u64 = (1 << 53) - 1;

/// Why a catalog is refused.
pub(super) type Refusal = String;

/// Returns a refusal, formatted from the other arguments, unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($reason:tt)+) => {
        if !$condition {
            return Err(format!($($reason)+));
        }
    };
}
pub(super) use ensure;

pub(super) fn validate(catalog: &Catalog) -> Result<(), Refusal> {
    validate_ids("metric", catalog.metrics.iter().map(|metric| &metric.code))?;
    validate_ids("plan", catalog.plans.iter().map(|plan| &plan.id))?;
    for plan in &catalog.plans {
        validate_plan(catalog, plan).map_err(|why| format!("plan `{}` {why}", plan.id))?;
    }
    Ok(())
}

fn validate_ids<'a>(what: &str, ids: impl Iterator<Item = &'a String>) -> Result<(), Refusal> {
    let mut seen = HashSet::new();
    for id in ids {
        let is_plain = id.trim() == id && !id.contains(char::is_control);
        ensure!(
            is_plain && (1..=MAX_ID_CHARS).contains(&id.chars().count()),
            "the {what} id {id:?} must have 1 to {MAX_ID_CHARS} printable characters, and no \
             space at either end"
        );
        ensure!(
            seen.insert(fold(id)),
            "two {what}s have the id `{id}`, which UniBee compares without case or accents"
        );
    }
    Ok(())
}

fn validate_plan(catalog: &Catalog, plan: &Plan) -> Result<(), Refusal> {
    let kind_of = |code: &str| {
        let metric = catalog.metrics.iter().find(|metric| metric.code == code);
        let unknown = || format!("names the metric `{code}`, which is not in the catalog");
        metric.map(|metric| metric.kind).ok_or_else(unknown)
    };
    ensure!(unversioned_id(&plan.id) == plan.id, "has an id of the form that retired plans get");
    ensure!(!plan.name.trim().is_empty(), "has no name");
    ensure!(plan.price.amount().minor() >= 0, "has a negative price");
    for (code, limit) in &plan.limits {
        ensure!(
            kind_of(code)? == MetricKind::Limit,
            "limits `{code}`, which is charged; UniBee does not limit a charged metric"
        );
        ensure!(
            (1..=MAX_NUMBER).contains(limit),
            "limits `{code}` to {limit}, but a limit must be from 1 to 2^53 - 1; to allow none of \
             something, make it a feature"
        );
    }
    for (code, amount) in &plan.prices {
        ensure!(
            kind_of(code)? == MetricKind::MeteredCharge,
            "has a price for `{code}`, which would never be billed, as the metric is not `charged()`"
        );
        ensure!(amount.minor() >= 0, "has a negative price for `{code}`");
    }
    for (name, value) in &plan.features {
        ensure!(is_exact(value), "has a number of 2^53 or more in `{name}`, which UniBee rounds");
    }
    if plan.is_top_up() { validate_top_up(catalog, plan) } else { Ok(()) }
}

fn validate_top_up(catalog: &Catalog, top_up: &Plan) -> Result<(), Refusal> {
    ensure!(!top_up.limits.is_empty(), "is a top-up with no limit, so it would grant nothing");
    ensure!(
        top_up.features.is_empty() && top_up.prices.is_empty() && top_up.trial_days.is_none(),
        "is a top-up, which can have only limits: no feature, trial or price for usage"
    );
    let currency = top_up.price.currency();
    ensure!(
        catalog.plans.iter().any(|plan| !plan.is_top_up() && plan.price.currency() == currency),
        "is a top-up in {currency}, and the catalog has no plan in {currency} to buy it with"
    );
    Ok(())
}

fn is_exact(value: &Value) -> bool {
    match value {
        Value::Number(number) => number.as_f64().is_some_and(|it| it.abs() <= MAX_NUMBER as f64),
        Value::Array(items) => items.iter().all(is_exact),
        Value::Object(fields) => fields.values().all(is_exact),
        _ => true,
    }
}
