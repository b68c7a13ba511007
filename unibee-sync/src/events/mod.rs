//! Incoming events: stored first, then acknowledged, then handled.

mod dispatcher;
mod endpoint;
mod failed;
mod handler;
mod incoming;

use std::sync::Arc;

use tokio::sync::Notify;

pub(crate) use self::dispatcher::Dispatcher;
pub(crate) use self::endpoint::Endpoint;
pub use self::failed::FailedEvent;
pub(crate) use self::handler::Handler;
pub(crate) use self::incoming::customers_of;
use crate::customers::Cache;
use crate::error::Result;
use crate::store::events::{self, Inserter, NewEvent};
use crate::store::{Batcher, Store};

/// The stored events.
pub(crate) struct Inbox {
    store: Store,
    inserter: Batcher<Inserter>,
    cache: Arc<Cache>,
    wake_dispatcher: Arc<Notify>,
}

impl Inbox {
    pub(crate) fn new(store: Store, cache: Arc<Cache>, wake_dispatcher: Arc<Notify>) -> Inbox {
        Inbox { inserter: Batcher::new(Inserter(store.clone())), store, cache, wake_dispatcher }
    }

    /// Stores a verified delivery. `id` and `name` are from its headers.
    pub(crate) async fn receive(
        &self,
        body: &[u8],
        id: Option<&str>,
        name: Option<&str>,
    ) -> Result<()> {
        self.insert(incoming::parse(body, id, name)?).await
    }

    async fn insert(&self, event: NewEvent) -> Result<()> {
        let customers = event.customers.clone();
        self.inserter.run(event).await?;
        customers.iter().for_each(|key| self.cache.invalidate(key));
        self.wake_dispatcher.notify_one();
        Ok(())
    }

    pub(crate) async fn failed(&self, limit: u32) -> Result<Vec<FailedEvent>> {
        Ok(events::failed(&self.store, limit).await?.into_iter().map(Into::into).collect())
    }

    pub(crate) async fn retry(&self, id: &str) -> Result<bool> {
        let is_retried = events::retry(&self.store, id).await?;
        self.wake_dispatcher.notify_one();
        Ok(is_retried)
    }

    pub(crate) async fn discard(&self, id: &str) -> Result<bool> {
        events::mark_handled(&self.store, id).await
    }
}
