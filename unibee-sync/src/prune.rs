//! Deletes the rows that are finished with. Pending, refused and failed ones are never deleted.

use std::time::Duration;

use tokio::sync::watch;
use tokio::time::sleep;

use crate::error::Result;
use crate::shared::Shared;
use crate::store::Sql;
use crate::timing::millis;

/// How long sent usage and handled events are remembered, so that a repeat of one is recognised.
const KEPT_FOR: Duration = Duration::from_hours(7 * 24);

const INTERVAL: Duration = Duration::from_hours(1);

/// Rows go a few at a time, so that other writers never wait for long.
const ROWS_AT_ONCE: u16 = 2_000;
const PAUSE: Duration = Duration::from_millis(20);

const SENT_USAGE: &str = "DELETE FROM unibee_sync_usage WHERE id IN (
    SELECT id FROM unibee_sync_usage WHERE state = 'sent' AND settled_at < {now} - $1 LIMIT $2
) RETURNING id";

const HANDLED_EVENTS: &str = "DELETE FROM unibee_sync_events WHERE event_id IN (
    SELECT event_id FROM unibee_sync_events WHERE handled_at < {now} - $1 LIMIT $2
) RETURNING event_id";

/// A service that has never had a handler is finished with an event once it has stored it.
const UNWANTED_EVENTS: &str = "DELETE FROM unibee_sync_events WHERE event_id IN (
    SELECT event_id FROM unibee_sync_events, unibee_sync_state
    WHERE has_handler = 0 AND handled_at IS NULL AND due_at < {now} - $1 LIMIT $2
) RETURNING event_id";

/// The answers go first, since the other two tables say how they are to be corrected. The age is
/// checked twice, as the row may have been renewed since it was selected.
const CUSTOMERS: [&str; 3] = [
    "DELETE FROM unibee_sync_customers WHERE asked_at < {now} - $1 AND customer IN (
        SELECT customer FROM unibee_sync_customers WHERE asked_at < {now} - $1 LIMIT $2
    ) RETURNING customer",
    "DELETE FROM unibee_sync_changes WHERE changed_at < {now} - $1 AND customer IN (
        SELECT customer FROM unibee_sync_changes WHERE changed_at < {now} - $1 LIMIT $2
    ) RETURNING customer",
    "DELETE FROM unibee_sync_totals WHERE counted_at < {now} - $1 AND customer_by_id IN (
        SELECT customer_by_id FROM unibee_sync_totals WHERE counted_at < {now} - $1 LIMIT $2
    ) RETURNING customer_by_id",
];

pub(crate) async fn keep_pruning(shared: &Shared, mut has_caught_up: watch::Receiver<bool>) {
    loop {
        let is_log_read = *has_caught_up.borrow_and_update();
        if let Err(error) = prune(shared, is_log_read).await {
            tracing::warn!(%error, "cannot delete old rows");
        }
        let _ = tokio::time::timeout(INTERVAL, has_caught_up.changed()).await;
    }
}

async fn prune(shared: &Shared, is_log_read: bool) -> Result<()> {
    delete(shared, SENT_USAGE, KEPT_FOR).await?;
    // After a long stop, the delivery log still holds events that were handled before it.
    if is_log_read {
        delete(shared, HANDLED_EVENTS, KEPT_FOR).await?;
        delete(shared, UNWANTED_EVENTS, KEPT_FOR).await?;
    }
    let settings = &shared.settings;
    let of_use_for = KEPT_FOR.max(settings.max_age).max(settings.max_stale_age);
    for statement in CUSTOMERS {
        delete(shared, statement, of_use_for).await?;
    }
    Ok(())
}

async fn delete(shared: &Shared, statement: &'static str, older_than: Duration) -> Result<()> {
    loop {
        let some = Sql::new(statement).number(millis(older_than));
        let deleted = shared.store.write(some.number(i64::from(ROWS_AT_ONCE)));
        if deleted.await?.len() < ROWS_AT_ONCE.into() {
            return Ok(());
        }
        sleep(PAUSE).await;
    }
}
