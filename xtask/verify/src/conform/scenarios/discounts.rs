//! Discount codes.

use unibee_api::models::{
    Discount, DiscountBillingKind::Recurring, DiscountKind, DiscountStatus, PlanApplyKind,
    PlanGroup, UserScope,
};
use unibee_api::resources::discounts::CreateCall;
use unibee_api::{BasisPoints, DiscountId, ErrorKind};

use super::plans::Plans;
use super::{EUR, METADATA, UNUSED_ID, cents, in_days};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

/// Returns an active code that recurs.
pub fn run(t: &Runner, plans: &Plans) -> OrSkip<Discount> {
    let discounts = t.unibee.discounts();
    let draft =
        t.call(|| Ok(ten_percent_off(t, "draft").cycle_limit(2).quantity(5))).map(|draft| draft.id);
    edit(t, draft, plans);
    run_through_states(t, draft);

    let discount = t.call(|| Ok(ten_percent_off(t, "tenth")));
    let discount = t.call(|| Ok(discounts.activate(discount.clone()?.id))).and(discount);
    t.send(|| Ok(discounts.plan_apply_preview(discount.clone()?.code, plans.basic?)));
    t.send(|| Ok(discounts.list().code(discount.clone()?.code)));
    t.refused(ErrorKind::NotFound, || Ok(discounts.activate(UNUSED_ID)));
    discount
}

pub fn end(t: &Runner, discount: &OrSkip<Discount>) {
    let discounts = t.unibee.discounts();
    t.send(|| Ok(discounts.user_discount_list(discount.clone()?.id)));
    t.send(|| Ok(discounts.delete(discount.clone()?.id)));
}

fn ten_percent_off(t: &Runner, name: &str) -> CreateCall {
    let kind = DiscountKind::Percentage;
    let start = in_days(-1);
    let end = in_days(30);
    t.unibee
        .discounts()
        .create(t.name(name), name, Recurring, kind, start, end)
        .discount_percentage(BasisPoints::from_percent(10))
}

fn edit(t: &Runner, id: OrSkip<DiscountId>, plans: &Plans) {
    let discounts = t.unibee.discounts();
    let start = in_days(-2);
    let end = in_days(60);
    let update = |kind| Ok(discounts.update(id?, "Renamed", Recurring, kind, start, end));
    let draft = t
        .watch(|| Ok(discounts.get(id?)), |discount| discount)
        .renamed(&[("upgradeLongPlanOnly", "upgradeLongerOnly")])
        .derived(&["liveQuantity", "plans"]);
    draft.shows_all_of::<CreateCall>();
    draft.refuses(ErrorKind::Duplicate, || Ok(ten_percent_off(t, "draft")));
    draft.edit(
        || update(DiscountKind::Percentage),
        |call| {
            Ok(call
                .advance(true)
                .cycle_limit(3)
                .discount_percentage(BasisPoints::from_percent(20))
                .metadata(METADATA)
                .plan_apply_type(PlanApplyKind::Listed)
                .plan_ids([plans.basic?])
                .quantity(10)
                .upgrade_only(true)
                .user_limit(2)
                .user_scope(UserScope::Renewals))
        },
    );
    draft.edit(
        || update(DiscountKind::FixedAmount),
        |call| {
            Ok(call
                .currency(EUR)
                .discount_amount(cents(500))
                .discount_percentage(BasisPoints::ZERO)
                .upgrade_longer_only(true)
                .upgrade_only(false))
        },
    );
    draft.edit(
        || update(DiscountKind::FixedAmount),
        |call| {
            Ok(call
                .plan_apply_type(PlanApplyKind::Group)
                .plan_apply_group(PlanGroup::new().currencies([EUR])))
        },
    );
}

fn run_through_states(t: &Runner, id: OrSkip<DiscountId>) {
    let discounts = t.unibee.discounts();
    let discount = t.watch(|| Ok(discounts.get(id?)), |discount| discount);
    discount.sets("status", DiscountStatus::Active, || Ok(discounts.activate(id?)));
    t.send(|| Ok(discounts.quantity_increment(id?, 5)));
    t.send(|| Ok(discounts.quantity_decrement(id?, 2)));
    discount.sets("status", DiscountStatus::Deactivated, || Ok(discounts.deactivate(id?)));
    t.send(|| Ok(discounts.delete(id?)));
}
