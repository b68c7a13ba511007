//! Invoices and their statuses: draft, open, and then paid, cancelled or failed.

use serde::Serialize;
use serde_repr::Serialize_repr;

use super::bill::Bill;
use super::calendar::{DAY, MINUTE, Time};
use super::usage::price::UsageCharges;
use super::user::User;
use super::webhook_event::{Event, InvoiceEvent};
use super::{Billing, Id, Metadata, OrReject, Result, ensure, links};
use crate::random_alphanumeric;

pub const DAYS_TO_PAY: i64 = 3;

const LINK_TOKEN_LENGTH: usize = 32;

/// How long after it is due the real server's timer fails an invoice.
const OVERDUE_DELAY: i64 = 20 * MINUTE;

/// The `createFrom` of an invoice that the billing cycle drew up.
pub const AUTOMATIC: &str = "AutoRenew";

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum InvoiceStatus {
    #[default]
    Preview = 0,
    Draft = 1,
    Open = 2,
    /// On a credit note: refunded.
    Paid = 3,
    Failed = 4,
    Cancelled = 5,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum BizType {
    OneTime = 1,
    Manual = 2,
    #[default]
    Subscription = 3,
}

/// What happens once an invoice is paid.
#[derive(Clone, Default, PartialEq)]
pub enum Purpose {
    #[default]
    Nothing,
    Start,
    Renewal,
    Change(String),
    Purchase(Id),
}

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Invoice {
    pub id: Id,
    pub invoice_id: String,
    pub invoice_name: String,
    pub product_name: String,
    pub status: InvoiceStatus,
    pub biz_type: BizType,
    pub user_id: Id,
    pub subscription_id: String,
    pub gateway_id: Id,
    pub payment_id: String,
    pub refund_id: String,
    #[serde(flatten)]
    pub bill: Bill,
    pub discount_code: String,
    #[serde(rename = "userMetricChargeForInvoice")]
    pub usage: Option<UsageCharges>,
    pub period_start: Time,
    pub period_end: Time,
    pub billing_cycle_anchor: Time,
    pub trial_end: Time,
    pub proration_date: Time,
    pub proration_scale: i64,
    pub country_code: String,
    pub vat_number: String,
    pub create_from: String,
    pub send_email: String,
    pub user_snapshot: Option<User>,
    pub link: String,
    pub send_pdf: String,
    /// Opens `link` and `send_pdf`, which need no API key.
    #[serde(skip)]
    pub link_token: String,
    pub payment_link: String,
    pub metadata: Metadata,
    #[serde(rename = "dayUtilDue")]
    pub days_to_pay: i64,
    pub create_time: Time,
    /// When it was opened.
    pub finish_time: Time,
    pub is_deleted: u8,
    #[serde(skip)]
    pub purpose: Purpose,
    /// Until this time, another `invoice/finish` is refused for coming too soon.
    #[serde(skip)]
    pub finish_locked_until: Time,
}

impl Invoice {
    pub fn named(name: &str, product_name: &str, bill: Bill) -> Self {
        Invoice {
            invoice_name: name.to_owned(),
            product_name: product_name.to_owned(),
            bill,
            days_to_pay: DAYS_TO_PAY,
            ..Invoice::default()
        }
    }

    /// Copies the user's country and VAT number to the invoice.
    pub fn address_to(&mut self, user: &User) {
        self.country_code.clone_from(&user.country_code);
        self.vat_number.clone_from(&user.vat_number);
    }

    pub fn is_automatic(&self) -> bool {
        self.create_from == AUTOMATIC
    }

    pub fn is_credit_note(&self) -> bool {
        !self.refund_id.is_empty()
    }

    pub fn due_at(&self) -> Time {
        self.days_to_pay.saturating_mul(DAY).saturating_add(self.finish_time)
    }

    /// The time at which the invoice fails if it is still unpaid.
    pub fn fails_at(&self) -> Time {
        self.due_at().saturating_add(OVERDUE_DELAY)
    }
}

impl Billing {
    pub fn invoice(&self, id: &str) -> Result<&Invoice> {
        self.invoices.get(id).or_reject(format!("invoice not found:{id}"))
    }

    pub fn open_invoice(&self, id: &str) -> Option<&Invoice> {
        self.invoices.get(id).filter(|invoice| invoice.status == InvoiceStatus::Open)
    }

    /// Stores an invoice as a draft, and returns its id.
    pub(super) fn add_invoice(&mut self, mut invoice: Invoice) -> String {
        let id = self.next_id();
        let invoice_id = format!("8{id:013}");
        let link_token = random_alphanumeric(LINK_TOKEN_LENGTH);
        let bill = &mut invoice.bill;
        bill.promo_credit_payout = None;
        bill.promo_credit_account = None;
        let user = &self.users[&invoice.user_id];
        let invoice = Invoice {
            id,
            invoice_id: invoice_id.clone(),
            status: InvoiceStatus::Draft,
            send_email: user.email.clone(),
            user_snapshot: invoice
                .user_snapshot
                .or_else(|| (invoice.biz_type != BizType::Manual).then(|| user.snapshot())),
            link: self.invoice_link(links::INVOICE, &invoice_id, &link_token),
            send_pdf: self.invoice_link(links::INVOICE_PDF, &invoice_id, &link_token),
            link_token,
            create_time: self.now,
            // Only a preview shows these.
            proration_date: 0,
            proration_scale: 0,
            ..invoice
        };
        self.invoices.insert(invoice_id.clone(), invoice);
        self.events.push(Event::Invoice(InvoiceEvent::Created, invoice_id.clone()));
        invoice_id
    }

    pub(super) fn open_draft(&mut self, id: &str) {
        self.invoices[id].finish_time = self.now;
        self.set_invoice_status(id, InvoiceStatus::Open, InvoiceEvent::Opened);
    }

    /// Stores an invoice and opens it for payment.
    pub(super) fn issue(&mut self, invoice: Invoice) -> String {
        let id = self.add_invoice(invoice);
        self.open_draft(&id);
        id
    }

    /// Marks an invoice paid, and starts the subscription, period, change or addon that it pays
    /// for.
    pub(super) fn settle_invoice(&mut self, id: &str) {
        self.set_invoice_status(id, InvoiceStatus::Paid, InvoiceEvent::Paid);
        self.mark_usage_billed(id);
        let invoice = self.invoices[id].clone();
        match &invoice.purpose {
            Purpose::Nothing => {}
            Purpose::Start => self.start_subscription(&invoice),
            Purpose::Renewal => self.extend_subscription(&invoice),
            Purpose::Change(change_id) => self.apply_change(change_id, &invoice),
            Purpose::Purchase(purchase_id) => self.complete_purchase(*purchase_id),
        }
        if invoice.is_automatic() {
            self.finish_automatic_renewal(&invoice);
        }
    }

    pub fn cancel_invoice(&mut self, id: &str) -> Result<()> {
        let status = self.invoice(id)?.status;
        ensure!(
            !matches!(status, InvoiceStatus::Draft | InvoiceStatus::Paid),
            "invoice not in processing status"
        );
        self.void_invoice(id);
        Ok(())
    }

    /// Cancels the invoice if there is one and it is open.
    pub(super) fn void_invoice(&mut self, id: &str) {
        self.close_unpaid(id, InvoiceStatus::Cancelled, InvoiceEvent::Cancelled);
    }

    pub(super) fn fail_overdue_invoice(&mut self, id: &str) {
        self.close_unpaid(id, InvoiceStatus::Failed, InvoiceEvent::Failed);
    }

    fn close_unpaid(&mut self, id: &str, status: InvoiceStatus, event: InvoiceEvent) {
        let Some(invoice) = self.open_invoice(id) else {
            return;
        };
        let payment_id = invoice.payment_id.clone();
        self.set_invoice_status(id, status, event);
        self.roll_back_discount(id);
        self.return_credit(id);
        self.abandon_payment(&payment_id);
    }

    fn set_invoice_status(&mut self, id: &str, status: InvoiceStatus, event: InvoiceEvent) {
        self.invoices[id].status = status;
        self.events.push(Event::Invoice(event, id.to_owned()));
    }
}
