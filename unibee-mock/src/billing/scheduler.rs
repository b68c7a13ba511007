//! Runs the jobs that come due as time passes: renewals, and the expiry of invoices and discounts.

use super::calendar::{MINUTE, Time};
use super::discount::DiscountStatus;
use super::invoice::InvoiceStatus;
use super::subscription::cycle::Step;
use super::{Billing, Id};

/// The seconds between the real server's billing runs. No job touches a new subscription sooner.
const CYCLE_INTERVAL: i64 = 10;

/// Of two jobs that are due at the same time, the one listed first runs first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Job {
    ExpireDiscount(Id),
    FailOverdueInvoice(String),
    Subscription(Step, String),
}

impl Billing {
    /// Moves the clock to the next job that is due by `until`, and runs it. With none left, moves
    /// it to `until` and returns `false`.
    pub fn run_next_job(&mut self, until: Time) -> bool {
        let Some((due, job)) = self.next_job().filter(|(due, _)| *due <= until) else {
            self.now = self.now.max(until);
            return false;
        };
        self.now = self.now.max(due);
        match job {
            Job::ExpireDiscount(id) => self.discounts[&id].status = DiscountStatus::Expired,
            Job::FailOverdueInvoice(id) => self.fail_overdue_invoice(&id),
            Job::Subscription(step, id) => self.take_step(&id, step, self.now),
        }
        true
    }

    fn next_job(&self) -> Option<(Time, Job)> {
        let discounts = self
            .discounts
            .values()
            .filter(|code| code.status == DiscountStatus::Active && code.end_time != 0);
        let discounts = discounts.map(|code| {
            (code.end_time.max(code.create_time) + MINUTE, Job::ExpireDiscount(code.id))
        });
        let invoices =
            self.invoices.values().filter(|invoice| invoice.status == InvoiceStatus::Open);
        let invoices = invoices.map(|invoice| {
            (invoice.fails_at(), Job::FailOverdueInvoice(invoice.invoice_id.clone()))
        });
        // Once its test clock has been walked, nothing but that clock moves a subscription.
        let subscriptions = self
            .subscriptions
            .values()
            .filter(|subscription| subscription.test_clock == 0)
            .filter_map(|subscription| {
                let earliest = self.now.max(subscription.inserted_at + CYCLE_INTERVAL);
                let (due, step) = self.cycle_of(subscription).next_step(earliest)?;
                Some((due, Job::Subscription(step, subscription.subscription_id.clone())))
            });
        discounts.chain(invoices).chain(subscriptions).min()
    }
}
