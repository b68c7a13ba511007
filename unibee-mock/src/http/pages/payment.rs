//! The page behind a payment's link, and the way back to the merchant's site from any page.

use hyper::StatusCode;
use maud::html;

use super::layout;
use super::visit::{Button, Visit};
use crate::billing::payment::{PaymentStatus, Receipt, Redirects};
use crate::billing::{Billing, Result, links};
use crate::http::answer::Answer;

pub fn answer(billing: &mut Billing, id: &str, visit: &Visit) -> Result<Answer> {
    let Some(payment) = billing.payments.get(id) else {
        return Ok(Answer::line("Payment Not Found"));
    };
    match payment.status {
        PaymentStatus::Open => {}
        PaymentStatus::Succeeded => return Ok(Answer::line("Payment Already Success")),
        PaymentStatus::Failed => return Ok(Answer::line("Payment Failure")),
        PaymentStatus::Cancelled => return Ok(Answer::line("Payment Cancelled")),
    }
    let Some(button) = visit.pressed else {
        let payer = html! { p { (billing.users[&payment.user_id].email) } };
        let form = layout::payment_form(visit, &billing.invoices[&payment.invoice_id].bill, payer);
        return Ok(Answer::html(StatusCode::OK, layout::page("Payment", form)));
    };
    let (receipt, redirects) = (billing.receipt(&payment.invoice_id), payment.redirects.clone());
    let subscription_id = payment.subscription_id.clone();
    conclude(billing, button, &subscription_id, &receipt, &redirects)
}

/// Pays or declines the receipt's payment, if it has one, and sends the visitor back.
pub fn conclude(
    billing: &mut Billing,
    button: Button,
    subscription_id: &str,
    receipt: &Receipt,
    redirects: &Redirects,
) -> Result<Answer> {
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
    let remark = if url.is_empty() {
        "No return URL was given, so you can close this page."
    } else {
        let outcome = [
            ("paymentId", receipt.payment_id.as_str()),
            ("subId", subscription_id),
            ("invoiceId", &receipt.invoice_id),
            ("success", &paid.to_string()),
        ];
        if let Some(redirect) = Answer::redirect(&links::with_query(url, &outcome)) {
            return Ok(redirect.into_receipt());
        }
        "The return URL is not a valid http:// or https:// URL, so this page cannot send you there."
    };
    Ok(Answer::html(StatusCode::OK, layout::notice(title, remark)).into_receipt())
}
