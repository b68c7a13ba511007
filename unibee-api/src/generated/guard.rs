//! The guards that the overlay can put on a route, as data. A guard keeps the server from doing
//! harm that the caller did not ask for, such as erasing a field.
//!
//! The `guards` module implements `Guard` or `Finish` for each of these types.

#![allow(dead_code, reason = "which of these are used depends on the overlay")]

use crate::Client;
use crate::call::{CallState, Operation, TypedCall};

/// Reads the stored values that the server would erase because their setters were left out.
pub(crate) struct PreserveFields {
    /// Makes an empty request to the route that returns the stored values.
    pub read: fn(&Client) -> CallState,
    /// The fields of the call that tell that route what to read.
    pub by: &'static [&'static str],
    /// Where the stored values are in its reply.
    pub from: Path,
    /// The guard runs only if the call's fields meet this condition. Other calls erase nothing.
    pub if_sent: Option<Condition>,
    /// The stored values are sent back only if they meet this condition.
    pub if_stored: Option<Condition>,
    pub fields: &'static [PreservedField],
    /// Kept only while the call leaves `tied_to` unchanged. For example, a saved payment method is
    /// of no use on another gateway.
    pub tied: &'static [PreservedField],
    pub tied_to: Option<PreservedField>,
}

/// The keys that lead from an object to a value inside it.
pub(crate) type Path = &'static [&'static str];

/// A field of a request, and where its stored value is.
pub(crate) struct PreservedField {
    pub sent: Path,
    pub stored: Path,
    /// Whether the reply has it as JSON inside a string, while the request takes the JSON itself.
    pub is_json_text: bool,
}

pub(crate) enum Condition {
    IsSet(Path),
    IsEmpty(Path),
    Equals(Path, i64),
}

/// Refuses a call that a self-hosted server would report as a success without carrying it out.
pub(crate) struct RefuseCall {
    /// A list in the request, and the keys that an entry of it must not fill. `None` refuses every
    /// call to the route.
    pub entries: Option<(&'static str, &'static [&'static str])>,
    pub why: &'static str,
}

/// Refuses to give an existing user's account to another external id.
pub(crate) struct OneAccount;

/// Refuses to import a past period over a live subscription, or over another period.
pub(crate) struct FreeImportId;

/// Refuses a code for the next invoice that would stop renewals, or end another discount.
pub(crate) struct NextInvoiceCode;

/// Refuses to delete a metric that a plan still puts a price on.
pub(crate) struct UnpricedMetric;

/// Makes a copied plan enforce the limits that it shows.
pub(crate) struct CopyLimits;

/// Makes a changed limit take effect.
pub(crate) struct EnforceLimit;

/// Logs a warning about a plan whose usage would never be billed.
pub(crate) struct WarnOfFreeUsage;

pub(crate) fn empty_call<R: Operation>(client: &Client) -> CallState {
    TypedCall::new(client, R::default()).into_state()
}
