//! Usage that a change of plan or a cancellation leaves unbilled.

use std::time::Duration;

use unibee_api::models::{PlanMetricChargeParam, PlanMetricLimitParam, PricingKind};
use unibee_api::quote::{SideEffect, UpdateQuote};
use unibee_api::usage::Usage;
use unibee_api::{Money, PlanId, SubscriptionId};

use super::gateways::Gateways;
use super::metrics::Metrics;
use super::{EUR, cents, plans, subscriptions, users};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

const UNBILLED: &str = "subscriptions().unbilled_usage()";
pub const SIDE_EFFECTS: &str = "side_effects()";

/// Periods start on whole seconds, and one that starts with the signup is taken for the first.
const PERIOD_GAP: Duration = Duration::from_millis(1_100);

pub fn run(t: &Runner, gateways: &Gateways, metrics: &Metrics) {
    let limit = || Ok([PlanMetricLimitParam::new(metrics.exports.clone()?.id, 5)]);
    let metered = plans::activate(t, || {
        let price = PlanMetricChargeParam::new(metrics.words.clone()?.id, PricingKind::Standard);
        let plan = plans::monthly(t, "by-the-word", 500).metric_limits(limit()?);
        Ok(plan.metric_metered_charge([price.standard_amount(cents(3))]))
    });
    let flat = plans::activate(t, || Ok(plans::monthly(t, "flat", 900).metric_limits(limit()?)));
    let user = users::create(t, "writer");
    let order = || Ok(t.unibee.subscriptions().create(user?, metered?, gateways.any()?));
    let id = subscriptions::subscribe(t, user, gateways, order()).subscription;
    let user = id.clone().and(user);

    let expect_owed = |promise, amount| {
        let owed = t.call_as(UNBILLED, || Ok(t.unibee.subscriptions().unbilled_usage(id.clone()?)));
        t.expect(UNBILLED, promise, owed.map(|owed| owed == Money::new(cents(amount), EUR)));
    };
    expect_owed("nothing is unbilled at first", 0);
    let exports = metrics.exports.clone().map(|metric| metric.code);
    let words = metrics.words.clone().map(|metric| metric.code);
    for (metric, value) in [(exports, 1), (words, 300)] {
        let event = || Ok(Usage::new(user?, metric?, "first").value(value));
        let _ = t.call_as("usage().record()", || Ok(t.unibee.usage().record(event()?)));
    }
    expect_owed("recorded usage is unbilled", 900);

    let effects = upgrade(t, gateways, &id, flat);
    let is_reported = effects.map(|effects| match &effects[..] {
        [SideEffect::DropsUnbilledUsage { amount, .. }, SideEffect::ResetsUsage] => {
            amount.amount() == cents(900)
        }
        _ => false,
    });
    t.expect(SIDE_EFFECTS, "a change to a flat plan drops and resets usage", is_reported);
    let changed = is_reported.and(id.clone());
    let limits = t.call(|| Ok(t.unibee.metrics().by_subscription(changed?)));
    let is_reset = limits.map(|it| it.limit_stats.iter().all(|used| used.current_used_value == 0));
    t.expect(SIDE_EFFECTS, "the limit is reset", is_reset);
    expect_owed("usage stays unbilled on a flat plan", 900);

    t.send(|| Ok(t.unibee.subscriptions().cancel(id.clone()?)));
    expect_owed("usage stays unbilled after the end", 900);
    for plan in [metered, flat] {
        t.send(|| Ok(t.unibee.plans().archive(plan?)));
    }
}

/// Moves to a dearer plan now, and returns the side effects that the quote listed.
pub fn upgrade(
    t: &Runner,
    gateways: &Gateways,
    id: &OrSkip<SubscriptionId>,
    plan: OrSkip<PlanId>,
) -> OrSkip<Vec<SideEffect>> {
    let subscriptions = t.unibee.subscriptions();
    let update = id.clone().and_then(|id| Ok(subscriptions.update(id, plan?, 1, [])));
    if update.is_ok() {
        std::thread::sleep(PERIOD_GAP);
    }
    let quote: UpdateQuote = t.call_as(SIDE_EFFECTS, || Ok(update?.quote()))?;
    let effects = quote.side_effects().to_vec();
    gateways.pay(t, subscriptions::UPDATE, || Ok(quote.confirm()), |changed| changed.invoice_id)?;
    t.poll(
        || Ok(subscriptions.get(id.clone()?)),
        |found| (Ok(found.subscription.plan_id) == plan).then_some(()),
    )?;
    Ok(effects)
}
