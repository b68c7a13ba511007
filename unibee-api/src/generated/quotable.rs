//! What the overlay says of the routes that can be quoted.

use crate::ErrorKind;
use crate::call::Operation;
use crate::transport::FieldMessage;

/// A route with a matching preview route, which works out the price without billing it.
pub(crate) trait Quotable: Operation {
    type Preview: Operation;
    /// The preview lacks these fields, and they leave the price alone.
    const NEUTRAL: &'static [&'static str];
    /// The preview lacks these fields, and they may change the price.
    const UNPRICED: &'static [&'static str];
}

/// The server compares the currency that a call confirms with the one that it would bill in. Other
/// refusals start with the same words, so they mean a changed price only if that field was sent.
pub(crate) const CURRENCY_CHANGED: FieldMessage = FieldMessage {
    field: "confirmCurrency",
    prefix: "currency not match",
    kind: ErrorKind::AmountChanged,
};
