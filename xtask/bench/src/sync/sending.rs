//! The `drain` and `backlog` rows. Each instance is a process of its own.

use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use unibee_api::Client;
use unibee_mock::MockServer;
use unibee_sync::sqlx::{self, PgPool, SqlitePool};
use unibee_sync::{Billing, Store};

use super::{Database, KINDS, Kind, MERCHANT, Pool, service_runtime};
use crate::measure::{Figure, Goal, interleaved_medians, median, peak_megabytes};
use crate::server::serve;

pub const CHILD_FLAG: &str = "--send-from";

const KEY: &str = "key";
const SEND: &str = "/merchant/metric/event/new";
const COUNTED: &str = r#"{"merchantMetricEvent":{"used":1}}"#;

const LIMIT: u32 = 500;
const PROCESSES: usize = 4;
const DRAINED: u32 = 10_000;

const BACKLOGS: [u32; 2] = [1_000_000, 100_000];
const SENT_IN_A_SAMPLE: u32 = 10_000;
const ROUNDS: usize = 3;

const POLL: Duration = Duration::from_millis(50);

/// The events take turns among 1,000 users.
const FILL: &str = "
    INSERT INTO unibee_sync_usage (customer, metric_code, event_id, value)
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < $3)
    SELECT 'id:' || (1 + n % 1000), $1, $2 || n, 1 FROM numbers";

pub fn drain_row() -> Result<Vec<Figure>> {
    let mock = MockServer::builder().api_key(KEY).start()?;
    mock.stub(SEND, serde_json::from_str(COUNTED)?);
    let runtime = service_runtime()?;
    let database = runtime.block_on(with_backlog(Kind::PostgreSQL, mock.url(), DRAINED))?;
    mock.set_rate_limit(LIMIT);

    let started = Instant::now();
    let instances = (0..PROCESSES).map(|_| spawn(&database, mock.url(), DRAINED));
    for instance in instances.collect::<Result<Vec<_>>>()? {
        outcome(instance)?;
    }
    let events = f64::from(DRAINED);
    let seconds = started.elapsed().as_secs_f64();
    let calls = mock.requests().iter().filter(|it| it.path() == SEND).count() as f64;
    Ok(vec![
        Figure::new(
            "events a second, four processes",
            [events / seconds, LIMIT.into()],
            Goal::AtLeast(0.85),
        ),
        Figure::new(
            "calls refused of all, four processes",
            [calls - events, calls],
            Goal::AtMost(0.05),
        ),
    ])
}

pub fn backlog_row() -> Result<Vec<Figure>> {
    let url = serve(|request| {
        let data = if request.starts_with(b"GET") { MERCHANT } else { COUNTED };
        data.to_owned()
    })?;
    let runtime = service_runtime()?;
    let mut figures = Vec::new();
    for kind in KINDS {
        let filled = BACKLOGS.map(|waiting| runtime.block_on(with_backlog(kind, &url, waiting)));
        let databases = filled.into_iter().collect::<Result<Vec<_>>>()?;
        let mut peaks = [Vec::new(), Vec::new()];
        let microseconds = interleaved_medians(ROUNDS, |size| {
            let samples_so_far = u32::try_from(peaks[size].len())?;
            let sent_in_all = (samples_so_far + 1) * SENT_IN_A_SAMPLE;
            let (seconds_each, peak) = outcome(spawn(&databases[size], &url, sent_in_all)?)?;
            peaks[size].push(peak);
            Ok(seconds_each * 1e6)
        })?;
        let what = |unit| format!("{unit}, {kind:?}, 1,000,000 against 100,000");
        figures.push(Figure::new(what("peak MB"), peaks.map(median), Goal::AtMost(1.5)));
        figures.push(Figure::new(what("µs each"), microseconds, Goal::AtMost(1.5)));
    }
    Ok(figures)
}

async fn with_backlog(kind: Kind, url: &str, events: u32) -> Result<Database> {
    let database = Database::new(kind)?;
    let billing = Billing::builder(Client::new(url, KEY)?, Store::connect(&database.url).await?);
    billing.start().await?.shutdown(Duration::ZERO).await;
    database.pool.execute(FILL, ("tokens", "request-", events.into())).await?;
    Ok(database)
}

fn spawn(database: &Database, url: &str, until_sent: u32) -> Result<Child> {
    let mut command = Command::new(std::env::current_exe()?);
    command.args([CHILD_FLAG, &database.url, url, &until_sent.to_string()]);
    Ok(command.stdout(Stdio::piped()).spawn()?)
}

/// The seconds for each event, and the peak resident megabytes.
fn outcome(instance: Child) -> Result<(f64, f64)> {
    let output = instance.wait_with_output()?;
    serde_json::from_slice(&output.stdout).context("an instance failed")
}

/// Runs an instance until the database has this many sent events, and prints its [`outcome`].
pub fn child(database: &str, url: &str, until_sent: u32) -> Result<()> {
    service_runtime()?.block_on(async {
        let pool = if database.starts_with("sqlite") {
            Pool::Sqlite(SqlitePool::connect(database).await?)
        } else {
            Pool::Postgres(PgPool::connect(database).await?)
        };
        let count = "SELECT CAST(coalesce(sum(sent_seq), 0) AS BIGINT) FROM unibee_sync_ledgers";
        let sent = async || -> Result<i64> {
            Ok(match &pool {
                Pool::Sqlite(pool) => sqlx::query_scalar(count).fetch_one(pool).await?,
                Pool::Postgres(pool) => sqlx::query_scalar(count).fetch_one(pool).await?,
            })
        };
        let before = sent().await?;
        let started = Instant::now();
        let billing = Billing::builder(Client::new(url, KEY)?, Store::connect(database).await?);
        let billing = billing.start().await?;
        let mut after = before;
        while after < until_sent.into() {
            ensure!(started.elapsed() < Duration::from_secs(600), "the usage is not being sent");
            tokio::time::sleep(POLL).await;
            after = sent().await?;
        }
        let seconds_each = started.elapsed().as_secs_f64() / (after - before) as f64;
        println!("[{seconds_each}, {}]", peak_megabytes()?);
        billing.shutdown(Duration::ZERO).await;
        Ok(())
    })
}
