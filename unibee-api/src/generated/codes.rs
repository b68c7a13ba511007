//! What every code enum has.
#![allow(unused_macros, reason = "which of these are used depends on the overlay")]

/// A code that this version has no variant for. It is opaque, so that adding a variant for it later
/// breaks no program.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UnrecognizedCode<T>(pub(crate) T);

impl<T: std::fmt::Debug> std::fmt::Debug for UnrecognizedCode<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

macro_rules! from_text {
    ($name:ident, $convert:expr) => {
        from_text!($name, $convert, &str, &String, String);

        impl std::str::FromStr for $name {
            type Err = std::convert::Infallible;

            #[inline]
            fn from_str(text: &str) -> Result<Self, Self::Err> {
                Ok(text.into())
            }
        }
    };
    ($name:ident, $convert:expr, $($text:ty),*) => {
        $(impl From<$text> for $name {
            #[inline]
            fn from(text: $text) -> Self {
                $convert(text)
            }
        })*
    };
}

/// `$from` and `$to` convert from and to the code, which is stored as a `$stored`. `$read` takes
/// the code out of a `Scalar`.
macro_rules! any_code {
    ($name:ident, $stored:ty, $from:ident, $to:ident, $read:ident) => {
        /// What a missing value reads as.
        impl Default for $name {
            #[inline]
            fn default() -> Self {
                Self::$from(<$stored>::default())
            }
        }

        impl $crate::wire::Decode for $name {
            #[inline]
            fn scalar(
                &mut self,
                value: $crate::wire::Scalar<'_>,
                _: Form,
            ) -> Result<(), &'static str> {
                *self = Self::$from(value.$read()?);
                Ok(())
            }
        }

        impl $crate::wire::Encode for $name {
            #[inline]
            fn encode(&self, _: Form, _: &mut $crate::wire::EncodeContext) -> Value {
                self.$to().into()
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                <$stored as serde::Deserialize>::deserialize(from).map(Self::$from)
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                serde::Serialize::serialize(&self.$to(), to)
            }
        }
    };
}

macro_rules! number_code {
    ($name:ident { $($variant:ident = $code:literal),* }) => {
        impl $name {
            /// The value for a number, named or not.
            #[inline]
            pub const fn from_code(code: i64) -> Self {
                match code {
                    $($code => Self::$variant,)*
                    other => Self::Unrecognized(UnrecognizedCode(other)),
                }
            }

            /// The number on the wire.
            #[inline]
            pub const fn code(self) -> i64 {
                match self {
                    $(Self::$variant => $code,)*
                    Self::Unrecognized(other) => other.0,
                }
            }
        }

        /// The variant's name, or the number where it has none.
        impl std::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                match self {
                    $(Self::$variant => f.pad(stringify!($variant)),)*
                    Self::Unrecognized(other) => other.0.fmt(f),
                }
            }
        }

        any_code!($name, i64, from_code, code, integer);
    };
}

macro_rules! text_code {
    ($name:ident { $($variant:ident = $code:literal),* }) => {
        impl $name {
            fn from_text(text: impl AsRef<str> + Into<String>) -> Self {
                match text.as_ref() {
                    $($code => Self::$variant,)*
                    _ => Self::Unrecognized(UnrecognizedCode(text.into())),
                }
            }

            /// The text on the wire.
            #[inline]
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $code,)*
                    Self::Unrecognized(other) => &other.0,
                }
            }
        }

        /// The text on the wire.
        impl std::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        from_text!($name, Self::from_text);
        any_code!($name, String, from_text, as_str, text);
    };
}
