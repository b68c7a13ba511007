//! The routes, and the feature that the shop sells.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use axum::Router;
use axum::extract::{Form, State};
use axum::routing::{get, post};
use axum_extra::extract::CookieJar;
use serde::Deserialize;
use unibee_api::Client;
use unibee_api::usage::Usage;
use unibee_sync::Billing;

use crate::catalog::TEXTS;
use crate::pages::{self, Page};
use crate::problem::Result;
use crate::visitor::{self, Visitor};
use crate::{account, buying, orders};

#[derive(Clone)]
pub struct Shop {
    pub unibee: Client,
    pub billing: Billing,
    pub orders: orders::Orders,
    pub address: String,
}

pub fn router(shop: Shop) -> Router {
    Router::new()
        .route("/", get(home))
        .route("/count", post(count))
        .route("/sign-in", post(visitor::sign_in))
        .route("/sign-out", post(visitor::sign_out))
        .route("/subscribe/{plan}", post(buying::subscribe))
        .route("/change/{plan}", get(buying::quote_change))
        .route("/top-up", get(buying::quote_top_up))
        .route("/confirm/{order}", post(buying::confirm))
        .route("/paid/{old_limit}", get(buying::paid))
        .route("/unpaid", get(buying::unpaid))
        .route("/billing", get(account::show))
        .route("/cancel", get(account::ask_to_cancel).post(account::cancel))
        .route("/resume", post(account::resume))
        .route("/invoices/{id}", get(account::invoice))
        .route("/unibee", shop.billing.webhook())
        .with_state(shop)
}

async fn home(State(shop): State<Shop>, cookies: CookieJar) -> Result<Page> {
    let Some(visitor) = Visitor::of(&cookies) else {
        return Ok(pages::welcome());
    };
    let customer = shop.billing.customer(visitor.user()).await?;
    Ok(pages::home(&visitor, &customer, None))
}

#[derive(Deserialize)]
struct Job {
    /// Made with the form, so that a form which is sent twice is counted once.
    id: String,
    text: String,
}

/// The metered feature. It works while UniBee is down, too.
async fn count(State(shop): State<Shop>, visitor: Visitor, Form(job): Form<Job>) -> Result<Page> {
    // The form's id can be forged, so it must not make another text count as a repeat.
    let text = BuildHasherDefault::<DefaultHasher>::default().hash_one(&job.text);
    let id = format!("{}-{text:x}", job.id);
    // This checks the limit and records in one step, so requests that race cannot pass it.
    shop.billing.consume(Usage::new(visitor.user(), TEXTS, id)).await?;
    let words = job.text.split_whitespace().count();

    let customer = shop.billing.customer(visitor.user()).await?;
    Ok(pages::home(&visitor, &customer, Some(words)))
}
