//! Plans, their addons and their limits.

use serde::Serialize;
use unibee_api::chrono::TimeDelta;
use unibee_api::models::{
    AddonBindingAction, GasPayer, IntervalUnit, MetricPlanLimit, Plan, PlanKind,
    PlanMetricChargeParam, PlanMetricLimitOverride, PlanMetricLimitParam, PlanStatus,
    PlanTrialStage, PricingKind, PublishStatus, TrialDemand,
};
use unibee_api::resources::plans::CreateCall;
use unibee_api::{Currency, ErrorKind, PlanId};

use super::metrics::Metrics;
use super::{EUR, METADATA, SOME_URL, UNUSED_ID, cents};
use crate::conform::record_checks::Watch;
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

/// How many exports a plan allows for each of its seats.
pub const EXPORTS_PER_SEAT: u64 = 1;

/// Active plans in the default product.
pub struct Plans {
    pub basic: OrSkip<PlanId>,
    pub pro: OrSkip<PlanId>,
    pub recurring_addon: OrSkip<PlanId>,
    pub onetime_addon: OrSkip<PlanId>,
}

/// A plan with the limits that are enforced. Its own `metricLimits` are only for display.
#[derive(Serialize)]
struct LimitedPlan {
    #[serde(flatten)]
    plan: Plan,
    limits: Vec<PlanMetricLimitParam>,
}

pub fn run(t: &Runner, metrics: &Metrics) -> Plans {
    let recurring_addon =
        activate(t, || Ok(monthly(t, "support", 300).kind(PlanKind::RecurringAddon)));
    let onetime_addon = activate(t, || {
        let setup = t.unibee.plans().create(t.name("setup"), cents(4900), EUR);
        Ok(setup.kind(PlanKind::OneTime))
    });
    let main_plan = |name, price| {
        activate(t, || {
            Ok(monthly(t, name, price)
                .addon_ids([recurring_addon?])
                .onetime_addon_ids([onetime_addon?])
                .metric_limits([export_limit(metrics)?])
                .metric_metered_charge([word_price(metrics)?]))
        })
    };
    let plans = Plans {
        basic: main_plan("basic", 2000),
        pro: main_plan("pro", 6000),
        recurring_addon,
        onetime_addon,
    };
    create_with_setters(t, &plans, metrics);
    edit_draft(t, &plans, metrics);
    copy_and_limit(t, &plans, metrics);
    change_active_plan(t, &plans, metrics);
    t.send(|| Ok(t.unibee.plans().list().plan_ids([plans.basic?])));
    plans
}

pub fn end(t: &Runner, plans: &Plans) {
    for id in [plans.basic, plans.pro, plans.recurring_addon, plans.onetime_addon] {
        t.send(|| Ok(t.unibee.plans().archive(id?)));
    }
}

pub fn monthly(t: &Runner, name: &str, price: i64) -> CreateCall {
    t.unibee
        .plans()
        .create(t.name(name), cents(price), EUR)
        .external_plan_id(t.name(name))
        .interval_unit(IntervalUnit::Month)
        .interval_count(1)
}

pub fn activate(t: &Runner, create: impl FnOnce() -> OrSkip<CreateCall>) -> OrSkip<PlanId> {
    let id = t.call(create).map(|plan| plan.id);
    t.call(|| Ok(t.unibee.plans().activate(id?))).and(id)
}

fn export_limit(metrics: &Metrics) -> OrSkip<PlanMetricLimitParam> {
    Ok(PlanMetricLimitParam::new(metrics.exports.clone()?.id, EXPORTS_PER_SEAT))
}

fn word_price(metrics: &Metrics) -> OrSkip<PlanMetricChargeParam> {
    let price = PlanMetricChargeParam::new(metrics.words.clone()?.id, PricingKind::Standard);
    Ok(price.standard_amount(cents(1)))
}

pub fn watch<'a>(t: &'a Runner, id: OrSkip<PlanId>) -> Watch<'a> {
    let limit = |row: &MetricPlanLimit| PlanMetricLimitParam::new(row.metric_id, row.metric_limit);
    t.watch(
        move || Ok(t.unibee.plans().get(id?)),
        move |detail| LimitedPlan {
            limits: detail.metric_plan_limits.iter().map(limit).collect(),
            plan: detail.plan,
        },
    )
    .renamed(&[
        ("addonIds", "bindingAddonIds"),
        ("onetimeAddonIds", "bindingOnetimeAddonIds"),
        ("metricLimits", "limits"),
    ])
    .derived(&["metricLimits"])
}

fn create_with_setters(t: &Runner, known: &Plans, metrics: &Metrics) {
    let created = t.call(|| {
        Ok(monthly(t, "detailed", 100)
            .addon_ids([known.recurring_addon?])
            .description("A plan")
            .home_url(SOME_URL)
            .image_url(SOME_URL)
            .internal_name("Internal")
            .metadata(METADATA)
            .metric_limits([export_limit(metrics)?])
            .metric_metered_charge([word_price(metrics)?])
            .onetime_addon_ids([known.onetime_addon?])
            .trial_amount(cents(50))
            .trial_demand(TrialDemand::PaymentMethod)
            .trial_duration(TimeDelta::days(7)))
    });
    let id = created.map(|plan| plan.id);
    watch(t, id).shows_all_of::<CreateCall>();
    t.send(|| Ok(t.unibee.plans().delete(id?)));
}

fn edit_draft(t: &Runner, known: &Plans, metrics: &Metrics) {
    let plans = t.unibee.plans();
    let id = t.call(|| Ok(monthly(t, "draft", 100))).map(|plan| plan.id);
    let draft = watch(t, id);
    let update = || Ok(plans.update(id?));
    draft.refuses(ErrorKind::Duplicate, || Ok(monthly(t, "draft", 200)));
    let unknown_limit = PlanMetricLimitParam::new(UNUSED_ID, 1);
    let described = || Ok(update()?.description("Refused"));
    draft.refuses(ErrorKind::NotFound, || Ok(described()?.metric_limits([unknown_limit])));
    draft.refuses(ErrorKind::NotFound, || Ok(described()?.product_id(UNUSED_ID)));
    draft.edit(update, |call| {
        let seats = PlanMetricChargeParam::new(metrics.seats.clone()?.id, PricingKind::Standard);
        Ok(call
            .addon_ids([known.recurring_addon?])
            .onetime_addon_ids([known.onetime_addon?])
            .metric_limits([export_limit(metrics)?])
            .metric_metered_charge([word_price(metrics)?])
            .metric_recurring_charge([seats.standard_amount(cents(500))]))
    });
    draft.edit(update, |call| Ok(call.gas_payer(GasPayer::User)));

    draft.edit(update, |call| {
        Ok(call
            .description("A plan")
            .external_plan_id(t.name("renamed"))
            .home_url(SOME_URL)
            .image_url(SOME_URL)
            .internal_name("Internal")
            .metadata(METADATA)
            .plan_name(t.name("renamed"))
            .trial_amount(cents(50))
            .trial_demand(TrialDemand::PaymentMethod)
            .trial_duration(TimeDelta::days(7)))
    });
    t.send(|| Ok(plans.delete(id?)));
    edit_terms(t, known);
}

/// A plan with addons must keep their currency and interval, so this one has none.
fn edit_terms(t: &Runner, known: &Plans) {
    let plans = t.unibee.plans();
    let product = t.call(|| Ok(t.unibee.products().create(t.name("suite")))).map(|it| it.id);
    let id = t.call(|| Ok(monthly(t, "terms", 100))).map(|plan| plan.id);
    let draft = watch(t, id);
    let update = || Ok(plans.update(id?));
    draft.edit(update, |call| {
        Ok(call
            .amount(cents(700))
            .currency(Currency::USD)
            .interval_count(2)
            .interval_unit(IntervalUnit::Week)
            .product_id(product?))
    });
    if t.is_cloud() {
        draft.edit(update, |call| {
            let stage = PlanTrialStage::new(cents(100)).trial_duration(TimeDelta::days(7));
            Ok(call.compare_at_amount(cents(900)).disable_auto_charge(true).multi_trials([stage]))
        });
    }
    draft.refuses(ErrorKind::NotFound, || {
        Ok(plans.addons_binding(
            UNUSED_ID,
            AddonBindingAction::Add,
            [known.recurring_addon?],
            [known.onetime_addon?],
        ))
    });
    t.send(|| Ok(plans.delete(id?)));
    t.send(|| Ok(t.unibee.products().delete(product?)));
}

fn copy_and_limit(t: &Runner, known: &Plans, known_metrics: &Metrics) {
    let plans = t.unibee.plans();
    let metrics = t.unibee.metrics();
    let copy = t.call(|| Ok(plans.copy(known.basic?))).map(|plan| plan.id);
    if let (Ok(_), Ok(limit)) = (copy, export_limit(known_metrics)) {
        let _ = watch(t, copy).until("/merchant/plan/copy", "limits", [limit]);
    }
    t.send(|| Ok(plans.delete(copy?)));

    let id = t.call(|| Ok(monthly(t, "limited", 100))).map(|plan| plan.id);
    let plan = watch(t, id);
    let exports = known_metrics.exports.clone().map(|it| it.id);
    let limit = t.call(|| Ok(metrics.create_plan_limit(id?, exports?, 5))).map(|limit| limit.id);
    plan.refuses(ErrorKind::Duplicate, || {
        Ok(metrics.create_plan_limit(limit.and(id)?, exports?, 6))
    });
    let raised = exports.map(|exports| PlanMetricLimitParam::new(exports, 7));
    plan.sets("limits", [raised.ok()], || Ok(metrics.update_plan_limit(limit?, 7)));
    t.send(|| Ok(metrics.delete_plan_limit(limit?)));
    t.send(|| Ok(plans.delete(id?)));
}

fn change_active_plan(t: &Runner, known: &Plans, metrics: &Metrics) {
    let plans = t.unibee.plans();
    let id = activate(t, || Ok(monthly(t, "seasonal", 900)));
    let plan = watch(t, id);
    plan.refuses(ErrorKind::Rejected, || Ok(plans.update(id?).amount(cents(1000))));
    t.send(|| {
        let recurring = [known.recurring_addon?];
        let onetime = [known.onetime_addon?];
        Ok(plans.addons_binding(id?, AddonBindingAction::Add, recurring, onetime))
    });
    plan.sets("publishStatus", PublishStatus::Published, || Ok(plans.publish(id?)));
    plan.sets("publishStatus", PublishStatus::Unpublished, || Ok(plans.unpublish(id?)));
    t.send(|| Ok(plans.price_change_preview(id?, cents(1000))));
    plan.sets("amount", 1000, || Ok(plans.price_change_confirm(id?, cents(1000), cents(900))));
    t.send(|| {
        let limit = PlanMetricLimitOverride::new(9).metric_id(metrics.exports.clone()?.id);
        Ok(plans.metric_limit_override(id?, [limit]))
    });
    plan.sets("status", PlanStatus::HardArchived, || Ok(plans.archive(id?).hard_archive(true)));
}
