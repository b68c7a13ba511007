//! Checks JSON against the schemas of an OpenAPI 3.0 document.

use boon::{Compiler, Draft, Schemas};
use serde_json::{Value, json};

/// Only a name for the document: nothing is read from it.
const LOCATION: &str = "file:///openapi.json";

pub struct Validator {
    compiler: Compiler,
    schemas: Schemas,
}

impl Validator {
    pub fn new(document: &Value) -> Validator {
        let mut document = document.clone();
        expand_nullable(&mut document);
        let mut compiler = Compiler::new();
        // OpenAPI 3.0's schemas are a dialect of this draft.
        compiler.set_default_draft(Draft::V4);
        compiler.add_resource(LOCATION, document).unwrap();
        let schemas = Schemas::new();
        Validator { compiler, schemas }
    }

    /// What is wrong with `value`, by the schema at a JSON pointer into the document.
    pub fn errors(&mut self, pointer: &str, value: &Value) -> Option<String> {
        let location = format!("{LOCATION}#{pointer}");
        let schema = self.compiler.compile(&location, &mut self.schemas).unwrap();
        let errors = self.schemas.validate(value, schema).err();
        errors.map(|errors| format!("{errors:#}"))
    }
}

/// JSON Schema has no `nullable`, and says the same with `anyOf`.
fn expand_nullable(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(expand_nullable),
        Value::Object(keys) => {
            keys.values_mut().for_each(expand_nullable);
            if keys.get("nullable") == Some(&Value::Bool(true)) {
                *value = json!({"anyOf": [{"type": "null"}, value.take()]});
            }
        }
        _ => {}
    }
}
