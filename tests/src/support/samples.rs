//! JSON made up from the resolved API.

use std::sync::LazyLock;

use serde_json::{Value, json};
use unibee_codegen::Api;
use unibee_codegen::api::Field;
use unibee_codegen::types::{Form, Type};

pub static API: LazyLock<Api> =
    LazyLock::new(|| unibee_codegen::load(unibee_openapi::DIRECTORY.as_ref()).unwrap());

/// What every secret field holds.
pub const SECRET: &str = "sample-hidden-value";

/// How many levels of optional objects are filled. The full tree of an invoice is very large.
const DEPTH: usize = 1;

/// An object with a value that is not empty in every field.
pub fn object(fields: &[Field]) -> Value {
    filled(fields, DEPTH)
}

fn filled(fields: &[Field], depth: usize) -> Value {
    let is_wanted = |field: &&Field| {
        let is_deep =
            matches!(field.ty.leaf(), Type::Model(_)) && !matches!(field.ty, Type::Model(_));
        field.successor.is_none() && (depth > 0 || !is_deep)
    };
    fields
        .iter()
        .filter(is_wanted)
        .map(|field| (field.wire.clone(), value(&field.ty, field.form, depth)))
        .collect()
}

fn value(ty: &Type, form: Form, depth: usize) -> Value {
    match (ty, form) {
        (_, Form::Joined) => json!("7,8"),
        (Type::Option(inner), _) => value(inner, form, depth),
        (Type::List(inner), _) => json!([value(inner, form, depth)]),
        (Type::Map(inner), _) => json!({"key": value(inner, form, depth)}),
        (Type::Model(name), _) => {
            filled(&API.model_named(name).unwrap().fields, depth.saturating_sub(1))
        }
        (_, Form::Quoted) => json!("7"),
        (_, Form::Flag | Form::Mark) => json!(1),
        (_, Form::DateText) => json!("2026-01-02 03:04:05"),
        (_, Form::Unquoted) => json!(7),
        (Type::Bool, _) => json!(true),
        (Type::Currency, _) => json!("EUR"),
        (Type::Float, _) => json!(1.5),
        (Type::Json | Type::JsonMap, _) => json!({"key": [1, "text", null]}),
        (Type::Secret(inner), _) if **inner == Type::Json => json!({"key": SECRET}),
        (Type::Secret(_), _) => json!(SECRET),
        (
            Type::String
            | Type::JsonText(_)
            | Type::Id { text: true, .. }
            | Type::Code { text: true, .. },
            _,
        ) => json!("text"),
        _ => json!(777),
    }
}
