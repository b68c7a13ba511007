//! The story, with one chapter for each resource. It makes every record that it changes.

mod auth;
mod cardholder;
mod checkouts;
mod credits;
mod currencies;
mod discount_batches;
mod discounts;
mod emails;
mod external_gateways;
mod gateways;
mod imports;
mod integrations;
mod invoices;
mod left_out;
mod members;
mod merchant;
mod metric_events;
mod metrics;
mod payments;
mod plans;
mod products;
mod refunds;
mod roles;
mod sessions;
mod subscriptions;
mod test_clock;
mod users;
mod vat;
mod webhooks;

use std::io::Write;

use unibee_api::chrono::{DateTime, TimeDelta, Utc};
use unibee_api::{Amount, Currency};

use crate::conform::teller::Teller;

const EUR: Currency = Currency::EUR;

/// A numeric id that no record has.
const UNUSED_ID: u64 = 9_000_000_000_000;

/// Where a field needs a URL. The server may try to open it, so its host cannot exist.
const SOME_URL: &str = "https://conform.invalid/page";

const METADATA: [(&str, &str); 1] = [("made_by", "conform")];

pub fn tell(t: &Teller, progress: &mut dyn Write) {
    let mut chapter = |title: &str| {
        // Progress that cannot be shown is no reason to stop.
        let _ = writeln!(progress, "{:>4} calls; next: {title}", t.proxy.exchange_count());
    };
    left_out::tell(t);
    chapter("the login and the merchant");
    let member = auth::log_in(t);
    let member = member.as_ref().map_err(|skip| *skip);
    merchant::tell(t, member);
    chapter("gateways");
    let gateways = gateways::tell(t);
    chapter("products, metrics and plans");
    products::tell(t);
    let metrics = metrics::tell(t);
    let plans = plans::tell(t, &metrics);
    currencies::tell(t);
    chapter("discounts and checkouts");
    let discount = discounts::tell(t, &plans);
    discount_batches::tell(t, &plans);
    checkouts::tell(t, &plans);
    chapter("users, sessions and webhooks");
    users::tell(t, &gateways, member);
    sessions::tell(t, &plans);
    webhooks::tell(t);
    chapter("subscriptions and usage");
    let subscriber = subscriptions::start(t, &gateways, &plans, &discount);
    metric_events::tell(t, &subscriber, &metrics);
    metrics::read_usage(t, &subscriber, &metrics);
    subscriptions::tell(t, &subscriber, &gateways, &plans, member);
    imports::tell(t, &gateways, &plans);
    chapter("invoices, payments and refunds");
    invoices::tell(t, &gateways);
    invoices::download_pdf(t, &subscriber.first_invoice);
    payments::tell(t, &gateways, &plans);
    refunds::tell(t, &gateways);
    external_gateways::tell(t);
    chapter("a card and the test clock");
    cardholder::tell(t, &gateways, &plans);
    chapter("credits, emails and tax");
    credits::tell(t, &gateways, &plans);
    emails::tell(t);
    vat::tell(t);
    integrations::tell(t);
    chapter("roles and members");
    roles::tell(t);
    members::tell(t, member);
    auth::tell(t, member);
    chapter("clearing up");
    test_clock::pass_days(t, &subscriber.subscription);
    subscriptions::end(t, &subscriber);
    discounts::end(t, &discount);
    plans::end(t, &plans);
    merchant::replace_key(t);
}

fn cents(cents: i64) -> Amount {
    Amount::from_minor(cents)
}

/// A negative number of days is in the past.
fn in_days(days: i64) -> DateTime<Utc> {
    Utc::now() + TimeDelta::days(days)
}
