//! The JSON codec: converts between Rust values and UniBee's JSON.
//!
//! One visitor fills every model in place, through trait objects. Compared with serde's derive,
//! that compiles several times faster, decodes about as fast, and needs little stack.

mod containers;
mod decode;
mod encode;
mod json_path;
mod scalars;
mod text_at;
mod visitor;

pub(crate) use decode::{
    Decode, DecodeError, Elements, Fields, Place, Scalar, Skip, Slot, deserialize, fill, from_json,
};
#[cfg(feature = "serialize")]
pub(crate) use encode::serialize;
pub(crate) use encode::{Encode, EncodeContext, FieldWriter, WriteFields, is_empty, to_json};
pub(crate) use text_at::text_at;

/// How one field is written in JSON, where its Rust type does not say.
#[derive(Clone, Copy)]
pub(crate) struct Wire(pub Form, pub Sentinel);

pub(crate) const PLAIN: Wire = Wire(Form::Plain, Sentinel::Never);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// The usual JSON form. A time or a duration is in seconds.
    Plain,
    /// A `bool` as 0 or 1.
    Flag,
    /// A `bool` as 0, or any other number.
    Mark,
    /// A time as `YYYY-MM-DD HH:MM:SS`, in UTC.
    DateText,
    Hours,
    Days,
    /// For a field that UniBee has changed from a number to a string: a number is written in
    /// quotes, and a time as text. A plain number is still accepted when reading.
    Quoted,
    /// For a field that UniBee has changed from a string, or a time as text, to a number. Text is
    /// still accepted when reading.
    #[allow(dead_code, reason = "generated only once the overlay settles such a change")]
    Unquoted,
    /// A list as one string, with commas.
    Joined,
}

/// The value that stands for `None`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sentinel {
    Never,
    Zero,
    Blank,
    /// The server takes any other negative number the same way.
    MinusOne,
}

/// Makes a newtype read and write as the value inside it.
macro_rules! transparent {
    ($type:ty) => {
        impl $crate::wire::Decode for $type {
            #[inline]
            fn scalar(
                &mut self,
                value: $crate::wire::Scalar<'_>,
                form: $crate::wire::Form,
            ) -> Result<(), &'static str> {
                $crate::wire::Decode::scalar(&mut self.0, value, form)
            }
        }

        impl $crate::wire::Encode for $type {
            #[inline]
            fn encode(
                &self,
                form: $crate::wire::Form,
                context: &mut $crate::wire::EncodeContext,
            ) -> serde_json::Value {
                $crate::wire::Encode::encode(&self.0, form, context)
            }
        }

        // Delegates to the inner type's `Deserialize`, which refuses a null and works as a map's
        // key or in a query.
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                serde::Deserialize::deserialize(from).map(Self)
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                serde::Serialize::serialize(&self.0, to)
            }
        }
    };
}
pub(crate) use transparent;
