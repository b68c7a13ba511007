//! Importing subscriptions and invoices from another system.

use unibee_api::ErrorKind;
use unibee_api::models::GatewayName;

use super::gateways::Gateways;
use super::plans::Plans;
use super::{EUR, cents, in_days, subscriptions, users};
use crate::conform::runner::Runner;

pub fn run(t: &Runner, gateways: &Gateways, plans: &Plans) {
    let email = users::create(t, "imported").map(|_| t.email("imported"));
    let subscriptions = t.unibee.subscriptions();
    let plan = gateways.wire_transfer.and(plans.basic);
    let gateway = || GatewayName::WireTransfer;
    let start = in_days(-10);
    let end = in_days(20);
    let active = || {
        Ok(subscriptions.import_active(
            t.name("live"),
            email.clone()?,
            plan?,
            start,
            end,
            start,
            start,
            gateway(),
        ))
    };
    let history = |name| {
        Ok(subscriptions.import_history(
            t.name(name),
            email.clone()?,
            plan?,
            cents(2000),
            in_days(-40),
            start,
            gateway(),
        ))
    };

    let id = t.call(active).map(|detail| detail.subscription.id);
    let subscription = subscriptions::watch(t, &id);
    t.send(|| history("past"));
    // The server would expire the live subscription.
    subscription.guards(ErrorKind::Duplicate, || history("live"));
    t.send(|| Ok(subscriptions.cancel(id.clone()?)));

    let invoices = t.unibee.invoices();
    let invoice = t.call(|| Ok(invoices.import(t.name("invoice"), email?, cents(2000), EUR)));
    t.send(|| Ok(invoices.delete_import(invoice?.id)));
}
