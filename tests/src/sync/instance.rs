//! One instance of a service, for the test that kills several.
//!
//! `sync-instance DATABASE_URL PORT WEBHOOK_URL FILE` appends the id of each handled event to `FILE`.

use std::fs::OpenOptions;
use std::io::Write;
use std::time::Duration;

use anyhow::{Result, bail};
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::routing::{get, post};
use axum::{Json, Router};
use unibee_api::usage::Usage;
use unibee_api::webhook::Event;
use unibee_api::{Client, PlanId, UserRef};
use unibee_sync::{Billing, Error, Store};

const HANDLER_FAILS_ONE_IN: u8 = 10;

/// So long that only an event can make the instance ask about a customer again.
const MAX_AGE: Duration = Duration::from_secs(86_400);

const CATCH_UP_EVERY: Duration = Duration::from_secs(1);

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<()> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let [database, port, webhook_url, file] = &arguments[..] else {
        bail!("the arguments are DATABASE_URL PORT WEBHOOK_URL FILE");
    };
    let file = OpenOptions::new().create(true).append(true).open(file)?;
    let handle = move |event: Event| {
        std::future::ready(match fastrand::u8(..HANDLER_FAILS_ONE_IN) {
            0 => Err(std::io::Error::other("bad luck")),
            _ => (&file).write_all(format!("{}\n", event.id).as_bytes()),
        })
    };
    let billing = Billing::builder(Client::from_env()?, Store::connect(database).await?)
        .webhook_url(webhook_url)
        .max_age(MAX_AGE)
        .catch_up_every(CATCH_UP_EVERY)
        .on_event(handle);
    let billing = billing.start().await?;
    let app = Router::new()
        .route("/unibee", billing.webhook())
        .route("/record", post(record))
        .route("/customer/{id}/{metric}", get(customer));
    let listener = tokio::net::TcpListener::bind(format!("127.0.0.1:{port}")).await?;
    Ok(axum::serve(listener, app.with_state(billing)).await?)
}

fn status(error: Error) -> StatusCode {
    error.status()
}

async fn record(
    State(billing): State<Billing>,
    Json(usage): Json<Usage>,
) -> Result<(), StatusCode> {
    billing.record(usage).await.map_err(status)
}

/// The plan, what remains of the metric, and whether that is stale.
async fn customer(
    State(billing): State<Billing>,
    Path((id, metric)): Path<(String, String)>,
) -> Result<Json<(Option<PlanId>, Option<u64>, bool)>, StatusCode> {
    let customer = billing.customer(UserRef::external(id)).await.map_err(status)?;
    Ok(Json((customer.plan_id(), customer.remaining(&metric), customer.is_stale())))
}
