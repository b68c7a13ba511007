//! `unibee_sync_events`: webhook events, from when they arrive until a week after they are handled.
//!
//! An instance leases an event by keeping its `due_at` in the future. If the instance dies, the
//! event comes due again, and any other can take it.

use std::time::Duration;

use serde::Serialize;

use super::changes::{self, Change};
use super::{BatchRunner, Lease, Row, Sql, Store};
use crate::error::{Result, storable_reason};
use crate::keys::CustomerKey;
use crate::time::{between, millis};

/// With this many failures an event counts as failed, and no longer as pending.
pub(super) const FAILED_AFTER: i64 = 5;

const LEASE: Duration = Duration::from_secs(10);

#[derive(Serialize)]
pub(crate) struct NewEvent {
    pub id: String,
    pub name: String,
    pub body: String,
    /// The customers that storing the event marks as out of date.
    #[serde(skip)]
    pub customers: Vec<CustomerKey>,
}

pub(crate) struct Inserter(pub Store);

impl BatchRunner for Inserter {
    type Item = NewEvent;
    type Output = ();
    type Begun = ();

    async fn begin(&self) -> Result<()> {
        Ok(())
    }

    async fn run(&self, (): (), events: &[&NewEvent]) -> Result<Vec<Option<()>>> {
        self.0.write_all(&insert_all(events)?).await?;
        Ok(vec![Some(()); events.len()])
    }
}

fn insert_all(events: &[&NewEvent]) -> Result<Vec<Sql>> {
    let insert = "
        INSERT INTO unibee_sync_events (event_id, name, body, received_at, due_at)
        SELECT item.value->>'id', item.value->>'name', item.value->>'body', {now}, {now}
        FROM {items} WHERE true
        ON CONFLICT DO NOTHING";
    let changes = events.iter().flat_map(|event| {
        event.customers.iter().map(|key| Change::at_unibee(key).unless_stored(&event.id))
    });
    let mut statements = changes::announce(changes)?;
    statements.push(Sql::over(events, insert)?);
    Ok(statements)
}

/// An event that this instance has leased.
pub(crate) struct Leased {
    pub id: String,
    pub name: String,
    pub body: String,
    pub failures: u32,
    pub lease: Lease,
}

/// Leases up to `limit` due events that no instance holds, apart from those named in `except`.
pub(crate) async fn lease_due(store: &Store, limit: usize, except: &[&str]) -> Result<Vec<Leased>> {
    let update = "
        WITH due AS MATERIALIZED (
            SELECT event_id FROM unibee_sync_events
            WHERE handled_at IS NULL AND due_at <= {now} AND holder IS NULL
                AND name NOT IN (SELECT item.value->>0 FROM {items})
            ORDER BY due_at LIMIT $4 {skip_locked}
        )
        UPDATE unibee_sync_events SET holder = $2, due_at = {now} + $3
        WHERE event_id IN (SELECT event_id FROM due)
        RETURNING event_id, name, body, failures";
    let lease = Lease::new(LEASE);
    let except = Vec::from_iter(except.iter().map(|name| [name]));
    let update = Sql::over(&except, update)?
        .number(lease.holder())
        .number(millis(LEASE))
        .number(limit as i64);
    leased(&store.write(update).await?, &lease)
}

fn leased(rows: &[Row], lease: &Lease) -> Result<Vec<Leased>> {
    let leased = |row: &Row| {
        Ok(Leased {
            id: row.text("event_id")?,
            name: row.text("name")?,
            body: row.text("body")?,
            failures: u32::try_from(row.number("failures")?).unwrap_or(u32::MAX),
            lease: lease.clone(),
        })
    };
    rows.iter().map(leased).collect()
}

/// Takes over the expired leases, which a crash has left behind.
pub(crate) async fn lease_abandoned(store: &Store) -> Result<Vec<Leased>> {
    let update = "
        UPDATE unibee_sync_events SET holder = $1, due_at = {now} + $2
        WHERE handled_at IS NULL AND due_at <= {now} AND holder IS NOT NULL
        RETURNING event_id, name, body, failures";
    let lease = Lease::new(LEASE);
    leased(&store.write(lease.bind(update)).await?, &lease)
}

/// Renews the lease, and returns once that is no longer possible.
pub(crate) async fn keep(store: &Store, event: &Leased) {
    let renew = "
        UPDATE unibee_sync_events SET due_at = {now} + $2 WHERE holder = $1 AND event_id = $3
        RETURNING holder";
    event.lease.clone().keep(store, |lease| lease.bind(renew).text(&event.id)).await;
}

/// Ends the lease, so that the event is due after `delay`. With a reason, it counts as a failure.
pub(crate) async fn reschedule(
    store: &Store,
    event: &Leased,
    delay: Duration,
    reason: Option<&str>,
) -> Result<()> {
    let update = "
        UPDATE unibee_sync_events SET
            due_at = {now} + $3, failures = failures + $4, reason = coalesce($5, reason), holder = NULL
        WHERE holder = $1 AND event_id = $2";
    let update = Sql::new(update)
        .number(event.lease.holder())
        .text(&event.id)
        .number(millis(delay))
        .number(i64::from(reason.is_some()))
        .optional_text(reason.map(storable_reason));
    store.write(update).await.map(drop)
}

/// Also erases the body. Returns false if there is no such event, or it has been handled.
pub(crate) async fn mark_handled(store: &Store, id: &str) -> Result<bool> {
    let update = "
        UPDATE unibee_sync_events SET handled_at = {now}, body = NULL, reason = NULL, holder = NULL
        WHERE event_id = $1 AND handled_at IS NULL RETURNING event_id";
    Ok(!store.write(Sql::new(update).text(id)).await?.is_empty())
}

/// Returns false if there is no such event, or it has been handled.
pub(crate) async fn retry(store: &Store, id: &str) -> Result<bool> {
    let update = "
        UPDATE unibee_sync_events SET
            failures = 0, due_at = CASE WHEN holder IS NULL THEN {now} ELSE due_at END
        WHERE event_id = $1 AND handled_at IS NULL RETURNING event_id";
    Ok(!store.write(Sql::new(update).text(id)).await?.is_empty())
}

pub(crate) struct Failed {
    pub id: String,
    pub name: String,
    pub reason: String,
    pub failures: u64,
    pub age: Duration,
}

pub(crate) async fn failed(store: &Store, limit: u32) -> Result<Vec<Failed>> {
    let select = "
        SELECT event_id, name, reason, failures, received_at, {now} AS now
        FROM unibee_sync_events WHERE handled_at IS NULL AND failures >= $1
        ORDER BY received_at, event_id LIMIT $2";
    let select = Sql::new(select).number(FAILED_AFTER).number(i64::from(limit));
    let failed = |row: &Row| {
        Ok(Failed {
            id: row.text("event_id")?,
            name: row.text("name")?,
            reason: row.text("reason")?,
            failures: row.count("failures")?,
            age: between(row.number("received_at")?, row.number("now")?),
        })
    };
    store.read(select).await?.iter().map(failed).collect()
}

pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let handled = "
        DELETE FROM unibee_sync_events WHERE event_id IN (
            SELECT event_id FROM unibee_sync_events WHERE handled_at < {now} - $1 LIMIT $2
        ) RETURNING event_id";
    // A service that has never had a handler is finished with an event once it has stored it.
    let unwanted = "
        DELETE FROM unibee_sync_events WHERE event_id IN (
            SELECT event_id FROM unibee_sync_events, unibee_sync_state
            WHERE has_handler = 0 AND handled_at IS NULL AND due_at < {now} - $1 LIMIT $2
        ) RETURNING event_id";
    store.delete_in_chunks(handled, older_than).await?;
    store.delete_in_chunks(unwanted, older_than).await
}
