//! An invoice's two links. As on the real server, what goes wrong is a line of text with HTTP 200.

use super::page_request::PageRequest;
use super::pdf;
use crate::billing::invoice::{Invoice, InvoiceStatus};
use crate::billing::{Billing, OrReject, Result};
use crate::http::response::Response;

const INVALID_LINK: &str = "Invalid link";

pub fn download(billing: &Billing, id: &str, request: &PageRequest) -> Response {
    match linked_invoice(billing, id, request) {
        Some(invoice) => Response::pdf(pdf::render(invoice)),
        None => Response::link_error(INVALID_LINK),
    }
}

/// Leads to the payment page while the invoice is open, and to the PDF once it is paid.
pub fn open(billing: &mut Billing, id: &str, request: &PageRequest) -> Result<Response> {
    let Some(invoice) = linked_invoice(billing, id, request) else {
        return Ok(Response::link_error(INVALID_LINK));
    };
    let target = match invoice.status {
        _ if invoice.is_deleted > 0 => return Ok(Response::link_error("Invoice Deleted")),
        InvoiceStatus::Preview | InvoiceStatus::Draft => {
            return Ok(Response::link_error("Invoice Not Ready"));
        }
        InvoiceStatus::Cancelled => return Ok(Response::link_error("Invoice Cancelled")),
        InvoiceStatus::Failed => return Ok(Response::link_error("Invoice Failure")),
        InvoiceStatus::Paid => invoice.send_pdf.clone(),
        InvoiceStatus::Open => {
            let payment_id = billing.find_or_open_payment(id)?;
            billing.payments[&payment_id].link.clone()
        }
    };
    Response::redirect(&target).or_reject("The invoice's link has no valid host")
}

fn linked_invoice<'a>(
    billing: &'a Billing,
    id: &str,
    request: &PageRequest,
) -> Option<&'a Invoice> {
    billing.invoices.get(id).filter(|invoice| invoice.link_token == request.text("st"))
}
