//! The background task that leases due events, and passes each to the handler.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::Notify;
use tokio::task::{Id, JoinError, JoinSet};
use tokio::time::sleep;

use super::handler::Handler;
use super::incoming;
use crate::customers::Cache;
use crate::error::Result;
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

const RECOVER_EVERY: Duration = Duration::from_millis(500);

/// A crash costs more than a handler's error, so its backoff is that of this many more failures.
const CRASH_COUNTS_AS: u32 = 6;

/// The handlers that are under way.
#[derive(Default)]
struct Running {
    tasks: JoinSet<()>,
    /// The name of each task's event.
    names: HashMap<Id, String>,
}

impl Running {
    fn forget(&mut self, ended: Result<(Id, ()), JoinError>) {
        self.names.remove(&ended.map_or_else(|panic| panic.id(), |(id, ())| id));
    }
}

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
        let mut running = Running::default();
        let mut last_recovery: Option<Instant> = None;
        while !shutdown.stopping.is_cancelled() && upstream.ensure_same_merchant().is_ok() {
            while let Some(ended) = running.tasks.try_join_next_with_id() {
                running.forget(ended);
            }
            let is_recovery_due = last_recovery.is_none_or(|at| at.elapsed() >= RECOVER_EVERY)
                && !store.health().has_failed_within(GRACE_AFTER_FAILURE);
            let work = async {
                if is_recovery_due {
                    last_recovery = Some(Instant::now());
                    this.recover_abandoned().await?;
                }
                this.start_due(&mut running).await
            };
            if work.await.is_err() {
                store.health().note_failure();
            }
            tokio::select! {
                () = shutdown.stopping.cancelled() => {}
                () = wake.notified() => {}
                Some(ended) = running.tasks.join_next_with_id() => running.forget(ended),
            }
        }
        while running.tasks.join_next().await.is_some() {}
    }

    /// When every place is taken, each kind of event that has none still gets one. So handlers that
    /// hang hold up only their own kinds.
    async fn start_due(self: &Arc<Self>, running: &mut Running) -> Result<()> {
        loop {
            let room = MAX_CONCURRENT.saturating_sub(running.tasks.len());
            let busy_kinds =
                Vec::from_iter(running.names.values().map(String::as_str).filter(|_| room == 0));
            let limit = room.max(1);
            let events = events::lease_due(&self.store, limit, &busy_kinds).await?;
            let is_all = events.len() < limit;
            for event in events {
                let name = event.name.clone();
                let task = running.tasks.spawn(self.clone().dispatch(event));
                running.names.insert(task.id(), name);
            }
            if is_all {
                return Ok(());
            }
        }
    }

    /// An event whose lease has expired was left by a crash. That counts as a failure, so that an
    /// event which kills its process backs off, and shows among the failed ones. Most crashes are no
    /// event's fault, so the first costs no delay.
    async fn recover_abandoned(&self) -> Result<()> {
        for event in events::lease_abandoned(&self.store).await? {
            let delay = match event.failures {
                0 => Duration::ZERO,
                failures => backoff(failures.saturating_add(CRASH_COUNTS_AS), MAX_BACKOFF),
            };
            events::reschedule(
                &self.store,
                &event,
                delay,
                Some("its instance stopped while handling it"),
            )
            .await?;
        }
        Ok(())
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
