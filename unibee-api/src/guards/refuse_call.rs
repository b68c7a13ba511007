//! Calls that a self-hosted server answers with a success, and does not carry out.

use serde_json::Value;

use super::{ExtraFields, refusal};
use crate::ErrorKind;
use crate::call::{CallFuture, CallState, Guard};
use crate::generated::guard::RefuseCall;
use crate::wire::is_empty;

impl Guard for RefuseCall {
    fn check(&'static self, call: CallState) -> CallFuture<ExtraFields> {
        let result = if !call.client.is_cloud() && self.applies_to(&call) {
            Err(refusal(&call, ErrorKind::Unsupported, self.why))
        } else {
            Ok(ExtraFields::new())
        };
        Box::pin(std::future::ready(result))
    }
}

impl RefuseCall {
    fn applies_to(&self, call: &CallState) -> bool {
        let Some((list, keys)) = self.entries else {
            return true;
        };
        let entries = call.params.non_empty(list).and_then(Value::as_array);
        let fills_a_key = |entry: &Value| keys.iter().any(|key| !is_empty(&entry[key]));
        entries.into_iter().flatten().any(fills_a_key)
    }
}
