//! Usage that UniBee has not yet counted.

use std::time::Duration;

use unibee_api::usage::Usage;

use crate::ledger::Ledger;
use crate::store::queue::Unsent;

/// Usage that is stored, and not yet counted by UniBee.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PendingUsage {
    /// Its row in the table `unibee_sync_usage`.
    pub id: i64,
    /// The event.
    pub usage: Usage,
    /// Why the last try to send this customer's usage of this metric failed, if it did.
    pub last_failure: Option<String>,
    /// The time since it was recorded.
    pub age: Duration,
}

impl From<Unsent<Ledger>> for PendingUsage {
    fn from(Unsent { id, event, ledger, age }: Unsent<Ledger>) -> PendingUsage {
        let last_failure = ledger.and_then(|ledger| ledger.last_failure);
        PendingUsage { id, usage: event.usage(event.customer.user()), last_failure, age }
    }
}
