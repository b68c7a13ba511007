//! The test clock's route. It lies outside the merchant API and its contract, and needs no key.

use serde_json::{Map, Value};

use super::answer::{Answer, Envelope};
use super::fields::fields;
use crate::billing::Result;
use crate::contract::{self, TEST_CLOCK};
use crate::request::Request;
use crate::routes;
use crate::world::State;

/// A refusal has HTTP status 400 for a caller who looks like an SDK, and 200 for anyone else.
pub fn answer(state: &mut State, request: &Request, from_sdk: bool) -> Answer {
    let envelope = Envelope::new(state.billing.now);
    match walk(state, request) {
        Ok(data) => envelope.success(data),
        Err(refusal) if from_sdk => envelope.refusal(TEST_CLOCK, refusal),
        Err(refusal) => envelope.refusal(TEST_CLOCK, refusal).with_status_ok(),
    }
}

fn walk(state: &mut State, request: &Request) -> Result<Value> {
    let fields = contract::check_request(contract::test_clock_request(), fields(request)?)?;
    if let Some(stub) = state.stubs.get(TEST_CLOCK) {
        return Ok(stub.clone());
    }
    routes::walk_test_clock(&mut state.billing, fields)?;
    Ok(Map::new().into())
}
