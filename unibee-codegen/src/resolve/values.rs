//! Ids, code tables and webhook events.

use super::Resolver;
use crate::api::{Code, CodeValue, Event, Id, Variant};
use crate::overlay::{IdWire, VariantEntry};
use crate::types::Type;

/// The code table that is made from the events.
const EVENT_NAMES: &str = "EventName";

impl Resolver<'_> {
    pub(super) fn ids(&mut self) -> Vec<Id> {
        let mut ids = Vec::new();
        for (name, entry) in &self.overlay.ids {
            let text = entry.wire == IdWire::String;
            self.claim_type(name, format!("the id {name}"));
            self.value_types.insert(name.clone(), Type::Id { name: name.clone(), text });
            ids.push(Id { name: name.clone(), doc: entry.doc.clone(), text });
        }
        ids
    }

    pub(super) fn codes(&mut self) -> Vec<Code> {
        let mut codes = Vec::new();
        for (name, entry) in &self.overlay.codes {
            let variants = entry.values.iter().map(|(name, entry)| {
                let (value, doc) = match entry.clone() {
                    VariantEntry::Bare(value) => (value, None),
                    VariantEntry::Documented(value, doc) => (value, Some(doc)),
                };
                Variant { name: name.clone(), value, doc }
            });
            codes.push(self.code(name, &entry.doc, variants.collect()));
        }
        if !self.overlay.events.is_empty() {
            let variants = self.overlay.events.iter().map(|(wire, entry)| Variant {
                name: entry.name.clone(),
                value: CodeValue::Text(wire.clone()),
                doc: None,
            });
            let doc = "The name of a webhook event, as the wire has it.";
            codes.push(self.code(EVENT_NAMES, doc, variants.collect()));
        }
        codes
    }

    fn code(&mut self, name: &str, doc: &str, mut variants: Vec<Variant>) -> Code {
        self.claim_type(name, format!("the code table {name}"));
        variants.sort_by(|a, b| a.value.cmp(&b.value));
        let is_text = |variant: &Variant| matches!(variant.value, CodeValue::Text(_));
        let text = variants.iter().any(is_text);
        if variants.is_empty() || (text && !variants.iter().all(is_text)) {
            self.problem(format!(
                "the code table {name} needs values: all numbers, or all strings"
            ));
        }
        for (index, variant) in variants.iter().enumerate() {
            let own = &variant.name;
            let is_name = own.starts_with(|c: char| c.is_ascii_uppercase())
                && own.chars().all(|c| c.is_ascii_alphanumeric());
            if !is_name || ["Self", "Unrecognized"].contains(&own.as_str()) {
                self.problem(format!("{name}: `{own}` cannot name a variant"));
            }
            let clashes = |other: &&Variant| other.name == *own || other.value == variant.value;
            if let Some(other) = variants[..index].iter().find(clashes) {
                let first = &other.value;
                let second = &variant.value;
                self.problem(format!(
                    "{name}: {} ({first:?}) and {own} ({second:?}) share a name or a code",
                    other.name
                ));
            }
        }
        self.value_types.insert(name.to_owned(), Type::Code { name: name.to_owned(), text });
        Code { name: name.to_owned(), doc: doc.to_owned(), text, variants }
    }

    pub(super) fn events(&mut self) -> Vec<Event> {
        let mut events = Vec::new();
        for (wire, entry) in &self.overlay.events {
            let payload = match self.model_names.get(&entry.payload) {
                Some(model) => Type::Model(model.clone()),
                None if entry.payload == "any" => Type::Secret(Box::new(Type::Json)),
                None => {
                    self.unmatched(format!("overlay/events.yaml, {wire}: `{}`", entry.payload));
                    continue;
                }
            };
            let name = entry.name.clone();
            let doc = entry.doc.clone();
            events.push(Event { wire: wire.clone(), name, doc, payload });
        }
        events
    }
}
