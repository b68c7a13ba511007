//! Handles a call to the merchant API. In order: the injected fault, routing, the API key, the rate
//! limit, validation against the contract, and then the stub or the route's handler.

use std::time::Duration;

use hyper::StatusCode;
use hyper::http::uri::Authority;
use serde_json::Value;
use unibee_openapi::Route;

use super::request_fields::parse_fields;
use super::response::{Envelope, Response};
use super::test_clock;
use crate::billing::{ApiError, OpaqueCode, Result};
use crate::request::Request;
use crate::state::{SharedState, State};
use crate::{Fault, contract, routes};

/// The routes under this path need no key.
const PUBLIC_PREFIX: &str = "/merchant/auth/";

const MEMBER_TOKEN_PREFIX: &str = "UniBee.Portal.";

/// Returns the response, or `None` to drop the connection, and how long to delay it.
pub fn handle(
    state: &mut State,
    shared: &SharedState,
    request: &Request,
) -> (Option<Response>, Duration) {
    let refuse =
        |state: &State, error| Envelope::new(state.billing.now).error(request.path(), error);
    let fault = state.faults.take_next(request.path());
    let response = match fault {
        None | Some(Fault::DatabaseDown | Fault::LatestTie | Fault::StaleLimits) => {
            Some(apply(state, shared, request, fault))
        }
        Some(Fault::Stall(delay)) => return (Some(apply(state, shared, request, fault)), delay),
        Some(Fault::RateLimit) => {
            Some(refuse(state, rate_limit_error(state.rate_limit.first_refused())))
        }
        Some(Fault::ProxyHtml) => Some(Response::bad_gateway()),
        Some(Fault::DropBeforeApplying) => None,
        Some(Fault::DropAfterApplying | Fault::MissedByTotal) => {
            apply(state, shared, request, fault);
            None
        }
        Some(Fault::ErrorAfterApplying) => {
            apply(state, shared, request, fault);
            Some(refuse(state, ApiError::Opaque(OpaqueCode::Panic)))
        }
    };
    (response, Duration::ZERO)
}

/// The token of the Authorization header, in which the word `Bearer` is optional.
pub fn token(request: &Request) -> &str {
    let header = request.header("authorization").unwrap_or_default();
    header.strip_prefix("Bearer").unwrap_or(header).trim()
}

/// Whether the real server would treat the caller as an API client. It treats others as browsers.
fn is_from_sdk(request: &Request) -> bool {
    let agent = request.header("user-agent").unwrap_or_default();
    let token = token(request);
    agent.contains("OpenAPI") || !(token.is_empty() || token.starts_with(MEMBER_TOKEN_PREFIX))
}

fn apply(
    state: &mut State,
    shared: &SharedState,
    request: &Request,
    fault: Option<Fault>,
) -> Response {
    if request.method() == "POST" && request.path() == contract::TEST_CLOCK {
        return test_clock::handle(state, request, is_from_sdk(request), fault);
    }
    let offered = |route: &&Route| route.verbs.keys().any(|verb| verb.as_str() == request.method());
    let Some(route) = contract::route(request.path()).filter(offered) else {
        return Response::text(StatusCode::NOT_FOUND, "Not Found");
    };
    let envelope = Envelope::new(state.billing.now);
    let token = token(request);
    if token != shared.api_key && !request.path().starts_with(PUBLIC_PREFIX) {
        return if is_from_sdk(request) { envelope.unknown_key() } else { envelope.login_needed() };
    }
    let host = request.header("host").and_then(|host| host.parse::<Authority>().ok());
    if let Some(host) = host.filter(|_| shared.links_follow_host && token == shared.api_key) {
        state.billing.base_url = format!("http://{host}");
    }
    match dispatch(state, route, request, fault) {
        Ok(data) => envelope.success(data),
        Err(error) => envelope.error(request.path(), error),
    }
}

fn dispatch(
    state: &mut State,
    route: &Route,
    request: &Request,
    fault: Option<Fault>,
) -> Result<Value> {
    if let Some(calls) = state.rate_limit.count() {
        return Err(rate_limit_error(calls));
    }
    let stub = state.stubs.get(request.path());
    let checked =
        parse_fields(request).and_then(|fields| contract::check_request(&route.request, fields));
    match (checked, stub) {
        (Ok(_) | Err(ApiError::NotModelled(_)), Some(stub)) => Ok(stub.clone()),
        (Err(error), _) => Err(error),
        (Ok(fields), None) => {
            let unknown = fields.keys().find(|name| !route.request.fields.contains_key(*name));
            if let Some(name) = unknown {
                return Err(ApiError::not_modelled(format!(
                    "the field `{}`, which the contract lacks",
                    name.escape_debug()
                )));
            }
            let path = request.path();
            let reply = if fault == Some(Fault::DatabaseDown) {
                let turn = state.faults.next_database_down_turn(path);
                routes::database_down::call(&state.billing, route, path, fields, turn)?
            } else {
                routes::call(&mut state.billing, &mut state.outbox, path, fields, fault)?
            };
            Ok(contract::fit_to_schema(contract::edition_of(route), &route.reply, reply).into())
        }
    }
}

fn rate_limit_error(calls: u64) -> ApiError {
    ApiError::Rejected(format!(
        "Reached max api qps limitation, please upgrade your plan, current qps:{calls}"
    ))
}
