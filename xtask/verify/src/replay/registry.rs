//! Every method and model of the SDK behind one signature, so that code can loop over them.

use std::fmt::Debug;
use std::pin::Pin;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use unibee_api::{Client, Error, Reply};

pub use generated::{METHODS, MODELS};

/// What the calls pass for every secret argument.
pub const SAMPLE_SECRET: &str = "sample-secret";

/// A call under way.
pub type Pending<T> = Pin<Box<dyn Future<Output = Result<T, Error>> + Send>>;

/// One method, with made-up arguments.
pub struct Method {
    /// Its path.
    pub route: &'static str,
    /// Sends it.
    pub call: fn(&Client, Fill) -> Pending<Decoded>,
    /// Sends it through `full()`, where it has that.
    pub full: Option<fn(&Client) -> Pending<Decoded>>,
}

/// One model.
pub struct Model {
    /// Its schema's name, or its route if it is a reply.
    pub key: &'static str,
    /// Decodes JSON text, and writes the model out again.
    pub round_trip: fn(&str) -> serde_json::Result<Decoded>,
}

/// Which fields a call sets.
#[derive(Clone, Copy, PartialEq)]
pub enum Fill {
    /// Only the arguments.
    Arguments,
    /// Every setter too.
    Everything,
}

/// A value that the SDK decoded.
#[derive(Debug)]
pub struct Decoded {
    /// Written out again, in the shape of the reply's `data`.
    pub json: Value,
    /// Its `Debug` form.
    pub debug: String,
}

impl Decoded {
    pub(crate) fn of(value: &(impl Serialize + Debug)) -> serde_json::Result<Decoded> {
        Ok(Decoded { json: serde_json::to_value(value)?, debug: format!("{value:?}") })
    }
}

enum Part {
    Whole,
    Field(&'static str),
    Page(&'static str),
}

fn decoded<T: Serialize + Debug + Send + 'static>(
    reply: Pending<Reply<T>>,
    part: Part,
) -> Pending<Decoded> {
    Box::pin(async move {
        let decoded =
            Decoded::of(&reply.await?.into_inner()).expect("what was decoded can be written");
        Ok(in_place(decoded, part))
    })
}

fn in_place(Decoded { json, debug }: Decoded, part: Part) -> Decoded {
    let json = match part {
        Part::Whole => json,
        Part::Field(key) => json!({key: json}),
        Part::Page(key) => json!({key: json["items"], "total": json["total"]}),
    };
    Decoded { json, debug }
}

fn round_trip<T: DeserializeOwned + Serialize + Debug>(json: &str) -> serde_json::Result<Decoded> {
    Decoded::of(&serde_json::from_str::<T>(json)?)
}

#[allow(clippy::all, deprecated, reason = "generated")]
mod generated {
    use unibee_api::chrono::{DateTime, TimeDelta};
    use unibee_api::*;

    use super::{Fill, Method, Model, Part, SAMPLE_SECRET, decoded, json, round_trip};

    include!(concat!(env!("OUT_DIR"), "/calls.rs"));
}
