//! Every call to UniBee: its priority, whether to believe the reply, and which user a name means.
//! No other module has the client.

mod catalog;
mod confirmation;
mod customers;
mod health;
mod merchant;
mod metrics;
mod plan_versions;
mod recent_events;
mod snapshot;
mod standing;
mod usage;
mod user_locks;
mod webhooks;

use std::fmt;
use std::sync::OnceLock;

use unibee_api::Client;
pub(crate) use unibee_api::Priority;

pub(crate) use self::catalog::{CatalogCalls, Contents, Ids, Inventory, PlanKey, Write};
pub(crate) use self::confirmation::Confirmation;
pub(crate) use self::customers::Question;
use self::health::Health;
pub(crate) use self::metrics::Metric;
use self::metrics::MetricsCache;
pub(crate) use self::plan_versions::{unversioned_id, versioned_id};
pub(crate) use self::recent_events::Found;
use self::recent_events::RecentEvents;
pub(crate) use self::snapshot::{Access, Period, Snapshot};
pub use self::standing::Standing;
pub(crate) use self::usage::{Sent, Total};
use self::user_locks::UserLocks;
pub(crate) use self::webhooks::Subscribed;
use crate::error::Result;
use crate::store::Store;

/// Usage waits for the application's own calls and for checks, and goes before background refreshes.
pub(crate) const USAGE_PRIORITY: Priority = Priority::Low;

pub(crate) struct Upstream {
    unibee: Client,
    store: Store,
    /// Whether the database and the key belong together. It is empty until UniBee has been reached.
    merchant_check: OnceLock<Result<()>>,
    health: Health,
    metrics: MetricsCache,
    recent_events: RecentEvents,
    user_locks: UserLocks,
}

impl Upstream {
    pub(crate) fn new(unibee: Client, store: Store) -> Upstream {
        Upstream {
            unibee,
            store,
            merchant_check: OnceLock::new(),
            health: Health::default(),
            metrics: MetricsCache::default(),
            recent_events: RecentEvents::default(),
            user_locks: UserLocks::default(),
        }
    }

    fn client(&self, priority: Priority) -> Client {
        self.unibee.with_priority(priority)
    }
}

impl fmt::Debug for Upstream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.unibee.fmt(f)
    }
}
