//! The methods of `Billing` that are about usage.

use unibee_api::usage::Usage;

use super::Billing;
use crate::error::Result;
use crate::store::Connection;
use crate::usage::{PendingUsage, RefusedUsage};

impl Billing {
    /// Stores usage, and returns once it is committed. It is sent in the background, for as long as
    /// that takes, and counted once.
    ///
    /// Recording the same event again does nothing, so after an error it is safe to try again.
    /// UniBee's usage events have no timestamp, so usage is billed in the period in which it arrives.
    ///
    /// ```
    /// use unibee_api::{UserRef, usage::Usage};
    ///
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// billing.record(Usage::new(UserRef::external("u-17"), "tokens", "request-991").value(150)).await?;
    /// # Ok(()) }
    /// ```
    pub async fn record(&self, usage: Usage) -> Result<()> {
        self.instance()?.outbox.record(&usage).await
    }

    /// Like [`record`](Self::record), in a transaction of your own: the usage commits or rolls back
    /// with your rows. The transaction must be on the store's database.
    ///
    /// ```
    /// # #[cfg(feature = "sqlite")]
    /// # async fn demo(billing: unibee_sync::Billing, pool: sqlx::SqlitePool, usage: unibee_api::usage::Usage) -> Result<(), unibee_sync::Error> {
    /// let mut transaction = pool.begin().await?;
    /// // Write your own rows here.
    /// billing.record_in(&mut transaction, usage).await?;
    /// transaction.commit().await?;
    /// # Ok(()) }
    /// ```
    pub async fn record_in(&self, transaction: &mut impl Connection, usage: Usage) -> Result<()> {
        self.instance()?.outbox.record_in(transaction, &usage).await
    }

    /// Up to `limit` of the events that UniBee has not yet counted, oldest first.
    ///
    /// ```
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// for waiting in billing.pending_usage(100).await? {
    ///     println!("{}: {:?}", waiting.usage.event_id(), waiting.last_failure);
    /// }
    /// # Ok(()) }
    /// ```
    pub async fn pending_usage(&self, limit: u32) -> Result<Vec<PendingUsage>> {
        self.instance()?.outbox.pending(limit).await
    }

    /// Up to `limit` of the refused events, oldest first.
    ///
    /// ```
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// for refused in billing.refused_usage(100).await? {
    ///     println!("{} was refused: {}", refused.usage.event_id(), refused.reason);
    ///     billing.retry_usage(refused.id).await?;
    /// }
    /// # Ok(()) }
    /// ```
    pub async fn refused_usage(&self, limit: u32) -> Result<Vec<RefusedUsage>> {
        self.instance()?.outbox.refused(limit).await
    }

    /// Makes a refused event pending again. It returns false if there is no such refused event.
    pub async fn retry_usage(&self, id: i64) -> Result<bool> {
        self.instance()?.outbox.retry(id).await
    }

    /// Deletes a refused event, which then no longer counts against the limit. It
    /// returns false if there is no such refused event.
    pub async fn drop_usage(&self, id: i64) -> Result<bool> {
        self.instance()?.outbox.discard(id).await
    }
}
