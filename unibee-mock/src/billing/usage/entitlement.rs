//! What a subscription may use, and what it owes for its usage.

use indexmap::IndexMap;

use super::price::{UsageCharge, UsageCharges, UsagePrice};
use crate::billing::metric::PlanLimit;
use crate::billing::subscription::Subscription;
use crate::billing::{Billing, Id, Result};

/// A subscription's limit on one metric, and the plans that grant it.
#[derive(Default)]
pub struct Allowance<'a> {
    pub total: i64,
    pub sources: Vec<&'a PlanLimit>,
}

impl Billing {
    /// By metric. The plan, its addons and its one-time addons each add their limit,
    /// times their quantity.
    pub fn allowances(&self, subscription: &Subscription) -> IndexMap<Id, Allowance<'_>> {
        let mut allowances = IndexMap::<Id, Allowance>::new();
        for (plan, quantity) in
            self.items(&subscription.basket).into_iter().chain(self.active_purchases(subscription))
        {
            for source in self
                .limits_of(plan.id)
                .filter(|source| self.live_metric(source.limit.metric_id).is_some())
            {
                let allowance = allowances.entry(source.limit.metric_id).or_default();
                allowance.total = allowance
                    .total
                    .saturating_add(source.limit.metric_limit.saturating_mul(quantity));
                allowance.sources.push(source);
            }
        }
        allowances
    }

    /// What the next invoice would bill for usage.
    pub fn usage_charges(&self, subscription: &Subscription) -> Result<UsageCharges> {
        let charges = |prices: &[UsagePrice]| -> Result<Vec<UsageCharge>> {
            let known =
                prices.iter().filter_map(|price| Some((price, self.live_metric(price.metric_id)?)));
            known
                .map(|(price, metric)| {
                    let running_total = self.running_total(subscription, metric);
                    Ok(UsageCharge {
                        metric_id: metric.id,
                        name: metric.labels.metric_name.clone(),
                        description: metric.labels.metric_description.clone(),
                        used: running_total.value,
                        min_event_id: running_total.first_event,
                        max_event_id: running_total.last_event,
                        cost: price.cost(running_total.value)?,
                    })
                })
                .collect()
        };
        let plan = &self.plans[&subscription.basket.plan_id];
        Ok(UsageCharges {
            metered: charges(&plan.metric_metered_charge)?,
            recurring: charges(&plan.metric_recurring_charge)?,
        })
    }

    /// Events that came after the invoice was drawn up stay for the next one.
    pub(in crate::billing) fn mark_usage_billed(&mut self, invoice_id: &str) {
        let invoice = &self.invoices[invoice_id];
        let Some(charges) = &invoice.usage else {
            return;
        };
        if charges.iter().all(|charge| charge.max_event_id == 0) {
            return;
        }
        let unbilled = self.usage.events.iter_mut().filter(|event| event.charge_status == 0);
        for event in unbilled.filter(|event| event.subscription_id == invoice.subscription_id) {
            if charges.iter().any(|charge| {
                charge.metric_id == event.metric_id && event.id <= charge.max_event_id
            }) {
                event.charge_status = 1;
                event.charge_invoice_id = invoice_id.to_owned();
            }
        }
        self.recount_usage();
    }
}
