//! Where a customer stands with their subscription, which UniBee's status does not tell.

use serde::{Deserialize, Serialize};
use unibee_api::chrono::Utc;
use unibee_api::models::{Plan, Subscription, SubscriptionStatus, User};

/// Where a customer stands, from [`Customer::standing`](crate::Customer::standing).
///
/// Where several apply, `PastDue` goes before `Cancelling`, and that before `Trial`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Standing {
    /// No subscription has ever been live. A checkout that was never paid does not count.
    NeverSubscribed,
    /// In a trial, whether the plan's own or one that the signup asked for.
    Trial,
    /// Paid up. The next renewal's invoice may be open already.
    Active,
    /// The period has ended and its renewal is unpaid. Access lasts until UniBee ends the subscription.
    PastDue,
    /// The subscription ends with this period.
    Cancelling,
    /// A subscription or a trial was live, and none is now.
    Ended,
}

impl Standing {
    /// `subscription` must be live.
    pub(super) fn of(
        subscription: &Subscription,
        plan: Option<&Plan>,
        user: Option<&User>,
    ) -> Standing {
        if is_past_due(subscription, plan, user) {
            Standing::PastDue
        } else if subscription.cancel_at_period_end {
            Standing::Cancelling
        } else if is_in_trial(subscription, plan) {
            Standing::Trial
        } else {
            Standing::Active
        }
    }
}

/// An API key is told that an incomplete subscription is active. The user's own status tells the
/// truth, but only of one of their subscriptions.
fn is_past_due(subscription: &Subscription, plan: Option<&Plan>, user: Option<&User>) -> bool {
    if let Some(user) = user.filter(|user| user.subscription_id.as_ref() == Some(&subscription.id))
    {
        return user.subscription_status == SubscriptionStatus::Incomplete;
    }
    // A renewal is charged two hours before the period ends.
    let now = Some(Utc::now()).max(subscription.test_clock);
    let paid_until = subscription.current_period_end.max(subscription.trial_end);
    let is_renewed =
        !subscription.cancel_at_period_end && plan.is_none_or(|plan| plan.amount.minor() > 0);
    is_renewed && paid_until.is_some() && paid_until < now
}

fn is_in_trial(subscription: &Subscription, plan: Option<&Plan>) -> bool {
    let Some(trial) = subscription.trial() else { return false };
    // A paying customer can be given a trial too, which only follows the period that they paid for.
    // So a period that costs something is a trial only if it is the plan's own.
    let is_given = subscription.trial_end == Some(trial.end);
    let has_own_trial = plan.is_some_and(|plan| !plan.trial_duration.is_zero());
    subscription.amount.minor() == 0 || (has_own_trial && !is_given)
}
