//! `unibee_sync_logs`: how far each webhook endpoint's delivery log has been read.

use std::time::Duration;

use unibee_api::WebhookEndpointId;

use super::{Sql, Store};
use crate::error::Result;
use crate::keys::storable_number;
use crate::time::millis;

/// The ids of the newest log rows that have been read in two rounds, and in one.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    pub read_twice_up_to: u64,
    pub read_once_up_to: u64,
}

fn for_endpoint(statement: &'static str, endpoint: WebhookEndpointId) -> Result<Sql> {
    Ok(Sql::new(statement).number(storable_number("endpoint id", endpoint.get())?))
}

pub(crate) async fn exists(store: &Store, endpoint: WebhookEndpointId) -> Result<bool> {
    let select = "SELECT read_at FROM unibee_sync_logs WHERE endpoint_id = $1";
    Ok(!store.read(for_endpoint(select, endpoint)?).await?.is_empty())
}

/// Starts after the log row `start`, unless the endpoint has a cursor already.
pub(crate) async fn insert(store: &Store, endpoint: WebhookEndpointId, start: u64) -> Result<()> {
    let insert = "INSERT INTO unibee_sync_logs VALUES ($1, $2, $2, 0) ON CONFLICT DO NOTHING";
    let insert = for_endpoint(insert, endpoint)?.number(storable_number("log id", start)?);
    store.write(insert).await.map(drop)
}

/// Returns the cursor, or `None` if any instance has taken a turn within `interval`.
pub(crate) async fn take_turn(
    store: &Store,
    endpoint: WebhookEndpointId,
    interval: Duration,
) -> Result<Option<Cursor>> {
    let update = "
        UPDATE unibee_sync_logs SET read_at = {now}
        WHERE endpoint_id = $1 AND abs({now} - read_at) >= $2
        RETURNING read_twice_up_to, read_once_up_to";
    let update = for_endpoint(update, endpoint)?.number(millis(interval));
    let Some(row) = store.write(update).await?.pop() else {
        return Ok(None);
    };
    Ok(Some(Cursor {
        read_twice_up_to: row.count("read_twice_up_to")?,
        read_once_up_to: row.count("read_once_up_to")?,
    }))
}

pub(crate) async fn advance(store: &Store, endpoint: WebhookEndpointId, to: Cursor) -> Result<()> {
    let update = "
        UPDATE unibee_sync_logs SET read_twice_up_to = $2, read_once_up_to = $3
        WHERE endpoint_id = $1";
    let update = for_endpoint(update, endpoint)?
        .number(storable_number("log id", to.read_twice_up_to)?)
        .number(storable_number("log id", to.read_once_up_to)?);
    store.write(update).await.map(drop)
}
