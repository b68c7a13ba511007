//! The routes as the overlay describes them, and the route that each of the SDK's calls sends.

use unibee_api::Error;
use unibee_openapi::Edition;

pub struct Route {
    pub path: &'static str,
    pub editions: &'static [Edition],
    pub setters: &'static [Setter],
}

pub struct Setter {
    /// The field's name in the request.
    pub wire: &'static str,
    pub editions: &'static [Edition],
    pub is_ignored: bool,
}

/// Returns a call's route from its type alone, so that a call which cannot be made is still
/// reported.
pub trait Routed {
    const PATH: &str;
}

/// One of the SDK's calls, with all its arguments.
pub trait Call: Routed + Clone + IntoFuture<Output = Result<Self::Returns, Error>> {
    type Returns;
}

impl<T, C: Routed + Clone + IntoFuture<Output = Result<T, Error>>> Call for C {
    type Returns = T;
}

impl Route {
    pub fn at(path: &str) -> Option<&'static Route> {
        ROUTES.iter().find(|route| route.path == path)
    }

    pub fn setter(&self, wire: &str) -> Option<&'static Setter> {
        self.setters.iter().find(|setter| setter.wire == wire)
    }
}

include!(concat!(env!("OUT_DIR"), "/routes.rs"));
