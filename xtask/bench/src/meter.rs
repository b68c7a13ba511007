//! The `meter` row.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

use unibee_api::Client;
use unibee_api::usage::{Meter, Usage};
use unibee_mock::MockServer;

use crate::Result;
use crate::measure::{Figure, Goal, runtime};

const LIMIT: u32 = 500;
const EVENTS: u32 = 10_000;

pub fn row() -> Result<Vec<Figure>> {
    let runtime = runtime()?;
    let mut figures = Vec::new();
    for (label, is_told) in [("limit configured", true), ("limit learnt", false)] {
        let (rate, calls) = runtime.block_on(deliver(is_told))?;
        figures.push(Figure::new(
            format!("events a second, {label}"),
            [rate, LIMIT.into()],
            Goal::AtLeast(0.9),
        ));
        figures.push(Figure::new(
            format!("calls refused of all, {label}"),
            [calls - f64::from(EVENTS), calls],
            Goal::AtMost(0.01),
        ));
    }
    Ok(figures)
}

/// Gives the events a second, and how many calls they took.
async fn deliver(is_told: bool) -> Result<(f64, f64)> {
    let mock = MockServer::start().await;
    mock.stub("/merchant/metric/event/new", serde_json::json!({}));
    mock.set_rate_limit(LIMIT);
    let builder = Client::builder(mock.url()).api_key(mock.api_key());
    let unibee = if is_told {
        builder.requests_per_second(LIMIT)
    } else {
        builder
    }
    .build()?;

    let recorded = Arc::new(AtomicU32::new(0));
    let counter = recorded.clone();
    let meter = Meter::builder(unibee)
        .on_recorded(move |_, _| _ = counter.fetch_add(1, Ordering::Relaxed))
        .start();
    let start = Instant::now();
    for id in 0..EVENTS {
        meter.try_record(Usage::new(1, "tokens", id.to_string()).value(1))?;
    }
    let returned = meter.shutdown(Duration::from_secs(120)).await.len();
    match recorded.load(Ordering::Relaxed) {
        EVENTS => Ok((
            f64::from(EVENTS) / start.elapsed().as_secs_f64(),
            mock.requests().len() as f64,
        )),
        recorded => Err(format!(
            "{recorded} of {EVENTS} events were recorded, and {returned} returned"
        )
        .into()),
    }
}
