//! `unibee_sync_changes`, which tells every instance which customers have changed.
//!
//! Changes are numbered from one counter, whose row stays locked until the commit. So they become
//! visible in order, and an instance that has seen one number has seen all before it.

use std::time::Duration;

use serde::Serialize;

use super::{Sql, Store, Transaction};
use crate::error::Result;
use crate::keys::CustomerKey;

#[derive(Serialize)]
pub(crate) struct Change<'a> {
    customer: &'a CustomerKey,
    /// 1 or 0, as the databases read JSON's `true` differently.
    is_outdated: u8,
    /// The change is skipped if this event is stored already.
    event_id: Option<&'a str>,
}

impl<'a> Change<'a> {
    /// Instances are to read the customer from the database again.
    pub(crate) fn in_database(customer: &'a CustomerKey) -> Change<'a> {
        Change { customer, is_outdated: 0, event_id: None }
    }

    /// UniBee is to be asked about the customer again.
    pub(crate) fn at_unibee(customer: &'a CustomerKey) -> Change<'a> {
        Change { is_outdated: 1, ..Change::in_database(customer) }
    }

    pub(crate) fn unless_stored(mut self, event_id: &'a str) -> Change<'a> {
        self.event_id = Some(event_id);
        self
    }
}

pub(crate) async fn announce_in(
    transaction: &mut Transaction<'_>,
    changes: Vec<Change<'_>>,
) -> Result<()> {
    if !changes.is_empty() {
        for statement in announce(changes)? {
            transaction.run(&statement).await?;
        }
    }
    Ok(())
}

/// To avoid a deadlock, a transaction that announces does so before it writes any event or customer,
/// and after it has written its usage and ledgers.
pub(super) fn announce<'a>(changes: impl IntoIterator<Item = Change<'a>>) -> Result<Vec<Sql>> {
    let count = "UPDATE unibee_sync_state SET last_change = last_change + 1 {announce}";
    let note = "
        INSERT INTO unibee_sync_changes AS old (customer, last_change, outdated_by, changed_at)
        SELECT item.value->>'customer', max(state.last_change),
            max(state.last_change * CAST(item.value->>'is_outdated' AS BIGINT)), {now}
        FROM {items}, unibee_sync_state AS state
        WHERE (SELECT 1 FROM unibee_sync_events WHERE event_id = item.value->>'event_id') IS NULL
        GROUP BY 1
        ON CONFLICT (customer) DO UPDATE SET
            last_change = excluded.last_change,
            outdated_by = coalesce(nullif(excluded.outdated_by, 0), old.outdated_by),
            changed_at = excluded.changed_at";
    let changes = Vec::from_iter(changes);
    Ok(vec![Sql::new(count), Sql::over(&changes, note)?])
}

/// The number of the latest change, and up to `limit` of the customers who have changed after the
/// change numbered `last_seen`.
pub(crate) async fn since(
    store: &Store,
    last_seen: i64,
    limit: u16,
) -> Result<(i64, Vec<CustomerKey>)> {
    let select = "
        SELECT state.last_change, changed.customer FROM unibee_sync_state AS state LEFT JOIN (
            SELECT customer FROM unibee_sync_changes WHERE last_change > $1
            ORDER BY last_change LIMIT $2
        ) AS changed ON true";
    let mut latest = last_seen;
    let mut customers = Vec::new();
    for row in store.read(Sql::new(select).number(last_seen).number(i64::from(limit))).await? {
        latest = row.number("last_change")?;
        customers.extend(row.optional_text("customer")?.map(CustomerKey::stored));
    }
    Ok((latest, customers))
}

/// The number of this customer's latest change, or 0.
pub(crate) async fn latest(store: &Store, customer: &CustomerKey) -> Result<i64> {
    let select = "
        SELECT coalesce(max(last_change), 0) AS latest FROM unibee_sync_changes WHERE customer = $1";
    store.read_one(Sql::new(select).text(customer.as_str())).await?.number("latest")
}

/// The age is checked twice, as the row may have been renewed since it was selected.
pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_changes WHERE changed_at < {now} - $1 AND customer IN (
            SELECT customer FROM unibee_sync_changes WHERE changed_at < {now} - $1 LIMIT $2
        ) RETURNING customer";
    store.delete_in_chunks(delete, older_than).await
}
