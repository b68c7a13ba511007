//! `unibee_sync_holds`: usage that is reserved, and not yet known.

use std::time::Duration;

use super::{Row, Store, Transaction};
use crate::error::Result;
use crate::keys::Partition;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Hold {
    pub product: i64,
    pub amount: i64,
    pub expires_at: i64,
}

/// A hold's partition and event key.
pub(crate) type HoldKey<'a> = (&'a Partition, &'a str);

fn item<'a>((partition, event_key): &HoldKey<'a>) -> [&'a str; 3] {
    [partition.customer.as_str(), &partition.metric_code, event_key]
}

fn from_row(row: &Row) -> Result<(Partition, String, Hold)> {
    let partition =
        Partition { customer: row.key("owner")?, metric_code: row.text("metric_code")? };
    let hold = Hold {
        product: row.number("product_id")?,
        amount: row.number("amount")?,
        expires_at: row.number("expires_at")?,
    };
    Ok((partition, row.text("event_key")?, hold))
}

pub(crate) async fn find(
    transaction: &mut Transaction<'_>,
    keys: &[HoldKey<'_>],
) -> Result<Vec<(Partition, String, Hold)>> {
    let select = "
        SELECT owner, metric_code, event_key, product_id, amount, expires_at
        FROM {items} CROSS JOIN unibee_sync_holds
        WHERE owner = item.value->>0 AND metric_code = item.value->>1 AND event_key = item.value->>2";
    let items = Vec::from_iter(keys.iter().map(item));
    transaction.run_over(&items, select).await?.iter().map(from_row).collect()
}

pub(crate) async fn expired(
    transaction: &mut Transaction<'_>,
    partitions: &[&Partition],
) -> Result<Vec<(Partition, String, Hold)>> {
    let select = "
        SELECT owner, metric_code, event_key, product_id, amount, expires_at
        FROM {items} CROSS JOIN unibee_sync_holds
        WHERE owner = item.value->>0 AND metric_code = item.value->>1 AND expires_at <= {now}";
    let items = Vec::from_iter(partitions.iter().map(|it| (&it.customer, &it.metric_code)));
    transaction.run_over(&items, select).await?.iter().map(from_row).collect()
}

pub(crate) async fn insert(
    transaction: &mut Transaction<'_>,
    holds: &[(HoldKey<'_>, Hold)],
) -> Result<()> {
    let insert = "
        INSERT INTO unibee_sync_holds (owner, metric_code, event_key, product_id, amount, expires_at)
        SELECT item.value->0->>0, item.value->0->>1, item.value->0->>2, CAST(item.value->>1 AS BIGINT),
            CAST(item.value->>2 AS BIGINT), CAST(item.value->>3 AS BIGINT)
        FROM {items}";
    let items =
        holds.iter().map(|(key, hold)| (item(key), hold.product, hold.amount, hold.expires_at));
    transaction.run_over(&Vec::from_iter(items), insert).await.map(drop)
}

pub(crate) async fn delete(transaction: &mut Transaction<'_>, keys: &[HoldKey<'_>]) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_holds WHERE (owner, metric_code, event_key) IN (
            SELECT item.value->>0, item.value->>1, item.value->>2 FROM {items}
        )";
    transaction.run_over(&Vec::from_iter(keys.iter().map(item)), delete).await.map(drop)
}

/// Deletes the holds whose ledger has been pruned. A ledger removes its own as they expire.
pub(crate) async fn prune(store: &Store) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_holds WHERE (owner, metric_code, event_key) IN (
            SELECT owner, metric_code, event_key FROM unibee_sync_holds AS hold
            WHERE expires_at < {now} - $1 AND NOT EXISTS (
                SELECT 1 FROM unibee_sync_ledgers
                WHERE owner = hold.owner AND metric_code = hold.metric_code AND product_id = hold.product_id
            ) LIMIT $2
        ) RETURNING owner";
    store.delete_in_chunks(delete, Duration::ZERO).await
}
