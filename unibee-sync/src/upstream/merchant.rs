//! Keeps one merchant's key from being used on another merchant's database.

use super::Upstream;
use crate::error::{Error, Result};
use crate::store::state;

impl Upstream {
    /// Fails if the database is known to be another merchant's. It makes no call.
    pub(crate) fn ensure_same_merchant(&self) -> Result<()> {
        self.merchant_check.get().cloned().unwrap_or(Ok(()))
    }

    /// Succeeds only once UniBee has confirmed the merchant. A new database becomes that merchant's.
    pub(crate) async fn confirm_merchant(&self) -> Result<()> {
        if let Some(result) = self.merchant_check.get() {
            return result.clone();
        }
        let merchant = self.call(self.unibee.merchant().get()).await?.merchant;
        // Separate self-hosted servers give their merchants the same id, so the id is not enough.
        let created = merchant.create_time.map_or(0, |time| time.timestamp());
        let given = format!("id {}, created at {created}", merchant.id);
        let stored = match state::merchant(&self.store).await? {
            Some(stored) => stored,
            None => {
                state::set_merchant(&self.store, &given).await?;
                state::merchant(&self.store).await?.unwrap_or_default()
            }
        };
        let result =
            if stored == given { Ok(()) } else { Err(Error::OtherMerchant { stored, given }) };
        self.merchant_check.get_or_init(|| result).clone()
    }
}
