//! `unibee_sync_unique_values`: digests of the values that count-unique metrics have counted.

use super::{Row, Transaction};
use crate::error::Result;
use crate::keys::Partition;

/// A partition and a digest.
pub(crate) type Value<'a> = (&'a Partition, &'a str);

fn items<'a>(values: &[Value<'a>]) -> Vec<[&'a str; 3]> {
    let item = |(partition, digest): &Value<'a>| {
        [partition.customer.as_str(), &partition.metric_code, digest]
    };
    values.iter().map(item).collect()
}

/// Those of the values that are stored.
pub(crate) async fn find(
    transaction: &mut Transaction<'_>,
    values: &[Value<'_>],
) -> Result<Vec<(Partition, String)>> {
    let select = "
        SELECT owner, metric_code, digest FROM {items} CROSS JOIN unibee_sync_unique_values
        WHERE owner = item.value->>0 AND metric_code = item.value->>1 AND digest = item.value->>2";
    let from_row = |row: &Row| {
        let partition =
            Partition { customer: row.key("owner")?, metric_code: row.text("metric_code")? };
        Ok((partition, row.text("digest")?))
    };
    transaction.run_over(&items(values), select).await?.iter().map(from_row).collect()
}

pub(crate) async fn insert(transaction: &mut Transaction<'_>, values: &[Value<'_>]) -> Result<()> {
    let insert = "
        INSERT INTO unibee_sync_unique_values (owner, metric_code, digest)
        SELECT item.value->>0, item.value->>1, item.value->>2 FROM {items} WHERE true
        ON CONFLICT DO NOTHING";
    transaction.run_over(&items(values), insert).await.map(drop)
}

pub(crate) async fn delete(transaction: &mut Transaction<'_>, values: &[Value<'_>]) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_unique_values WHERE (owner, metric_code, digest) IN (
            SELECT item.value->>0, item.value->>1, item.value->>2 FROM {items}
        )";
    transaction.run_over(&items(values), delete).await.map(drop)
}
