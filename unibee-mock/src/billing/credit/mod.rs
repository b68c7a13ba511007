//! Promo credit: whole credits that the merchant gives a user, and that pay for part of an invoice.

pub mod account;
pub mod config;
pub mod spending;

use std::collections::HashMap;

use indexmap::IndexMap;
use serde::Serialize;

use super::{Id, money};

/// The type of an account that holds money which the user paid in. Only its settings are modelled.
const MAIN: i64 = 1;

/// The type of an account that holds promo credit.
pub const PROMO: i64 = 2;

/// The exchange rate at which one credit is worth one major unit, such as a euro or a yen.
const PAR_RATE: i64 = 100;

/// How a setting that is switched on is written.
const ON: i64 = 1;

#[derive(Default)]
pub struct Credits {
    pub configs: Vec<config::CreditConfig>,
    pub accounts: IndexMap<Id, account::CreditAccount>,
    accounts_by_user: HashMap<Id, Vec<Id>>,
    pub transactions: Vec<account::CreditTransaction>,
}

/// The sum of all credits that were added, and the negative sum of all that were removed.
#[derive(Clone, Copy, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CreditTotals {
    total_increment_amount: i64,
    total_decrement_amount: i64,
}

impl CreditTotals {
    fn with(mut self, change: i64) -> Self {
        let total = if change > 0 {
            &mut self.total_increment_amount
        } else {
            &mut self.total_decrement_amount
        };
        *total = total.saturating_add(change);
        self
    }
}

impl Credits {
    /// The totals of all accounts in a currency.
    pub fn totals(&self, currency: &str) -> CreditTotals {
        self.transactions
            .iter()
            .filter(|transaction| transaction.currency.eq_ignore_ascii_case(currency))
            .map(|transaction| transaction.delta_amount)
            .fold(CreditTotals::default(), CreditTotals::with)
    }
}

/// What credits are worth in minor units, rounded toward zero.
fn credit_value(credits: i64, exchange_rate: i64, currency: &str) -> i64 {
    let major_units = credits as f64 * (exchange_rate as f64 / PAR_RATE as f64);
    (major_units * money::scale(currency)) as i64
}

/// How many credits it takes to pay an amount. A part of a credit costs a whole one.
fn credits_for(amount: i64, exchange_rate: i64, currency: &str) -> i64 {
    let major_units = amount as f64 / money::scale(currency);
    (major_units / (exchange_rate as f64 / PAR_RATE as f64)).ceil() as i64
}
