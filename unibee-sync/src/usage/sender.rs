//! The background task that competes for the sender's lease, and sends usage while it holds it.
//!
//! One instance sends at a time. UniBee's rate limit is per merchant, so more senders would be no
//! faster: they would only be refused more, and have to agree on the order.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::Notify;
use tokio::time::sleep;

use super::delivery::DeliveryWorker;
use super::intake::IntakeWorker;
use super::scheduler::Scheduler;
use crate::error::Result;
use crate::shutdown::Shutdown;
use crate::store::{Store, sender, state};
use crate::time::{MAX_OUTAGE_BACKOFF, backoff};
use crate::upstream::Upstream;

const RETRY_LEASE_AFTER: Duration = Duration::from_millis(100);

/// How often the sender asks itself whether to give the lease up.
const REVIEW_EVERY: Duration = Duration::from_secs(2);

/// A sender that cannot reach UniBee steps aside this often, in case another instance can.
const STEP_ASIDE_AFTER: Duration = Duration::from_secs(10);

/// Longer than it takes the other instances to look at the database.
const STEP_ASIDE_FOR: Duration = Duration::from_millis(500);

/// How long the calls that are under way get when the lease is given up. Dropping one is safe.
const DRAIN_TIMEOUT: Duration = Duration::from_secs(1);

pub(crate) struct Sender {
    pub store: Store,
    pub upstream: Arc<Upstream>,
    pub intake: Arc<IntakeWorker>,
    pub delivery: Arc<DeliveryWorker>,
    /// Told of new usage, by this instance's callers and by the watcher.
    pub wake: Arc<Notify>,
    pub shutdown: Shutdown,
}

impl Sender {
    pub(crate) async fn run(self) {
        let stopping = &self.shutdown.stopping;
        let mut failures = 0;
        while stopping.run_until_cancelled(self.wake.notified()).await.is_some() {
            let pause = match self.send_if_free().await {
                Ok(pause) => {
                    failures = 0;
                    pause
                }
                Err(error) => {
                    if failures == 0 {
                        tracing::warn!(%error, "cannot send usage, which stays stored");
                    }
                    failures += 1;
                    backoff(failures, MAX_OUTAGE_BACKOFF)
                }
            };
            stopping.run_until_cancelled(sleep(pause)).await;
        }
    }

    /// Returns how long to wait before trying to become the sender again.
    async fn send_if_free(&self) -> Result<Duration> {
        let Shutdown { stopping, aborting } = &self.shutdown;
        let Some(()) =
            stopping.run_until_cancelled(self.upstream.confirm_merchant()).await.transpose()?
        else {
            return Ok(Duration::ZERO);
        };
        let Some((mut lease, last_inherited_id)) = sender::acquire(&self.store).await? else {
            return Ok(RETRY_LEASE_AFTER);
        };
        self.delivery.begin_leadership(last_inherited_id);
        let leaving = stopping.child_token();
        let mut intake = Scheduler::new(self.intake.clone());
        let mut delivery = Scheduler::new(self.delivery.clone());
        let wake_intake = Notify::new();
        let work = async {
            tokio::join!(
                intake.run(&wake_intake, &leaving),
                delivery.run(&self.intake.queued, &leaving)
            )
        };
        let relay = async {
            loop {
                wake_intake.notify_one();
                self.intake.queued.notify_one();
                self.wake.notified().await;
            }
        };
        let mut pause = Duration::ZERO;
        let leave = async {
            pause = self.wait_for_reason_to_leave().await;
            leaving.cancel();
            sleep(DRAIN_TIMEOUT).await;
        };
        tokio::select! {
            biased;
            () = aborting.cancelled() => {}
            () = sender::keep(&self.store, &mut lease) => {}
            _ = work => {}
            () = leave => {}
            () = relay => {}
        }
        // This cancels the turns that are still under way.
        drop((intake, delivery));
        sender::release(&self.store, &lease).await?;
        Ok(pause)
    }

    /// Returns how long to leave the lease to others.
    async fn wait_for_reason_to_leave(&self) -> Duration {
        let began = Instant::now();
        let mut was_idle = false;
        loop {
            sleep(REVIEW_EVERY).await;
            if self
                .upstream
                .down_for()
                .is_some_and(|down| down.min(began.elapsed()) > STEP_ASIDE_AFTER)
            {
                return STEP_ASIDE_FOR;
            }
            let is_idle = state::activity(&self.store).await.is_ok_and(|it| !it.has_unsent_usage);
            if is_idle && was_idle {
                return Duration::ZERO;
            }
            was_idle = is_idle;
        }
    }
}
