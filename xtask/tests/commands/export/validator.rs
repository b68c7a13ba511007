//! Checks JSON against the schemas of an OpenAPI 3.0.3 document, as they are written.
//!
//! A JSON Schema validator would need the document rewritten, since it lacks `nullable`, and a
//! rewrite can hide a mistake. This one knows only the keywords that we use, and panics on others.

use serde_json::{Value, json};

/// The keywords that allow or forbid nothing on their own. `type` reads `nullable`.
const ANNOTATIONS: [&str; 4] = ["description", "deprecated", "format", "nullable"];

pub struct Validator<'a> {
    document: &'a Value,
}

impl<'a> Validator<'a> {
    pub fn new(document: &'a Value) -> Validator<'a> {
        Validator { document }
    }

    /// What is wrong with `value`, by the schema at a JSON pointer into the document.
    pub fn errors(&self, pointer: &str, value: &Value) -> Option<String> {
        let schema = self.document.pointer(pointer);
        self.check(schema.unwrap_or_else(|| panic!("the document lacks {pointer}")), value)
    }

    fn check(&self, schema: &Value, value: &Value) -> Option<String> {
        // Whatever stands beside a reference is ignored.
        if let Some(reference) = schema["$ref"].as_str() {
            return self.errors(reference.strip_prefix('#').unwrap(), value);
        }
        let mut keywords = schema.as_object().unwrap().keys();
        keywords.find_map(|keyword| self.check_keyword(schema, keyword, value))
    }

    fn check_keyword(&self, schema: &Value, keyword: &str, value: &Value) -> Option<String> {
        let rule = &schema[keyword];
        let listed = || rule.as_array().unwrap().iter();
        let fields = || value.as_object().into_iter().flatten();
        let check_field = |key: &str, schema: &Value, value: &Value| {
            self.check(schema, value).map(|error| format!("{key}: {error}"))
        };
        let holds = match keyword {
            "type" if value.is_null() => schema["nullable"] == true,
            "type" => has_type(value, rule.as_str().unwrap()),
            "enum" => listed().any(|allowed| allowed == value),
            "minimum" => !value.is_number() || value.as_f64() >= rule.as_f64(),
            "required" => {
                !value.is_object() || listed().all(|key| value.get(key.as_str().unwrap()).is_some())
            }
            "anyOf" => listed().any(|schema| self.check(schema, value).is_none()),
            "allOf" => return listed().find_map(|schema| self.check(schema, value)),
            "items" => return value.as_array()?.iter().find_map(|item| self.check(rule, item)),
            "properties" => {
                return fields().find_map(|(key, value)| check_field(key, rule.get(key)?, value));
            }
            "additionalProperties" if rule == true => true,
            "additionalProperties" => {
                let mut others = fields().filter(|(key, _)| schema["properties"][key].is_null());
                return others.find_map(|(key, value)| check_field(key, rule, value));
            }
            _ if ANNOTATIONS.contains(&keyword) || keyword.starts_with("x-") => true,
            _ => panic!("this validator lacks the keyword `{keyword}`"),
        };
        (!holds).then(|| format!("{value} breaks `{keyword}: {rule}`"))
    }
}

fn has_type(value: &Value, name: &str) -> bool {
    match name {
        "array" => value.is_array(),
        "boolean" => value.is_boolean(),
        "integer" => value.is_i64() || value.is_u64(),
        "number" => value.is_number(),
        "object" => value.is_object(),
        "string" => value.is_string(),
        _ => panic!("OpenAPI 3.0 has no type `{name}`"),
    }
}

#[test]
fn nullable_adds_null_to_the_type_beside_it_and_overrides_nothing() {
    let object = json!({"$ref": "#/object"});
    for (schema, allows_null) in [
        (json!({}), true),
        (json!({"type": "string"}), false),
        (json!({"type": "string", "nullable": true}), true),
        (json!({"type": "string", "nullable": true, "enum": ["a"]}), false),
        (json!({"type": "string", "nullable": true, "enum": ["a", null]}), true),
        (json!({"$ref": "#/object", "nullable": true}), false),
        (json!({"allOf": [object], "nullable": true}), false),
        (json!({"allOf": [object], "type": "object", "nullable": true}), false),
        (json!({"anyOf": [object, {"enum": [null]}]}), true),
    ] {
        let document = json!({"object": {"type": "object"}, "schema": schema});
        let errors = Validator::new(&document).errors("/schema", &Value::Null);
        assert_eq!(errors.is_none(), allows_null, "{schema}");
    }
}
