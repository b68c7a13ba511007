//! Keeps a recount of a user's usage apart from the calls that add to it.
//!
//! A recount overwrites the running totals of all the user's metrics, so an event that arrives
//! meanwhile could be left out of its total.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, Weak};

use tokio::sync::RwLock;
use unibee_api::UserId;

use crate::lock::lock;

#[derive(Default)]
pub(super) struct UserLocks(Mutex<HashMap<UserId, Weak<RwLock<()>>>>);

impl UserLocks {
    /// Take it for reading to send an event, and for writing to recount.
    pub(super) fn of(&self, user: UserId) -> Arc<RwLock<()>> {
        let mut locks = lock(&self.0);
        if let Some(in_use) = locks.get(&user).and_then(Weak::upgrade) {
            return in_use;
        }
        locks.retain(|_, lock| lock.strong_count() > 0);
        let new = Arc::default();
        locks.insert(user, Arc::downgrade(&new));
        new
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_recount_waits_only_for_its_own_users_events_and_unused_locks_are_freed() {
        let locks = UserLocks::default();
        let sending = locks.of(1.into()).try_read_owned().unwrap();
        assert!(locks.of(1.into()).try_read().is_ok());
        assert!(locks.of(1.into()).try_write().is_err());
        assert!(locks.of(2.into()).try_write().is_ok());
        drop(sending);
        assert!(locks.of(1.into()).try_write().is_ok());
        assert_eq!(lock(&locks.0).len(), 1);
    }
}
