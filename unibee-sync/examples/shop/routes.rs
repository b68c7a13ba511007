//! What each page and button does.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::extract::{Form, Path, State};
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};
use axum::routing::{get, post};
use axum_extra::extract::CookieJar;
use serde::Deserialize;
use unibee_api::resources::subscriptions::UpdateCall;
use unibee_api::usage::Usage;
use unibee_api::{Amount, Client, ErrorKind, InvoiceId, PlanId, SubscriptionId};
use unibee_sync::Billing;

use crate::catalog::{Offer, TEXTS};
use crate::pages;
use crate::visitor::{self, Visitor};

/// A real server makes a subscription active about a second after the payment.
const LOOKS_AFTER_PAYING: u32 = 10;
const PAUSE_BETWEEN_LOOKS: Duration = Duration::from_millis(300);

#[derive(Clone)]
pub struct Shop {
    pub unibee: Client,
    pub billing: Billing,
    pub offers: Arc<[Offer]>,
    pub address: String,
}

pub fn router(shop: Shop) -> Router {
    Router::new()
        .route("/", get(home))
        .route("/sign-in", post(visitor::sign_in))
        .route("/sign-out", post(visitor::sign_out))
        .route("/subscribe/{plan}", post(subscribe))
        .route("/paid/{plan}", get(paid))
        .route("/unpaid", get(unpaid))
        .route("/count", post(count))
        .route("/upgrade/{plan}", get(quote_upgrade).post(upgrade))
        .route("/billing", get(account))
        .route("/cancel-later", post(cancel_later))
        .route("/cancel-now", post(cancel_now))
        .route("/invoices/{id}", get(invoice))
        .route("/unibee", shop.billing.webhook())
        .with_state(shop)
}

type Page = Html<String>;
type Result<T> = std::result::Result<T, Problem>;

async fn home(State(shop): State<Shop>, cookies: CookieJar) -> Result<Page> {
    let Some(visitor) = Visitor::of(&cookies) else {
        return Ok(pages::welcome(&shop.offers));
    };
    let customer = shop.billing.customer(visitor.user()).await?;
    Ok(pages::home(&visitor, &customer, &shop.offers, None))
}

/// The card goes to UniBee's own page, and never to ours.
async fn subscribe(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(plan): Path<PlanId>,
) -> Result<Redirect> {
    let link = shop
        .unibee
        .checkout_link(visitor.name, visitor.email, shop.on_sale(plan)?)
        .return_url(format!("{}/paid/{plan}", shop.address))
        .cancel_url(format!("{}/unpaid", shop.address))
        .await?;
    Ok(Redirect::to(link.expose()))
}

/// Anyone can open this URL, so it grants nothing. It only asks UniBee now, instead of waiting for
/// the webhook.
async fn paid(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(plan): Path<PlanId>,
) -> Result<Redirect> {
    for _ in 0..LOOKS_AFTER_PAYING {
        if shop.billing.customer(visitor.user()).fresh().await?.is_on(plan) {
            break;
        }
        tokio::time::sleep(PAUSE_BETWEEN_LOOKS).await;
    }
    Ok(Redirect::to("/"))
}

async fn unpaid() -> Page {
    pages::notice("The payment did not go through. You have not been charged.")
}

#[derive(Deserialize)]
struct Job {
    /// Made with the form, so that a form which is sent twice is counted once.
    id: String,
    text: String,
}

/// The paid feature. It works while UniBee is down, too.
async fn count(State(shop): State<Shop>, visitor: Visitor, Form(job): Form<Job>) -> Result<Page> {
    let customer = shop.billing.customer(visitor.user()).await?;
    if customer.remaining(TEXTS) == Some(0) {
        let why = "You have no texts left. Choose a plan that has more.";
        return Err(Problem(StatusCode::PAYMENT_REQUIRED, why));
    }
    let words = job.text.split_whitespace().count();
    // The form's id can be forged, so it must not make another text count as a repeat.
    let text = BuildHasherDefault::<DefaultHasher>::default().hash_one(&job.text);
    let id = format!("{}-{text:x}", job.id);
    shop.billing.record(Usage::new(visitor.user(), TEXTS, id)).await?;

    let customer = shop.billing.customer(visitor.user()).await?;
    Ok(pages::home(&visitor, &customer, &shop.offers, Some(words)))
}

async fn quote_upgrade(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(plan): Path<PlanId>,
) -> Result<Page> {
    let quote = shop.change_to(plan, &visitor).await?.quote().await?;
    Ok(pages::quote(&visitor, quote.total(), quote.side_effects()))
}

#[derive(Deserialize)]
struct Agreed {
    total: Amount,
}

/// The price is worked out again, since a form can be edited. It is billed only if it has not risen.
async fn upgrade(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(plan): Path<PlanId>,
    Form(agreed): Form<Agreed>,
) -> Result<Redirect> {
    let quote = shop.change_to(plan, &visitor).await?.quote().await?;
    if quote.total().amount() > agreed.total {
        return Ok(Redirect::to(&format!("/upgrade/{plan}")));
    }
    let changed = quote.confirm().await?;
    Ok(if changed.paid || changed.link.is_empty() {
        Redirect::to(&format!("/paid/{plan}"))
    } else {
        Redirect::to(changed.link.expose())
    })
}

async fn account(State(shop): State<Shop>, visitor: Visitor) -> Result<Page> {
    let customer = shop.billing.customer(visitor.user()).await?;
    let subscription = match customer.subscription_id() {
        Some(id) => Some(shop.unibee.subscriptions().get(id).await?.subscription),
        None => None,
    };
    let invoices = match customer.user_id() {
        Some(user) => shop.unibee.invoices().list_paid().user_id(user).await?.items,
        None => Vec::new(),
    };
    Ok(pages::account(&visitor, subscription.as_ref(), &invoices))
}

async fn cancel_later(State(shop): State<Shop>, visitor: Visitor) -> Result<Redirect> {
    let subscription = shop.subscription_of(&visitor).await?;
    shop.unibee.subscriptions().cancel_at_period_end(subscription).await?;
    Ok(Redirect::to("/billing"))
}

async fn cancel_now(State(shop): State<Shop>, visitor: Visitor) -> Result<Redirect> {
    let subscription = shop.subscription_of(&visitor).await?;
    shop.unibee.subscriptions().cancel(subscription).await?;
    shop.billing.customer(visitor.user()).fresh().await?;
    Ok(Redirect::to("/billing"))
}

async fn invoice(
    State(shop): State<Shop>,
    visitor: Visitor,
    Path(id): Path<InvoiceId>,
) -> Result<Response> {
    // The API key can read every customer's invoices, so the owner is ours to check.
    let owner = shop.unibee.invoices().get(&id).await?.invoice.user_id;
    if shop.billing.customer(visitor.user()).await?.user_id() != Some(owner) {
        return Err(NOT_FOUND);
    }
    let headers = [
        (header::CONTENT_TYPE, "application/pdf".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"invoice-{id}.pdf\"")),
    ];
    Ok((headers, shop.unibee.invoices().pdf(&id).await?).into_response())
}

impl Shop {
    /// The id comes from the URL, and the merchant may have plans that are not for everyone.
    fn on_sale(&self, plan: PlanId) -> Result<PlanId> {
        let is_on_sale = self.offers.iter().any(|offer| offer.plan.id == plan);
        is_on_sale.then_some(plan).ok_or(NOT_FOUND)
    }

    async fn subscription_of(&self, visitor: &Visitor) -> Result<SubscriptionId> {
        let customer = self.billing.customer(visitor.user()).await?;
        let none = Problem(StatusCode::CONFLICT, "You have no subscription.");
        customer.subscription_id().cloned().ok_or(none)
    }

    async fn change_to(&self, plan: PlanId, visitor: &Visitor) -> Result<UpdateCall> {
        let plan = self.on_sale(plan)?;
        let subscription = self.subscription_of(visitor).await?;
        let quantity = 1;
        let addons = [];
        Ok(self
            .unibee
            .subscriptions()
            .update(subscription, plan, quantity, addons)
            .return_url(format!("{}/paid/{plan}", self.address))
            .cancel_url(format!("{}/unpaid", self.address)))
    }
}

/// What the visitor is told. The cause goes to the log.
struct Problem(StatusCode, &'static str);

const NOT_FOUND: Problem = Problem(StatusCode::NOT_FOUND, "There is no such thing.");
const UNAVAILABLE: Problem =
    Problem(StatusCode::SERVICE_UNAVAILABLE, "Billing is down. Try again soon.");

impl From<unibee_api::Error> for Problem {
    fn from(error: unibee_api::Error) -> Problem {
        eprintln!("{error}");
        match error.kind() {
            // UniBee can charge a card and still answer with an error.
            _ if error.may_have_applied() => Problem(
                StatusCode::BAD_GATEWAY,
                "That may have gone through. Look at your billing page before you try again.",
            ),
            ErrorKind::NotFound => NOT_FOUND,
            ErrorKind::Duplicate => Problem(StatusCode::CONFLICT, "That email is someone else's."),
            ErrorKind::Config | ErrorKind::Rejected | ErrorKind::AmountChanged => {
                Problem(StatusCode::CONFLICT, "That cannot be done. You have not been charged.")
            }
            _ => UNAVAILABLE,
        }
    }
}

impl From<unibee_sync::Error> for Problem {
    fn from(error: unibee_sync::Error) -> Problem {
        eprintln!("{error}");
        match error {
            unibee_sync::Error::Invalid(_) => {
                Problem(StatusCode::BAD_REQUEST, "That input cannot be used.")
            }
            _ => UNAVAILABLE,
        }
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        (self.0, pages::notice(self.1)).into_response()
    }
}
