//! Restates the resolved API as an OpenAPI document, and runs progenitor on it.

use std::collections::BTreeMap;

use progenitor_impl::{GenerationSettings, Generator, InterfaceStyle};
use serde_json::{Map, Value, json};

use crate::api::{Api, Method};
use crate::types::Type;

/// The parts of progenitor's output that the passes go on with.
pub struct Output {
    pub structs: Vec<syn::ItemStruct>,
    pub methods: Vec<syn::ImplItemFn>,
}

pub fn run(api: &Api) -> Result<Output, String> {
    let mut leaves = Leaves::default();
    let document: openapiv3::OpenAPI = serde_json::from_value(document(api, &mut leaves))
        .map_err(|error| format!("the document for progenitor is not valid: {error}"))?;

    let mut settings = GenerationSettings::new();
    settings
        .with_interface(InterfaceStyle::Positional)
        .with_map_type("BTreeMap");
    for (rust, component) in &leaves.0 {
        settings.with_replacement(component, rust, std::iter::empty());
    }
    let tokens = Generator::new(&settings).generate_tokens(&document);
    let tokens = tokens.map_err(|error| format!("progenitor failed: {error}"))?;
    let file: syn::File = syn::parse2(tokens)
        .map_err(|error| format!("progenitor's output does not parse: {error}"))?;

    let mut output = Output {
        structs: Vec::new(),
        methods: Vec::new(),
    };
    for item in file.items {
        match item {
            syn::Item::Mod(module) if module.ident == "types" => {
                for item in module.content.into_iter().flat_map(|(_, items)| items) {
                    if let syn::Item::Struct(item) = item {
                        output.structs.push(item);
                    }
                }
            }
            syn::Item::Impl(block) if block.trait_.is_none() => {
                output
                    .methods
                    .extend(block.items.into_iter().filter_map(|item| match item {
                        syn::ImplItem::Fn(method) if method.sig.asyncness.is_some() => Some(method),
                        _ => None,
                    }));
            }
            _ => {}
        }
    }
    Ok(output)
}

fn document(api: &Api, leaves: &mut Leaves) -> Value {
    let mut schemas = Map::new();
    for model in &api.models {
        let properties = model
            .fields
            .iter()
            .map(|field| (field.name.clone(), leaves.schema(&field.ty)));
        let properties: Map<String, Value> = properties.collect();
        let required: Vec<&String> = properties.keys().collect();
        let schema = json!({"type": "object", "required": required, "properties": properties, "additionalProperties": false});
        schemas.insert(model.name.clone(), schema);
    }
    let params = leaves.reference("Params".to_owned());
    let paths: Map<String, Value> = api
        .methods()
        .map(|m| (m.path.clone(), path_item(m, &params)))
        .collect();
    schemas.extend(
        leaves
            .0
            .values()
            .map(|component| (component.clone(), json!({"type": "object"}))),
    );
    json!({
        "openapi": "3.0.3",
        "info": {"title": "UniBee", "version": "contract"},
        "paths": paths,
        "components": {"schemas": schemas},
    })
}

/// Every route takes one `Params`, which its typed setters fill. A struct for each route would
/// cost build time, and `extra()`, paging and quotes would each need code for every route.
fn path_item(method: &Method, params: &Value) -> Value {
    let mut operation = json!({
        "operationId": method.operation_id(),
        // The transport reads the envelope, so progenitor needs no type for the reply.
        "responses": {"200": {"description": ""}},
    });
    if method.verb.has_body() {
        operation["requestBody"] =
            json!({"required": true, "content": {"application/json": {"schema": params}}});
    } else {
        operation["parameters"] = json!([{"name": "query", "in": "query", "required": true, "explode": true, "schema": params}]);
    }
    json!({method.verb.as_str().to_lowercase(): operation})
}

/// Hand-written types, each with the placeholder component that typify replaces by it.
#[derive(Default)]
struct Leaves(BTreeMap<String, String>);

impl Leaves {
    fn schema(&mut self, ty: &Type) -> Value {
        match ty {
            Type::String => json!({"type": "string"}),
            Type::Integer => json!({"type": "integer", "format": "int64"}),
            Type::Count => json!({"type": "integer", "format": "uint64"}),
            Type::Float => json!({"type": "number", "format": "double"}),
            Type::Bool => json!({"type": "boolean"}),
            Type::Model(name) => component(name),
            Type::List(inner) => json!({"type": "array", "items": self.schema(inner)}),
            Type::Map(inner) => {
                json!({"type": "object", "additionalProperties": self.schema(inner)})
            }
            Type::Option(inner) => json!({"nullable": true, "allOf": [self.schema(inner)]}),
            hand_written => self.reference(hand_written.rust("")),
        }
    }

    fn reference(&mut self, rust: String) -> Value {
        let next = format!("HandWrittenType{}", self.0.len());
        component(self.0.entry(rust).or_insert(next))
    }
}

fn component(name: &str) -> Value {
    json!({"$ref": format!("#/components/schemas/{name}")})
}
