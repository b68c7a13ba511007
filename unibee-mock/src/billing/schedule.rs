//! What happens by itself as time passes.

use super::calendar::{HOUR, MINUTE, Time};
use super::discount::DiscountStatus;
use super::invoice::InvoiceStatus;
use super::payment::{Collection, Redirects};
use super::subscription::{Subscription, SubscriptionStatus};
use super::{Billing, Id};

/// How long a new subscription waits for its first payment.
const FIRST_PAYMENT_WAIT: i64 = 72 * HOUR;

/// How long after a failed charge the card is tried again.
const RECHARGE_WAIT: i64 = 12 * HOUR;

/// How often the real server looks at subscriptions, and so how long a new one is left alone.
const CYCLE: i64 = 10;

/// Of two jobs that are due at the same time, the one listed first runs first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Job {
    ExpireDiscount(Id),
    LapseInvoice(String),
    CancelAtPeriodEnd(String),
    InvoiceNextPeriod(String),
    Charge(String),
    MarkOverdue(String),
    Expire(String),
}

impl Billing {
    /// Moves the clock to the next job that is due by `until`, and runs it. With none left, moves
    /// it to `until` and gives `false`.
    pub fn step(&mut self, until: Time) -> bool {
        let Some((due, job)) = self.next_job().filter(|(due, _)| *due <= until) else {
            self.now = self.now.max(until);
            return false;
        };
        self.now = self.now.max(due);
        match job {
            Job::ExpireDiscount(id) => self.discounts[&id].status = DiscountStatus::Expired,
            Job::LapseInvoice(id) => self.lapse_invoice(&id),
            Job::CancelAtPeriodEnd(id) => {
                self.cancel_subscription(&id, "CancelAtPeriodEndBySystem")
            }
            Job::InvoiceNextPeriod(id) => self.invoice_next_period(&id),
            Job::Charge(id) => drop(self.collect(&id, Collection::Charge, &Redirects::default())),
            Job::MarkOverdue(id) => self.mark_incomplete(&id),
            Job::Expire(id) => self.expire_subscription(&id),
        }
        true
    }

    fn next_job(&self) -> Option<(Time, Job)> {
        let discounts = self
            .discounts
            .values()
            .filter(|code| code.status == DiscountStatus::Active && code.end_time != 0);
        let discounts = discounts.map(|code| {
            (
                code.end_time.max(code.create_time) + MINUTE,
                Job::ExpireDiscount(code.id),
            )
        });
        let invoices = self
            .invoices
            .values()
            .filter(|invoice| invoice.status == InvoiceStatus::Open);
        let invoices = invoices.map(|invoice| {
            (
                invoice.lapses_at(),
                Job::LapseInvoice(invoice.invoice_id.clone()),
            )
        });
        let subscriptions = self.subscriptions.values().flat_map(|subscription| {
            let earliest = subscription.inserted_at + CYCLE;
            self.jobs_of(subscription)
                .into_iter()
                .map(move |(due, job)| (due.max(earliest), job))
        });
        discounts.chain(invoices).chain(subscriptions).min()
    }

    fn jobs_of(&self, subscription: &Subscription) -> Vec<(Time, Job)> {
        let id = || subscription.subscription_id.clone();
        let end = subscription.paid_until();
        if subscription.status == SubscriptionStatus::Pending {
            return vec![(
                subscription.inserted_at + FIRST_PAYMENT_WAIT + 1,
                Job::Expire(id()),
            )];
        }
        if !subscription.status.is_live() {
            return Vec::new();
        }
        if subscription.cancel_at_period_end == 1 {
            return vec![(end + 1, Job::CancelAtPeriodEnd(id()))];
        }
        let deadline = subscription
            .unpaid_access_until()
            .unwrap_or(end + self.settings.grace);
        let mut jobs = vec![(deadline + 1, Job::Expire(id()))];
        if subscription.status == SubscriptionStatus::Active {
            jobs.push((end + 1, Job::MarkOverdue(id())));
        }
        jobs.extend(self.renewal_job(subscription));
        jobs
    }

    fn renewal_job(&self, subscription: &Subscription) -> Option<(Time, Job)> {
        // The real server does not renew a free plan either: it lapses.
        let plan = &self.plans[&subscription.basket.plan_id];
        if plan.disable_auto_charge == 1 || plan.amount == 0 || subscription.unbillable {
            return None;
        }
        let latest = self.invoices.get(&subscription.latest_invoice_id);
        let Some(open) = latest.filter(|invoice| invoice.status == InvoiceStatus::Open) else {
            // A period that was paid ahead has to begin before the one after it is invoiced.
            let paid_ahead = latest.filter(|invoice| invoice.status == InvoiceStatus::Paid);
            let due = subscription
                .dunning_time
                .max(paid_ahead.map_or(0, |invoice| invoice.period_start));
            return Some((
                due,
                Job::InvoiceNextPeriod(subscription.subscription_id.clone()),
            ));
        };
        let due = match self.payments.get(&open.payment_id) {
            None if open.bill.total_amount == 0 => open.finish_time,
            attempt => {
                let retry = attempt.map_or(0, |attempt| attempt.create_time + RECHARGE_WAIT);
                retry.max(subscription.paid_until() - self.settings.charge_lead) + 1
            }
        };
        Some((due, Job::Charge(open.invoice_id.clone())))
    }
}
