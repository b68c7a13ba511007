//! Subscriptions: the record, and how one is found.

pub mod basket;
pub mod change;
pub mod change_quote;
pub mod create;
pub mod cycle;
pub mod import;
mod lifecycle;
pub mod one_time_addon;
pub mod renewal;
mod test_clock;
pub mod timeline;

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use self::basket::Basket;
use self::renewal::NextTerms;
use super::calendar::Time;
use super::invoice::Invoice;
use super::money::HUNDRED_PERCENT;
use super::webhook_event::{Event, SubscriptionEvent};
use super::{Billing, Id, Metadata, OrReject, Result, ensure};

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum SubscriptionStatus {
    /// Its first invoice is unpaid.
    #[default]
    Pending = 1,
    Active = 2,
    Cancelled = 4,
    Expired = 5,
    /// In use, but unpaid. Replies and webhooks show it as active.
    Incomplete = 7,
    /// It lapsed before its first payment.
    Failed = 9,
}

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Subscription {
    pub id: Id,
    pub subscription_id: String,
    pub external_subscription_id: String,
    pub user_id: Id,
    pub product_id: Id,
    #[serde(flatten)]
    pub basket: Basket,
    #[serde(skip)]
    pub status: SubscriptionStatus,
    /// The total of the invoice that began the period.
    pub amount: i64,
    pub currency: String,
    tax_percentage: i64,
    country_code: String,
    vat_number: String,
    pub gateway_id: Id,
    pub default_payment_method_id: String,
    pub latest_invoice_id: String,
    pub pending_update_id: String,
    pub current_period_start: Time,
    #[serde(rename = "originalPeriodEnd")]
    pub period_end: Time,
    /// One second before the period's start where there is no trial.
    trial_end: Time,
    billing_cycle_anchor: Time,
    /// When the next period is invoiced.
    pub dunning_time: Time,
    /// 0 unpaid, 1 paid, or the time until which it may be used unpaid.
    current_period_paid: i64,
    pub cancel_at_period_end: i64,
    cancel_reason: String,
    cancel_or_expire_time: Time,
    first_paid_time: Time,
    last_update_time: Time,
    link: String,
    return_url: String,
    features: String,
    metadata: Metadata,
    pub create_time: Time,
    /// How far its test clock has been walked, or 0.
    pub test_clock: Time,
    /// Differs from `create_time` in an import.
    #[serde(skip)]
    pub inserted_at: Time,
    #[serde(skip)]
    pub discount_code: String,
    #[serde(skip)]
    pub next_terms: NextTerms,
    /// Its next invoice is too large to work out, so it is not renewed, and expires.
    #[serde(skip)]
    pub unbillable: bool,
    /// What it was for before its last change, until `reloadCache` or a renewal. The real server's
    /// cache of limits can still hold this, which `Fault::StaleLimits` shows.
    #[serde(skip)]
    pub stale_basket: Option<Basket>,
}

/// A subscription, by its id or as a user's in a product.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct SubscriptionRef {
    pub subscription_id: String,
    pub user_id: Id,
    pub product_id: Id,
}

/// The total and currency that the caller saw in a preview.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Confirmation {
    confirm_total_amount: i64,
    confirm_currency: String,
}

impl SubscriptionStatus {
    pub fn is_live(self) -> bool {
        matches!(self, Self::Active | Self::Incomplete)
    }

    pub fn has_ended(self) -> bool {
        matches!(self, Self::Cancelled | Self::Expired | Self::Failed)
    }
}

impl Subscription {
    pub fn period(&self) -> (Time, Time) {
        (self.current_period_start, self.period_end)
    }

    /// The time that the subscription is billed by: its test clock, if that is ahead of `now`.
    pub fn clock(&self, now: Time) -> Time {
        now.max(self.test_clock)
    }

    /// The end of the period, or of the trial if that is later.
    pub fn paid_until(&self) -> Time {
        self.period_end.max(self.trial_end)
    }

    pub fn unpaid_access_until(&self) -> Option<Time> {
        (self.status == SubscriptionStatus::Incomplete && self.current_period_paid > 1)
            .then_some(self.current_period_paid)
    }
}

impl Confirmation {
    pub fn of_total(total: Option<i64>) -> Self {
        Confirmation { confirm_total_amount: total.unwrap_or(0), ..Confirmation::default() }
    }

    /// A total of zero counts as not given. `advice` is the end of the error message for a wrong
    /// currency, which differs by route.
    fn check(&self, invoice: &Invoice, advice: &str) -> Result<()> {
        let same_total = self.confirm_total_amount <= 0
            || self.confirm_total_amount == invoice.bill.total_amount;
        ensure!(same_total, "The total amount is outdated. Please refresh and try again.");
        let currency = &self.confirm_currency;
        let same_currency =
            currency.is_empty() || currency.eq_ignore_ascii_case(&invoice.bill.currency);
        ensure!(same_currency, "currency not match , data may expired, {advice}");
        Ok(())
    }
}

/// The rate that a request states, or else `default`.
fn tax_rate(stated: Option<i64>, default: i64) -> Result<i64> {
    let rate = stated.unwrap_or(default);
    ensure!((0..HUNDRED_PERCENT).contains(&rate), "invalid taxPercentage");
    Ok(rate)
}

impl Billing {
    pub fn subscription(&self, id: &str) -> Result<&Subscription> {
        self.subscriptions.get(id).or_reject("subscription not found")
    }

    /// Oldest first.
    pub fn subscriptions_of(&self, user_id: Id) -> impl DoubleEndedIterator<Item = &Subscription> {
        let ids = self.indexes.subscriptions_by_user.get(&user_id).into_iter().flatten();
        ids.map(|id| &self.subscriptions[id])
    }

    /// Newest first.
    fn subscriptions_in(&self, user_id: Id, product_id: Id) -> impl Iterator<Item = &Subscription> {
        self.subscriptions_of(user_id).rev().filter(move |found| found.product_id == product_id)
    }

    pub fn live_subscription(&self, user_id: Id, product_id: Id) -> Option<&Subscription> {
        self.subscriptions_in(user_id, product_id).find(|found| found.status.is_live())
    }

    /// One that has not ended, or else the newest.
    pub fn current_subscription(&self, user_id: Id, product_id: Id) -> Option<&Subscription> {
        self.subscriptions_in(user_id, product_id).min_by_key(|found| found.status.has_ended())
    }

    pub(super) fn ongoing_subscription_ids(&self, user_id: Id) -> Vec<String> {
        let ongoing = self.subscriptions_of(user_id).filter(|found| !found.status.has_ended());
        ongoing.map(|found| found.subscription_id.clone()).collect()
    }

    /// Resolves a reference to a subscription id. A user id means that user's live subscription.
    pub fn live_subscription_id(&self, key: SubscriptionRef) -> Result<String> {
        self.resolve(key, Self::live_subscription, "no active or incomplete subscription found")
    }

    /// Resolves a reference to a subscription id. A user id means that user's current subscription.
    pub fn current_subscription_id(&self, key: SubscriptionRef) -> Result<String> {
        self.resolve(key, Self::current_subscription, "no subscription found")
    }

    fn resolve(
        &self,
        key: SubscriptionRef,
        find: fn(&Self, Id, Id) -> Option<&Subscription>,
        missing: &str,
    ) -> Result<String> {
        if !key.subscription_id.is_empty() {
            return Ok(key.subscription_id);
        }
        ensure!(key.user_id > 0, "one of SubscriptionId and UserId should provide");
        Ok(find(self, key.user_id, key.product_id).or_reject(missing)?.subscription_id.clone())
    }

    /// The gateway that a request names, or else the user's, or else the subscription's.
    fn gateway_for(&self, subscription: &Subscription, named: Option<Id>) -> Result<Id> {
        let own = Some(self.users[&subscription.user_id].gateway_id).filter(|id| *id > 0);
        let id = named.or(own).filter(|id| *id > 0).unwrap_or(subscription.gateway_id);
        Ok(self.gateway(id)?.gateway_id)
    }

    fn add_subscription(&mut self, subscription: Subscription) -> String {
        let id = self.next_id();
        let key = self.public_id("sub", id);
        let subscription = Subscription {
            id,
            subscription_id: key.clone(),
            inserted_at: self.now,
            ..subscription
        };
        self.indexes
            .subscriptions_by_user
            .entry(subscription.user_id)
            .or_default()
            .push(key.clone());
        self.subscriptions.insert(key.clone(), subscription);
        self.schedule_invoice(&key);
        key
    }

    /// To be called whenever the period's end or the plan changes.
    fn schedule_invoice(&mut self, id: &str) {
        let subscription = &mut self.subscriptions[id];
        let plan = &self.plans[&subscription.basket.plan_id];
        subscription.product_id = plan.product_id;
        subscription.dunning_time = subscription.paid_until() - plan.interval.invoice_lead();
    }

    /// Opens an invoice to the subscriber, takes its promo credit, and counts its discount as used
    /// on `plan_id`. The time to pay runs from `at`, if that is in the future.
    fn bill_subscriber(&mut self, id: &str, plan_id: Id, invoice: Invoice, at: Time) -> String {
        let user_id = self.subscriptions[id].user_id;
        let invoice_id = self.issue(Invoice { user_id, subscription_id: id.to_owned(), ..invoice });
        self.invoices[&invoice_id].finish_time = at.max(self.now);
        let invoice = self.invoices[&invoice_id].clone();
        let bill = &invoice.bill;
        self.spend_credit(user_id, &bill.currency, bill.promo_credit_discount_amount, &invoice_id);
        self.redeem(&invoice, plan_id);
        invoice_id
    }

    /// Opens the invoice for a period, in place of any that is still open.
    fn bill_period(&mut self, id: &str, invoice: Invoice, at: Time) -> String {
        let subscription = &self.subscriptions[id];
        let plan_id = subscription.basket.plan_id;
        let replaced = subscription.latest_invoice_id.clone();
        self.void_invoice(&replaced);
        let invoice_id = self.bill_subscriber(id, plan_id, invoice, at);
        self.subscriptions[id].latest_invoice_id.clone_from(&invoice_id);
        invoice_id
    }

    fn raise_event(&mut self, event: SubscriptionEvent, id: &str) {
        self.events.push(Event::Subscription(event, id.to_owned()));
    }

    fn raise_limits_changed(&mut self, reason: &'static str, id: &str) {
        self.events.push(Event::LimitsChanged(reason, id.to_owned()));
    }
}
