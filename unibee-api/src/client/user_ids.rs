//! A bounded cache from your ids for users to UniBee's.

use std::collections::HashMap;
use std::pin::pin;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use tokio::sync::watch;
use tracing::instrument::{Instrument, WithSubscriber};

use crate::clock::{Clock, run_until};
use crate::error::{Error, ErrorKind};
use crate::lock::Lock;
use crate::transport::Priority;

const CAPACITY: usize = 10_000;

/// A full cache drops one entry in this many.
const EVICT_ONE_IN: u8 = 8;

/// An external id can be given to another user, so an answer is not trusted for long.
const TTL: Duration = Duration::from_secs(300);

#[derive(Default)]
pub(crate) struct UserIds(Arc<Lock<Entries>>);

#[derive(Default)]
struct Entries(HashMap<String, (Instant, Entry)>);

enum Entry {
    Known(u64),
    /// The callers that wait hold the receiver, so the lookup stops once they have all gone.
    InFlight(Weak<LookupResult>, Priority),
}

type LookupResult = watch::Receiver<Option<Result<u64, Error>>>;

impl UserIds {
    /// The id, from the cache or else from `find`. Callers that ask at the same time share one
    /// lookup, and its failure too, but none waits for a lookup of a lower priority than its own.
    pub(crate) async fn get<Lookup>(
        &self,
        external_id: &str,
        priority: Priority,
        find: impl FnOnce() -> Lookup,
    ) -> Result<u64, Error>
    where
        Lookup: Future<Output = Result<u64, Error>> + Send + 'static,
    {
        let shared = {
            let mut entries = self.0.lock();
            let in_flight = match entries.get(external_id) {
                Some(Entry::Known(id)) => return Ok(*id),
                Some(Entry::InFlight(receiver, its_priority))
                    if !its_priority.is_below(priority) =>
                {
                    receiver.upgrade()
                }
                _ => None,
            };
            match in_flight {
                Some(receiver) => receiver,
                None => {
                    let receiver = Arc::new(self.spawn_lookup(external_id.to_owned(), find())?);
                    entries
                        .insert(external_id, Entry::InFlight(Arc::downgrade(&receiver), priority));
                    receiver
                }
            }
        };
        let mut receiver = LookupResult::clone(&shared);
        match receiver.wait_for(Option::is_some).await.as_deref() {
            Ok(Some(Ok(id))) => Ok(*id),
            Ok(Some(Err(error))) => Err(error.duplicate()),
            _ => Err(Error::new(ErrorKind::Transport, "the user lookup panicked")),
        }
    }

    /// The lookup runs in the background, since the caller that began it may be cancelled, or its
    /// runtime may go idle, while others still wait.
    fn spawn_lookup(
        &self,
        external_id: String,
        found: impl Future<Output = Result<u64, Error>> + Send + 'static,
    ) -> Result<LookupResult, Error> {
        let entries = self.0.clone();
        let (sender, receiver) = watch::channel(None);
        let lookup = async move {
            let Some(result) = run_until(pin!(sender.closed()), pin!(found)).await else {
                return;
            };
            match result {
                Ok(id) => entries.lock().insert(&external_id, Entry::Known(id)),
                Err(_) => drop(entries.lock().0.remove(&external_id)),
            }
            sender.send_replace(Some(result));
        };
        Clock::new()?.spawn(lookup.in_current_span().with_current_subscriber());
        Ok(receiver)
    }
}

impl Entries {
    fn get(&self, external_id: &str) -> Option<&Entry> {
        let (created_at, entry) = self.0.get(external_id)?;
        (created_at.elapsed() < TTL).then_some(entry)
    }

    fn insert(&mut self, external_id: &str, entry: Entry) {
        if self.0.len() >= CAPACITY {
            // Evict at random. If more users than fit are visited in a cycle, evicting the least
            // recently used would drop each entry just before it is needed.
            let is_kept = |created_at: &Instant| {
                created_at.elapsed() < TTL && fastrand::u8(..EVICT_ONE_IN) != 0
            };
            self.0.retain(|_, (created_at, _)| is_kept(created_at));
        }
        self.0.insert(external_id.to_owned(), (Instant::now(), entry));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cache_stays_within_its_capacity() {
        let mut entries = Entries::default();
        for user in 0..3 * CAPACITY {
            entries.insert(&user.to_string(), Entry::Known(1));
        }
        assert!((CAPACITY / 2..=CAPACITY).contains(&entries.0.len()));
    }
}
