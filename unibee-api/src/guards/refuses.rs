//! Calls that a self-hosted server answers with a success, and does not carry out.

use serde_json::Value;

use super::{Added, refusal};
use crate::ErrorKind;
use crate::call::guard::{Guard, Refuses};
use crate::call::{Pending, Request};
use crate::wire::is_empty;

impl Guard for Refuses {
    fn check(&'static self, call: Request) -> Pending<Added> {
        let verdict = match !call.client.is_cloud() && self.applies_to(&call) {
            true => Err(refusal(&call, ErrorKind::Unsupported, self.why)),
            false => Ok(Added::new()),
        };
        Box::pin(std::future::ready(verdict))
    }
}

impl Refuses {
    fn applies_to(&self, call: &Request) -> bool {
        let Some((list, keys)) = self.entries else {
            return true;
        };
        let entries = call.params.given(list).and_then(Value::as_array);
        let fills_a_key = |entry: &Value| keys.iter().any(|key| !is_empty(&entry[key]));
        entries.into_iter().flatten().any(fills_a_key)
    }
}
