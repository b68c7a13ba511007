//! Views of invoices and credit notes.

use serde::Serialize;

use super::catalog::{AddonDetail, addons_in};
use super::merchant::Merchant;
use super::subscription::{ChangeDetail, SubscriptionView};
use crate::billing::Billing;
use crate::billing::bill::Line;
use crate::billing::calendar::{self, DATE_TIME, Time};
use crate::billing::credit::account::CreditTransaction;
use crate::billing::discount::Discount;
use crate::billing::gateway::Gateway;
use crate::billing::invoice::{Invoice, InvoiceStatus, Purpose};
use crate::billing::payment::Payment;
use crate::billing::plan::{Plan, PlanKind};
use crate::billing::refund::Refund;
use crate::billing::subscription::change::Change;
use crate::billing::user::User;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct InvoiceView<'a> {
    #[serde(flatten)]
    invoice: &'a Invoice,
    auto_charge: bool,
    discount: Option<&'a Discount>,
    plan_snapshot: Option<PlanSnapshot<'a>>,
    promo_credit_transaction: Option<&'a CreditTransaction>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct InvoiceDetail<'a> {
    #[serde(flatten)]
    view: InvoiceView<'a>,
    /// Overrides the flattened record's `status`, since a webhook shows the status at its event.
    pub status: InvoiceStatus,
    /// Here every line shows the invoice's tax rate.
    lines: Vec<Line>,
    merchant: Merchant,
    gateway: &'a Gateway,
    user_account: &'a User,
    subscription: Option<SubscriptionView<'a>>,
    subscription_pending_update: Option<ChangeDetail<'a>>,
    payment: Option<&'a Payment>,
    refund: Option<&'a Refund>,
    original_payment_invoice: Option<&'a Invoice>,
    message: &'a str,
    paid_time: Time,
    gmt_create: String,
    gmt_modify: String,
}

/// What an invoice is for and, after a change of plan, what that replaced.
#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct PlanSnapshot<'a> {
    charge_type: u8,
    auto_charge: bool,
    plan: Option<&'a Plan>,
    addons: Vec<AddonDetail<'a>>,
    previous_plan: Option<&'a Plan>,
    previous_addons: Vec<AddonDetail<'a>>,
}

fn change_of<'a>(billing: &'a Billing, invoice: &Invoice) -> Option<&'a Change> {
    match &invoice.purpose {
        Purpose::Change(id) => billing.changes.get(id),
        _ => None,
    }
}

fn charge_type(invoice: &Invoice) -> u8 {
    match invoice.invoice_name.as_str() {
        "SubscriptionCreate" => 1,
        "SubscriptionUpdate" if invoice.metadata.get("IsUpgrade") == Some(&true.into()) => 2,
        "SubscriptionUpdate" | "SubscriptionDowngrade" => 3,
        "SubscriptionRenew" => 4,
        "SubscriptionCycle" => 5,
        _ => 0,
    }
}

impl<'a> PlanSnapshot<'a> {
    fn new(billing: &'a Billing, invoice: &'a Invoice) -> Self {
        let mut snapshot = PlanSnapshot {
            charge_type: charge_type(invoice),
            auto_charge: invoice.is_automatic(),
            ..Self::default()
        };
        if let Some(Change { from, to, .. }) = change_of(billing, invoice) {
            snapshot.plan = billing.plans.get(&to.plan_id);
            snapshot.addons = addons_in(billing, to).unwrap_or_default();
            snapshot.previous_plan = billing.plans.get(&from.plan_id);
            snapshot.previous_addons = addons_in(billing, from).unwrap_or_default();
            return snapshot;
        }
        for line in &invoice.bill.lines {
            match &line.plan {
                Some(addon_plan) if addon_plan.kind == PlanKind::Addon => {
                    snapshot.addons.push(AddonDetail { addon_plan, quantity: line.quantity });
                }
                Some(plan) => snapshot.plan = Some(plan),
                None => {}
            }
        }
        snapshot
    }
}

impl<'a> InvoiceView<'a> {
    pub fn new(billing: &'a Billing, invoice: &'a Invoice) -> Self {
        InvoiceView {
            invoice,
            auto_charge: invoice.is_automatic(),
            discount: billing.discount_by_code(&invoice.discount_code),
            plan_snapshot: Some(PlanSnapshot::new(billing, invoice)),
            promo_credit_transaction: billing.credits.transactions_of(&invoice.invoice_id).next(),
        }
    }

    /// As a row of the subscription list shows it.
    pub fn for_list(self) -> Self {
        InvoiceView { plan_snapshot: None, promo_credit_transaction: None, ..self }
    }
}

impl<'a> InvoiceDetail<'a> {
    /// As a row of a long page shows it: with its last credit transaction in place of its first.
    pub fn for_long_page(billing: &'a Billing, invoice: &'a Invoice) -> Self {
        let mut detail = Self::new(billing, invoice);
        detail.view.promo_credit_transaction =
            billing.credits.transactions_of(&invoice.invoice_id).last();
        detail
    }

    pub fn new(billing: &'a Billing, invoice: &'a Invoice) -> Self {
        let payment = billing.payments.get(&invoice.payment_id);
        let refund = billing.refunds.get(&invoice.refund_id);
        let paid_time = refund
            .map(|refund| refund.create_time)
            .or(payment.map(|payment| payment.paid_time))
            .unwrap_or(0);
        InvoiceDetail {
            view: InvoiceView::new(billing, invoice),
            status: invoice.status,
            lines: invoice
                .bill
                .lines
                .iter()
                .map(|line| Line { tax_percentage: invoice.bill.tax_percentage, ..line.clone() })
                .collect(),
            merchant: Merchant::new(billing),
            gateway: &billing.gateways[&invoice.gateway_id],
            user_account: &billing.users[&invoice.user_id],
            subscription: billing
                .subscriptions
                .get(&invoice.subscription_id)
                .map(SubscriptionView::new),
            subscription_pending_update: change_of(billing, invoice)
                .map(|change| ChangeDetail::new(billing, change)),
            payment,
            refund,
            original_payment_invoice: refund
                .and(payment)
                .map(|payment| &billing.invoices[&payment.invoice_id]),
            message: refund.map_or("", |refund| &refund.refund_comment),
            paid_time,
            gmt_create: calendar::format(invoice.create_time, DATE_TIME),
            gmt_modify: calendar::format(invoice.create_time.max(paid_time), DATE_TIME),
        }
    }
}
