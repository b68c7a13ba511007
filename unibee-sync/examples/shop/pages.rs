//! The HTML. `maud` escapes every value, so a name such as `<script>` stays text.

use axum::response::Html;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use unibee_api::Money;
use unibee_api::chrono::{DateTime, Utc};
use unibee_api::quote::UpdateQuote;
use unibee_sync::{Customer, Standing};

use crate::account::Account;
use crate::catalog::{FREE_TEXTS, Offer, PLANS, TEXTS, TOP_UP};
use crate::visitor::Visitor;

pub type Page = Html<String>;

pub fn welcome() -> Page {
    let content = html! {
        h1 { "Every word counts" }
        (plans(html! {}, |_| html! {}))
        form.card method="post" action="/sign-in" {
            h2 { "Sign in to start" }
            p.note { "This sign-in is a stand-in. It has no password, so anyone can be anyone." }
            label { "Name" input #name name="name" maxlength="60" required; }
            label { "Email" input #email name="email" type="email" required; }
            button #sign-in { "Sign in" }
        }
    };
    page(None, content)
}

pub fn home(visitor: &Visitor, customer: &Customer, words: Option<usize>) -> Page {
    let is_past_due = customer.standing() == Standing::PastDue;
    let current = PLANS.iter().find(|offer| customer.is_on(offer.plan()));
    let your_plan = html! { p #current { "Your plan" } };
    let action = |offer: &Offer| match current {
        _ if !customer.is_active() => button(&format!("/subscribe/{}", offer.id), "Subscribe"),
        Some(current) if current.id == offer.id => your_plan.clone(),
        _ if is_past_due => html! {},
        Some(current) if current.texts > offer.texts => {
            html! { a.button.plain #downgrade href={ "/change/" (offer.id) } { "Downgrade" } }
        }
        _ => html! { a.button #upgrade href={ "/change/" (offer.id) } { "Upgrade" } },
    };
    let content = html! {
        @if customer.is_stale() { p.note { "Billing is down, so this is your last known plan." } }
        @if is_past_due {
            p.alert { "Your last payment failed. " a href="/billing" { "Pay to keep your plan." } }
        }
        form.card method="post" action="/count" {
            h2 { "Count words" }
            input type="hidden" name="id" value=(fastrand::u128(..));
            textarea #text name="text" aria-label="Text" placeholder="Paste a text" required {}
            button #count { "Count" }
            @if let Some(words) = words { strong #words { "Words: " (words) } }
            (usage(customer))
        }
        (plans(html! { @if !customer.is_active() { (your_plan) } }, action))
        @if !customer.is_active() {
            p.quiet #checkout-hint {
                "On a self-hosted UniBee, Subscribe leads to a 404 unless its separate checkout app runs."
            }
        }
    };
    page(Some(visitor), content)
}

pub fn billing(visitor: &Visitor, customer: &Customer, account: &Account) -> Page {
    let end = day(customer.period_end());
    let cancel = html! { a.button.plain #cancel href="/cancel" { "Cancel subscription" } };
    let choose = html! { a.button #choose href="/" { "Choose a plan" } };
    let content = html! {
        h1 { "Billing" }
        section.card {
            h2 #plan { (customer.plan_name().unwrap_or("Free")) }
            @if let Some(price) = &account.price { p.price #price { (price) small { " a month" } } }
            @match customer.standing() {
                Standing::NeverSubscribed => { p #state { "You have no subscription." } (choose) }
                Standing::Ended => { p #state { "Your subscription has ended." } (choose) }
                Standing::PastDue => {
                    p.alert #state { "Your last payment failed. Your plan ends soon unless you pay." }
                    @if let Some((total, link)) = &account.open_invoice {
                        a.button #pay-now href=(link.expose()) { "Pay " (total) }
                    }
                    (cancel)
                }
                Standing::Cancelling => {
                    p.note #state { "You have cancelled. Your plan ends on " (end) "." }
                    (button("/resume", "Keep my plan"))
                }
                _ => {
                    p #state {
                        "It renews on " (end)
                        @if let Some(plan) = &account.next_plan { " as " (plan.plan_name) }
                        @if let Some(total) = &account.next_total { ", for " b { (total) } }
                        "."
                    }
                    a.button href="/" { "Change plan" }
                    (cancel)
                }
            }
        }
        section.card {
            h2 { "Usage" }
            (usage(customer))
            @if customer.is_active() && customer.standing() != Standing::PastDue {
                a.button.plain #top-up href="/top-up" { "Buy " (TOP_UP.texts) " more texts" }
            }
        }
        section.card {
            h2 { "Paid invoices" }
            @if account.paid_invoices.is_empty() { p.quiet { "There are none yet." } }
            table {
                @for invoice in &account.paid_invoices {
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

pub fn change(visitor: &Visitor, offer: &Offer, quote: &UpdateQuote, order: u128) -> Page {
    let terms = html! {
        h2 { "Change to " (offer.name) }
        p { (offer.name) " has " (offer.texts) " texts a month, for " b { (offer.price()) } "." }
        @for effect in quote.side_effects() { p.note.effect { (effect) } }
    };
    confirmation(visitor, terms, &quote.total(), order)
}

pub fn top_up(visitor: &Visitor, total: &Money, order: u128) -> Page {
    let terms = html! {
        h2 { "Buy " (TOP_UP.texts) " more texts" }
        p { "You pay once. They last for a month, or until your subscription ends if that is sooner." }
    };
    confirmation(visitor, terms, total, order)
}

fn confirmation(visitor: &Visitor, terms: Markup, total: &Money, order: u128) -> Page {
    let content = html! {
        form.card method="post" action={ "/confirm/" (order) } {
            (terms)
            p.price { span #total { (total) } small { " due now" } }
            button #confirm { @if total.amount().minor() > 0 { "Pay " (total) } @else { "Confirm" } }
            a.button.plain #back href="/billing" { "Go back" }
        }
    };
    page(Some(visitor), content)
}

pub fn cancel(visitor: &Visitor, customer: &Customer) -> Page {
    let content = html! {
        form.card method="post" {
            h2 { "Cancel your subscription?" }
            p #terms {
                @if customer.standing() == Standing::PastDue {
                    "It ends now, since its renewal is unpaid."
                } @else {
                    "It ends on " (day(customer.period_end())) ", and you can undo this until then."
                }
                " After that you have " (FREE_TEXTS) " free texts a month."
            }
            button.danger #confirm { "Yes, cancel it" }
            a.button.plain #back href="/billing" { "Go back" }
        }
    };
    page(Some(visitor), content)
}

pub fn notice(message: &str) -> Page {
    let content = html! {
        section.card {
            p #notice { (message) }
            a.button href="/billing" { "Billing" }
            a.button.plain href="/" { "Back to the shop" }
        }
    };
    page(None, content)
}

fn usage(customer: &Customer) -> Markup {
    let used = customer.used(TEXTS);
    html! {
        @if let Some(limit) = customer.limit(TEXTS) {
            progress.full[used >= limit] value=(used) max=(limit) aria-labelledby="usage" {}
            p.quiet #usage { (used) " of " (limit) " texts used this month" }
        }
    }
}

fn plans(free_action: Markup, action: impl Fn(&Offer) -> Markup) -> Markup {
    html! {
        div.plans {
            section.card #free {
                h2 { "Free" }
                p.price { "No card" }
                p { (FREE_TEXTS) " texts a month" }
                (free_action)
            }
            @for offer in &PLANS {
                section.card #(offer.id) {
                    h2 { (offer.name) }
                    p.price { (offer.price()) small { " a month" } }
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

fn page(visitor: Option<&Visitor>, content: Markup) -> Page {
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
