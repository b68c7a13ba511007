//! Every call to UniBee. No other module has the client.

mod customers;
mod merchant;
mod snapshot;
mod usage;
mod webhooks;

use std::fmt;
use std::sync::OnceLock;

use unibee_api::Client;

pub(crate) use self::snapshot::{Access, Limit, Snapshot};
use self::usage::RecentEvents;
pub(crate) use self::usage::Sent;
use crate::error::Result;
use crate::store::Store;

pub(crate) struct Upstream {
    unibee: Client,
    store: Store,
    /// Whether the database and the key belong together. It is empty until UniBee has been reached.
    merchant_check: OnceLock<Result<()>>,
    recent_events: RecentEvents,
}

impl Upstream {
    pub(crate) fn new(unibee: Client, store: Store) -> Upstream {
        Upstream {
            unibee,
            store,
            merchant_check: OnceLock::new(),
            recent_events: RecentEvents::default(),
        }
    }
}

impl fmt::Debug for Upstream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.unibee.fmt(f)
    }
}
