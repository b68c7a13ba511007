//! The type of a value on the wire.

use std::fmt;
use std::str::FromStr;

use crate::Error;

/// A JSON type. Its text form is `integer`, `[string]`, `{any}` or a schema's name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum WireType {
    String,
    Integer,
    Number,
    Boolean,
    /// A multipart upload.
    File,
    /// Any JSON.
    Any,
    List(Box<WireType>),
    /// An object with free keys.
    Map(Box<WireType>),
    /// An object that `Contract::schemas` describes.
    Schema(String),
}

impl WireType {
    /// The type inside any lists and maps.
    pub fn leaf(&self) -> &WireType {
        match self {
            WireType::List(inner) | WireType::Map(inner) => inner.leaf(),
            leaf => leaf,
        }
    }

    /// The schema inside any lists and maps.
    pub fn schema(&self) -> Option<&str> {
        match self.leaf() {
            WireType::Schema(name) => Some(name),
            _ => None,
        }
    }

    /// The same lists and maps around another leaf.
    pub fn with_leaf(&self, leaf: WireType) -> WireType {
        match self {
            WireType::List(inner) => WireType::List(Box::new(inner.with_leaf(leaf))),
            WireType::Map(inner) => WireType::Map(Box::new(inner.with_leaf(leaf))),
            _ => leaf,
        }
    }
}

impl fmt::Display for WireType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            WireType::String => f.write_str("string"),
            WireType::Integer => f.write_str("integer"),
            WireType::Number => f.write_str("number"),
            WireType::Boolean => f.write_str("boolean"),
            WireType::File => f.write_str("file"),
            WireType::Any => f.write_str("any"),
            WireType::List(inner) => write!(f, "[{inner}]"),
            WireType::Map(inner) => write!(f, "{{{inner}}}"),
            WireType::Schema(name) => f.write_str(name),
        }
    }
}

impl FromStr for WireType {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let between = |open, close| text.strip_prefix(open)?.strip_suffix(close);
        if let Some(inner) = between('[', ']') {
            return Ok(WireType::List(Box::new(inner.parse()?)));
        }
        if let Some(inner) = between('{', '}') {
            return Ok(WireType::Map(Box::new(inner.parse()?)));
        }
        Ok(match text {
            "string" => WireType::String,
            "integer" => WireType::Integer,
            "number" => WireType::Number,
            "boolean" => WireType::Boolean,
            "file" => WireType::File,
            "any" => WireType::Any,
            name if name.is_empty() || name.contains(['[', ']', '{', '}', ' ']) => {
                return Err(Error::UnknownWireType(text.to_owned()));
            }
            name => WireType::Schema(name.to_owned()),
        })
    }
}
