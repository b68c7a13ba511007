//! Guards: checks that run before a call is sent, on routes where the server would otherwise do
//! harm that the caller did not ask for, such as erasing a field.
//!
//! The overlay gives each route its guards, as values of the types here. Their work needs generated
//! routes and models, which this layer must not use, so the two traits are implemented in the
//! `guards` module.

#![allow(dead_code, reason = "which of these are used depends on the overlay")]

use serde_json::{Map, Value};

use super::{Draft, Operation, Pending, Reply, Request};
use crate::client::Client;

/// Looks at a call before it is sent. It may read from the server, and never writes.
pub(crate) trait Guard: Sync {
    /// Refuses the call, or gives the fields to send in addition to its own.
    fn check(&'static self, call: Request) -> Pending<Map<String, Value>>;
}

/// Sends a call, and then does the part of it that the server leaves undone.
pub(crate) trait Finish: Sync {
    /// Gives the `data` that a server which did the whole job would have answered with.
    fn send(&'static self, call: Request) -> Pending<Reply<Value>>;
}

/// Reads the stored values that the server would erase because their setters were left out.
pub(crate) struct Keeps {
    /// Makes an empty request to the route that gives the stored values.
    pub read: fn(&Client) -> Request,
    /// The fields of the call that tell that route what to read.
    pub by: &'static [&'static str],
    /// Where the stored values are in its reply.
    pub from: Path,
    /// The guard runs only if the call's fields meet this condition. Other calls erase nothing.
    pub if_sent: Option<Condition>,
    /// The stored values are sent back only if they meet this condition.
    pub if_stored: Option<Condition>,
    pub fields: &'static [Kept],
    /// Kept only while the call leaves `tied_to` unchanged. For example, a saved payment method is
    /// of no use on another gateway.
    pub tied: &'static [Kept],
    pub tied_to: Option<Kept>,
}

/// The keys that lead from an object to a value inside it.
pub(crate) type Path = &'static [&'static str];

/// A field of a request, and where its stored value is.
pub(crate) struct Kept {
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
pub(crate) struct Refuses {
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

pub(crate) fn empty_request<R: Operation>(client: &Client) -> Request {
    Draft::new(client, R::default()).into_request()
}
