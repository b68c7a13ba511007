//! Sends usage in the background.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::Duration;

use tokio::runtime::Handle;
use tokio::sync::{Mutex, MutexGuard};
use tokio::task::JoinSet;

use super::queue::Queue;
use super::{Recorded, Usage};
use crate::{Client, Error, background};

/// Takes usage events from request handlers without blocking, and sends them in the background.
///
/// Each accepted event is reported exactly once: as recorded, to
/// [`on_failure`](MeterBuilder::on_failure), or by [`shutdown`](Self::shutdown). An event that
/// failed or was returned may have landed all the same, and is safe to record again.
///
/// Clones share one queue. When the last is dropped, what is queued is still sent for as long as
/// the runtime lives; only `shutdown` tells you what was not.
#[derive(Clone)]
pub struct Meter(Arc<Running>);

struct Running {
    queue: Arc<Queue>,
    workers: Mutex<JoinSet<()>>,
}

/// The settings for a [`Meter`].
#[must_use = "a meter does nothing until it is started"]
pub struct MeterBuilder {
    client: Client,
    capacity: usize,
    concurrency: usize,
    in_order: bool,
    on_recorded: Box<dyn Fn(Usage, Recorded) + Send + Sync>,
    on_failure: Box<dyn Fn(Usage, Error) + Send + Sync>,
}

/// An event that the [`Meter`] did not accept.
#[derive(Debug)]
pub struct TryRecordError {
    pub(super) event: Box<Usage>,
    pub(super) is_full: bool,
}

impl Meter {
    /// Starts the settings. The client's timeout, retries and pace apply to each event.
    pub fn builder(client: Client) -> MeterBuilder {
        MeterBuilder {
            client,
            capacity: 10_000,
            concurrency: 16,
            in_order: false,
            on_recorded: Box::new(|_, _| {}),
            on_failure: Box::new(|event, error| {
                tracing::error!(metric = event.metric_code(), event_id = event.event_id(), %error, "usage was not recorded");
            }),
        }
    }

    /// Queues an event and returns at once. A full or closed queue gives the event back.
    pub fn try_record(&self, event: Usage) -> Result<(), TryRecordError> {
        self.0.queue.push(event)
    }

    /// How many accepted events are not yet reported.
    pub fn pending(&self) -> usize {
        self.0.queue.len()
    }

    /// Stops accepting events, sends for up to `grace`, and gives back those that remain.
    ///
    /// No callback runs after it has returned.
    #[must_use = "these events may not have been recorded"]
    pub async fn shutdown(&self, grace: Duration) -> Vec<Usage> {
        self.drain(grace).await.shutdown().await;
        self.0.queue.take_all()
    }

    /// [`shutdown`](Self::shutdown) for a program without async. It blocks the thread, so a meter
    /// that was started on this thread's runtime sends nothing more.
    #[cfg(feature = "blocking")]
    #[must_use = "these events may not have been recorded"]
    pub fn shutdown_blocking(&self, grace: Duration) -> Vec<Usage> {
        let meter = self.clone();
        // The aborted workers are not awaited, since their runtime may be the one that is blocked.
        let stopped = background::block_on(Box::pin(async move {
            meter.drain(grace).await.abort_all();
            Ok(())
        }));
        if stopped.is_err() {
            self.0.queue.close();
        }
        self.0.queue.take_all()
    }

    /// Closes the queue, and gives the workers that have not finished within `grace`.
    async fn drain(&self, grace: Duration) -> MutexGuard<'_, JoinSet<()>> {
        self.0.queue.close();
        let mut workers = self.0.workers.lock().await;
        // Another executor has no timer of tokio's.
        if let Ok(runtime) = Handle::try_current().or_else(|_| background::runtime().cloned()) {
            let drained = async { while workers.join_next().await.is_some() {} };
            let in_time = {
                let _entered = runtime.enter();
                tokio::time::timeout(grace, drained)
            };
            let _ = in_time.await;
        }
        workers
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.queue.close();
        self.workers.get_mut().detach_all();
    }
}

impl MeterBuilder {
    /// How many events may wait. 10,000 by default, and at least 1.
    pub fn capacity(mut self, events: usize) -> Self {
        self.capacity = events.max(1);
        self
    }

    /// How many events are sent at once: 16 by default, and from 1 to 1,024.
    pub fn concurrency(mut self, calls: usize) -> Self {
        self.concurrency = calls.clamp(1, 1_024);
        self
    }

    /// Sends the events of one user and metric one at a time, in the order that they came.
    ///
    /// A latest-value metric needs this, and so does an exact limit: the server keeps a running
    /// value that misses some of the events that reach it together.
    pub fn in_order(mut self) -> Self {
        self.in_order = true;
        self
    }

    /// Called for each event that the server has counted. It must not block.
    pub fn on_recorded(mut self, report: impl Fn(Usage, Recorded) + Send + Sync + 'static) -> Self {
        self.on_recorded = Box::new(report);
        self
    }

    /// Called for each event that failed after the client's retries. It must not block. By default
    /// the failure is logged through `tracing`.
    pub fn on_failure(mut self, report: impl Fn(Usage, Error) + Send + Sync + 'static) -> Self {
        self.on_failure = Box::new(report);
        self
    }

    /// Starts sending: on the current tokio runtime, or else on a background thread.
    #[inline]
    pub fn start(mut self) -> Meter {
        let queue = Arc::new(Queue::new(self.capacity, self.concurrency, self.in_order));
        let mut workers = JoinSet::new();
        let current = Handle::try_current().ok();
        self.client.in_background = current.is_none();
        match current.as_ref().map_or_else(|| background::runtime(), Ok) {
            Ok(runtime) => {
                let settings = Arc::new(self);
                for worker in 0..settings.concurrency {
                    workers.spawn_on(work(settings.clone(), queue.clone(), worker), runtime);
                }
            }
            Err(error) => {
                tracing::error!(%error, "the Meter cannot run, and accepts no event");
                queue.close();
            }
        }
        Meter(Arc::new(Running {
            queue,
            workers: Mutex::new(workers),
        }))
    }
}

#[inline]
async fn work(settings: Arc<MeterBuilder>, queue: Arc<Queue>, worker: usize) {
    let recorder = settings.client.usage();
    while let Some(event) = queue.start(worker).await {
        let result = recorder.record(event).await;
        let Some(event) = queue.finish(worker) else {
            return;
        };
        // A callback that panics has had its report, and must not cost a worker.
        let _ = catch_unwind(AssertUnwindSafe(|| match result {
            Ok(recorded) => (settings.on_recorded)(event, recorded),
            Err(error) => (settings.on_failure)(event, error),
        }));
        // An event that is refused before it is sent never waits, and a queue of them would
        // starve the runtime.
        tokio::task::consume_budget().await;
    }
}

impl TryRecordError {
    /// The event, to store or to try again.
    pub fn into_event(self) -> Usage {
        *self.event
    }

    /// Whether the queue was full. Otherwise the meter was shut down.
    pub fn is_full(&self) -> bool {
        self.is_full
    }
}

impl fmt::Display for TryRecordError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if self.is_full {
            "the meter's queue is full"
        } else {
            "the meter is shut down"
        })
    }
}

impl std::error::Error for TryRecordError {}

impl fmt::Debug for Meter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Meter")
            .field("pending", &self.pending())
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for MeterBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MeterBuilder")
            .field("capacity", &self.capacity)
            .field("concurrency", &self.concurrency)
            .finish_non_exhaustive()
    }
}
