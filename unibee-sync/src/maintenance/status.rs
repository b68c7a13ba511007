//! How much work is waiting.

use std::time::Duration;

use crate::error::Result;
use crate::store::{Store, state};

/// The work that waits in the database, for all instances together.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// Usage that is stored, and not yet counted by UniBee.
    pub usage_pending: u64,
    /// Usage that UniBee has refused. See [`refused_usage`](crate::Billing::refused_usage).
    pub usage_refused: u64,
    /// Events that are still to be handled, other than the failed ones. It stays 0 in a service
    /// that has never had a handler.
    pub events_pending: u64,
    /// Events whose handler has failed five times or more. See [`failed_events`](crate::Billing::failed_events).
    pub events_failed: u64,
    /// How long the oldest pending usage has waited.
    pub oldest_pending_usage: Option<Duration>,
    /// How long the oldest pending event has waited.
    pub oldest_pending_event: Option<Duration>,
}

pub(crate) async fn status(store: &Store) -> Result<Status> {
    let counts = state::count_backlog(store).await?;
    Ok(Status {
        usage_pending: counts.usage_pending,
        usage_refused: counts.usage_refused,
        events_pending: counts.events_pending,
        events_failed: counts.events_failed,
        oldest_pending_usage: counts.oldest_usage,
        oldest_pending_event: counts.oldest_event,
    })
}
