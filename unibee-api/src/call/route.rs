//! What the overlay says of a route, as the generator hands it over.

use super::Params;
use crate::generated::requests::Requests;
use crate::wire::Wire;

pub(crate) struct Route {
    pub path: &'static str,
    pub effect: Effect,
    /// Whether the server changes something before it has checked the request.
    pub writes_before_checks: bool,
    pub shape: Shape,
    /// progenitor's method.
    pub build: fn(&Requests, &Params) -> reqwest::Result<reqwest::Request>,
}

/// What a call does to the server.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Effect {
    Read,
    /// A write whose repeat is harmless on every edition.
    Repeatable,
    Write,
    /// A write that can move money before it fails.
    Payment,
}

/// Which part of the envelope's `data` the call gives.
pub(crate) enum Shape {
    Nothing,
    Whole,
    Field(&'static str, Wire),
    /// The rows under this key, and `total`.
    Page(&'static str),
    /// The whole, or `None` if this key is null.
    Unless(&'static str),
}

/// How a submit's fields carry over to its preview.
pub(crate) struct QuoteRule {
    pub preview: &'static Route,
    /// The preview lacks these, and they leave the price alone.
    pub neutral: &'static [&'static str],
    /// The preview lacks these, and they may change the price.
    pub unpriced: &'static [&'static str],
}
