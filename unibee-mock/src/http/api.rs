//! The way of a call to the API: fault, route, key, rate limit, contract, then stub or rules.

use std::time::Duration;

use hyper::StatusCode;
use hyper::http::uri::Authority;
use serde_json::Value;
use unibee_openapi::Route;

use super::answer::{Answer, Envelope};
use super::fields::fields;
use super::test_clock;
use crate::billing::{OpaqueCode, Refusal, Result};
use crate::request::Request;
use crate::world::{State, World};
use crate::{Fault, contract, routes};

/// The routes under this path need no key.
const PUBLIC: &str = "/merchant/auth/";

const MEMBER_TOKEN: &str = "UniBee.Portal.";

/// Gives the answer, or none for a dropped connection, and how long to hold it back.
pub fn answer(state: &mut State, world: &World, request: &Request) -> (Option<Answer>, Duration) {
    let refuse =
        |state: &State, refusal| Envelope::new(state.billing.now).refusal(request.path(), refusal);
    let answer = match state.faults.draw(request.path()) {
        None => Some(apply(state, world, request)),
        Some(Fault::Stall(delay)) => return (Some(apply(state, world, request)), delay),
        Some(Fault::RateLimit) => Some(refuse(state, too_many(state.rate_limit.first_refused()))),
        Some(Fault::ProxyHtml) => Some(Answer::bad_gateway()),
        Some(Fault::DropBeforeApplying) => None,
        Some(Fault::DropAfterApplying) => {
            apply(state, world, request);
            None
        }
        Some(Fault::ErrorAfterApplying) => {
            apply(state, world, request);
            Some(refuse(state, Refusal::Opaque(OpaqueCode::Panic)))
        }
    };
    (answer, Duration::ZERO)
}

/// The token of the Authorization header, in which the word `Bearer` is optional.
pub fn token(request: &Request) -> &str {
    let header = request.header("authorization").unwrap_or_default();
    header.strip_prefix("Bearer").unwrap_or(header).trim()
}

/// The real server takes any other caller for a browser.
fn is_from_sdk(request: &Request) -> bool {
    let (agent, token) = (request.header("user-agent").unwrap_or_default(), token(request));
    agent.contains("OpenAPI") || !(token.is_empty() || token.starts_with(MEMBER_TOKEN))
}

fn apply(state: &mut State, world: &World, request: &Request) -> Answer {
    if (request.method(), request.path()) == ("POST", contract::TEST_CLOCK) {
        return test_clock::answer(state, request, is_from_sdk(request));
    }
    let offered = |route: &&Route| route.verbs.keys().any(|verb| verb.as_str() == request.method());
    let Some(route) = contract::route(request.path()).filter(offered) else {
        return Answer::text(StatusCode::NOT_FOUND, "Not Found");
    };
    let (envelope, token) = (Envelope::new(state.billing.now), token(request));
    if token != world.api_key && !request.path().starts_with(PUBLIC) {
        return if is_from_sdk(request) { envelope.unknown_key() } else { envelope.login_needed() };
    }
    let host = request.header("host").and_then(|host| host.parse::<Authority>().ok());
    if let Some(host) = host.filter(|_| world.links_follow_host && token == world.api_key) {
        state.billing.base_url = format!("http://{host}");
    }
    match data(state, route, request) {
        Ok(data) => envelope.success(data),
        Err(refusal) => envelope.refusal(request.path(), refusal),
    }
}

fn data(state: &mut State, route: &Route, request: &Request) -> Result<Value> {
    if let Some(calls) = state.rate_limit.count() {
        return Err(too_many(calls));
    }
    let stub = state.stubs.get(request.path());
    let checked =
        fields(request).and_then(|fields| contract::check_request(&route.request, fields));
    match (checked, stub) {
        (Ok(_) | Err(Refusal::NotModelled(_)), Some(stub)) => Ok(stub.clone()),
        (Err(refusal), _) => Err(refusal),
        (Ok(fields), None) => {
            let stranger = fields.keys().find(|name| !route.request.fields.contains_key(*name));
            if let Some(name) = stranger {
                return Err(Refusal::not_modelled(format!(
                    "the field `{}`, which the contract lacks",
                    name.escape_debug()
                )));
            }
            let reply =
                routes::call(&mut state.billing, &mut state.outbox, request.path(), fields)?;
            Ok(contract::shape(&route.reply, reply).into())
        }
    }
}

fn too_many(calls: u64) -> Refusal {
    Refusal::Rejected(format!(
        "Reached max api qps limitation, please upgrade your plan, current qps:{calls}"
    ))
}
