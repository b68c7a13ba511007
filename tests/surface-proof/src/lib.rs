//! Compiles only if the SDK has the traits and the shared methods that the snapshots say.
//!
//! Macros in unibee-api write those, so the generator cannot see them and lists them from a table,
//! in `unibee-codegen/src/surface/traits.rs`. An error here means that the table or the snapshots
//! are out of date, or that the SDK has lost something that users rely on.
#![allow(
    dead_code,
    deprecated,
    unused_imports,
    unused_macros,
    reason = "nothing here runs, and what is used depends on the snapshots"
)]

use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Deref;
use std::pin::Pin;
use std::str::FromStr;
use std::time::Duration;

use serde::Serialize;
use serde::de::DeserializeOwned;
use unibee_api::chrono::{DateTime, TimeDelta, Utc};
use unibee_api::serde_json::{Map, Value};
use unibee_api::*;

type Pending<T> = Pin<Box<dyn Future<Output = Result<T, Error>> + Send>>;

macro_rules! implements {
    ($type:ty, $($bounds:tt)+) => {
        const _: () = {
            const fn holds<T: $($bounds)+>() {}
            holds::<$type>()
        };
    };
}

macro_rules! call {
    ($call:ty, $output:ty) => {
        const _: () = {
            let _: fn($call, Duration) -> $call = <$call>::timeout;
            let _: fn($call, String, &'static str) -> $call = <$call>::header;
            let _: fn($call, String, Value) -> $call = <$call>::extra;
            let _: fn($call) -> Pending<Reply<$output>> = <$call>::send;
            let _: fn($call) -> Pending<$output> = <$call>::into_future;
            #[cfg(feature = "blocking")]
            let _: fn($call) -> Result<$output, Error> = <$call>::blocking;
        };
    };
}

macro_rules! number_id {
    ($id:ty) => {
        const _: u64 = <$id>::new(0_u64).get();
        implements!($id, FromStr<Err = std::num::ParseIntError>);
    };
}

macro_rules! text_id {
    ($id:ty) => {
        const _: fn(&'static str) -> $id = <$id>::new;
        const _: fn(&$id) -> &str = <$id>::as_str;
        implements!($id, FromStr<Err = std::convert::Infallible>);
    };
}

macro_rules! number_code {
    ($code:ty) => {
        const _: i64 = <$code>::from_code(0_i64).code();
    };
}

macro_rules! text_code {
    ($code:ty) => {
        const _: fn(&$code) -> &str = <$code>::as_str;
        implements!($code, FromStr<Err = std::convert::Infallible>);
    };
}

include!(concat!(env!("OUT_DIR"), "/checks.rs"));
