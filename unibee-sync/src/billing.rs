//! The handle that a service holds. Each job adds its own methods to it.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use tokio::time::{sleep, timeout};
use tokio_util::task::TaskTracker;
use unibee_api::Client;

use crate::shared::Shared;
use crate::{BillingBuilder, Store};

const FLUSH_POLL: Duration = Duration::from_millis(20);

/// How long the tasks get, after the grace, to hand their work over to other instances.
const HANDOVER: Duration = Duration::from_millis(500);

/// A service's customers, incoming events and outgoing usage.
///
/// Clones are cheap and share everything. Its background tasks run on the tokio runtime that
/// started it, until [`shutdown`](Self::shutdown) or until the last clone is dropped.
#[derive(Clone)]
pub struct Billing(Arc<Running>);

struct Running {
    shared: Arc<Shared>,
    tasks: TaskTracker,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.shared.aborting.cancel();
    }
}

impl Billing {
    /// Starts on the settings. The client must have the merchant's API key.
    pub fn builder(unibee: Client, store: Store) -> BillingBuilder {
        BillingBuilder::new(unibee, store)
    }

    pub(crate) fn new(shared: Arc<Shared>, tasks: TaskTracker) -> Billing {
        tasks.close();
        Billing(Arc::new(Running { shared, tasks }))
    }

    pub(crate) fn shared(&self) -> &Arc<Shared> {
        &self.0.shared
    }

    /// Waits until no usage and no event is pending, on any instance. It gives false if that did
    /// not happen within `limit`. Refused usage and failed events do not count as pending.
    pub async fn flush(&self, limit: Duration) -> bool {
        let shared = self.shared();
        let is_idle = async || shared.has_pending_work().await.is_ok_and(|has| !has);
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
        let Running { shared, tasks } = &*self.0;
        let gently = async {
            if !shared.stopping.is_cancelled() {
                self.flush(grace / 2).await;
            }
            shared.stop();
            tasks.wait().await;
        };
        let _ = timeout(grace, gently).await;
        shared.stop();
        shared.aborting.cancel();
        let _ = timeout(HANDOVER, tasks.wait()).await;
    }
}

impl fmt::Debug for Billing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Billing")
            .field("unibee", &self.shared().unibee)
            .field("store", &self.shared().store)
            .finish_non_exhaustive()
    }
}
