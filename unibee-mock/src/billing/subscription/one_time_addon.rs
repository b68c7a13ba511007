//! One-time addons, bought on top of a subscription.

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::{Subscription, SubscriptionRef, tax_rate};
use crate::billing::bill::{Bill, Line, Reduction, Tax};
use crate::billing::calendar::Time;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::discount::redemption::{Offer, OfferContext};
use crate::billing::invoice::{BizType, Invoice, Purpose};
use crate::billing::money::{HUNDRED_PERCENT, Rounding};
use crate::billing::payment::{Collection, Receipt, Redirects};
use crate::billing::plan::{PlanKind, PlanStatus};
use crate::billing::proration::Item;
use crate::billing::webhook_event::Event;
use crate::billing::{Billing, Id, Metadata, OrReject, Result, ensure};

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum PurchaseStatus {
    Unpaid = 1,
    Paid = 2,
    Cancelled = 3,
    /// Its payment failed.
    Expired = 4,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Purchase {
    id: Id,
    subscription_id: String,
    pub addon_id: Id,
    quantity: i64,
    pub status: PurchaseStatus,
    metadata: Metadata,
    pub create_time: Time,
    #[serde(skip)]
    pub user_id: Id,
    #[serde(skip)]
    pub invoice_id: String,
    /// From when, and until when, it adds to the subscription's limits.
    #[serde(skip)]
    period_start: Time,
    #[serde(skip)]
    period_end: Time,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct PurchaseOrder {
    pub addon_id: Id,
    quantity: i64,
    currency: String,
    gateway_id: Option<Id>,
    tax_percentage: Option<i64>,
    discount_amount: i64,
    discount_percentage: i64,
    discount_code: String,
    metadata: Metadata,
}

impl PurchaseOrder {
    pub fn quantity(&self) -> i64 {
        self.quantity.max(1)
    }

    /// An amount wins over a percentage, and a percentage over a code.
    fn reduction(&self, offer: &Offer) -> Result<Reduction> {
        if self.discount_amount > 0 {
            return Ok(Reduction::Amount(self.discount_amount));
        }
        if self.discount_percentage > 0 {
            ensure!(self.discount_percentage <= HUNDRED_PERCENT, "invalid discountPercentage");
            return Ok(Reduction::BasisPoints(self.discount_percentage));
        }
        ensure!(!offer.recurring, "recurring discount code not available for one-time addon");
        Ok(offer.reduction)
    }
}

impl Billing {
    /// Resolves a reference to a subscription id. A user id means that user's subscription in the
    /// addon's product.
    pub fn subscription_for_addon(&self, mut key: SubscriptionRef, addon_id: Id) -> Result<String> {
        if key.subscription_id.is_empty() && key.user_id > 0 {
            key.product_id = self
                .plans
                .get(&addon_id)
                .or_reject(format!("addon not found:{addon_id}"))?
                .product_id;
        }
        self.current_subscription_id(key)
    }

    pub fn quote_purchase(
        &self,
        id: &str,
        order: &PurchaseOrder,
        credit: CreditChoice,
    ) -> Result<(Invoice, Offer)> {
        let addon = self.plans.get(&order.addon_id).or_reject("Addon not found")?;
        ensure!(addon.status == PlanStatus::Active, "Addon not active");
        ensure!(addon.kind != PlanKind::Main, "Addon not onetime type");
        let subscription = self.subscriptions.get(id).or_reject("Sub not found")?;
        let user = &self.users[&subscription.user_id];
        let gateway_id =
            self.gateway_for(subscription, order.gateway_id).ok().or_reject("Gateway not found")?;
        let tax =
            Tax(tax_rate(order.tax_percentage, self.tax_rate_of(user))?, Rounding::TowardZero);
        addon.check_currency(&order.currency)?;
        let context = |at| OfferContext::purchase(Some(user.id), addon, at);
        let offer = self.offer_with_credit(&order.discount_code, credit, &context(self.now));
        // A code that is good today is checked again on the test clock, in a preview too.
        self.offer(&offer.code, &context(subscription.clock(self.now))).ensure_applies()?;

        let line = Line::of_plan(addon, addon.description.clone(), addon.amount, order.quantity())?;
        let mut bill = Bill::new(
            &addon.currency,
            vec![line],
            offer.credit.as_ref(),
            order.reduction(&offer)?,
            tax,
        )?;
        // Unlike any other line, this one shows its net amount after the discount, and no rate.
        bill.lines[0].amount_excluding_tax = bill.total_amount_excluding_tax;
        bill.lines[0].tax_percentage = 0;
        let invoice = Invoice {
            biz_type: BizType::OneTime,
            subscription_id: id.to_owned(),
            gateway_id,
            discount_code: offer.code.clone(),
            country_code: user.country_code.clone(),
            vat_number: user.vat_number.clone(),
            days_to_pay: 0,
            ..Invoice::named("OneTimeAddonPurchase-Subscription", "", bill)
        };
        Ok((invoice, offer))
    }

    /// Returns the purchase as it was before its payment, as the real reply does.
    pub fn purchase(
        &mut self,
        id: &str,
        order: PurchaseOrder,
        credit: CreditChoice,
        redirects: &Redirects,
    ) -> Result<(Purchase, Receipt)> {
        let (invoice, offer) = self.quote_purchase(id, &order, credit)?;
        offer.ensure_applies()?;
        let user_id = self.subscriptions[id].user_id;
        self.users[&user_id].check_not_suspended()?;
        let purchase_id = self.next_id();
        let invoice = Invoice { purpose: Purpose::Purchase(purchase_id), ..invoice };
        let period_start = self.subscriptions[id].clock(self.now);
        let purchase = Purchase {
            id: purchase_id,
            subscription_id: id.to_owned(),
            addon_id: order.addon_id,
            quantity: order.quantity(),
            status: PurchaseStatus::Unpaid,
            create_time: self.now,
            user_id,
            period_start,
            period_end: self.plans[&order.addon_id].interval.end(period_start, 0),
            invoice_id: self.bill_subscriber(id, order.addon_id, invoice, self.now),
            metadata: order.metadata,
        };
        self.purchases.insert(purchase_id, purchase.clone());
        self.indexes.purchases_by_subscription.entry(id.to_owned()).or_default().push(purchase_id);
        self.events.push(Event::Purchase("created", purchase_id));
        let receipt = self.collect(&purchase.invoice_id, Collection::Charge, redirects);
        Ok((purchase, receipt))
    }

    pub(in crate::billing) fn complete_purchase(&mut self, id: Id) {
        self.end_purchase(id, PurchaseStatus::Paid);
        self.raise_limits_changed(
            "SubscriptionOneTimeAddonPaymentSuccess",
            &self.purchases[&id].subscription_id.clone(),
        );
    }

    /// Only the first outcome counts.
    pub(in crate::billing) fn end_purchase(&mut self, id: Id, outcome: PurchaseStatus) {
        let purchase = &mut self.purchases[&id];
        if purchase.status == PurchaseStatus::Unpaid {
            purchase.status = outcome;
            let event = match outcome {
                PurchaseStatus::Paid => "success",
                PurchaseStatus::Expired => "expired",
                _ => "cancelled",
            };
            self.events.push(Event::Purchase(event, id));
        }
    }

    /// The one-time addons that add to a subscription's limits now. None does once it has ended.
    pub(in crate::billing) fn active_purchases(
        &self,
        subscription: &Subscription,
    ) -> Vec<Item<'_>> {
        if !subscription.status.is_live() {
            return Vec::new();
        }
        self.purchases_between(
            &subscription.subscription_id,
            subscription.clock(self.now),
            Time::MAX,
        )
    }

    /// The paid one-time addons that lasted for some of the time from `start` until before `end`.
    /// A purchase lasts for its addon's interval, so one without an interval is never among them.
    pub(in crate::billing) fn purchases_between(
        &self,
        subscription_id: &str,
        start: Time,
        end: Time,
    ) -> Vec<Item<'_>> {
        let ids = self.indexes.purchases_by_subscription.get(subscription_id).into_iter().flatten();
        ids.map(|id| &self.purchases[id])
            .filter(|purchase| purchase.status == PurchaseStatus::Paid)
            .filter(|purchase| purchase.period_start.max(start) < purchase.period_end.min(end))
            .map(|purchase| (&self.plans[&purchase.addon_id], purchase.quantity))
            .collect()
    }
}
