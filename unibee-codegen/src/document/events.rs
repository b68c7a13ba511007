//! The webhook events. OpenAPI 3.0 has no place for them, so they go under `x-webhooks`, in the
//! shape that 3.1 gives to `webhooks`.

use openapiv3::{ReferenceOr, Schema};
use serde_json::{Map, Value, json};

use super::Writer;
use super::schema::{self, JSON, Property, described};
use crate::types::Form;

/// The keys that every delivery has beside those of its payload.
const DELIVERY_KEYS: [(&str, &str); 4] = [
    ("eventType", "The event's name."),
    ("eventId", "The same in every delivery of one event."),
    ("msgId", "New for each delivery."),
    (
        "datetime",
        "When this delivery was made. The digits are UTC, although the text ends in `+08:00`.",
    ),
];

impl Writer<'_> {
    pub(super) fn webhooks(&mut self) -> Value {
        let mut webhooks = Map::new();
        for event in &self.api.events {
            let parts = [
                self.value(&event.payload, Form::Plain),
                self.shared("Delivery", "Skip", |_| delivery()),
            ];
            let pointers = parts.into_iter().filter_map(|part| match part {
                ReferenceOr::Reference { reference } => Some(json!({"$ref": reference})),
                ReferenceOr::Item(_) => None,
            });
            let schema = json!({"allOf": pointers.collect::<Value>()});
            let mut post = json!({
                "requestBody": {"required": true, "content": {JSON: {"schema": schema}}},
                "responses": {"200": {"description": "Answer with exactly the text `success`."}},
            });
            if let Some(doc) = &event.doc {
                post["description"] = doc.as_str().into();
            }
            webhooks.insert(event.wire.clone(), json!({"post": post}));
        }
        webhooks.into()
    }
}

fn delivery() -> Schema {
    let text =
        |(key, doc)| Property::required(key, ReferenceOr::Item(described(schema::string(), doc)));
    let doc = "What every webhook has beside the keys of its payload.";
    described(schema::object(DELIVERY_KEYS.map(text)), doc)
}
