//! The traits that a type implements so that the visitor can decode JSON into it.

use std::fmt;

use serde::Deserializer;
use serde::de::{DeserializeSeed, Error as _};
use serde_json::{Map, Value};

use super::json_path::JsonPath;
use super::visitor::Fill;
use super::{Form, PLAIN, Wire};

/// A value that starts as its default, and is filled in place. A null leaves it as it is.
pub(crate) trait Decode: Send {
    /// Stores the value. The error says what was expected instead.
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str>;

    /// Where an object or an array goes.
    fn place(&mut self) -> Place<'_> {
        Place::Nowhere
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Scalar<'a> {
    Bool(bool),
    Integer(i128),
    Float(f64),
    Text(&'a str),
    /// An object or an array where the target takes neither. It is passed to `scalar` only to get
    /// the error, which says what was expected.
    Compound,
}

impl<'a> Scalar<'a> {
    #[inline]
    pub(crate) fn integer(self) -> Result<i64, &'static str> {
        match self {
            Scalar::Integer(number) => number.try_into().ok(),
            _ => None,
        }
        .ok_or("a 64-bit integer")
    }

    #[inline]
    pub(crate) fn text(self) -> Result<&'a str, &'static str> {
        match self {
            Scalar::Text(text) => Ok(text),
            _ => Err("a string"),
        }
    }
}

pub(crate) enum Place<'a> {
    Nowhere,
    Skip,
    Object(&'a mut dyn Fields),
    List(&'a mut dyn Elements),
    Json(&'a mut Value),
    JsonMap(&'a mut Map<String, Value>),
}

pub(crate) struct Slot<'a>(pub &'a mut dyn Decode, pub Wire);

pub(crate) trait Fields: Send {
    /// `None` skips the key.
    fn slot(&mut self, key: &str) -> Option<Slot<'_>>;

    /// `slot`, with a result that fits in registers. Copying a `Slot` out of memory for each field
    /// takes a tenth of the time of decoding.
    #[inline]
    fn find(&mut self, key: &str, wire: &mut Wire) -> Option<&mut dyn Decode> {
        let Slot(target, found) = self.slot(key)?;
        *wire = found;
        Some(target)
    }

    /// A `Box` overrides this to return the model inside it, so that the decoding code is compiled
    /// once for both `T` and `Box<T>`.
    #[inline]
    fn unboxed(&mut self) -> &mut dyn Fields
    where
        Self: Sized,
    {
        self
    }

    /// The keys that must be there, and not null.
    fn required(&self) -> &'static [&'static str] {
        &[]
    }

    /// Called on a map when a key's value turned out to be null.
    fn discard(&mut self, _key: &str) {}

    /// Whether this is a map, which accepts any key. A key whose value is null is then left out.
    fn is_map(&self) -> bool {
        false
    }
}

pub(crate) trait Elements {
    fn clear(&mut self);
    fn push_default(&mut self) -> &mut dyn Decode;
    /// Called when the element just pushed turned out to be null.
    fn discard_last(&mut self);
}

impl<T: Fields> Decode for T {
    fn scalar(&mut self, _: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        Err("an object")
    }

    fn place(&mut self) -> Place<'_> {
        Place::Object(self.unboxed())
    }
}

/// Accepts any value, and discards it. Unlike serde's `IgnoredAny`, it keeps serde_json's limit on
/// nesting.
#[derive(Default)]
pub(crate) struct Skip;

impl Decode for Skip {
    fn scalar(&mut self, _: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        Ok(())
    }

    fn place(&mut self) -> Place<'_> {
        Place::Skip
    }
}

/// What went wrong, and where. It never holds a value, which might be a secret.
#[derive(Debug)]
pub(crate) struct DecodeError {
    path: String,
    cause: serde_json::Error,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path.is_empty() {
            write!(f, "at `{}`: ", self.path)?;
        }
        match self.cause.to_string() {
            cause if cause.starts_with("recursion limit") => {
                f.write_str("nested deeper than 128 levels")
            }
            cause => f.write_str(&cause),
        }
    }
}

impl std::error::Error for DecodeError {}

/// Fills `target` from a whole JSON text.
pub(crate) fn fill(json: &str, target: &mut dyn Decode) -> Result<(), DecodeError> {
    let mut path = JsonPath::default();
    let mut reader = serde_json::Deserializer::from_str(json);
    let result = fill_from(&mut reader, target, &mut path).and_then(|()| reader.end());
    result.map_err(|cause| DecodeError { path: path.to_string(), cause })
}

pub(crate) fn from_json<T: Decode + Default>(json: &str) -> Result<T, DecodeError> {
    let mut value = T::default();
    fill(json, &mut value).map(|()| value)
}

/// The body of every `Deserialize` in this crate.
pub(crate) fn deserialize<'de, T, D>(from: D) -> Result<T, D::Error>
where
    T: Decode + Default,
    D: Deserializer<'de>,
{
    let mut value = T::default();
    let mut path = JsonPath::default();
    match fill_from(from, &mut value, &mut path) {
        Ok(()) => Ok(value),
        Err(error) if path.is_empty() => Err(error),
        Err(error) => Err(D::Error::custom(format_args!("at `{path}`: {error}"))),
    }
}

fn fill_from<'de, D: Deserializer<'de>>(
    from: D,
    target: &mut dyn Decode,
    path: &mut JsonPath,
) -> Result<(), D::Error> {
    let mut fill = Fill::new(target, &PLAIN, path);
    fill.deserialize(from)?;
    if fill.was_null {
        return Err(D::Error::custom("expected a value, found null"));
    }
    Ok(())
}
