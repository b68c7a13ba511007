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
    subscription_id: String,
    pub invoice_id: String,
    #[serde(flatten)]
    pub basket: Basket,
    currency: String,
    gateway_id: Id,
    status: PeriodStatus,
    pub period_start: Time,
    pub period_end: Time,
    pub create_time: Time,
}

impl Billing {
    /// Adds the period of a first invoice, before it is paid.
    pub(super) fn add_unpaid_period(&mut self, invoice_id: &str) {
        let id = self.invoices[invoice_id].subscription_id.clone();
        self.add_period(&id, invoice_id, PeriodStatus::Unpaid);
    }

    /// The period that `invoice` paid for cuts the one before it short.
    pub(super) fn begin_period(&mut self, invoice: &Invoice) {
        if let Some(awaited) =
            self.timeline.iter_mut().find(|period| period.invoice_id == invoice.invoice_id)
        {
            awaited.status = PeriodStatus::Running;
            return;
        }
        let id = &invoice.subscription_id;
        for period in self.periods_of(id).filter(|period| period.status == PeriodStatus::Running) {
            period.status = PeriodStatus::Finished;
            period.period_end = period.period_end.min(invoice.period_start);
        }
        self.add_period(id, &invoice.invoice_id, PeriodStatus::Running);
    }

    /// `unstarted` is the status for a period that was never paid.
    pub(super) fn close_timeline(&mut self, id: &str, at: Time, unstarted: PeriodStatus) {
        for period in self.periods_of(id) {
            period.status = match period.status {
                PeriodStatus::Unpaid => unstarted,
                PeriodStatus::Running => PeriodStatus::Finished,
                _ => continue,
            };
            period.period_end = at;
        }
    }

    /// Adds the subscription's present period.
    pub(super) fn add_period(&mut self, id: &str, invoice_id: &str, status: PeriodStatus) {
        let subscription = &self.subscriptions[id];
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
        });
    }

    fn periods_of(&mut self, id: &str) -> impl Iterator<Item = &mut Period> {
        self.timeline.iter_mut().filter(move |period| period.subscription_id == id)
    }
}
