//! Single payments, and saved payment methods.

use unibee_api::models::PaymentStatus;
use unibee_api::{ErrorKind, UserId};

use super::gateways::{Gateways, TEST_CARD};
use super::plans::Plans;
use super::{EUR, cents, users};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

pub fn run(t: &Runner, gateways: &Gateways, plans: &Plans) {
    let payments = t.unibee.payments();
    let user = users::create(t, "buyer");
    let order = || {
        let order = payments.create(user?, gateways.any()?).external_payment_id(t.name("order"));
        Ok(order.name("An order").total_amount(cents(2500)).currency(EUR))
    };
    let known = t.call(order).map(|created| created.payment_id);
    let id = || known.clone();
    let payment = t.watch(|| Ok(payments.get(id()?)), |detail| detail.payment);
    payment.refuses(ErrorKind::Duplicate, order);
    payment.sets("status", PaymentStatus::Cancelled, || Ok(payments.cancel(id()?)));

    let for_plan = t.call(|| {
        let purchase = t.unibee.subscriptions().create_payment(user?, gateways.any()?);
        Ok(purchase.plan_id(plans.onetime_addon?))
    });
    t.send(|| Ok(payments.cancel(for_plan?.payment_id)));

    t.send(|| Ok(payments.list().user_id(user?).count(1)));
    t.send(|| Ok(payments.item_list().user_id(user?)));
    t.send(|| Ok(payments.timeline_list().user_id(user?)));
    t.refused(ErrorKind::NotFound, || Ok(payments.cancel(t.name("none"))));
    methods(t, user, gateways);
}

fn methods(t: &Runner, user: OrSkip<UserId>, Gateways { card, .. }: &Gateways) {
    let payments = t.unibee.payments();
    let card = *card;
    t.send(|| Ok(payments.create_method(user?, card?).currency(EUR)));
    t.send(|| Ok(payments.method_list(card?).user_id(user?)));
    t.send(|| Ok(payments.get_method(user?, card?, TEST_CARD)));
    t.send(|| Ok(payments.delete_method(user?, card?, TEST_CARD)));
}
