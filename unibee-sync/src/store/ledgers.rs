//! `unibee_sync_ledgers`: what each customer has used of each metric, and how much of it is sent.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Row, Sql, Store, Transaction};
use crate::error::{Error, Result};
use crate::keys::{CustomerKey, Partition};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct LedgerKey {
    /// Its customer is the ledger's owner.
    pub partition: Partition,
    pub product: i64,
}

impl LedgerKey {
    /// Binds the owner to `$1`, the metric to `$2` and the product to `$3`.
    pub(super) fn bind(&self, statement: &'static str) -> Sql {
        let Partition { customer, metric_code } = &self.partition;
        Sql::new(statement).texts([customer.as_str(), metric_code]).number(self.product)
    }

    pub(super) fn from_row(row: &Row) -> Result<LedgerKey> {
        let partition =
            Partition { customer: row.key("owner")?, metric_code: row.text("metric_code")? };
        Ok(LedgerKey { partition, product: row.number("product_id")? })
    }
}

pub(super) fn parse<Ledger: DeserializeOwned>(json: &str) -> Result<Ledger> {
    serde_json::from_str(json)
        .map_err(|error| Error::database(&format!("a ledger cannot be read: {error}")))
}

/// Returns the database's time, and the ledgers of these partitions in every product.
pub(crate) async fn read_all<Ledger: DeserializeOwned>(
    transaction: &mut Transaction<'_>,
    partitions: &[Partition],
) -> Result<(i64, Vec<(LedgerKey, Ledger)>)> {
    let select = "
        SELECT {now} AS now, owner, metric_code, product_id, ledger FROM {items}
        LEFT JOIN unibee_sync_ledgers ON owner = item.value->>0 AND metric_code = item.value->>1";
    let items = Vec::from_iter(partitions.iter().map(|it| (&it.customer, &it.metric_code)));
    let rows = transaction.run_over(&items, select).await?;
    let mut ledgers = Vec::new();
    for row in &rows {
        if let Some(json) = row.optional_text("ledger")? {
            ledgers.push((LedgerKey::from_row(row)?, parse(&json)?));
        }
    }
    Ok((rows.first().map_or(Ok(0), |row| row.number("now"))?, ledgers))
}

/// One owner's ledgers in a product, each with its metric's code.
pub(crate) async fn of_owner<Ledger: DeserializeOwned>(
    store: &Store,
    owner: &CustomerKey,
    product: i64,
) -> Result<Vec<(String, Ledger)>> {
    let select =
        "SELECT metric_code, ledger FROM unibee_sync_ledgers WHERE owner = $1 AND product_id = $2";
    let rows = store.read(Sql::new(select).text(owner.as_str()).number(product)).await?;
    rows.iter().map(|row| Ok((row.text("metric_code")?, parse(&row.text("ledger")?)?))).collect()
}

/// Returns the ledger with the database's time. It takes no lock.
pub(crate) async fn read<Ledger: DeserializeOwned>(
    store: &Store,
    key: &LedgerKey,
) -> Result<Option<(Ledger, i64)>> {
    let select = "
        SELECT {now} AS now, ledger FROM unibee_sync_ledgers
        WHERE owner = $1 AND metric_code = $2 AND product_id = $3";
    let row = store.read(key.bind(select)).await?.pop();
    row.map(|row| Ok((parse(&row.text("ledger")?)?, row.number("now")?))).transpose()
}

/// The next `limit` ledgers that have something to send, in the order of their keys.
pub(crate) async fn queued_after(
    store: &Store,
    after: &LedgerKey,
    limit: i64,
) -> Result<Vec<LedgerKey>> {
    let select = "
        SELECT owner, metric_code, product_id FROM unibee_sync_ledgers
        WHERE is_queued = 1 AND (owner, metric_code, product_id) > ($1, $2, $3)
        ORDER BY owner, metric_code, product_id LIMIT $4";
    store.read(after.bind(select).number(limit)).await?.iter().map(LedgerKey::from_row).collect()
}

pub(crate) struct Write<'a, Ledger> {
    pub partition: &'a Partition,
    pub product: i64,
    pub ledger: &'a Ledger,
    pub is_queued: bool,
    pub queued_events: i64,
    pub sent_seq: i64,
}

pub(crate) async fn write_all(
    transaction: &mut Transaction<'_>,
    ledgers: &[Write<'_, impl Serialize>],
) -> Result<()> {
    let upsert = "
        INSERT INTO unibee_sync_ledgers
            (owner, metric_code, product_id, ledger, is_queued, queued_events, sent_seq, updated_at)
        SELECT item.value->>0, item.value->>1, CAST(item.value->>2 AS BIGINT), item.value->>3,
            CAST(item.value->>4 AS BIGINT), CAST(item.value->>5 AS BIGINT),
            CAST(item.value->>6 AS BIGINT), {now}
        FROM {items} WHERE true
        ON CONFLICT (owner, metric_code, product_id) DO UPDATE SET
            ledger = excluded.ledger, is_queued = excluded.is_queued, sent_seq = excluded.sent_seq,
            queued_events = excluded.queued_events, updated_at = excluded.updated_at";
    let mut items = Vec::new();
    for Write { partition, product, ledger, is_queued, queued_events, sent_seq } in ledgers {
        let json = serde_json::to_string(ledger).map_err(Error::invalid)?;
        let is_queued = u8::from(*is_queued);
        items.push((
            &partition.customer,
            &partition.metric_code,
            product,
            json,
            is_queued,
            queued_events,
            sent_seq,
        ));
    }
    transaction.run_over(&items, upsert).await.map(drop)
}

/// Starts ledgers from `unibee_sync_totals`, where version 1 kept UniBee's running totals.
pub(super) fn inherit_totals() -> Sql {
    Sql::new(
        r#"INSERT INTO unibee_sync_ledgers
        SELECT customer_by_id, metric_code, product_id,
            '{"counted":' || used || ',"counted_at":' || counted_at || '}', 0, 0, 0, {now}
        FROM unibee_sync_totals WHERE true
        ON CONFLICT DO NOTHING"#,
    )
}

/// Deletes the ledgers that nothing has touched for long, and that no usage or live hold belongs to.
/// What they held is learnt again from UniBee.
pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_ledgers
        WHERE updated_at < {now} - $1 AND (owner, metric_code, product_id) IN (
            SELECT owner, metric_code, product_id FROM unibee_sync_ledgers AS ledger
            WHERE updated_at < {now} - $1 AND is_queued = 0 AND NOT EXISTS (
                SELECT 1 FROM unibee_sync_usage
                WHERE owner = ledger.owner AND metric_code = ledger.metric_code
            ) LIMIT $2
        ) RETURNING owner";
    store.delete_in_chunks(delete, older_than).await
}

/// Deletes what is left of version 1's running totals.
pub(crate) async fn prune_totals(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_totals WHERE counted_at < {now} - $1 AND customer_by_id IN (
            SELECT customer_by_id FROM unibee_sync_totals WHERE counted_at < {now} - $1 LIMIT $2
        ) RETURNING customer_by_id";
    store.delete_in_chunks(delete, older_than).await
}
