//! Payments. Each is one attempt to collect an invoice.

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::calendar::Time;
use super::gateway::{Exchange, GatewayKind};
use super::invoice::{InvoiceStatus, Purpose};
use super::subscription::one_time_addon::PurchaseStatus;
use super::webhook_event::Event;
use super::{ApiError, Billing, Id, Metadata, OpaqueCode, OrReject, Result, ensure};

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum PaymentStatus {
    #[default]
    Open = 10,
    Succeeded = 20,
    Failed = 30,
    Cancelled = 40,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Payment {
    #[serde(skip)]
    pub id: Id,
    pub payment_id: String,
    pub external_payment_id: String,
    pub gateway_payment_id: String,
    pub invoice_id: String,
    pub subscription_id: String,
    pub user_id: Id,
    pub gateway_id: Id,
    pub status: PaymentStatus,
    authorize_status: u8,
    pub currency: String,
    pub total_amount: i64,
    /// The amount that was received.
    payment_amount: i64,
    pub refund_amount: i64,
    #[serde(rename = "gatewayCurrencyExchange")]
    exchange: Option<Exchange>,
    /// UniBee repeats the outcome of an exchange in these two, though no crypto is involved.
    crypto_amount: i64,
    crypto_currency: String,
    pub country_code: String,
    billing_reason: String,
    failure_reason: &'static str,
    /// 1 if the card was charged without the user.
    automatic: u8,
    pub auto_charge: bool,
    pub link: String,
    #[serde(flatten)]
    pub redirects: Redirects,
    pub metadata: Metadata,
    pub create_time: Time,
    pub paid_time: Time,
    cancel_time: Time,
}

/// Where a checkout page sends the user afterwards.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Redirects {
    #[serde(alias = "redirectUrl")]
    pub return_url: String,
    pub cancel_url: String,
}

/// How an invoice is to be collected.
#[derive(Clone, Copy, PartialEq)]
pub enum Collection {
    /// The card is charged at once. A wire transfer stays open until it is confirmed.
    Charge,
    /// The payment waits for the user.
    Checkout,
}

/// The part of a reply that says which invoice and payment a call made, and whether it is paid.
#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Receipt {
    pub invoice_id: String,
    pub payment_id: String,
    pub paid: bool,
    pub link: String,
}

impl Collection {
    pub fn unless_manual(manual: bool) -> Self {
        if manual { Collection::Checkout } else { Collection::Charge }
    }
}

impl Billing {
    /// Collects an invoice. One with a total of zero is marked paid without a payment.
    pub(super) fn collect(
        &mut self,
        invoice_id: &str,
        collection: Collection,
        redirects: &Redirects,
    ) -> Receipt {
        if self.invoices[invoice_id].bill.total_amount == 0 {
            self.settle_invoice(invoice_id);
        } else {
            let payment_id = self.open_payment(invoice_id, redirects);
            let by_card = self.gateways[&self.payments[&payment_id].gateway_id].gateway_type
                == GatewayKind::Card;
            if collection == Collection::Charge && by_card {
                if self.declines_charges {
                    self.fail_payment(&payment_id);
                } else {
                    self.payments[&payment_id].automatic = 1;
                    self.settle_payment(&payment_id);
                }
            }
        }
        self.receipt(invoice_id)
    }

    pub fn receipt(&self, invoice_id: &str) -> Receipt {
        let invoice = &self.invoices[invoice_id];
        Receipt {
            invoice_id: invoice_id.to_owned(),
            payment_id: invoice.payment_id.clone(),
            paid: invoice.status == InvoiceStatus::Paid,
            link: if invoice.payment_id.is_empty() { &invoice.link } else { &invoice.payment_link }
                .clone(),
        }
    }

    /// Begins a new attempt, in place of any earlier one.
    pub(super) fn open_payment(&mut self, invoice_id: &str, redirects: &Redirects) -> String {
        self.detach_payment(invoice_id);
        let id = self.next_id();
        let payment_id = self.public_id("pay", id);
        let link = self.payment_link(&payment_id);
        let invoice = &mut self.invoices[invoice_id];
        invoice.payment_id = payment_id.clone();
        invoice.payment_link = link;
        let metadata = [("PaymentId", &payment_id), ("CancelUrl", &redirects.cancel_url)];
        let exchange = self.gateways[&invoice.gateway_id]
            .exchange(invoice.bill.total_amount, &invoice.bill.currency);
        let payment = Payment {
            id,
            crypto_amount: exchange.as_ref().map_or(0, |exchange| exchange.exchange_amount),
            crypto_currency: exchange
                .as_ref()
                .map(|exchange| exchange.to_currency.clone())
                .unwrap_or_default(),
            exchange,
            payment_id: payment_id.clone(),
            external_payment_id: invoice_id.to_owned(),
            gateway_payment_id: payment_id.clone(),
            invoice_id: invoice_id.to_owned(),
            subscription_id: invoice.subscription_id.clone(),
            user_id: invoice.user_id,
            gateway_id: invoice.gateway_id,
            authorize_status: u8::from(invoice.biz_type != super::invoice::BizType::OneTime),
            currency: invoice.bill.currency.clone(),
            total_amount: invoice.bill.total_amount,
            country_code: invoice.country_code.clone(),
            billing_reason: invoice.invoice_name.clone(),
            auto_charge: invoice.is_automatic(),
            link: invoice.payment_link.clone(),
            redirects: redirects.clone(),
            metadata: metadata
                .into_iter()
                .map(|(key, text)| (key.to_owned(), text.as_str().into()))
                .collect(),
            create_time: self.now,
            ..Payment::default()
        };
        self.set_country(payment.user_id, &payment.country_code);
        self.payments.insert(payment_id.clone(), payment);
        self.events.push(Event::Payment("created", payment_id.clone()));
        payment_id
    }

    /// Cancels an open invoice's payment, and unlinks it from the invoice.
    pub(super) fn detach_payment(&mut self, invoice_id: &str) {
        let invoice = &mut self.invoices[invoice_id];
        invoice.payment_link.clear();
        let payment_id = std::mem::take(&mut invoice.payment_id);
        self.close_payment(&payment_id, PaymentStatus::Cancelled, "cancelled");
    }

    fn settle_payment(&mut self, id: &str) {
        let payment = &mut self.payments[id];
        payment.status = PaymentStatus::Succeeded;
        payment.payment_amount = payment.total_amount;
        payment.paid_time = self.now;
        let invoice_id = payment.invoice_id.clone();
        self.events.push(Event::Payment("success", id.to_owned()));
        self.settle_invoice(&invoice_id);
    }

    /// The invoice stays open for another attempt.
    fn fail_payment(&mut self, id: &str) {
        self.payments[id].failure_reason = "card declined";
        self.close_payment(id, PaymentStatus::Failed, "failure");
        self.cancel_unpaid_order(id, PurchaseStatus::Expired);
    }

    /// Cancels the payment if there is one and it is open, and its invoice with it.
    pub(super) fn abandon_payment(&mut self, id: &str) {
        if self.close_payment(id, PaymentStatus::Cancelled, "cancelled") {
            self.void_invoice(&self.payments[id].invoice_id.clone());
            self.cancel_unpaid_order(id, PurchaseStatus::Cancelled);
        }
    }

    /// Returns whether the payment was open.
    fn close_payment(&mut self, id: &str, status: PaymentStatus, event: &'static str) -> bool {
        let open =
            self.payments.get_mut(id).filter(|payment| payment.status == PaymentStatus::Open);
        let Some(payment) = open else { return false };
        payment.status = status;
        payment.cancel_time = self.now;
        self.events.push(Event::Payment(event, id.to_owned()));
        true
    }

    /// Cancels the upgrade or one-time addon that a failed payment was for. A renewal is left open,
    /// because it is charged again later.
    fn cancel_unpaid_order(&mut self, payment_id: &str, outcome: PurchaseStatus) {
        let invoice = &self.invoices[&self.payments[payment_id].invoice_id];
        match invoice.purpose.clone() {
            Purpose::Change(change_id) if !invoice.is_automatic() => self.cancel_change(&change_id),
            Purpose::Purchase(purchase_id) => self.end_purchase(purchase_id, outcome),
            _ => {}
        }
    }

    pub fn cancel_payment(&mut self, id: &str) -> Result<()> {
        if self.payments.get(id).or_reject("payment not found")?.status != PaymentStatus::Open {
            return Err(ApiError::Opaque(OpaqueCode::Error));
        }
        self.abandon_payment(id);
        Ok(())
    }

    pub fn confirm_wire_transfer(
        &mut self,
        invoice_id: &str,
        transfer_number: String,
    ) -> Result<()> {
        let invoice = self
            .invoices
            .get(invoice_id)
            .or_reject(format!("invoice not found, InvoiceId:{invoice_id}"))?;
        ensure!(
            invoice.status == InvoiceStatus::Open,
            "invoice not process status, InvoiceId:{invoice_id}"
        );
        let gateway = &self.gateways[&invoice.gateway_id];
        let total = invoice.bill.total_amount;
        ensure!(total != 0, "invoice totalAmount not zero, InvoiceId:{invoice_id}");
        ensure!(
            gateway.gateway_type == GatewayKind::WireTransfer,
            "invoice not wire transfer type"
        );
        ensure!(
            total >= gateway.minimum_amount,
            "Total Amount not reach the gateway's minimum amount"
        );
        gateway.check_currency(&invoice.bill.currency)?;
        let payment_id = self.find_or_open_payment(invoice_id)?;
        self.payments[&payment_id].gateway_payment_id = transfer_number;
        self.settle_payment(&payment_id);
        Ok(())
    }

    /// The user pays at checkout. `id` is an invoice's or a payment's.
    pub fn pay(&mut self, id: &str) -> Result<()> {
        self.find_or_open_payment(id).map(|payment_id| self.settle_payment(&payment_id))
    }

    /// The user's card is declined at checkout.
    pub fn decline(&mut self, id: &str) -> Result<()> {
        self.find_or_open_payment(id).map(|payment_id| self.fail_payment(&payment_id))
    }

    /// Returns the open payment for an invoice's or a payment's id. An open invoice without one
    /// gets one, as when its link is followed.
    pub fn find_or_open_payment(&mut self, id: &str) -> Result<String> {
        if let Some(payment) = self.payments.get(id) {
            ensure!(
                payment.status == PaymentStatus::Open,
                "payment {id} is not open: its status is {}",
                payment.status as u8
            );
            return Ok(id.to_owned());
        }
        let invoice =
            self.invoices.get(id).or_reject(format!("no invoice or payment has the id `{id}`"))?;
        ensure!(
            invoice.status == InvoiceStatus::Open,
            "invoice {id} is not open: its status is {}",
            invoice.status as u8
        );
        ensure!(invoice.bill.total_amount > 0, "invoice {id} has nothing to pay");
        Ok(match self.payments.get(&invoice.payment_id) {
            Some(payment) if payment.status == PaymentStatus::Open => payment.payment_id.clone(),
            _ => self.open_payment(id, &Redirects::default()),
        })
    }
}
