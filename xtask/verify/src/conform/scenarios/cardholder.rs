//! A subscriber whose card pays at once: refunds, and a renewal by the test clock.

use super::gateways::Gateways;
use super::plans::Plans;
use super::{refunds, subscriptions, test_clock, users};
use crate::conform::runner::Runner;

pub fn run(t: &Runner, gateways: &Gateways, plans: &Plans) {
    let subscriptions = t.unibee.subscriptions();
    let card = gateways.only_card();
    let user = users::create(t, "cardholder");
    let order = user.and_then(|user| Ok(subscriptions.create(user, plans.basic?, card.any()?)));
    let subscriber = subscriptions::subscribe(t, user, &card, order);
    refunds::refund_card(t, &subscriber.first_invoice);
    test_clock::renew(t, &subscriber.subscription);
    let id = &subscriber.subscription;
    let wire = gateways.wire_transfer;
    subscriptions::watch(t, id)
        .sets("gatewayId", wire.ok(), || Ok(subscriptions.change_gateway(id.clone()?, wire?)));
    t.send(|| Ok(subscriptions.cancel(id.clone()?)));
}
