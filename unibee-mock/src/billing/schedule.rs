//! What happens by itself as time passes.

use super::calendar::{MINUTE, Time};
use super::discount::DiscountStatus;
use super::invoice::InvoiceStatus;
use super::subscription::cycle::Step;
use super::{Billing, Id};

/// How often the real server looks at subscriptions, and so how long a new one is left alone.
const CYCLE: i64 = 10;

/// Of two jobs that are due at the same time, the one listed first runs first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Job {
    ExpireDiscount(Id),
    LapseInvoice(String),
    Subscription(Step, String),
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
        let invoices = invoices
            .map(|invoice| (invoice.lapses_at(), Job::LapseInvoice(invoice.invoice_id.clone())));
        // Once its test clock has been walked, nothing but that clock moves a subscription.
        let subscriptions = self
            .subscriptions
            .values()
            .filter(|subscription| subscription.test_clock == 0)
            .filter_map(|subscription| {
                let earliest = self.now.max(subscription.inserted_at + CYCLE);
                let (due, step) = self.cycle_of(subscription).next_step(earliest)?;
                Some((due, Job::Subscription(step, subscription.subscription_id.clone())))
            });
        discounts.chain(invoices).chain(subscriptions).min()
    }
}
