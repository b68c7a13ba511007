//! What every id has beside the newtype and the conversions that progenitor writes.
#![allow(unused_macros, reason = "which of these are used depends on the overlay")]

macro_rules! any_id {
    ($name:ident) => {
        impl From<&$name> for $name {
            #[inline]
            fn from(id: &$name) -> Self {
                Self::clone(id)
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

        from_text!($name, Self::new, &str, &String);
        any_id!($name);
    };
}
