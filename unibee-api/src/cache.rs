//! A map of bounded size whose entries expire.

use std::collections::HashMap;
use std::hash::Hash;
use std::time::{Duration, Instant};

const CAPACITY: usize = 10_000;

/// A full cache drops one entry in this many.
const EVICT_ONE_IN: u8 = 8;

pub(crate) struct Cache<Key, Value> {
    /// Each value, with the time at which it was inserted.
    entries: HashMap<Key, (Instant, Value)>,
    ttl: Duration,
}

impl<Key: Eq + Hash, Value> Cache<Key, Value> {
    pub(crate) fn new(ttl: Duration) -> Self {
        Cache { entries: HashMap::new(), ttl }
    }

    pub(crate) fn get(&self, key: &Key) -> Option<&Value> {
        let (inserted_at, value) = self.entries.get(key)?;
        (inserted_at.elapsed() < self.ttl).then_some(value)
    }

    pub(crate) fn insert(&mut self, key: Key, value: Value) {
        if self.entries.len() >= CAPACITY {
            // Evict at random. If more keys than fit are visited in a cycle, evicting the least
            // recently used would drop each entry just before it is needed.
            self.entries.retain(|_, (inserted_at, _)| {
                inserted_at.elapsed() < self.ttl && fastrand::u8(..EVICT_ONE_IN) != 0
            });
        }
        self.entries.insert(key, (Instant::now(), value));
    }

    pub(crate) fn remove(&mut self, key: &Key) {
        self.entries.remove(key);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cache_stays_within_its_capacity() {
        let mut cache = Cache::new(Duration::MAX);
        for key in 0..3 * CAPACITY {
            cache.insert(key, ());
        }
        assert!((CAPACITY / 2..=CAPACITY).contains(&cache.entries.len()));
    }

    #[test]
    fn an_entry_is_gone_once_its_time_is_up() {
        let found = [Duration::MAX, Duration::ZERO].map(|ttl| {
            let mut cache = Cache::new(ttl);
            cache.insert("key", 1);
            cache.get(&"key").copied()
        });
        assert_eq!(found, [Some(1), None]);
    }
}
