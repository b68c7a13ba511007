//! Events whose handler keeps failing.

use std::time::Duration;

use unibee_api::models::EventName;

use crate::store::events::Failed;

/// An event whose handler has failed five times or more, or that this version cannot decode.
///
/// It is still tried, with pauses that grow to ten minutes, and is kept until it succeeds or you
/// drop it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FailedEvent {
    /// UniBee's id for the event.
    pub id: String,
    /// What kind of event it is.
    pub name: EventName,
    /// The last error, or the last panic's message.
    pub reason: String,
    /// How often it has failed.
    pub failures: u64,
    /// The time since it was received.
    pub age: Duration,
}

impl From<Failed> for FailedEvent {
    fn from(Failed { id, name, reason, failures, age }: Failed) -> FailedEvent {
        FailedEvent { id, name: name.into(), reason, failures, age }
    }
}
