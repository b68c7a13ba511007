//! The test clock's route. It lies outside the merchant API and its contract, and needs no key.

use serde_json::{Map, Value};

use super::request_fields::parse_fields;
use super::response::{Envelope, Response};
use crate::billing::{Result, ensure};
use crate::contract::{self, TEST_CLOCK};
use crate::request::Request;
use crate::state::State;
use crate::{Fault, routes};

/// A refusal has HTTP status 400 for a caller who looks like an SDK, and 200 for anyone else.
pub fn handle(
    state: &mut State,
    request: &Request,
    from_sdk: bool,
    fault: Option<Fault>,
) -> Response {
    let envelope = Envelope::new(state.billing.now);
    match walk(state, request, fault) {
        Ok(data) => envelope.success(data),
        Err(error) if from_sdk => envelope.error(TEST_CLOCK, error),
        Err(error) => envelope.error(TEST_CLOCK, error).with_status_ok(),
    }
}

fn walk(state: &mut State, request: &Request, fault: Option<Fault>) -> Result<Value> {
    let fields = contract::check_request(contract::test_clock_request(), parse_fields(request)?)?;
    if let Some(stub) = state.stubs.get(TEST_CLOCK) {
        return Ok(stub.clone());
    }
    ensure!(fault != Some(Fault::DatabaseDown), "Subscription Not Found");
    routes::walk_test_clock(&mut state.billing, fields)?;
    Ok(Map::new().into())
}
