//! One instance of a service, for the test that kills several. Its process is this test binary, run
//! again with `Settings` in its environment.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use anyhow::Result;
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::routing::{get, post};
use axum::{Json, Router};
use serde::{Deserialize, Serialize};
use unibee_api::usage::Usage;
use unibee_api::webhook::Event;
use unibee_api::{Client, PlanId, UserRef};
use unibee_sync::{Billing, Error, Store};

const HANDLER_FAILS_ONE_IN: u8 = 10;

/// So long that only an event can make the instance ask about a customer again.
const MAX_AGE: Duration = Duration::from_secs(86_400);

/// Longer than any run, so that a hold ends only as the test says.
const HOLD_FOR: Duration = Duration::from_secs(3_600);

const CATCH_UP_EVERY: Duration = Duration::from_secs(1);

const SETTINGS_VARIABLE: &str = "UNIBEE_CHAOS_INSTANCE";

/// The test that calls `serve` when it finds `Settings` in its environment.
const ENTRY_TEST: &str = "chaos::one_process_on_sqlite_loses_nothing";

#[derive(Serialize, Deserialize)]
pub struct Settings {
    pub database_url: String,
    pub port: u16,
    pub webhook_url: String,
    /// The id of each handled event is appended to this file.
    pub handled: PathBuf,
    pub merged_metric: String,
}

impl Settings {
    pub fn from_env() -> Option<Settings> {
        Some(serde_json::from_str(&std::env::var(SETTINGS_VARIABLE).ok()?).unwrap())
    }

    /// The command that starts an instance with these settings.
    pub fn command(&self) -> Command {
        let mut command = Command::new(std::env::current_exe().unwrap());
        command.args(["--exact", ENTRY_TEST]);
        command.env(SETTINGS_VARIABLE, serde_json::to_string(self).unwrap());
        command
    }
}

#[tokio::main(flavor = "current_thread")]
pub async fn serve(settings: Settings) -> Result<()> {
    let Settings { database_url, port, webhook_url, handled, merged_metric } = settings;
    let file = OpenOptions::new().create(true).append(true).open(handled)?;
    let handle = move |event: Event| {
        std::future::ready(match fastrand::u8(..HANDLER_FAILS_ONE_IN) {
            0 => Err(std::io::Error::other("bad luck")),
            _ => (&file).write_all(format!("{}\n", event.id).as_bytes()),
        })
    };
    let billing = Billing::builder(Client::from_env()?, Store::connect(&database_url).await?)
        .webhook_url(webhook_url)
        .merge_usage([merged_metric])
        .max_age(MAX_AGE)
        .catch_up_every(CATCH_UP_EVERY)
        .on_event(handle);
    let billing = billing.start().await?;
    let app = Router::new()
        .route("/unibee", billing.webhook())
        .route("/record", post(record))
        .route("/consume", post(consume))
        .route("/reserve", post(reserve))
        .route("/release", post(release))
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

async fn consume(
    State(billing): State<Billing>,
    Json(usage): Json<Usage>,
) -> Result<(), StatusCode> {
    billing.consume(usage).await.map(drop).map_err(status)
}

async fn reserve(
    State(billing): State<Billing>,
    Json(usage): Json<Usage>,
) -> Result<(), StatusCode> {
    billing.reserve(usage, HOLD_FOR).await.map(drop).map_err(status)
}

async fn release(
    State(billing): State<Billing>,
    Json(usage): Json<Usage>,
) -> Result<(), StatusCode> {
    billing.release(&usage).await.map(drop).map_err(status)
}

/// The plan, what remains of the metric, and whether that is stale.
async fn customer(
    State(billing): State<Billing>,
    Path((id, metric)): Path<(String, String)>,
) -> Result<Json<(Option<PlanId>, Option<u64>, bool)>, StatusCode> {
    let customer = billing.customer(UserRef::external(id)).await.map_err(status)?;
    Ok(Json((customer.plan_id(), customer.remaining(&metric), customer.is_stale())))
}
