//! The fields of one request, encoded as the JSON that the server expects.

use bytes::Bytes;
use serde_json::{Map, Value};

use crate::wire::{self, Encode, Notes, Wire};

/// Only what was set is here, so an unset field is never sent.
#[derive(Clone, Default)]
pub(crate) struct Params {
    pub fields: Map<String, Value>,
    pub notes: Notes,
    /// Why the request cannot be sent: the first bad value found. Setters cannot return an error,
    /// so it is reported when the call is sent.
    pub problem: Option<String>,
}

impl Params {
    pub(crate) fn set(&mut self, key: &str, value: &dyn Encode, wire: Wire) {
        let value = wire::spell(value, wire, &mut self.notes);
        if let Some(problem) = self.notes.problem.take() {
            self.refuse(format!("`{key}` {problem}"));
        }
        self.fields.insert(key.to_owned(), value);
    }

    #[inline]
    pub(crate) fn set_given<T: Encode>(&mut self, key: &str, value: &Option<T>, wire: Wire) {
        if let Some(value) = value {
            self.set(key, value, wire);
        }
    }

    pub(crate) fn set_json(&mut self, key: &str, value: serde_json::Result<Value>) {
        match value {
            Ok(value) => drop(self.fields.insert(key.to_owned(), value)),
            Err(error) => self.refuse(format!("`{key}` cannot be written as JSON: {error}")),
        }
    }

    /// A field's value, unless it is unset or so empty that the server takes it for unset.
    pub(crate) fn given(&self, key: &str) -> Option<&Value> {
        self.fields.get(key).filter(|value| !wire::is_empty(value))
    }

    pub(crate) fn text(&self, key: &str) -> Option<&str> {
        self.given(key)?.as_str()
    }

    pub(crate) fn number(&self, key: &str) -> Option<u64> {
        self.given(key)?.as_u64()
    }

    pub(crate) fn refuse(&mut self, problem: String) {
        self.problem.get_or_insert(problem);
    }

    /// Where both have a field, the later value wins.
    pub(crate) fn merge(&mut self, mut later: Params) {
        self.fields.append(&mut later.fields);
        self.notes.secrets.append(&mut later.notes.secrets);
        self.problem = self.problem.take().or(later.problem);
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
                // Of `status=1&status=2` the server would keep only the last.
                Value::Array(items) => {
                    query.extend_pairs(items.iter().map(|item| (format!("{key}[]"), text(item))))
                }
                value => query.append_pair(key, &text(value)),
            };
        }
        Some(query.finish()).filter(|query| !query.is_empty())
    }
}
