//! Everything that charges. The visitor always sees the total first.

use std::time::Duration;

use axum::extract::{Path, State};
use axum::response::Redirect;
use unibee_api::models::PaymentStatus;
use unibee_api::{Money, PlanId, SubscriptionId};
use unibee_sync::{Customer, Standing};

use crate::catalog::{Offer, TEXTS, TOP_UP};
use crate::orders::Order;
use crate::pages::{self, Page};
use crate::problem::{self, Result};
use crate::routes::Shop;
use crate::visitor::Visitor;

/// A real server raises the limit a second or two after the payment.
const MAX_POLLS: u32 = 15;
const POLL_INTERVAL: Duration = Duration::from_millis(300);

/// The card goes to UniBee's checkout page, and never to ours. On a self-hosted server that page is
/// a separate app, and this link leads to a 404 unless you run it too.
pub async fn subscribe(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(plan): Path<String>,
) -> Result<Redirect> {
    let offer = Offer::on_sale(&plan).ok_or(problem::NOT_FOUND)?;
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    if customer.is_active() {
        return Ok(Redirect::to("/billing"));
    }
    let checkout = shop.unibee.checkout_link(visitor.name, visitor.email, offer.plan());
    let link = checkout.return_url(shop.paid_url(&customer)).cancel_url(shop.unpaid_url()).await?;
    Ok(Redirect::to(link.expose()))
}

/// An upgrade is billed now. A downgrade waits for the renewal, unless the merchant's settings say
/// otherwise, and the quote tells which.
pub async fn quote_change(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(plan): Path<String>,
) -> Result<Page> {
    let offer = Offer::on_sale(&plan).ok_or(problem::NOT_FOUND)?;
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    let change = shop.unibee.subscriptions().update(paid_up(&customer)?, offer.plan(), 1, []);
    let change = change.return_url(shop.paid_url(&customer)).cancel_url(shop.unpaid_url());
    let quote = change.quote().await?;
    let order = shop.orders.open(&visitor, Order::Change(Box::new(quote.clone())));
    Ok(pages::change(&visitor, offer, &quote, order))
}

pub async fn quote_top_up(State(shop): State<Shop>, visitor: Visitor) -> Result<Page> {
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    let subscription = paid_up(&customer)?.clone();
    // A new price makes a new plan, so the order names the plan whose price it shows.
    let plan = shop.unibee.plans().get(TOP_UP.plan()).await?.plan.id;
    let total = shop.top_up_total(&subscription, plan).await?;
    let order = Order::TopUp { subscription, plan, total: total.clone() };
    Ok(pages::top_up(&visitor, &total, shop.orders.open(&visitor, order)))
}

pub async fn confirm(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(order): Path<u128>,
) -> Result<Redirect> {
    let order = shop.orders.take(&visitor, order).ok_or(problem::ORDER_CLOSED)?;
    // A second click closes the first one's connection, which would stop this handler halfway.
    let payment = tokio::spawn(pay(shop, visitor, order));
    payment.await.unwrap_or(Err(problem::OUTCOME_UNKNOWN))
}

async fn pay(shop: Shop, visitor: Visitor, order: Order) -> Result<Redirect> {
    let customer = shop.billing.customer(visitor.user()).await?;
    let (is_paid, invoice, link) = match order {
        Order::Change(quote) => {
            let is_free = quote.total().amount().minor() == 0;
            // This bills the quoted total, or fails.
            let changed = quote.confirm().await?;
            if is_free {
                return Ok(Redirect::to("/billing"));
            }
            (changed.paid, changed.invoice_id, changed.link)
        }
        Order::TopUp { subscription, plan, total } => {
            if paid_up(&customer)? != &subscription {
                return Err(problem::ORDER_CLOSED);
            }
            // UniBee cannot be told which total to expect for a top-up, so it is checked here.
            if shop.top_up_total(&subscription, plan).await? != total {
                return Err(problem::PRICE_CHANGED);
            }
            let buy = shop.unibee.subscriptions().new_onetime_addon_payment(subscription, plan, 1);
            let bought =
                buy.return_url(shop.paid_url(&customer)).cancel_url(shop.unpaid_url()).await?;
            (bought.paid, bought.invoice.map(|invoice| invoice.id), bought.link)
        }
    };
    if is_paid || link.is_empty() {
        return Ok(Redirect::to(&shop.paid_url(&customer)));
    }
    // The link of a payment that has failed leads only to a line of error text.
    let invoice = shop.unibee.invoices().get(invoice.ok_or(problem::OUTCOME_UNKNOWN)?).await;
    let payment = invoice.ok().and_then(|found| found.invoice.payment);
    if payment.is_some_and(|payment| payment.status == PaymentStatus::Failed) {
        return Ok(Redirect::to("/unpaid"));
    }
    // The payment is still open, as when the bank wants to hear from the card's owner.
    Ok(Redirect::to(link.expose()))
}

/// Waits until what was bought shows in the limit. Anyone can open this URL, so it grants nothing:
/// it only asks UniBee now, instead of waiting for the webhook.
pub async fn paid(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(old_limit): Path<u64>,
) -> Redirect {
    for _ in 0..MAX_POLLS {
        let customer = shop.billing.customer(visitor.user()).fresh().await;
        if customer.is_ok_and(|customer| customer.limit(TEXTS) != Some(old_limit)) {
            break;
        }
        tokio::time::sleep(POLL_INTERVAL).await;
    }
    Redirect::to("/billing")
}

pub async fn unpaid() -> Page {
    pages::notice("The payment did not go through. You have not been charged.")
}

/// Nothing more is sold for a subscription that is about to expire unpaid.
fn paid_up(customer: &Customer) -> Result<&SubscriptionId> {
    if customer.standing() == Standing::PastDue {
        return Err(problem::PAST_DUE);
    }
    customer.subscription_id().ok_or(problem::NO_SUBSCRIPTION)
}

impl Shop {
    async fn top_up_total(&self, subscription: &SubscriptionId, plan: PlanId) -> Result<Money> {
        let preview = self.unibee.subscriptions().new_onetime_addon_preview(subscription, plan, 1);
        let preview = preview.await?;
        Ok(Money::new(preview.total_amount, preview.currency))
    }

    fn paid_url(&self, customer: &Customer) -> String {
        format!("{}/paid/{}", self.address, customer.limit(TEXTS).unwrap_or_default())
    }

    fn unpaid_url(&self) -> String {
        format!("{}/unpaid", self.address)
    }
}
