//! The routes under `/mock`, which do over HTTP what `MockServer`'s methods do.

use std::time::Duration;

use hyper::StatusCode;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::api::token;
use super::response::Response;
use crate::billing::Id;
use crate::billing::calendar::Time;
use crate::billing::gateway::CARD_GATEWAY_ID;
use crate::fault::Faults;
use crate::rate_limit::RateLimit;
use crate::request::Request;
use crate::state::SharedState;
use crate::{Fault, WebhookOrder};

pub const PREFIX: &str = "/mock/";

/// A control request. The variant's name is the rest of the path, and its fields are the body.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case", rename_all_fields = "camelCase", deny_unknown_fields)]
enum Command {
    Status {},
    Requests {},
    Advance { seconds: u64 },
    Stub { path: String, data: Value },
    FailNext { path: String, fault: FaultName },
    FailRandomly { seed: u64, path: String, fault: FaultName, probability: f64 },
    FailAll { fault: FaultName },
    ClearFaults {},
    SetRateLimit { per_second: u32 },
    Pay { id: String },
    Decline { id: String },
    DeclineCharges { decline: bool },
    FlushWebhooks {},
    RepeatWebhooks { extra: u8 },
    ReorderWebhooks { order: OrderName },
}

/// A copy of the public enum for deserializing, so that the public one need not implement serde.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum FaultName {
    RateLimit,
    StallMs(u64),
    DropBeforeApplying,
    DropAfterApplying,
    ErrorAfterApplying,
    ProxyHtml,
    DatabaseDown,
    LatestTie,
    StaleLimits,
    MissedByTotal,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum OrderName {
    AsRaised,
    Reversed,
    Shuffled(u64),
}

/// The response to every command but `requests`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Status {
    now: Time,
    card_gateway_id: Id,
}

#[derive(Serialize)]
struct Logged<'a> {
    method: &'a str,
    path: &'a str,
    query: &'a str,
    body: Option<Value>,
}

impl From<FaultName> for Fault {
    fn from(name: FaultName) -> Self {
        match name {
            FaultName::RateLimit => Fault::RateLimit,
            FaultName::StallMs(milliseconds) => Fault::Stall(Duration::from_millis(milliseconds)),
            FaultName::DropBeforeApplying => Fault::DropBeforeApplying,
            FaultName::DropAfterApplying => Fault::DropAfterApplying,
            FaultName::ErrorAfterApplying => Fault::ErrorAfterApplying,
            FaultName::ProxyHtml => Fault::ProxyHtml,
            FaultName::DatabaseDown => Fault::DatabaseDown,
            FaultName::LatestTie => Fault::LatestTie,
            FaultName::StaleLimits => Fault::StaleLimits,
            FaultName::MissedByTotal => Fault::MissedByTotal,
        }
    }
}

impl From<OrderName> for WebhookOrder {
    fn from(name: OrderName) -> Self {
        match name {
            OrderName::AsRaised => WebhookOrder::AsRaised,
            OrderName::Reversed => WebhookOrder::Reversed,
            OrderName::Shuffled(seed) => WebhookOrder::Shuffled(seed),
        }
    }
}

/// The key is needed, so that a web page in the developer's browser cannot control the mock.
pub async fn handle(shared: &SharedState, request: &Request) -> Response {
    if token(request) != shared.api_key {
        return Response::text(
            StatusCode::UNAUTHORIZED,
            "the routes under /mock need the API key\n",
        );
    }
    let outcome = match command(request) {
        Ok(Command::Requests {}) => return requests(shared),
        Ok(Command::Status {}) => Ok(()),
        Ok(_) if request.method() != "POST" => {
            return Response::text(StatusCode::METHOD_NOT_ALLOWED, "use POST\n");
        }
        Ok(command) => run(shared, command).await,
        Err(cause) => Err(cause),
    };
    match outcome {
        Ok(()) => Response::json(&Status {
            now: shared.with_state(|state| state.billing.now),
            card_gateway_id: CARD_GATEWAY_ID,
        }),
        Err(cause) => Response::text(StatusCode::BAD_REQUEST, format!("{cause}\n")),
    }
}

fn command(request: &Request) -> Result<Command, String> {
    let body = Some(request.body().trim_ascii()).filter(|body| !body.is_empty()).unwrap_or(b"{}");
    let fields =
        serde_json::from_slice(body).map_err(|error| format!("the body is not JSON: {error}"))?;
    let name = request.path()[PREFIX.len()..].to_owned();
    serde_json::from_value(Map::from_iter([(name, fields)]).into())
        .map_err(|error| error.to_string())
}

async fn run(shared: &SharedState, command: Command) -> Result<(), String> {
    match command {
        Command::Status {} | Command::Requests {} => {}
        Command::Advance { seconds } => shared.advance(Duration::from_secs(seconds)).await?,
        Command::Stub { path, data } => shared.with_state(|state| state.stub(&path, data))?,
        Command::FailNext { path, fault } => {
            shared.with_state(|state| state.faults.push(&path, fault.into()))?
        }
        Command::FailRandomly { seed, path, fault, probability } => {
            shared.with_state(|state| {
                state.faults.add_random(seed, &path, fault.into(), probability)
            })?;
        }
        Command::FailAll { fault } => {
            shared.with_state(|state| state.faults.everywhere = Some(fault.into()))
        }
        Command::ClearFaults {} => shared.with_state(|state| state.faults = Faults::default()),
        Command::SetRateLimit { per_second } => {
            shared.with_state(|state| state.rate_limit = RateLimit::new(per_second))
        }
        Command::Pay { id } => shared.with_billing(|billing| billing.pay(&id))?,
        Command::Decline { id } => shared.with_billing(|billing| billing.decline(&id))?,
        Command::DeclineCharges { decline } => {
            shared.with_state(|state| state.billing.declines_charges = decline)
        }
        Command::FlushWebhooks {} => shared.flush().await,
        Command::RepeatWebhooks { extra } => {
            shared.with_state(|state| state.outbox.repeats = extra)
        }
        Command::ReorderWebhooks { order } => {
            shared.with_state(|state| state.outbox.order = order.into())
        }
    }
    Ok(())
}

fn requests(shared: &SharedState) -> Response {
    shared.with_state(|state| {
        let logged = state.requests.iter().map(|request| Logged {
            method: request.method(),
            path: request.path(),
            query: request.query(),
            body: request.json(),
        });
        Response::json(&logged.collect::<Vec<_>>())
    })
}
