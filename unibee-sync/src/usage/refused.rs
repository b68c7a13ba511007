//! Usage that UniBee has refused.

use std::time::Duration;

use unibee_api::usage::Usage;

use crate::store::usage::Refused;

/// Usage that UniBee would not count. It is kept until you retry it or drop it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RefusedUsage {
    /// What to pass to [`retry_usage`](crate::Billing::retry_usage) or
    /// [`drop_usage`](crate::Billing::drop_usage).
    pub id: i64,
    /// The event.
    pub usage: Usage,
    /// Why it was refused, such as the plan's limit or a missing subscription.
    pub reason: String,
    /// The time since it was recorded.
    pub age: Duration,
}

impl From<Refused> for RefusedUsage {
    fn from(Refused { id, event, reason, age }: Refused) -> RefusedUsage {
        RefusedUsage { id, usage: event.usage(event.customer.user()), reason, age }
    }
}
