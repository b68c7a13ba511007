//! `unibee_sync_state`, whose one row describes the whole database, and the summaries that read
//! several tables.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::events::FAILED_AFTER;
use super::{Moment, Sql, Store};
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

pub(crate) async fn metrics<Metrics: DeserializeOwned>(store: &Store) -> Result<Option<Metrics>> {
    let row = store.read_one(Sql::new("SELECT metrics FROM unibee_sync_state")).await?;
    Ok(row.optional_text("metrics")?.and_then(|json| serde_json::from_str(&json).ok()))
}

pub(crate) async fn set_metrics(store: &Store, metrics: &impl Serialize) -> Result<()> {
    let update = Sql::over(metrics, "UPDATE unibee_sync_state SET metrics = $1")?;
    store.write(update).await.map(drop)
}

/// What an instance polls, to learn of the writes of others.
pub(crate) struct Activity {
    pub last_change: i64,
    pub last_catalog_change: i64,
    pub last_usage_id: i64,
    pub has_unsent_usage: bool,
    pub has_due_event: bool,
    /// Whether any event is still to be handled, other than the failed ones.
    pub has_pending_event: bool,
}

/// Each subquery stops at its first row, so this is quick however much is waiting.
pub(crate) async fn activity(store: &Store) -> Result<Activity> {
    let select = "
        SELECT {now} AS now, last_change, last_catalog_change,
            (SELECT coalesce(max(id), 0) FROM unibee_sync_usage) AS last_usage,
            coalesce(
                (SELECT product_id FROM unibee_sync_ledgers WHERE is_queued = 1
                    ORDER BY owner, metric_code, product_id LIMIT 1),
                (SELECT id FROM unibee_sync_usage WHERE state = 'pending'
                    ORDER BY customer, metric_code, id LIMIT 1)
            ) AS unsent_usage,
            (SELECT due_at FROM unibee_sync_events WHERE handled_at IS NULL AND due_at <= {now}
                ORDER BY due_at LIMIT 1) AS due_event,
            CASE WHEN has_handler = 1 THEN (
                SELECT due_at FROM unibee_sync_events WHERE handled_at IS NULL AND failures < $1
                ORDER BY due_at LIMIT 1
            ) END AS pending_event
        FROM unibee_sync_state";
    let row = store.read_one(Sql::new(select).number(FAILED_AFTER)).await?;
    let last_change = row.number("last_change")?;
    store.health().note_reading(Moment { time: row.number("now")?, last_change });
    Ok(Activity {
        last_change,
        last_catalog_change: row.number("last_catalog_change")?,
        last_usage_id: row.number("last_usage")?,
        has_unsent_usage: row.optional_number("unsent_usage")?.is_some(),
        has_due_event: row.optional_number("due_event")?.is_some(),
        has_pending_event: row.optional_number("pending_event")?.is_some(),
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
            SELECT CAST(sum(events) AS BIGINT) AS usage_pending, min(recorded_at) AS oldest_usage FROM (
                SELECT count(*) AS events, min(recorded_at) AS recorded_at
                FROM unibee_sync_usage WHERE state = 'pending'
                UNION ALL
                SELECT queued_events, (
                    SELECT recorded_at FROM unibee_sync_usage
                    WHERE owner = ledger.owner AND metric_code = ledger.metric_code
                        AND product_id = ledger.product_id AND seq > ledger.sent_seq
                    ORDER BY seq LIMIT 1
                ) FROM unibee_sync_ledgers AS ledger WHERE is_queued = 1
            ) AS unsent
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
