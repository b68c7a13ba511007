//! The `record` row.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::Result;
use tokio::task::JoinSet;
use unibee_api::usage::Usage;
use unibee_api::{Client, UserId};
use unibee_sync::{Billing, Store};

use super::{Database, KINDS, Pool, service_runtime};
use crate::measure::{Figure, Goal, interleaved_medians};

const ROUNDS: usize = 15;
const SAMPLE: Duration = Duration::from_millis(300);
const USERS: u64 = 1_000;

/// Nothing listens there, so nothing is sent, and both sides only write.
const NO_SERVER: &str = "http://127.0.0.1:1";

const INSERT: &str = "INSERT INTO unibee_sync_usage (customer, metric_code, event_id, value)
    VALUES ($1, 'tokens', $2, $3)";

static NEXT_EVENT: AtomicU64 = AtomicU64::new(0);

#[derive(Clone)]
enum Writer {
    Ours(Billing),
    Bare(Pool),
}

pub fn row() -> Result<Vec<Figure>> {
    let runtime = service_runtime()?;
    let mut figures = Vec::new();
    for kind in KINDS {
        let (database, billing) = runtime.block_on(async {
            let database = Database::new(kind)?;
            let store = Store::connect(&database.url).await?;
            let billing = Billing::builder(Client::new(NO_SERVER, "key")?, store);
            anyhow::Ok((database, billing.start().await?))
        })?;
        let writers = [Writer::Ours(billing), Writer::Bare(database.pool.clone())];
        for (callers, goal) in [(1, 0.7), (64, 3.0)] {
            let sample = |contender: usize| runtime.block_on(rate(&writers[contender], callers));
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

async fn rate(writer: &Writer, callers: usize) -> Result<f64> {
    let started = Instant::now();
    let first = NEXT_EVENT.load(Relaxed);
    let keep_writing = move |writer: Writer| async move {
        while started.elapsed() < SAMPLE {
            let number = NEXT_EVENT.fetch_add(1, Relaxed);
            let user = UserId::from(1 + number % USERS);
            let id = format!("request-{number:09}");
            match &writer {
                Writer::Ours(billing) => {
                    billing.record(Usage::new(user, "tokens", id).value(1)).await?
                }
                Writer::Bare(pool) => pool.execute(INSERT, (&format!("id:{user}"), &id, 1)).await?,
            }
        }
        anyhow::Ok(())
    };
    let callers = JoinSet::from_iter((0..callers).map(|_| keep_writing(writer.clone())));
    callers.join_all().await.into_iter().collect::<Result<()>>()?;
    Ok((NEXT_EVENT.load(Relaxed) - first) as f64 / started.elapsed().as_secs_f64())
}
