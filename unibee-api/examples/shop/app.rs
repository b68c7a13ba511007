//! The service's routes. Logins are left out: a request simply names its customer.

use std::collections::HashSet;
use std::sync::Arc;

use axum::extract::{FromRef, State};
use axum::http::StatusCode;
use axum::routing::post;
use axum::{Json, Router};
use serde::{Deserialize, Serialize};
use tokio::sync::{Mutex, RwLock};
use unibee_api::models::SubscriptionStatus;
use unibee_api::usage::{Meter, Usage};
use unibee_api::webhook::{Ack, Event, EventKind, Verifier};
use unibee_api::{Client, Error, ErrorKind, GatewayId, Money, PlanRef, UserId, UserRef};

#[derive(Clone)]
struct Shop {
    unibee: Client,
    verifier: Verifier,
    meter: Meter,
    gateway: GatewayId,
    // A real service keeps these two in its database.
    subscribers: Arc<RwLock<HashSet<String>>>,
    handled_events: Arc<Mutex<HashSet<String>>>,
}

impl FromRef<Shop> for Verifier {
    fn from_ref(shop: &Shop) -> Verifier {
        shop.verifier.clone()
    }
}

type Refusal = (StatusCode, String);

pub fn router(unibee: Client, verifier: Verifier, meter: Meter, gateway: GatewayId) -> Router {
    let shop = Shop {
        unibee,
        verifier,
        meter,
        gateway,
        subscribers: Arc::default(),
        handled_events: Arc::default(),
    };
    Router::new()
        .route("/subscribe", post(subscribe))
        .route("/count", post(count_words))
        .route("/webhook", post(webhook))
        .with_state(shop)
}

#[derive(Deserialize)]
struct Order {
    customer: String,
    email: String,
}

#[derive(Serialize)]
struct Checkout {
    total: Money,
    pay_at: String,
}

/// Grants nothing: access comes with the webhook, once the money has.
async fn subscribe(
    State(shop): State<Shop>,
    Json(order): Json<Order>,
) -> Result<Json<Checkout>, Refusal> {
    match shop
        .unibee
        .users()
        .create(order.email)
        .external_user_id(&order.customer)
        .await
    {
        Err(error) if error.kind() != ErrorKind::Duplicate => return Err(failed(error)),
        _ => {}
    }
    let (user, plan) = (UserRef::external(order.customer), PlanRef::external("pro"));
    let quote = shop
        .unibee
        .subscriptions()
        .create(user, plan, shop.gateway)
        .quote()
        .await
        .map_err(failed)?;
    let total = quote.total();
    let created = quote.confirm().await.map_err(failed)?;
    Ok(Json(Checkout {
        total,
        pay_at: created.link.expose().clone(),
    }))
}

#[derive(Deserialize)]
struct Job {
    id: String,
    customer: String,
    text: String,
}

async fn count_words(State(shop): State<Shop>, Json(job): Json<Job>) -> Result<Json<u64>, Refusal> {
    if !shop.subscribers.read().await.contains(&job.customer) {
        return Err((StatusCode::PAYMENT_REQUIRED, "subscribe first".to_owned()));
    }
    let words = job.text.split_whitespace().count() as u64;
    // The job's id keeps a repeated request from being billed twice.
    let usage = Usage::new(UserRef::external(job.customer), "words", job.id).value(words);
    shop.meter
        .try_record(usage)
        .map_err(|full| (StatusCode::SERVICE_UNAVAILABLE, full.to_string()))?;
    Ok(Json(words))
}

async fn webhook(State(shop): State<Shop>, event: Event) -> Result<Ack, Refusal> {
    let user = match &event.kind {
        EventKind::InvoicePaid(invoice) => invoice.user_id,
        EventKind::SubscriptionActivated(detail)
        | EventKind::SubscriptionUpdated(detail)
        | EventKind::SubscriptionCancelled(detail)
        | EventKind::SubscriptionExpired(detail) => detail.subscription.user_id,
        _ => return Ok(Ack),
    };
    // Held throughout, so that an older answer from the API cannot overwrite a newer one.
    let mut handled = shop.handled_events.lock().await;
    if !handled.contains(&event.id) {
        // An error is not acknowledged, so UniBee delivers the event again.
        refresh_access(&shop, user).await.map_err(failed)?;
        handled.insert(event.id);
    }
    Ok(Ack)
}

/// Events come in any order, so each is only a reason to ask for the current state.
async fn refresh_access(shop: &Shop, user: UserId) -> Result<(), Error> {
    let Some(detail) = shop.unibee.subscriptions().get_by_user(user).await? else {
        return Ok(());
    };
    let customer = detail
        .user
        .map(|user| user.external_user_id)
        .unwrap_or_default();
    let mut subscribers = shop.subscribers.write().await;
    if detail.subscription.status == SubscriptionStatus::Active {
        subscribers.insert(customer);
    } else {
        subscribers.remove(&customer);
    }
    Ok(())
}

fn failed(error: Error) -> Refusal {
    eprintln!("{error}");
    let advice = match error.may_have_applied() {
        true => "billing may have gone through; check your account before you try again",
        false => "billing is unavailable; try again",
    };
    (StatusCode::BAD_GATEWAY, advice.to_owned())
}
