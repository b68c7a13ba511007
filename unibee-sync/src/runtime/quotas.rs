//! The methods of `Billing` that enforce limits.

use std::time::Duration;

use unibee_api::usage::Usage;

use super::Billing;
use crate::error::Result;
use crate::quotas::Granted;
use crate::store::Connection;

impl Billing {
    /// Records usage if it fits the customer's limit, in one atomic step in the database. On any
    /// number of instances, what is granted never passes the limit.
    ///
    /// If it does not fit, nothing is stored and the error has a [`denial`](crate::Error::denial).
    /// An unknown metric or a missing value is [`Error::Invalid`](crate::Error::Invalid). The same
    /// event is granted again at no cost, so after any error it is safe to try again.
    ///
    /// It waits for UniBee only if the customer is new to the database, or an event has said that
    /// they have changed.
    ///
    /// ```
    /// use unibee_api::{UserRef, usage::Usage};
    /// use unibee_sync::Denial;
    ///
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// let usage = Usage::new(UserRef::external("u-17"), "tokens", "request-991").value(150);
    /// match billing.consume(usage).await {
    ///     Ok(granted) => println!("{:?} tokens are left", granted.remaining()),
    ///     Err(error) => match error.denial() {
    ///         Some(Denial::OverLimit { remaining, .. }) => println!("only {remaining} are left"),
    ///         Some(_) => println!("please subscribe"),
    ///         None => return Err(error),
    ///     },
    /// }
    /// # Ok(()) }
    /// ```
    pub async fn consume(&self, usage: Usage) -> Result<Granted> {
        self.instance()?.quotas.consume(&usage).await
    }

    /// Like [`consume`](Self::consume), in a transaction of your own: the usage commits or rolls back
    /// with your rows. The transaction must be on the store's database, and begun through sqlx.
    ///
    /// After a grant, other usage of that customer and metric waits until your transaction ends, and
    /// fails after ten seconds. So keep the transaction short. After a denial it is as it was.
    ///
    /// ```
    /// # #[cfg(feature = "sqlite")]
    /// # async fn demo(billing: unibee_sync::Billing, pool: sqlx::SqlitePool, usage: unibee_api::usage::Usage) -> Result<(), unibee_sync::Error> {
    /// let mut transaction = pool.begin().await?;
    /// billing.consume_in(&mut transaction, usage).await?;
    /// // Write your own rows here.
    /// transaction.commit().await?;
    /// # Ok(()) }
    /// ```
    pub async fn consume_in(
        &self,
        transaction: &mut impl Connection,
        usage: Usage,
    ) -> Result<Granted> {
        self.instance()?.quotas.consume_in(transaction, &usage).await
    }

    /// Holds part of the limit for work whose cost is known only afterwards. It is granted or denied
    /// as [`consume`](Self::consume) is.
    ///
    /// A hold counts like usage, and is never sent. It ends when usage with the same customer, metric
    /// and event id is stored in any way, on [`release`](Self::release), or after `time`, which may
    /// be 24 hours at most. Reserving the same event again replaces its value and its time.
    ///
    /// ```
    /// use std::time::Duration;
    /// use unibee_api::{UserRef, usage::Usage};
    ///
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// let usage = Usage::new(UserRef::external("u-17"), "tokens", "request-991");
    /// billing.reserve(usage.clone().value(4_000), Duration::from_secs(300)).await?;
    /// // Do the work, and then record what it really cost.
    /// billing.record(usage.value(1_234)).await?;
    /// # Ok(()) }
    /// ```
    pub async fn reserve(&self, usage: Usage, time: Duration) -> Result<Granted> {
        self.instance()?.quotas.reserve(&usage, time).await
    }

    /// Ends the hold for this event, whatever its value. It returns false if there was none.
    ///
    /// ```
    /// # async fn demo(billing: unibee_sync::Billing, usage: unibee_api::usage::Usage) -> Result<(), unibee_sync::Error> {
    /// let was_held = billing.release(&usage).await?;
    /// # Ok(()) }
    /// ```
    pub async fn release(&self, usage: &Usage) -> Result<bool> {
        self.instance()?.quotas.release(usage).await
    }
}
