//! The hosted checkout, where a visitor subscribes to a plan.

use hyper::StatusCode;
use maud::html;

use super::layout::{self, SHOWN_TOTAL};
use super::page_request::{Button, PageRequest};
use super::payment::finish_payment;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::payment::{Receipt, Redirects};
use crate::billing::session::Session;
use crate::billing::subscription::Confirmation;
use crate::billing::subscription::basket::Basket;
use crate::billing::subscription::create::{Signup, SignupOptions, SignupQuote, SignupTerms};
use crate::billing::user::{Customer, UserRef};
use crate::billing::{Billing, Id, OrReject, Result, ensure};
use crate::http::response::Response;

/// Without a session the page asks for an email, and has no URL to return to.
pub fn handle(billing: &mut Billing, request: &PageRequest) -> Result<Response> {
    let basket = Basket {
        plan_id: request.number("planId")?.or_reject("The link has no planId")?,
        ..Basket::default()
    };
    if let Some(id) = request.number("checkoutId")? {
        billing.checkout(id)?;
    }
    let session = match request.text("session") {
        "" => None,
        token => Some(billing.session(token)?.clone()),
    };
    let user_id = session.as_ref().map(|session| session.user_id);
    let quote = billing.quote_signup(
        user_id,
        basket,
        &SignupTerms::by_card(),
        "",
        CreditChoice::default(),
    )?;
    match (request.pressed, session) {
        (None, _) => show(billing, request, user_id, &quote),
        (Some(button), Some(Session { user_id, redirects, .. })) => {
            subscribe(billing, request, button, user_id, redirects, quote)
        }
        (Some(button), None) => {
            let user_id = user_by_email(billing, request.text("email"))?;
            subscribe(billing, request, button, user_id, Redirects::default(), quote)
        }
    }
}

fn show(
    billing: &Billing,
    request: &PageRequest,
    user_id: Option<Id>,
    quote: &SignupQuote,
) -> Result<Response> {
    let plan = &billing.plans[&quote.basket.plan_id];
    if let Some(user_id) = user_id {
        billing.check_not_subscribed(user_id, plan.product_id)?;
    }
    let buyer = html! {
        @if let Some(id) = user_id {
            p { (billing.users[&id].email) }
        } @else {
            p { label { "Email " input type="email" name="email" required; } }
        }
    };
    let content = html! {
        p { (plan.description) }
        (layout::payment_form(request, &quote.invoice.bill, buyer))
    };
    Ok(Response::html(StatusCode::OK, layout::page(&plan.plan_name, content)))
}

fn user_by_email(billing: &mut Billing, email: &str) -> Result<Id> {
    ensure!(!email.is_empty(), "An email is needed, as the link has no session");
    billing.upsert_user(Customer {
        key: UserRef { email: email.to_owned(), ..UserRef::default() },
        ..Customer::default()
    })
}

/// A declined card leaves a pending subscription, as it does at a real checkout.
fn subscribe(
    billing: &mut Billing,
    request: &PageRequest,
    button: Button,
    user_id: Id,
    redirects: Redirects,
    quote: SignupQuote,
) -> Result<Response> {
    let is_free = quote.invoice.bill.total_amount == 0;
    if is_free && button == Button::Decline {
        return finish_payment(billing, button, "", &Receipt::default(), &redirects);
    }
    let signup = Signup {
        basket: quote.basket,
        terms: SignupTerms::by_card(),
        // A free trial may demand a card. Any other payment stays open until the button settles it.
        options: if is_free { SignupOptions::with_card() } else { SignupOptions::default() },
        discount: Default::default(),
        credit: CreditChoice { apply: Some(quote.offer.credit.is_some()), limit: None },
        confirmation: Confirmation::of_total(request.number(SHOWN_TOTAL)?),
        redirects: redirects.clone(),
    };
    let (id, receipt) = billing.subscribe(user_id, signup)?;
    finish_payment(billing, button, &id, &receipt, &redirects)
}
