//! What the overlay says of a route, as the generator hands it over.

use super::{Params, Payload, Requests};
use crate::transport::{Effect, Rules, Shape};

pub(crate) struct Route {
    pub path: &'static str,
    pub effect: Effect,
    pub rules: Rules,
    pub shape: Shape,
    /// progenitor's method.
    pub build: fn(&Requests, &Params) -> Payload,
}

/// How a submit's fields carry over to its preview.
pub(crate) struct QuoteRule {
    pub preview: &'static Route,
    /// The preview lacks these, and they leave the price alone.
    pub neutral: &'static [&'static str],
    /// The preview lacks these, and they may change the price.
    pub unpriced: &'static [&'static str],
}
