//! The meter's thread: it starts calls as the throttle allows, and handles the result of each.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::pin::pin;
use std::sync::Arc;
use std::time::Instant;

use tokio::runtime::Handle;
use tracing::subscriber::NoSubscriber;
use tracing::{Dispatch, dispatcher};

use super::delivery::Delivery;
use super::failure::{FailureHistory, FailureKind};
use super::queue::{Queue, Sequence};
use super::throttle::{Permit, Throttle};
use super::{MeterBuilder, Shared};
use crate::lock::Lock;
use crate::usage::{Recorded, Usage};
use crate::{Error, ErrorKind, background};

const THREAD_NAME: &str = "unibee-meter";

struct Sender {
    settings: MeterBuilder,
    shared: Arc<Shared>,
    delivery: Delivery,
    /// Where the callbacks' own tasks go, since the meter's runtime ends with the meter.
    callers_runtime: Handle,
    /// Locked after the queue, and only on the meter's thread.
    health: Lock<Health>,
}

struct Health {
    throttle: Throttle,
    /// How often the server has counted or refused an event.
    answers: u64,
}

#[inline]
pub(super) fn start(settings: MeterBuilder, shared: Arc<Shared>) -> Result<(), Error> {
    let sender = Arc::new(Sender {
        callers_runtime: Handle::try_current().or_else(|_| background::runtime().cloned())?,
        health: Lock::new(Health {
            throttle: Throttle::new(settings.concurrency, Instant::now()),
            answers: 0,
        }),
        delivery: Delivery::new(settings.client.clone()),
        settings,
        shared,
    });
    // A subscriber that is set for the caller's thread alone, as in a test, gets the meter's logs
    // too.
    let is_set = |dispatch: &Dispatch| !dispatch.is::<NoSubscriber>();
    let subscriber = Some(dispatcher::get_default(Dispatch::clone)).filter(is_set);
    let run = async move {
        let _subscriber = subscriber.as_ref().map(dispatcher::set_default);
        sender.run().await;
    };
    let started = background::start(THREAD_NAME, run).map(drop);
    started.map_err(|error| Error::config("cannot start the meter's thread").with_source(error))
}

impl Sender {
    #[inline]
    async fn run(self: Arc<Self>) {
        loop {
            let wake_at = {
                let mut queue = self.shared.queue.lock();
                if queue.is_finished() {
                    return;
                }
                self.start_calls(&mut queue)
            };
            let woken = pin!(self.shared.wake_sender.notified());
            match wake_at {
                Some(time) => drop(tokio::time::timeout_at(time.into(), woken).await),
                None => woken.await,
            }
        }
    }

    /// Starts every call that may go now. If the next call waits only for a certain time, returns
    /// that time.
    #[inline]
    fn start_calls(self: &Arc<Self>, queue: &mut Queue) -> Option<Instant> {
        let throttle = &mut self.health.lock().throttle;
        let now = Instant::now();
        loop {
            let sending = queue.sending();
            match throttle.permit(sending, now) {
                Permit::Now => {}
                Permit::At(time) => return Some(time),
                Permit::AfterACallEnds => return None,
            }
            let Some((sequence, event)) = queue.start(now, throttle.is_in_outage()) else {
                return queue.next_retry_at();
            };
            throttle.note_start(sending, now);
            tokio::spawn(self.clone().send(sequence, event.clone()));
        }
    }

    #[inline]
    async fn send(self: Arc<Self>, sequence: Sequence, event: Usage) {
        let sent_at = Instant::now();
        let result = self.delivery.deliver(&event).await;
        if let Some((event, result)) = self.complete(sequence, sent_at, result) {
            self.report(event, result);
        }
        self.shared.wake_sender.notify_one();
    }

    /// Returns what to report, or `None` if the event stays queued.
    fn complete(
        &self,
        sequence: Sequence,
        sent_at: Instant,
        result: Result<Recorded, Error>,
    ) -> Option<(Usage, Result<Recorded, Error>)> {
        let mut queue = self.shared.queue.lock();
        let history = queue.finish(sequence)?;
        let failure = self.note_health(sent_at, result.as_ref().err(), history);
        let answers = self.health.lock().answers;
        let result = result.map_err(|error| history.add(error));
        if failure.is_some_and(|failure| history.should_retry(failure, answers)) {
            queue.retry_later(sequence, Instant::now());
            return None;
        }
        Some((queue.begin_report(sequence)?, result))
    }

    /// Learns from a call whether the server is up, and returns the kind of its failure.
    fn note_health(
        &self,
        sent_at: Instant,
        error: Option<&Error>,
        history: &FailureHistory,
    ) -> Option<FailureKind> {
        let mut health = self.health.lock();
        let failure = error.map(|error| {
            let key_is_right = error.kind() == ErrorKind::Unauthorized
                && self.settings.client.transport().has_authenticated();
            FailureKind::of(error, health.answers > 0 || key_is_right)
        });
        match failure.zip(error) {
            None | Some((FailureKind::Refusal, _)) => {
                health.answers += 1;
                if health.throttle.note_answer() {
                    tracing::info!("the Meter is sending again");
                }
            }
            Some((FailureKind::Unclear, _)) if history.fails_alone(health.answers) => {}
            Some((FailureKind::Outage | FailureKind::Unclear, error)) => {
                let retry_after = error.retry_after();
                let now = Instant::now();
                if health.throttle.note_failure(sent_at, retry_after, now) {
                    tracing::warn!(%error, "the Meter cannot send, and keeps its events queued");
                }
            }
            Some((FailureKind::RateLimit | FailureKind::Misconfigured, _)) => {}
        }
        failure
    }

    fn report(&self, event: Usage, result: Result<Recorded, Error>) {
        let _callers_runtime = self.callers_runtime.enter();
        // If a callback panics, the event still counts as reported. The panic must not stop the
        // meter.
        let _ = catch_unwind(AssertUnwindSafe(|| match result {
            Ok(recorded) => (self.settings.on_recorded)(event, recorded),
            Err(error) => (self.settings.on_failure)(event, error),
        }));
        self.shared.queue.lock().end_report();
        self.shared.reported.notify_waiters();
    }
}
