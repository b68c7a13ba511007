//! The `record` row.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::Result;
use tokio::task::JoinSet;
use unibee_api::usage::Usage;
use unibee_api::{Client, UserRef};
use unibee_sync::{Billing, Store};

use super::subscribers::{CUSTOMERS, METRIC};
use super::{Database, KINDS, Pool, service_runtime};
use crate::measure::{Figure, Goal, interleaved_medians};

pub(super) const ROUNDS: usize = 15;
pub(super) const SAMPLE: Duration = Duration::from_millis(300);

/// Nothing listens there, so nothing is sent, and both sides only write.
pub(super) const NO_SERVER: &str = "http://127.0.0.1:1";

const INSERT: &str = "INSERT INTO unibee_sync_usage (customer, metric_code, event_id, value)
    VALUES ($1, 'tokens', $2, $3)";

static NEXT_EVENT: AtomicU64 = AtomicU64::new(0);

#[derive(Clone)]
pub(super) enum Writer {
    Record(Billing),
    Consume(Billing),
    Bare(Pool),
}

pub fn row() -> Result<Vec<Figure>> {
    let runtime = service_runtime()?;
    let users = Arc::from_iter((1..=CUSTOMERS).map(UserRef::from));
    let mut figures = Vec::new();
    for kind in KINDS {
        let (database, billing) = runtime.block_on(async {
            let database = Database::new(kind)?;
            let store = Store::connect(&database.url).await?;
            let billing = Billing::builder(Client::new(NO_SERVER, "key")?, store);
            anyhow::Ok((database, billing.start().await?))
        })?;
        let writers = [Writer::Record(billing), Writer::Bare(database.pool.clone())];
        for (callers, goal) in [(1, 0.7), (64, 3.0)] {
            let sample = |contender: usize| {
                runtime.block_on(rate(&writers[contender], &users, callers, SAMPLE))
            };
            let what = format!("events a second, {kind:?}, {callers} at a time");
            figures.push(Figure::new(
                what,
                interleaved_medians(ROUNDS, sample)?,
                Goal::AtLeast(goal),
            ));
        }
    }
    Ok(figures)
}

/// The events a second that this many callers store, each of value 1, with the users taking turns.
pub(super) async fn rate(
    writer: &Writer,
    users: &Arc<[UserRef]>,
    callers: usize,
    time: Duration,
) -> Result<f64> {
    let started = Instant::now();
    let events = write_for(writer, users, callers, time).await?;
    Ok(events as f64 / started.elapsed().as_secs_f64())
}

/// Returns how many events were stored.
pub(super) async fn write_for(
    writer: &Writer,
    users: &Arc<[UserRef]>,
    callers: usize,
    time: Duration,
) -> Result<u64> {
    let started = Instant::now();
    let first = NEXT_EVENT.load(Relaxed);
    let keep_writing = move |writer: Writer, users: Arc<[UserRef]>| async move {
        while started.elapsed() < time {
            let number = NEXT_EVENT.fetch_add(1, Relaxed);
            let user = &users[number as usize % users.len()];
            let id = format!("request-{number:09}");
            match &writer {
                Writer::Record(billing) => {
                    billing.record(Usage::new(user, METRIC, id).value(1)).await?
                }
                Writer::Consume(billing) => {
                    billing.consume(Usage::new(user, METRIC, id).value(1)).await.map(drop)?
                }
                Writer::Bare(pool) => {
                    let customer = format!("id:{}", user.as_id().unwrap_or_default());
                    pool.execute(INSERT, (&customer, &id, 1)).await?;
                }
            }
        }
        anyhow::Ok(())
    };
    let callers =
        JoinSet::from_iter((0..callers).map(|_| keep_writing(writer.clone(), users.clone())));
    callers.join_all().await.into_iter().collect::<Result<()>>()?;
    Ok(NEXT_EVENT.load(Relaxed) - first)
}
