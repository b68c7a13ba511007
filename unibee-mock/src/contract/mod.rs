//! What UniBee's document says of requests and replies.
//!
//! The mock answers as the self-hosted edition. Routes and fields that only the cloud has are
//! known, and can be stubbed, but are not modelled.

mod check;
mod shape;

use unibee_openapi::{Contract, Object, Route, WireType};

pub use self::check::check_request;
pub use self::shape::shape;

pub fn route(path: &str) -> Option<&'static Route> {
    Contract::embedded().routes.get(path)
}

/// A schema by the end of its name: `detail.InvoiceDetail`.
pub fn schema(name: &str) -> Option<&'static Object> {
    Contract::embedded()
        .schemas
        .get(&format!("unibee.api.bean.{name}"))
}

fn object_of(ty: &WireType) -> Option<&'static Object> {
    Contract::embedded().schemas.get(ty.schema()?)
}

/// Checks a path that a test names, and suggests the route that it most likely meant.
pub fn check_path(path: &str) -> Result<(), String> {
    if route(path).is_some() {
        return Ok(());
    }
    let words: Vec<_> = path.split('/').collect();
    let shared = |known: &&String| {
        (
            known.split('/').filter(|word| words.contains(word)).count(),
            usize::MAX - known.len(),
        )
    };
    let nearest = Contract::embedded()
        .routes
        .keys()
        .max_by_key(shared)
        .map_or("", String::as_str);
    Err(format!(
        "`{path}` is not a UniBee route; the nearest is `{nearest}`"
    ))
}
