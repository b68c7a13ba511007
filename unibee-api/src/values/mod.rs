//! The hand-written types that models are made of.

mod currency;
mod currency_codes;
mod json_text;
mod money;
mod period_payment;
mod secret;
mod trim;
mod units;

pub use currency::Currency;
pub use json_text::JsonText;
pub use money::{Money, ParseMoneyError};
pub use period_payment::PeriodPayment;
pub use secret::Secret;
pub(crate) use trim::trim_invisible;
pub use units::{Amount, BasisPoints, CreditRate, Credits};
