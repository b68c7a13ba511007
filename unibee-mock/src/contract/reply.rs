//! Makes a reply match its schema, so that it has exactly the fields that the real server sends.

use serde_json::{Map, Value};
use unibee_openapi::{Edition, Object, WireType};

use super::object_of;
use crate::billing::MERCHANT_ID;

/// Adds the fields that `object` has and `fields` lacks, empty, and drops those that it does not
/// have. So one record can serve several schemas.
pub fn fit_to_schema(
    edition: Edition,
    object: &Object,
    mut fields: Map<String, Value>,
) -> Map<String, Value> {
    let served = object
        .fields
        .iter()
        .filter_map(|(name, field)| Some((name, &field.editions.get(&edition)?.ty)));
    served
        .map(|(name, ty)| {
            let value = fields
                .remove(name)
                .map_or_else(|| empty(name, ty), |value| fit_value(edition, ty, value));
            (name.clone(), value)
        })
        .collect()
}

fn fit_value(edition: Edition, ty: &WireType, value: Value) -> Value {
    match (value, object_of(ty)) {
        (Value::Array(items), Some(_)) => {
            items.into_iter().map(|item| fit_value(edition, ty, item)).collect()
        }
        (Value::Object(fields), Some(object)) if !matches!(ty, WireType::Map(_)) => {
            fit_to_schema(edition, object, fields).into()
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
