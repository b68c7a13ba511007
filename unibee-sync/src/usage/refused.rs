//! Usage that UniBee has refused.

use std::time::Duration;

use unibee_api::usage::Usage;

use super::queue::Queued;
use crate::Billing;
use crate::changes::{self, Change};
use crate::error::Result;
use crate::store::{Row, Sql};
use crate::timing::between;

/// Usage that UniBee would not count. It is kept until you retry it or drop it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RefusedUsage {
    /// What to pass to [`Billing::retry_usage`] or [`Billing::drop_usage`].
    pub id: i64,
    /// The event.
    pub usage: Usage,
    /// Why it was refused, such as the plan's limit or a missing subscription.
    pub reason: String,
    /// The time since it was recorded.
    pub age: Duration,
}

impl Billing {
    /// Up to `limit` of the refused events, oldest first.
    pub async fn refused_usage(&self, limit: u32) -> Result<Vec<RefusedUsage>> {
        self.shared().refuse_other_merchant()?;
        let list = "
            SELECT *, {now} AS now FROM unibee_sync_usage WHERE state = 'refused'
            ORDER BY id LIMIT $1";
        let list = Sql::new(list).number(i64::from(limit));
        let refused = |row: Row| {
            let queued = Queued::from_row(&row)?;
            Ok(RefusedUsage {
                id: queued.id,
                usage: queued.usage(queued.customer.user()),
                reason: row.text("reason")?,
                age: between(row.number("recorded_at")?, row.number("now")?),
            })
        };
        let rows = self.shared().store.read(list).await?;
        rows.into_iter().map(refused).collect()
    }

    /// Makes a refused event pending again. It gives false if there is no such refused event.
    pub async fn retry_usage(&self, id: i64) -> Result<bool> {
        let shared = self.shared();
        shared.refuse_other_merchant()?;
        let find = "SELECT * FROM unibee_sync_usage WHERE id = $1 AND state = 'refused'";
        let Some(row) = shared.store.read(Sql::new(find).number(id)).await?.pop() else {
            return Ok(false);
        };
        let customer = Queued::from_row(&row)?.customer;
        let retry = "
            UPDATE unibee_sync_usage SET state = 'pending', reason = NULL, settled_at = NULL
            WHERE id = $1 AND state = 'refused'";
        let mut statements = changes::announce([Change::in_database(&customer)])?;
        statements.push(Sql::new(retry).number(id));
        shared.store.write_all(statements).await?;
        shared.memory.forget(&customer);
        shared.wake_sender.notify_one();
        Ok(true)
    }

    /// Deletes a refused event. It gives false if there is no such refused event.
    pub async fn drop_usage(&self, id: i64) -> Result<bool> {
        self.shared().refuse_other_merchant()?;
        let delete =
            "DELETE FROM unibee_sync_usage WHERE id = $1 AND state = 'refused' RETURNING id";
        let deleted = self.shared().store.write(Sql::new(delete).number(id));
        Ok(!deleted.await?.is_empty())
    }
}
