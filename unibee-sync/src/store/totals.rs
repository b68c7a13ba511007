//! `unibee_sync_totals`: the running total that UniBee returned with the last usage that it counted.

use std::time::Duration;

use serde::Serialize;

use super::{Sql, Store};
use crate::error::Result;

pub(super) fn upsert(batch: &[impl Serialize]) -> Result<Sql> {
    let upsert = "
        INSERT INTO unibee_sync_totals (customer_by_id, product_id, metric_code, used, counted_at)
        SELECT item.value->>'customer', CAST(item.value->>'product_id' AS BIGINT),
            item.value->>'metric_code', max(CAST(item.value->>'total' AS BIGINT)), {now}
        FROM {items} WHERE item.value->>'total' IS NOT NULL
        GROUP BY 1, 2, 3
        ON CONFLICT (customer_by_id, product_id, metric_code)
        DO UPDATE SET used = excluded.used, counted_at = excluded.counted_at";
    Sql::over(batch, upsert)
}

/// The age is checked twice, as the row may have been renewed since it was selected.
pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_totals WHERE counted_at < {now} - $1 AND customer_by_id IN (
            SELECT customer_by_id FROM unibee_sync_totals WHERE counted_at < {now} - $1 LIMIT $2
        ) RETURNING customer_by_id";
    store.delete_in_chunks(delete, older_than).await
}
