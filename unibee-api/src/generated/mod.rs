//! The generated models and resources, and the hand-written code that they rely on.

#[macro_use]
mod codes;
#[macro_use]
mod ids;
pub(crate) mod guard;
pub(crate) mod lookups;
pub(crate) mod quotable;
mod references;

/// What every model has beside its fields.
macro_rules! model {
    ($name:ident) => {
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                $crate::wire::deserialize(from)
            }
        }

        #[cfg(feature = "serialize")]
        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                $crate::wire::serialize(self, to)
            }
        }
    };
}

/// Makes a newtype around a `TypedCall` a call that returns `$output`.
macro_rules! call {
    ($name:ident -> $output:ty) => {
        impl $name {
            $crate::call::call_methods!($output);
        }

        impl IntoFuture for $name {
            type Output = Result<$output, $crate::Error>;
            type IntoFuture = $crate::call::CallFuture<$output>;

            #[inline]
            fn into_future(self) -> Self::IntoFuture {
                self.0.into_output()
            }
        }
    };
}

/// Every type that is named here is also in the generator's list of reserved names.
#[allow(unused_imports, reason = "which of these are used depends on the contract")]
pub(crate) mod prelude {
    pub(crate) use std::collections::BTreeMap;

    pub(crate) use chrono::{DateTime, TimeDelta, Utc};
    pub(crate) use serde_json::{Map, Value};

    pub(crate) use super::codes::UnrecognizedCode;
    pub(crate) use super::quotable::{CURRENCY_CHANGED, Quotable};
    pub(crate) use super::{guard, models, routes};
    pub(crate) use crate::call::{Operation, Params, Payload, Requests, Route, TypedCall};
    pub(crate) use crate::paging::{CountedPage, Paged, Rows, row_key};
    pub(crate) use crate::transport::{Credential, Effect};
    pub(crate) use crate::values::PeriodPayment;
    pub(crate) use crate::wire::{
        FieldWriter, Fields, Form, PLAIN, Sentinel, Skip, Slot, Wire, WriteFields,
    };
    pub(crate) use crate::{
        Amount, BasisPoints, Call, Client, CreditRate, Credits, Currency, ErrorKind, JsonText,
        Page, PageStream, PlanRef, Secret, SubscriptionRef, UserRef,
    };
}

/// What UniBee's replies and requests are made of.
///
/// - A null or missing list, map or scalar is its empty value, and unknown fields are skipped.
/// - A value of the wrong type is an error that gives its JSON path.
/// - An id, time or limit is an `Option` where the server writes `0`, `-1` or `""` for "none".
/// - An enum keeps a code that it does not know, and sends it back unchanged. Match `_`, and
///   compare `code()` or `as_str()`: the value may get a name in a later version.
#[allow(missing_docs, reason = "a field has a doc only where it adds to the name")]
#[allow(clippy::all, deprecated, reason = "generated")]
pub mod models {
    use super::prelude::*;
    pub use crate::values::PeriodPayment;

    include!(concat!(env!("OUT_DIR"), "/models.rs"));
    include!(concat!(env!("OUT_DIR"), "/model_support.rs"));
}

/// One module for each group of routes. Start from a method of [`Client`](crate::Client), such as
/// `plans()`.
#[allow(missing_docs, reason = "a setter has a doc only where it adds to the name")]
#[allow(clippy::all, deprecated, reason = "generated")]
pub mod resources {
    include!(concat!(env!("OUT_DIR"), "/resources.rs"));
}

/// Each route's request type, reply type and function, and what the overlay says of it.
#[allow(clippy::all, deprecated, unused_variables, reason = "generated")]
pub(crate) mod routes {
    use super::models::*;
    use super::prelude::*;

    include!(concat!(env!("OUT_DIR"), "/routes.rs"));
    include!(concat!(env!("OUT_DIR"), "/route_support.rs"));
}
