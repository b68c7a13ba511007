//! The page behind a subscription-update link, where a subscriber changes plan.

use hyper::StatusCode;
use maud::{Markup, html};

use super::layout::{self, SHOWN_TOTAL};
use super::page_request::{Button, PageRequest};
use super::payment::finish_payment;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::payment::Receipt;
use crate::billing::plan::{Plan, PlanKind, PlanStatus};
use crate::billing::subscription::basket::Basket;
use crate::billing::subscription::change::ChangeOrder;
use crate::billing::subscription::change_quote::{ChangeQuote, Timing};
use crate::billing::subscription::renewal::BillingOptions;
use crate::billing::subscription::{Confirmation, Subscription};
use crate::billing::{Billing, Id, OrReject, Result, calendar, ensure, links, money};
use crate::http::response::Response;

/// The name of the form field that holds the time at which the shown price was prorated.
const PRICED_AT: &str = "prorationDate";

/// Without a `planId`, the page lists the plans to choose from.
pub fn handle(billing: &mut Billing, request: &PageRequest) -> Result<Response> {
    let session = billing.session(request.text("session"))?.clone();
    let id = request.text("subscriptionId");
    let subscription = billing.subscription(id)?;
    ensure!(subscription.user_id == session.user_id, "The session is another user's");
    let Some(plan_id) = request.number("planId")? else {
        return Ok(Response::html(StatusCode::OK, plan_list(billing, request, subscription)));
    };
    let basket = basket_on(billing, subscription, plan_id)?;
    let timing = Timing::priced_at(request.number(PRICED_AT)?);
    let quote = billing.quote_change(id, basket, &timing, "", CreditChoice::default(), None)?;
    ensure!(quote.changes_anything(), "The subscription is already on this plan");
    let Some(button) = request.pressed else {
        return Ok(Response::html(StatusCode::OK, price(billing, request, &quote)));
    };
    if button == Button::Decline && quote.invoice.bill.total_amount == 0 {
        return finish_payment(billing, button, id, &Receipt::default(), &session.redirects);
    }
    let order = ChangeOrder {
        basket: quote.basket,
        timing,
        options: BillingOptions { manual_payment: true, ..BillingOptions::default() },
        discount: Default::default(),
        credit: quote.offer.credit_choice,
        confirmation: Confirmation::of_total(request.number(SHOWN_TOTAL)?),
        redirects: session.redirects.clone(),
    };
    let change = billing.change_subscription(id, order)?;
    let receipt = change.map(|id| billing.changes[&id].receipt.clone()).unwrap_or_default();
    finish_payment(billing, button, id, &receipt, &session.redirects)
}

/// The quantity stays, and so do the addons that the new plan can be billed with.
fn basket_on(billing: &Billing, subscription: &Subscription, plan_id: Id) -> Result<Basket> {
    let plan = billing.plans.get(&plan_id).or_reject("invalid planId")?;
    let mut basket = Basket { plan_id, ..subscription.basket.clone() };
    basket.addons.retain(|addon| billing.plans[&addon.addon_plan_id].interval == plan.interval);
    Ok(basket)
}

fn plan_list(billing: &Billing, request: &PageRequest, subscription: &Subscription) -> Markup {
    let current = &billing.plans[&subscription.basket.plan_id];
    let is_offered = |plan: &&Plan| {
        plan.kind == PlanKind::Main
            && plan.status == PlanStatus::Active
            && plan.product_id == current.product_id
            && plan.currency == current.currency
            && plan.id != current.id
    };
    let link =
        |plan: &Plan| links::with_query(&request.target, &[("planId", &plan.id.to_string())]);
    let content = html! {
        p { "Your plan is " (current.plan_name) "." }
        table {
            @for plan in billing.plans.values().filter(is_offered) {
                tr {
                    td { a href=(link(plan)) { (plan.plan_name) } }
                    td.amount { (money::with_currency_code(plan.amount, &plan.currency)) }
                }
            }
        }
    };
    layout::page("Choose a plan", content)
}

fn price(billing: &Billing, request: &PageRequest, quote: &ChangeQuote) -> Markup {
    let next = &quote.next_invoice;
    let terms = html! {
        p {
            @if quote.immediate { "The change takes effect now. " } @else { "The change waits until this period ends. " }
            "The next period starts on " (calendar::date(next.period_start))
            " and costs " (money::with_currency_code(next.bill.total_amount, &next.bill.currency)) "."
        }
        input type="hidden" name=(PRICED_AT) value=(quote.invoice.proration_date);
    };
    let title = format!("Change to {}", billing.plans[&quote.basket.plan_id].plan_name);
    layout::page(&title, layout::payment_form(request, &quote.invoice.bill, terms))
}
