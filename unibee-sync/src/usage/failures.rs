//! What the sender remembers of the ledgers that have met a refusal or a fault.

use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use quick_cache::sync::Cache;

use crate::store::ledgers::LedgerKey;
use crate::store::{Store, changes};
use crate::time::backoff;

const MAX_LEDGERS: usize = 10_000;

/// For this long, a refusal that repeats a confirmed one is believed at once.
const REFUSAL_HOLDS_FOR: Duration = Duration::from_mins(1);

/// A batch is taken to be the cause of its failures once they come to this many points.
const MAX_POINTS: u32 = 20;

/// A fault that comes twice from a server whose database answers is worth this many. Any other
/// failure is worth one, and only if other events got through meanwhile.
const POINTS_IF_CONFIRMED: u32 = 3;

const MAX_BACKOFF: Duration = Duration::from_secs(5);

/// A server that can read and not write fails on every event. So only this many batches are set
/// aside while nothing at all gets through.
const MAX_SET_ASIDE_IN_A_ROW: u32 = 3;

/// Why a send failed. A failure is confirmed only by another with the same cause.
#[derive(Clone, PartialEq)]
pub(super) enum Cause {
    /// Its message is left out, since the running total in it can change between two refusals.
    OverLimit,
    /// With UniBee's message.
    Refusal(String),
    Fault,
}

pub(super) struct Failures {
    refusals: Cache<LedgerKey, ConfirmedRefusal>,
    faults: Cache<LedgerKey, Fault>,
    /// How often UniBee has taken an event.
    successes: AtomicU64,
    set_aside_in_a_row: AtomicU32,
}

#[derive(Clone)]
struct ConfirmedRefusal {
    cause: Cause,
    at: Instant,
    /// The customer's latest change once the refusal was settled. A later one voids the confirmation.
    last_change: Option<i64>,
}

#[derive(Clone, Copy)]
struct Fault {
    seq: i64,
    points: u32,
    at: Instant,
    successes_then: u64,
}

impl Default for Failures {
    fn default() -> Self {
        Failures {
            refusals: Cache::new(MAX_LEDGERS),
            faults: Cache::new(MAX_LEDGERS),
            successes: AtomicU64::new(0),
            set_aside_in_a_row: AtomicU32::new(0),
        }
    }
}

impl Failures {
    pub(super) fn note_success(&self, key: &LedgerKey) {
        self.successes.fetch_add(1, Relaxed);
        self.set_aside_in_a_row.store(0, Relaxed);
        self.refusals.remove(key);
        self.faults.remove(key);
    }

    pub(super) fn note_confirmed_refusal(&self, key: &LedgerKey, cause: Cause) {
        self.refusals
            .insert(key.clone(), ConfirmedRefusal { cause, at: Instant::now(), last_change: None });
    }

    /// Settling is a change to the customer itself, which must not void the confirmation.
    pub(super) async fn note_settled_refusal(&self, store: &Store, key: &LedgerKey) {
        if let Some(refusal) = self.refusals.get(key) {
            let last_change = changes::latest(store, &key.partition.customer).await.ok();
            self.refusals.insert(key.clone(), ConfirmedRefusal { last_change, ..refusal });
        }
    }

    pub(super) async fn repeats_confirmed_refusal(
        &self,
        store: &Store,
        key: &LedgerKey,
        cause: &Cause,
    ) -> bool {
        let is_same =
            |it: &ConfirmedRefusal| it.cause == *cause && it.at.elapsed() < REFUSAL_HOLDS_FOR;
        match self.refusals.get(key).filter(is_same).and_then(|refusal| refusal.last_change) {
            Some(then) => {
                changes::latest(store, &key.partition.customer).await.is_ok_and(|now| now == then)
            }
            None => false,
        }
    }

    /// When the batch that ends at `seq` last failed.
    pub(super) fn last_fault(&self, key: &LedgerKey, seq: i64) -> Option<Instant> {
        self.faults.get(key).filter(|fault| fault.seq == seq).map(|fault| fault.at)
    }

    /// Notes a failure of the batch that ends at `seq`. If it points at the batch rather than at an
    /// outage, this returns how long to wait.
    pub(super) fn note_fault(
        &self,
        key: &LedgerKey,
        seq: i64,
        is_confirmed: bool,
    ) -> Option<Duration> {
        let successes = self.successes.load(Relaxed);
        let before = self.faults.get(key).filter(|fault| fault.seq == seq);
        let have_others_got_through = before.is_some_and(|fault| fault.successes_then != successes);
        let new_points =
            if is_confirmed { POINTS_IF_CONFIRMED } else { have_others_got_through.into() };
        let points = before.map_or(0, |fault| fault.points).saturating_add(new_points);
        self.faults.insert(
            key.clone(),
            Fault { seq, points, at: Instant::now(), successes_then: successes },
        );
        (new_points > 0).then(|| backoff(points.div_ceil(POINTS_IF_CONFIRMED), MAX_BACKOFF))
    }

    /// Whether the batch has failed so often that it is to be set aside.
    pub(super) fn is_hopeless(&self, key: &LedgerKey, seq: i64) -> bool {
        self.faults.get(key).is_some_and(|fault| fault.seq == seq && fault.points >= MAX_POINTS)
    }

    /// Returns whether one more batch may be set aside, and counts it.
    pub(super) fn may_set_aside(&self) -> bool {
        let count = |so_far| (so_far < MAX_SET_ASIDE_IN_A_ROW).then_some(so_far + 1);
        self.set_aside_in_a_row.fetch_update(Relaxed, Relaxed, count).is_ok()
    }
}
