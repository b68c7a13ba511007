//! One subscription from its quote to its end, and the settings for all.

use unibee_api::chrono::TimeDelta;
use unibee_api::models::{
    Discount, OnetimeAddonStatus, PlanAddonParam, SubscriptionStatus, UpdateTiming,
};
use unibee_api::resources::subscriptions::CreateCall;
use unibee_api::{Client, Credits, Currency, ErrorKind, InvoiceId, SubscriptionId, UserId};

use super::gateways::{Gateways, NO_INVOICE, TEST_CARD};
use super::plans::Plans;
use super::{METADATA, UNUSED_ID, cents, in_days, users};
use crate::conform::record_checks::Watch;
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

pub const CREATE: &str = "/merchant/subscription/create_submit";
pub const UPDATE: &str = "/merchant/subscription/update_submit";
const BUY_ADDON: &str = "/merchant/subscription/new_onetime_addon_payment";

pub const SEATS: u64 = 2;

/// A user with an active subscription.
pub struct Subscriber {
    pub user: OrSkip<UserId>,
    pub subscription: OrSkip<SubscriptionId>,
    pub first_invoice: OrSkip<InvoiceId>,
}

pub fn watch<'a>(t: &'a Runner, id: &'a OrSkip<SubscriptionId>) -> Watch<'a> {
    t.watch(|| Ok(t.unibee.subscriptions().get(id.clone()?)), |detail| detail.subscription)
}

pub fn start(
    t: &Runner,
    gateways: &Gateways,
    plans: &Plans,
    discount: &OrSkip<Discount>,
) -> Subscriber {
    let subscriptions = t.unibee.subscriptions();
    let user = users::create(t, "subscriber");
    let order = || {
        Ok(subscriptions
            .create(user?, plans.basic?, gateways.any()?)
            .addons([PlanAddonParam::new(plans.recurring_addon?, 1)])
            .discount_code(discount.clone()?.code)
            .quantity(SEATS))
    };
    t.send(|| Ok(subscriptions.create_preview(plans.basic?)));
    t.refused(ErrorKind::AmountChanged, || Ok(order()?.confirm_total_amount(cents(1))));
    subscribe(t, user, gateways, order())
}

/// Confirms the order's quote, pays, and waits until the subscription is active.
pub fn subscribe(
    t: &Runner,
    user: OrSkip<UserId>,
    gateways: &Gateways,
    order: OrSkip<CreateCall>,
) -> Subscriber {
    let order = order.map(|order| match gateways.wire_transfer {
        Ok(_) => order,
        Err(_) => order.payment_method_id(TEST_CARD),
    });
    let quote = t.call_as(CREATE, || Ok(order?.quote()));
    let total = quote.as_ref().map(|quote| quote.total()).map_err(|skip| *skip);
    let paid = gateways.pay(t, CREATE, || Ok(quote?.confirm()), |created| created.invoice_id);

    let found = t.poll(
        || Ok(t.unibee.subscriptions().get_by_user(paid.and(user)?)),
        |found| found.filter(|it| it.subscription.status == SubscriptionStatus::Active),
    );
    let invoice = found.clone().and_then(|it| it.latest_invoice.ok_or(NO_INVOICE));
    let is_as_quoted = invoice.clone().and_then(|it| Ok(it.total_amount == total?.amount()));
    t.expect(CREATE, "the invoice has the quoted total", is_as_quoted);
    Subscriber {
        user,
        subscription: found.map(|it| it.subscription.id),
        first_invoice: invoice.map(|it| it.id),
    }
}

pub fn run(
    t: &Runner,
    subscriber: &Subscriber,
    gateways: &Gateways,
    plans: &Plans,
    member: OrSkip<&Client>,
) {
    read(t, subscriber);
    annotate(t, &subscriber.subscription, member);
    change_plan(t, &subscriber.subscription, gateways, plans);
    change_terms(t, &subscriber.subscription, gateways);
    buy_addon(t, subscriber, gateways, plans);
    leave_unpaid(t, gateways, plans);
    edit_config(t);
}

pub fn end(t: &Runner, subscriber: &Subscriber) {
    let subscriptions = t.unibee.subscriptions();
    let metrics = t.unibee.metrics();
    let id = || subscriber.subscription.clone();
    t.send(|| Ok(subscriptions.renew_preview(id()?)));
    t.send(|| Ok(subscriptions.renew(id()?).manual_payment(true)));
    t.send(|| Ok(metrics.carryover_reprocess(subscriber.first_invoice.clone()?)));
    let subscription = watch(t, &subscriber.subscription);
    subscription.sets("status", SubscriptionStatus::Cancelled, || Ok(subscriptions.cancel(id()?)));
    t.send(|| Ok(metrics.history_by_subscription(id()?)));
}

fn read(t: &Runner, subscriber: &Subscriber) {
    let subscriptions = t.unibee.subscriptions();
    let user = subscriber.user;
    t.send(|| Ok(subscriptions.get_by_user(user?)));
    t.send(|| Ok(subscriptions.pending_crypto_by_user(user?)));
    t.send(|| Ok(subscriptions.list().user_id(user?)));
    t.send(|| Ok(subscriptions.timeline_list().user_id(user?)));
    t.send(|| Ok(subscriptions.preview_next_invoice(subscriber.subscription.clone()?)));
    t.send(|| Ok(t.unibee.sessions().subscription_update_url(user?)));
    t.refused(ErrorKind::NotFound, || Ok(subscriptions.get(t.name("none"))));
}

fn annotate(t: &Runner, id: &OrSkip<SubscriptionId>, member: OrSkip<&Client>) {
    let subscriptions = t.unibee.subscriptions();
    t.send(|| Ok(member?.subscriptions().create_admin_note(id.clone()?, "Asked for more seats")));
    t.send(|| Ok(subscriptions.admin_note_list(id.clone()?)));
    let update = || Ok(subscriptions.update_metadata(id.clone()?, METADATA));
    if t.is_cloud() {
        watch(t, id).replace(update)
    } else {
        // Self-hosted 1.9.0 would write the metadata over the status.
        watch(t, id).guards(ErrorKind::Unsupported, update)
    }
}

fn change_plan(t: &Runner, id: &OrSkip<SubscriptionId>, gateways: &Gateways, plans: &Plans) {
    let subscriptions = t.unibee.subscriptions();
    let subscription = watch(t, id);
    let upgrade = || {
        Ok(subscriptions
            .update(id.clone()?, plans.pro?, SEATS, [])
            .effect_immediate(UpdateTiming::Now))
    };
    t.send(|| Ok(subscriptions.update_preview(id.clone()?, plans.pro?, SEATS, [])));
    subscription
        .refuses(ErrorKind::AmountChanged, || Ok(upgrade()?.confirm_total_amount(cents(1))));
    subscription.refuses(ErrorKind::NotFound, || {
        Ok(subscriptions.update(id.clone()?, UNUSED_ID, SEATS, []))
    });
    let quote = t.call_as(UPDATE, || Ok(upgrade()?.quote()));
    let paid = gateways.pay(t, UPDATE, || Ok(quote?.confirm()), |updated| updated.invoice_id);
    let upgraded = paid.and(plans.pro).and_then(|pro| subscription.until(UPDATE, "planId", pro));

    let changes = t.poll(
        || Ok(subscriptions.pending_update_list(upgraded.and(id.clone())?)),
        |page| page.items.into_iter().next(),
    );
    t.send(|| Ok(subscriptions.get_pending_update(changes?.id)));
}

fn change_terms(t: &Runner, known: &OrSkip<SubscriptionId>, gateways: &Gateways) {
    let subscriptions = t.unibee.subscriptions();
    let subscription = watch(t, known);
    let id = || known.clone();
    subscription.sets("cancelAtPeriodEnd", 1, || Ok(subscriptions.cancel_at_period_end(id()?)));
    subscription.sets(
        "cancelAtPeriodEnd",
        0,
        || Ok(subscriptions.undo_cancel_at_period_end(id()?)),
    );
    t.send(|| {
        Ok(subscriptions.apply_to_next_invoice(id()?).apply_promo_credit_amount(Credits::new(1)))
    });
    t.send(|| Ok(subscriptions.extend_trial(id()?, TimeDelta::days(1))));
    // The test gateway keeps no cards, so it would refuse the saved one that the SDK sends along.
    t.send(|| Ok(subscriptions.change_gateway(id()?, gateways.wire_transfer?)));
    t.send(|| Ok(subscriptions.change_due_day(id()?, in_days(40))));
    // Any other currency depends on the merchant's rates.
    subscription
        .refuses(ErrorKind::Rejected, || Ok(subscriptions.change_currency(id()?, Currency::VND)));
}

fn buy_addon(t: &Runner, subscriber: &Subscriber, gateways: &Gateways, plans: &Plans) {
    let subscriptions = t.unibee.subscriptions();
    let id = || subscriber.subscription.clone();
    let addon = plans.onetime_addon;
    t.send(|| Ok(subscriptions.new_onetime_addon_preview(id()?, addon?, 1)));
    let buy = || Ok(subscriptions.new_onetime_addon_payment(id()?, addon?, 1));
    let paid = gateways.pay(t, BUY_ADDON, buy, |bought| Some(bought.invoice?.id));
    let _ = t.poll(
        || Ok(subscriptions.onetime_addon_purchase_list(paid.and(subscriber.user)?)),
        |page| page.items.into_iter().find(|it| it.status == OnetimeAddonStatus::Paid),
    );
}

/// A subscription that waits for its first payment.
fn leave_unpaid(t: &Runner, gateways: &Gateways, plans: &Plans) {
    let subscriptions = t.unibee.subscriptions();
    let user = users::create(t, "hesitant");
    let created = t.call(|| Ok(subscriptions.create(user?, plans.basic?, gateways.any()?)));
    let id = created.map(|created| created.subscription.id);
    t.send(|| Ok(subscriptions.activate_temporarily(id.clone()?, in_days(1))));
    t.send(|| Ok(subscriptions.cancel(id?)));
}

fn edit_config(t: &Runner) {
    let subscriptions = t.unibee.subscriptions();
    let old = t.call(|| Ok(subscriptions.config()));
    let config = t.watch(|| Ok(subscriptions.config()), |config| config).restored_by(t.settings());
    config.edit(
        || Ok(t.settings()?.subscriptions().update_config()),
        |call| {
            let old = old?;
            let minute = TimeDelta::minutes(1);
            Ok(call
                .downgrade_effect_immediately(!old.downgrade_effect_immediately)
                .incomplete_expire_time(old.incomplete_expire_time + minute)
                .invoice_email(!old.invoice_email)
                .show_zero_invoice(!old.show_zero_invoice)
                .try_automatic_payment_before_period_end(
                    old.try_automatic_payment_before_period_end + minute,
                )
                .upgrade_proration(!old.upgrade_proration))
        },
    );
}
