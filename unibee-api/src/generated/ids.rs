//! What every id newtype has.
#![allow(
    unused_macros,
    reason = "which of these are used depends on the overlay"
)]

macro_rules! any_id {
    ($name:ident) => {
        impl From<&$name> for $name {
            #[inline]
            fn from(id: &$name) -> Self {
                Self::clone(id)
            }
        }

        impl std::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.0.fmt(f)
            }
        }

        $crate::wire::transparent!($name);
    };
}

macro_rules! number_id {
    ($name:ident) => {
        impl $name {
            /// Wraps a number, without checking it.
            #[inline]
            pub const fn new(id: u64) -> Self {
                Self(id)
            }

            /// The number.
            #[inline]
            pub const fn get(self) -> u64 {
                self.0
            }
        }

        impl From<u64> for $name {
            #[inline]
            fn from(id: u64) -> Self {
                Self(id)
            }
        }

        impl std::str::FromStr for $name {
            type Err = std::num::ParseIntError;

            #[inline]
            fn from_str(text: &str) -> Result<Self, Self::Err> {
                text.parse().map(Self)
            }
        }

        any_id!($name);
    };
}

macro_rules! text_id {
    ($name:ident) => {
        impl $name {
            /// Wraps a text, without checking it.
            pub fn new(id: impl Into<String>) -> Self {
                Self(id.into())
            }

            /// The text.
            #[inline]
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl AsRef<str> for $name {
            #[inline]
            fn as_ref(&self) -> &str {
                &self.0
            }
        }

        from_text!($name, Self::new);
        any_id!($name);
    };
}
