//! How much work is waiting.

use std::time::Duration;

use crate::Billing;
use crate::error::Result;
use crate::events::FAILED_AFTER;
use crate::shared::Shared;
use crate::store::Sql;
use crate::timing::between;

/// The work that waits in the database, for all instances together.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// Usage that is stored, and not yet counted by UniBee.
    pub usage_pending: u64,
    /// Usage that UniBee has refused. See [`Billing::refused_usage`].
    pub usage_refused: u64,
    /// Events that are still to be handled, other than the failed ones. It stays 0 in a service
    /// that has never had a handler.
    pub events_pending: u64,
    /// Events whose handler has failed five times or more. See [`Billing::failed_events`].
    pub events_failed: u64,
    /// How long the oldest pending usage has waited.
    pub oldest_pending_usage: Option<Duration>,
    /// How long the oldest pending event has waited.
    pub oldest_pending_event: Option<Duration>,
}

impl Billing {
    /// Counts what is waiting. It reads every pending row, so call it for monitoring, and not for
    /// each request.
    pub async fn status(&self) -> Result<Status> {
        self.shared().refuse_other_merchant()?;
        let count = "
            SELECT {now} AS now, pending_usage.*, pending_events.*,
                (SELECT count(*) FROM unibee_sync_usage WHERE state = 'refused') AS usage_refused,
                (SELECT count(*) FROM unibee_sync_events WHERE handled_at IS NULL AND failures >= $1)
                    AS events_failed
            FROM (
                SELECT count(*) AS usage_pending, min(recorded_at) AS oldest_usage
                FROM unibee_sync_usage WHERE state = 'pending'
            ) AS pending_usage, (
                SELECT count(*) AS events_pending, min(received_at) AS oldest_event
                FROM unibee_sync_events, unibee_sync_state
                WHERE handled_at IS NULL AND failures < $1 AND has_handler = 1
            ) AS pending_events";
        let count = Sql::new(count).number(FAILED_AFTER);
        let row = self.shared().store.read_one(count).await?;
        let now = row.number("now")?;
        let age = |since: Option<i64>| since.map(|since| between(since, now));
        Ok(Status {
            usage_pending: row.count("usage_pending")?,
            usage_refused: row.count("usage_refused")?,
            events_pending: row.count("events_pending")?,
            events_failed: row.count("events_failed")?,
            oldest_pending_usage: age(row.optional_number("oldest_usage")?),
            oldest_pending_event: age(row.optional_number("oldest_event")?),
        })
    }
}

impl Shared {
    /// Unlike the status, this stops at the first pending row.
    pub(crate) async fn has_pending_work(&self) -> Result<bool> {
        let find = "
            SELECT (
                SELECT id FROM unibee_sync_usage WHERE state = 'pending'
                ORDER BY customer, metric_code, id LIMIT 1
            ) AS usage_id, (
                SELECT due_at FROM unibee_sync_events
                WHERE handled_at IS NULL AND failures < $1 AND has_handler = 1
                ORDER BY due_at LIMIT 1
            ) AS event_due_at
            FROM unibee_sync_state";
        let find = Sql::new(find).number(FAILED_AFTER);
        let row = self.store.read_one(find).await?;
        let (usage, event) =
            (row.optional_number("usage_id")?, row.optional_number("event_due_at")?);
        Ok(usage.or(event).is_some())
    }
}
