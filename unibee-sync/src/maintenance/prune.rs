//! Deletes the rows that are finished with. Pending, refused and failed ones are never deleted.

use std::time::Duration;

use tokio::sync::watch;
use tokio::time::sleep;

use crate::error::Result;
use crate::store::{Store, changes, customers, events, holds, ledgers, usage};

/// How long sent usage and handled events are remembered, so that a repeat of one is recognised.
const RETENTION: Duration = Duration::from_hours(7 * 24);

/// Longer than a month, which the free tier's ledgers must last.
const LEDGER_RETENTION: Duration = Duration::from_hours(40 * 24);

const INTERVAL: Duration = Duration::from_hours(1);

/// Prunes now and every hour, and also as soon as the delivery log has first been read.
pub(crate) async fn keep_pruning(
    store: Store,
    max_snapshot_age: Duration,
    mut has_caught_up: watch::Receiver<bool>,
) {
    loop {
        let is_log_read = *has_caught_up.borrow_and_update();
        if let Err(error) = prune(&store, max_snapshot_age.max(RETENTION), is_log_read).await {
            tracing::warn!(%error, "cannot delete old rows");
        }
        tokio::select! {
            () = sleep(INTERVAL) => {}
            Ok(()) = has_caught_up.changed() => {}
        }
    }
}

async fn prune(store: &Store, customer_retention: Duration, is_log_read: bool) -> Result<()> {
    usage::prune(store, RETENTION).await?;
    // After a long stop, the delivery log still holds events that were handled before it.
    if is_log_read {
        events::prune(store, RETENTION).await?;
    }
    // The snapshots go first, since the other tables say how they are to be corrected.
    customers::prune(store, customer_retention).await?;
    changes::prune(store, customer_retention).await?;
    ledgers::prune(store, customer_retention.max(LEDGER_RETENTION)).await?;
    holds::prune(store).await?;
    ledgers::prune_totals(store, customer_retention).await
}
