//! Makes a call do only what it says, where the server would do more. docs/guards.md lists the
//! cases, and the overlay gives each route its guards.
//!
//! A guard reads first and the call writes afterwards, so a change by someone else between the two
//! goes unseen.

pub(crate) mod account;
mod collation;
mod imports;
mod metrics;
pub(crate) mod next_invoice;
mod preserve_fields;
mod refuse_call;

use serde_json::{Map, Value};

use crate::call::CallState;
use crate::health::confirm_no;
use crate::{Error, ErrorKind};

/// What a guard adds to a call.
type ExtraFields = Map<String, Value>;

/// Runs a guard's reads, of which `None` or "not found" would let the call through. Since a failing
/// server says the same, either must be confirmed.
async fn read_confirmed<T, Found>(
    call: &CallState,
    read: impl Fn() -> Found,
) -> Result<Option<T>, Error>
where
    Found: Future<Output = Result<Option<T>, Error>>,
{
    let is_no = |found: &Result<Option<T>, Error>| match found {
        Ok(found) => found.is_none(),
        Err(error) => error.kind() == ErrorKind::NotFound,
    };
    confirm_no(&call.client, &call.options, read, is_no).await
}

fn refusal(call: &CallState, kind: ErrorKind, why: impl std::fmt::Display) -> Error {
    Error::new(kind, format!("not sent, since {why}")).with_route(&call.path)
}
