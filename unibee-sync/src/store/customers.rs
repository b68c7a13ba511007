//! `unibee_sync_customers`: UniBee's last reply about each customer, as JSON.

use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::changes::{self, Change};
use super::{Sql, Store};
use crate::error::{Error, Result};
use crate::keys::{Aliases, CustomerKey, Identity};
use crate::time::between;

/// A moment, as every instance sees it.
#[derive(Clone, Copy)]
pub(crate) struct Moment {
    pub time: i64,
    last_change: i64,
}

#[derive(Clone)]
pub(crate) struct Stored<Snapshot> {
    pub answer: Snapshot,
    pub asked_at: i64,
    pub age: Duration,
    /// Whether an event has come since UniBee was asked.
    pub is_outdated: bool,
}

pub(crate) async fn read<Snapshot: DeserializeOwned>(
    store: &Store,
    name: &CustomerKey,
    product: i64,
) -> Result<(Moment, Option<Stored<Snapshot>>)> {
    let read = "
        SELECT {now} AS now, state.last_change, known.answer, known.asked_at, (
            SELECT count(*) FROM unibee_sync_changes AS changes
            WHERE changes.customer IN (known.customer, known.customer_by_id)
                AND changes.outdated_by > known.seen_change
        ) AS later_changes
        FROM unibee_sync_state AS state
        LEFT JOIN unibee_sync_customers AS known ON known.customer = $1 AND known.product_id = $2";
    let read = Sql::new(read).text(name.as_str()).number(product);
    let row = store.read_one(read).await?;
    let now = Moment { time: row.number("now")?, last_change: row.number("last_change")? };
    // An answer that cannot be read is as good as none: UniBee is asked, and it is replaced.
    let answer = row.optional_text("answer")?;
    let Some(answer) = answer.and_then(|json| serde_json::from_str(&json).ok()) else {
        return Ok((now, None));
    };
    let asked_at = row.number("asked_at")?;
    let was_clock_set_back = asked_at > now.time;
    let stored = Stored {
        answer,
        asked_at,
        age: between(asked_at, now.time),
        is_outdated: row.number("later_changes")? > 0 || was_clock_set_back,
    };
    Ok((now, Some(stored)))
}

/// UniBee's reply, with the customer and product that were asked for.
pub(crate) struct Asked<'a, Snapshot> {
    pub user: Option<&'a Identity>,
    pub name: &'a CustomerKey,
    pub product: i64,
    pub at: Moment,
    pub answer: &'a Snapshot,
}

/// Stores the answer, unless a later one is there. It goes under the name that was asked for, and
/// under each other name of the customer that has a row.
pub(crate) async fn write(
    store: &Store,
    asked: Asked<'_, impl Serialize>,
    tell_everyone: bool,
) -> Result<()> {
    #[derive(Serialize)]
    struct Item<'a> {
        customer: &'a CustomerKey,
    }
    let write = "
        INSERT INTO unibee_sync_customers AS old
            (customer, product_id, customer_by_id, answer, asked_at, seen_change)
        SELECT item.value->>'customer', $3, $4, $5, $6, $7 FROM {items}
        WHERE item.value->>'customer' = $2 OR (
            SELECT customer_by_id FROM unibee_sync_customers
            WHERE customer = item.value->>'customer' AND product_id = $3
        ) IN ($4, '')
        ON CONFLICT (customer, product_id) DO UPDATE SET
            customer_by_id = excluded.customer_by_id, answer = excluded.answer,
            asked_at = excluded.asked_at, seen_change = excluded.seen_change
        WHERE (old.asked_at, old.seen_change) <= (excluded.asked_at, excluded.seen_change)
            OR old.asked_at > {now}";
    let user = asked.user;
    let names = Aliases::new(asked.name, user);
    let items = Vec::from_iter(names.iter().map(|customer| Item { customer }));
    let by_id = user.map(|user| CustomerKey::id(user.id)).unwrap_or_default();
    let json = serde_json::to_string(asked.answer).map_err(Error::invalid)?;
    let write = Sql::over(&items, write)?.text(asked.name.as_str()).number(asked.product);
    let write = write.texts([by_id.as_str(), &json]);

    let mut statements = Vec::new();
    if tell_everyone {
        statements = changes::announce(names.iter().map(Change::in_database))?;
    }
    statements.push(write.number(asked.at.time).number(asked.at.last_change));
    store.write_all(statements).await
}

/// The age is checked twice, as the row may have been renewed since it was selected.
pub(crate) async fn prune(store: &Store, older_than: Duration) -> Result<()> {
    let delete = "
        DELETE FROM unibee_sync_customers WHERE asked_at < {now} - $1 AND customer IN (
            SELECT customer FROM unibee_sync_customers WHERE asked_at < {now} - $1 LIMIT $2
        ) RETURNING customer";
    store.delete_in_chunks(delete, older_than).await
}
