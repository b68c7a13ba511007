//! The `consume` row.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use unibee_api::Client;
use unibee_sync::Billing;

use super::record::{NO_SERVER, ROUNDS, SAMPLE, Writer, rate};
use super::subscribers::{METRIC, Subscribers};
use super::{Database, KINDS, Kind, service_runtime};
use crate::measure::{Figure, Goal, interleaved_medians};

const CALLERS: usize = 64;
const BACKLOGS: [u32; 2] = [100_000, 1_000];
const CHECKS_IN_A_SAMPLE: u32 = 200;

const FILL: &str = "
    INSERT INTO unibee_sync_usage (customer, metric_code, event_id, value)
    WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < $3)
    SELECT $1, $2, 'request-' || n, 1 FROM numbers";

pub fn row() -> Result<Vec<Figure>> {
    let runtime = service_runtime()?;
    let subscribers = runtime.block_on(Subscribers::new())?;
    let start = |kind| runtime.block_on(without_unibee(&subscribers, kind));
    let mut figures = Vec::new();
    for kind in KINDS {
        let (_database, consuming) = start(kind)?;
        let (_database, recording) = start(kind)?;
        let writers = [Writer::Consume(consuming), Writer::Record(recording)];
        let one = Arc::from(&subscribers.users[..1]);
        for (users, whose) in [(&subscribers.users, "1,000 customers"), (&one, "one customer")] {
            let sample =
                |side: usize| runtime.block_on(rate(&writers[side], users, CALLERS, SAMPLE));
            let rates = interleaved_medians(ROUNDS, sample)?;
            figures.push(Figure::new(
                format!("grants a second, {kind:?}, {whose}"),
                rates,
                Goal::AtLeast(0.5),
            ));
        }
        runtime.block_on(async { drop(writers) });

        let instances = [start(kind)?, start(kind)?];
        let user = &subscribers.users[0];
        let mut first_checks = [0.0; 2];
        for (side, (database, billing)) in instances.iter().enumerate() {
            first_checks[side] = runtime.block_on(async {
                // After this, no check is answered from memory.
                billing.shutdown(Duration::ZERO).await;
                database
                    .pool
                    .execute(FILL, ("external:u-0", METRIC, BACKLOGS[side].into()))
                    .await?;
                let started = Instant::now();
                ensure!(billing.customer(user).await?.used(METRIC) == u64::from(BACKLOGS[side]));
                anyhow::Ok(started.elapsed().as_secs_f64() * 1e3)
            })?;
        }
        let sample = async |side: usize| {
            let started = Instant::now();
            for _ in 0..CHECKS_IN_A_SAMPLE {
                ensure!(
                    instances[side].1.customer(user).await?.used(METRIC)
                        == u64::from(BACKLOGS[side])
                );
            }
            Ok(started.elapsed().as_secs_f64() * 1e6 / f64::from(CHECKS_IN_A_SAMPLE))
        };
        let times = interleaved_medians(ROUNDS, |side| runtime.block_on(sample(side)))?;
        figures.push(Figure::new(
            format!("µs a check, {kind:?}, 100,000 against 1,000"),
            times,
            Goal::AtMost(1.5),
        ));
        figures.push(Figure::new(
            format!("ms to take those rows in, {kind:?}"),
            first_checks,
            Goal::Shown,
        ));
    }
    Ok(figures)
}

/// An instance that knows every customer, and cannot reach UniBee. So it only writes.
async fn without_unibee(subscribers: &Subscribers, kind: Kind) -> Result<(Database, Billing)> {
    let database = Database::new(kind)?;
    let builder = subscribers.known_to(&database, Client::new(NO_SERVER, "key")?).await?;
    let billing = builder.max_age(Duration::MAX).start().await?;
    Ok((database, billing))
}
