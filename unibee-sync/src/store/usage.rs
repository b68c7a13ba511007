//! `unibee_sync_usage`: every usage event, from when it is recorded until a week later.
//!
//! | State | Means |
//! |---|---|
//! | `pending` | Stored under the name that the caller used, and not yet in a ledger |
//! | `queued` | In its owner's ledger. It has been sent once the ledger's `sent_seq` reaches its `seq` |
//! | `sent` | Finished with: a repeat, usage of the free tier, or a row that version 1 sent |
//! | `refused` | Set aside, with a reason |
//!
//! This module has the rows' way in and out, and `queue` has what the sender does with them.
//!
//! Where a statement has `state || ''`, that keeps the planner from reading the whole partial index
//! of that state when the row's id is known.

use std::time::Duration;

use serde_json::{Map, Value};
use unibee_api::usage::Usage;
use unibee_api::{ProductId, UserRef};

use super::ledgers::LedgerKey;
use super::{
    BatchRunner, Connection, DELETE_CHUNK, Mode, PAUSE_BETWEEN_CHUNKS, Row, Sql, Store, Transaction,
};
use crate::error::{Error, Result, storable_reason};
use crate::keys::{Aliases, CustomerKey, Partition, check_id, storable_number};
use crate::time::{between, millis};

/// The columns that the application gives.
#[derive(Clone, Debug)]
pub(crate) struct Event {
    pub customer: CustomerKey,
    pub metric_code: String,
    pub event_id: String,
    pub value: Option<i64>,
    pub unique_id: String,
    pub product: i64,
    pub properties: Option<String>,
}

impl Event {
    /// Everything is checked here, so that one bad event cannot fail a whole batch.
    pub(crate) fn new(usage: &Usage) -> Result<Event> {
        check_id("metric code", usage.metric_code())?;
        check_id("event id", usage.event_id())?;
        if let Some(id) = usage.get_unique_id() {
            check_id("unique id", id)?;
        }
        let properties = Some(usage.properties()).filter(|properties| !properties.is_empty());
        Ok(Event {
            customer: CustomerKey::of(usage.user())?,
            metric_code: usage.metric_code().to_owned(),
            event_id: usage.event_id().to_owned(),
            value: usage.get_value().map(|value| storable_number("value", value)).transpose()?,
            unique_id: usage.get_unique_id().unwrap_or_default().to_owned(),
            product: storable_number(
                "product id",
                usage.get_product_id().unwrap_or_default().get(),
            )?,
            properties: properties
                .map(serde_json::to_string)
                .transpose()
                .map_err(Error::invalid)?,
        })
    }

    pub(super) fn from_row(row: &Row) -> Result<Event> {
        Ok(Event {
            customer: row.key("customer")?,
            metric_code: row.text("metric_code")?,
            event_id: row.text("event_id")?,
            value: row.optional_number("value")?,
            unique_id: row.text("unique_id")?,
            product: row.number("product_id")?,
            properties: row.optional_text("properties")?,
        })
    }

    /// This fails if someone's own SQL has stored JSON that is too deep, or a number too large.
    pub(crate) fn properties(&self) -> Result<Map<String, Value>, String> {
        let parsed = self.properties.as_deref().map(serde_json::from_str).transpose();
        parsed
            .map(Option::unwrap_or_default)
            .map_err(|error| format!("the properties cannot be read: {error}"))
    }

    pub(crate) fn without_properties(&self) -> Event {
        Event { properties: None, ..self.clone() }
    }

    pub(crate) fn usage(&self, user: impl Into<UserRef>) -> Usage {
        let mut usage = Usage::new(user, &self.metric_code, &self.event_id);
        if let Some(value) = self.value {
            usage = usage.value(value.unsigned_abs());
        }
        if !self.unique_id.is_empty() {
            usage = usage.unique_id(&self.unique_id);
        }
        if self.product != 0 {
            usage = usage.product_id(ProductId::from(self.product.unsigned_abs()));
        }
        let properties = self.properties().into_iter().flatten();
        properties.fold(usage, |usage, (name, value)| usage.property(name, value))
    }

    /// An event that stands for several merged ones.
    pub(crate) fn merged(key: &LedgerKey, event_id: String, value: i64) -> Event {
        Event {
            customer: key.partition.customer.clone(),
            metric_code: key.partition.metric_code.clone(),
            event_id,
            value: Some(value),
            unique_id: String::new(),
            product: key.product,
            properties: None,
        }
    }

    /// The columns in the order of the `INSERT` statements.
    fn columns(&self) -> impl serde::Serialize + Send + Sync {
        let Event { customer, metric_code, event_id, value, unique_id, product, properties } = self;
        (customer, metric_code, event_id, value, unique_id, product, properties)
    }
}

/// How a queued row may be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum SendMode {
    MayMerge = 0,
    Alone = 1,
    /// Alone and under a substitute id, since UniBee would take its own for another's.
    Substitute = 2,
}

impl SendMode {
    pub(super) fn from_row(row: &Row) -> Result<SendMode> {
        Ok(match row.number("send_mode")? {
            0 => SendMode::MayMerge,
            1 => SendMode::Alone,
            _ => SendMode::Substitute,
        })
    }
}

/// A row's place in a ledger. With no `seq` it is finished with, and never sent.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    pub seq: Option<i64>,
    pub amount: Option<i64>,
    pub mode: SendMode,
}

impl Placement {
    pub(crate) const UNSENT: Placement =
        Placement { seq: None, amount: None, mode: SendMode::MayMerge };

    fn state(&self) -> &'static str {
        if self.seq.is_some() { "queued" } else { "sent" }
    }

    fn from_row(row: &Row) -> Result<Placement> {
        Ok(Placement {
            seq: row.optional_number("seq")?,
            amount: row.optional_number("amount")?,
            mode: SendMode::from_row(row)?,
        })
    }
}

/// Stores events as pending.
pub(crate) struct Inserter(pub Store);

impl BatchRunner for Inserter {
    type Item = Event;
    type Output = ();
    type Begun = ();

    async fn begin(&self) -> Result<()> {
        Ok(())
    }

    async fn run(&self, (): (), events: &[&Event]) -> Result<Vec<Option<()>>> {
        // An open transaction of the application's may have inserted one of these events already.
        let insert = "
            INSERT INTO unibee_sync_usage
                (customer, metric_code, event_id, value, unique_id, product_id, properties)
            SELECT item.value->>0, item.value->>1, item.value->>2, CAST(item.value->>3 AS BIGINT),
                item.value->>4, CAST(item.value->>5 AS BIGINT), item.value->>6
            FROM {items} WHERE {short_lock_timeout}
            ON CONFLICT DO NOTHING";
        let insert =
            Sql::over(&Vec::from_iter(events.iter().map(|event| event.columns())), insert)?;
        self.0.run(Mode::WriteOne, &[insert]).await?;
        Ok(vec![Some(()); events.len()])
    }
}

/// The manual gives this statement to users of other database libraries, so it must go on working.
pub(crate) async fn insert_in(connection: &mut impl Connection, event: &Event) -> Result<()> {
    let insert = "
        INSERT INTO unibee_sync_usage
            (customer, metric_code, event_id, value, unique_id, product_id, properties)
        VALUES ($1, $2, $3, $4, $5, $6, $7)
        ON CONFLICT DO NOTHING";
    let insert = Sql::new(insert)
        .texts([event.customer.as_str(), &event.metric_code, &event.event_id])
        .number(event.value)
        .text(&event.unique_id)
        .number(event.product)
        .optional_text(event.properties.clone());
    connection.run(&insert).await?;
    Ok(())
}

/// Stores events that are in a ledger from the start. It fails with a conflict if one has been
/// recorded since the transaction looked for it.
pub(crate) async fn insert_placed(
    transaction: &mut Transaction<'_>,
    events: &[(&Event, &CustomerKey, Placement)],
) -> Result<()> {
    let insert = "
        INSERT INTO unibee_sync_usage (
            customer, metric_code, event_id, value, unique_id, product_id, properties,
            state, owner, seq, amount, send_mode, settled_at
        )
        SELECT item.value->>0, item.value->>1, item.value->>2, CAST(item.value->>3 AS BIGINT),
            item.value->>4, CAST(item.value->>5 AS BIGINT), item.value->>6,
            item.value->>7, item.value->>8, CAST(item.value->>9 AS BIGINT),
            CAST(item.value->>10 AS BIGINT), CAST(item.value->>11 AS BIGINT), {now}
        FROM {items} WHERE CASE WHEN $2 = 1 THEN {short_lock_timeout} ELSE true END";
    if events.is_empty() {
        return Ok(());
    }
    let mut items = Vec::new();
    for (event, owner, placement) in events {
        let Event { customer, metric_code, event_id, value, unique_id, product, properties } =
            event;
        let Placement { seq, amount, mode } = *placement;
        items.push((
            customer,
            metric_code,
            event_id,
            value,
            unique_id,
            product,
            properties,
            placement.state(),
            owner,
            seq,
            amount,
            mode as u8,
        ));
    }
    // The setting would outlast this statement, so the application's transaction must not get it.
    let insert = Sql::over(&items, insert)?.number(i64::from(!transaction.is_nested()));
    transaction.run(&insert).await.map(drop)
}

pub(crate) struct Pending {
    pub id: i64,
    pub event: Event,
    /// Where it was before, if it has been refused and is now retried.
    pub earlier: Placement,
    /// Whether a ledger has an event with the same id, under any of the customer's names.
    pub is_id_taken: bool,
}

/// The oldest `limit` pending rows under each name of each customer and metric, of those after an id.
/// Each row comes with the index of its request.
pub(crate) async fn pending(
    transaction: &mut Transaction<'_>,
    requests: &[(&Aliases, &str, i64)],
    limit: usize,
) -> Result<Vec<(usize, Pending)>> {
    // With `=` on the metric, PostgreSQL may choose to walk through every row in the order of ids.
    let select = "
        SELECT CAST(item.value->>0 AS BIGINT) AS request, pending.id, customer, metric_code, event_id,
            pending.value, unique_id, product_id, properties, seq, amount, send_mode, (
                SELECT count(*) FROM unibee_sync_usage AS other
                WHERE other.event_id = pending.event_id AND other.metric_code = pending.metric_code
                    AND other.customer IN (item.value->>3, item.value->>4, item.value->>5, item.value->>6)
                    AND (other.state = 'queued' OR other.state = 'sent')
            ) AS taken
        FROM {items} CROSS JOIN (VALUES (3), (4), (5), (6)) AS name CROSS JOIN unibee_sync_usage AS pending
        WHERE item.value->>name.column1 IS NOT NULL AND pending.id {in}
            SELECT id FROM unibee_sync_usage
            WHERE state = 'pending' AND customer = item.value->>name.column1
                AND metric_code >= item.value->>1 AND metric_code <= item.value->>1
                AND id > CAST(item.value->>2 AS BIGINT)
            ORDER BY metric_code, id LIMIT $2
        {end}";
    let mut items = Vec::new();
    for (index, (aliases, metric_code, after_id)) in requests.iter().enumerate() {
        let [a, b, c, d] = aliases.slots();
        items.push((index, metric_code, after_id, a, b, c, d));
    }
    if items.is_empty() {
        return Ok(Vec::new());
    }
    let from_row = |row: &Row| {
        let pending = Pending {
            id: row.number("id")?,
            event: Event::from_row(row)?,
            earlier: Placement::from_row(row)?,
            is_id_taken: row.flag("taken")?,
        };
        Ok((row.count("request")? as usize, pending))
    };
    let select = Sql::over(&items, select)?.number(limit as i64);
    transaction.run(&select).await?.iter().map(from_row).collect()
}

pub(crate) struct Probe<'a> {
    pub aliases: &'a Aliases,
    pub event: &'a Event,
    /// Whether to look for the customer's pending rows of this metric too.
    pub checks_pending: bool,
}

/// For each event, the unique ids of the stored rows that have its id, under any of the names. It is
/// `None` only if there is no such row, and no pending row was found either.
///
/// That is the usual case for a grant, which then has no need of the costlier [`pending`].
pub(crate) async fn probe(
    transaction: &mut Transaction<'_>,
    probes: &[Probe<'_>],
) -> Result<Vec<Option<Vec<String>>>> {
    let select = "
        SELECT CAST(item.value->>0 AS BIGINT) AS request, unique_id
        FROM {items} LEFT JOIN unibee_sync_usage AS same
            ON event_id = item.value->>1 AND metric_code = item.value->>2
            AND customer IN (item.value->>3, item.value->>4, item.value->>5, item.value->>6)
        WHERE same.id IS NOT NULL OR (
            SELECT id FROM unibee_sync_usage WHERE state = 'pending' AND metric_code = item.value->>7
                AND customer IN (item.value->>3, item.value->>4, item.value->>5, item.value->>6)
            ORDER BY customer, metric_code, id LIMIT 1
        ) IS NOT NULL";
    let mut items = Vec::new();
    for (index, Probe { aliases, event, checks_pending }) in probes.iter().enumerate() {
        let [a, b, c, d] = aliases.slots();
        let pending_metric = checks_pending.then_some(&event.metric_code);
        items.push((index, &event.event_id, &event.metric_code, a, b, c, d, pending_metric));
    }
    let mut found = vec![None::<Vec<String>>; probes.len()];
    for row in transaction.run_over(&items, select).await? {
        let unique_ids = found[row.count("request")? as usize].get_or_insert_default();
        unique_ids.extend(row.optional_text("unique_id")?);
    }
    Ok(found)
}

/// Moves pending rows into ledgers. Returns false if any was no longer pending, which happens when
/// another instance takes a name for another user. The transaction must then be rolled back.
pub(crate) async fn place(
    transaction: &mut Transaction<'_>,
    rows: &[(i64, &CustomerKey, Placement)],
) -> Result<bool> {
    let update = "
        UPDATE unibee_sync_usage AS pending SET
            state = item.value->>1, owner = item.value->>2, seq = CAST(item.value->>3 AS BIGINT),
            amount = CAST(item.value->>4 AS BIGINT), send_mode = CAST(item.value->>5 AS BIGINT),
            settled_at = {now}
        FROM {items} WHERE pending.id = CAST(item.value->>0 AS BIGINT) AND pending.state || '' = 'pending'
        RETURNING 1";
    let items = rows
        .iter()
        .map(|(id, owner, it)| (id, it.state(), owner, it.seq, it.amount, it.mode as u8));
    Ok(transaction.run_over(&Vec::from_iter(items), update).await?.len() == rows.len())
}

/// The next few partitions that have pending rows, in order, each with one of its rows' products.
/// It reads a fixed number of index entries, however much is pending.
pub(crate) async fn pending_after(
    store: &Store,
    after: &Partition,
) -> Result<Vec<(Partition, i64)>> {
    let select = "
        SELECT customer, metric_code, min(product_id) AS product_id FROM (
            SELECT customer, metric_code, product_id FROM unibee_sync_usage
            WHERE state = 'pending' AND (customer, metric_code) >= ($1, $2)
            ORDER BY customer, metric_code, id LIMIT 1024
        ) AS pending GROUP BY customer, metric_code ORDER BY customer, metric_code";
    // The first code that can follow the last one. With `>` on the last one itself, SQLite would
    // step through all of that partition's rows.
    let next_code = format!("{}\u{1}", after.metric_code);
    let from_row = |row: &Row| {
        let partition =
            Partition { customer: row.key("customer")?, metric_code: row.text("metric_code")? };
        Ok((partition, row.number("product_id")?))
    };
    store
        .read(Sql::new(select).texts([after.customer.as_str(), &next_code]))
        .await?
        .iter()
        .map(from_row)
        .collect()
}

/// Whether any pending usage names its customer by an external id or an email.
pub(crate) async fn has_pending_by_name(store: &Store) -> Result<bool> {
    // Both `email:` and `external:` sort before `id:`.
    let select = "
        SELECT id FROM unibee_sync_usage WHERE state = 'pending' AND customer < 'id:'
        ORDER BY customer, metric_code, id LIMIT 1";
    Ok(!store.read(Sql::new(select)).await?.is_empty())
}

/// The id of a partition's newest pending row.
pub(crate) async fn last_pending(store: &Store, partition: &Partition) -> Result<Option<i64>> {
    let select = "
        SELECT id FROM unibee_sync_usage
        WHERE state = 'pending' AND customer = $1 AND metric_code >= $2 AND metric_code <= $2
        ORDER BY metric_code DESC, id DESC LIMIT 1";
    let select = Sql::new(select).texts([partition.customer.as_str(), &partition.metric_code]);
    store.read(select).await?.pop().map(|row| row.number("id")).transpose()
}

/// Refuses some of a partition's pending rows, of those whose ids are at most `up_to`.
pub(crate) async fn refuse_pending(
    store: &Store,
    partition: &Partition,
    up_to: i64,
    reason: &str,
) -> Result<usize> {
    let update = "
        UPDATE unibee_sync_usage SET state = 'refused', reason = $4, settled_at = {now}, amount = NULL
        WHERE state || '' = 'pending' AND id <= $3 AND id {in}
            SELECT id FROM unibee_sync_usage
            WHERE state = 'pending' AND customer = $1 AND metric_code >= $2 AND metric_code <= $2
            ORDER BY metric_code, id LIMIT 5000
        {end} RETURNING id";
    let update = Sql::new(update).texts([partition.customer.as_str(), &partition.metric_code]);
    Ok(store.write(update.number(up_to).text(&storable_reason(reason))).await?.len())
}

/// The customers of the rows whose ids are above `after`, up to and including `up_to`.
pub(crate) async fn customers_between(
    store: &Store,
    after: i64,
    up_to: i64,
) -> Result<Vec<CustomerKey>> {
    let select = "SELECT DISTINCT customer FROM unibee_sync_usage WHERE id > $1 AND id <= $2";
    let rows = store.read(Sql::new(select).number(after).number(up_to)).await?;
    rows.iter().map(|row| row.key("customer")).collect()
}

pub(crate) struct Refused {
    pub id: i64,
    pub event: Event,
    pub reason: String,
    pub age: Duration,
}

pub(crate) async fn refused(store: &Store, limit: u32) -> Result<Vec<Refused>> {
    let select = "
        SELECT id, reason, recorded_at, {now} AS now,
            customer, metric_code, event_id, value, unique_id, product_id, properties
        FROM unibee_sync_usage WHERE state = 'refused' ORDER BY id LIMIT $1";
    let from_row = |row: &Row| {
        Ok(Refused {
            id: row.number("id")?,
            event: Event::from_row(row)?,
            reason: row.text("reason")?,
            age: between(row.number("recorded_at")?, row.number("now")?),
        })
    };
    store.read(Sql::new(select).number(i64::from(limit))).await?.iter().map(from_row).collect()
}

/// Makes a refused row pending again. Returns its customer, or `None` if there is no such row.
pub(crate) async fn retry(store: &Store, id: i64) -> Result<Option<CustomerKey>> {
    let update = "
        UPDATE unibee_sync_usage SET state = 'pending', reason = NULL, settled_at = NULL
        WHERE id = $1 AND state = 'refused' RETURNING customer";
    store.write(Sql::new(update).number(id)).await?.pop().map(|row| row.key("customer")).transpose()
}

/// Returns the row's ledger and place, if it had any, or `None` if there is no such refused row.
pub(crate) async fn delete_refused(
    store: &Store,
    id: i64,
) -> Result<Option<(LedgerKey, Placement)>> {
    let delete = "
        DELETE FROM unibee_sync_usage WHERE id = $1 AND state = 'refused'
        RETURNING coalesce(owner, customer) AS owner, metric_code, product_id, seq, amount, send_mode";
    let row = store.write(Sql::new(delete).number(id)).await?.pop();
    row.map(|row| Ok((LedgerKey::from_row(&row)?, Placement::from_row(&row)?))).transpose()
}

/// Goes through the rows from the oldest, until it meets a chunk that has no old one.
pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let next_chunk = "
        SELECT max(id) AS last_id FROM (
            SELECT id, recorded_at, settled_at FROM unibee_sync_usage WHERE id > $2 ORDER BY id LIMIT $3
        ) AS chunk HAVING min(recorded_at) < {now} - $1 OR min(settled_at) < {now} - $1";
    let delete = "
        DELETE FROM unibee_sync_usage AS old WHERE id > $2 AND id <= $3 AND settled_at < {now} - $1
            AND (state || '' = 'sent' OR state = 'queued' AND seq <= (
                SELECT sent_seq FROM unibee_sync_ledgers
                WHERE owner = old.owner AND metric_code = old.metric_code AND product_id = old.product_id
            ))";
    let mut after = 0;
    loop {
        let bind = |statement| Sql::new(statement).number(millis(older_than)).number(after);
        let Some(chunk) = store.read(bind(next_chunk).number(i64::from(DELETE_CHUNK))).await?.pop()
        else {
            return Ok(());
        };
        let last_id = chunk.number("last_id")?;
        store.write(bind(delete).number(last_id)).await?;
        after = last_id;
        tokio::time::sleep(PAUSE_BETWEEN_CHUNKS).await;
    }
}
