//! Records as replies and webhooks show them, with the records they refer to.

pub mod catalog;
pub mod credit;
pub mod invoice;
pub mod merchant;
pub mod metric;
pub mod payment;
pub mod subscription;
pub mod user;

use serde::Serialize;
use serde_json::{Map, Value};

/// The fields of a view.
pub fn fields_of(view: impl Serialize) -> Map<String, Value> {
    match serde_json::to_value(view) {
        Ok(Value::Object(fields)) => fields,
        _ => unreachable!("every view is a struct with string keys"),
    }
}

/// Many of UniBee's lists are `null` when they are empty.
pub fn null_if_empty<T>(rows: Vec<T>) -> Option<Vec<T>> {
    (!rows.is_empty()).then_some(rows)
}
