//! The way of a call to the API: fault, route, key, rate limit, contract, then stub or rules.

use std::time::Duration;

use hyper::StatusCode;
use serde_json::Value;
use unibee_openapi::Route;

use super::answer::{Answer, Envelope};
use super::fields::fields;
use crate::billing::{OpaqueCode, Refusal, Result};
use crate::request::Request;
use crate::world::State;
use crate::{Fault, contract, routes};

/// The routes under this path need no key.
const PUBLIC: &str = "/merchant/auth/";

const MEMBER_TOKEN: &str = "UniBee.Portal.";

/// Gives the answer, or none for a dropped connection, and how long to hold it back.
pub fn answer(state: &mut State, api_key: &str, request: &Request) -> (Option<Answer>, Duration) {
    let refuse =
        |state: &State, refusal| Envelope::new(state.billing.now).refusal(request.path(), refusal);
    let answer = match state.faults.draw(request.path()) {
        None => Some(apply(state, api_key, request)),
        Some(Fault::Stall(delay)) => return (Some(apply(state, api_key, request)), delay),
        Some(Fault::RateLimit) => Some(refuse(state, too_many(state.rate_limit.first_refused()))),
        Some(Fault::ProxyHtml) => Some(Answer::bad_gateway()),
        Some(Fault::DropBeforeApplying) => None,
        Some(Fault::DropAfterApplying) => {
            apply(state, api_key, request);
            None
        }
        Some(Fault::ErrorAfterApplying) => {
            apply(state, api_key, request);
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

fn apply(state: &mut State, api_key: &str, request: &Request) -> Answer {
    let offered = |route: &&Route| {
        route
            .verbs
            .keys()
            .any(|verb| verb.as_str() == request.method())
    };
    let Some(route) = contract::route(request.path()).filter(offered) else {
        return Answer::text(StatusCode::NOT_FOUND, "Not Found");
    };
    let (envelope, token) = (Envelope::new(state.billing.now), token(request));
    if token != api_key && !request.path().starts_with(PUBLIC) {
        let from_sdk = request
            .header("user-agent")
            .is_some_and(|agent| agent.contains("OpenAPI"));
        let from_portal = !from_sdk && (token.is_empty() || token.starts_with(MEMBER_TOKEN));
        return if from_portal {
            envelope.login_needed()
        } else {
            envelope.unknown_key()
        };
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
            let stranger = fields
                .keys()
                .find(|name| !route.request.fields.contains_key(*name));
            if let Some(name) = stranger {
                return Err(Refusal::not_modelled(format!(
                    "the field `{}`, which the contract lacks",
                    name.escape_debug()
                )));
            }
            let reply = routes::call(
                &mut state.billing,
                &mut state.outbox,
                request.path(),
                fields,
            )?;
            Ok(contract::shape(&route.reply, reply).into())
        }
    }
}

fn too_many(calls: u64) -> Refusal {
    Refusal::Rejected(format!(
        "Reached max api qps limitation, please upgrade your plan, current qps:{calls}"
    ))
}
