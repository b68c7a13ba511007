//! What a plan includes: as UniBee has it, as the catalog wants it, and the difference in words.

use std::fmt::Display;

use serde_json::Value;
use unibee_api::models::{PlanDetail, PlanMetricChargeParam, PlanStatus, PricingKind};
use unibee_api::{Amount, Currency, MetricId, Money};

use super::Plan;
use super::validation::{Refusal, ensure};
use crate::upstream::{Contents, Inventory, PlanKey};

/// The size of UniBee's column for a plan's metadata. It answers a longer edit with success, and
/// stores nothing.
const MAX_FEATURES_CHARS: usize = 2_000;

/// Deleted metrics and archived top-ups are left out, as UniBee refuses a list that has one.
pub(super) fn stored(detail: &PlanDetail, inventory: &Inventory) -> Contents {
    let plan = &detail.plan;
    let code = |id| inventory.metrics.iter().find(|it| it.id == id).map(|it| it.code.clone());
    // These are the limits that are enforced. Those in `plan` are only shown.
    let limits = detail.metric_plan_limits.iter();
    let prices = plan.metric_metered_charge.iter();
    let top_ups = detail.onetime_addons.iter().filter(|it| it.status == PlanStatus::Active);
    Contents {
        name: plan.plan_name.clone(),
        trial: plan.trial_duration,
        features: plan.metadata.clone(),
        limits: limits.filter_map(|it| Some((code(it.metric_id)?, it.metric_limit))).collect(),
        prices: prices.filter_map(|it| Some((code(it.metric_id)?, it.clone()))).collect(),
        top_ups: top_ups.map(|it| PlanKey::Existing(it.id)).collect(),
    }
}

/// Sets the name, the features and the limits, which every version of a plan shares.
pub(super) fn set_shared(contents: &mut Contents, plan: &Plan) -> Result<(), Refusal> {
    contents.name.clone_from(&plan.name);
    contents.limits.extend(plan.limits.clone());
    for (name, value) in &plan.features {
        if !contents.features.get(name).is_some_and(|stored| is_same(stored, value)) {
            contents.features.insert(name.clone(), value.clone());
            let chars = Value::from(contents.features.clone()).to_string().chars().count();
            ensure!(
                chars <= MAX_FEATURES_CHARS,
                "has features that take more than the {MAX_FEATURES_CHARS} characters of JSON \
                 that UniBee stores"
            );
        }
    }
    Ok(())
}

/// Keeps the free units of a price that is there, since the catalog does not name them.
pub(super) fn set_price(contents: &mut Contents, code: &str, amount: Amount) {
    let new = PlanMetricChargeParam::new(MetricId::default(), PricingKind::Standard);
    let price = contents.prices.entry(code.to_owned()).or_insert(new);
    price.charge_type = PricingKind::Standard;
    price.standard_amount = Some(amount);
}

/// Returns `None` for a graduated price.
pub(super) fn unit_price(price: &PlanMetricChargeParam) -> Option<Amount> {
    (price.charge_type == PricingKind::Standard).then(|| price.standard_amount.unwrap_or_default())
}

/// Numbers pass through floats at UniBee, so 1.0 comes back as 1, and a long fraction may be off in
/// its last digit.
fn is_same(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Number(a), Value::Number(b)) if a.is_f64() || b.is_f64() => {
            let is_close = |(a, b): (f64, f64)| (a - b).abs() <= 2.0 * f64::EPSILON * a.abs();
            a.as_f64().zip(b.as_f64()).is_some_and(is_close)
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        (Value::Object(a), Value::Object(b)) => {
            let is_in_b = |(key, a)| b.get::<String>(key).is_some_and(|b| is_same(a, b));
            a.len() == b.len() && a.iter().all(is_in_b)
        }
        _ => a == b,
    }
}

/// The differences that a subscriber would notice, a phrase for each.
pub(super) fn differences(old: &Contents, new: &Contents, currency: &Currency) -> Vec<String> {
    let old_name = Some(&old.name).filter(|name| !name.is_empty());
    let mut phrases = Vec::from_iter(difference("the name", old_name, &new.name));
    for (code, limit) in &new.limits {
        phrases.extend(difference(&format!("the limit of `{code}`"), old.limits.get(code), limit));
    }
    for (name, value) in &new.features {
        phrases.extend(difference(&format!("the feature `{name}`"), old.features.get(name), value));
    }
    let in_words = |price| match unit_price(price) {
        Some(amount) => Money::new(amount, currency.clone()).to_string(),
        None => "a graduated one".to_owned(),
    };
    for (code, price) in &new.prices {
        let old_price = old.prices.get(code).map(in_words);
        phrases.extend(difference(&format!("the price of `{code}`"), old_price, in_words(price)));
    }
    phrases
}

fn difference<T: Display + PartialEq>(what: &str, old: Option<T>, new: T) -> Option<String> {
    match old {
        Some(old) if old == new => None,
        Some(old) => Some(format!("change {what} from {old} to {new}")),
        None => Some(format!("set {what} to {new}")),
    }
}
