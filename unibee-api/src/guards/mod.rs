//! Makes a call do only what it says, where the server would do more. docs/guards.md lists the
//! cases, and the overlay gives each route its guards.
//!
//! A guard reads first and the call writes afterwards, so a change by someone else between the two
//! goes unseen.

pub(crate) mod account;
mod imports;
mod metrics;
pub(crate) mod next_invoice;
mod preserve_fields;
mod refuse_call;

use serde_json::{Map, Value};

use crate::call::CallState;
use crate::{Error, ErrorKind};

/// What a guard adds to a call.
type ExtraFields = Map<String, Value>;

fn refusal(call: &CallState, kind: ErrorKind, why: impl std::fmt::Display) -> Error {
    Error::new(kind, format!("not sent, since {why}")).with_route(&call.path)
}
