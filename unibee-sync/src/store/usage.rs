//! `unibee_sync_usage`: every usage event, from when it is recorded until a week after it is sent.
//!
//! Each statement that finds pending rows reads a few entries of one index from a given place, so it takes the same time
//! however much is waiting.

use std::collections::VecDeque;

use serde_json::{Map, Value};
use unibee_api::usage::Usage;
use unibee_api::{ProductId, UserRef};

use super::changes::{self, Change};
use super::{Batcher, Connection, Row, Sql, Store, run_in, totals};
use crate::error::Result;
use crate::error::storable_reason;
use crate::keys::{Aliases, CustomerKey};
use crate::keys::{check_id, storable_number};
use crate::time::between;
use serde::Serialize;
use std::time::Duration;

/// How many events of one partition are sent before the other partitions get their turn.
const TURN: u8 = 32;

const ROWS_IN_A_SCAN: i64 = 64;

/// The events of one customer and metric. They are sent one at a time, in order.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Partition {
    pub customer: CustomerKey,
    pub metric_code: String,
}

/// Goes through the partitions that have pending usage, round after round.
#[derive(Default)]
pub(crate) struct Scan {
    found: VecDeque<Partition>,
    last: Partition,
}

impl Scan {
    /// Returns `None` at the end of each round.
    pub(crate) async fn next(&mut self, store: &Store) -> Result<Option<Partition>> {
        if self.found.is_empty() {
            let scan = "
                SELECT DISTINCT customer, metric_code FROM (
                    SELECT customer, metric_code FROM unibee_sync_usage
                    WHERE state = 'pending' AND (customer, metric_code) >= ($1, $2)
                    ORDER BY customer, metric_code, id LIMIT $3
                ) AS pending ORDER BY customer, metric_code";
            // The first code that can follow the last one. With `>` on the last one itself, SQLite
            // would step through all of that partition's rows.
            let next_code = format!("{}\u{1}", self.last.metric_code);
            let scan = Sql::new(scan).texts([self.last.customer.as_str(), &next_code]);
            for row in store.read(scan.number(ROWS_IN_A_SCAN)).await? {
                self.found.push_back(Partition {
                    customer: CustomerKey::stored(row.text("customer")?),
                    metric_code: row.text("metric_code")?,
                });
            }
        }
        let next = self.found.pop_front();
        self.last = next.clone().unwrap_or_default();
        Ok(next)
    }
}

/// A row of the usage table.
pub(crate) struct Queued {
    pub id: i64,
    pub customer: CustomerKey,
    pub metric_code: String,
    pub event_id: String,
    pub product_id: i64,
    value: Option<i64>,
    unique_id: String,
    /// An error if someone's own SQL has stored JSON that is too deep, or a number too large.
    pub properties: Result<Map<String, Value>, serde_json::Error>,
}

impl Queued {
    fn from_row(row: &Row) -> Result<Queued> {
        let properties = row.optional_text("properties")?;
        Ok(Queued {
            id: row.number("id")?,
            customer: CustomerKey::stored(row.text("customer")?),
            metric_code: row.text("metric_code")?,
            event_id: row.text("event_id")?,
            product_id: row.number("product_id")?,
            value: row.optional_number("value")?,
            unique_id: row.text("unique_id")?,
            properties: serde_json::from_str(properties.as_deref().unwrap_or("{}")),
        })
    }

    pub(crate) fn usage(&self, user: impl Into<UserRef>) -> Usage {
        let mut usage = Usage::new(user, &self.metric_code, &self.event_id);
        if let Some(value) = self.value {
            usage = usage.value(value.unsigned_abs());
        }
        if !self.unique_id.is_empty() {
            usage = usage.unique_id(&self.unique_id);
        }
        if self.product_id != 0 {
            usage = usage.product_id(ProductId::from(self.product_id.unsigned_abs()));
        }
        let properties = self.properties.iter().flatten();
        properties.fold(usage, |usage, (name, value)| usage.property(name, value.clone()))
    }
}

/// The oldest pending events of one metric, under any of a customer's names.
pub(crate) async fn oldest(
    store: &Store,
    names: &Aliases,
    metric_code: &str,
) -> Result<Vec<Queued>> {
    // The inner range is open at its end, so that only the index of pending rows can serve it.
    // With `=` there, PostgreSQL may choose to walk through every row by id.
    macro_rules! under {
        ($name:literal) => {
            concat!(
                "SELECT * FROM (SELECT * FROM unibee_sync_usage WHERE ",
                $name,
                " <> ''
                    AND state = 'pending' AND (customer, metric_code) >= (",
                $name,
                ", $5)
                    ORDER BY customer, metric_code, id LIMIT $6
                ) AS pending WHERE customer = ",
                $name,
                " AND metric_code = $5 "
            )
        };
    }
    #[rustfmt::skip]
    let read = concat!(
        under!("$1"), "UNION ALL ", under!("$2"), "UNION ALL ", under!("$3"), "UNION ALL ",
        under!("$4"), "ORDER BY id LIMIT $6"
    );
    let read = Sql::new(read).texts(names.padded()).text(metric_code);
    let rows = store.read(read.number(i64::from(TURN))).await?;
    rows.iter().map(Queued::from_row).collect()
}

/// Whether any pending usage names its customer by an external id or an email.
pub(crate) async fn has_other_names(store: &Store) -> Result<bool> {
    // Both `email:` and `external:` sort before `id:`.
    let find = "
        SELECT id FROM unibee_sync_usage WHERE state = 'pending' AND customer < 'id:'
        ORDER BY customer, metric_code, id LIMIT 1";
    Ok(!store.read(Sql::new(find)).await?.is_empty())
}

/// The manual gives this statement to users of other database libraries, so it must go on working.
const INSERT: &str = "
    INSERT INTO unibee_sync_usage
        (customer, metric_code, event_id, value, unique_id, product_id, properties)
    VALUES ($1, $2, $3, $4, $5, $6, $7)
    ON CONFLICT DO NOTHING";

const INSERT_ALL: &str = "
    INSERT INTO unibee_sync_usage
        (customer, metric_code, event_id, value, unique_id, product_id, properties)
    SELECT item.value->>'customer', item.value->>'metric_code', item.value->>'event_id',
        CAST(item.value->>'value' AS BIGINT), item.value->>'unique_id',
        CAST(item.value->>'product_id' AS BIGINT), item.value->>'properties'
    FROM {items} WHERE true
    ON CONFLICT DO NOTHING";

/// Everything is checked when it is made, so that one bad event cannot fail a whole batch.
#[derive(Serialize)]
pub(crate) struct NewUsage {
    customer: CustomerKey,
    metric_code: String,
    event_id: String,
    value: Option<i64>,
    unique_id: String,
    product_id: i64,
    properties: Option<String>,
}

impl NewUsage {
    pub(crate) fn new(usage: &Usage) -> Result<NewUsage> {
        check_id("metric code", usage.metric_code())?;
        check_id("event id", usage.event_id())?;
        if let Some(id) = usage.get_unique_id() {
            check_id("unique id", id)?;
        }
        let value = usage.get_value().map(|value| storable_number("value", value));
        let properties = Some(usage.properties()).filter(|properties| !properties.is_empty());
        Ok(NewUsage {
            customer: CustomerKey::of(usage.user())?,
            metric_code: usage.metric_code().to_owned(),
            event_id: usage.event_id().to_owned(),
            value: value.transpose()?,
            unique_id: usage.get_unique_id().unwrap_or_default().to_owned(),
            product_id: storable_number(
                "product id",
                usage.get_product_id().unwrap_or_default().get(),
            )?,
            properties: properties.map(|map| Value::from(map.clone()).to_string()),
        })
    }

    pub(crate) fn customer(&self) -> &CustomerKey {
        &self.customer
    }

    fn insert(&self) -> Sql {
        Sql::new(INSERT)
            .texts([self.customer.as_str(), &self.metric_code, &self.event_id])
            .number(self.value)
            .text(&self.unique_id)
            .number(self.product_id)
            .optional_text(self.properties.clone())
    }

    fn insert_all(batch: &[NewUsage]) -> Result<Vec<Sql>> {
        Ok(vec![match batch {
            [only] => only.insert(),
            _ => Sql::over(batch, INSERT_ALL)?,
        }])
    }
}

pub(crate) enum Outcome {
    /// With the running total, unless UniBee had counted the event before.
    Counted {
        total: Option<i64>,
    },
    Refused {
        reason: String,
    },
}

#[derive(Serialize)]
pub(crate) struct Settled {
    id: i64,
    state: &'static str,
    reason: Option<String>,
    /// By UniBee's id, if it has one.
    customer: CustomerKey,
    product_id: i64,
    metric_code: String,
    total: Option<i64>,
}

impl Settled {
    pub(crate) fn new(usage: &Queued, customer: CustomerKey, outcome: Outcome) -> Settled {
        let (state, reason, total) = match outcome {
            Outcome::Counted { total } => ("sent", None, total),
            Outcome::Refused { reason } => ("refused", Some(storable_reason(&reason)), None),
        };
        Settled {
            id: usage.id,
            product_id: usage.product_id,
            metric_code: usage.metric_code.clone(),
            state,
            reason,
            customer,
            total,
        }
    }

    fn write_all(batch: &[Settled]) -> Result<Vec<Sql>> {
        let settle = "
            UPDATE unibee_sync_usage AS queued SET
                state = item.value->>'state', reason = item.value->>'reason', settled_at = {now}
            FROM {items}
            WHERE queued.id = CAST(item.value->>'id' AS BIGINT) AND queued.state <> 'sent'";
        // With no total, only UniBee can say how much the customer has left now.
        let changes = batch.iter().map(|settled| match settled.total {
            Some(_) => Change::in_database(&settled.customer),
            None => Change::at_unibee(&settled.customer),
        });
        let mut statements = changes::announce(changes)?;
        statements.extend([Sql::over(batch, settle)?, totals::upsert(batch)?]);
        Ok(statements)
    }
}

pub(crate) fn inserter(store: &Store) -> Batcher<NewUsage> {
    Batcher::new(store, NewUsage::insert_all)
}

pub(crate) fn settler(store: &Store) -> Batcher<Settled> {
    Batcher::new(store, Settled::write_all)
}

pub(crate) async fn insert_in(connection: &mut impl Connection, usage: &NewUsage) -> Result<()> {
    run_in(connection, usage.insert()).await
}

/// Pending events that are alike. With no events, it is a running total.
pub(crate) struct Group {
    pub metric_code: String,
    pub value: Option<i64>,
    pub unique_id: String,
    pub properties: Map<String, Value>,
    pub events: i64,
    pub first_id: i64,
    pub last_id: i64,
}

/// A customer's pending events on these metrics, and the totals that were counted since `asked_at`.
/// One statement reads both, so that an event is in exactly one of the two.
pub(crate) async fn unsent(
    store: &Store,
    names: &Aliases,
    by_id: &CustomerKey,
    product: i64,
    metric_codes: &[&String],
    asked_at: i64,
) -> Result<Vec<Group>> {
    let select = "
        SELECT metric_code, value, unique_id,
            CASE WHEN value IS NULL AND unique_id = '' THEN properties END AS properties,
            count(*) AS events, min(id) AS first_id, max(id) AS last_id
        FROM unibee_sync_usage
        WHERE state = 'pending' AND customer IN ($2, $3, $4, $5) AND metric_code {in_items}
            AND product_id = $6
        GROUP BY 1, 2, 3, 4
        UNION ALL
        SELECT metric_code, used, '', NULL, 0, 0, 0 FROM unibee_sync_totals
        WHERE customer_by_id = $7 AND product_id = $6 AND counted_at >= $8";
    let select = Sql::over(metric_codes, select)?.texts(names.padded()).number(product);
    let group = |row: &Row| {
        // An event whose properties cannot be read is refused when its turn comes.
        let properties = row.optional_text("properties")?;
        let properties = properties.and_then(|json| serde_json::from_str(&json).ok());
        Ok(Group {
            metric_code: row.text("metric_code")?,
            value: row.optional_number("value")?,
            unique_id: row.text("unique_id")?,
            properties: properties.unwrap_or_default(),
            events: row.number("events")?,
            first_id: row.number("first_id")?,
            last_id: row.number("last_id")?,
        })
    };
    store.read(select.text(by_id.as_str()).number(asked_at)).await?.iter().map(group).collect()
}

pub(crate) async fn is_pending(store: &Store, id: i64) -> Result<bool> {
    let select = "SELECT id FROM unibee_sync_usage WHERE id = $1 AND state = 'pending'";
    Ok(!store.read(Sql::new(select).number(id)).await?.is_empty())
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
    pub event: Queued,
    pub reason: String,
    pub age: Duration,
}

pub(crate) async fn refused(store: &Store, limit: u32) -> Result<Vec<Refused>> {
    let select = "
        SELECT *, {now} AS now FROM unibee_sync_usage WHERE state = 'refused' ORDER BY id LIMIT $1";
    let refused = |row: &Row| {
        Ok(Refused {
            event: Queued::from_row(row)?,
            reason: row.text("reason")?,
            age: between(row.number("recorded_at")?, row.number("now")?),
        })
    };
    store.read(Sql::new(select).number(i64::from(limit))).await?.iter().map(refused).collect()
}

/// Makes a refused event pending again. Returns its customer, or `None` if there is no such event.
pub(crate) async fn retry(store: &Store, id: i64) -> Result<Option<CustomerKey>> {
    let select = "SELECT customer FROM unibee_sync_usage WHERE id = $1 AND state = 'refused'";
    let Some(row) = store.read(Sql::new(select).number(id)).await?.pop() else {
        return Ok(None);
    };
    let customer = row.key("customer")?;
    let update = "
        UPDATE unibee_sync_usage SET state = 'pending', reason = NULL, settled_at = NULL
        WHERE id = $1 AND state = 'refused'";
    let mut statements = changes::announce([Change::in_database(&customer)])?;
    statements.push(Sql::new(update).number(id));
    store.write_all(statements).await?;
    Ok(Some(customer))
}

pub(crate) async fn delete_refused(store: &Store, id: i64) -> Result<bool> {
    let delete = "DELETE FROM unibee_sync_usage WHERE id = $1 AND state = 'refused' RETURNING id";
    Ok(!store.write(Sql::new(delete).number(id)).await?.is_empty())
}

pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_usage WHERE id IN (
            SELECT id FROM unibee_sync_usage WHERE state = 'sent' AND settled_at < {now} - $1 LIMIT $2
        ) RETURNING id";
    store.delete_in_chunks(delete, older_than).await
}
