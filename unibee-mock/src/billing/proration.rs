//! What a change of plan costs in the middle of a period.

use super::Result;
use super::bill::{Line, Reduction};
use super::calendar::{self, Time};
use super::money::{self, HUNDRED_PERCENT, Rounding};
use super::plan::Plan;

/// A plan or addon, and how many of it.
pub type Item<'a> = (&'a Plan, i64);

/// The part of a period that is still to come.
pub struct Remainder {
    pub from: Time,
    /// In whole basis points, rounded down.
    pub scale: i64,
    /// The discount that the period was bought with. It is deducted from the credit for unused
    /// time.
    pub paid_with: Reduction,
}

impl Remainder {
    pub fn new(from: Time, (start, end): (Time, Time), paid_with: Reduction) -> Self {
        let scale = ((end - from) as f64 / (end - start) as f64 * HUNDRED_PERCENT as f64) as i64;
        Remainder { from, scale, paid_with }
    }

    /// The period keeps its end: only what differs is credited or charged.
    pub fn same_interval(&self, old: &[Item], new: &[Item]) -> Result<Vec<Line>> {
        let quantity_in = |items: &[Item], plan: &Plan| {
            let found = items.iter().find(|(other, _)| other.id == plan.id);
            found.map(|(_, quantity)| *quantity)
        };
        let altered =
            old.iter().map(|&(plan, had)| (plan, quantity_in(new, plan).unwrap_or(0) - had));
        let added = new.iter().copied().filter(|(plan, _)| quantity_in(old, plan).is_none());
        altered
            .chain(added)
            .filter(|(_, gained)| *gained != 0)
            .map(|(plan, gained)| match gained {
                1.. => self.charge(plan, gained),
                _ if quantity_in(new, plan).is_none() => self.credit(plan, -gained),
                _ => Ok(Line { tax_rounding: Rounding::TowardZero, ..self.credit(plan, -gained)? }),
            })
            .collect()
    }

    /// A new period begins: everything old is credited against its full price. Credit beyond that
    /// price is lost.
    pub fn new_interval(&self, old: &[Item], charges: Vec<Line>) -> Result<Vec<Line>> {
        let mut room = money::sum(charges.iter().map(|line| line.amount_excluding_tax))?;
        let mut lines = Vec::new();
        for &(plan, quantity) in old {
            let mut credit = self.credit(plan, quantity)?;
            credit.amount_excluding_tax = credit.amount_excluding_tax.max(-room);
            room += credit.amount_excluding_tax;
            lines.push(credit);
        }
        lines.extend(charges);
        Ok(lines)
    }

    fn charge(&self, plan: &Plan, quantity: i64) -> Result<Line> {
        self.line("Remaining", plan, self.price(plan), quantity)
    }

    fn credit(&self, plan: &Plan, quantity: i64) -> Result<Line> {
        // A fixed discount is withheld from each unit in full, as on the real server.
        let discount = match self.paid_with {
            Reduction::Amount(amount) => amount,
            other => other.on(plan.amount),
        };
        let withheld = Rounding::TowardZero.share(discount, self.scale);
        self.line("Unused", plan, (withheld - self.price(plan)).min(0), quantity)
    }

    fn price(&self, plan: &Plan) -> i64 {
        Rounding::Nearest.share(plan.amount, self.scale)
    }

    fn line(&self, kind: &str, plan: &Plan, unit: i64, quantity: i64) -> Result<Line> {
        let name = &plan.plan_name;
        let from = calendar::date(self.from);
        let description = format!("{kind} Time On {quantity} * {name} After {from}");
        Line::of_plan(plan, description, unit, quantity)
    }
}
