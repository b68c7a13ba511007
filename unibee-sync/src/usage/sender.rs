//! Sends the pending usage.
//!
//! One instance sends at a time. UniBee's rate limit is per merchant, so more senders would be no
//! faster: they would only be refused more, and have to agree on the order.

use std::collections::HashSet;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::task::JoinSet;
use tokio::time::sleep;

use super::lane::{Halt, Lanes};
use super::pauses::Pauses;
use super::queue::{Lane, Scan};
use crate::error::Result;
use crate::lease::Lease;
use crate::shared::Shared;
use crate::store::Sql;
use crate::timing::{OUTAGE_PAUSE, pause_after};

/// The longest that usage waits for a sender that has crashed.
const LEASE: Duration = Duration::from_secs(5);

/// How often the sender looks for usage that other instances have recorded.
const POLL: Duration = Duration::from_millis(100);

/// While lanes are sending, new usage waits this long, so that not every event causes a scan.
const GATHER: Duration = Duration::from_millis(10);

const RELEASE_WHEN_IDLE_FOR: Duration = Duration::from_secs(2);

/// A sender that cannot reach UniBee steps aside this often, in case another instance can.
const STEP_ASIDE_AFTER: Duration = Duration::from_secs(10);

/// Longer than it takes the other instances to look at the database.
const STEP_ASIDE_FOR: Duration = Duration::from_millis(500);

const TAKE: &str = "
    UPDATE unibee_sync_sender SET
        is_takeover = CASE WHEN holder IS NULL THEN 0 ELSE 1 END, holder = $1, expires_at = {now} + $2
    WHERE expires_at <= {now} OR expires_at > {now} + 2 * $2
    RETURNING is_takeover";

const KEEP: &str =
    "UPDATE unibee_sync_sender SET expires_at = {now} + $2 WHERE holder = $1 RETURNING holder";

const RELEASE: &str =
    "UPDATE unibee_sync_sender SET expires_at = 0, holder = NULL WHERE holder = $1";

/// The holder stays, to tell the next one that some events may have been sent and not settled.
const LEAVE: &str = "UPDATE unibee_sync_sender SET expires_at = 0 WHERE holder = $1";

struct Sender {
    shared: Arc<Shared>,
    lanes: Arc<Lanes>,
    pauses: Pauses,
}

/// One spell as the sender.
struct Spell {
    scan: Scan,
    running: JoinSet<(Lane, Result<(), Halt>)>,
    busy: HashSet<Lane>,
    /// Until the first round after a takeover ends, a lane's first event may have been sent.
    taken_over_at: Option<Instant>,
    /// Whether a lane began or ended in this round, so that the next may find more to do.
    is_stirred: bool,
    last_saw_usage: Instant,
    last_saw_unibee: Instant,
}

pub(crate) async fn send(shared: Arc<Shared>) {
    let mut sender = Sender {
        lanes: Arc::new(Lanes::new(shared.clone())),
        pauses: Pauses::default(),
        shared: shared.clone(),
    };
    let (stopping, mut failures) = (&shared.stopping, 0);
    while (stopping.run_until_cancelled(shared.wake_sender.notified()).await).is_some() {
        let pause = match sender.send_if_free().await {
            Ok(pause) => {
                failures = 0;
                pause
            }
            Err(error) => {
                if failures == 0 {
                    tracing::warn!(%error, "cannot send usage, which stays stored");
                }
                failures += 1;
                pause_after(failures, OUTAGE_PAUSE)
            }
        };
        stopping.run_until_cancelled(sleep(pause)).await;
    }
}

impl Sender {
    /// Gives how long to wait before trying to become the sender again.
    async fn send_if_free(&mut self) -> Result<Duration> {
        let shared = self.shared.clone();
        let confirm = shared.stopping.run_until_cancelled(shared.confirm_merchant());
        let Some(()) = confirm.await.transpose()? else {
            return Ok(Duration::ZERO);
        };
        let mut lease = Lease::new(LEASE);
        let Some(taken) = shared.store.write(lease.bind(TAKE)).await?.pop() else {
            return Ok(POLL);
        };
        let is_all_sent = tokio::select! {
            biased;
            () = shared.aborting.cancelled() => false,
            () = lease.keep(&shared.store, |lease| lease.bind(KEEP)) => false,
            is_all_sent = self.send_all(taken.number("is_takeover")? == 1) => is_all_sent,
        };
        let (let_go, pause) = match is_all_sent {
            true => (RELEASE, Duration::ZERO),
            false => (LEAVE, STEP_ASIDE_FOR),
        };
        shared.store.write(Sql::new(let_go).number(lease.holder())).await?;
        Ok(pause)
    }

    /// Gives true once nothing is pending, and false if it stops before that.
    async fn send_all(&mut self, is_takeover: bool) -> bool {
        let (shared, began) = (self.shared.clone(), Instant::now());
        let mut spell = Spell {
            scan: Scan::default(),
            running: JoinSet::new(),
            busy: HashSet::new(),
            taken_over_at: is_takeover.then_some(began),
            is_stirred: false,
            last_saw_usage: began,
            last_saw_unibee: began,
        };
        while !shared.stopping.is_cancelled() {
            let is_scanned = self.start_lanes(&mut spell).await.is_ok();
            if !self.pauses.is_outage(self.lanes.answers()) {
                spell.last_saw_unibee = Instant::now();
            } else {
                // No scan is made between two tries, so there is no telling that nothing is left.
                spell.last_saw_usage = Instant::now();
            }
            if spell.running.is_empty() {
                if is_scanned && spell.last_saw_usage.elapsed() > RELEASE_WHEN_IDLE_FOR {
                    self.pauses.tidy(Instant::now());
                    return true;
                }
                if spell.last_saw_unibee.elapsed() > STEP_ASIDE_AFTER {
                    self.pauses.tidy(Instant::now());
                    return false;
                }
            }
            self.wait(&mut spell).await;
        }
        while spell.running.join_next().await.is_some() {}
        false
    }

    /// Starts lanes until there is no more room, or a whole round finds none that may start.
    async fn start_lanes(&self, spell: &mut Spell) -> Result<()> {
        while spell.running.len() < self.pauses.room(self.lanes.answers(), Instant::now()) {
            let Some(lane) = spell.scan.next(&self.shared.store).await? else {
                spell.taken_over_at = None;
                match std::mem::take(&mut spell.is_stirred) {
                    true => continue,
                    false => break,
                }
            };
            spell.last_saw_usage = Instant::now();
            let first = self.pauses.first_event(&lane, Instant::now());
            if let Some(mut first) = first.filter(|_| spell.busy.insert(lane.clone())) {
                first.sent_by = first.sent_by.max(spell.taken_over_at);
                spell.is_stirred = true;
                let lanes = self.lanes.clone();
                spell.running.spawn(async move {
                    let turn = lanes.take_turn(&lane, first).await;
                    (lane, turn)
                });
            }
        }
        Ok(())
    }

    /// Waits until a lane ends, usage is recorded here, or it is time to look anyway.
    async fn wait(&mut self, spell: &mut Spell) {
        let is_busy = !spell.running.is_empty() || self.pauses.is_outage(self.lanes.answers());
        let recorded = async {
            self.shared.wake_sender.notified().await;
            if is_busy {
                sleep(GATHER).await;
            }
        };
        let mut ended = tokio::select! {
            Some(ended) = spell.running.join_next() => Some(ended),
            () = recorded => None,
            () = sleep(POLL) => None,
            () = self.shared.stopping.cancelled() => None,
        };
        while let Some(outcome) = ended {
            match outcome {
                Ok((lane, turn)) => {
                    spell.busy.remove(&lane);
                    spell.is_stirred = true;
                    self.pauses.note(lane, turn, self.lanes.answers(), Instant::now());
                }
                // There is no telling which lane it was. Two turns of one still cannot overlap.
                Err(_panic) => spell.busy.clear(),
            }
            ended = spell.running.try_join_next();
        }
    }
}
