//! A bounded cache from your ids for users to UniBee's.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use tokio::sync::OnceCell;

const CAPACITY: usize = 10_000;

/// An external id can be given to another user, so an answer is not trusted for long.
const LIFETIME: Duration = Duration::from_secs(300);

#[derive(Default)]
pub(crate) struct UserIds(Mutex<HashMap<String, Entry>>);

struct Entry {
    made: Instant,
    id: Arc<OnceCell<u64>>,
}

impl UserIds {
    /// The cell for an external id. Concurrent callers share it, and so share one lookup.
    pub(crate) fn cell(&self, external_id: &str) -> Arc<OnceCell<u64>> {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(entry) = entries
            .get(external_id)
            .filter(|e| e.made.elapsed() < LIFETIME)
        {
            return entry.id.clone();
        }
        if entries.len() >= CAPACITY {
            // At random, since a least-recent rule never hits when users are visited in turn.
            entries.retain(|_, entry| entry.made.elapsed() < LIFETIME && fastrand::u8(..8) != 0);
        }
        let id = Arc::new(OnceCell::new());
        entries.insert(
            external_id.to_owned(),
            Entry {
                made: Instant::now(),
                id: id.clone(),
            },
        );
        id
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cache_stays_within_its_capacity() {
        let cache = UserIds::default();
        for user in 0..3 * CAPACITY {
            cache.cell(&user.to_string());
        }
        assert!((CAPACITY / 2..=CAPACITY).contains(&cache.0.lock().unwrap().len()));
    }
}
