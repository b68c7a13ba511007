//! What a subscription may use, and what it owes for its usage.

use indexmap::IndexMap;

use super::ledger::GroupKey;
use super::price::{UsageCharge, UsageCharges, UsagePrice};
use crate::billing::metric::PlanLimit;
use crate::billing::proration::Item;
use crate::billing::subscription::Subscription;
use crate::billing::{Billing, Id, Result};

/// A subscription's limit on one metric, and the plans that grant it.
#[derive(Default)]
pub struct Allowance<'a> {
    pub total: i64,
    pub sources: Vec<&'a PlanLimit>,
}

/// By metric.
pub type Allowances<'a> = IndexMap<Id, Allowance<'a>>;

impl Billing {
    /// The plan, its addons and its one-time addons each add their limit,
    /// times their quantity.
    pub fn allowances(&self, subscription: &Subscription) -> Allowances<'_> {
        self.allowances_of([self.items(&subscription.basket), self.active_purchases(subscription)])
    }

    /// The limits from before the subscription's last change, if they may still be cached.
    pub fn stale_allowances(&self, subscription: &Subscription) -> Allowances<'_> {
        let basket = subscription.stale_basket.as_ref().unwrap_or(&subscription.basket);
        self.allowances_of([self.items(basket), self.active_purchases(subscription)])
    }

    pub(super) fn allowances_of(&self, items: [Vec<Item>; 2]) -> Allowances<'_> {
        let mut allowances = Allowances::new();
        for (plan, quantity) in items.into_iter().flatten() {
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
                    let total = self.running_total(subscription, metric);
                    Ok(UsageCharge {
                        metric_id: metric.id,
                        name: metric.labels.metric_name.clone(),
                        description: metric.labels.metric_description.clone(),
                        used: total.value,
                        min_event_id: total.first_event,
                        max_event_id: total.last_event,
                        cost: price.cost(total.value)?,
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

    /// What `reloadCache=true` does: the limits are read afresh, and the usage is counted again.
    pub fn reload_usage_cache(&mut self, subscription_id: &str) {
        if self.subscriptions[subscription_id].stale_basket.is_some() {
            self.subscriptions[subscription_id].stale_basket = None;
        }
        self.recount_usage(subscription_id);
    }

    /// As on the real server, only the metrics that the subscription limits or prices are counted.
    pub fn recount_usage(&mut self, subscription_id: &str) {
        let subscription = &self.subscriptions[subscription_id];
        let plan = &self.plans[&subscription.basket.plan_id];
        let prices = plan.metric_metered_charge.iter().chain(&plan.metric_recurring_charge);
        let limited = self.allowances(subscription).into_keys();
        let metric_ids: Vec<_> = limited.chain(prices.map(|price| price.metric_id)).collect();
        for metric in metric_ids.iter().filter_map(|id| self.metrics.get(id)) {
            self.usage
                .recount(&GroupKey::new(subscription_id, metric, subscription.period()), metric);
        }
    }

    /// Events that came after the invoice was drawn up stay for the next one.
    pub(in crate::billing) fn mark_usage_billed(&mut self, invoice_id: &str) {
        let invoice = &self.invoices[invoice_id];
        let Some(charges) = &invoice.usage else {
            return;
        };
        let period = self.subscriptions[&invoice.subscription_id].period();
        for charge in charges.iter() {
            let metric = &self.metrics[&charge.metric_id];
            let key = GroupKey::new(&invoice.subscription_id, metric, period);
            self.usage.mark_billed(&key, metric, charge.max_event_id, invoice_id);
        }
    }
}
