//! The routes under `/merchant/subscription` that bill nothing.

use serde::Deserialize;

use super::listing::{
    AmountRange, Listing, contains_text, equals_text, matches_any, matches_number,
};
use super::user::customer;
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::subscription::one_time_addon::PurchaseStatus;
use crate::billing::subscription::renewal::NextTerms;
use crate::billing::subscription::{Subscription, SubscriptionRef};
use crate::billing::user::UserRef;
use crate::billing::{Billing, Id, OrReject, Result, ensure};
use crate::views::subscription::{
    ChangeDetail, PeriodDetail, PurchaseDetail, SubscriptionDetail, SubscriptionView,
};

pub const ROUTES: Routes = &[
    ("subscription/config", |billing, input| {
        input.end().and_then(|()| reply("config", &billing.settings))
    }),
    ("subscription/config/update", |billing, input| {
        billing.settings.edit(input.finish()?)?;
        reply("config", &billing.settings)
    }),
    ("subscription/detail", |billing, input| {
        let subscription = billing.subscription(&input.last::<String>("subscriptionId")?)?;
        Ok(Reply::of(SubscriptionDetail::new(billing, subscription)))
    }),
    ("subscription/user_subscription_detail", of_user),
    ("subscription/preview_subscription_next_invoice", |billing, input| {
        let id = requested_subscription_id(billing, input)?;
        next_invoice(billing, &id)
    }),
    ("subscription/apply_subscription_next_invoice", |billing, mut input| {
        let code: String = input.field("discountCode")?;
        let credits: i64 = input.field("applyPromoCreditAmount")?;
        let id = requested_subscription_id(billing, input)?;
        ensure!(
            !code.is_empty() || credits > 0,
            "discount code or premo credit should not be null"
        );
        billing.subscriptions[&id].next_terms = NextTerms::new(code, credits);
        next_invoice(billing, &id)
    }),
    ("subscription/cancel", cancel),
    ("subscription/cancel_at_period_end", |billing, input| {
        empty_reply(
            billing.set_cancel_at_period_end(&billing.live_subscription_id(input.finish()?)?, true),
        )
    }),
    ("subscription/cancel_last_cancel_at_period_end", resume),
    ("subscription/add_new_trial_start", |billing, mut input| {
        empty_reply(billing.add_trial(
            &input.field::<String>("subscriptionId")?,
            input.last("appendTrialEndHour")?,
        ))
    }),
    ("subscription/active_temporarily", |billing, mut input| {
        empty_reply(
            billing.activate_unpaid(
                &input.field::<String>("subscriptionId")?,
                input.last("expireTime")?,
            ),
        )
    }),
    ("subscription/change_gateway", |billing, mut input| {
        let id: String = input.field("subscriptionId")?;
        let card: String = input.field("paymentMethodId")?;
        empty_reply(billing.change_subscription_gateway(&id, input.last("gatewayId")?, &card))
    }),
    ("subscription/active_subscription_import", |billing, mut input| {
        let plan = input.take()?;
        let import = input.take()?;
        let terms = input.take()?;
        let id = billing.import_running(customer(input)?, &plan, import, terms)?;
        reply("subscription", SubscriptionDetail::new(billing, &billing.subscriptions[&id]))
    }),
    ("subscription/history_subscription_import", |billing, mut input| {
        let plan = input.take()?;
        let import = input.take()?;
        let total = input.field("totalAmount")?;
        let id = billing.import_ended(customer(input)?, &plan, import, total)?;
        reply("subscription", SubscriptionDetail::new(billing, &billing.subscriptions[&id]))
    }),
    ("subscription/pending_update_detail", |billing, input| {
        let change = billing.changes.get(&input.last::<String>("subscriptionPendingUpdateId")?);
        reply("SubscriptionPendingUpdate", change.map(|change| ChangeDetail::new(billing, change)))
    }),
    ("subscription/list", list),
    ("subscription/pending_update_list", changes),
    ("subscription/timeline_list", timeline),
    ("subscription/onetime_addon_purchase_list", purchases),
];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Filter {
    user_id: Id,
    external_user_id: String,
    #[serde(rename = "Email")]
    email: String,
    status: Vec<i64>,
    plan_ids: Vec<Id>,
    product_ids: Vec<Id>,
    currency: String,
}

/// `missing` is the route's message for an unknown user.
fn subscriber(billing: &Billing, key: &UserRef, missing: &str) -> Result<Id> {
    ensure!(
        key.user_id > 0 || !key.external_user_id.is_empty(),
        "ExternalUserId|UserId is nil, one of it is required"
    );
    Ok(billing.find_user(key).or_reject(missing)?.id)
}

fn of_user(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let product_id = input.field("productId")?;
    let user_id = subscriber(billing, &input.finish()?, "user not found")?;
    match billing.current_subscription(user_id, product_id) {
        Some(subscription) => Ok(Reply::of(SubscriptionDetail::new(billing, subscription))),
        None => reply("user", &billing.users[&user_id]),
    }
}

/// Finds the subscription for the two routes about the next invoice.
fn requested_subscription_id(billing: &Billing, mut input: Input) -> Result<String> {
    let id: String = input.field("subscriptionId")?;
    let product_id = input.field("productId")?;
    let user = input.finish()?;
    let subscription = if id.is_empty() {
        let user_id = subscriber(billing, &user, "user not found by ExternalUserId")?;
        billing.current_subscription(user_id, product_id).or_reject("subscription not found")?
    } else {
        billing.subscriptions.get(&id).or_reject("sub not found")?
    };
    Ok(subscription.subscription_id.clone())
}

/// As on the real server, even a preview replaces the running totals with a recount.
fn next_invoice(billing: &mut Billing, id: &str) -> Result<Reply> {
    billing.recount_usage(id);
    let subscription = &billing.subscriptions[id];
    let change =
        billing.deferred_change(subscription).map(|change| ChangeDetail::new(billing, change));
    Ok(reply("invoice", billing.next_invoice(subscription)?)?
        .with("subscription", SubscriptionView::new(subscription))
        .with("subscriptionPendingUpdate", change))
}

fn cancel(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    input.ignore(&["prorate", "invoiceNow"]);
    let reason: String = input.field("reason")?;
    let id = billing.live_subscription_id(input.finish()?)?;
    billing.subscription(&id)?;
    billing.cancel_subscription(&id, if reason.is_empty() { "CancelledByAdmin" } else { &reason });
    Ok(Reply::default())
}

/// For a user without a live subscription there is nothing to undo, which is a success.
fn resume(billing: &mut Billing, input: Input) -> Result<Reply> {
    let key: SubscriptionRef = input.finish()?;
    if key.subscription_id.is_empty()
        && key.user_id > 0
        && billing.live_subscription(key.user_id, key.product_id).is_none()
    {
        return Ok(Reply::default());
    }
    empty_reply(billing.set_cancel_at_period_end(&billing.live_subscription_id(key)?, false))
}

impl Filter {
    fn matches(&self, billing: &Billing, subscription: &Subscription) -> bool {
        let user = &billing.users[&subscription.user_id];
        matches_number(self.user_id, user.id)
            && equals_text(&self.external_user_id, &user.external_user_id)
            && contains_text(&self.email, &[&user.email])
            && matches_any(&self.status, subscription.status as i64)
            && matches_any(&self.plan_ids, subscription.basket.plan_id)
            && equals_text(&self.currency, &subscription.currency)
    }
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let mut filter: Filter = input.take()?;
    let amounts = input.take::<AmountRange>()?.checked()?;
    let listing: Listing = input.finish()?;
    // The real server replaces products with their plans, so products with no plan match
    // everything.
    if filter.plan_ids.is_empty() {
        let plans = billing.plans.values().filter(|plan| {
            filter.product_ids.contains(&plan.product_id) && plan.archive_level() == 0
        });
        filter.plan_ids = plans.map(|plan| plan.id).collect();
    }
    let candidates: Vec<_> = match filter.user_id {
        0 => billing.subscriptions.values().collect(),
        user_id => billing.subscriptions_of(user_id).collect(),
    };
    let found = candidates
        .into_iter()
        .filter(|found| filter.matches(billing, found) && amounts.contains(found.amount));
    listing
        .newest(found, |found| found.inserted_at)?
        .reply_or_null("subscriptions", |found| SubscriptionDetail::listed(billing, found))
}

fn changes(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let id: String = input.field("subscriptionId")?;
    let listing: Listing = input.finish()?;
    let changes = billing.changes.values().filter(|change| change.subscription_id == id);
    let page = listing.newest(changes, |change| change.create_time)?;
    page.reply_or_null("subscriptionPendingUpdateDetails", |change| {
        ChangeDetail::new(billing, change)
    })
}

fn timeline(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let user_id: Id = input.field("userId")?;
    let listing: Listing = input.finish()?;
    let periods = billing.timeline.iter().filter(|period| matches_number(user_id, period.user_id));
    let page = listing.newest(periods, |period| period.create_time)?;
    page.reply_or_null("subscriptionTimeLines", |period| PeriodDetail::new(billing, period))
}

fn purchases(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let user_id: Id = input.field("userId")?;
    let listing = input.finish::<Listing>()?.with_default_count(100);
    let own = billing
        .purchases
        .values()
        .filter(|purchase| purchase.user_id == user_id && listing.covers(purchase.create_time));
    let uncancelled = own.filter(|purchase| {
        matches!(purchase.status, PurchaseStatus::Unpaid | PurchaseStatus::Paid)
    });
    listing.page(uncancelled.collect()).reply_or_null("subscriptionOnetimeAddons", |purchase| {
        PurchaseDetail::new(billing, purchase)
    })
}
