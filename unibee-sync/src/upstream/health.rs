//! Whether UniBee is down, and evidence that its database works.
//!
//! While that database fails, most routes answer "not found" or an empty list. So a reply that takes
//! something away is believed only if it comes again after a route that fails properly has succeeded.

use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use unibee_api::resources::users;
use unibee_api::{Client, ErrorKind, Priority};

use super::Upstream;
use crate::error::Result;
use crate::lock::lock;

/// A database that is shutting down drops its connections one by one, so a probe that follows a
/// false "no" at once could still succeed.
pub(super) const SETTLE_TIME: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct Health {
    down_since: Mutex<Option<Instant>>,
    /// When the latest probe that succeeded began.
    healthy_at: Mutex<Option<Instant>>,
    /// One for each priority, so that callers share a probe and none waits for a slower one's.
    probing: [tokio::sync::Mutex<()>; 3],
}

impl Upstream {
    /// For how long calls have been failing, with none answered.
    pub(crate) fn down_for(&self) -> Option<Duration> {
        lock(&self.health.down_since).map(|since| since.elapsed())
    }

    /// Makes one call, unless such a one is under way.
    pub(crate) async fn check_if_back(self: Arc<Self>) {
        if self.health.probing[Priority::Lowest as usize].try_lock().is_ok() {
            let _ = self.probe(Priority::Lowest).await;
        }
    }

    /// Awaits a call, and notes whether UniBee answered it.
    pub(super) async fn call<T>(
        &self,
        call: impl IntoFuture<Output = Result<T, unibee_api::Error>>,
    ) -> Result<T, unibee_api::Error> {
        use ErrorKind::{Connect, Http, ServerFault, Timeout, Transport, Unauthorized};
        let result = call.await;
        let mut down_since = lock(&self.health.down_since);
        match result.as_ref().map_err(unibee_api::Error::kind) {
            Ok(_) => *down_since = None,
            Err(Connect | Timeout | Transport | Unauthorized | ServerFault | Http) => {
                down_since.get_or_insert_with(Instant::now);
            }
            Err(_) => {}
        }
        result
    }

    /// Succeeds if UniBee's database has worked at some moment after this was called.
    pub(super) async fn probe(&self, priority: Priority) -> Result<()> {
        let called_at = Instant::now();
        let _turn = self.health.probing[priority as usize].lock().await;
        if lock(&self.health.healthy_at).is_some_and(|at| at >= called_at) {
            return Ok(());
        }
        let began = Instant::now();
        self.call(probe_call(&self.client(priority))).await?;
        let mut healthy_at = lock(&self.health.healthy_at);
        *healthy_at = healthy_at.max(Some(began));
        Ok(())
    }
}

/// A cheap call that fails while UniBee's database does.
pub(super) fn probe_call(unibee: &Client) -> users::ListCall {
    unibee.users().list().count(1)
}
