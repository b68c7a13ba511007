//! The use of limited metrics in earlier periods.
//!
//! Only the cloud has the routes for this. These rules follow its document and no recording, and
//! the error messages are the mock's own.

use super::entitlement::Allowance;
use super::ledger::{GroupKey, Total};
use crate::billing::invoice::{Invoice, InvoiceStatus};
use crate::billing::metric::Metric;
use crate::billing::subscription::timeline::Period;
use crate::billing::{Billing, Id, OrReject, Result, ensure};

/// One metric's limit and usage in one period.
pub struct PastUsage<'a> {
    pub metric: &'a Metric,
    pub allowance: Allowance<'a>,
    pub total: Total,
}

impl Billing {
    /// The paid invoices that began a period of one of the user's subscriptions, oldest first.
    pub fn cycle_invoices(&self, user_id: Id) -> Vec<&Invoice> {
        let subscriptions = self.subscriptions_of(user_id);
        let periods = subscriptions.flat_map(|found| self.periods_of(&found.subscription_id));
        let mut invoices: Vec<_> = periods.filter_map(|period| self.paid_invoice(period)).collect();
        invoices.sort_by_key(|invoice| invoice.id);
        invoices
    }

    pub fn period_of_invoice(&self, invoice_id: &str) -> Result<&Period> {
        let invoice = self.invoices.get(invoice_id).or_reject("invoice not found")?;
        ensure!(invoice.status == InvoiceStatus::Paid, "invoice is not paid");
        let mut periods = self.periods_of(&invoice.subscription_id);
        let period = periods.find(|period| period.invoice_id == invoice_id);
        period.or_reject("invoice is not for a subscription cycle")
    }

    /// The last period of a subscription that has ended.
    pub fn final_period(&self, subscription_id: &str) -> Result<&Period> {
        let subscription = self.subscription(subscription_id)?;
        ensure!(
            subscription.status.has_ended(),
            "subscription has not ended, use metric/user/sub/metric"
        );
        self.periods_of(subscription_id).next_back().or_reject("subscription has no period")
    }

    /// Whether no later period of the same subscription has been paid for.
    pub fn is_latest_paid(&self, period: &Period) -> bool {
        let mut newest_first = self.periods_of(&period.subscription_id).rev();
        let latest = newest_first.find_map(|period| self.paid_invoice(period));
        latest.is_some_and(|invoice| invoice.invoice_id == period.invoice_id)
    }

    /// The limits come from the plan, addons and one-time addons of that period. The mock keeps no
    /// copy of them, so an edit of a plan's limit shows in its past periods too.
    pub fn usage_in(&self, period: &Period) -> Vec<PastUsage<'_>> {
        let subscription = &self.subscriptions[&period.subscription_id];
        let id = &subscription.subscription_id;
        let allowances = if subscription.status.is_live() && self.is_latest_paid(period) {
            self.allowances(subscription)
        } else {
            // A period that was cut short includes the second in which that happened.
            let end = period.usage_period.1.min(period.period_end + 1);
            let purchases = self.purchases_between(id, period.period_start, end);
            self.allowances_of([self.items(&period.basket), purchases])
        };
        let usage = allowances.into_iter().map(|(metric_id, allowance)| {
            let metric = &self.metrics[&metric_id];
            let total = self.usage.exact_total(&GroupKey::new(id, metric, period.usage_period));
            PastUsage { metric, allowance, total }
        });
        usage.collect()
    }

    fn paid_invoice(&self, period: &Period) -> Option<&Invoice> {
        self.invoices.get(&period.invoice_id).filter(|found| found.status == InvoiceStatus::Paid)
    }
}
