//! Sends usage in the background.

mod builder;
mod delivery;
mod failure;
mod queue;
mod sender;
mod storable;
mod throttle;

use std::fmt;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

pub use builder::MeterBuilder;
use queue::Queue;
use tokio::sync::Notify;

use super::Usage;
use crate::Client;
use crate::clock::{self, Clock};
use crate::lock::Lock;

/// Takes usage events from request handlers without blocking, and sends them in the background.
///
/// Each accepted event is reported exactly once: as recorded, to
/// [`on_failure`](MeterBuilder::on_failure), or by [`shutdown`](Self::shutdown). The server may
/// still have counted an event that failed or that `shutdown` returned. Such an event is safe to
/// record again. In an outage events stay queued, however long it lasts.
///
/// A refusal such as "user not found" fails an event only once a server with a working database has
/// repeated it. If the server cannot store some of an event's properties, the event is counted
/// without them, and a warning is logged.
///
/// It sends from a thread of its own, so it needs no runtime of yours to be running. Clones share
/// one queue. When the last is dropped, what is queued is still sent for as long as the process
/// lives; only `shutdown` tells you what was not.
///
/// ```no_run
/// use std::time::Duration;
/// use unibee_api::usage::{Meter, Usage};
///
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let meter = Meter::builder(unibee).start();
/// meter.try_record(Usage::new(17, "tokens", "request-991").value(150))?;
///
/// // Before the process ends:
/// let undelivered = meter.shutdown(Duration::from_secs(5)).await;
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct Meter(Arc<Handle>);

/// Closes the queue when the last clone of a meter goes.
struct Handle(Arc<Shared>);

/// What the handles and the sending thread share.
struct Shared {
    queue: Lock<Queue>,
    /// Tells the sending thread to look at the queue again.
    wake_sender: Notify,
    /// Tells `flush` and `shutdown` that an event has been reported.
    reported: Notify,
}

/// An event that the [`Meter`] did not accept.
#[derive(Debug)]
pub struct TryRecordError {
    event: Box<Usage>,
    is_full: bool,
}

impl Meter {
    /// A builder for a meter. The client's timeout and rate limit apply to each event.
    pub fn builder(client: Client) -> MeterBuilder {
        MeterBuilder::new(client)
    }

    /// Queues an event and returns at once. A full or closed queue returns the event.
    pub fn try_record(&self, event: Usage) -> Result<(), TryRecordError> {
        self.shared().change(|queue| queue.push(event))
    }

    /// How many accepted events are not yet reported.
    pub fn pending(&self) -> usize {
        self.shared().queue.lock().len()
    }

    /// Waits until every event that was accepted before this call is reported, and returns false if
    /// that takes longer than `limit`. The meter goes on either way.
    pub async fn flush(&self, limit: Duration) -> bool {
        let accepted = self.shared().queue.lock().accepted();
        let is_done = |queue: &Queue| queue.has_reported(accepted);
        self.shared().wait_until(is_done, limit).await
    }

    /// [`flush`](Self::flush) for a program without async. It blocks the thread.
    #[cfg(feature = "blocking")]
    pub fn flush_blocking(&self, limit: Duration) -> bool {
        let meter = self.clone();
        crate::background::block_on(async move { Ok(meter.flush(limit).await) }).unwrap_or(false)
    }

    /// Stops accepting events, sends for up to `grace`, and returns those that remain.
    ///
    /// No callback runs after it has returned, so it also waits for one that has begun.
    #[must_use = "these events may not have been recorded"]
    pub async fn shutdown(&self, grace: Duration) -> Vec<Usage> {
        let shared = self.shared();
        shared.change(Queue::close);
        self.flush(grace).await;
        shared.change(Queue::stop);
        // The events are taken last, so that they are not lost if this future is dropped.
        let is_idle = |queue: &Queue| !queue.is_reporting();
        shared.wait_until(is_idle, Duration::MAX).await;
        shared.take_all()
    }

    /// [`shutdown`](Self::shutdown) for a program without async. It blocks the thread.
    #[cfg(feature = "blocking")]
    #[must_use = "these events may not have been recorded"]
    pub fn shutdown_blocking(&self, grace: Duration) -> Vec<Usage> {
        // Inside a callback nothing can be sent, and waiting for the callback would never end.
        let can_wait = !self.shared().queue.lock().is_reporting_on_this_thread();
        let meter = self.clone();
        let shutdown = async move { Ok(meter.shutdown(grace).await) };
        let returned = can_wait.then(|| crate::background::block_on(shutdown).ok());
        returned.flatten().unwrap_or_else(|| {
            self.shared().change(Queue::stop);
            self.shared().take_all()
        })
    }

    fn shared(&self) -> &Shared {
        &self.0.0
    }
}

impl Shared {
    /// Changes the queue, and lets the sending thread see it.
    fn change<T>(&self, change: impl FnOnce(&mut Queue) -> T) -> T {
        let result = change(&mut self.queue.lock());
        self.wake_sender.notify_one();
        result
    }

    fn take_all(&self) -> Vec<Usage> {
        let events = self.queue.lock().take_all();
        self.reported.notify_waiters();
        events
    }

    /// Returns false if `limit` passes first.
    async fn wait_until(&self, condition: impl Fn(&Queue) -> bool, limit: Duration) -> bool {
        let deadline = clock::deadline_in(limit);
        let met = pin!(async {
            loop {
                // Listening begins before looking, so that no wake-up falls between the two.
                let reported = self.reported.notified();
                if condition(&self.queue.lock()) {
                    return;
                }
                reported.await;
            }
        });
        match Clock::new() {
            Ok(clock) => clock.timeout_at(deadline, met).await.is_some(),
            Err(_) => condition(&self.queue.lock()),
        }
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        self.0.change(Queue::close);
        if let pending @ 1.. = self.0.queue.lock().len() {
            tracing::warn!(
                pending,
                "a Meter was dropped without `shutdown`; its events are lost if the process ends now"
            );
        }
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
        f.debug_struct("Meter").field("pending", &self.pending()).finish_non_exhaustive()
    }
}
