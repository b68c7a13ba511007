//! A meter's settings.

use std::fmt;
use std::sync::Arc;

use tokio::sync::Notify;

use super::queue::Queue;
use super::{Handle, Meter, Shared, sender};
use crate::lock::Lock;
use crate::usage::{Recorded, Usage};
use crate::{Client, Error};

const DEFAULT_CAPACITY: usize = 10_000;
const DEFAULT_CONCURRENCY: usize = 16;
const MAX_CONCURRENCY: usize = 1_024;

/// The settings for a [`Meter`].
///
/// ```no_run
/// use unibee_api::usage::Meter;
///
/// # fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let meter = Meter::builder(unibee)
///     .capacity(50_000)
///     .on_failure(|event, error| eprintln!("{} failed: {error}", event.event_id()))
///     .start();
/// # Ok(()) }
/// ```
#[must_use = "a meter does nothing until it is started"]
pub struct MeterBuilder {
    pub(super) client: Client,
    capacity: usize,
    pub(super) concurrency: usize,
    in_order: bool,
    pub(super) on_recorded: Box<dyn Fn(Usage, Recorded) + Send + Sync>,
    pub(super) on_failure: Box<dyn Fn(Usage, Error) + Send + Sync>,
}

impl MeterBuilder {
    pub(super) fn new(client: Client) -> MeterBuilder {
        MeterBuilder {
            client,
            capacity: DEFAULT_CAPACITY,
            concurrency: DEFAULT_CONCURRENCY,
            in_order: false,
            on_recorded: Box::new(|_, _| {}),
            on_failure: Box::new(|event, error| {
                tracing::error!(metric = event.metric_code(), event_id = event.event_id(), %error, "usage was not recorded");
            }),
        }
    }

    /// How many events may wait. 10,000 by default, and at least 1.
    pub fn capacity(mut self, events: usize) -> Self {
        self.capacity = events.max(1);
        self
    }

    /// How many events are sent at once, at most: 16 by default, and from 1 to 1,024.
    pub fn concurrency(mut self, calls: usize) -> Self {
        self.concurrency = calls.clamp(1, MAX_CONCURRENCY);
        self
    }

    /// Sends the events of one user and metric one at a time, in the order that they came.
    ///
    /// A latest-value metric needs this, and so does an exact limit: when events arrive at the same
    /// time, the server's running value can miss some of them. Even so, an invoice takes any value
    /// that arrived in the last second as the latest.
    pub fn in_order(mut self) -> Self {
        self.in_order = true;
        self
    }

    /// Called for each event that the server has counted. It must not block.
    pub fn on_recorded(mut self, report: impl Fn(Usage, Recorded) + Send + Sync + 'static) -> Self {
        self.on_recorded = Box::new(report);
        self
    }

    /// Called for each event that the server has refused for good, such as one over the plan's
    /// limit. It must not block. By default the failure is logged through `tracing`.
    ///
    /// An outage is no failure: the event stays queued, and is sent again.
    pub fn on_failure(mut self, report: impl Fn(Usage, Error) + Send + Sync + 'static) -> Self {
        self.on_failure = Box::new(report);
        self
    }

    /// Starts sending, on a thread of the meter's own. The callbacks run there too; a task that one
    /// of them spawns runs on the tokio runtime from which `start` was called, if there was one.
    #[inline]
    pub fn start(self) -> Meter {
        let shared = Arc::new(Shared {
            queue: Lock::new(Queue::new(self.capacity, self.in_order)),
            wake_sender: Notify::new(),
            reported: Notify::new(),
        });
        if let Err(error) = sender::start(self, shared.clone()) {
            tracing::error!(%error, "the Meter cannot run, and accepts no event");
            shared.change(Queue::stop);
        }
        Meter(Arc::new(Handle(shared)))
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
