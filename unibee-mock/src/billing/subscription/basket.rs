//! What a subscription is for: a plan, a quantity and addons.

use serde::{Deserialize, Serialize, Serializer};

use crate::billing::bill::{Bill, Line, Tax};
use crate::billing::calendar::{self, Time};
use crate::billing::discount::redemption::Offer;
use crate::billing::invoice::Invoice;
use crate::billing::money::Rounding;
use crate::billing::plan::{Plan, PlanKind, PlanStatus};
use crate::billing::proration::Item;
use crate::billing::usage::price::UsageCharges;
use crate::billing::{Billing, Id, OrReject, Result, ensure};

#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Basket {
    #[serde(alias = "newPlanId")]
    pub plan_id: Id,
    pub quantity: i64,
    #[serde(
        rename(deserialize = "addonParams", serialize = "addonData"),
        serialize_with = "as_json_text"
    )]
    pub addons: Vec<AddonParam>,
}

#[derive(Clone, Copy, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct AddonParam {
    pub quantity: i64,
    pub addon_plan_id: Id,
}

/// What the plan's own line is to be called on the invoice.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Label {
    name: String,
    description: String,
}

/// The inputs to the invoice for one whole period.
pub struct PeriodTerms<'a> {
    pub basket: &'a Basket,
    pub start: Time,
    pub anchor: Time,
    pub offer: &'a Offer,
    pub tax_rate: i64,
    pub usage: Option<UsageCharges>,
}

/// Replies hold addons as JSON inside a string, which is `null` for none.
pub fn as_json_text<S: Serializer>(
    addons: &[AddonParam],
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    let text = serde_json::to_string(&Some(addons).filter(|addons| !addons.is_empty()));
    serializer.serialize_str(&text.map_err(serde::ser::Error::custom)?)
}

impl Label {
    pub fn apply(&self, invoice: &mut Invoice) {
        if let Some(line) = invoice.bill.lines.first_mut().filter(|_| !self.name.is_empty()) {
            line.name.clone_from(&self.name);
            if !self.description.is_empty() {
                line.description.clone_from(&self.description);
            }
        }
    }
}

impl Billing {
    /// The plan first, then the addons.
    pub fn items(&self, basket: &Basket) -> Vec<Item<'_>> {
        let addons = basket.addons.iter().map(|addon| (addon.addon_plan_id, addon.quantity));
        let all = [(basket.plan_id, basket.quantity)].into_iter().chain(addons);
        all.map(|(id, quantity)| (&self.plans[&id], quantity)).collect()
    }

    /// `inactive` is the end of the error message for an inactive addon, which differs by route.
    pub(super) fn check_addons(
        &self,
        plan: &Plan,
        addons: &[AddonParam],
        inactive: &str,
    ) -> Result<()> {
        for &AddonParam { addon_plan_id: id, quantity } in addons {
            let addon = self.plans.get(&id).or_reject(format!("AddonPlanId not found:{id}"))?;
            ensure!(addon.kind == PlanKind::Addon, "Id:{id} not Addon Type");
            ensure!(!addon.deleted && addon.archive_level() == 0, "Addon Id:{id} is Deleted");
            ensure!(quantity > 0, "Id:{id} quantity invalid");
            ensure!(addon.status == PlanStatus::Active, "Addon Id:{id} {inactive}");
            ensure!(
                addon.interval == plan.interval,
                "update addon must have same recurring interval to plan"
            );
            addon.check_currency(&plan.currency)?;
        }
        Ok(())
    }

    pub(super) fn period_lines(
        &self,
        basket: &Basket,
        start: Time,
        end: Time,
    ) -> Result<Vec<Line>> {
        let dates = format!("({}-{})", calendar::date(start), calendar::date(end));
        let line = |(plan, quantity): Item| {
            Line::of_plan(
                plan,
                format!("{quantity} * {} {dates}", plan.plan_name),
                plan.amount,
                quantity,
            )
        };
        self.items(basket).into_iter().map(line).collect()
    }

    pub(super) fn period_invoice(&self, name: &str, terms: PeriodTerms) -> Result<Invoice> {
        let plan = &self.plans[&terms.basket.plan_id];
        let end = plan.interval.end(terms.start, terms.anchor);
        let mut lines = self.period_lines(terms.basket, terms.start, end)?;
        lines.extend(terms.usage.iter().flat_map(UsageCharges::lines));
        let bill = Bill::new(
            &plan.currency,
            lines,
            terms.offer.credit.as_ref(),
            terms.offer.reduction,
            Tax(terms.tax_rate, Rounding::Nearest),
        )?;
        Ok(Invoice {
            discount_code: terms.offer.code.clone(),
            usage: terms.usage,
            period_start: terms.start,
            period_end: end,
            billing_cycle_anchor: terms.anchor,
            finish_time: terms.start,
            ..Invoice::named(name, &plan.plan_name, bill)
        })
    }
}
