//! Whether UniBee is down, and evidence that its database works.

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

/// After a sign that UniBee's database has failed, more failures are expected for this long.
const UNSTEADY_FOR: Duration = Duration::from_secs(10);

#[derive(Default)]
pub(super) struct Health {
    down_since: Mutex<Option<Instant>>,
    unsteady_at: Mutex<Option<Instant>>,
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

    /// Call it on a sign that UniBee's database has failed, such as a reply that proved false.
    pub(crate) fn note_unsteady(&self) {
        *lock(&self.health.unsteady_at) = Some(Instant::now());
    }

    pub(super) fn is_unsteady(&self) -> bool {
        lock(&self.health.unsteady_at).is_some_and(|at| at.elapsed() < UNSTEADY_FOR)
    }

    /// Makes one call, unless such a one is under way.
    pub(crate) async fn check_if_back(self: Arc<Self>) {
        if self.health.probing[Priority::Lowest as usize].try_lock().is_ok() {
            let _ = self.probe(Priority::Lowest).await;
        }
    }

    /// Awaits a call, and notes what its outcome says of UniBee's health.
    pub(super) async fn call<T>(
        &self,
        call: impl IntoFuture<Output = Result<T, unibee_api::Error>>,
    ) -> Result<T, unibee_api::Error> {
        self.call_that_may_fault(call).await.inspect_err(|error| {
            // With no database, UniBee cannot find the key either.
            if matches!(error.kind(), ErrorKind::ServerFault | ErrorKind::Unauthorized) {
                self.note_unsteady();
            }
        })
    }

    /// The same, for a call whose own content can cause a server error.
    pub(super) async fn call_that_may_fault<T>(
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
