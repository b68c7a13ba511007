//! The history of a subscription's periods.

use serde::Serialize;
use serde_repr::Serialize_repr;

use super::basket::Basket;
use crate::billing::calendar::Time;
use crate::billing::invoice::Invoice;
use crate::billing::{Billing, Id};

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum PeriodStatus {
    Unpaid = 0,
    Running = 1,
    Finished = 2,
    Cancelled = 3,
    Expired = 4,
    Failed = 5,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Period {
    pub user_id: Id,
    pub subscription_id: String,
    pub invoice_id: String,
    #[serde(flatten)]
    pub basket: Basket,
    currency: String,
    gateway_id: Id,
    status: PeriodStatus,
    pub period_start: Time,
    pub period_end: Time,
    pub create_time: Time,
    /// The start and end that its usage is filed under, even after `period_end` is cut short.
    #[serde(skip)]
    pub usage_period: (Time, Time),
}

impl Billing {
    /// Adds the period of a first invoice, before it is paid.
    pub(super) fn add_unpaid_period(&mut self, invoice_id: &str) {
        let id = self.invoices[invoice_id].subscription_id.clone();
        self.add_period(&id, invoice_id, PeriodStatus::Unpaid);
    }

    /// The period that `invoice` paid for cuts the one before it short.
    pub(super) fn begin_period(&mut self, invoice: &Invoice) {
        let id = &invoice.subscription_id;
        let is_listed = self.periods_of(id).any(|period| period.invoice_id == invoice.invoice_id);
        self.update_periods(id, |period| {
            if period.invoice_id == invoice.invoice_id {
                period.status = PeriodStatus::Running;
            } else if !is_listed && period.status == PeriodStatus::Running {
                period.status = PeriodStatus::Finished;
                period.period_end = period.period_end.min(invoice.period_start);
            }
        });
        if !is_listed {
            self.add_period(id, &invoice.invoice_id, PeriodStatus::Running);
        }
    }

    /// `unstarted` is the status for a period that was never paid.
    pub(super) fn close_timeline(&mut self, id: &str, at: Time, unstarted: PeriodStatus) {
        self.update_periods(id, |period| {
            period.status = match period.status {
                PeriodStatus::Unpaid => unstarted,
                PeriodStatus::Running => PeriodStatus::Finished,
                _ => return,
            };
            period.period_end = at;
        });
    }

    /// Adds the subscription's present period.
    pub(super) fn add_period(&mut self, id: &str, invoice_id: &str, status: PeriodStatus) {
        let subscription = &self.subscriptions[id];
        let positions = self.indexes.periods_by_subscription.entry(id.to_owned()).or_default();
        positions.push(self.timeline.len());
        self.timeline.push(Period {
            user_id: subscription.user_id,
            subscription_id: id.to_owned(),
            invoice_id: invoice_id.to_owned(),
            basket: subscription.basket.clone(),
            currency: subscription.currency.clone(),
            gateway_id: subscription.gateway_id,
            status,
            period_start: subscription.current_period_start,
            period_end: subscription.period_end,
            create_time: self.now,
            usage_period: subscription.period(),
        });
    }

    /// Oldest first.
    pub fn periods_of(&self, id: &str) -> impl DoubleEndedIterator<Item = &Period> + use<'_> {
        let positions = self.indexes.periods_by_subscription.get(id).into_iter().flatten();
        positions.map(|position| &self.timeline[*position])
    }

    fn update_periods(&mut self, id: &str, mut update: impl FnMut(&mut Period)) {
        for position in self.indexes.periods_by_subscription.get(id).into_iter().flatten() {
            update(&mut self.timeline[*position]);
        }
    }
}
