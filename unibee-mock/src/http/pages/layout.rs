//! The HTML of the pages. `maud` escapes every value, so users' text stays text.

use maud::{DOCTYPE, Markup, html};

use super::page_request::{BUTTON, Button, PageRequest};
use crate::billing::bill::Bill;
use crate::billing::{MERCHANT_NAME, money};

/// The name of the form field that holds the total which the visitor saw.
pub const SHOWN_TOTAL: &str = "total";

const STYLE: &str = "\
    body { font: 16px/1.5 system-ui, sans-serif; max-width: 30rem; margin: 3rem auto; padding: 0 1rem } \
    h1, td { overflow-wrap: anywhere } \
    table { width: 100%; border-collapse: collapse; margin: 1rem 0 } \
    th, td { padding: .4rem 0; border-top: 1px solid #ddd; text-align: left } \
    .amount { text-align: right; white-space: nowrap } \
    button, input { font: inherit; padding: .4rem 1.2rem; margin-right: .5rem } \
    footer { margin-top: 2rem; color: #666; font-size: .85rem }";

pub fn page(title: &str, content: Markup) -> Markup {
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) " - " (MERCHANT_NAME) }
                style { (STYLE) }
            }
            body {
                h1 { (title) }
                (content)
                footer { "This is a test page of unibee-mock. No money moves." }
            }
        }
    }
}

pub fn notice(title: &str, message: &str) -> Markup {
    page(title, html! { p { (message) } })
}

/// The price, with the Pay and Decline buttons. `fields` is what else the form shows or sends.
pub fn payment_form(request: &PageRequest, bill: &Bill, fields: Markup) -> Markup {
    let price = |amount| money::with_currency_code(amount, &bill.currency);
    html! {
        table {
            @for (label, amount) in bill.breakdown() {
                tr { td { (label) } td.amount { (price(amount)) } }
            }
            tr { th { "Total" } th.amount #total { (price(bill.total_amount)) } }
        }
        form method="post" action=(request.target) {
            (fields)
            input type="hidden" name=(SHOWN_TOTAL) value=(bill.total_amount);
            button #pay type="submit" name=(BUTTON) value=(Button::Pay.value()) { "Pay" }
            button #decline type="submit" name=(BUTTON) value=(Button::Decline.value()) { "Decline" }
        }
    }
}
