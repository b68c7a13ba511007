//! Views of subscriptions, and of their changes, periods and one-time addons.

use serde::Serialize;

use super::catalog::{AddonDetail, addons_in};
use super::invoice::InvoiceView;
use super::null_if_empty;
use crate::billing::calendar::{self, DATE_TIME, Time};
use crate::billing::discount::Discount;
use crate::billing::gateway::Gateway;
use crate::billing::invoice::Invoice;
use crate::billing::payment::Payment;
use crate::billing::plan::Plan;
use crate::billing::subscription::basket::{AddonParam, Basket, as_json_text};
use crate::billing::subscription::change::Change;
use crate::billing::subscription::one_time_addon::Purchase;
use crate::billing::subscription::timeline::Period;
use crate::billing::subscription::{Subscription, SubscriptionStatus};
use crate::billing::user::User;
use crate::billing::{Billing, Id};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SubscriptionView<'a> {
    #[serde(flatten)]
    subscription: &'a Subscription,
    status: SubscriptionStatus,
    current_period_end: Time,
    /// 1: UniBee runs the cycle, not the gateway.
    #[serde(rename = "type")]
    kind: u8,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct SubscriptionDetail<'a> {
    subscription: SubscriptionView<'a>,
    user: &'a User,
    #[serde(flatten)]
    basket: BasketView<'a>,
    addon_params: Option<Vec<AddonParam>>,
    gateway: &'a Gateway,
    discount: Option<&'a Discount>,
    latest_invoice: Option<InvoiceView<'a>>,
    #[serde(rename = "unfinishedSubscriptionPendingUpdate")]
    waiting_change: Option<ChangeDetail<'a>>,
    /// Only webhooks fill these three.
    pub day_left: i64,
    pub note: &'static str,
    pub source: &'static str,
}

#[derive(Serialize)]
struct BasketView<'a> {
    plan: &'a Plan,
    addons: Option<Vec<AddonDetail<'a>>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct ChangeDetail<'a> {
    #[serde(flatten)]
    change: &'a Change,
    #[serde(flatten)]
    from: BasketView<'a>,
    update_plan_id: Id,
    update_plan: &'a Plan,
    update_quantity: i64,
    #[serde(serialize_with = "as_json_text")]
    update_addon_data: &'a [AddonParam],
    update_addons: Option<Vec<AddonDetail<'a>>>,
    update_currency: &'a str,
    invoice_id: &'a str,
    link: &'a str,
    pub paid: u8,
    gmt_create: String,
    gmt_modify: String,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PeriodDetail<'a> {
    #[serde(flatten)]
    period: &'a Period,
    #[serde(flatten)]
    basket: BasketView<'a>,
    payment_id: &'a str,
    period_start_time: String,
    period_end_time: String,
}

#[derive(Serialize)]
pub struct PurchaseDetail<'a> {
    #[serde(flatten)]
    purchase: &'a Purchase,
    addon: &'a Plan,
    user: Option<&'a User>,
    payment: Option<&'a Payment>,
    invoice: Option<&'a Invoice>,
}

impl<'a> SubscriptionView<'a> {
    /// A caller with an API key never sees that a subscription is incomplete.
    pub fn new(subscription: &'a Subscription) -> Self {
        let status = if subscription.status.is_live() {
            SubscriptionStatus::Active
        } else {
            subscription.status
        };
        SubscriptionView {
            subscription,
            status,
            current_period_end: subscription.paid_until(),
            kind: 1,
        }
    }
}

impl<'a> BasketView<'a> {
    fn new(billing: &'a Billing, basket: &Basket) -> Self {
        BasketView { plan: &billing.plans[&basket.plan_id], addons: addons_in(billing, basket) }
    }
}

impl<'a> SubscriptionDetail<'a> {
    pub fn new(billing: &'a Billing, subscription: &'a Subscription) -> Self {
        let latest_invoice = billing.invoices.get(&subscription.latest_invoice_id);
        SubscriptionDetail {
            subscription: SubscriptionView::new(subscription),
            user: &billing.users[&subscription.user_id],
            basket: BasketView::new(billing, &subscription.basket),
            addon_params: null_if_empty(subscription.basket.addons.clone()),
            gateway: &billing.gateways[&subscription.gateway_id],
            discount: billing.discount_by_code(&subscription.discount_code),
            latest_invoice: latest_invoice.map(|invoice| InvoiceView::new(billing, invoice)),
            waiting_change: billing
                .waiting_change(subscription)
                .map(|change| ChangeDetail::new(billing, change)),
            day_left: 0,
            note: "",
            source: "",
        }
    }

    /// A row of `subscription/list`, which leaves out the pending change and parts of the invoice.
    pub fn listed(billing: &'a Billing, subscription: &'a Subscription) -> Self {
        let detail = Self::new(billing, subscription);
        let latest_invoice = detail.latest_invoice.map(InvoiceView::for_list);
        SubscriptionDetail { latest_invoice, waiting_change: None, ..detail }
    }
}

impl<'a> ChangeDetail<'a> {
    pub fn new(billing: &'a Billing, change: &'a Change) -> Self {
        let to = BasketView::new(billing, &change.to);
        let created = calendar::format(change.create_time, DATE_TIME);
        ChangeDetail {
            change,
            from: BasketView::new(billing, &change.from),
            update_plan_id: change.to.plan_id,
            update_plan: to.plan,
            update_quantity: change.to.quantity,
            update_addon_data: &change.to.addons,
            update_addons: to.addons,
            update_currency: &change.currency,
            invoice_id: &change.receipt.invoice_id,
            link: &change.receipt.link,
            paid: u8::from(change.receipt.paid),
            gmt_modify: created.clone(),
            gmt_create: created,
        }
    }
}

impl<'a> PeriodDetail<'a> {
    pub fn new(billing: &'a Billing, period: &'a Period) -> Self {
        PeriodDetail {
            period,
            basket: BasketView::new(billing, &period.basket),
            payment_id: billing
                .invoices
                .get(&period.invoice_id)
                .map_or("", |invoice| &invoice.payment_id),
            period_start_time: calendar::format(period.period_start, DATE_TIME),
            period_end_time: calendar::format(period.period_end, DATE_TIME),
        }
    }
}

impl<'a> PurchaseDetail<'a> {
    pub fn new(billing: &'a Billing, purchase: &'a Purchase) -> Self {
        let invoice = &billing.invoices[&purchase.invoice_id];
        PurchaseDetail {
            purchase,
            addon: &billing.plans[&purchase.addon_id],
            user: None,
            payment: billing.payments.get(&invoice.payment_id),
            invoice: Some(invoice),
        }
    }

    /// A webhook has the user in place of the invoice.
    pub fn for_webhook(billing: &'a Billing, purchase: &'a Purchase) -> Self {
        PurchaseDetail {
            user: billing.users.get(&purchase.user_id),
            invoice: None,
            ..Self::new(billing, purchase)
        }
    }
}
