//! A change of plan that has been ordered: UniBee's "pending update".

use serde::Serialize;
use serde_repr::Serialize_repr;

use super::basket::Basket;
use super::change_quote::{ChangeQuote, Direction, Timing};
use super::renewal::{BillingOptions, NextTerms};
use super::{Confirmation, Subscription};
use crate::billing::calendar::Time;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::discount::redemption::DiscountChoice;
use crate::billing::invoice::{Invoice, Purpose};
use crate::billing::payment::{Collection, Receipt, Redirects};
use crate::billing::webhook_event::Event;
use crate::billing::{ApiError, Billing, Id, Metadata, OpaqueCode, Result, ensure};

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum ChangeStatus {
    /// For its payment, or for the end of the period.
    Waiting = 1,
    Applied = 2,
    Cancelled = 3,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Change {
    pub pending_update_id: String,
    pub subscription_id: String,
    pub user_id: Id,
    gateway_id: Id,
    status: ChangeStatus,
    #[serde(flatten)]
    pub from: Basket,
    #[serde(skip)]
    pub to: Basket,
    pub currency: String,
    amount: i64,
    /// What a whole period will cost.
    update_amount: i64,
    proration_amount: i64,
    pub effect_immediate: u8,
    effect_time: Time,
    pub note: &'static str,
    metadata: Metadata,
    #[serde(skip)]
    pub receipt: Receipt,
    #[serde(skip)]
    pub create_time: Time,
}

pub struct ChangeOrder {
    pub basket: Basket,
    pub timing: Timing,
    pub options: BillingOptions,
    pub discount: DiscountChoice,
    pub credit: CreditChoice,
    pub confirmation: Confirmation,
    pub redirects: Redirects,
}

impl ChangeQuote {
    pub fn changes_anything(&self) -> bool {
        let credit = self.offer.credit_choice;
        self.direction != Direction::Unchanged
            || !self.offer.code.is_empty()
            || (credit.is_applied() && credit.limit > Some(0))
    }
}

impl Billing {
    pub fn waiting_change(&self, subscription: &Subscription) -> Option<&Change> {
        self.changes
            .get(&subscription.pending_update_id)
            .filter(|change| change.status == ChangeStatus::Waiting)
    }

    /// Returns the change's id, or none where the order only sets the next period's discount or
    /// promo credit.
    pub fn change_subscription(&mut self, id: &str, order: ChangeOrder) -> Result<Option<String>> {
        let ChangeOrder { basket, timing, options, discount, credit, confirmation, redirects } =
            order;
        let subscription = self.subscription(id)?.clone();
        let code = self.chosen_code(
            discount,
            &subscription.currency,
            subscription.clock(self.now),
            ApiError::Opaque(OpaqueCode::Panic),
        )?;
        let gateway_id = self.gateway_for(&subscription, options.gateway_id)?;
        let mut quote = self.quote_change(
            id,
            basket,
            &timing,
            &code,
            credit.or(false),
            options.tax_percentage,
        )?;
        quote.offer.ensure_applies()?;
        ensure!(
            quote.changes_anything(),
            "Subscription is already on the specified plan; updates must include changes to the plan, addons, discount code or prome credit"
        );
        confirmation.check(&quote.invoice, "fetch again")?;
        let total = quote.invoice.bill.total_amount;
        if quote.direction == Direction::Unchanged && total == 0 {
            // A stated limit is cut down to what the next invoice can take.
            let payout = quote.next_invoice.bill.promo_credit_payout;
            let credits =
                credit.limit.map(|limit| payout.map_or(limit, |payout| payout.credit_amount));
            self.subscriptions[id].next_terms = NextTerms::new(code, credits.unwrap_or(0));
            self.void_next_invoice(id);
            return Ok(None);
        }

        let mut metadata = options.metadata;
        metadata.extend(quote.invoice.metadata.clone());
        let row = self.next_id();
        let change_id = self.public_id("subup", row);
        let plan_id = quote.basket.plan_id;
        let change = Change {
            pending_update_id: change_id.clone(),
            subscription_id: id.to_owned(),
            user_id: subscription.user_id,
            gateway_id,
            status: ChangeStatus::Waiting,
            from: subscription.basket,
            to: quote.basket,
            currency: subscription.currency,
            amount: subscription.amount,
            update_amount: quote.next_invoice.bill.total_amount,
            proration_amount: if quote.prorated { total } else { 0 },
            effect_immediate: u8::from(quote.immediate),
            effect_time: if quote.immediate { self.now } else { subscription.period_end },
            note: "Will Effect At Period End",
            metadata: metadata.clone(),
            receipt: Receipt::default(),
            create_time: self.now,
        };
        self.cancel_waiting_change(id);
        self.changes.insert(change_id.clone(), change);
        self.subscriptions[id].pending_update_id.clone_from(&change_id);
        self.events.push(Event::Change("create", change_id.clone()));
        if !quote.immediate {
            self.void_next_invoice(id);
            return Ok(Some(change_id));
        }

        if !quote.prorated {
            options.product_data.apply(&mut quote.invoice);
        }
        let invoice = Invoice {
            gateway_id,
            metadata,
            purpose: Purpose::Change(change_id.clone()),
            ..quote.invoice
        };
        let opened_at = invoice.proration_date;
        let invoice_id = self.bill_subscriber(id, plan_id, invoice, opened_at);
        let receipt = self.collect(
            &invoice_id,
            Collection::unless_manual(options.manual_payment),
            &redirects,
        );
        let change = &mut self.changes[&change_id];
        change.note = if receipt.paid { "Success" } else { "Payment Action Required" };
        change.receipt = receipt;
        Ok(Some(change_id))
    }

    /// Applies a change once its invoice is paid.
    pub(in crate::billing) fn apply_change(&mut self, change_id: &str, invoice: &Invoice) {
        let id = &invoice.subscription_id;
        // An open invoice for the next period has the old plan's price.
        self.void_next_invoice(id);
        let change = &mut self.changes[change_id];
        let subscription = &mut self.subscriptions[id];
        change.status = ChangeStatus::Applied;
        subscription.stale_basket =
            Some(std::mem::replace(&mut subscription.basket, change.to.clone()));
        subscription.gateway_id = invoice.gateway_id;
        subscription.latest_invoice_id.clone_from(&invoice.invoice_id);
        if subscription.pending_update_id == change_id {
            subscription.pending_update_id.clear();
        }
        self.events.push(Event::Change("success", change_id.to_owned()));
        self.enter_period(invoice, invoice.period_end);
        self.raise_update("PendingUpdatePaymentSuccess", id);
        self.raise_limits_changed("SubscriptionUpdateSuccess", id);
    }

    /// Drops the subscription's waiting change, if it has one, with the change's invoice.
    pub(super) fn cancel_waiting_change(&mut self, id: &str) {
        if let Some(change) = self.waiting_change(&self.subscriptions[id]) {
            let change_id = change.pending_update_id.clone();
            let invoice_id = change.receipt.invoice_id.clone();
            self.cancel_change(&change_id);
            self.void_invoice(&invoice_id);
        }
    }

    pub(in crate::billing) fn cancel_change(&mut self, change_id: &str) {
        let change = &mut self.changes[change_id];
        if change.status == ChangeStatus::Waiting {
            change.status = ChangeStatus::Cancelled;
            self.events.push(Event::Change("cancelled", change_id.to_owned()));
        }
    }
}
