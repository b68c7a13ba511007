//! Views of payments and refunds.

use serde::Serialize;

use super::invoice::InvoiceDetail;
use crate::billing::bill::Line;
use crate::billing::calendar::Time;
use crate::billing::gateway::Gateway;
use crate::billing::invoice::{BizType, Invoice, InvoiceStatus};
use crate::billing::payment::{Payment, PaymentStatus};
use crate::billing::refund::Refund;
use crate::billing::user::User;
use crate::billing::{Billing, Id};

#[derive(Serialize)]
pub struct PaymentDetail<'a> {
    payment: &'a Payment,
    user: &'a User,
    gateway: &'a Gateway,
    invoice: InvoiceDetail<'a>,
}

#[derive(Serialize)]
pub struct RefundDetail<'a> {
    refund: &'a Refund,
    payment: &'a Payment,
    user: &'a User,
}

/// A payment or a refund, as a row of the payment timeline.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Transaction<'a> {
    pub id: Id,
    pub timeline_type: i64,
    pub status: i64,
    transaction_id: &'a str,
    external_transaction_id: &'a str,
    pub user_id: Id,
    pub gateway_id: Id,
    subscription_id: &'a str,
    invoice_id: &'a str,
    payment_id: &'a str,
    refund_id: &'a str,
    pub currency: &'a str,
    pub total_amount: i64,
    full_refund: u8,
    auto_charge: bool,
    pub create_time: Time,
    payment: &'a Payment,
    refund: Option<&'a Refund>,
}

/// A line of a one-time invoice.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PaymentItem<'a> {
    #[serde(flatten)]
    line: &'a Line,
    id: Id,
    biz_type: BizType,
    status: i64,
    unit_amount: i64,
    user_id: Id,
    subscription_id: &'a str,
    invoice_id: &'a str,
    payment_id: &'a str,
    pub create_time: Time,
}

/// Timelines and items count 0 for pending, 1 for success and 2 for failure.
fn outcome(payment: &Payment) -> i64 {
    match payment.status {
        PaymentStatus::Open => 0,
        PaymentStatus::Succeeded => 1,
        PaymentStatus::Failed | PaymentStatus::Cancelled => 2,
    }
}

impl<'a> PaymentDetail<'a> {
    pub fn new(billing: &'a Billing, payment: &'a Payment) -> Self {
        PaymentDetail {
            payment,
            user: &billing.users[&payment.user_id],
            gateway: &billing.gateways[&payment.gateway_id],
            invoice: InvoiceDetail::new(billing, &billing.invoices[&payment.invoice_id]),
        }
    }
}

impl<'a> RefundDetail<'a> {
    pub fn new(billing: &'a Billing, refund: &'a Refund) -> Self {
        RefundDetail {
            refund,
            payment: &billing.payments[&refund.payment_id],
            user: &billing.users[&refund.user_id],
        }
    }
}

impl<'a> Transaction<'a> {
    pub fn of_payment(payment: &'a Payment) -> Self {
        Transaction {
            id: payment.id,
            timeline_type: 0,
            status: outcome(payment),
            transaction_id: &payment.payment_id,
            external_transaction_id: &payment.gateway_payment_id,
            user_id: payment.user_id,
            gateway_id: payment.gateway_id,
            subscription_id: &payment.subscription_id,
            invoice_id: &payment.invoice_id,
            payment_id: &payment.payment_id,
            refund_id: "",
            currency: &payment.currency,
            total_amount: payment.total_amount,
            full_refund: 0,
            auto_charge: payment.auto_charge,
            create_time: payment.create_time,
            payment,
            refund: None,
        }
    }

    pub fn of_refund(billing: &'a Billing, refund: &'a Refund) -> Self {
        let payment = &billing.payments[&refund.payment_id];
        Transaction {
            id: refund.id,
            timeline_type: 1,
            transaction_id: &refund.refund_id,
            external_transaction_id: &refund.refund_id,
            invoice_id: &refund.invoice_id,
            refund_id: &refund.refund_id,
            total_amount: refund.refund_amount,
            full_refund: u8::from(refund.refund_amount == payment.total_amount),
            create_time: refund.create_time,
            refund: Some(refund),
            ..Transaction::of_payment(payment)
        }
    }
}

impl<'a> PaymentItem<'a> {
    pub fn all_of(billing: &'a Billing, invoice: &'a Invoice) -> impl Iterator<Item = Self> {
        let without_payment = i64::from(invoice.status == InvoiceStatus::Paid);
        let status = billing.payments.get(&invoice.payment_id).map_or(without_payment, outcome);
        invoice.bill.lines.iter().zip(invoice.id * 1000..).map(move |(line, id)| PaymentItem {
            line,
            id,
            biz_type: invoice.biz_type,
            status,
            unit_amount: line.unit_amount_excluding_tax,
            user_id: invoice.user_id,
            subscription_id: &invoice.subscription_id,
            invoice_id: &invoice.invoice_id,
            payment_id: &invoice.payment_id,
            create_time: invoice.create_time,
        })
    }
}
