//! The customers that one instance has in memory.
//!
//! A change comes with one of a customer's names, and the entry may be filed under another. So
//! nothing is removed. Each name hashes to a slot that holds the tick of its last change, and an
//! entry is current while none of its slots is later than the entry. Aliases that share a slot only
//! cost each other a read of the database.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use unibee_api::{ProductId, UserRef};

use crate::keys::{Aliases, CustomerKey};
use crate::lock::lock;
use crate::upstream::Snapshot;

const SLOTS: usize = 1 << 18;

/// For this long after `record_in`, checks of that customer read the database. Nothing tells us
/// when the application commits.
const COMMIT_EXPECTED_WITHIN: Duration = Duration::from_secs(10);

/// A count that only rises. It orders the changes and the loads of this instance.
pub(super) type Tick = u64;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub user: UserRef,
    pub product: ProductId,
}

pub(super) struct Entry {
    /// With the usage that UniBee had not yet counted added to it.
    pub answer: Snapshot,
    pub is_stale: bool,
    loaded: Instant,
    age_when_loaded: Duration,
    expires: Instant,
    /// Taken before the database was read.
    tick: Tick,
    slots: [usize; Aliases::MAX],
}

/// What an [`Entry`] is made from.
pub(super) struct Loaded {
    pub answer: Snapshot,
    pub is_stale: bool,
    pub age: Duration,
    pub good_for: Duration,
    pub tick: Tick,
}

pub(crate) struct Cache {
    entries: quick_cache::sync::Cache<Key, Arc<Entry>>,
    clock: AtomicU64,
    changed_at: Box<[AtomicU64]>,
    everyone_changed_at: AtomicU64,
    hasher: RandomState,
    uncommitted_until: Mutex<HashMap<CustomerKey, Instant>>,
}

impl Entry {
    /// The time since UniBee was asked.
    pub(super) fn age(&self) -> Duration {
        self.age_when_loaded + self.loaded.elapsed()
    }
}

impl Cache {
    pub(crate) fn new(capacity: usize) -> Cache {
        Cache {
            entries: quick_cache::sync::Cache::new(capacity.min(u32::MAX as usize)),
            clock: AtomicU64::new(0),
            changed_at: (0..SLOTS).map(|_| AtomicU64::new(0)).collect(),
            everyone_changed_at: AtomicU64::new(0),
            hasher: RandomState::new(),
            uncommitted_until: Mutex::default(),
        }
    }

    /// Makes the next check of this customer read the database. Call it after the commit.
    pub(crate) fn invalidate(&self, name: &CustomerKey) {
        self.changed_at[self.slot(name)].fetch_max(self.next_tick(), SeqCst);
    }

    pub(crate) fn invalidate_all(&self) {
        self.everyone_changed_at.fetch_max(self.next_tick(), SeqCst);
    }

    /// Keeps the customer out of memory while a transaction of the application's may commit.
    pub(crate) fn expect_commit(&self, name: &CustomerKey) {
        let until = Instant::now() + COMMIT_EXPECTED_WITHIN;
        lock(&self.uncommitted_until).insert(name.clone(), until);
        self.invalidate(name);
    }

    pub(crate) fn tidy(&self) {
        let now = Instant::now();
        lock(&self.uncommitted_until).retain(|_, until| *until > now);
    }

    pub(super) fn tick(&self) -> Tick {
        self.clock.load(SeqCst)
    }

    pub(super) fn next_tick(&self) -> Tick {
        self.clock.fetch_add(1, SeqCst) + 1
    }

    pub(super) fn last_known(&self, key: &Key) -> Option<Arc<Entry>> {
        self.entries.get(key)
    }

    pub(super) fn is_current(&self, entry: &Entry) -> bool {
        let is_earlier = |changed_at: &AtomicU64| changed_at.load(SeqCst) <= entry.tick;
        is_earlier(&self.everyone_changed_at)
            && entry.slots.iter().all(|slot| is_earlier(&self.changed_at[*slot]))
            && Instant::now() < entry.expires
    }

    /// Keeps whichever of the two entries was loaded later. Callers take turns.
    pub(super) fn put(&self, key: Key, entry: Arc<Entry>) {
        if self.entries.peek(&key).is_none_or(|old| old.tick <= entry.tick) {
            self.entries.insert(key, entry);
        }
    }

    pub(super) fn entry(&self, name: &CustomerKey, loaded: Loaded) -> Entry {
        let names = Aliases::new(name, loaded.answer.user.as_ref());
        let mut slots = [self.slot(name); Aliases::MAX];
        for (slot, name) in slots.iter_mut().zip(names.iter()) {
            *slot = self.slot(name);
        }
        let now = Instant::now();
        let uncommitted = lock(&self.uncommitted_until);
        let awaits_commit = names.iter().any(|name| uncommitted.contains_key(name));
        Entry {
            answer: loaded.answer,
            is_stale: loaded.is_stale,
            loaded: now,
            age_when_loaded: loaded.age,
            expires: if awaits_commit { now } else { now + loaded.good_for },
            tick: loaded.tick,
            slots,
        }
    }

    fn slot(&self, name: &CustomerKey) -> usize {
        self.hasher.hash_one(name) as usize % SLOTS
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_holds_no_more_customers_than_its_capacity() {
        let capacity = 1_024;
        let memory = Cache::new(capacity);
        for id in 0..10 * capacity as u64 {
            let loaded = Loaded {
                answer: Snapshot::default(),
                is_stale: false,
                age: Duration::ZERO,
                good_for: Duration::from_secs(60),
                tick: memory.tick(),
            };
            let key = Key { user: id.into(), product: ProductId::default() };
            let entry = memory.entry(&CustomerKey::id(id), loaded);
            memory.put(key, Arc::new(entry));
        }
        assert!((capacity / 2..=capacity).contains(&memory.entries.len()));
    }
}
