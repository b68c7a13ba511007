//! Reads the usage that waits to be sent.
//!
//! Each statement reads a few entries of one index from a given place, so it takes the same time
//! however much is waiting.

use std::collections::VecDeque;

use serde_json::{Map, Value};
use unibee_api::usage::Usage;
use unibee_api::{ProductId, UserRef};

use crate::error::Result;
use crate::names::{Name, Names};
use crate::store::{Row, Sql, Store};

/// How many events of one lane are sent before the other lanes get their turn.
const TURN: u8 = 32;

const ROWS_IN_A_SCAN: i64 = 64;

/// The events of one customer and metric. They are sent one at a time, in order.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Lane {
    pub customer: Name,
    pub metric_code: String,
}

/// Goes through the lanes that have pending usage, round after round.
#[derive(Default)]
pub(super) struct Scan {
    found: VecDeque<Lane>,
    last: Lane,
}

impl Scan {
    /// Gives `None` at the end of each round.
    pub(super) async fn next(&mut self, store: &Store) -> Result<Option<Lane>> {
        if self.found.is_empty() {
            let scan = "
                SELECT DISTINCT customer, metric_code FROM (
                    SELECT customer, metric_code FROM unibee_sync_usage
                    WHERE state = 'pending' AND (customer, metric_code) >= ($1, $2)
                    ORDER BY customer, metric_code, id LIMIT $3
                ) AS pending ORDER BY customer, metric_code";
            // The first code that can follow the last one. With `>` on the last one itself, SQLite
            // would step through all of that lane's rows.
            let next_code = format!("{}\u{1}", self.last.metric_code);
            let scan = Sql::new(scan).texts([self.last.customer.as_str(), &next_code]);
            for row in store.read(scan.number(ROWS_IN_A_SCAN)).await? {
                self.found.push_back(Lane {
                    customer: Name::stored(row.text("customer")?),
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
pub(super) struct Queued {
    pub id: i64,
    pub customer: Name,
    pub metric_code: String,
    pub event_id: String,
    pub product_id: i64,
    value: Option<i64>,
    unique_id: String,
    /// An error if someone's own SQL has stored JSON that is too deep, or a number too large.
    pub properties: Result<Map<String, Value>, serde_json::Error>,
}

impl Queued {
    pub(super) fn from_row(row: &Row) -> Result<Queued> {
        let properties = row.optional_text("properties")?;
        Ok(Queued {
            id: row.number("id")?,
            customer: Name::stored(row.text("customer")?),
            metric_code: row.text("metric_code")?,
            event_id: row.text("event_id")?,
            product_id: row.number("product_id")?,
            value: row.optional_number("value")?,
            unique_id: row.text("unique_id")?,
            properties: serde_json::from_str(properties.as_deref().unwrap_or("{}")),
        })
    }

    pub(super) fn usage(&self, user: impl Into<UserRef>) -> Usage {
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
pub(super) async fn oldest(store: &Store, names: &Names, metric_code: &str) -> Result<Vec<Queued>> {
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
pub(super) async fn has_other_names(store: &Store) -> Result<bool> {
    // Both `email:` and `external:` sort before `id:`.
    let find = "
        SELECT id FROM unibee_sync_usage WHERE state = 'pending' AND customer < 'id:'
        ORDER BY customer, metric_code, id LIMIT 1";
    Ok(!store.read(Sql::new(find)).await?.is_empty())
}
