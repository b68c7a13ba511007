//! `Billing`, the handle that a service holds, and the start and end of its background tasks.

#[cfg(feature = "axum")]
mod axum;
mod builder;
mod catalog;
mod customers;
mod events;
mod quotas;
mod start;
mod usage;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use tokio::time::{sleep, timeout};
use tokio_util::task::TaskTracker;
use unibee_api::Client;
use unibee_api::webhook::Verifier;

pub use self::builder::BillingBuilder;
use crate::customers::Customers;
use crate::error::Result;
use crate::events::Inbox;
use crate::maintenance::{self, Status};
use crate::quotas::Quotas;
use crate::shutdown::Shutdown;
use crate::store::{Store, state};
use crate::upstream::Upstream;
use crate::usage::Outbox;

const FLUSH_POLL: Duration = Duration::from_millis(20);

/// How long the tasks get, after the grace, to hand their work over to other instances.
const HANDOVER: Duration = Duration::from_millis(500);

/// A service's customers, incoming events and outgoing usage.
///
/// Clones are cheap and share everything. Its background tasks run on the tokio runtime that
/// started it, until [`shutdown`](Self::shutdown) or until the last clone is dropped.
#[derive(Clone)]
pub struct Billing(Arc<Instance>);

struct Instance {
    store: Store,
    upstream: Arc<Upstream>,
    customers: Arc<Customers>,
    inbox: Arc<Inbox>,
    outbox: Outbox,
    quotas: Quotas,
    verifier: Verifier,
    tasks: TaskTracker,
    shutdown: Shutdown,
}

impl Drop for Instance {
    fn drop(&mut self) {
        self.shutdown.aborting.cancel();
    }
}

impl Billing {
    /// Starts on the settings. The client must have the merchant's API key.
    pub fn builder(unibee: Client, store: Store) -> BillingBuilder {
        BillingBuilder::new(unibee, store)
    }

    /// The instance, unless its database is known to belong to another merchant.
    fn instance(&self) -> Result<&Instance> {
        self.0.upstream.ensure_same_merchant().map(|()| &*self.0)
    }

    /// Counts what is waiting. It reads every pending row, so call it for monitoring, and not for
    /// each request.
    ///
    /// ```
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// let status = billing.status().await?;
    /// if status.usage_refused > 0 {
    ///     eprintln!("{} usage events are not being billed", status.usage_refused);
    /// }
    /// # Ok(()) }
    /// ```
    pub async fn status(&self) -> Result<Status> {
        let Instance { store, upstream, .. } = self.instance()?;
        maintenance::status(store, upstream).await
    }

    /// Waits until no usage and no event is pending, on any instance. It returns false if that did
    /// not happen within `limit`. Refused usage and failed events do not count as pending.
    pub async fn flush(&self, limit: Duration) -> bool {
        let is_idle = async || {
            let activity = state::activity(&self.0.store).await;
            activity.is_ok_and(|it| !it.has_unsent_usage && !it.has_pending_event)
        };
        let look_again = async {
            while !is_idle().await {
                sleep(FLUSH_POLL).await;
            }
        };
        // A limit of zero still leaves time for one look.
        timeout(limit.max(FLUSH_POLL), look_again).await.is_ok()
    }

    /// Stops the background tasks. What is left stays in the database, for another instance or
    /// the next start.
    ///
    /// For half of `grace` at most, it works off what is pending. In the rest, the calls and
    /// handlers that are under way may finish. Then they are cancelled.
    ///
    /// Afterwards [`record`](Self::record) and [`receive`](Self::receive) still store what they are
    /// given, and [`customer`](Self::customer) still answers, but no longer from memory.
    pub async fn shutdown(&self, grace: Duration) {
        let Instance { tasks, shutdown, .. } = &*self.0;
        let gently = async {
            if !shutdown.stopping.is_cancelled() {
                self.flush(grace / 2).await;
            }
            shutdown.stopping.cancel();
            tasks.wait().await;
        };
        let _ = timeout(grace, gently).await;
        shutdown.stopping.cancel();
        shutdown.aborting.cancel();
        let _ = timeout(HANDOVER, tasks.wait()).await;
    }
}

impl fmt::Debug for Billing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Billing")
            .field("unibee", &self.0.upstream)
            .field("store", &self.0.store)
            .finish_non_exhaustive()
    }
}
