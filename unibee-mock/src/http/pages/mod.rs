//! What the links in replies open: checkout and payment pages, and invoices.
//!
//! On a real server these pages come from UniBee's separate checkout app and from the payment
//! gateway. The mock's pages replace both.

mod checkout;
mod invoice;
mod layout;
mod page_request;
mod payment;
mod pdf;
mod plan_change;

use hyper::{StatusCode, Uri};

pub use self::page_request::Button;
use self::page_request::PageRequest;
use super::response::Response;
use crate::billing::{Billing, Result, ensure, links};
use crate::request::Request;

/// Returns `None` if the path is not that of a page.
pub fn handle(billing: &mut Billing, request: &Request) -> Option<Response> {
    let page = page(billing, request.path(), || PageRequest::new(request))?;
    Some(page.unwrap_or_else(|error| {
        let notice = layout::notice("This cannot be done", &error.into_message());
        Response::html(StatusCode::BAD_REQUEST, notice)
    }))
}

/// Pays or declines as a user would. `what` is a link to a page, or an invoice's or a payment's id.
pub fn press(billing: &mut Billing, button: Button, what: &str) -> Result<()> {
    let link = what.parse::<Uri>().ok().filter(|it| it.scheme().is_some());
    let Some(link) = link else {
        return match button {
            Button::Pay => billing.pay(what),
            Button::Decline => billing.decline(what),
        };
    };
    let page_request = || Ok(PageRequest::pressing(button, link.query().unwrap_or_default()));
    let page = page(billing, link.path(), page_request).transpose()?;
    let is_finished = page.is_some_and(|page| page.is_payment_result);
    ensure!(is_finished, "the link leads to nothing that can be paid");
    Ok(())
}

fn page(
    billing: &mut Billing,
    path: &str,
    page_request: impl Fn() -> Result<PageRequest>,
) -> Option<Result<Response>> {
    Some(if path == links::CHECKOUT {
        page_request().and_then(|page_request| checkout::handle(billing, &page_request))
    } else if path == links::SUBSCRIPTION_UPDATE {
        page_request().and_then(|page_request| plan_change::handle(billing, &page_request))
    } else if let Some(id) = path.strip_prefix(links::PAYMENT) {
        page_request().and_then(|page_request| payment::handle(billing, id, &page_request))
    } else if let Some(id) = path.strip_prefix(links::INVOICE_PDF) {
        page_request().map(|page_request| invoice::download(billing, id, &page_request))
    } else {
        let id = path.strip_prefix(links::INVOICE)?;
        page_request().and_then(|page_request| invoice::open(billing, id, &page_request))
    })
}
