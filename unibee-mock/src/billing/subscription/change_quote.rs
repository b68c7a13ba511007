//! Pricing a change of plan, quantity or addons.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use serde::Deserialize;

use super::basket::{Basket, PeriodTerms};
use super::{Subscription, SubscriptionStatus, tax_rate};
use crate::billing::bill::{Bill, Reduction, Tax};
use crate::billing::calendar::Time;
use crate::billing::credit::config::CreditConfig;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::discount::redemption::{Offer, OfferContext};
use crate::billing::invoice::{Invoice, InvoiceStatus};
use crate::billing::money::{self, Rounding};
use crate::billing::plan::{Plan, PlanKind, PlanStatus};
use crate::billing::proration::Remainder;
use crate::billing::{ApiError, Billing, Id, Metadata, OrReject, Result, ensure};

const INVOICE_NAME: &str = "SubscriptionUpdate";

/// When a change is to happen.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Timing {
    /// 0 for the default (upgrades now, downgrades by the merchant's setting), 1 for now, and 2 for
    /// the period's end.
    effect_immediate: i64,
    proration_date: Time,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Unchanged,
    Upgrade,
    Downgrade,
}

pub struct ChangeQuote {
    pub basket: Basket,
    pub direction: Direction,
    pub immediate: bool,
    /// What is due now.
    pub invoice: Invoice,
    pub prorated: bool,
    pub next_invoice: Invoice,
    pub offer: Offer,
}

impl Timing {
    /// The default timing, prorated at the time of an earlier preview if there was one.
    pub fn priced_at(proration_date: Option<Time>) -> Self {
        Timing { proration_date: proration_date.unwrap_or(0), ..Timing::default() }
    }
}

impl Billing {
    pub fn quote_change(
        &self,
        id: &str,
        mut basket: Basket,
        timing: &Timing,
        code: &str,
        credit: CreditChoice,
        tax: Option<i64>,
    ) -> Result<ChangeQuote> {
        let subscription = self.subscription(id)?;
        let user = &self.users[&subscription.user_id];
        basket.quantity = basket.quantity.max(1);
        let old_plan = &self.plans[&subscription.basket.plan_id];
        let plan = self.target_plan(subscription, &basket)?;
        let direction = direction((old_plan, &subscription.basket), (plan, &basket));
        let upgrade = direction == Direction::Upgrade;
        let downgrades_now = self.settings.downgrade_effect_immediately;
        ensure!(timing.effect_immediate <= 2, "EffectImmediate should be 1 or 2");
        let immediate = subscription.status != SubscriptionStatus::Active
            || if timing.effect_immediate > 0 {
                timing.effect_immediate == 1
            } else {
                upgrade || downgrades_now
            };
        let now = subscription.clock(self.now);
        let context = OfferContext {
            same_interval_upgrade: upgrade && plan.interval == old_plan.interval,
            longer_interval_upgrade: plan.interval.nominal_days()
                > old_plan.interval.nominal_days(),
            ..OfferContext::purchase(Some(user.id), plan, now)
        };
        let offer = self.offer_with_credit(code, credit, &context);

        let at = match timing.proration_date {
            _ if !immediate => subscription.paid_until(),
            0 => now,
            stated => stated,
        };
        let tax_rate = tax_rate(tax, self.tax_rate_of(user))?;
        let terms = PeriodTerms {
            basket: &basket,
            start: at,
            anchor: at,
            offer: &offer,
            tax_rate,
            usage: None,
        };
        let prorates =
            subscription.status == SubscriptionStatus::Active && self.settings.upgrade_proration;
        let nothing_due = !immediate
            || (prorates
                && (direction == Direction::Unchanged || at < subscription.current_period_start));
        let prorated = !nothing_due && prorates && at <= subscription.period_end;
        let mut invoice = if nothing_due {
            empty_invoice(subscription, plan, &terms)
        } else if prorated {
            self.prorated_invoice(subscription, &terms)?
        } else {
            self.period_invoice(INVOICE_NAME, terms)?
        };
        invoice.address_to(user);
        invoice.metadata = Metadata::from_iter([
            ("SubscriptionUpdate".to_owned(), true.into()),
            ("IsUpgrade".to_owned(), upgrade.into()),
            ("PreviousSubscriptionStatus".to_owned(), (subscription.status as u8).into()),
        ]);

        let next_offer = if direction == Direction::Unchanged {
            offer.clone()
        } else {
            self.offer_after_change(subscription, &offer, &invoice.bill)
        };
        let next_terms = PeriodTerms {
            basket: &basket,
            start: invoice.period_end.max(subscription.trial_end),
            anchor: invoice.proration_date,
            offer: &next_offer,
            tax_rate,
            usage: None,
        };
        let mut next_invoice = self.period_invoice("SubscriptionCycle", next_terms)?;
        next_invoice.address_to(user);
        next_invoice.metadata.clone_from(&invoice.metadata);
        // A downgrade that costs nothing follows the merchant's setting, whatever was asked.
        let immediate =
            if !upgrade && invoice.bill.total_amount == 0 { downgrades_now } else { immediate };
        Ok(ChangeQuote { basket, direction, immediate, invoice, prorated, next_invoice, offer })
    }

    /// What a preview takes off the period after a change: the change's own code if it recurs,
    /// and the credit that the change's bill leaves over.
    fn offer_after_change(&self, subscription: &Subscription, offer: &Offer, bill: &Bill) -> Offer {
        let discount = self.discount_by_code(&offer.code);
        let carries_on =
            offer.recurring && discount.is_some_and(|found| found.value.cycle_limit != 1);
        let left_over = bill.promo_credit_account.as_ref().zip(bill.promo_credit_payout);
        let choice = CreditChoice {
            apply: Some(self.credits.promo_setting(&bill.currency, CreditConfig::pays_renewals)),
            limit: left_over
                .map(|(balance, payout)| balance.account.amount - payout.credit_amount.max(0)),
        };
        let carried = if carries_on { offer.clone() } else { Offer::default() };
        Offer {
            credit: self.credits.spendable(subscription.user_id, &bill.currency, choice),
            ..carried
        }
    }

    fn target_plan(&self, subscription: &Subscription, basket: &Basket) -> Result<&Plan> {
        let plan = self.plans.get(&basket.plan_id).or_reject("invalid planId")?;
        ensure!(plan.status == PlanStatus::Active, "Plan Id:{} Not Active", plan.id);
        ensure!(plan.kind != PlanKind::Addon, "Plan Id:{} Is Addon Type", plan.id);
        self.users[&subscription.user_id].check_not_suspended()?;
        self.check_addons(plan, &basket.addons, "Not Active status")?;
        ensure!(
            plan.product_id == subscription.product_id,
            "New plan product not equal to sub's product"
        );
        plan.check_currency(&subscription.currency)?;
        if plan.kind == PlanKind::OneTime {
            return Err(ApiError::not_modelled("a change to a one-time plan"));
        }
        Ok(plan)
    }

    fn prorated_invoice(
        &self,
        subscription: &Subscription,
        terms: &PeriodTerms,
    ) -> Result<Invoice> {
        let old = self.items(&subscription.basket);
        let new = self.items(terms.basket);
        let old_plan = old[0].0;
        let plan = new[0].0;
        let at = terms.start;
        let remainder =
            Remainder::new(at, subscription.period(), self.last_paid_reduction(subscription));
        let (lines, period_end, billing_cycle_anchor) = if old_plan.interval == plan.interval {
            (remainder.same_interval(&old, &new)?, subscription.period_end, 0)
        } else {
            let end = plan.interval.end(at, at);
            (remainder.new_interval(&old, self.period_lines(terms.basket, at, end)?)?, end, at)
        };
        let in_credit = money::sum(lines.iter().map(|line| line.amount_excluding_tax))? < 0;
        let reduction = if in_credit { Reduction::Everything } else { terms.offer.reduction };
        let bill = Bill::new(
            &plan.currency,
            lines,
            terms.offer.credit.as_ref(),
            reduction,
            Tax(terms.tax_rate, Rounding::Nearest),
        )?;
        Ok(Invoice {
            discount_code: terms.offer.code.clone(),
            period_start: at,
            period_end,
            billing_cycle_anchor,
            proration_date: at,
            proration_scale: remainder.scale,
            ..Invoice::named(INVOICE_NAME, &plan.plan_name, bill)
        })
    }

    fn last_paid_reduction(&self, subscription: &Subscription) -> Reduction {
        let is_paid = |invoice: &&Invoice| invoice.status == InvoiceStatus::Paid;
        let own = self
            .invoices
            .values()
            .filter(|invoice| invoice.subscription_id == subscription.subscription_id);
        let paid = self
            .invoices
            .get(&subscription.latest_invoice_id)
            .filter(is_paid)
            .or_else(|| own.rev().find(is_paid));
        let discount = paid.and_then(|invoice| self.discount_by_code(&invoice.discount_code));
        discount.map_or(Reduction::None, |discount| discount.reduction(&subscription.currency))
    }
}

fn empty_invoice(subscription: &Subscription, plan: &Plan, terms: &PeriodTerms) -> Invoice {
    let bill = Bill::from_totals(&plan.currency, Vec::new(), 0, 0, (terms.tax_rate, 0));
    Invoice {
        discount_code: terms.offer.code.clone(),
        period_start: subscription.current_period_start,
        period_end: subscription.period_end,
        proration_date: terms.start,
        days_to_pay: 0,
        ..Invoice::named(INVOICE_NAME, &plan.plan_name, bill)
    }
}

/// A longer interval is an upgrade, and so is a higher unit price or a higher total for the plan.
/// Addons decide only where the plan's price stays the same.
fn direction((old_plan, old): (&Plan, &Basket), (plan, new): (&Plan, &Basket)) -> Direction {
    let total =
        |plan: &Plan, basket: &Basket| i128::from(plan.amount) * i128::from(basket.quantity);
    let length = plan.interval.nominal_days().cmp(&old_plan.interval.nominal_days());
    let prices = [plan.amount.cmp(&old_plan.amount), total(plan, new).cmp(&total(old_plan, old))];
    if length.is_gt() || prices.contains(&Ordering::Greater) {
        return Direction::Upgrade;
    }
    if prices.contains(&Ordering::Less) {
        return Direction::Downgrade;
    }
    let had = addon_quantities(old);
    let has = addon_quantities(new);
    let same_price_switch = length.is_eq() && plan.id != old_plan.id;
    if same_price_switch || has.iter().any(|(id, quantity)| Some(quantity) > had.get(id)) {
        Direction::Upgrade
    } else if has == had {
        Direction::Unchanged
    } else {
        Direction::Downgrade
    }
}

fn addon_quantities(basket: &Basket) -> BTreeMap<Id, i128> {
    let mut quantities = BTreeMap::new();
    for addon in &basket.addons {
        *quantities.entry(addon.addon_plan_id).or_default() += i128::from(addon.quantity);
    }
    quantities
}
