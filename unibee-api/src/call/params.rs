//! The fields of one request, encoded as the JSON that the server expects.

use bytes::Bytes;
use serde_json::{Map, Value};

use crate::wire::{self, Encode, EncodeContext, Wire};

/// A request's fields. It holds only those that were set, so an unset field is never sent.
#[derive(Clone, Default)]
pub(crate) struct Params {
    pub fields: Map<String, Value>,
    pub context: EncodeContext,
    /// Why the request cannot be sent: the first bad value found. Setters cannot return an error,
    /// so it is reported when the call is sent.
    pub error: Option<String>,
}

impl Params {
    pub(crate) fn set(&mut self, key: &str, value: &dyn Encode, wire: Wire) {
        let value = wire::to_json(value, wire, &mut self.context);
        if let Some(error) = self.context.error.take() {
            self.set_error(format!("`{key}` {error}"));
        }
        self.fields.insert(key.to_owned(), value);
    }

    #[inline]
    pub(crate) fn set_if_some<T: Encode>(&mut self, key: &str, value: &Option<T>, wire: Wire) {
        if let Some(value) = value {
            self.set(key, value, wire);
        }
    }

    pub(crate) fn set_json(&mut self, key: &str, value: serde_json::Result<Value>) {
        match value {
            Ok(value) => drop(self.fields.insert(key.to_owned(), value)),
            Err(error) => self.set_error(format!("`{key}` cannot be written as JSON: {error}")),
        }
    }

    /// A field's value, unless it is unset or so empty that the server takes it for unset.
    pub(crate) fn non_empty(&self, key: &str) -> Option<&Value> {
        self.fields.get(key).filter(|value| !wire::is_empty(value))
    }

    pub(crate) fn text(&self, key: &str) -> Option<&str> {
        self.non_empty(key)?.as_str()
    }

    pub(crate) fn number(&self, key: &str) -> Option<u64> {
        self.non_empty(key)?.as_u64()
    }

    pub(crate) fn set_error(&mut self, error: String) {
        self.error.get_or_insert(error);
    }

    /// Adds the fields of `later`, whose value wins where both have a field.
    pub(crate) fn merge(&mut self, mut later: Params) {
        self.fields.append(&mut later.fields);
        self.context.secrets.append(&mut later.context.secrets);
        self.error = self.error.take().or(later.error);
    }

    pub(super) fn to_json(&self) -> Bytes {
        let json = serde_json::to_vec(&self.fields);
        json.expect("JSON values can be written").into()
    }

    pub(super) fn to_query(&self) -> Option<String> {
        let text = |value: &Value| match value {
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        let mut query = form_urlencoded::Serializer::new(String::new());
        for (key, value) in &self.fields {
            match value {
                Value::Null => &mut query,
                // The server would keep only the last value of `status=1&status=2`.
                Value::Array(items) => {
                    query.extend_pairs(items.iter().map(|item| (format!("{key}[]"), text(item))))
                }
                value => query.append_pair(key, &text(value)),
            };
        }
        Some(query.finish()).filter(|query| !query.is_empty())
    }
}
