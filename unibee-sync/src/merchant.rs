//! Keeps one merchant's key from being used on another merchant's database.

use std::sync::OnceLock;

use crate::error::{Error, Result};
use crate::shared::Shared;
use crate::store::Sql;

/// Whether the database and the key belong together. It is empty until UniBee has been reached.
#[derive(Default)]
pub(crate) struct MerchantCheck(OnceLock<Result<()>>);

impl Shared {
    /// Fails if the database is known to be another merchant's. It asks nobody.
    pub(crate) fn refuse_other_merchant(&self) -> Result<()> {
        self.merchant.0.get().cloned().unwrap_or(Ok(()))
    }

    /// Succeeds only once UniBee has confirmed the merchant. A new database becomes that merchant's.
    pub(crate) async fn confirm_merchant(&self) -> Result<()> {
        if let Some(verdict) = self.merchant.0.get() {
            return verdict.clone();
        }
        let merchant = self.unibee.merchant().get().await?.merchant;
        // Separate self-hosted servers give their merchants the same id, so the id is not enough.
        let created = merchant.create_time.map_or(0, |time| time.timestamp());
        let given = format!("id {}, created at {created}", merchant.id);
        let stored = match self.stored_merchant().await? {
            Some(stored) => stored,
            None => {
                let claim = "UPDATE unibee_sync_state SET merchant = $1 WHERE merchant IS NULL";
                self.store.write(Sql::new(claim).text(&given)).await?;
                self.stored_merchant().await?.unwrap_or_default()
            }
        };
        let verdict = match stored == given {
            true => Ok(()),
            false => Err(Error::OtherMerchant { stored, given }),
        };
        let verdict = self.merchant.0.get_or_init(|| verdict).clone();
        verdict.inspect_err(|_| self.memory.forget_everyone())
    }

    pub(crate) async fn stored_merchant(&self) -> Result<Option<String>> {
        let read = Sql::new("SELECT merchant FROM unibee_sync_state");
        self.store.read_one(read).await?.optional_text("merchant")
    }
}
