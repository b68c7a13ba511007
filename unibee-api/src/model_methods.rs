//! Methods for the places where a model's raw fields mislead.

use std::ops::Range;

use chrono::{DateTime, Utc};

use crate::Money;
use crate::models::{
    CreditNoteDetail, Invoice, InvoiceDetail, InvoiceStatus, Payment, PeriodPayment, Plan,
    PlanAddonDetail, PlanAddonParam, Subscription, SubscriptionStatus,
};

impl Subscription {
    /// The trial in the current period, if there is one. It may already be over.
    ///
    /// That is a trial which the signup asked for or which was added later, or else the plan's own,
    /// whether free or paid. `trial_end` alone does not tell, since in a plan's own trial it is
    /// before the period's start.
    ///
    /// On self-hosted 1.9.0, a first period looks like a plan's trial too while a manual renewal of
    /// it is unpaid.
    pub fn trial(&self) -> Option<Range<DateTime<Utc>>> {
        let start = self.current_period_start?;
        if let Some(end) = self.trial_end.filter(|end| *end > start) {
            return Some(start..end);
        }
        // Paying for an ordinary first period clears `trial_end`. Paying for a plan's trial leaves
        // it one second before the start, as in every later period and after the end.
        let is_first_period = Some(start) <= self.create_time;
        let is_marked = self.trial_end.is_some_and(|end| (start - end).num_seconds() == 1);
        let stages = self.multi_trial.as_ref();
        let has_stage = stages.is_some_and(|it| !it.finished && !it.trials.is_empty());
        let is_running = self.status == SubscriptionStatus::Active
            && self.current_period_paid == PeriodPayment::Paid;
        let is_in_trial = is_running && (has_stage || (is_first_period && is_marked));
        is_in_trial.then_some(start..self.current_period_end?)
    }
}

/// An update removes any addon that it does not list, so pass on those that should stay.
impl From<&PlanAddonDetail> for PlanAddonParam {
    fn from(addon: &PlanAddonDetail) -> PlanAddonParam {
        PlanAddonParam::new(addon.addon_plan.id, addon.quantity)
    }
}

impl Plan {
    /// The price of one unit for one period, without tax.
    pub fn price(&self) -> Money {
        Money::new(self.amount, self.currency.clone())
    }
}

macro_rules! impl_total {
    ($($model:ident),*) => {$(
        impl $model {
            /// `total_amount` with its currency.
            pub fn total(&self) -> Money {
                Money::new(self.total_amount, self.currency.clone())
            }
        }
    )*};
}
impl_total!(CreditNoteDetail, Invoice, InvoiceDetail, Payment);

macro_rules! impl_invoice_state {
    ($($model:ident),*) => {$(
        impl $model {
            /// Whether this records a refund. Its status is then `Paid` once the money has gone
            /// back.
            pub fn is_credit_note(&self) -> bool {
                self.refund_id.is_some() || self.total_amount.is_negative()
            }

            /// Whether the customer has settled it, on time or late. Always false for a credit
            /// note.
            pub fn is_paid(&self) -> bool {
                matches!(self.status, InvoiceStatus::Paid | InvoiceStatus::Reversed) && !self.is_credit_note()
            }
        }
    )*};
}
impl_invoice_state!(Invoice, InvoiceDetail);
