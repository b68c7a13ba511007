//! The hooks through which a route's guards run around its call.

use serde_json::{Map, Value};

use super::{CallFuture, CallState, Reply};

/// Looks at a call before it is sent. It may read from the server, and never writes.
pub(crate) trait Guard: Sync {
    /// Refuses the call, or returns the fields to send in addition to its own.
    fn check(&'static self, call: CallState) -> CallFuture<Map<String, Value>>;
}

/// Sends a call, and then does the part of it that the server leaves undone.
pub(crate) trait Finish: Sync {
    /// Returns the `data` that a server which did the whole job would have answered with.
    fn send(&'static self, call: CallState) -> CallFuture<Reply<Value>>;
}
