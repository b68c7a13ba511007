//! Keeps the partitions of one user out of each other's way.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex};

use tokio::sync::{RwLock, RwLockReadGuard, RwLockWriteGuard};
use unibee_api::UserId;

use crate::lock::lock;

/// The users who have a partition that is sending.
#[derive(Default)]
pub(super) struct SendingUsers(Mutex<HashMap<UserId, Sending>>);

#[derive(Default)]
struct Sending {
    metric_codes: HashSet<String>,
    calls: Arc<RwLock<()>>,
}

/// The sole right to send one metric of one user.
pub(super) struct Permit<'a> {
    pub user: UserId,
    metric_code: &'a str,
    calls: Arc<RwLock<()>>,
    users: &'a SendingUsers,
}

impl SendingUsers {
    /// One user can have a partition under each of their names, and only one of those gets the permit.
    pub(super) fn permit<'a>(&'a self, user: UserId, metric_code: &'a str) -> Option<Permit<'a>> {
        let mut users = lock(&self.0);
        let sending = users.entry(user).or_default();
        let is_free = sending.metric_codes.insert(metric_code.to_owned());
        is_free.then(|| Permit { user, metric_code, calls: sending.calls.clone(), users: self })
    }
}

impl Permit<'_> {
    /// For a call that may overlap with those for the user's other metrics.
    pub(super) async fn beside_other_metrics(&self) -> RwLockReadGuard<'_, ()> {
        self.calls.read().await
    }

    /// For a call that concerns all the user's metrics.
    pub(super) async fn alone(&self) -> RwLockWriteGuard<'_, ()> {
        self.calls.write().await
    }
}

impl Drop for Permit<'_> {
    fn drop(&mut self) {
        let mut users = lock(&self.users.0);
        let metric_codes = &mut users.entry(self.user).or_default().metric_codes;
        metric_codes.remove(self.metric_code);
        if metric_codes.is_empty() {
            users.remove(&self.user);
        }
    }
}
