//! Erases one customer from every table.

use super::changes::{self, Change};
use super::{Sql, Store, Transaction};
use crate::error::Result;
use crate::keys::{CustomerKey, Partition};

/// Each of these takes the customer's names. The usage table is searched once for each of its indexes.
const DELETES: [&str; 10] = [
    "DELETE FROM unibee_sync_usage WHERE owner {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_usage
    WHERE state = 'pending' AND customer {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_usage WHERE state = 'refused' AND owner IS NULL
        AND customer || '' IN (SELECT item.value->>0 FROM {items})",
    "DELETE FROM unibee_sync_usage WHERE state = 'sent' AND owner IS NULL
        AND customer || '' IN (SELECT item.value->>0 FROM {items})",
    "DELETE FROM unibee_sync_ledgers WHERE owner {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_holds WHERE owner {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_unique_values WHERE owner {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_totals WHERE customer_by_id {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_changes WHERE customer {in} SELECT item.value->>0 FROM {items} {end}",
    "DELETE FROM unibee_sync_customers WHERE customer {in} SELECT item.value->>0 FROM {items} {end}",
];

fn items(names: &[CustomerKey]) -> Vec<[&CustomerKey; 1]> {
    names.iter().map(|name| [name]).collect()
}

/// The other names that the tables tie to these: through a snapshot, or through usage that was
/// recorded under a name that the user has since given up and that nobody else has taken.
pub(crate) async fn related_names(
    store: &Store,
    names: &[CustomerKey],
) -> Result<Vec<CustomerKey>> {
    let select = "
        SELECT customer FROM unibee_sync_customers WHERE customer_by_id <> '' AND customer_by_id {in}
            SELECT customer_by_id FROM {items} CROSS JOIN unibee_sync_customers WHERE customer = item.value->>0
        {end}
        UNION
        SELECT customer_by_id FROM {items} CROSS JOIN unibee_sync_customers
        WHERE customer = item.value->>0 AND customer_by_id <> ''
        UNION
        SELECT customer FROM (
            SELECT DISTINCT customer FROM {items} CROSS JOIN unibee_sync_usage WHERE owner = item.value->>0
        ) AS used WHERE NOT EXISTS (
            SELECT 1 FROM unibee_sync_customers WHERE customer = used.customer AND customer_by_id <> ''
        )";
    store
        .read(Sql::over(&items(names), select)?)
        .await?
        .iter()
        .map(|row| row.key("customer"))
        .collect()
}

/// The id, the name and the body of each unhandled event whose body has this text in it, in any case.
pub(crate) async fn events_with(
    store: &Store,
    text: &str,
) -> Result<Vec<(String, String, String)>> {
    let select = "
        SELECT event_id, name, body FROM unibee_sync_events
        WHERE handled_at IS NULL AND replace(lower(body), lower($1), '') <> lower(body)";
    let rows = store.read(Sql::new(select).text(text)).await?;
    rows.iter()
        .map(|row| Ok((row.text("event_id")?, row.text("name")?, row.text("body")?)))
        .collect()
}

/// Returns false, with nothing erased, if another transaction has one of the customer's ledgers.
pub(crate) async fn erase(
    transaction: &mut Transaction<'_>,
    names: &[CustomerKey],
) -> Result<bool> {
    let names = items(names);
    let select = "
        SELECT DISTINCT owner, metric_code FROM {items} CROSS JOIN unibee_sync_ledgers WHERE owner = item.value->>0";
    let mut partitions = Vec::new();
    for row in transaction.run_over(&names, select).await? {
        partitions
            .push(Partition { customer: row.key("owner")?, metric_code: row.text("metric_code")? });
    }
    if transaction.try_lock(&partitions).await?.contains(&false) {
        return Ok(false);
    }
    // To announce the customer would store their name again.
    changes::announce_in(transaction, vec![Change::in_database(&CustomerKey::everyone())]).await?;
    for delete in DELETES {
        transaction.run_over(&names, delete).await?;
    }
    Ok(true)
}
