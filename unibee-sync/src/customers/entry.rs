//! What memory holds about one customer.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use serde_json::{Map, Value};

use super::cache::{Buckets, Tick};
use crate::ledger::Observation;
use crate::lock::lock;
use crate::store::Moment;
use crate::upstream::Snapshot;

/// A snapshot, with when UniBee was asked for it.
#[derive(Debug)]
pub(crate) struct Known {
    pub snapshot: Snapshot,
    pub asked: Moment,
    /// Its age at one instant of this process.
    pub(super) age_at: (Instant, Duration),
}

impl Known {
    pub(crate) fn age(&self) -> Duration {
        let (instant, age) = self.age_at;
        age + instant.elapsed()
    }

    /// Whether UniBee was asked for it at this instant or later.
    pub(super) fn is_asked_since(&self, instant: Instant) -> bool {
        let (at, age) = self.age_at;
        at.checked_sub(age).is_some_and(|asked| asked >= instant)
    }

    /// `None` without a live subscription.
    pub(crate) fn observation(&self, metric_code: &str) -> Option<Observation> {
        let access = self.snapshot.access.as_ref()?;
        Some(Observation {
            period: access.period(),
            used: access.used(metric_code),
            asked_at: self.asked.time,
            answered_at: self.asked.time.saturating_add(self.snapshot.took_millis),
        })
    }
}

/// The outcome of one read of the database.
#[derive(Clone)]
pub(super) struct Entry {
    /// `None` if UniBee has not been asked.
    pub known: Option<Arc<Known>>,
    /// Whether an event has come since UniBee was asked.
    pub is_marked: bool,
    /// Whether the database has yet to get the snapshot.
    pub is_unstored: bool,
    pub buckets: Buckets,
    pub tick: Tick,
    pub read_at: Instant,
}

/// A metric's limit, and how much of it is used.
#[derive(Clone, Debug)]
pub(super) struct Balance {
    pub metric_code: String,
    pub limit: Option<u64>,
    pub used: u64,
}

/// What a `Customer` shows.
pub(super) struct View {
    pub known: Arc<Known>,
    /// Copied from `known`, so that the commonest question waits for no further memory.
    pub is_active: bool,
    pub balances: Vec<Balance>,
    pub free_features: Option<Arc<Map<String, Value>>>,
    pub tick: Tick,
    /// When the balances must be read again, even if nothing is announced.
    pub expires: Option<Instant>,
}

/// The answer to the last check, and the conditions under which it still holds.
///
/// They are copied from the entry because, with many customers, each pointer that a check follows
/// misses the processor's cache, and those misses are most of its time.
#[derive(Clone)]
pub(super) struct LastAnswer {
    pub view: Arc<View>,
    pub buckets: Buckets,
    pub snapshot_tick: Tick,
    /// When the snapshot becomes too old, or `None` if it never does.
    pub current_until: Option<Instant>,
}

#[derive(Default)]
pub(super) struct Slot {
    state: Mutex<(Option<Entry>, Option<Arc<View>>)>,
    /// Held while the database is read, so that checks at the same time share one read.
    pub reading: tokio::sync::Mutex<()>,
}

impl Slot {
    pub(super) fn entry(&self) -> Option<Entry> {
        lock(&self.state).0.clone()
    }

    pub(super) fn view(&self) -> Option<Arc<View>> {
        lock(&self.state).1.clone()
    }

    /// Keeps the entry, unless the slot has a later snapshot that the database lacks, or that came
    /// while the entry was being read. Returns the one that is kept.
    pub(super) fn offer(&self, new: Entry) -> Entry {
        let asked = |entry: &Entry| entry.known.as_ref().map(|known| known.asked);
        let mut state = lock(&self.state);
        match &state.0 {
            Some(old)
                if asked(old) > asked(&new) && (new.is_unstored || old.read_at > new.read_at) =>
            {
                old.clone()
            }
            _ => state.0.insert(new).clone(),
        }
    }

    pub(super) fn set_view(&self, view: Arc<View>) {
        lock(&self.state).1 = Some(view);
    }
}
