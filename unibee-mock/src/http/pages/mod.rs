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

use hyper::{StatusCode, Uri};

pub use self::visit::Button;
use self::visit::Visit;
use super::answer::Answer;
use crate::billing::{Billing, Result, ensure, links};
use crate::request::Request;

/// Gives `None` if the path is no link's.
pub fn answer(billing: &mut Billing, request: &Request) -> Option<Answer> {
    let page = page(billing, request.path(), || Visit::new(request))?;
    Some(page.unwrap_or_else(|refusal| {
        let notice = layout::notice("This cannot be done", &refusal.into_cause());
        Answer::html(StatusCode::BAD_REQUEST, notice)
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
    let visit = || Ok(Visit::pressing(button, link.query().unwrap_or_default()));
    let page = page(billing, link.path(), visit).transpose()?;
    let has_concluded = page.is_some_and(|page| page.is_receipt);
    ensure!(has_concluded, "the link leads to nothing that can be paid");
    Ok(())
}

fn page(
    billing: &mut Billing,
    path: &str,
    visit: impl Fn() -> Result<Visit>,
) -> Option<Result<Answer>> {
    Some(if path == links::CHECKOUT {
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
    })
}
