//! Sends the pending usage.
//!
//! One instance sends at a time. UniBee's rate limit is per merchant, so more senders would be no
//! faster: they would only be refused more, and have to agree on the order.

use std::collections::HashSet;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::Notify;
use tokio::task::JoinSet;
use tokio::time::sleep;

use super::backoff::Backoff;
use super::partition::{Halt, Partitions};
use crate::customers::Cache;
use crate::error::Result;
use crate::shutdown::Shutdown;
use crate::store::usage::{Partition, Scan};
use crate::store::{Store, sender};
use crate::time::{MAX_OUTAGE_BACKOFF, backoff};
use crate::upstream::Upstream;

/// How often the sender looks for usage that other instances have recorded.
const POLL: Duration = Duration::from_millis(100);

/// While partitions are sending, new usage waits this long, so that not every event causes a scan.
const GATHER: Duration = Duration::from_millis(10);

const RELEASE_WHEN_IDLE_FOR: Duration = Duration::from_secs(2);

/// A sender that cannot reach UniBee steps aside this often, in case another instance can.
const STEP_ASIDE_AFTER: Duration = Duration::from_secs(10);

/// Longer than it takes the other instances to look at the database.
const STEP_ASIDE_FOR: Duration = Duration::from_millis(500);

pub(crate) struct Sender {
    store: Store,
    upstream: Arc<Upstream>,
    wake: Arc<Notify>,
    shutdown: Shutdown,
    partitions: Arc<Partitions>,
    backoff: Backoff,
}

/// State for as long as this instance holds the sender's lease.
struct Leadership {
    scan: Scan,
    running: JoinSet<(Partition, Result<(), Halt>)>,
    busy: HashSet<Partition>,
    /// Until the first round after a takeover ends, a partition's first event may have been sent.
    taken_over_at: Option<Instant>,
    /// Whether a partition began or ended in this round, so that the next may find more to do.
    is_worth_rescanning: bool,
    last_saw_usage: Instant,
    last_saw_unibee: Instant,
}

impl Sender {
    pub(crate) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        cache: Arc<Cache>,
        wake: Arc<Notify>,
        shutdown: Shutdown,
    ) -> Sender {
        let partitions =
            Partitions::new(store.clone(), upstream.clone(), cache, shutdown.stopping.clone());
        Sender {
            store,
            upstream,
            wake,
            shutdown,
            partitions: Arc::new(partitions),
            backoff: Backoff::default(),
        }
    }

    pub(crate) async fn run(mut self) {
        let stopping = self.shutdown.stopping.clone();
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
    async fn send_if_free(&mut self) -> Result<Duration> {
        let Shutdown { stopping, aborting } = self.shutdown.clone();
        let store = self.store.clone();
        let confirm = stopping.run_until_cancelled(self.upstream.confirm_merchant());
        let Some(()) = confirm.await.transpose()? else {
            return Ok(Duration::ZERO);
        };
        let Some((mut lease, is_takeover)) = sender::acquire(&store).await? else {
            return Ok(POLL);
        };
        let is_all_sent = tokio::select! {
            biased;
            () = aborting.cancelled() => false,
            () = sender::keep(&store, &mut lease) => false,
            is_all_sent = self.send_all(is_takeover) => is_all_sent,
        };
        sender::release(&store, &lease, is_all_sent).await?;
        Ok(if is_all_sent { Duration::ZERO } else { STEP_ASIDE_FOR })
    }

    /// Returns true once nothing is pending, and false if it stops before that.
    async fn send_all(&mut self, is_takeover: bool) -> bool {
        let began = Instant::now();
        let mut leadership = Leadership {
            scan: Scan::default(),
            running: JoinSet::new(),
            busy: HashSet::new(),
            taken_over_at: is_takeover.then_some(began),
            is_worth_rescanning: false,
            last_saw_usage: began,
            last_saw_unibee: began,
        };
        while !self.shutdown.stopping.is_cancelled() {
            let is_scanned = self.start_lanes(&mut leadership).await.is_ok();
            if !self.backoff.is_outage(self.partitions.answers()) {
                leadership.last_saw_unibee = Instant::now();
            } else {
                // No scan is made between two tries, so there is no telling that nothing is left.
                leadership.last_saw_usage = Instant::now();
            }
            if leadership.running.is_empty() {
                if is_scanned && leadership.last_saw_usage.elapsed() > RELEASE_WHEN_IDLE_FOR {
                    self.backoff.tidy(Instant::now());
                    return true;
                }
                if leadership.last_saw_unibee.elapsed() > STEP_ASIDE_AFTER {
                    self.backoff.tidy(Instant::now());
                    return false;
                }
            }
            self.wait(&mut leadership).await;
        }
        while leadership.running.join_next().await.is_some() {}
        false
    }

    /// Starts partitions until there is no more room, or a whole round finds none that may start.
    async fn start_lanes(&self, leadership: &mut Leadership) -> Result<()> {
        while leadership.running.len()
            < self.backoff.room(self.partitions.answers(), Instant::now())
        {
            let Some(partition) = leadership.scan.next(&self.store).await? else {
                leadership.taken_over_at = None;
                if std::mem::take(&mut leadership.is_worth_rescanning) {
                    continue;
                }
                break;
            };
            leadership.last_saw_usage = Instant::now();
            let first = self.backoff.first_event(&partition, Instant::now());
            if let Some(mut first) = first.filter(|_| leadership.busy.insert(partition.clone())) {
                first.sent_by = first.sent_by.max(leadership.taken_over_at);
                leadership.is_worth_rescanning = true;
                let partitions = self.partitions.clone();
                leadership.running.spawn(async move {
                    let turn = partitions.take_turn(&partition, first).await;
                    (partition, turn)
                });
            }
        }
        Ok(())
    }

    /// Waits until a partition ends, usage is recorded here, or it is time to look anyway.
    async fn wait(&mut self, leadership: &mut Leadership) {
        let is_busy =
            !leadership.running.is_empty() || self.backoff.is_outage(self.partitions.answers());
        let recorded = async {
            self.wake.notified().await;
            if is_busy {
                sleep(GATHER).await;
            }
        };
        let mut ended = tokio::select! {
            Some(ended) = leadership.running.join_next() => Some(ended),
            () = recorded => None,
            () = sleep(POLL) => None,
            () = self.shutdown.stopping.cancelled() => None,
        };
        while let Some(outcome) = ended {
            match outcome {
                Ok((partition, turn)) => {
                    leadership.busy.remove(&partition);
                    leadership.is_worth_rescanning = true;
                    self.backoff.note(partition, turn, self.partitions.answers(), Instant::now());
                }
                // There is no telling which partition it was. Two turns of one still cannot overlap.
                Err(_panic) => leadership.busy.clear(),
            }
            ended = leadership.running.try_join_next();
        }
    }
}
