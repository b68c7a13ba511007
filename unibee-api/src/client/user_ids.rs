//! A bounded cache from external ids and emails to the ids of users.

use std::pin::pin;
use std::sync::{Arc, Weak};
use std::time::Duration;

use tokio::sync::watch;
use tracing::instrument::{Instrument, WithSubscriber};

use crate::cache::Cache;
use crate::clock::{Clock, run_until};
use crate::error::{Error, ErrorKind};
use crate::lock::Lock;
use crate::reference::UserRef;
use crate::transport::Priority;

/// An external id or an email can be given to another user, so an answer is not trusted for long.
const TTL: Duration = Duration::from_secs(300);

pub(crate) struct UserIds(Arc<Lock<Cache<UserRef, Entry>>>);

enum Entry {
    Known(u64),
    /// The callers that wait hold the receiver, so the lookup stops once they have all gone.
    InFlight(Weak<LookupResult>, Priority),
}

type LookupResult = watch::Receiver<Option<Result<u64, Error>>>;

impl UserIds {
    pub(super) fn new() -> UserIds {
        UserIds(Arc::new(Lock::new(Cache::new(TTL))))
    }

    /// The id, from the cache or else from `find`. Callers that ask at the same time share one
    /// lookup, and its failure too, but none waits for a lookup of a lower priority than its own.
    pub(crate) async fn get<Lookup>(
        &self,
        user: &UserRef,
        priority: Priority,
        find: impl FnOnce() -> Lookup,
    ) -> Result<u64, Error>
    where
        Lookup: Future<Output = Result<u64, Error>> + Send + 'static,
    {
        let shared = {
            let mut entries = self.0.lock();
            let in_flight = match entries.get(user) {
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
                    let receiver = Arc::new(self.spawn_lookup(user.clone(), find())?);
                    entries
                        .insert(user.clone(), Entry::InFlight(Arc::downgrade(&receiver), priority));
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
        user: UserRef,
        found: impl Future<Output = Result<u64, Error>> + Send + 'static,
    ) -> Result<LookupResult, Error> {
        let entries = self.0.clone();
        let (sender, receiver) = watch::channel(None);
        let lookup = async move {
            let Some(result) = run_until(pin!(sender.closed()), pin!(found)).await else {
                return;
            };
            match result {
                Ok(id) => entries.lock().insert(user, Entry::Known(id)),
                Err(_) => entries.lock().remove(&user),
            }
            sender.send_replace(Some(result));
        };
        Clock::new()?.spawn(lookup.in_current_span().with_current_subscriber());
        Ok(receiver)
    }
}
