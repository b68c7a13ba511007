//! What metered usage costs.

use serde::{Deserialize, Serialize};

use crate::billing::bill::Line;
use crate::billing::{Id, Result, ensure, money};

const STANDARD: i64 = 0;
const GRADUATED: i64 = 1;

/// A plan's price for one metric.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct UsagePrice {
    pub metric_id: Id,
    charge_type: i64,
    standard_amount: i64,
    /// Units up to this one are free.
    standard_start_value: i64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    graduated_amounts: Vec<Tier>,
}

/// A tier begins where the one before it ends, whatever its `start_value` says.
#[derive(Clone, Copy, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Tier {
    start_value: i64,
    /// Negative for no end.
    end_value: i64,
    per_amount: i64,
    flat_amount: i64,
}

/// The units that fall in one tier.
#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TierCharge {
    pub unit_amount: i64,
    quantity: i64,
    flat_amount: i64,
    amount: i64,
    step: String,
}

/// The price of some usage.
#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Cost {
    pub charge_pricing: UsagePrice,
    pub total_charge_amount: i64,
    pub lines: Vec<TierCharge>,
    /// The highest tier reached.
    pub graduated_step: Option<Tier>,
}

/// The unbilled usage of one metric, priced.
#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct UsageCharge {
    pub metric_id: Id,
    pub name: String,
    pub description: String,
    #[serde(rename = "CurrentUsedValue")]
    pub used: i64,
    pub min_event_id: Id,
    pub max_event_id: Id,
    #[serde(flatten)]
    pub cost: Cost,
}

/// The usage that an invoice bills.
#[derive(Clone, Serialize)]
pub struct UsageCharges {
    #[serde(rename = "meteredChargeStats")]
    pub metered: Vec<UsageCharge>,
    #[serde(rename = "recurringChargeStats")]
    pub recurring: Vec<UsageCharge>,
}

impl UsagePrice {
    /// `kind` is `Metered` or `Recurring`, for the message.
    pub fn check(&self, kind: &str) -> Result<()> {
        let failed = format!("Usage-based {kind} charges validation failed;");
        ensure!(self.metric_id > 0, "{failed} metric id should not less than 0");
        if self.charge_type == STANDARD {
            ensure!(self.standard_amount >= 0, "{failed} standard amount should not be negative");
            ensure!(
                self.standard_start_value >= 0,
                "{failed} standard start value should not be negative"
            );
            return Ok(());
        }
        ensure!(
            self.charge_type == GRADUATED,
            "{failed} charge type should be one of 0-standard pricing, 1-graduated pricing"
        );
        let mut reached = 0;
        for tier in &self.graduated_amounts {
            let rises = tier.end_value <= 0 || tier.end_value > reached;
            ensure!(rises, "{failed} end value should be greater than last end value");
            ensure!(tier.per_amount >= 0, "{failed} per amount should not be negative");
            ensure!(tier.flat_amount >= 0, "{failed} flat amount should not be negative");
            reached = tier.end_value;
        }
        ensure!(reached <= 0, "{failed} The last EndValue should the infinity value");
        Ok(())
    }

    pub fn cost(&self, used: i64) -> Result<Cost> {
        let mut lines = Vec::new();
        let mut graduated_step = None;
        if self.charge_type == GRADUATED {
            let mut priced = 0;
            for tier in &self.graduated_amounts {
                if priced >= used {
                    break;
                }
                let top =
                    if tier.end_value < 0 { used } else { used.min(tier.end_value).max(priced) };
                let step = format!("({priced} - {top})");
                lines.push(TierCharge::new(tier.per_amount, top - priced, tier.flat_amount, step)?);
                graduated_step = Some(*tier);
                priced = top;
            }
        } else if used > 0 && self.standard_amount > 0 {
            let billable = (used - self.standard_start_value).max(0);
            lines.push(TierCharge::new(self.standard_amount, billable, 0, String::new())?);
        }
        Ok(Cost {
            charge_pricing: self.clone(),
            total_charge_amount: money::sum(lines.iter().map(|line| line.amount))?,
            lines,
            graduated_step,
        })
    }
}

impl TierCharge {
    fn new(unit_amount: i64, quantity: i64, flat_amount: i64, step: String) -> Result<Self> {
        let amount = money::sum([money::times(unit_amount, quantity)?, flat_amount])?;
        Ok(TierCharge { unit_amount, quantity, flat_amount, amount, step })
    }
}

impl UsageCharges {
    pub fn iter(&self) -> impl Iterator<Item = &UsageCharge> {
        self.metered.iter().chain(&self.recurring)
    }

    /// One invoice line for each tier of each metric that costs anything.
    pub fn lines(&self) -> impl Iterator<Item = Line> {
        let billable = self.iter().filter(|charge| charge.cost.total_charge_amount > 0);
        billable.flat_map(|charge| {
            charge.cost.lines.iter().map(|tier| Line {
                name: charge.name.clone(),
                description: format!("{} {}", charge.name, tier.step).trim_end().to_owned(),
                quantity: tier.quantity,
                unit_amount_excluding_tax: tier.unit_amount,
                amount_excluding_tax: tier.amount,
                metric_charge: Some(charge.clone()),
                ..Line::default()
            })
        })
    }
}
