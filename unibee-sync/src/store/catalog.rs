//! `unibee_sync_catalog`: the lease of the one instance that is applying a catalog.

use std::time::Duration;

use super::{Lease, Sql, Store};
use crate::error::Result;

/// The longest that an instance waits for one that crashed while it applied a catalog.
const LEASE: Duration = Duration::from_secs(10);

/// A lease that ends further ahead than any can is free too, since the clock has been set back.
pub(crate) async fn acquire(store: &Store) -> Result<Option<Lease>> {
    let update = "
        UPDATE unibee_sync_catalog SET lease_holder = $1, lease_expires_at = {now} + $2
        WHERE lease_expires_at <= {now} OR lease_expires_at > {now} + 2 * $2
        RETURNING lease_holder";
    let lease = Lease::new(LEASE);
    let rows = store.write(lease.bind(update)).await?;
    Ok((!rows.is_empty()).then_some(lease))
}

/// Renews the lease, and returns once that is no longer possible.
pub(crate) async fn keep(store: &Store, lease: &mut Lease) {
    let renew = "
        UPDATE unibee_sync_catalog SET lease_expires_at = {now} + $2 WHERE lease_holder = $1
        RETURNING lease_holder";
    lease.keep(store, |lease| lease.bind(renew)).await;
}

/// Call it before a write that changes what customers may do. After a crash, the next holder may
/// find nothing left to write, and learns from this that the instances have yet to be told.
pub(crate) async fn expect_change(store: &Store) -> Result<()> {
    store.write(Sql::new("UPDATE unibee_sync_catalog SET is_changing = 1")).await.map(drop)
}

/// If a change was expected, this marks every customer's snapshot as outdated. The change stays
/// expected unless `is_complete`, since a write whose reply was lost may still take effect.
pub(crate) async fn release(store: &Store, lease: &Lease, is_complete: bool) -> Result<()> {
    let announce = "
        UPDATE unibee_sync_state
        SET last_change = last_change + 1, last_catalog_change = last_change + 1
        WHERE (SELECT is_changing FROM unibee_sync_catalog) = 1 {announce}";
    let release = "
        UPDATE unibee_sync_catalog
        SET lease_holder = NULL, lease_expires_at = 0, is_changing = is_changing * $2
        WHERE lease_holder = $1";
    let release = Sql::new(release).number(lease.holder()).number(i64::from(!is_complete));
    store.write_all(&[Sql::new(announce), release]).await.map(drop)
}
