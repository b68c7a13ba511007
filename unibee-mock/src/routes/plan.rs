//! `/merchant/plan`.

use serde::Deserialize;

use super::listing::{Listing, contains_text, equals_text, matches_any, matches_number};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::plan::addons::Binding;
use crate::billing::plan::edit::PlanFields;
use crate::billing::plan::{Plan, Visibility};
use crate::billing::{ApiError, Billing, Id, OrReject, Result, ensure, money};
use crate::views::catalog::PlanDetail;

pub const ROUTES: Routes = &[
    ("plan/new", |billing, mut input| {
        let id = billing.create_plan(input.field("type")?, fields(input)?)?;
        reply("plan", &billing.plans[&id])
    }),
    ("plan/edit", |billing, mut input| {
        let id = input.field("planId")?;
        billing.edit_plan(id, fields(input)?)?;
        reply("plan", &billing.plans[&id])
    }),
    ("plan/copy", |billing, input| {
        let id = billing.copy_plan(requested_plan_id(billing, input)?)?;
        reply("plan", &billing.plans[&id])
    }),
    ("plan/addons_binding", |billing, input| {
        let binding: Binding = input.finish()?;
        billing.bind_addons(&binding)?;
        reply("plan", &billing.plans[&binding.plan_id])
    }),
    ("plan/detail", |billing, input| {
        let plan =
            billing.plans.get(&requested_plan_id(billing, input)?).or_reject("plan not found")?;
        reply("plan", PlanDetail::new(billing, plan))
    }),
    ("plan/archive", |billing, mut input| {
        let hard = input.field("hardArchive")?;
        empty_reply(billing.archive_plan(requested_plan_id(billing, input)?, hard))
    }),
    ("plan/activate", |billing, input| {
        empty_reply(billing.activate_plan(requested_plan_id(billing, input)?))
    }),
    ("plan/publish", |billing, input| {
        empty_reply(
            billing.set_plan_visibility(requested_plan_id(billing, input)?, Visibility::Published),
        )
    }),
    ("plan/unpublished", |billing, input| {
        empty_reply(
            billing
                .set_plan_visibility(requested_plan_id(billing, input)?, Visibility::Unpublished),
        )
    }),
    ("plan/delete", |billing, input| {
        empty_reply(billing.delete_plan(requested_plan_id(billing, input)?))
    }),
    ("plan/list", list),
];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Filter {
    plan_ids: Vec<Id>,
    product_ids: Vec<Id>,
    #[serde(rename = "type")]
    kinds: Vec<i64>,
    status: Vec<i64>,
    publish_status: i64,
    currency: String,
    search_key: String,
}

/// A plan's price in another currency. The real server checks it, and then drops it: only the
/// merchant's own exchange rates, which are not modelled, give a plan other currencies.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct OtherCurrency {
    currency: String,
    auto_exchange: bool,
}

impl OtherCurrency {
    fn check(&self) -> Result<()> {
        if self.auto_exchange {
            return Err(ApiError::not_modelled("a live exchange rate"));
        }
        ensure!(money::is_accepted(&self.currency), "Invalid Currency:{}", self.currency);
        Ok(())
    }
}

fn requested_plan_id(billing: &Billing, input: Input) -> Result<Id> {
    billing.plan_id(&input.finish()?)
}

fn fields(mut input: Input) -> Result<PlanFields> {
    input.ignore(&["productName", "productDescription"]);
    for price in input.field::<Vec<OtherCurrency>>("multiCurrencies")? {
        price.check()?;
    }
    input.finish()
}

impl Filter {
    /// Without `productIds`, only the built-in product's plans are listed.
    fn matches(&self, plan: &Plan) -> bool {
        let products = if self.product_ids.is_empty() { &[0][..] } else { &self.product_ids };
        !plan.deleted
            && matches_any(products, plan.product_id)
            && matches_any(&self.plan_ids, plan.id)
            && matches_any(&self.kinds, plan.kind as i64)
            && matches_any(&self.status, plan.status as i64)
            && matches_number(self.publish_status, plan.publish_status as i64)
            && equals_text(&self.currency, &plan.currency)
            && contains_text(&self.search_key, &[&plan.plan_name, &plan.description])
    }
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let filter: Filter = input.take()?;
    let listing = input.finish::<Listing>()?.with_default_count(100);
    let mut plans: Vec<_> = billing.plans.values().filter(|plan| filter.matches(plan)).collect();
    // Each stable sort breaks the ties of the one after it.
    plans.sort_by_key(|plan| plan.status as u8);
    let mut plans = if listing.sorts_by("plan_name") {
        listing.sorted(plans, |plan| plan.plan_name.to_lowercase())?
    } else {
        listing.by_time(plans.into_iter(), |plan| plan.create_time)?
    };
    plans.sort_by_key(|plan| plan.archive_level());
    listing.page(plans).reply_or_null("plans", |plan| PlanDetail::new(billing, plan))
}
