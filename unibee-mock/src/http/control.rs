//! The routes under `/mock`, which do over HTTP what `MockServer`'s methods do.

use std::time::Duration;

use hyper::StatusCode;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::answer::Answer;
use super::api::token;
use crate::billing::Id;
use crate::billing::calendar::Time;
use crate::billing::gateway::CARD_GATEWAY_ID;
use crate::fault::Faults;
use crate::rate_limit::RateLimit;
use crate::request::Request;
use crate::world::World;
use crate::{Fault, WebhookOrder};

pub const PREFIX: &str = "/mock/";

/// Named as the rest of its path, with its fields in the body.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case", rename_all_fields = "camelCase", deny_unknown_fields)]
enum Command {
    Status {},
    Requests {},
    Advance { seconds: u64 },
    Stub { path: String, data: Value },
    FailNext { path: String, fault: FaultName },
    FailRandomly { seed: u64, path: String, fault: FaultName, probability: f64 },
    ClearFaults {},
    SetRateLimit { per_second: u32 },
    Pay { id: String },
    Decline { id: String },
    DeclineCharges { decline: bool },
    FlushWebhooks {},
    RepeatWebhooks { extra: u8 },
    ReorderWebhooks { order: OrderName },
}

/// The public enums stay free of serde, so they have these twins.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum FaultName {
    RateLimit,
    StallMs(u64),
    DropBeforeApplying,
    DropAfterApplying,
    ErrorAfterApplying,
    ProxyHtml,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum OrderName {
    AsRaised,
    Reversed,
    Shuffled(u64),
}

/// The answer to every command but `requests`.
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

/// The key is needed, so that a page in a browser cannot work the mock.
pub async fn answer(world: &World, request: &Request) -> Answer {
    if token(request) != world.api_key {
        return Answer::text(StatusCode::UNAUTHORIZED, "the routes under /mock need the API key\n");
    }
    let outcome = match command(request) {
        Ok(Command::Requests {}) => return requests(world),
        Ok(Command::Status {}) => Ok(()),
        Ok(_) if request.method() != "POST" => {
            return Answer::text(StatusCode::METHOD_NOT_ALLOWED, "use POST\n");
        }
        Ok(command) => run(world, command).await,
        Err(cause) => Err(cause),
    };
    match outcome {
        Ok(()) => Answer::json(&Status {
            now: world.act(|state| state.billing.now),
            card_gateway_id: CARD_GATEWAY_ID,
        }),
        Err(cause) => Answer::text(StatusCode::BAD_REQUEST, format!("{cause}\n")),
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

async fn run(world: &World, command: Command) -> Result<(), String> {
    match command {
        Command::Status {} | Command::Requests {} => {}
        Command::Advance { seconds } => world.advance(Duration::from_secs(seconds)).await?,
        Command::Stub { path, data } => world.act(|state| state.stub(&path, data))?,
        Command::FailNext { path, fault } => {
            world.act(|state| state.faults.push(&path, fault.into()))?
        }
        Command::FailRandomly { seed, path, fault, probability } => {
            world.act(|state| state.faults.add_hazard(seed, &path, fault.into(), probability))?;
        }
        Command::ClearFaults {} => world.act(|state| state.faults = Faults::default()),
        Command::SetRateLimit { per_second } => {
            world.act(|state| state.rate_limit = RateLimit::new(per_second))
        }
        Command::Pay { id } => world.act_on_books(|billing| billing.pay(&id))?,
        Command::Decline { id } => world.act_on_books(|billing| billing.decline(&id))?,
        Command::DeclineCharges { decline } => world.act(|state| state.billing.declining = decline),
        Command::FlushWebhooks {} => world.flush().await,
        Command::RepeatWebhooks { extra } => world.act(|state| state.outbox.repeats = extra),
        Command::ReorderWebhooks { order } => world.act(|state| state.outbox.order = order.into()),
    }
    Ok(())
}

fn requests(world: &World) -> Answer {
    world.act(|state| {
        let logged = state.requests.iter().map(|request| Logged {
            method: request.method(),
            path: request.path(),
            query: request.query(),
            body: request.json(),
        });
        Answer::json(&logged.collect::<Vec<_>>())
    })
}
