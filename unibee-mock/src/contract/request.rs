//! Checks a request's fields against its route.

use serde_json::{Map, Value};
use unibee_openapi::{Edition, Field, Object, WireType};

use super::object_of;
use crate::billing::{ApiError, OrReject, Result, ensure, money};

/// Returns the fields under the contract's spelling and in its types, without nulls.
///
/// Like the real server, it takes a name in any case and a number inside a string, which is also
/// how a query's values arrive. Unknown fields are passed on, for the route to refuse.
pub fn check_request(request: &Object, fields: Map<String, Value>) -> Result<Map<String, Value>> {
    check_object(request, fields, "")
}

fn check_object(
    object: &Object,
    fields: Map<String, Value>,
    parent: &str,
) -> Result<Map<String, Value>> {
    let fields = convert_fields(object, fields, parent)?;
    for (name, _) in object.fields.iter().filter(|(_, field)| is_required(field)) {
        let given = match fields.get(name) {
            None => false,
            Some(Value::String(text)) => !text.is_empty(),
            Some(Value::Array(items)) => !items.is_empty(),
            Some(_) => true,
        };
        let (initial, rest) = name.split_at(1);
        ensure!(given, "The {}{rest} field is required", initial.to_uppercase());
    }
    Ok(fields)
}

fn is_required(field: &Field) -> bool {
    field
        .editions
        .get(&Edition::SelfHosted)
        .map_or_else(|| field.required(), |facts| facts.required)
}

fn convert_fields(
    object: &Object,
    fields: Map<String, Value>,
    parent: &str,
) -> Result<Map<String, Value>> {
    let present = fields.into_iter().filter(|(_, value)| !value.is_null());
    present
        .map(|(name, value)| {
            let in_any_case =
                || object.fields.iter().find(|(known, _)| known.eq_ignore_ascii_case(&name));
            match object.fields.get_key_value(&name).or_else(in_any_case) {
                Some((name, field)) => {
                    Ok((name.clone(), convert(&field.ty, value, &format!("{parent}{name}"))?))
                }
                None => Ok((name, value)),
            }
        })
        .collect()
}

fn convert(ty: &WireType, value: Value, path: &str) -> Result<Value> {
    let converted = match (ty, value) {
        (WireType::Any | WireType::File, value) => Some(value),
        // The document has lists of lists where the server takes flat ones.
        (WireType::List(inner), value) if matches!(**inner, WireType::List(_)) => {
            return convert(inner, value, path);
        }
        (WireType::List(inner), value) => {
            let items =
                as_list(inner, value).into_iter().filter(|item| !item.is_null()).enumerate();
            Some(
                items
                    .map(|(index, item)| convert(inner, item, &format!("{path}[{index}]")))
                    .collect::<Result<_>>()?,
            )
        }
        (WireType::String, Value::Number(number)) => Some(number.to_string().into()),
        (WireType::String, value) => value.is_string().then_some(value),
        (_, Value::String(text)) => match serde_json::from_str(&text) {
            Ok(Value::String(_)) | Err(_) => None,
            Ok(parsed) => return convert(ty, parsed, path),
        },
        (WireType::Integer, Value::Number(number)) if !number.is_f64() => {
            if number
                .as_i64()
                .is_none_or(|number| number.unsigned_abs() > money::MAX_AMOUNT.unsigned_abs())
            {
                return Err(ApiError::not_modelled(format!("a number over 2^53, in `{path}`")));
            }
            Some(number.into())
        }
        (WireType::Number, value @ Value::Number(_))
        | (WireType::Boolean, value @ Value::Bool(_))
        | (WireType::Map(_), value @ Value::Object(_)) => Some(value),
        (WireType::Schema(_), Value::Object(fields)) => match object_of(ty) {
            Some(object) => Some(check_object(object, fields, &format!("{path}."))?.into()),
            None => Some(fields.into()),
        },
        _ => None,
    };
    converted.or_reject(format!("The {path} field must be {}", expected(ty)))
}

/// A query may hold a list as JSON, and one value counts as a list of one.
fn as_list(item: &WireType, value: Value) -> Vec<Value> {
    match value {
        Value::Array(items) => items,
        Value::String(text) if text.is_empty() => Vec::new(),
        Value::String(text) => serde_json::from_str(&text).unwrap_or_else(|_| {
            // The server does not split `1,2`. It reads the number 0.
            let joined = *item == WireType::Integer && text.contains(',');
            vec![if joined { 0.into() } else { text.into() }]
        }),
        single => vec![single],
    }
}

fn expected(ty: &WireType) -> &'static str {
    match ty {
        WireType::String => "a string",
        WireType::Integer => "an integer",
        WireType::Number => "a number",
        WireType::Boolean => "true or false",
        _ => "an object",
    }
}
