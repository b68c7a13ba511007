//! Refunds. They succeed at once, and never add up to more than their payment.

use serde::{Deserialize, Serialize};

use super::calendar::Time;
use super::collation::general_key;
use super::credit_note::credit_for;
use super::gateway::GatewayKind;
use super::invoice::Invoice;
use super::payment::PaymentStatus;
use super::webhook_event::Event;
use super::{ApiError, Billing, Id, Metadata, Mode, OrReject, Result, ensure, money};

pub const CREATED: i64 = 10;
pub const SUCCEEDED: i64 = 20;

/// The real test gateway labels its refunds as marked by hand.
const MARKED: u8 = 2;

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Refund {
    #[serde(skip)]
    pub id: Id,
    pub refund_id: String,
    pub external_refund_id: String,
    gateway_refund_id: String,
    pub payment_id: String,
    /// The credit note, if there is one.
    pub invoice_id: String,
    subscription_id: String,
    pub user_id: Id,
    pub gateway_id: Id,
    pub status: i64,
    #[serde(rename = "type")]
    kind: u8,
    pub refund_amount: i64,
    pub currency: String,
    country_code: String,
    pub refund_comment: String,
    metadata: Metadata,
    pub create_time: Time,
    refund_time: Time,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct PaymentRefund {
    payment_id: String,
    external_refund_id: String,
    pub refund_amount: i64,
    pub currency: String,
    reason: String,
    metadata: Metadata,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct InvoiceRefund {
    invoice_id: String,
    refund_no: String,
    refund_amount: i64,
    reason: String,
}

impl Billing {
    /// Refunds a card payment through its gateway.
    pub fn refund_invoice(&mut self, request: InvoiceRefund) -> Result<String> {
        let (mut refund, gateway) = self.refund_of_invoice(request)?;
        if gateway == GatewayKind::WireTransfer && self.mode == Mode::Sandbox {
            return Err(ApiError::not_modelled(
                "a sandbox's refund of a wire transfer, which waits to be marked",
            ));
        }
        ensure!(
            gateway == GatewayKind::Card,
            "wire transfer payment refund not available, should refund manual and then mark a payment refund in admin portal"
        );
        refund.reason.insert_str(0, "Refund Requested: ");
        self.refund_payment(refund)
    }

    /// Records that a wire transfer was paid back. As on the real server, this makes no credit
    /// note and does not show on the payment.
    pub fn mark_refund(&mut self, request: InvoiceRefund) -> Result<String> {
        let (refund, gateway) = self.refund_of_invoice(request)?;
        ensure!(
            gateway == GatewayKind::WireTransfer,
            "mark refund only support crypto or wire transfer invoice"
        );
        self.add_refund(refund)
    }

    fn refund_of_invoice(&self, request: InvoiceRefund) -> Result<(PaymentRefund, GatewayKind)> {
        ensure!(request.refund_amount > 0, "refundFee should > 0");
        ensure!(!request.refund_no.is_empty(), "refundNo should not be blank");
        let invoice = self.invoices.get(&request.invoice_id).or_reject("invoice not found")?;
        ensure!(request.refund_amount <= invoice.bill.total_amount, "not enough amount to refund");
        let payment = self.payments.get(&invoice.payment_id).or_reject("paymentId not found")?;
        let refund = PaymentRefund {
            payment_id: payment.payment_id.clone(),
            external_refund_id: format!("{}-{}", payment.payment_id, request.refund_no),
            refund_amount: request.refund_amount,
            currency: payment.currency.clone(),
            reason: request.reason,
            metadata: Metadata::new(),
        };
        Ok((refund, self.gateways[&payment.gateway_id].gateway_type))
    }

    pub fn refund_payment(&mut self, request: PaymentRefund) -> Result<String> {
        let refund_id = self.add_refund(request)?;
        let refund = &self.refunds[&refund_id];
        let payment = &mut self.payments[&refund.payment_id];
        payment.refund_amount += refund.refund_amount;
        let in_full = payment.refund_amount == payment.total_amount;

        let paid = self.invoices[&payment.invoice_id].clone();
        let credit_note_id = self.issue(Invoice {
            biz_type: paid.biz_type,
            user_id: paid.user_id,
            subscription_id: paid.subscription_id,
            gateway_id: paid.gateway_id,
            payment_id: paid.payment_id,
            refund_id: refund_id.clone(),
            discount_code: paid.discount_code,
            country_code: paid.country_code,
            vat_number: paid.vat_number,
            user_snapshot: paid.user_snapshot,
            create_from: refund.refund_comment.clone(),
            ..Invoice::named(
                "Credit Note",
                &paid.product_name,
                credit_for(&paid.bill, refund.refund_amount),
            )
        });
        self.settle_invoice(&credit_note_id);
        self.refunds[&refund_id].invoice_id = credit_note_id;
        if in_full {
            self.roll_back_discount(&paid.invoice_id);
            self.return_credit(&paid.invoice_id);
        }
        Ok(refund_id)
    }

    fn add_refund(&mut self, request: PaymentRefund) -> Result<String> {
        self.check_refund(&request)?;
        let id = self.next_id();
        let refund_id = self.public_id("ref", id);
        let payment = &self.payments[&request.payment_id];
        let refund = Refund {
            id,
            refund_id: refund_id.clone(),
            external_refund_id: request.external_refund_id,
            gateway_refund_id: refund_id.clone(),
            payment_id: request.payment_id,
            invoice_id: String::new(),
            subscription_id: payment.subscription_id.clone(),
            user_id: payment.user_id,
            gateway_id: payment.gateway_id,
            status: SUCCEEDED,
            kind: MARKED,
            refund_amount: request.refund_amount,
            currency: payment.currency.clone(),
            country_code: payment.country_code.clone(),
            refund_comment: request.reason,
            metadata: request.metadata,
            create_time: self.now,
            refund_time: self.now,
        };
        self.refunds.insert(refund_id.clone(), refund);
        self.events
            .extend(["created", "success"].map(|what| Event::Refund(what, refund_id.clone())));
        Ok(refund_id)
    }

    /// A repeat that no longer fits is refused for its amount, not as a repeat.
    fn check_refund(&self, request: &PaymentRefund) -> Result<()> {
        let payment = self.payments.get(&request.payment_id).or_reject("payment not found")?;
        ensure!(
            payment.currency.eq_ignore_ascii_case(&request.currency),
            "refund currency not match the payment error"
        );
        ensure!(payment.status == PaymentStatus::Succeeded, "payment not success");
        let earlier =
            || self.refunds.values().filter(|refund| refund.payment_id == payment.payment_id);
        let refunded: i64 = earlier().map(|refund| refund.refund_amount).sum();
        ensure!(
            request.refund_amount <= payment.total_amount - refunded,
            "Already refunded {}",
            money::display(refunded, &payment.currency)
        );
        let key = general_key(&request.external_refund_id);
        ensure!(
            earlier().all(|refund| general_key(&refund.external_refund_id) != key),
            "Duplicate Submit"
        );
        Ok(())
    }
}
