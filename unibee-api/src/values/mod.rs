//! The hand-written types that models are made of.

mod currency;
mod currency_codes;
mod json_text;
mod money;
mod pasted;
mod period_payment;
mod secret;
mod units;

pub use currency::Currency;
pub use json_text::JsonText;
pub use money::{Money, ParseMoneyError};
pub(crate) use pasted::pasted;
pub use period_payment::PeriodPayment;
pub use secret::Secret;
pub use units::{Amount, BasisPoints, CreditRate, Credits};
