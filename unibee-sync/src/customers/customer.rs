//! What a customer may do.

use std::fmt;
use std::sync::Arc;

use serde_json::Value;
use unibee_api::chrono::{DateTime, Utc};
use unibee_api::{PlanId, PlanRef, SubscriptionId, UserId};

use super::entry::{Balance, View};
use crate::error::{Denial, Error};
use crate::upstream::{Access, Standing, unversioned_id};

/// A customer at the moment of one check. It does not change afterwards, so check again for each
/// request.
///
/// Without a live subscription, or unknown to UniBee, a customer has no plan, and only the
/// features and limits of the [free tier](crate::FreeTier), if there is one.
#[derive(Clone)]
pub struct Customer {
    pub(super) view: Arc<View>,
    pub(super) is_stale: bool,
}

impl Customer {
    /// Whether the customer has a live subscription. That includes a trial, one that ends with
    /// this period, and one whose renewal is unpaid but that UniBee has not yet ended.
    pub fn is_active(&self) -> bool {
        self.view.is_active
    }

    /// Whether the live subscription is on this plan, or has it as an addon. An external id also
    /// matches the earlier prices of a [catalog](crate::catalog)'s plan.
    pub fn is_on(&self, plan: impl Into<PlanRef>) -> bool {
        let wanted = plan.into();
        let is_wanted = |(id, external_id): &(PlanId, String)| {
            let names = [external_id, unversioned_id(external_id)];
            wanted == id.into()
                || !external_id.is_empty()
                    && names.iter().any(|it| wanted == PlanRef::external(*it))
        };
        self.access().is_some_and(|it| it.plans.iter().any(is_wanted))
    }

    /// A value from the `metadata` of the plan and its addons. An addon's wins over the plan's.
    pub fn feature(&self, name: &str) -> Option<&Value> {
        self.access()
            .map(|access| &access.features)
            .or(self.view.free_features.as_deref())?
            .get(name)
    }

    /// Whether the feature is set to anything but `false`, 0, `""` or null.
    pub fn has_feature(&self, name: &str) -> bool {
        match self.feature(name) {
            None | Some(Value::Null) => false,
            Some(Value::Bool(is_on)) => *is_on,
            Some(Value::Number(number)) => number.as_f64() != Some(0.0),
            Some(Value::String(text)) => !text.is_empty(),
            Some(_) => true,
        }
    }

    /// Fails with a [denial](Error::denial) unless the customer [has the feature](Self::has_feature).
    ///
    /// ```
    /// fn start_single_sign_on(customer: &unibee_sync::Customer) -> Result<(), unibee_sync::Error> {
    ///     customer.require_feature("sso")?;
    ///     Ok(())
    /// }
    /// ```
    pub fn require_feature(&self, name: &str) -> Result<(), Error> {
        if self.has_feature(name) {
            return Ok(());
        }
        Err(if self.is_active() { Denial::NotOnPlan } else { Denial::NoSubscription }.into())
    }

    /// Where the customer stands: for a banner, or to refuse a second trial.
    pub fn standing(&self) -> Standing {
        match self.access() {
            Some(access) => access.standing.unwrap_or(Standing::Active),
            None if self.view.known.snapshot.has_subscribed => Standing::Ended,
            None => Standing::NeverSubscribed,
        }
    }

    /// The name of the live subscription's plan.
    pub fn plan_name(&self) -> Option<&str> {
        self.access()?.plan_name.as_deref()
    }

    /// When the live subscription's period or trial ends. It is in the past while a renewal is unpaid.
    pub fn period_end(&self) -> Option<DateTime<Utc>> {
        DateTime::from_timestamp(self.access()?.paid_until?, 0)
    }

    /// How many of the plan the customer has, such as seats. It is 0 without a live subscription.
    pub fn quantity(&self) -> u64 {
        self.access().map_or(0, |access| access.quantity.unwrap_or(1))
    }

    /// How much of a metric is left in this period. `None` means that the plan sets no limit on
    /// it, which is also what a misspelt code returns.
    ///
    /// This is for showing. It reserves nothing, so to enforce a limit use
    /// [`consume`](crate::Billing::consume).
    pub fn remaining(&self, metric_code: &str) -> Option<u64> {
        Some(self.limit(metric_code)?.saturating_sub(self.used(metric_code)))
    }

    /// How much of a metric the subscription allows in each period. `None` means no limit. It is 0
    /// for a charged metric that the plan has no price for.
    pub fn limit(&self, metric_code: &str) -> Option<u64> {
        match self.balance(metric_code) {
            Some(balance) => balance.limit,
            None => self.access().is_none().then_some(0),
        }
    }

    /// How much of a metric is used in this period. That includes what is not yet sent, what is
    /// reserved, and what UniBee has refused for the limit, so it can be more than the limit.
    pub fn used(&self, metric_code: &str) -> u64 {
        self.balance(metric_code).map_or(0, |balance| balance.used)
    }

    /// Whether this is only the last known state, because UniBee or the database is down, or
    /// because UniBee's rate limit leaves no call to refresh it yet.
    pub fn is_stale(&self) -> bool {
        self.is_stale
    }

    /// UniBee's id for the customer, if it knows them.
    pub fn user_id(&self) -> Option<UserId> {
        self.view.known.snapshot.user.as_ref().map(|user| user.id)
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
        self.view.known.snapshot.access.as_ref()
    }

    fn balance(&self, metric_code: &str) -> Option<&Balance> {
        self.view.balances.iter().find(|balance| balance.metric_code == metric_code)
    }
}

impl fmt::Debug for Customer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Customer")
            .field("user_id", &self.user_id())
            .field("subscription_id", &self.subscription_id())
            .field("plan_id", &self.plan_id())
            .field("standing", &self.standing())
            .field("is_stale", &self.is_stale)
            .finish_non_exhaustive()
    }
}
