//! The rows of `unibee_sync_usage` that are in a ledger's queue.

use std::ops::RangeInclusive;
use std::time::Duration;

use serde::de::DeserializeOwned;

use super::ledgers::{self, LedgerKey};
use super::usage::{Event, SendMode};
use super::{Row, Sql, Store, Transaction};
use crate::error::{Result, storable_reason};
use crate::time::between;

#[derive(Clone)]
pub(crate) struct Queued {
    pub id: i64,
    pub seq: i64,
    /// `None` if the event has no valid value, or its metric was not known.
    pub amount: Option<i64>,
    pub mode: SendMode,
    pub event: Event,
}

/// Binds the ledger to `$1` to `$3`, and the first and last `seq` to `$4` and `$5`.
fn bind(statement: &'static str, key: &LedgerKey, seqs: &RangeInclusive<i64>) -> Sql {
    key.bind(statement).number(*seqs.start()).number(*seqs.end())
}

/// The first `limit` queued rows in a range.
pub(crate) async fn read(
    store: &Store,
    key: &LedgerKey,
    seqs: RangeInclusive<i64>,
    limit: i64,
) -> Result<Vec<Queued>> {
    let select = "
        SELECT id, seq, amount, send_mode,
            customer, metric_code, event_id, value, unique_id, product_id, properties
        FROM unibee_sync_usage
        WHERE owner = $1 AND metric_code = $2 AND product_id = $3 AND seq >= $4 AND seq <= $5
            AND state = 'queued'
        ORDER BY seq LIMIT $6";
    let from_row = |row: &Row| {
        Ok(Queued {
            id: row.number("id")?,
            seq: row.number("seq")?,
            amount: row.optional_number("amount")?,
            mode: SendMode::from_row(row)?,
            event: Event::from_row(row)?,
        })
    };
    store.read(bind(select, key, &seqs).number(limit)).await?.iter().map(from_row).collect()
}

/// The id and the amount of each queued row in a range, in order.
pub(crate) async fn amounts(
    store: &Store,
    key: &LedgerKey,
    seqs: RangeInclusive<i64>,
) -> Result<Vec<(i64, i64)>> {
    let select = "
        SELECT id, amount FROM unibee_sync_usage
        WHERE owner = $1 AND metric_code = $2 AND product_id = $3 AND seq >= $4 AND seq <= $5
            AND state = 'queued'
        ORDER BY seq";
    let rows = store.read(bind(select, key, &seqs)).await?;
    rows.iter().map(|row| Ok((row.number("id")?, row.number("amount")?))).collect()
}

/// Rows that follow each other in a queue, and that may all be merged.
pub(crate) struct Run {
    pub events: i64,
    pub last_seq: i64,
    pub sum: i64,
    pub max: i64,
    pub last: i64,
}

/// The run at the start of a range. It ends before the first row that must be sent alone, as must
/// every row whose id is at most `last_inherited_id`.
pub(crate) async fn first_run(
    store: &Store,
    key: &LedgerKey,
    seqs: RangeInclusive<i64>,
    last_inherited_id: i64,
) -> Result<Option<Run>> {
    let select = "
        SELECT run.*, (
            SELECT amount FROM unibee_sync_usage
            WHERE owner = $1 AND metric_code = $2 AND product_id = $3 AND seq = run.last_seq
        ) AS last_amount FROM (
            SELECT count(*) AS events, max(seq) AS last_seq,
                CAST(sum(amount) AS BIGINT) AS sum_amount, max(amount) AS max_amount
            FROM unibee_sync_usage
            WHERE owner = $1 AND metric_code = $2 AND product_id = $3 AND seq >= $4 AND state = 'queued'
                AND seq <= coalesce((
                    SELECT seq - 1 FROM unibee_sync_usage
                    WHERE owner = $1 AND metric_code = $2 AND product_id = $3 AND seq >= $4 AND seq <= $5
                        AND (send_mode <> 0 OR id + 0 <= $6) AND state = 'queued'
                    ORDER BY seq LIMIT 1
                ), $5)
        ) AS run WHERE events > 0";
    let Some(row) = store.read(bind(select, key, &seqs).number(last_inherited_id)).await?.pop()
    else {
        return Ok(None);
    };
    Ok(Some(Run {
        events: row.number("events")?,
        last_seq: row.number("last_seq")?,
        sum: row.number("sum_amount")?,
        max: row.number("max_amount")?,
        last: row.number("last_amount")?,
    }))
}

/// Rows that are set aside for one reason.
#[derive(Clone)]
pub(crate) struct Refusal {
    pub ids: Vec<i64>,
    pub reason: String,
    /// Whether they go on counting against the limit. Otherwise their `amount` is erased.
    pub is_over_limit: bool,
    /// How they must be sent if they are retried.
    pub mode: SendMode,
}

pub(crate) async fn refuse(transaction: &mut Transaction<'_>, refusal: &Refusal) -> Result<()> {
    let update = "
        UPDATE unibee_sync_usage AS queued SET
            state = 'refused', reason = $2, settled_at = {now}, send_mode = $3,
            amount = CASE WHEN $4 = 1 THEN amount END
        FROM {items} WHERE queued.id = CAST(item.value->>0 AS BIGINT)";
    let ids = Vec::from_iter(refusal.ids.iter().map(|id| [id]));
    let update = Sql::over(&ids, update)?
        .text(&storable_reason(&refusal.reason))
        .number(refusal.mode as i64)
        .number(i64::from(refusal.is_over_limit));
    transaction.run(&update).await.map(drop)
}

pub(crate) struct Unsent<Ledger> {
    pub id: i64,
    pub event: Event,
    /// `None` while the row is in no ledger.
    pub ledger: Option<Ledger>,
    pub age: Duration,
}

/// The oldest `limit` rows that are queued and not sent, or still pending.
pub(crate) async fn unsent<Ledger: DeserializeOwned>(
    store: &Store,
    limit: u32,
) -> Result<Vec<Unsent<Ledger>>> {
    let select = "
        SELECT unsent.id, recorded_at, {now} AS now, ledger,
            customer, metric_code, event_id, value, unique_id, product_id, properties
        FROM (
            SELECT queued.id, ledger FROM unibee_sync_ledgers AS ledgers CROSS JOIN unibee_sync_usage AS queued
            WHERE is_queued = 1 AND queued.id {in}
                SELECT id FROM unibee_sync_usage
                WHERE owner = ledgers.owner AND metric_code = ledgers.metric_code
                    AND product_id = ledgers.product_id AND seq > ledgers.sent_seq AND state = 'queued'
                ORDER BY seq LIMIT $1
            {end}
            UNION ALL
            SELECT id, NULL FROM unibee_sync_usage WHERE state = 'pending'
            ORDER BY 1 LIMIT $1
        ) AS oldest JOIN unibee_sync_usage AS unsent ON unsent.id = oldest.id ORDER BY unsent.id";
    let from_row = |row: &Row| {
        Ok(Unsent {
            id: row.number("id")?,
            event: Event::from_row(row)?,
            ledger: row.optional_text("ledger")?.as_deref().map(ledgers::parse).transpose()?,
            age: between(row.number("recorded_at")?, row.number("now")?),
        })
    };
    store.read(Sql::new(select).number(i64::from(limit))).await?.iter().map(from_row).collect()
}
