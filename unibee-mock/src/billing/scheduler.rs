//! Runs the jobs that come due as time passes: renewals, and the expiry of invoices and discounts.

use std::collections::{BTreeSet, HashMap};

use super::calendar::{MINUTE, Time};
use super::discount::DiscountStatus;
use super::invoice::InvoiceStatus;
use super::subscription::cycle::Step;
use super::{Billing, Id};

/// The seconds between the real server's billing runs. No job touches a new subscription sooner.
const CYCLE_INTERVAL: i64 = 10;

/// Of two jobs that are due at the same time, the one listed first runs first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Job {
    ExpireDiscount(Id),
    FailOverdueInvoice(String),
    Subscription(Step, String),
}

/// The next job of each invoice and subscription that has one.
#[derive(Default)]
pub struct JobQueue {
    by_time: BTreeSet<(Time, Job)>,
    /// By the invoice's or the subscription's id.
    by_record: HashMap<String, (Time, Job)>,
    /// The merchant's `grace` and `charge_lead` when the jobs were scheduled.
    settings: (i64, i64),
}

impl JobQueue {
    fn replace(&mut self, id: &str, job: Option<(Time, Job)>) {
        if let Some(old) = self.by_record.remove(id) {
            self.by_time.remove(&old);
        }
        if let Some(job) = job {
            self.by_time.insert(job.clone());
            self.by_record.insert(id.to_owned(), job);
        }
    }
}

impl Billing {
    /// Moves the clock to the next job that is due by `until`, and runs it. With none left, moves
    /// it to `until` and returns `false`.
    pub fn run_next_job(&mut self, until: Time) -> bool {
        self.reschedule();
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
        discounts.chain(self.jobs.by_time.first().cloned()).min()
    }

    /// Schedules again the invoices and subscriptions that a write may have affected.
    fn reschedule(&mut self) {
        let mut affected = BTreeSet::new();
        for invoice in self.invoices.take_written() {
            let id = &invoice.invoice_id;
            let is_open = invoice.status == InvoiceStatus::Open;
            let job = is_open.then(|| (invoice.fails_at(), Job::FailOverdueInvoice(id.clone())));
            self.jobs.replace(id, job);
            affected.insert(invoice.subscription_id.clone());
        }
        affected.extend(self.subscriptions.take_written().map(|row| row.subscription_id.clone()));
        affected.extend(self.payments.take_written().map(|row| row.subscription_id.clone()));
        affected.extend(self.changes.take_written().map(|row| row.subscription_id.clone()));

        // Plans, discounts and settings are shared, so a write to one may affect any subscription.
        let shared_writes = self.plans.take_written().len() + self.discounts.take_written().len();
        let settings = (self.settings.grace, self.settings.charge_lead);
        if shared_writes > 0 || settings != self.jobs.settings {
            self.jobs.settings = settings;
            affected.extend(self.subscriptions.keys().cloned());
        }
        for id in affected {
            self.jobs.replace(&id, self.next_job_of(&id));
        }
    }

    fn next_job_of(&self, subscription_id: &str) -> Option<(Time, Job)> {
        // Once its test clock has been walked, nothing but that clock moves a subscription.
        let subscription =
            self.subscriptions.get(subscription_id).filter(|found| found.test_clock == 0)?;
        let earliest = self.now.max(subscription.inserted_at + CYCLE_INTERVAL);
        let (due, step) = self.cycle_of(subscription).next_step(earliest)?;
        Some((due, Job::Subscription(step, subscription_id.to_owned())))
    }
}
