//! The billing page, cancelling, and invoices.

use axum::extract::{Path, State};
use axum::http::header;
use axum::response::{IntoResponse, Redirect};
use unibee_api::models::{InvoiceDetail, InvoiceStatus, Plan};
use unibee_api::{InvoiceId, Money, Secret};
use unibee_sync::Standing;

use crate::pages::{self, Page};
use crate::problem::{NO_SUBSCRIPTION, NOT_FOUND, Result};
use crate::routes::Shop;
use crate::visitor::Visitor;

/// What the billing page needs from UniBee, beyond what a `Customer` knows.
#[derive(Default)]
pub struct Account {
    /// The subscriber's own price, which may be older than the catalog's.
    pub price: Option<Money>,
    /// The next renewal's total, with tax and discounts.
    pub next_total: Option<Money>,
    /// The plan that a downgrade changes to at the renewal.
    pub next_plan: Option<Box<Plan>>,
    /// An open invoice's total, and the page where it can be paid.
    pub open_invoice: Option<(Money, Secret)>,
    pub paid_invoices: Vec<InvoiceDetail>,
}

pub async fn show(State(shop): State<Shop>, visitor: Visitor) -> Result<Page> {
    // Each change ends on this page, so it asks UniBee and does not wait for a webhook.
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    let mut account = Account::default();
    if let Some(id) = customer.subscription_id() {
        let detail = shop.unibee.subscriptions().get(id).await?;
        let next = shop.unibee.subscriptions().preview_next_invoice(id).await?;
        let downgrade = detail.pending_update.filter(|update| !update.effect_immediate);
        let open = detail.latest_invoice.filter(|it| it.status == InvoiceStatus::Processing);
        account.price = detail.plan.map(|plan| plan.price());
        account.next_total = next.invoice.map(|invoice| invoice.total());
        account.next_plan = downgrade.and_then(|update| update.update_plan);
        account.open_invoice = open.map(|invoice| (invoice.total(), invoice.link));
    }
    if let Some(user) = customer.user_id() {
        account.paid_invoices = shop.unibee.invoices().list_paid().user_id(user).await?.items;
    }
    Ok(pages::billing(&visitor, &customer, &account))
}

pub async fn ask_to_cancel(State(shop): State<Shop>, visitor: Visitor) -> Result<Page> {
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    customer.subscription_id().ok_or(NO_SUBSCRIPTION)?;
    Ok(pages::cancel(&visitor, &customer))
}

pub async fn cancel(State(shop): State<Shop>, visitor: Visitor) -> Result<Redirect> {
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    let subscription = customer.subscription_id().ok_or(NO_SUBSCRIPTION)?;
    if customer.standing() == Standing::PastDue {
        // The time that was paid for is over, so there is no end to wait for.
        shop.unibee.subscriptions().cancel(subscription).await?;
    } else {
        shop.unibee.subscriptions().cancel_at_period_end(subscription).await?;
    }
    Ok(Redirect::to("/billing"))
}

pub async fn resume(State(shop): State<Shop>, visitor: Visitor) -> Result<Redirect> {
    let customer = shop.billing.customer(visitor.user()).fresh().await?;
    let subscription = customer.subscription_id().ok_or(NO_SUBSCRIPTION)?;
    shop.unibee.subscriptions().undo_cancel_at_period_end(subscription).await?;
    Ok(Redirect::to("/billing"))
}

pub async fn invoice(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(id): Path<InvoiceId>,
) -> Result<impl IntoResponse> {
    // The API key can read every customer's invoices, so the owner is ours to check.
    let owner = shop.unibee.invoices().get(&id).await?.invoice.user_id;
    if shop.billing.customer(visitor.user()).await?.user_id() != Some(owner) {
        return Err(NOT_FOUND);
    }
    let headers = [
        (header::CONTENT_TYPE, "application/pdf".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"invoice-{id}.pdf\"")),
    ];
    Ok((headers, shop.unibee.invoices().pdf(&id).await?))
}
