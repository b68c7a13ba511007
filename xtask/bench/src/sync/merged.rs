//! The `merged` row.

use std::collections::HashMap;
use std::time::Duration;

use anyhow::{Result, ensure};
use serde::Deserialize;
use tokio::time::sleep;
use unibee_api::Client;
use unibee_mock::MockServer;

use super::record::{NO_SERVER, Writer, rate, write_for};
use super::subscribers::{METRIC, Subscribers};
use super::{Database, KINDS, Kind, service_runtime};
use crate::measure::{Figure, Goal};

const LIMIT: u32 = 50;
const CALLERS: usize = 64;

/// At the limit it takes 21 seconds to send for every customer once. The first round sends less than
/// arrives, so it is left out, and then two whole rounds are measured.
const WARM_UP: Duration = Duration::from_secs(25);
const MEASURED: Duration = Duration::from_secs(42);

const BASELINE_SAMPLE: Duration = Duration::from_secs(5);

pub fn row() -> Result<Vec<Figure>> {
    let runtime = service_runtime()?;
    let mut figures = Vec::new();
    for kind in KINDS {
        figures.extend(runtime.block_on(measure(kind))?);
    }
    Ok(figures)
}

async fn measure(kind: Kind) -> Result<[Figure; 3]> {
    let subscribers = Subscribers::new().await?;
    let Subscribers { mock, unibee, users } = &subscribers;
    let only_stored = {
        let database = Database::new(kind)?;
        let billing =
            subscribers.known_to(&database, Client::new(NO_SERVER, "key")?).await?.start().await?;
        rate(&Writer::Record(billing), users, CALLERS, BASELINE_SAMPLE).await?
    };

    let database = Database::new(kind)?;
    let client =
        Client::builder(mock.url()).api_key(mock.api_key()).requests_per_second(LIMIT).build()?;
    let billing =
        subscribers.known_to(&database, client).await?.merge_usage([METRIC]).start().await?;
    mock.set_rate_limit(LIMIT);
    let observe = async {
        sleep(WARM_UP).await;
        let before = (counted(mock)?, billing.status().await?.usage_pending);
        sleep(MEASURED).await;
        anyhow::Ok([before, (counted(mock)?, billing.status().await?.usage_pending)])
    };
    let writer = Writer::Record(billing.clone());
    let time = WARM_UP + MEASURED + Duration::from_secs(1);
    let (recorded, [before, after]) =
        tokio::try_join!(write_for(&writer, users, CALLERS, time), observe)?;

    ensure!(billing.flush(Duration::from_secs(120)).await, "the backlog was not sent");
    billing.shutdown(Duration::ZERO).await;
    mock.set_rate_limit(u32::MAX);
    let mut total = 0;
    for user in users.iter() {
        total +=
            unibee.metrics().by_user(user).await?.limit_stats[0].current_used_value.unsigned_abs();
    }
    ensure!(
        total == recorded && total == counted(mock)?,
        "{recorded} events were recorded, and {total} counted"
    );

    let delivered = (after.0 - before.0) as f64 / MEASURED.as_secs_f64();
    Ok([
        Figure::new(
            format!("events counted a second, {kind:?}"),
            [delivered, LIMIT.into()],
            Goal::AtLeast(50.0),
        ),
        Figure::new(
            "  against events only stored",
            [delivered, only_stored],
            Goal::AtLeast(1.0 / 3.0),
        ),
        Figure::new(
            "  backlog, against 42 s earlier",
            [after.1, before.1].map(|it| it as f64),
            Goal::AtMost(1.2),
        ),
    ])
}

/// The sum of the events that have reached the mock. One that was sent twice counts once.
fn counted(mock: &MockServer) -> Result<u64> {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Sent {
        external_event_id: String,
        aggregation_value: u64,
    }
    let requests =
        mock.requests().into_iter().filter(|it| it.path() == "/merchant/metric/event/new");
    let mut values = HashMap::new();
    for body in requests.filter_map(|request| request.json()) {
        let sent: Sent = serde_json::from_value(body)?;
        values.insert(sent.external_event_id, sent.aggregation_value);
    }
    Ok(values.values().sum())
}
