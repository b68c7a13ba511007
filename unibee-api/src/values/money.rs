//! An amount with its currency, as people read and write it.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::currency_codes::is_known;
use super::{Amount, Currency};

/// An amount with its currency. It prints and parses exactly, with no floating point.
///
/// ```
/// use unibee_api::{Amount, Currency, Money};
///
/// assert_eq!(Money::new(Amount::from_minor(1999), Currency::EUR).to_string(), "19.99 EUR");
/// assert_eq!("2000 JPY".parse::<Money>()?.amount(), Amount::from_minor(2000));
/// assert!(Money::parse("19.999", Currency::EUR).is_err());
/// # Ok::<(), unibee_api::ParseMoneyError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Money {
    amount: Amount,
    currency: Currency,
}

/// Why a text is not an amount of money.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseMoneyError(String);

impl Money {
    /// Pairs an amount with its currency.
    pub const fn new(amount: Amount, currency: Currency) -> Money {
        Money { amount, currency }
    }

    /// Reads major units, such as `19.99` or `-5`. It never rounds, and takes no separator but the
    /// point.
    ///
    /// The currency decides the scale, so one that is no real code, such as `YEN`, is refused.
    pub fn parse(major_units: &str, currency: Currency) -> Result<Money, ParseMoneyError> {
        let text = major_units.trim();
        let refuse = |why: String| ParseMoneyError(format!("{text:?} {why}"));
        if !is_known(currency.as_str()) {
            return Err(ParseMoneyError(format!(
                "{:?} is not a currency code, such as EUR or JPY",
                currency.as_str()
            )));
        }
        let (sign, unsigned) = text.strip_prefix('-').map_or(("", text), |rest| ("-", rest));
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
        let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        if !is_digits(whole) || !is_digits(fraction) {
            return Err(refuse("is not digits with at most one point, such as 19.99".to_owned()));
        }
        let decimals = currency.decimals() as usize;
        // A currency without decimals accepts `1.0` and `1.00`, but not `1.000`: there the point
        // could be a thousands separator.
        let padding = if decimals == 0 && fraction.len() <= 2 {
            fraction.trim_end_matches('0')
        } else {
            fraction
        };
        if padding.len() > decimals {
            return Err(refuse(format!("has more than the {decimals} decimals of {currency}")));
        }
        let minor = format!("{sign}{whole}{padding:0<decimals$}").parse();
        let minor = minor.map_err(|_| refuse("is too large".to_owned()))?;
        Ok(Money::new(Amount::from_minor(minor), currency))
    }

    /// The amount, in minor units.
    pub const fn amount(&self) -> Amount {
        self.amount
    }

    /// The currency.
    pub const fn currency(&self) -> &Currency {
        &self.currency
    }
}

/// `19.99 EUR`, or `2000 JPY`.
impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let number = decimal(self.amount.minor(), self.currency.decimals());
        pad(f, &format!("{number} {}", self.currency))
    }
}

/// Reads what `Display` writes.
impl FromStr for Money {
    type Err = ParseMoneyError;

    fn from_str(text: &str) -> Result<Money, ParseMoneyError> {
        match text.split_whitespace().collect::<Vec<_>>()[..] {
            [number, code] if code.chars().all(|c| c.is_ascii_alphabetic()) => {
                Money::parse(number, Currency::new(code))
            }
            _ => Err(ParseMoneyError(format!(
                "{text:?} is not a number and a currency, such as 19.99 EUR"
            ))),
        }
    }
}

impl fmt::Display for ParseMoneyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for ParseMoneyError {}

pub(super) fn decimal(units: i64, decimals: u32) -> String {
    let sign = if units < 0 { "-" } else { "" };
    let size = units.unsigned_abs();
    let scale = 10u64.pow(decimals);
    let width = decimals as usize;
    match decimals {
        0 => units.to_string(),
        _ => format!("{sign}{}.{:0width$}", size / scale, size % scale),
    }
}

/// Honours a width, but not a precision: `Formatter::pad` would cut `19.99 EUR` to `19` for
/// `{:.2}`.
pub(super) fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    match text.strip_prefix('-') {
        Some(size) => f.pad_integral(false, "", size),
        None => f.pad_integral(true, "", text),
    }
}
