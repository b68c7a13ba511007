//! `/merchant/discount`.

use serde::Deserialize;

use super::listing::{Listing, contains_text, equals_text, matches_any};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::discount::Discount;
use crate::billing::discount::redemption::OfferContext;
use crate::billing::plan::PlanKind;
use crate::billing::{Billing, Id, OrReject, Result, ensure};
use crate::views::catalog::{DiscountDetail, RedemptionDetail};

pub const ROUTES: Routes = &[
    ("discount/new", |billing, mut input| {
        let code: String = input.field("code")?;
        let id = billing.create_discount(&code, input.take()?, input.finish()?)?;
        reply("discount", &billing.discounts[&id])
    }),
    ("discount/edit", |billing, mut input| {
        let id = input.field("id")?;
        billing.edit_discount(id, input.take()?, input.finish()?)?;
        reply("discount", &billing.discounts[&id])
    }),
    ("discount/detail", |billing, input| {
        let discount =
            billing.discounts.get(&input.last::<Id>("id")?).or_reject("code not found")?;
        reply("discount", DiscountDetail::new(billing, discount))
    }),
    ("discount/activate", |billing, input| {
        empty_reply(billing.activate_discount(input.last("id")?))
    }),
    ("discount/deactivate", |billing, input| {
        empty_reply(billing.deactivate_discount(input.last("id")?))
    }),
    ("discount/delete", |billing, input| empty_reply(billing.delete_discount(input.last("id")?))),
    ("discount/quantity_increment", |billing, input| {
        adjust(billing, input, Billing::increase_discount_quantity)
    }),
    ("discount/decrease_quantity", |billing, input| {
        adjust(billing, input, Billing::decrease_discount_quantity)
    }),
    ("discount/plan_apply_preview", preview),
    ("discount/list", list),
    ("discount/user_discount_list", uses),
];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Filter {
    discount_type: Vec<i64>,
    billing_type: Vec<i64>,
    status: Vec<i64>,
    code: String,
    search_key: String,
    currency: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct UseFilter {
    id: Id,
    user_ids: Vec<Id>,
    plan_ids: Vec<Id>,
    email: String,
}

/// An absent flag counts as true.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Preview {
    code: String,
    currency: String,
    email: String,
    is_upgrade: Option<bool>,
    is_change_to_long_plan: Option<bool>,
    is_change_to_same_interval_plan: Option<bool>,
}

fn adjust(
    billing: &mut Billing,
    mut input: Input,
    change: fn(&mut Billing, Id, i64) -> Result<()>,
) -> Result<Reply> {
    let id = input.field("id")?;
    change(billing, id, input.last("amount")?)?;
    reply("discountCode", &billing.discounts[&id])
}

/// The amount is given even for a code that does not apply.
fn preview(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let plan = input.take()?;
    let request: Preview = input.finish()?;
    let plan_id = billing.plan_id(&plan).ok().or_reject("Invalid planId")?;
    let plan = billing.plans.get(&plan_id).or_reject("Plan Not Found")?;
    ensure!(plan.kind == PlanKind::Main, "Not Main Plan");
    plan.check_currency(&request.currency)?;
    let upgrade_and = |flag: Option<bool>| request.is_upgrade != Some(false) && flag != Some(false);
    let context = OfferContext {
        same_interval_upgrade: upgrade_and(request.is_change_to_same_interval_plan),
        longer_interval_upgrade: upgrade_and(request.is_change_to_long_plan),
        ..OfferContext::purchase(
            billing.user_by_email(&request.email).map(|user| user.id),
            plan,
            billing.now,
        )
    };
    let rejection = billing.offer(&request.code, &context).rejection;
    let discount =
        billing.discount_by_code(&request.code).filter(|discount| discount.deleted_at == 0);
    Ok(reply("valid", rejection.is_empty())?
        .with("failureReason", rejection)
        .with("discountCode", discount)
        .with(
            "discountAmount",
            discount.map_or(0, |discount| discount.reduction(&plan.currency).on(plan.amount)),
        ))
}

impl Filter {
    fn matches(&self, discount: &Discount) -> bool {
        let named = match self.search_key.as_str() {
            "" => contains_text(&self.code, &[&discount.code]),
            key => contains_text(key, &[&discount.code, &discount.name]),
        };
        named
            && !discount.inline
            && matches_any(&self.discount_type, discount.value.discount_type)
            && matches_any(&self.billing_type, discount.value.billing_type)
            && matches_any(&self.status, discount.listed_status() as i64)
            && equals_text(&self.currency, &discount.value.currency)
    }
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let filter: Filter = input.take()?;
    let listing: Listing = input.finish()?;
    let discounts = billing.discounts.values().filter(|discount| filter.matches(discount));
    let mut discounts = listing.by_time(discounts, |discount| discount.create_time)?;
    discounts.sort_by_key(|discount| discount.deleted_at);
    listing.page(discounts).reply("discounts", |discount| DiscountDetail::new(billing, discount))
}

fn uses(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let filter: UseFilter = input.take()?;
    let listing: Listing = input.finish()?;
    let uses =
        billing.discounts.get(&filter.id).into_iter().flat_map(|discount| billing.uses(discount));
    let uses = uses.filter(|used| {
        matches_any(&filter.user_ids, used.user_id)
            && matches_any(&filter.plan_ids, used.plan_id)
            && contains_text(&filter.email, &[&billing.users[&used.user_id].email])
    });
    listing
        .newest(uses, |used| used.create_time)?
        .reply("userDiscounts", |used| RedemptionDetail::new(billing, used))
}
