//! Gives a reply the real server's shape.

use serde_json::{Map, Value};
use unibee_openapi::{Edition, Object, WireType};

use super::object_of;
use crate::billing::MERCHANT_ID;

/// Adds the fields that `object` has and `fields` lacks, empty, and drops those that it does not
/// have. So one record can serve several schemas.
pub fn shape(object: &Object, mut fields: Map<String, Value>) -> Map<String, Value> {
    let served = object
        .fields
        .iter()
        .filter_map(|(name, field)| Some((name, &field.editions.get(&Edition::SelfHosted)?.ty)));
    served
        .map(|(name, ty)| {
            let value = fields
                .remove(name)
                .map_or_else(|| empty(name, ty), |value| shape_within(ty, value));
            (name.clone(), value)
        })
        .collect()
}

fn shape_within(ty: &WireType, value: Value) -> Value {
    match (value, object_of(ty)) {
        (Value::Array(items), Some(_)) => {
            items.into_iter().map(|item| shape_within(ty, item)).collect()
        }
        (Value::Object(fields), Some(object)) if !matches!(ty, WireType::Map(_)) => {
            shape(object, fields).into()
        }
        (value, _) => value,
    }
}

fn empty(name: &str, ty: &WireType) -> Value {
    match ty {
        WireType::Integer if name.eq_ignore_ascii_case("merchantId") => MERCHANT_ID.into(),
        WireType::Integer | WireType::Number => 0.into(),
        // An unset date is null, unlike any other string.
        WireType::String if name == "taskTime" || name.starts_with("gmt") => Value::Null,
        WireType::String => "".into(),
        WireType::Boolean => false.into(),
        _ => Value::Null,
    }
}
