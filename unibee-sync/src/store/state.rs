//! `unibee_sync_state`, whose one row describes the whole database, and the summaries that read
//! several tables.

use std::time::Duration;

use super::events::FAILED_AFTER;
use super::{Sql, Store};
use crate::error::Result;
use crate::time::between;

/// The merchant that the database belongs to, once it has one.
pub(crate) async fn merchant(store: &Store) -> Result<Option<String>> {
    let select = Sql::new("SELECT merchant FROM unibee_sync_state");
    store.read_one(select).await?.optional_text("merchant")
}

/// Does nothing if the database has a merchant already.
pub(crate) async fn set_merchant(store: &Store, merchant: &str) -> Result<()> {
    let update = "UPDATE unibee_sync_state SET merchant = $1 WHERE merchant IS NULL";
    store.write(Sql::new(update).text(merchant)).await.map(drop)
}

/// From now on, events are kept until they are handled.
pub(crate) async fn set_has_handler(store: &Store) -> Result<()> {
    let update = "UPDATE unibee_sync_state SET has_handler = 1 WHERE has_handler = 0";
    store.write(Sql::new(update)).await.map(drop)
}

/// What an instance polls, to learn of the writes of others.
pub(crate) struct Activity {
    pub last_change: i64,
    pub last_usage_id: i64,
    pub has_unsent_usage: bool,
    pub has_due_event: bool,
}

pub(crate) async fn activity(store: &Store) -> Result<Activity> {
    let select = "
        SELECT last_change,
            (SELECT coalesce(max(id), 0) FROM unibee_sync_usage) AS last_usage,
            (SELECT id FROM unibee_sync_usage WHERE state = 'pending'
                ORDER BY customer, metric_code, id LIMIT 1) AS pending_usage,
            (SELECT due_at FROM unibee_sync_events WHERE handled_at IS NULL AND due_at <= {now}
                ORDER BY due_at LIMIT 1) AS due_event
        FROM unibee_sync_state";
    let row = store.read_one(Sql::new(select)).await?;
    Ok(Activity {
        last_change: row.number("last_change")?,
        last_usage_id: row.number("last_usage")?,
        has_unsent_usage: row.optional_number("pending_usage")?.is_some(),
        has_due_event: row.optional_number("due_event")?.is_some(),
    })
}

pub(crate) struct Backlog {
    pub usage_pending: u64,
    pub usage_refused: u64,
    pub events_pending: u64,
    pub events_failed: u64,
    pub oldest_usage: Option<Duration>,
    pub oldest_event: Option<Duration>,
}

pub(crate) async fn count_backlog(store: &Store) -> Result<Backlog> {
    let select = "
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
    let row = store.read_one(Sql::new(select).number(FAILED_AFTER)).await?;
    let now = row.number("now")?;
    let age = |since: Option<i64>| since.map(|since| between(since, now));
    Ok(Backlog {
        usage_pending: row.count("usage_pending")?,
        usage_refused: row.count("usage_refused")?,
        events_pending: row.count("events_pending")?,
        events_failed: row.count("events_failed")?,
        oldest_usage: age(row.optional_number("oldest_usage")?),
        oldest_event: age(row.optional_number("oldest_event")?),
    })
}

/// Whether any usage or event is pending. Unlike a count, this stops at the first row.
pub(crate) async fn has_backlog(store: &Store) -> Result<bool> {
    let select = "
        SELECT coalesce((
            SELECT id FROM unibee_sync_usage WHERE state = 'pending'
            ORDER BY customer, metric_code, id LIMIT 1
        ), (
            SELECT due_at FROM unibee_sync_events
            WHERE handled_at IS NULL AND failures < $1 AND has_handler = 1
            ORDER BY due_at LIMIT 1
        )) AS pending
        FROM unibee_sync_state";
    let row = store.read_one(Sql::new(select).number(FAILED_AFTER)).await?;
    Ok(row.optional_number("pending")?.is_some())
}
