//! The `meter` and `shared` rows.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

use unibee_api::Client;
use unibee_api::usage::{Meter, Usage};
use unibee_mock::MockServer;

use crate::measure::{Figure, Goal, runtime};
use anyhow::Result;

const LIMIT: u32 = 500;
const EVENTS: u32 = 10_000;

/// The cloud's limit in production, and 20 seconds' worth of events, as above.
const SHARED_LIMIT: u32 = 50;
const SHARING_CLIENTS: u32 = 8;
const SHARED_EVENTS: u32 = 1_000;

const SHUTDOWN_TIMEOUT: Duration = Duration::from_secs(120);

/// Clients with a default `Meter` each, that divide `events` between them.
struct Load {
    limit: u32,
    clients: u32,
    events: u32,
    knows_limit: bool,
}

pub fn row() -> Result<Vec<Figure>> {
    let mut figures = Vec::new();
    for (label, knows_limit) in [("limit configured", true), ("limit learnt", false)] {
        let load = Load { limit: LIMIT, clients: 1, events: EVENTS, knows_limit };
        figures.extend(load.figures(label, Goal::AtLeast(0.9), Goal::AtMost(0.01))?);
    }
    Ok(figures)
}

pub fn shared_row() -> Result<Vec<Figure>> {
    let load = Load {
        limit: SHARED_LIMIT,
        clients: SHARING_CLIENTS,
        events: SHARED_EVENTS,
        knows_limit: false,
    };
    let figures = load.figures("eight clients", Goal::AtLeast(0.85), Goal::AtMost(0.1))?;
    Ok(figures.into())
}

impl Load {
    fn figures(&self, label: &str, of_limit: Goal, refused: Goal) -> Result<[Figure; 2]> {
        let (seconds, calls) = runtime()?.block_on(self.deliver())?;
        let events = f64::from(self.events);
        let rate = [events / seconds, self.limit.into()];
        Ok([
            Figure::new(format!("events a second, {label}"), rate, of_limit),
            Figure::new(format!("calls refused of all, {label}"), [calls - events, calls], refused),
        ])
    }

    /// Returns the seconds and the calls that it took. An event that is not recorded is an error.
    async fn deliver(&self) -> Result<(f64, f64)> {
        let mock = MockServer::start().await;
        mock.stub("/merchant/metric/event/new", serde_json::json!({}));
        mock.set_rate_limit(self.limit);
        let recorded = Arc::new(AtomicU32::new(0));
        let meters = (0..self.clients).map(|_| self.meter(&mock, recorded.clone()));
        let meters = meters.collect::<Result<Vec<_>>>()?;

        let start = Instant::now();
        for (id, meter) in (0..self.events).zip(meters.iter().cycle()) {
            meter.try_record(Usage::new(1, "tokens", id.to_string()).value(1))?;
        }
        let mut returned = 0;
        for meter in &meters {
            returned += meter.shutdown(SHUTDOWN_TIMEOUT).await.len();
        }
        let recorded = recorded.load(Ordering::Relaxed);
        let events = self.events;
        if recorded != events {
            return Err(anyhow::anyhow!(
                "{recorded} of {events} events were recorded, and {returned} returned"
            ));
        }
        Ok((start.elapsed().as_secs_f64(), mock.requests().len() as f64))
    }

    fn meter(&self, mock: &MockServer, recorded: Arc<AtomicU32>) -> Result<Meter> {
        let mut client = Client::builder(mock.url()).api_key(mock.api_key());
        if self.knows_limit {
            client = client.requests_per_second(self.limit);
        }
        let count = move |_, _| _ = recorded.fetch_add(1, Ordering::Relaxed);
        Ok(Meter::builder(client.build()?).on_recorded(count).start())
    }
}
