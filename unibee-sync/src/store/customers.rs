//! `unibee_sync_customers`: UniBee's last reply about each customer, under each of their names.

use std::marker::PhantomData;
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::changes::{self, Change};
use super::{BatchRunner, Moment, Row, Sql, Store, Transaction};
use crate::error::{Error, Result};
use crate::keys::{Aliases, CustomerKey, Identity};

pub(crate) struct Lookup {
    pub customer: CustomerKey,
    /// The same customer by UniBee's id, if the caller knows it.
    pub by_id: Option<CustomerKey>,
    pub product: i64,
}

pub(crate) struct Found<Snapshot> {
    pub now: Moment,
    /// With the moment at which UniBee was asked.
    pub stored: Option<(Snapshot, Moment)>,
    /// The number of the last change that calls for a new snapshot, or 0.
    pub outdated_by: i64,
}

pub(crate) struct Reader<Snapshot>(Store, PhantomData<Snapshot>);

impl<Snapshot> Reader<Snapshot> {
    pub(crate) fn new(store: Store) -> Self {
        Reader(store, PhantomData)
    }
}

impl<Snapshot: DeserializeOwned + Send + Sync + 'static> BatchRunner for Reader<Snapshot> {
    type Item = Lookup;
    type Output = Found<Snapshot>;
    type Begun = Transaction<'static>;

    /// Outside our transactions, PostgreSQL reads every customer for this join until it has
    /// statistics of the tables.
    async fn begin(&self) -> Result<Transaction<'static>> {
        self.0.begin_read().await
    }

    async fn run(
        &self,
        mut transaction: Transaction<'static>,
        lookups: &[&Lookup],
    ) -> Result<Vec<Option<Found<Snapshot>>>> {
        let select = "
            SELECT CAST(item.value->>0 AS BIGINT) AS request, {now} AS now, state.last_change,
                known.answer, known.asked_at, known.seen_change, state.last_catalog_change, (
                    SELECT coalesce(max(outdated_by), 0) FROM unibee_sync_changes AS changes
                    WHERE changes.customer IN (item.value->>1, item.value->>2, known.customer_by_id)
                ) AS outdated_by
            FROM unibee_sync_state AS state CROSS JOIN {items}
            LEFT JOIN unibee_sync_customers AS known
                ON known.customer = item.value->>1 AND known.product_id = CAST(item.value->>3 AS BIGINT)";
        let items = lookups.iter().enumerate();
        let items = items.map(|(index, it)| (index, &it.customer, &it.by_id, it.product));
        let rows = transaction.run_over(&Vec::from_iter(items), select).await?;
        transaction.commit().await?;
        let mut found = Vec::from_iter(lookups.iter().map(|_| None));
        for row in rows {
            found[row.count("request")? as usize] = Some(Found::from_row(&row)?);
        }
        Ok(found)
    }
}

impl<Snapshot: DeserializeOwned> Found<Snapshot> {
    fn from_row(row: &Row) -> Result<Self> {
        // A snapshot that cannot be read is as good as none: UniBee is asked, and it is replaced.
        let snapshot =
            row.optional_text("answer")?.and_then(|json| serde_json::from_str(&json).ok());
        let stored = match snapshot {
            Some(snapshot) => {
                let asked = Moment {
                    time: row.number("asked_at")?,
                    last_change: row.number("seen_change")?,
                };
                Some((snapshot, asked))
            }
            None => None,
        };
        Ok(Found {
            now: Moment { time: row.number("now")?, last_change: row.number("last_change")? },
            outdated_by: row.number("outdated_by")?.max(row.number("last_catalog_change")?),
            stored,
        })
    }
}

/// UniBee's reply, with the customer and product that were asked for.
pub(crate) struct Reply<'a, Snapshot> {
    pub customer: &'a CustomerKey,
    pub product: i64,
    pub asked: Moment,
    pub user: Option<&'a Identity>,
    pub snapshot: &'a Snapshot,
}

/// Stores the reply under each of the user's names, except where a later one is there.
pub(crate) async fn write(
    store: &Store,
    reply: Reply<'_, impl Serialize>,
    announce: bool,
) -> Result<()> {
    // These are two statements, since PostgreSQL would read the whole table for an `OR` of them.
    let delete_taken_names = "
        DELETE FROM unibee_sync_customers
        WHERE customer IN ($1, $2, $3, $4) AND customer_by_id <> $5 AND asked_at <= $6";
    let delete_lost_names = "
        DELETE FROM unibee_sync_customers
        WHERE customer_by_id = $5 AND customer NOT IN ($1, $2, $3, $4) AND asked_at <= $6";
    let upsert = "
        INSERT INTO unibee_sync_customers AS old
            (customer, product_id, customer_by_id, answer, asked_at, seen_change)
        SELECT item.value->>0, $2, $3, $4, $5, $6 FROM {items} WHERE true
        ON CONFLICT (customer, product_id) DO UPDATE SET
            customer_by_id = excluded.customer_by_id, answer = excluded.answer,
            asked_at = excluded.asked_at, seen_change = excluded.seen_change
        WHERE (old.asked_at, old.seen_change) <= (excluded.asked_at, excluded.seen_change)
            OR old.asked_at > {now}";
    let Reply { customer, product, asked, user, snapshot } = reply;
    let aliases = Aliases::new(customer, user);
    let by_id = user.map(|user| CustomerKey::id(user.id)).unwrap_or_default();
    let json = serde_json::to_string(snapshot).map_err(Error::invalid)?;
    let items = Vec::from_iter(aliases.iter().map(|key| [key]));
    let upsert = Sql::over(&items, upsert)?.number(product).texts([by_id.as_str(), &json]);

    let mut statements = Vec::new();
    if announce {
        statements = changes::announce(aliases.iter().map(Change::in_database))?;
    }
    for delete in [delete_taken_names].into_iter().chain(user.and(Some(delete_lost_names))) {
        let names = aliases.slots().map(Option::unwrap_or_default);
        statements.push(Sql::new(delete).texts(names).text(by_id.as_str()).number(asked.time));
    }
    statements.push(upsert.number(asked.time).number(asked.last_change));
    store.write_all(&statements).await.map(drop)
}

/// The age is checked twice, as the row may have been renewed since it was selected.
pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_customers WHERE asked_at < {now} - $1 AND customer IN (
            SELECT customer FROM unibee_sync_customers WHERE asked_at < {now} - $1 LIMIT $2
        ) RETURNING customer";
    store.delete_in_chunks(delete, older_than).await
}
