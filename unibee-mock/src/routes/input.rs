//! Reads a request's fields, and refuses a request with fields that its handler never reads.

use serde::de::DeserializeOwned;
use serde_ignored::Path;
use serde_json::{Map, Value};

use crate::billing::{ApiError, Result};

/// The fields of a request that have not been read yet.
///
/// A handler calls [`Input::finish`] or [`Input::end`] before it changes anything. A field that
/// is left over by then would have had an effect on the real server, so the call is refused.
pub struct Input(Map<String, Value>);

impl Input {
    pub fn new(fields: Map<String, Value>) -> Self {
        Input(fields)
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// Reads the fields that `T` has.
    pub fn take<T: DeserializeOwned>(&mut self) -> Result<T> {
        let all = Value::Object(std::mem::take(&mut self.0));
        let mut unread = Vec::new();
        let taken = serde_ignored::deserialize(&all, |path| unread.push(pointer(&path)))
            .map_err(malformed)?;
        for pointer in unread {
            // What is left of a nested object stays under its whole path, which nothing reads.
            let value = all.pointer(&pointer).cloned().unwrap_or(Value::Bool(true));
            self.0.insert(pointer[1..].to_owned(), value);
        }
        Ok(taken)
    }

    /// Reads one field. An absent one is returned as the type's empty value.
    pub fn field<T: DeserializeOwned + Default>(&mut self, name: &str) -> Result<T> {
        self.0.remove(name).map_or_else(
            || Ok(T::default()),
            |value| serde_json::from_value(value).map_err(malformed),
        )
    }

    /// Takes an object out, to be read like a request of its own.
    pub fn nested(&mut self, name: &str) -> Result<Option<Input>> {
        Ok(self.field::<Option<_>>(name)?.map(Input))
    }

    /// Drops fields that have no effect on the real server either.
    pub fn ignore(&mut self, names: &[&str]) {
        self.0.retain(|name, _| !names.contains(&name.as_str()));
    }

    /// Drops a field if it has its default value.
    pub fn ignore_default(&mut self, name: &str, default: &str) {
        self.0.retain(|key, value| key != name || value != default);
    }

    /// Reads the last fields.
    pub fn finish<T: DeserializeOwned>(mut self) -> Result<T> {
        let taken = self.take()?;
        self.end().map(|()| taken)
    }

    /// Reads the last field.
    pub fn last<T: DeserializeOwned + Default>(mut self, name: &str) -> Result<T> {
        let taken = self.field(name)?;
        self.end().map(|()| taken)
    }

    pub fn end(self) -> Result<()> {
        match self.0.iter().find(|(_, value)| !is_empty_value(value)) {
            Some((name, _)) => {
                Err(ApiError::not_modelled(format!("the field `{}`", name.replace('/', "."))))
            }
            None => Ok(()),
        }
    }
}

fn is_empty_value(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::Bool(set) => !set,
        Value::Number(number) => number.as_f64() == Some(0.0),
        Value::String(text) => text.is_empty(),
        Value::Array(items) => items.is_empty(),
        Value::Object(fields) => fields.values().all(is_empty_value),
    }
}

fn pointer(path: &Path) -> String {
    match path {
        Path::Root => String::new(),
        Path::Seq { parent, index } => format!("{}/{index}", pointer(parent)),
        Path::Map { parent, key } => format!("{}/{key}", pointer(parent)),
        Path::Some { parent }
        | Path::NewtypeStruct { parent }
        | Path::NewtypeVariant { parent } => pointer(parent),
    }
}

fn malformed(error: serde_json::Error) -> ApiError {
    ApiError::Rejected(format!("malformed request: {error}"))
}
