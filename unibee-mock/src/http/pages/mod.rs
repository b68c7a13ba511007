//! What the links in replies open: checkout and payment pages, and invoices.
//!
//! UniBee's own pages are a separate program, and a gateway's. These stand in for both.

mod checkout;
mod invoice;
mod layout;
mod payment;
mod pdf;
mod update;
mod visit;

use hyper::StatusCode;

use self::visit::Visit;
use super::answer::Answer;
use crate::billing::{Billing, links};
use crate::request::Request;

/// Gives `None` if the path is no link's.
pub fn answer(billing: &mut Billing, request: &Request) -> Option<Answer> {
    let (path, visit) = (request.path(), || Visit::new(request));
    let page = if path == links::CHECKOUT {
        visit().and_then(|visit| checkout::answer(billing, &visit))
    } else if path == links::SUBSCRIPTION_UPDATE {
        visit().and_then(|visit| update::answer(billing, &visit))
    } else if let Some(id) = path.strip_prefix(links::PAYMENT) {
        visit().and_then(|visit| payment::answer(billing, id, &visit))
    } else if let Some(id) = path.strip_prefix(links::INVOICE_PDF) {
        visit().map(|visit| invoice::download(billing, id, &visit))
    } else {
        let id = path.strip_prefix(links::INVOICE)?;
        visit().and_then(|visit| invoice::open(billing, id, &visit))
    };
    Some(page.unwrap_or_else(|refusal| {
        let notice = layout::notice("This cannot be done", &refusal.into_cause());
        Answer::html(StatusCode::BAD_REQUEST, notice)
    }))
}
