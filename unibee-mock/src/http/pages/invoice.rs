//! An invoice's two links. As on the real server, what goes wrong is a line of text with HTTP 200.

use super::pdf;
use super::visit::Visit;
use crate::billing::invoice::{Invoice, InvoiceStatus};
use crate::billing::{Billing, OrReject, Result};
use crate::http::answer::Answer;

const INVALID_LINK: &str = "Invalid link";

pub fn download(billing: &Billing, id: &str, visit: &Visit) -> Answer {
    match linked_invoice(billing, id, visit) {
        Some(invoice) => Answer::pdf(pdf::render(invoice)),
        None => Answer::line(INVALID_LINK),
    }
}

/// Leads to the payment page while the invoice is open, and to the PDF once it is paid.
pub fn open(billing: &mut Billing, id: &str, visit: &Visit) -> Result<Answer> {
    let Some(invoice) = linked_invoice(billing, id, visit) else {
        return Ok(Answer::line(INVALID_LINK));
    };
    let target = match invoice.status {
        _ if invoice.is_deleted > 0 => return Ok(Answer::line("Invoice Deleted")),
        InvoiceStatus::Preview | InvoiceStatus::Draft => {
            return Ok(Answer::line("Invoice Not Ready"));
        }
        InvoiceStatus::Cancelled => return Ok(Answer::line("Invoice Cancelled")),
        InvoiceStatus::Failed => return Ok(Answer::line("Invoice Failure")),
        InvoiceStatus::Paid => invoice.send_pdf.clone(),
        InvoiceStatus::Open => {
            let payment_id = billing.awaited_payment(id)?;
            billing.payments[&payment_id].link.clone()
        }
    };
    Answer::redirect(&target).or_reject("The invoice's link has no valid host")
}

fn linked_invoice<'a>(billing: &'a Billing, id: &str, visit: &Visit) -> Option<&'a Invoice> {
    billing.invoices.get(id).filter(|invoice| invoice.link_token == visit.text("st"))
}
