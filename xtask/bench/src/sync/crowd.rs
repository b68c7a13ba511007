//! The `crowd` row. Each run is a process of its own, so that its memory can be measured.

use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};
use tokio::task::JoinSet;
use unibee_api::{Client, UserRef};
use unibee_sync::{Billing, Store};

use super::customer::serve_subscribers;
use super::{Database, KINDS, Kind, service_runtime};
use crate::measure::{Figure, Goal, peak_megabytes};

pub const CHILD_FLAG: &str = "--check-crowd";

const CUSTOMERS: u32 = 100_000;
const LIMIT: u32 = 50;
const CALLERS: u32 = 16;

/// The smaller number is enough to bring nineteen customers in twenty into memory.
const CHECKS: [u32; 2] = [3_000_000, 300_000];

const NEWCOMER_EVERY: Duration = Duration::from_millis(500);
const MAX_NEWCOMERS: u32 = 10_000;

/// The one customer who is really checked. The others' rows are copies of theirs, an hour older.
const TEMPLATE: u32 = 987_654_321;
const FILL: &str = "
    INSERT INTO unibee_sync_customers
    WITH RECURSIVE numbers (n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < $3)
    SELECT replace(customer, $1, CAST(n AS TEXT)), product_id, replace(customer_by_id, $1, CAST(n AS TEXT)),
        replace(answer, $1, CAST(n AS TEXT)), asked_at - 3600000, seen_change
    FROM numbers, unibee_sync_customers WHERE customer = $2";

#[derive(Serialize, Deserialize)]
struct Outcome {
    waited: u32,
    most_calls_ahead: u32,
    peak_megabytes: f64,
}

pub fn row() -> Result<Vec<Figure>> {
    let runtime = service_runtime()?;
    let server = serve_subscribers(|_| {})?;
    let mut figures = Vec::new();
    for kind in KINDS {
        let run = |checks: u32| -> Result<Outcome> {
            let database = runtime.block_on(with_crowd(kind, &server))?;
            let mut command = Command::new(std::env::current_exe()?);
            let output = command.args([CHILD_FLAG, &database.url, &checks.to_string()]).output()?;
            serde_json::from_slice(&output.stdout)
                .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())
        };
        let many = run(CHECKS[0])?;
        let few = run(CHECKS[1])?;
        let ahead = many.most_calls_ahead.max(few.most_calls_ahead);
        figures.extend([
            Figure::new(
                format!("checks that waited for a call, {kind:?}"),
                [few.waited, CHECKS[1]].map(f64::from),
                Goal::AtMost(0.01),
            ),
            Figure::new(
                "  most calls ahead of a new customer's",
                [ahead.into(), 1.0],
                Goal::AtMost(2.0),
            ),
            Figure::new(
                "  peak MB, with ten times the checks",
                [many.peak_megabytes, few.peak_megabytes],
                Goal::AtMost(1.2),
            ),
        ]);
    }
    Ok(figures)
}

async fn with_crowd(kind: Kind, server: &str) -> Result<Database> {
    let database = Database::new(kind)?;
    let client = Client::new(server, "key")?;
    let billing = Billing::builder(client, Store::connect(&database.url).await?).start().await?;
    billing.customer(UserRef::external(TEMPLATE.to_string())).await?;
    billing.shutdown(Duration::ZERO).await;
    database
        .pool
        .execute(FILL, (&TEMPLATE.to_string(), &format!("external:{TEMPLATE}"), CUSTOMERS.into()))
        .await?;
    Ok(database)
}

/// The calls that the server has had.
struct Calls {
    total: AtomicU32,
    /// The number of the last call about each customer, from 1.
    last_about: Vec<AtomicU32>,
}

impl Calls {
    /// Checks a customer. If it waited for a call, returns how many other calls came first.
    async fn check(&self, billing: &Billing, customer: u32) -> Result<Option<u32>> {
        let before = self.total.load(SeqCst);
        let answer = billing.customer(UserRef::external(customer.to_string())).await?;
        ensure!(answer.is_active());
        let own = self.last_about[customer as usize].load(SeqCst);
        Ok((own > before && !answer.is_stale()).then(|| own - before - 1))
    }
}

/// Makes this many checks at random while new customers arrive, and prints the [`Outcome`].
pub fn child(database: &str, checks: u32) -> Result<()> {
    let last_about = (0..CUSTOMERS + MAX_NEWCOMERS).map(|_| AtomicU32::new(0)).collect();
    let calls = Arc::new(Calls { total: AtomicU32::new(0), last_about });
    let log = calls.clone();
    let url = serve_subscribers(move |id| {
        log.last_about[id as usize].store(log.total.fetch_add(1, SeqCst) + 1, SeqCst)
    })?;
    service_runtime()?.block_on(async {
        let client = Client::builder(url).api_key("key").requests_per_second(LIMIT).build()?;
        let billing = Billing::builder(client, Store::connect(database).await?).start().await?;
        let caller = |calls: Arc<Calls>, billing: Billing| async move {
            let mut waited = 0;
            for _ in 0..checks / CALLERS {
                waited +=
                    u32::from(calls.check(&billing, fastrand::u32(..CUSTOMERS)).await?.is_some());
                // A service's requests arrive one by one, and leave the runtime time for its other work.
                tokio::task::yield_now().await;
            }
            anyhow::Ok(waited)
        };
        let callers =
            JoinSet::from_iter((0..CALLERS).map(|_| caller(calls.clone(), billing.clone())));
        let mut most_calls_ahead = 0;
        let newcomers = async {
            for customer in CUSTOMERS..CUSTOMERS + MAX_NEWCOMERS {
                tokio::time::sleep(NEWCOMER_EVERY).await;
                let ahead = calls
                    .check(&billing, customer)
                    .await?
                    .context("a new customer made no call")?;
                most_calls_ahead = most_calls_ahead.max(ahead);
            }
            anyhow::bail!("the checks took too long")
        };
        let waited: u32 = tokio::select! {
            waited = callers.join_all() => waited.into_iter().sum::<Result<_>>()?,
            failed = newcomers => return failed,
        };
        println!(
            "{}",
            serde_json::to_string(&Outcome {
                waited,
                most_calls_ahead,
                peak_megabytes: peak_megabytes()?
            })?
        );
        Ok(())
    })
}
