//! Writes the models again with serde's derive, as a baseline for decoding.

use std::error::Error;
use std::path::{Path, PathBuf};

use unibee_codegen::Api;
use unibee_codegen::api::Owner;
use unibee_openapi::WireType;

fn main() -> Result<(), Box<dyn Error>> {
    let openapi = Path::new(unibee_openapi::DIRECTORY);
    println!("cargo::rerun-if-changed={}", openapi.join(unibee_codegen::CONTRACT_FILE).display());
    let api = unibee_codegen::load(openapi).map_err(|error| error.to_string())?;

    let mut source = String::new();
    let mut written = Vec::new();
    let mut pending = vec!["InvoiceDetail".to_owned()];
    while let Some(name) = pending.pop() {
        if written.contains(&name) {
            continue;
        }
        source += &format!(
            "#[derive(Default, serde::Deserialize)] #[serde(default)] pub struct {name} {{\n"
        );
        for field in &api.model_named(&name).ok_or("a model is missing")?.fields {
            let ty = rust(&field.pinned_type, &api, &mut pending);
            let ty = match field.pinned_type {
                WireType::Schema(_) => format!("Option<Box<{ty}>>"),
                // The server sends null for these, and for a date.
                WireType::List(_) | WireType::Map(_) => format!("Option<{ty}>"),
                _ if field.form == unibee_codegen::types::Form::DateText => format!("Option<{ty}>"),
                _ => ty,
            };
            source += &format!("    #[serde(rename = {:?})] {}: {ty},\n", field.wire, field.name);
        }
        source += "}\n";
        written.push(name);
    }
    let out = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("cargo did not set OUT_DIR")?);
    Ok(std::fs::write(out.join("derived.rs"), source)?)
}

/// The wire's own types, so the baseline converts no time, code or id.
fn rust(ty: &WireType, api: &Api, pending: &mut Vec<String>) -> String {
    match ty {
        WireType::String | WireType::File => "String".to_owned(),
        WireType::Integer => "i64".to_owned(),
        WireType::Number => "f64".to_owned(),
        WireType::Boolean => "bool".to_owned(),
        WireType::Any => "serde_json::Value".to_owned(),
        WireType::List(inner) => format!("Vec<{}>", rust(inner, api, pending)),
        WireType::Map(inner) => {
            format!("std::collections::BTreeMap<String, {}>", rust(inner, api, pending))
        }
        WireType::Schema(schema) => {
            let name =
                &api.model(&Owner::Schema(schema.clone())).expect("every schema has a model").name;
            pending.push(name.clone());
            name.clone()
        }
    }
}
