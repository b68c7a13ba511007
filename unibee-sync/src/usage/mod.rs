//! Outgoing usage: stored first, then sent in the background.

mod backoff;
mod partition;
mod permit;
mod refused;
mod sender;

use std::sync::Arc;

use tokio::sync::Notify;
use unibee_api::usage::Usage;

pub use self::refused::RefusedUsage;
pub(crate) use self::sender::Sender;
use crate::customers::Cache;
use crate::error::Result;
use crate::store::usage::{self, NewUsage};
use crate::store::{Batcher, Connection, Store};

/// The stored usage.
pub(crate) struct Outbox {
    store: Store,
    inserter: Batcher<NewUsage>,
    cache: Arc<Cache>,
    wake_sender: Arc<Notify>,
}

impl Outbox {
    pub(crate) fn new(store: Store, cache: Arc<Cache>, wake_sender: Arc<Notify>) -> Outbox {
        Outbox { inserter: usage::inserter(&store), store, cache, wake_sender }
    }

    pub(crate) async fn record(&self, usage: &Usage) -> Result<()> {
        let usage = NewUsage::new(usage)?;
        let customer = usage.customer().clone();
        self.inserter.write(usage).await?;
        self.cache.invalidate(&customer);
        self.wake_sender.notify_one();
        Ok(())
    }

    pub(crate) async fn record_in(
        &self,
        connection: &mut impl Connection,
        usage: &Usage,
    ) -> Result<()> {
        let usage = NewUsage::new(usage)?;
        usage::insert_in(connection, &usage).await?;
        self.cache.expect_commit(usage.customer());
        Ok(())
    }

    pub(crate) async fn refused(&self, limit: u32) -> Result<Vec<RefusedUsage>> {
        Ok(usage::refused(&self.store, limit).await?.into_iter().map(Into::into).collect())
    }

    pub(crate) async fn retry(&self, id: i64) -> Result<bool> {
        let Some(customer) = usage::retry(&self.store, id).await? else {
            return Ok(false);
        };
        self.cache.invalidate(&customer);
        self.wake_sender.notify_one();
        Ok(true)
    }

    pub(crate) async fn discard(&self, id: i64) -> Result<bool> {
        usage::delete_refused(&self.store, id).await
    }
}
