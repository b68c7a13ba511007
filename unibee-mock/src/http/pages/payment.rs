//! The payment page, and the redirect back to the merchant's site that every page ends with.

use hyper::StatusCode;
use maud::html;

use super::layout;
use super::page_request::{Button, PageRequest};
use crate::billing::payment::{PaymentStatus, Receipt, Redirects};
use crate::billing::{Billing, Result, links};
use crate::http::response::Response;

pub fn handle(billing: &mut Billing, id: &str, request: &PageRequest) -> Result<Response> {
    let Some(payment) = billing.payments.get(id) else {
        return Ok(Response::link_error("Payment Not Found"));
    };
    match payment.status {
        PaymentStatus::Open => {}
        PaymentStatus::Succeeded => return Ok(Response::link_error("Payment Already Success")),
        PaymentStatus::Failed => return Ok(Response::link_error("Payment Failure")),
        PaymentStatus::Cancelled => return Ok(Response::link_error("Payment Cancelled")),
    }
    let Some(button) = request.pressed else {
        let payer = html! { p { (billing.users[&payment.user_id].email) } };
        let form =
            layout::payment_form(request, &billing.invoices[&payment.invoice_id].bill, payer);
        return Ok(Response::html(StatusCode::OK, layout::page("Payment", form)));
    };
    let receipt = billing.receipt(&payment.invoice_id);
    let redirects = payment.redirects.clone();
    let subscription_id = payment.subscription_id.clone();
    finish_payment(billing, button, &subscription_id, &receipt, &redirects)
}

/// Pays or declines the receipt's payment, if it has one, and sends the visitor back.
pub fn finish_payment(
    billing: &mut Billing,
    button: Button,
    subscription_id: &str,
    receipt: &Receipt,
    redirects: &Redirects,
) -> Result<Response> {
    if !receipt.payment_id.is_empty() {
        match button {
            Button::Pay => billing.pay(&receipt.payment_id)?,
            Button::Decline => billing.decline(&receipt.payment_id)?,
        }
    }
    let (paid, url) = match button {
        Button::Pay => (true, &redirects.return_url),
        Button::Decline if redirects.cancel_url.is_empty() => (false, &redirects.return_url),
        Button::Decline => (false, &redirects.cancel_url),
    };
    let title = if paid { "Paid" } else { "Declined" };
    let note = if url.is_empty() {
        "No return URL was given, so you can close this page."
    } else {
        let outcome = [
            ("paymentId", receipt.payment_id.as_str()),
            ("subId", subscription_id),
            ("invoiceId", &receipt.invoice_id),
            ("success", &paid.to_string()),
        ];
        if let Some(redirect) = Response::redirect(&links::with_query(url, &outcome)) {
            return Ok(redirect.into_payment_result());
        }
        "The return URL is not a valid http:// or https:// URL, so this page cannot send you there."
    };
    Ok(Response::html(StatusCode::OK, layout::notice(title, note)).into_payment_result())
}
