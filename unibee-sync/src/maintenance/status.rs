//! How much work is waiting.

use std::sync::Arc;
use std::time::Duration;

use serde::{Serialize, Serializer};

use crate::error::Result;
use crate::store::{Store, state};
use crate::upstream::Upstream;

/// The work that waits in the database, for all instances together.
///
/// It serializes for your monitoring, with each time as a number of seconds.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Status {
    /// Usage that is stored, and not yet counted by UniBee. See
    /// [`pending_usage`](crate::Billing::pending_usage).
    pub usage_pending: u64,
    /// Usage that UniBee has refused. See [`refused_usage`](crate::Billing::refused_usage).
    pub usage_refused: u64,
    /// Events that are still to be handled, other than the failed ones. It stays 0 in a service
    /// that has never had a handler.
    pub events_pending: u64,
    /// Events whose handler has failed five times or more. See [`failed_events`](crate::Billing::failed_events).
    pub events_failed: u64,
    /// How long the oldest pending usage has waited.
    #[serde(serialize_with = "as_seconds")]
    pub oldest_pending_usage: Option<Duration>,
    /// How long the oldest pending event has waited.
    #[serde(serialize_with = "as_seconds")]
    pub oldest_pending_event: Option<Duration>,
    /// For how long this instance's calls to UniBee have been failing, with none answered.
    #[serde(serialize_with = "as_seconds")]
    pub unibee_down_for: Option<Duration>,
}

fn as_seconds<S: Serializer>(time: &Option<Duration>, serializer: S) -> Result<S::Ok, S::Error> {
    time.map(|time| time.as_secs_f64()).serialize(serializer)
}

pub(crate) async fn status(store: &Store, upstream: &Arc<Upstream>) -> Result<Status> {
    let unibee_down_for = upstream.down_for();
    if unibee_down_for.is_some() {
        // An idle instance would otherwise never find out that UniBee is back.
        tokio::spawn(upstream.clone().check_if_back());
    }
    let counts = state::count_backlog(store).await?;
    Ok(Status {
        usage_pending: counts.usage_pending,
        usage_refused: counts.usage_refused,
        events_pending: counts.events_pending,
        events_failed: counts.events_failed,
        oldest_pending_usage: counts.oldest_usage,
        oldest_pending_event: counts.oldest_event,
        unibee_down_for,
    })
}
