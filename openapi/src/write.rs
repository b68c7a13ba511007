//! Writes the contract as OpenAPI 3.0: sorted, and one line a field, so that a change is a small
//! diff.

use std::fmt::Display;

use crate::{
    Contract, ENVELOPE, Editions, FORMAT, Field, Object, Route, SCHEMA_PREFIX, Verb, WireType,
};

impl Contract {
    /// The text of `unibee.yaml`. Equal contracts give equal bytes.
    pub fn to_yaml(&self) -> String {
        let mut out = Lines::default();
        out.put(0, "# Written by `cargo xtask regen`. Corrections belong in overlay/.");
        out.put(0, "openapi: 3.0.3");
        out.put(0, "info: {title: UniBee merchant API, version: contract}");
        out.put(0, format!("x-format: {FORMAT}"));
        out.put(0, if self.routes.is_empty() { "paths: {}" } else { "paths:" });
        for (path, route) in &self.routes {
            out.put(1, format!("{}:", quoted(path)));
            for (verb, editions) in &route.verbs {
                out.operation(*verb, editions, route);
            }
        }
        out.put(0, "components:");
        out.put(1, "schemas:");
        out.put(2, format!("{ENVELOPE}:"));
        out.put(3, "type: object");
        out.put(3, "properties:");
        out.put(4, "code: {type: integer}");
        for name in ["message", "redirect", "requestId"] {
            out.put(4, format!("{name}: {{type: string}}"));
        }
        for (name, object) in &self.schemas {
            out.put(2, format!("{}:", quoted(name)));
            out.object(3, object);
        }
        out.0
    }
}

#[derive(Default)]
struct Lines(String);

impl Lines {
    fn put(&mut self, depth: usize, line: impl Display) {
        self.0 += &format!("{:width$}{line}\n", "", width = depth * 2);
    }

    /// Writes each key one level deeper than the last, and returns the depth below them.
    fn nest(&mut self, depth: usize, keys: &[&str]) -> usize {
        for (offset, key) in keys.iter().enumerate() {
            self.put(depth + offset, format!("{key}:"));
        }
        depth + keys.len()
    }

    fn operation(&mut self, verb: Verb, editions: &Editions, route: &Route) {
        self.put(2, format!("{}:", verb.as_str().to_lowercase()));
        let digests = editions.iter().map(|(e, prose)| format!("{e}: {}", quoted(prose)));
        self.put(3, format!("x-editions: {{{}}}", joined(digests)));
        if editions.is_empty() {
            self.put(3, "deprecated: true");
        }
        if verb.has_body() {
            let depth = self.nest(3, &["requestBody", "content", "application/json", "schema"]);
            self.object(depth, &route.request);
        } else if !route.request.fields.is_empty() {
            self.put(3, "parameters:");
            for (name, field) in &route.request.fields {
                let required = if field.required() { ", required: true" } else { "" };
                let name = quoted(name);
                let schema = field_schema(field);
                self.put(4, format!("- {{name: {name}, in: query{required}, schema: {schema}}}"));
            }
        }
        let depth = self.nest(3, &["responses", "\"200\""]);
        self.put(depth, "description: \"\"");
        let depth = self.nest(depth, &["content", "application/json", "schema"]);
        self.put(depth, type_keys(&WireType::Schema(ENVELOPE.to_owned())));
        let depth = self.nest(depth, &["properties", "data"]);
        self.object(depth, &route.reply);
    }

    fn object(&mut self, depth: usize, object: &Object) {
        self.put(depth, "type: object");
        let required = object.fields.iter().filter(|(_, field)| field.required());
        let required = joined(required.map(|(name, _)| quoted(name)));
        if !required.is_empty() {
            self.put(depth, format!("required: [{required}]"));
        }
        if !object.fields.is_empty() {
            self.put(depth, "properties:");
        }
        for (name, field) in &object.fields {
            self.put(depth + 1, format!("{}: {}", quoted(name), field_schema(field)));
        }
    }
}

fn field_schema(field: &Field) -> String {
    let editions = || field.editions.iter();
    let digests = joined(editions().map(|(e, facts)| format!("{e}: {}", quoted(&facts.prose))));
    let mut keys = vec![type_keys(&field.ty), format!("x-editions: {{{digests}}}")];
    let required_in = joined(editions().filter(|(_, facts)| facts.required).map(|(e, _)| e));
    if !field.required() && !required_in.is_empty() {
        keys.push(format!("x-required-in: [{required_in}]"));
    }
    let other_types = editions().filter(|(_, facts)| facts.ty != field.ty);
    let other_types = joined(other_types.map(|(e, f)| format!("{e}: {{{}}}", type_keys(&f.ty))));
    if !other_types.is_empty() {
        keys.push(format!("x-type-in: {{{other_types}}}"));
    }
    if field.editions.is_empty() {
        keys.push("deprecated: true".to_owned());
    }
    format!("{{{}}}", keys.join(", "))
}

fn type_keys(ty: &WireType) -> String {
    match ty {
        WireType::File => "type: string, format: binary".to_owned(),
        WireType::Any => "nullable: true".to_owned(),
        WireType::List(inner) => format!("type: array, items: {{{}}}", type_keys(inner)),
        WireType::Map(inner) => {
            format!("type: object, additionalProperties: {{{}}}", type_keys(inner))
        }
        // OpenAPI 3.0 ignores the keys beside a bare `$ref`.
        WireType::Schema(name) => {
            format!("allOf: [{{$ref: {}}}]", quoted(&format!("{SCHEMA_PREFIX}{name}")))
        }
        scalar => format!("type: {scalar}"),
    }
}

/// Quotes as JSON does. That is valid YAML too, and never reads back as a number or a boolean.
fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn joined(items: impl Iterator<Item = impl Display>) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
