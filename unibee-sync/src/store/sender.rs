//! `unibee_sync_sender`: the lease of the one instance that sends usage.

use std::time::Duration;

use super::{Lease, Sql, Store};
use crate::error::Result;

/// The longest that usage waits for a sender that has crashed.
const LEASE: Duration = Duration::from_secs(5);

/// Returns the lease if it was free, and whether its last holder stopped with usage still pending.
pub(crate) async fn acquire(store: &Store) -> Result<Option<(Lease, bool)>> {
    let update = "
        UPDATE unibee_sync_sender SET
            is_takeover = CASE WHEN holder IS NULL THEN 0 ELSE 1 END, holder = $1, expires_at = {now} + $2
        WHERE expires_at <= {now} OR expires_at > {now} + 2 * $2
        RETURNING is_takeover";
    let lease = Lease::new(LEASE);
    match store.write(lease.bind(update)).await?.pop() {
        Some(row) => Ok(Some((lease, row.number("is_takeover")? == 1))),
        None => Ok(None),
    }
}

/// Renews the lease, and returns once that is no longer possible.
pub(crate) async fn keep(store: &Store, lease: &mut Lease) {
    let renew =
        "UPDATE unibee_sync_sender SET expires_at = {now} + $2 WHERE holder = $1 RETURNING holder";
    lease.keep(store, |lease| lease.bind(renew)).await;
}

/// Unless all is sent the holder stays, to tell the next one that some events may have been sent
/// and not settled.
pub(crate) async fn release(store: &Store, lease: &Lease, is_all_sent: bool) -> Result<()> {
    let update = "
        UPDATE unibee_sync_sender SET expires_at = 0, holder = CASE WHEN $2 = 0 THEN holder END
        WHERE holder = $1";
    let update = Sql::new(update).number(lease.holder()).number(i64::from(is_all_sent));
    store.write(update).await.map(drop)
}
