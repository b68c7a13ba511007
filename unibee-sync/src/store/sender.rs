//! `unibee_sync_sender`: the lease of the one instance that sends usage.
//!
//! The columns `holder` and `expires_at` are the lease of an instance that knows only version 1 of
//! the tables. It may be running during a deploy, and can keep that lease but not renew it.

use std::time::Duration;

use super::{Lease, Sql, Store, ledgers};
use crate::error::Result;
use crate::time::millis;

/// The longest that usage waits for a sender that has crashed.
const LEASE: Duration = Duration::from_secs(5);

/// Once no instance of version 1 can be sending, notes which rows one may have sent, and takes over
/// its running totals. After that it does nothing.
pub(super) async fn inherit(store: &Store) -> Result<()> {
    let is_due = "SELECT id FROM unibee_sync_sender WHERE last_inherited_id IS NULL";
    if store.read(Sql::new(is_due)).await?.is_empty() {
        return Ok(());
    }
    let update = "
        UPDATE unibee_sync_sender SET last_inherited_id = (SELECT coalesce(max(id), 0) FROM unibee_sync_usage)
        WHERE last_inherited_id IS NULL AND (expires_at <= {now} OR expires_at > {now} + 2 * $1)";
    let update = Sql::new(update).number(millis(LEASE));
    store.write_all(&[update, ledgers::inherit_totals()]).await.map(drop)
}

/// Returns the lease if it was free, with the id of the last row that version 1 may have sent.
///
/// A lease that ends further ahead than any can is free too, since the clock has been set back.
pub(crate) async fn acquire(store: &Store) -> Result<Option<(Lease, i64)>> {
    inherit(store).await?;
    let update = "
        UPDATE unibee_sync_sender SET lease_holder = $1, lease_expires_at = {now} + $2
        WHERE (lease_expires_at <= {now} OR lease_expires_at > {now} + 2 * $2)
            AND last_inherited_id IS NOT NULL
        RETURNING last_inherited_id";
    let lease = Lease::new(LEASE);
    match store.write(lease.bind(update)).await?.pop() {
        Some(row) => Ok(Some((lease, row.number("last_inherited_id")?))),
        None => Ok(None),
    }
}

/// Renews the lease, and returns once that is no longer possible.
pub(crate) async fn keep(store: &Store, lease: &mut Lease) {
    let renew = "
        UPDATE unibee_sync_sender SET lease_expires_at = {now} + $2 WHERE lease_holder = $1
        RETURNING lease_holder";
    lease.keep(store, |lease| lease.bind(renew)).await;
}

pub(crate) async fn release(store: &Store, lease: &Lease) -> Result<()> {
    let update = "
        UPDATE unibee_sync_sender SET lease_expires_at = 0, lease_holder = NULL WHERE lease_holder = $1";
    store.write(Sql::new(update).number(lease.holder())).await.map(drop)
}
