//! The lines and totals of an invoice.
//!
//! Promo credit, the discount and the tax are worked out on the total, in that order, and then
//! spread over the lines. What rounding leaves over goes to one line, so the lines always add up.

use serde::Serialize;

use super::Result;
use super::calendar::Time;
use super::credit::account::Balance;
use super::credit::spending::{Payout, SpendableCredit};
use super::money::{self, Rounding};
use super::plan::Plan;
use super::usage::price::UsageCharge;

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Line {
    pub name: String,
    pub description: String,
    pub currency: String,
    pub quantity: i64,
    pub unit_amount_excluding_tax: i64,
    /// Before the discount.
    pub amount_excluding_tax: i64,
    /// Promo credit included.
    pub discount_amount: i64,
    pub tax: i64,
    pub tax_percentage: i64,
    /// What is paid: after the discount, with tax.
    pub amount: i64,
    pub origin_amount: i64,
    /// On a credit note, the unit price that was paid.
    pub origin_unit_amount_exclude_tax: i64,
    pub period_start: Time,
    pub period_end: Time,
    pub plan: Option<Plan>,
    pub metric_charge: Option<UsageCharge>,
    /// How the line's own tax is rounded, where the invoice has no discount.
    #[serde(skip)]
    pub tax_rounding: Rounding,
}

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Bill {
    pub currency: String,
    pub lines: Vec<Line>,
    /// Before the discount and the tax.
    #[serde(rename = "subscriptionAmountExcludingTax")]
    pub subtotal: i64,
    #[serde(rename = "subscriptionAmount")]
    pub subtotal_with_tax: i64,
    pub discount_amount: i64,
    pub promo_credit_discount_amount: i64,
    /// Only a preview shows this and the account.
    pub promo_credit_payout: Option<Payout>,
    pub promo_credit_account: Option<Balance>,
    pub total_amount_excluding_tax: i64,
    pub tax_percentage: i64,
    pub tax_amount: i64,
    pub total_amount: i64,
    pub origin_amount: i64,
}

/// What is taken off a subtotal.
#[derive(Clone, Copy, Default)]
pub enum Reduction {
    #[default]
    None,
    BasisPoints(i64),
    Amount(i64),
    /// The whole subtotal, even a negative one. This is how a credit is forfeited.
    Everything,
}

/// A tax rate in basis points, and how the tax is rounded.
#[derive(Clone, Copy)]
pub struct Tax(pub i64, pub Rounding);

impl Reduction {
    /// Never more than the subtotal.
    pub fn on(self, subtotal: i64) -> i64 {
        let wanted = match self {
            Reduction::Everything => return subtotal,
            Reduction::None => 0,
            Reduction::BasisPoints(rate) => Rounding::TowardZero.share(subtotal, rate),
            Reduction::Amount(amount) => amount,
        };
        wanted.min(subtotal).max(0)
    }
}

impl Line {
    pub fn new(name: &str, description: String, unit: i64, quantity: i64) -> Result<Line> {
        Ok(Line {
            name: name.to_owned(),
            description,
            quantity,
            unit_amount_excluding_tax: unit,
            amount_excluding_tax: money::times(unit, quantity)?,
            ..Line::default()
        })
    }

    pub fn of_plan(plan: &Plan, description: String, unit: i64, quantity: i64) -> Result<Line> {
        let line = Line::new(&plan.plan_name, description, unit, quantity)?;
        Ok(Line { plan: Some(plan.clone()), ..line })
    }
}

impl Bill {
    pub fn new(
        currency: &str,
        mut lines: Vec<Line>,
        credit: Option<&SpendableCredit>,
        reduction: Reduction,
        tax: Tax,
    ) -> Result<Bill> {
        let Tax(rate, rounding) = tax;
        // Bounding the magnitudes also bounds every partial sum below.
        money::sum(lines.iter().map(|line| line.amount_excluding_tax.abs()))?;
        let subtotal = lines.iter().map(|line| line.amount_excluding_tax).sum();
        let payout = credit.map(|credit| credit.payout(subtotal));
        let credited = payout.map_or(0, |payout| payout.currency_amount);
        let discount = reduction.on(subtotal - credited);
        let taken_off = credited + discount;
        let tax_amount = rounding.share(subtotal - taken_off, rate);

        spread_discount(&mut lines, taken_off, subtotal);
        for line in &mut lines {
            let rounding = if taken_off == 0 { line.tax_rounding } else { Rounding::Nearest };
            line.tax = rounding.share(line.amount_excluding_tax - line.discount_amount, rate);
        }
        let unassigned = tax_amount - lines.iter().map(|line| line.tax).sum::<i64>();
        if let Some(first) = lines.first_mut() {
            first.tax += unassigned;
        }
        for line in &mut lines {
            line.currency = currency.to_owned();
            line.tax_percentage = rate;
            line.origin_amount = line.amount_excluding_tax + line.tax;
            line.amount = line.origin_amount - line.discount_amount;
        }
        Ok(Bill {
            discount_amount: discount,
            promo_credit_discount_amount: credited,
            promo_credit_payout: payout,
            promo_credit_account: credit.map(|credit| credit.balance.clone()),
            ..Bill::from_totals(currency, lines, subtotal, taken_off, (rate, tax_amount))
        })
    }

    /// The labelled rows that pages and PDFs show above the total: lines, reductions and tax.
    pub fn breakdown(&self) -> impl Iterator<Item = (&str, i64)> {
        let lines = self.lines.iter().map(|line| {
            let label = if line.name.is_empty() { &line.description } else { &line.name };
            (label.as_str(), line.amount - line.tax + line.discount_amount)
        });
        let adjustments = [
            ("Promo credit", -self.promo_credit_discount_amount),
            ("Discount", -self.discount_amount),
            ("Tax", self.tax_amount),
        ];
        lines.chain(adjustments.into_iter().filter(|(_, amount)| *amount != 0))
    }

    /// `tax` is the rate and the amount.
    pub fn from_totals(
        currency: &str,
        lines: Vec<Line>,
        subtotal: i64,
        discount: i64,
        tax: (i64, i64),
    ) -> Bill {
        let (tax_percentage, tax_amount) = tax;
        Bill {
            currency: currency.to_owned(),
            lines,
            subtotal,
            subtotal_with_tax: subtotal + tax_amount,
            discount_amount: discount,
            total_amount_excluding_tax: subtotal - discount,
            tax_percentage,
            tax_amount,
            total_amount: subtotal - discount + tax_amount,
            origin_amount: subtotal + tax_amount,
            ..Bill::default()
        }
    }
}

/// Spreads the discount over the lines in proportion, never giving a line more than it costs.
fn spread_discount(lines: &mut [Line], discount: i64, subtotal: i64) {
    if discount == 0 {
        return;
    }
    let mut unassigned = discount;
    for line in lines.iter_mut() {
        line.discount_amount = money::proportion(discount, line.amount_excluding_tax, subtotal);
        unassigned -= line.discount_amount;
    }
    for line in lines.iter_mut().filter(|line| line.amount_excluding_tax > 0) {
        let adjusted = (line.discount_amount + unassigned).clamp(0, line.amount_excluding_tax);
        unassigned -= adjusted - line.discount_amount;
        line.discount_amount = adjusted;
    }
}
