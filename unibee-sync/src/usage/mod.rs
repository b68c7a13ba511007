//! Outgoing usage: stored first, then sent in the background.

mod counted;
mod lane;
mod new;
mod pauses;
mod permit;
mod queue;
mod refused;
mod sender;
mod settle;

use unibee_api::usage::Usage;

pub(crate) use self::new::NewUsage;
pub use self::refused::RefusedUsage;
pub(crate) use self::sender::send;
use crate::Billing;
use crate::error::Result;
use crate::store::{Connection, run_in};

impl Billing {
    /// Stores usage, and returns once it is committed. It is sent in the background, for as long as
    /// that takes, and counted once.
    ///
    /// Recording the same event again does nothing, so after an error it is safe to try again.
    /// UniBee bills usage in the period in which it arrives there, however old it is.
    pub async fn record(&self, usage: Usage) -> Result<()> {
        let shared = self.shared();
        shared.refuse_other_merchant()?;
        let usage = NewUsage::new(&usage)?;
        let customer = usage.customer().clone();
        shared.new_usage.write(usage).await?;
        shared.memory.forget(&customer);
        shared.wake_sender.notify_one();
        Ok(())
    }

    /// Like [`record`](Self::record), in a transaction of your own: the usage commits or rolls back
    /// with your rows. The transaction must be on the store's database.
    pub async fn record_in(&self, transaction: &mut impl Connection, usage: Usage) -> Result<()> {
        self.shared().refuse_other_merchant()?;
        let usage = NewUsage::new(&usage)?;
        run_in(transaction, usage.insert()).await?;
        self.shared().memory.expect_commit(usage.customer());
        Ok(())
    }
}
