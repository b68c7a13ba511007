//! Methods for the places where a model's raw fields mislead.

use std::ops::Range;

use chrono::{DateTime, Utc};

use crate::Money;
use crate::models::{
    CreditNoteDetail, Invoice, InvoiceDetail, InvoiceStatus, Payment, Plan, PlanAddonDetail,
    PlanAddonParam, Subscription,
};

impl Subscription {
    /// The free trial in the current period, if there is one. It may already be over.
    ///
    /// `trial_end` alone does not tell: without a trial it is one second before the period starts.
    pub fn trial(&self) -> Option<Range<DateTime<Utc>>> {
        let start = self.current_period_start?;
        let end = self.trial_end?;
        (end > start).then_some(start..end)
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
