//! The HTML. `maud` escapes every value, so a name such as `<script>` stays text.

use axum::response::Html;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use unibee_api::Money;
use unibee_api::chrono::{DateTime, Utc};
use unibee_api::models::{InvoiceDetail, Subscription};
use unibee_api::quote::SideEffect;
use unibee_sync::Customer;

use crate::catalog::{Offer, TEXTS};
use crate::visitor::Visitor;

pub fn welcome(offers: &[Offer]) -> Html<String> {
    let content = html! {
        h1 { "Every word counts" }
        (plans(offers, |_| html! { p.quiet { "Sign in to subscribe" } }))
        form.card method="post" action="/sign-in" {
            h2 { "Sign in" }
            p.note { "This sign-in is a stand-in. It has no password, so anyone can be anyone." }
            label { "Name" input #name name="name" maxlength="60" required; }
            label { "Email" input #email name="email" type="email" required; }
            button #sign-in { "Sign in" }
        }
    };
    page(None, content)
}

pub fn home(
    visitor: &Visitor,
    customer: &Customer,
    offers: &[Offer],
    words: Option<usize>,
) -> Html<String> {
    let current = offers.iter().find(|offer| customer.is_on(offer.plan.id));
    let action = |Offer { plan, .. }: &Offer| match current {
        None => button(&format!("/subscribe/{}", plan.id), "Subscribe"),
        Some(current) if current.plan.id == plan.id => html! { p #current { "Your plan" } },
        Some(current) if current.plan.amount > plan.amount => html! {},
        Some(_) => html! { a.button #upgrade href={ "/upgrade/" (plan.id) } { "Upgrade" } },
    };
    let content = html! {
        @if customer.is_stale() {
            p.note { "Billing is down, so this is your last known plan." }
        }
        @if customer.is_active() {
            form.card method="post" action="/count" {
                h2 { "Count words" }
                input type="hidden" name="id" value=(fastrand::u128(..));
                textarea #text name="text" aria-label="Text" placeholder="Paste a text" required {}
                button #count { "Count" }
                @if let Some(words) = words { strong #words { (words) " words" } }
                @if let Some((left, limit)) = customer.remaining(TEXTS).zip(customer.limit(TEXTS)) {
                    progress value=(left) max=(limit) {}
                    p.quiet #left { (left) " of " (limit) " texts left this month" }
                }
            }
        } @else {
            h1 { "Choose a plan" }
        }
        (plans(offers, action))
    };
    page(Some(visitor), content)
}

pub fn quote(visitor: &Visitor, total: Money, effects: &[SideEffect]) -> Html<String> {
    let content = html! {
        form.card method="post" {
            h2 { "Upgrade" }
            p.price #total { (total) }
            p.quiet { "This is due now. The unused part of your current plan is taken off." }
            @for effect in effects { p.note.effect { (effect) } }
            input type="hidden" name="total" value=(total.amount().minor());
            button #confirm { "Pay and upgrade" }
        }
    };
    page(Some(visitor), content)
}

pub fn account(
    visitor: &Visitor,
    live: Option<&Subscription>,
    invoices: &[InvoiceDetail],
) -> Html<String> {
    let content = html! {
        section.card {
            h2 { "Subscription" }
            @if let Some(subscription) = live {
                @let end = day(subscription.current_period_end);
                @if subscription.cancel_at_period_end {
                    p #state { "It ends on " (end) "." }
                } @else {
                    p #state { "It renews on " (end) "." }
                    (button("/cancel-later", "Cancel at the end of the month"))
                }
                (button("/cancel-now", "Cancel now"))
            } @else {
                p #state { "You have none." }
            }
        }
        section.card {
            h2 { "Paid invoices" }
            @if invoices.is_empty() { p.quiet { "There are none yet." } }
            table {
                @for invoice in invoices {
                    tr {
                        td { (day(invoice.create_time)) }
                        td { (invoice.total()) }
                        td { a.invoice href={ "/invoices/" (invoice.id) } { "Download" } }
                    }
                }
            }
        }
    };
    page(Some(visitor), content)
}

pub fn notice(message: &str) -> Html<String> {
    page(None, html! { section.card { p #notice { (message) } a href="/" { "Back to the shop" } } })
}

fn plans(offers: &[Offer], action: impl Fn(&Offer) -> Markup) -> Markup {
    html! {
        div.plans {
            @for offer in offers {
                section.card #(offer.plan.external_plan_id) {
                    h2 { (offer.plan.plan_name) }
                    p.price { (offer.plan.price()) small { " a month" } }
                    p { (offer.texts) " texts a month" }
                    (action(offer))
                }
            }
        }
    }
}

fn button(action: &str, label: &str) -> Markup {
    html! { form.inline method="post" action=(action) { button { (label) } } }
}

fn day(time: Option<DateTime<Utc>>) -> String {
    time.map(|time| time.date_naive().to_string()).unwrap_or_default()
}

fn page(visitor: Option<&Visitor>, content: Markup) -> Html<String> {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { "Tally" }
                style { (PreEscaped(include_str!("style.css"))) }
            }
            body {
                nav {
                    a.brand href="/" { "Tally" }
                    @if let Some(visitor) = visitor {
                        span #visitor { (visitor.name) }
                        a href="/billing" { "Billing" }
                        (button("/sign-out", "Sign out"))
                    }
                }
                main { (content) }
                footer { "An example for unibee-sync. Its sign-in is a stand-in: do not deploy it as it is." }
            }
        }
    };
    Html(page.into_string())
}
