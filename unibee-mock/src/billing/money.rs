//! Arithmetic on minor units.
//!
//! UniBee multiplies by rates in binary floating point, so 29% of 100 rounds down to 28. The
//! same arithmetic is used here, or totals would be a cent away from the real ones.

use super::{ApiError, Result};

/// The largest number that a float holds exactly. No number in a request and no amount may exceed
/// it, so a few of them can be added without overflow.
pub const MAX_AMOUNT: i64 = 1 << 53;

/// 100%, in basis points.
pub const HUNDRED_PERCENT: i64 = 10_000;

/// Each accepted currency, with the symbol that messages show.
pub const CURRENCIES: [(&str, &str); 18] = [
    ("AUD", "$"),
    ("BRL", "R$"),
    ("CAD", "$"),
    ("CHF", "CHF"),
    ("CNY", "¥"),
    ("EUR", "€"),
    ("GBP", "£"),
    ("HKD", "$"),
    ("INR", "₹"),
    ("JPY", "¥"),
    ("MXN", "$"),
    ("NOK", "kr"),
    ("RUB", "₽"),
    ("SEK", "kr"),
    ("SGD", "$"),
    ("THB", "฿"),
    ("USD", "$"),
    ("VND", "₫"),
];

/// How a fraction of a minor unit is rounded. UniBee uses both, depending on the invoice.
#[derive(Clone, Copy, Default)]
pub enum Rounding {
    #[default]
    Nearest,
    TowardZero,
}

impl Rounding {
    /// Returns `amount` multiplied by a rate in basis points.
    pub fn share(self, amount: i64, basis_points: i64) -> i64 {
        let exact = amount as f64 * (basis_points as f64 / HUNDRED_PERCENT as f64);
        match self {
            Rounding::Nearest => exact.round() as i64,
            Rounding::TowardZero => exact as i64,
        }
    }
}

/// `amount` scaled by `part / whole`, to the nearest unit.
pub fn proportion(amount: i64, part: i64, whole: i64) -> i64 {
    (amount as f64 * part as f64 / whole as f64).round() as i64
}

/// The tax inside an amount that already includes it.
pub fn included_tax(gross: i64, basis_points: i64) -> i64 {
    let net_share = 1.0 / (1.0 + basis_points as f64 / HUNDRED_PERCENT as f64);
    (gross as f64 * (1.0 - net_share)).round() as i64
}

pub fn times(unit: i64, quantity: i64) -> Result<i64> {
    bounded(i128::from(unit) * i128::from(quantity))
}

pub fn sum(amounts: impl IntoIterator<Item = i64>) -> Result<i64> {
    amounts.into_iter().try_fold(0, |total, amount| bounded(i128::from(total) + i128::from(amount)))
}

fn bounded(amount: i128) -> Result<i64> {
    i64::try_from(amount)
        .ok()
        .filter(|amount| (-MAX_AMOUNT..=MAX_AMOUNT).contains(amount))
        .ok_or_else(|| ApiError::not_modelled(format!("a total of {amount}, which is over 2^53")))
}

fn symbol(currency: &str) -> Option<&'static str> {
    let known = CURRENCIES.iter().find(|(code, _)| code.eq_ignore_ascii_case(currency));
    known.map(|(_, symbol)| *symbol)
}

pub fn is_accepted(currency: &str) -> bool {
    symbol(currency).is_some()
}

/// Whether amounts are held in whole units.
pub fn has_no_cents(currency: &str) -> bool {
    matches!(currency, "JPY" | "KRW" | "VND")
}

/// How many minor units make a major one.
pub fn scale(currency: &str) -> f64 {
    if has_no_cents(currency) { 1.0 } else { 100.0 }
}

/// An amount in major units, without trailing zeros: `12.5`.
pub fn major_units(amount: i64, currency: &str) -> String {
    (amount as f64 / scale(currency)).to_string()
}

/// An amount as messages show it: `€12.5`.
pub fn display(amount: i64, currency: &str) -> String {
    format!("{}{}", symbol(currency).unwrap_or(currency), major_units(amount, currency))
}

/// An amount as pages and PDFs show it: `12.50 EUR`.
pub fn with_currency_code(amount: i64, currency: &str) -> String {
    if has_no_cents(currency) {
        return format!("{amount} {currency}");
    }
    let sign = if amount < 0 { "-" } else { "" };
    let cents = amount.unsigned_abs();
    format!("{sign}{}.{:02} {currency}", cents / 100, cents % 100)
}
