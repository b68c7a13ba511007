//! Invoices that the merchant writes by hand.

use serde::Deserialize;

use super::bill::{Bill, Line, Reduction, Tax};
use super::invoice::{BizType, DAYS_TO_PAY, Invoice, InvoiceStatus};
use super::money::{HUNDRED_PERCENT, Rounding};
use super::{ApiError, Billing, Id, OrReject, Result, ensure};

/// How long after one `invoice/finish` the real server refuses another for the same invoice.
const FINISH_LOCK_SECONDS: i64 = 10;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct InvoiceFields {
    name: String,
    currency: String,
    gateway_id: Id,
    tax_percentage: i64,
    lines: Vec<LineFields>,
    finish: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct LineFields {
    name: String,
    description: String,
    quantity: i64,
    unit_amount_excluding_tax: i64,
}

impl InvoiceFields {
    fn bill(&self, currency: &str) -> Result<Bill> {
        if !(0..=HUNDRED_PERCENT).contains(&self.tax_percentage) {
            return Err(ApiError::not_modelled("a `taxPercentage` outside 0 to 10000"));
        }
        let lines = self.lines.iter().map(|line| {
            Line::new(
                &line.name,
                line.description.clone(),
                line.unit_amount_excluding_tax,
                line.quantity,
            )
        });
        let tax = Tax(self.tax_percentage, Rounding::Nearest);
        Bill::new(
            &currency.to_uppercase(),
            lines.collect::<Result<_>>()?,
            None,
            Reduction::None,
            tax,
        )
    }
}

impl Billing {
    pub fn create_invoice(&mut self, user_id: Id, draft: &InvoiceFields) -> Result<String> {
        let user = self.users.get(&user_id).or_reject(format!("send user not found:{user_id}"))?;
        let gateway_id = if draft.gateway_id > 0 { draft.gateway_id } else { user.gateway_id };
        ensure!(gateway_id > 0, "invalid gatewayId");
        self.gateway(gateway_id)?;
        let id = self.add_invoice(Invoice {
            biz_type: BizType::Manual,
            user_id,
            gateway_id,
            country_code: user.country_code.clone(),
            create_from: "Admin".to_owned(),
            days_to_pay: 0,
            ..Invoice::named(&draft.name, &draft.name, draft.bill(&draft.currency)?)
        });
        if draft.finish {
            self.finish_draft(&id, DAYS_TO_PAY)?;
        }
        Ok(id)
    }

    /// An absent name, tax rate or list of lines is reset. Returns the invoice as the real reply
    /// shows it: the new lines and rate, with the old totals.
    pub fn edit_invoice(&mut self, id: &str, draft: &InvoiceFields) -> Result<Invoice> {
        let mut shown = self.draft_invoice(id)?.clone();
        if draft.gateway_id > 0 {
            shown.gateway_id = self.gateway(draft.gateway_id)?.gateway_id;
        }
        let bill = draft.bill(if draft.currency.is_empty() {
            &shown.bill.currency
        } else {
            &draft.currency
        })?;
        shown.bill.lines.clone_from(&bill.lines);
        shown.bill.currency.clone_from(&bill.currency);
        shown.bill.tax_percentage = bill.tax_percentage;
        // The real server relabels an edited invoice as a subscription's.
        self.invoices[id] = Invoice {
            bill,
            invoice_name: draft.name.clone(),
            biz_type: BizType::Subscription,
            ..shown.clone()
        };
        if draft.finish {
            self.finish_draft(id, DAYS_TO_PAY)?;
            shown.status = InvoiceStatus::Open;
        }
        Ok(shown)
    }

    pub fn finish_invoice(&mut self, id: &str, days_to_pay: i64) -> Result<()> {
        let free = self.invoice(id)?.finish_locked_until <= self.now;
        ensure!(free, "You are clicking too fast. Please wait a moment and try again.");
        self.invoices[id].finish_locked_until = self.now + FINISH_LOCK_SECONDS;
        self.finish_draft(id, if days_to_pay > 0 { days_to_pay } else { DAYS_TO_PAY })
    }

    pub fn delete_invoice(&mut self, id: &str) -> Result<()> {
        ensure!(self.invoice(id)?.status == InvoiceStatus::Draft, "invoice not in pending status");
        self.invoices[id].is_deleted = 1;
        Ok(())
    }

    fn finish_draft(&mut self, id: &str, days_to_pay: i64) -> Result<()> {
        self.draft_invoice(id)?;
        self.invoices[id].days_to_pay = days_to_pay;
        self.open_draft(id);
        Ok(())
    }

    fn draft_invoice(&self, id: &str) -> Result<&Invoice> {
        let invoice = self.invoice(id)?;
        ensure!(invoice.status == InvoiceStatus::Draft, "invoice not in pending status");
        ensure!(invoice.is_deleted == 0, "invoice is deleted");
        Ok(invoice)
    }
}
