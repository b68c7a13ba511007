//! What a customer may do.

use std::fmt;
use std::sync::Arc;

use serde_json::Value;
use unibee_api::{PlanId, PlanRef, SubscriptionId, UserId};

use super::cache::Entry;
use crate::upstream::{Access, Limit};

/// A customer at the moment of one check. It does not change afterwards, so check again for each
/// request.
///
/// Without a live subscription, or unknown to UniBee, a customer has no plan, no feature and 0
/// remaining.
#[derive(Clone)]
pub struct Customer {
    pub(super) entry: Arc<Entry>,
    pub(super) is_stale: bool,
}

impl Customer {
    /// Whether the customer has a live subscription. That includes a trial, one that ends with
    /// this period, and one whose renewal is unpaid but that UniBee has not yet ended.
    pub fn is_active(&self) -> bool {
        self.access().is_some()
    }

    /// Whether the live subscription is on this plan, or has it as an addon.
    pub fn is_on(&self, plan: impl Into<PlanRef>) -> bool {
        let wanted = plan.into();
        let is_wanted = |(id, external_id): &(PlanId, String)| {
            wanted == id.into()
                || !external_id.is_empty() && wanted == PlanRef::external(external_id)
        };
        self.access().is_some_and(|it| it.plans.iter().any(is_wanted))
    }

    /// A value from the `metadata` of the plan and its addons. An addon's wins over the plan's.
    pub fn feature(&self, name: &str) -> Option<&Value> {
        self.access()?.features.get(name)
    }

    /// How much of a metric is left in this period. `None` means that the plan sets no limit on
    /// it, which is also what a misspelt code gives.
    ///
    /// Usage that is recorded and not yet sent is taken off. Nothing is reserved, so requests that
    /// check at the same moment can together pass the limit. UniBee then refuses the excess.
    pub fn remaining(&self, metric_code: &str) -> Option<u64> {
        self.of_limit(metric_code, |limit| {
            let used = u64::try_from(limit.used).unwrap_or(0);
            limit.allowed.saturating_sub(used)
        })
    }

    /// How much of a metric the subscription allows in each period. `None` means no limit.
    pub fn limit(&self, metric_code: &str) -> Option<u64> {
        self.of_limit(metric_code, |limit| limit.allowed)
    }

    /// Whether this is only the last known state, because UniBee or the database is down.
    pub fn is_stale(&self) -> bool {
        self.is_stale
    }

    /// UniBee's id for the customer, if it knows them.
    pub fn user_id(&self) -> Option<UserId> {
        self.entry.answer.user.as_ref().map(|user| user.id)
    }

    /// The live subscription.
    pub fn subscription_id(&self) -> Option<&SubscriptionId> {
        self.access().map(|access| &access.subscription_id)
    }

    /// The live subscription's plan.
    pub fn plan_id(&self) -> Option<PlanId> {
        self.access().map(|access| access.plan_id)
    }

    fn access(&self) -> Option<&Access> {
        self.entry.answer.access.as_ref()
    }

    fn of_limit(&self, metric_code: &str, read: impl Fn(&Limit) -> u64) -> Option<u64> {
        let Some(access) = self.access() else {
            return Some(0);
        };
        let mut limits = access.limits.iter();
        limits.find(|limit| limit.metric_code == metric_code).map(read)
    }
}

impl fmt::Debug for Customer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Customer")
            .field("user_id", &self.user_id())
            .field("subscription_id", &self.subscription_id())
            .field("plan_id", &self.plan_id())
            .field("is_stale", &self.is_stale)
            .finish_non_exhaustive()
    }
}
