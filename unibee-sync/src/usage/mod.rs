//! Outgoing usage: stored first, taken into a ledger, and then sent in the background.

mod attempt;
mod backoff;
mod delivery;
mod failures;
mod intake;
mod parcel;
mod pending;
mod refused;
mod scheduler;
mod sender;
mod settle;

use std::sync::Arc;

use tokio::sync::Notify;
use unibee_api::usage::Usage;

pub(crate) use self::delivery::{DeliveryWorker, check_merged_metrics};
pub(crate) use self::intake::IntakeWorker;
pub use self::pending::PendingUsage;
pub use self::refused::RefusedUsage;
pub(crate) use self::sender::Sender;
use crate::customers::Cache;
use crate::error::Result;
use crate::ledger::{Ledgers, Request};
use crate::store::usage::{self, Event, Inserter};
use crate::store::{Batcher, Connection, Store, queue};

/// The stored usage.
pub(crate) struct Outbox {
    store: Store,
    inserter: Batcher<Inserter>,
    ledgers: Arc<Ledgers>,
    cache: Arc<Cache>,
    wake_sender: Arc<Notify>,
}

impl Outbox {
    pub(crate) fn new(
        store: Store,
        ledgers: Arc<Ledgers>,
        cache: Arc<Cache>,
        wake_sender: Arc<Notify>,
    ) -> Outbox {
        Outbox {
            inserter: Batcher::new(Inserter(store.clone())),
            store,
            ledgers,
            cache,
            wake_sender,
        }
    }

    pub(crate) async fn record(&self, usage: &Usage) -> Result<()> {
        let usage = Event::new(usage)?;
        let customer = usage.customer.clone();
        self.inserter.run(usage).await?;
        self.cache.invalidate_usage(&customer);
        self.wake_sender.notify_one();
        Ok(())
    }

    pub(crate) async fn record_in(
        &self,
        connection: &mut impl Connection,
        usage: &Usage,
    ) -> Result<()> {
        let usage = Event::new(usage)?;
        usage::insert_in(connection, &usage).await?;
        self.cache.expect_commit(&usage.customer);
        Ok(())
    }

    pub(crate) async fn pending(&self, limit: u32) -> Result<Vec<PendingUsage>> {
        Ok(queue::unsent(&self.store, limit).await?.into_iter().map(Into::into).collect())
    }

    pub(crate) async fn refused(&self, limit: u32) -> Result<Vec<RefusedUsage>> {
        Ok(usage::refused(&self.store, limit).await?.into_iter().map(Into::into).collect())
    }

    pub(crate) async fn retry(&self, id: i64) -> Result<bool> {
        let Some(customer) = usage::retry(&self.store, id).await? else {
            return Ok(false);
        };
        self.cache.expect_commit(&customer);
        self.wake_sender.notify_one();
        Ok(true)
    }

    pub(crate) async fn discard(&self, id: i64) -> Result<bool> {
        let Some((key, placement)) = usage::delete_refused(&self.store, id).await? else {
            return Ok(false);
        };
        if let Some((seq, amount)) = placement.seq.zip(placement.amount) {
            let forget = self.ledgers.update(Request::new(key.partition.clone()), move |book| {
                book.ledger(key.product).forget_refused(seq, amount);
                book.announce();
            });
            forget.await?;
            self.cache.invalidate_usage(&key.partition.customer);
        }
        Ok(true)
    }
}
