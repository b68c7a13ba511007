//! Lists for which the obvious filter returns the wrong rows.

use crate::call;
use crate::generated::routes::RefundsListRequest;
use crate::models::{InvoiceStatus, RefundDetail};
use crate::resources::invoices::{Invoices, ListCall};
use crate::resources::refunds::Refunds;
use crate::{Amount, Call, PaymentId};

impl Invoices {
    /// Lists the invoices that customers have paid, late payments included, and no credit notes.
    ///
    /// `list().status([Paid])` misses an invoice that was paid after it had failed, and includes
    /// the credit note of every completed refund. This is `list()` with `status` and `amount_start`
    /// set to get both right; you can still set the other filters.
    ///
    /// ```no_run
    /// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
    /// let paid = unibee.invoices().list_paid().user_id(17).await?;
    /// println!("{:?} paid invoices", paid.total);
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn list_paid(&self) -> ListCall {
        let paid = [InvoiceStatus::Paid, InvoiceStatus::Reversed];
        // A credit note's total is below zero.
        self.list().status(paid).amount_start(Amount::from_minor(0))
    }
}

impl Refunds {
    /// Lists the refunds of one payment, and of no other.
    ///
    /// Self-hosted 1.9.0 sends all of the merchant's refunds, so they are filtered here.
    ///
    /// ```no_run
    /// # async fn demo(unibee: unibee_api::Client, payment: unibee_api::PaymentId) -> Result<(), Box<dyn std::error::Error>> {
    /// let refunds = unibee.refunds().of_payment(&payment).await?;
    /// println!("{} refunds", refunds.len());
    /// # Ok(()) }
    /// ```
    #[inline]
    pub fn of_payment(&self, payment_id: impl Into<PaymentId>) -> Call<Vec<RefundDetail>> {
        let id: PaymentId = payment_id.into();
        Call::from_fn(self.list(&id).0.into_state(), move |list| {
            let id = Some(id.clone());
            Box::pin(async move {
                let mut reply = call::send::<RefundsListRequest>(list).await?;
                reply.value.retain(|row| row.refund.payment_id == id);
                Ok(reply)
            })
        })
    }
}
