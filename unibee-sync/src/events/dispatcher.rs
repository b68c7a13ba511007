//! The background task that leases due events, and passes each to the handler.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::Notify;
use tokio::task::JoinSet;
use tokio::time::sleep;

use super::handler::Handler;
use super::incoming;
use crate::customers::Cache;
use crate::shutdown::Shutdown;
use crate::store::Store;
use crate::store::events::{self, Leased};
use crate::time::{MAX_OUTAGE_BACKOFF, backoff};
use crate::upstream::Upstream;

const MAX_CONCURRENT: usize = 32;
const MAX_BACKOFF: Duration = Duration::from_mins(10);

/// After a failure of the database, an event whose lease has expired may well have been handled, by
/// an instance that could not yet write that down. It gets this long to do so.
const GRACE_AFTER_FAILURE: Duration = Duration::from_secs(3);

pub(crate) struct Dispatcher {
    pub handler: Handler,
    pub store: Store,
    pub upstream: Arc<Upstream>,
    pub cache: Arc<Cache>,
    pub wake: Arc<Notify>,
    pub shutdown: Shutdown,
}

impl Dispatcher {
    pub(crate) async fn run(self) {
        let this = Arc::new(self);
        let Dispatcher { store, upstream, wake, shutdown, .. } = &*this;
        let mut running = JoinSet::new();
        while !shutdown.stopping.is_cancelled() && upstream.ensure_same_merchant().is_ok() {
            while running.try_join_next().is_some() {}
            let room = MAX_CONCURRENT - running.len();
            if room > 0 {
                let is_in_grace = store.health().has_failed_within(GRACE_AFTER_FAILURE);
                match events::lease_due(store, room, is_in_grace).await {
                    Ok(events) => {
                        for event in events {
                            running.spawn(this.clone().dispatch(event));
                        }
                    }
                    Err(_) => store.health().note_failure(),
                }
            }
            tokio::select! {
                () = shutdown.stopping.cancelled() => {}
                () = wake.notified() => {}
                Some(_) = running.join_next() => {}
            }
        }
        while running.join_next().await.is_some() {}
    }

    async fn dispatch(self: Arc<Self>, event: Leased) {
        let store = &self.store;
        let outcome = tokio::select! {
            biased;
            () = self.shutdown.aborting.cancelled() => {
                let _ = events::reschedule(store, &event, Duration::ZERO, None).await;
                return;
            }
            outcome = self.call_handler(&event) => outcome,
            // Another instance may take the event now, so the handler must not go on.
            () = events::keep(store, &event) => {
                Err("the handler was cancelled, as the database could not be reached".to_owned())
            }
        };
        if let Err(reason) = &outcome {
            tracing::warn!(event = %event.id, name = %event.name, %reason, "an event's handler failed");
        }
        let delay = backoff(event.failures.saturating_add(1), MAX_BACKOFF);
        // Until the outcome is written, the event would be handled again.
        for failures in 1.. {
            let written = match &outcome {
                Ok(()) => events::mark_handled(store, &event.id).await.map(drop),
                Err(reason) => events::reschedule(store, &event, delay, Some(reason)).await,
            };
            if written.is_ok() || self.shutdown.aborting.is_cancelled() {
                return;
            }
            store.health().note_failure();
            sleep(backoff(failures, MAX_OUTAGE_BACKOFF)).await;
        }
    }

    async fn call_handler(&self, event: &Leased) -> Result<(), String> {
        let stored = incoming::parse(event.body.as_bytes(), Some(&event.id), Some(&event.name));
        let stored = stored.map_err(|error| error.to_string())?;
        // This instance may not have heard of the change yet, and the handler may well ask.
        stored.customers.iter().for_each(|key| self.cache.invalidate(key));
        self.handler.call(incoming::decode(&stored).map_err(|error| error.to_string())?).await
    }
}
