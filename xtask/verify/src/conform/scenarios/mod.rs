//! One scenario for each resource. The scenarios create every record that they change.

mod auth;
mod cardholder;
mod checkouts;
mod credits;
mod currencies;
mod discount_batches;
mod discounts;
mod emails;
mod excluded;
mod external_gateways;
mod gateways;
mod imports;
mod integrations;
mod invoices;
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
mod trials;
mod unbilled_usage;
mod usage_limits;
mod users;
mod vat;
mod webhooks;

use std::io::Write;

use unibee_api::chrono::{DateTime, TimeDelta, Utc};
use unibee_api::{Amount, Currency};

use crate::conform::runner::Runner;

const EUR: Currency = Currency::EUR;

/// A numeric id that no record has.
const UNUSED_ID: u64 = 9_000_000_000_000;

/// Where a field needs a URL. The server may try to open it, so its host cannot exist.
const SOME_URL: &str = "https://conform.invalid/page";

const METADATA: [(&str, &str); 1] = [("made_by", "conform")];

pub fn run(t: &Runner, progress: &mut dyn Write) {
    let mut announce = |title: &str| {
        // Progress that cannot be shown is no reason to stop.
        let _ = writeln!(progress, "{:>4} calls; next: {title}", t.proxy.exchange_count());
    };
    excluded::run(t);
    announce("the login and the merchant");
    let member = auth::log_in(t);
    let member = member.as_ref().map_err(|skip| *skip);
    merchant::run(t, member);
    announce("gateways");
    let gateways = gateways::run(t);
    announce("products, metrics and plans");
    products::run(t);
    let metrics = metrics::run(t);
    let plans = plans::run(t, &metrics);
    currencies::run(t);
    announce("discounts and checkouts");
    let discount = discounts::run(t, &plans);
    discount_batches::run(t, &plans);
    checkouts::run(t, &plans);
    announce("users, sessions and webhooks");
    users::run(t, &gateways, member);
    sessions::run(t, &plans);
    webhooks::run(t);
    announce("subscriptions and usage");
    let subscriber = subscriptions::start(t, &gateways, &plans, &discount);
    metric_events::run(t, &subscriber, &metrics);
    metrics::read_usage(t, &subscriber, &metrics);
    subscriptions::run(t, &subscriber, &gateways, &plans, member);
    usage_limits::run(t, &gateways, &metrics);
    unbilled_usage::run(t, &gateways, &metrics);
    trials::run(t, &gateways);
    imports::run(t, &gateways, &plans);
    announce("invoices, payments and refunds");
    invoices::run(t, &gateways);
    invoices::download_pdf(t, &subscriber.first_invoice);
    payments::run(t, &gateways, &plans);
    refunds::run(t, &gateways);
    external_gateways::run(t);
    announce("a card and the test clock");
    cardholder::run(t, &gateways, &plans);
    announce("credits, emails and tax");
    credits::run(t, &gateways, &plans);
    emails::run(t);
    vat::run(t);
    integrations::run(t);
    announce("roles and members");
    roles::run(t);
    members::run(t, member);
    auth::run(t, member);
    announce("clearing up");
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
