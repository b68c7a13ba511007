//! The billing cycle: what is to be done about a subscription at a given time.
//!
//! The mock's clock and a subscription's test clock follow these same rules. The mock's clock
//! stops at each moment when something is due. A test clock jumps to its new time, and only then
//! checks what is due.

use super::{Subscription, SubscriptionStatus};
use crate::billing::Billing;
use crate::billing::calendar::{HOUR, MINUTE, Time};
use crate::billing::invoice::InvoiceStatus;
use crate::billing::payment::{Collection, Redirects};

/// How long a new subscription waits for its first payment.
const FIRST_PAYMENT_TIMEOUT: i64 = 72 * HOUR;

/// How long after a failed charge the card is tried again.
const CHARGE_RETRY_DELAY: i64 = 12 * HOUR;

/// Nothing is invoiced or charged for this long before a period ends.
const QUIET_BEFORE_END: i64 = 27 * MINUTE;

/// An unpaid upgrade is dropped once it is this old and the period's end is this near.
const UPGRADE_PAYMENT_TIMEOUT: i64 = HOUR;
const UPGRADE_CUTOFF: i64 = 6 * HOUR;

/// With no more seconds of grace than this, an overdue subscription is never marked incomplete.
const NEGLIGIBLE_GRACE: i64 = 30;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Step {
    DropUnpaidUpgrade,
    Cancel,
    Invoice,
    Charge,
    MarkIncomplete,
    Expire,
}

/// What a subscription's renewal waits for, and from when it is due.
#[derive(Clone, Copy)]
enum Renewal {
    Never,
    Invoice(Time),
    Charge(Time),
    /// An open invoice with a total of zero is marked paid at once.
    Settle,
}

/// The facts that decide a subscription's next step. Each deadline is the first second at which it
/// applies.
pub struct Cycle {
    status: SubscriptionStatus,
    /// The last second that is paid for.
    end: Time,
    cancels_at_end: bool,
    has_grace: bool,
    expires: Time,
    upgrade_expires: Option<Time>,
    renewal: Renewal,
    /// Whether drawing up the next invoice would fail. The subscription then never expires.
    pub(super) cannot_invoice: bool,
}

impl Cycle {
    pub fn step_at(&self, time: Time) -> Option<Step> {
        if self.status.has_ended() {
            return None;
        }
        if self.upgrade_expires.is_some_and(|expires| time >= expires) {
            return Some(Step::DropUnpaidUpgrade);
        }
        if self.status == SubscriptionStatus::Pending {
            return (time >= self.expires).then_some(Step::Expire);
        }
        let overdue = time > self.end;
        if self.cancels_at_end {
            return overdue.then_some(Step::Cancel);
        }
        let renewal = self.renewal_step_at(time);
        if renewal.is_none() && time >= self.expires {
            Some(Step::Expire)
        } else if overdue && self.has_grace && self.status == SubscriptionStatus::Active {
            Some(Step::MarkIncomplete)
        } else {
            renewal
        }
    }

    fn renewal_step_at(&self, time: Time) -> Option<Step> {
        let quiet = time > self.end - QUIET_BEFORE_END && time < self.end;
        match self.renewal {
            Renewal::Invoice(due) if time >= due && !quiet => Some(Step::Invoice),
            Renewal::Charge(due) if time >= due && !quiet => Some(Step::Charge),
            Renewal::Settle => Some(Step::Charge),
            _ => None,
        }
    }

    /// The first step that can be taken at `earliest` or later, and its time.
    pub fn next_step(&self, earliest: Time) -> Option<(Time, Step)> {
        let renews = match self.renewal {
            Renewal::Invoice(due) | Renewal::Charge(due) => Some(due),
            Renewal::Never | Renewal::Settle => None,
        };
        // What is due can only change at these moments.
        let moments = [earliest, self.end, self.end + 1, self.expires];
        moments
            .into_iter()
            .chain(renews)
            .chain(self.upgrade_expires)
            .filter(|moment| *moment >= earliest)
            .filter_map(|moment| Some((moment, self.step_at(moment)?)))
            .filter(|(_, step)| !(self.cannot_invoice && *step == Step::Invoice))
            .min()
    }
}

impl Billing {
    pub(in crate::billing) fn cycle_of(&self, subscription: &Subscription) -> Cycle {
        let end = subscription.paid_until();
        let grace = self.settings.grace;
        let deadline = match subscription.status {
            SubscriptionStatus::Pending => subscription.inserted_at + FIRST_PAYMENT_TIMEOUT,
            _ => subscription.unpaid_access_until().unwrap_or(end + grace),
        };
        let upgrade =
            self.waiting_change(subscription).filter(|change| change.effect_immediate == 1);
        Cycle {
            status: subscription.status,
            end,
            cancels_at_end: subscription.cancel_at_period_end == 1,
            has_grace: grace > NEGLIGIBLE_GRACE,
            expires: deadline + 1,
            upgrade_expires: upgrade.map(|change| {
                (change.create_time + UPGRADE_PAYMENT_TIMEOUT).max(end - UPGRADE_CUTOFF) + 1
            }),
            renewal: self.renewal_of(subscription),
            cannot_invoice: self.has_unredeemed_code(subscription),
        }
    }

    fn renewal_of(&self, subscription: &Subscription) -> Renewal {
        // The real server does not renew a free plan either, so it expires.
        let plan = &self.plans[&subscription.basket.plan_id];
        if plan.disable_auto_charge == 1 || plan.amount == 0 || subscription.unbillable {
            return Renewal::Never;
        }
        let Some(latest) = self.invoices.get(&subscription.latest_invoice_id) else {
            return Renewal::Invoice(subscription.dunning_time);
        };
        match latest.status {
            InvoiceStatus::Open if latest.bill.total_amount == 0 => Renewal::Settle,
            InvoiceStatus::Open => {
                let attempt = self.payments.get(&latest.payment_id);
                let retry = attempt.map_or(0, |attempt| attempt.create_time + CHARGE_RETRY_DELAY);
                Renewal::Charge(
                    retry.max(subscription.paid_until() - self.settings.charge_lead) + 1,
                )
            }
            // A period that was paid ahead has to begin before the one after it is invoiced.
            InvoiceStatus::Paid => {
                Renewal::Invoice(subscription.dunning_time.max(latest.period_start))
            }
            _ => Renewal::Invoice(subscription.dunning_time),
        }
    }

    pub(in crate::billing) fn take_step(&mut self, id: &str, step: Step, at: Time) {
        match step {
            Step::DropUnpaidUpgrade => self.cancel_waiting_change(id),
            Step::Cancel => self.cancel_subscription(id, "CancelAtPeriodEndBySystem"),
            Step::Invoice => self.invoice_next_period(id, at),
            Step::Charge => self.charge_latest_invoice(id, at),
            Step::MarkIncomplete => self.mark_incomplete(id),
            Step::Expire => self.expire_subscription(id),
        }
    }

    /// The payment is dated `at`, from when the wait for the next attempt runs.
    fn charge_latest_invoice(&mut self, id: &str, at: Time) {
        let invoice_id = self.subscriptions[id].latest_invoice_id.clone();
        let receipt = self.collect(&invoice_id, Collection::Charge, &Redirects::default());
        if let Some(payment) = self.payments.get_mut(&receipt.payment_id) {
            payment.create_time = at;
        }
    }
}
