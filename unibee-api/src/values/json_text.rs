//! JSON that the server sends inside a string.

use std::fmt;
use std::marker::PhantomData;

use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::wire::{Decode, Encode, EncodeContext, Form, Scalar};

/// JSON inside a string, which holds a `T`.
///
/// The text is kept as it came and parsed on demand: the server stores it unchecked, and one bad
/// row must not fail a whole list.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct JsonText<T>(String, PhantomData<fn() -> T>);

impl<T> JsonText<T> {
    /// The text, which may be empty.
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl<T: DeserializeOwned + Default> JsonText<T> {
    /// The value. Empty text and `null` are the empty `T`.
    pub fn parse(&self) -> Result<T, serde_json::Error> {
        match self.0.trim() {
            "" | "null" => Ok(T::default()),
            json => serde_json::from_str(json),
        }
    }
}

impl From<Value> for JsonText<Value> {
    fn from(value: Value) -> Self {
        JsonText(value.to_string(), PhantomData)
    }
}

impl<T> fmt::Debug for JsonText<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<T> Decode for JsonText<T> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        self.0.scalar(value, form)
    }
}

impl<T> Encode for JsonText<T> {
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value {
        self.0.encode(form, context)
    }
}

impl<'de, T> serde::Deserialize<'de> for JsonText<T> {
    fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        String::deserialize(from).map(|text| JsonText(text, PhantomData))
    }
}

impl<T> serde::Serialize for JsonText<T> {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&self.0)
    }
}
