//! The fields of one request, in the wire's spelling.

use serde_json::{Map, Value};

use crate::wire::{self, Encode, Notes, Wire};

/// Only what was set is here, so an unset field is never sent.
#[derive(Clone, Default)]
pub(crate) struct Params {
    pub fields: Map<String, Value>,
    pub notes: Notes,
    /// The first thing that cannot be sent. Setters cannot fail, so it waits for the send.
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

    pub(crate) fn set_json(&mut self, key: &str, value: serde_json::Result<Value>) {
        match value {
            Ok(value) => drop(self.fields.insert(key.to_owned(), value)),
            Err(error) => self.refuse(format!("`{key}` cannot be written as JSON: {error}")),
        }
    }

    pub(crate) fn refuse(&mut self, problem: String) {
        self.problem.get_or_insert(problem);
    }
}
