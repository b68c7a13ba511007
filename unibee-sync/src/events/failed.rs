//! Events whose handler keeps failing.

use std::time::Duration;

use unibee_api::models::EventName;

use crate::Billing;
use crate::error::Result;
use crate::store::{Row, Sql};
use crate::timing::between;

/// With this many failures an event counts as failed, and no longer as pending.
pub(crate) const FAILED_AFTER: i64 = 5;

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

impl Billing {
    /// Up to `limit` of the failed events, oldest first.
    pub async fn failed_events(&self, limit: u32) -> Result<Vec<FailedEvent>> {
        self.shared().refuse_other_merchant()?;
        let list = "
            SELECT event_id, name, reason, failures, received_at, {now} AS now
            FROM unibee_sync_events WHERE handled_at IS NULL AND failures >= $1
            ORDER BY received_at, event_id LIMIT $2";
        let list = Sql::new(list).number(FAILED_AFTER).number(i64::from(limit));
        let failed = |row: Row| {
            Ok(FailedEvent {
                id: row.text("event_id")?,
                name: row.text("name")?.into(),
                reason: row.text("reason")?,
                failures: row.count("failures")?,
                age: between(row.number("received_at")?, row.number("now")?),
            })
        };
        let rows = self.shared().store.read(list).await?;
        rows.into_iter().map(failed).collect()
    }

    /// Makes an event pending again, and tries it at once unless a handler has it right now. It
    /// gives false if there is no such event, or it has been handled.
    pub async fn retry_event(&self, id: &str) -> Result<bool> {
        let shared = self.shared();
        shared.refuse_other_merchant()?;
        let retry = "
            UPDATE unibee_sync_events SET
                failures = 0, due_at = CASE WHEN holder IS NULL THEN {now} ELSE due_at END
            WHERE event_id = $1 AND handled_at IS NULL RETURNING event_id";
        let retried = shared.store.write(Sql::new(retry).text(id)).await?;
        shared.wake_handlers.notify_one();
        Ok(!retried.is_empty())
    }

    /// Gives up on an event, as if it had been handled. It gives false if there is no such event,
    /// or it has been handled.
    pub async fn drop_event(&self, id: &str) -> Result<bool> {
        self.shared().refuse_other_merchant()?;
        let give_up = "
            UPDATE unibee_sync_events SET handled_at = {now}, body = NULL, reason = NULL
            WHERE event_id = $1 AND handled_at IS NULL RETURNING event_id";
        let dropped = self.shared().store.write(Sql::new(give_up).text(id));
        Ok(!dropped.await?.is_empty())
    }
}
