//! The customers that one instance has in memory.
//!
//! A change comes with one of a customer's names, and the entry may be filed under another. So
//! nothing is removed. Each name hashes to a bucket that holds the tick of its last change, and an
//! entry is current while none of its buckets is later than the entry. Names that share a bucket
//! only cost each other a read of the database.

use std::collections::HashMap;
use std::convert::Infallible;
use std::hash::{BuildHasher, RandomState};
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use unibee_api::{ProductId, UserRef};

use super::entry::{LastAnswer, Slot};
use crate::error::Result;
use crate::keys::{Aliases, CustomerKey};
use crate::lock::lock;
use crate::store::{Store, changes};

const BUCKETS: usize = 1 << 18;

/// With this many changes at once, it is quicker to invalidate every customer than to list them.
pub(crate) const MAX_LISTED: u16 = 20_000;

/// For this long after `record_in`, checks of that customer read the database. Nothing tells us
/// when the application commits.
const COMMIT_EXPECTED_WITHIN: Duration = Duration::from_secs(10);

/// A count that only rises. It orders the changes and the reads of this instance.
pub(super) type Tick = u64;

/// The buckets of a customer's names.
pub(super) type Buckets = [u32; Aliases::MAX];

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub user: UserRef,
    pub product: ProductId,
}

/// Stands for a [`Key`] in the tables, so that a lookup need not fetch a name from elsewhere in memory.
/// It is 128 bits of a hash with secret keys, too many for two names to share by chance or on purpose.
type Fingerprint = [u64; 2];

/// New usage changes what is left, and nothing that UniBee said. So the two are tracked apart.
#[derive(Default)]
struct Bucket {
    snapshot: AtomicU64,
    usage: AtomicU64,
}

pub(crate) struct Cache {
    slots: quick_cache::sync::Cache<Fingerprint, Arc<Slot>>,
    last_answers: quick_cache::sync::Cache<Fingerprint, LastAnswer>,
    clock: AtomicU64,
    buckets: Box<[Bucket]>,
    everyone: Bucket,
    hashers: [RandomState; 2],
    uncommitted_until: Mutex<HashMap<CustomerKey, Instant>>,
    /// The number of the last change that has been applied, and when the reading of it began.
    last_sync: tokio::sync::Mutex<(i64, Instant)>,
}

impl Cache {
    /// `last_change` is the number of the latest change in the database.
    pub(crate) fn new(capacity: usize, last_change: i64) -> Cache {
        let capacity = capacity.min(u32::MAX as usize);
        Cache {
            slots: quick_cache::sync::Cache::new(capacity),
            last_answers: quick_cache::sync::Cache::new(capacity),
            clock: AtomicU64::new(0),
            buckets: (0..BUCKETS).map(|_| Bucket::default()).collect(),
            everyone: Bucket::default(),
            hashers: Default::default(),
            uncommitted_until: Mutex::default(),
            last_sync: tokio::sync::Mutex::new((last_change, Instant::now())),
        }
    }

    /// Applies every change that any instance had committed when this was called.
    pub(crate) async fn sync(&self, store: &Store) -> Result<()> {
        let called_at = Instant::now();
        let mut last_sync = self.last_sync.lock().await;
        let (last_seen, read_at) = *last_sync;
        if read_at > called_at {
            return Ok(());
        }
        let began = Instant::now();
        let (latest, changed) = changes::since(store, last_seen, MAX_LISTED).await?;
        // A lower number means that the database was restored, or that a replica has taken over.
        if latest < last_seen
            || changed.len() >= MAX_LISTED.into()
            || changed.contains(&CustomerKey::everyone())
        {
            self.invalidate_all();
        } else {
            changed.iter().for_each(|key| self.invalidate(key));
        }
        *last_sync = (latest, began);
        Ok(())
    }

    /// Makes the next use of this customer read the database. Call it after the commit.
    pub(crate) fn invalidate(&self, key: &CustomerKey) {
        self.invalidate_bucket(self.bucket(key));
    }

    pub(crate) fn invalidate_all(&self) {
        self.invalidate_bucket(&self.everyone);
    }

    /// Makes every later use of any customer read the database.
    pub(crate) fn invalidate_for_good(&self) {
        self.everyone.snapshot.store(Tick::MAX, SeqCst);
        self.everyone.usage.store(Tick::MAX, SeqCst);
    }

    fn invalidate_bucket(&self, bucket: &Bucket) {
        let tick = self.next_tick();
        bucket.snapshot.fetch_max(tick, SeqCst);
        bucket.usage.fetch_max(tick, SeqCst);
    }

    /// Makes the next check of this customer read their usage again. Call it after the commit.
    pub(crate) fn invalidate_usage(&self, key: &CustomerKey) {
        self.bucket(key).usage.fetch_max(self.next_tick(), SeqCst);
    }

    pub(crate) fn invalidate_all_usage(&self) {
        self.everyone.usage.fetch_max(self.next_tick(), SeqCst);
    }

    /// Keeps the customer's usage out of memory while a transaction of the application's may commit.
    pub(crate) fn expect_commit(&self, key: &CustomerKey) {
        let until = Instant::now() + COMMIT_EXPECTED_WITHIN;
        lock(&self.uncommitted_until).insert(key.clone(), until);
        self.invalidate_usage(key);
    }

    pub(super) fn expects_commit(&self, aliases: &Aliases) -> bool {
        let uncommitted = lock(&self.uncommitted_until);
        aliases.iter().any(|key| uncommitted.contains_key(key))
    }

    pub(crate) fn tidy(&self) {
        let now = Instant::now();
        lock(&self.uncommitted_until).retain(|_, until| *until > now);
    }

    /// Take it before the database is read.
    pub(super) fn tick(&self) -> Tick {
        self.clock.load(SeqCst)
    }

    fn next_tick(&self) -> Tick {
        self.clock.fetch_add(1, SeqCst) + 1
    }

    pub(super) fn slot(&self, key: &Key) -> Arc<Slot> {
        let empty = || Ok::<_, Infallible>(Arc::default());
        let Ok(slot) = self.slots.get_or_insert_with(&self.fingerprint(key), empty);
        slot
    }

    pub(super) fn existing_slot(&self, key: &Key) -> Option<Arc<Slot>> {
        self.slots.get(&self.fingerprint(key))
    }

    pub(super) fn last_answer(&self, key: &Key) -> Option<LastAnswer> {
        self.last_answers.get(&self.fingerprint(key))
    }

    pub(super) fn set_last_answer(&self, key: &Key, answer: LastAnswer) {
        self.last_answers.insert(self.fingerprint(key), answer);
    }

    fn fingerprint(&self, key: &Key) -> Fingerprint {
        self.hashers.each_ref().map(|hasher| hasher.hash_one(key))
    }

    pub(super) fn is_snapshot_unchanged(&self, buckets: &Buckets, since: Tick) -> bool {
        self.all(buckets).all(|bucket| bucket.snapshot.load(SeqCst) <= since)
    }

    pub(super) fn is_usage_unchanged(&self, buckets: &Buckets, since: Tick) -> bool {
        self.all(buckets).all(|bucket| bucket.usage.load(SeqCst) <= since)
    }

    fn all<'a>(&'a self, buckets: &'a Buckets) -> impl Iterator<Item = &'a Bucket> {
        buckets.iter().map(|index| &self.buckets[*index as usize]).chain([&self.everyone])
    }

    pub(super) fn buckets(&self, aliases: &Aliases) -> Buckets {
        let mut indexes =
            Vec::from_iter(aliases.iter().map(|key| self.index(key))).into_iter().cycle();
        std::array::from_fn(|_| indexes.next().unwrap_or_default())
    }

    fn bucket(&self, key: &CustomerKey) -> &Bucket {
        &self.buckets[self.index(key) as usize]
    }

    fn index(&self, key: &CustomerKey) -> u32 {
        (self.hashers[0].hash_one(key) % BUCKETS as u64) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_holds_no_more_customers_than_its_capacity() {
        let capacity = 1_024;
        let cache = Cache::new(capacity, 0);
        for id in 0..10 * capacity as u64 {
            cache.slot(&Key { user: id.into(), product: ProductId::default() });
        }
        assert!((capacity / 2..=capacity).contains(&cache.slots.len()));
    }
}
