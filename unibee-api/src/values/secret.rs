//! Values that must stay out of logs.

use std::fmt;

use serde::{Deserialize, Deserializer};
use serde_json::Value;

use crate::wire::{Decode, Encode, EncodeContext, Form, Place, Scalar};

/// A key, password, token or link that grants access. `Debug` hides it, and it has no `Display`.
///
/// With the `serialize` feature it is written in plain text, so that a stored model loses nothing.
///
/// ```
/// use unibee_api::Secret;
///
/// let key: Secret = "hunter2".into();
/// assert_eq!(format!("{key:?}"), "Secret(..)");
/// assert_eq!(key.expose(), "hunter2");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Secret<T = String>(T);

impl<T> Secret<T> {
    /// Hides a value.
    pub const fn new(value: T) -> Secret<T> {
        Secret(value)
    }

    /// The value itself.
    pub const fn expose(&self) -> &T {
        &self.0
    }

    /// The value itself, no longer hidden.
    pub fn into_inner(self) -> T {
        self.0
    }
}

impl Secret {
    /// Whether the server left it blank.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl<T> fmt::Debug for Secret<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Secret(..)")
    }
}

impl<T> From<T> for Secret<T> {
    fn from(value: T) -> Secret<T> {
        Secret(value)
    }
}

impl From<&str> for Secret {
    fn from(value: &str) -> Secret {
        Secret(value.to_owned())
    }
}

impl From<&String> for Secret {
    fn from(value: &String) -> Secret {
        Secret(value.clone())
    }
}

impl From<&Secret> for Secret {
    fn from(secret: &Secret) -> Secret {
        secret.clone()
    }
}

impl<T: Decode> Decode for Secret<T> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        self.0.scalar(value, form)
    }

    fn place(&mut self) -> Place<'_> {
        self.0.place()
    }
}

impl<T: Encode> Encode for Secret<T> {
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value {
        let value = self.0.encode(form, context);
        context.secrets.extend(value.as_str().map(str::to_owned));
        value
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Secret<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        T::deserialize(from).map(Secret)
    }
}

#[cfg(feature = "serialize")]
impl<T: serde::Serialize> serde::Serialize for Secret<T> {
    fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(to)
    }
}
