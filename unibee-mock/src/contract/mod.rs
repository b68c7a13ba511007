//! What UniBee's document says of requests and replies.
//!
//! The mock answers as the self-hosted edition. Routes and fields that only the cloud has are
//! known, and can be stubbed, but are not modelled, apart from the usage history.

mod reply;
mod request;

use std::sync::LazyLock;

use unibee_openapi::{Contract, Edition, Field, FieldFacts, Object, Route, WireType};

pub use self::reply::fit_to_schema;
pub use self::request::check_request;

/// The one route that the mock serves although the merchant API's document lacks it.
pub const TEST_CLOCK: &str = "/system/subscription/test_clock_walk";

pub fn test_clock_request() -> &'static Object {
    static REQUEST: LazyLock<Object> = LazyLock::new(|| {
        let fields = [("subscriptionId", WireType::String), ("newTestClock", WireType::Integer)];
        Object { fields: fields.map(|(name, ty)| (name.to_owned(), required(ty))).into() }
    });
    &REQUEST
}

fn required(ty: WireType) -> Field {
    let facts = FieldFacts { ty: ty.clone(), required: true, prose: String::new() };
    Field { ty, editions: [(Edition::SelfHosted, facts)].into() }
}

pub fn route(path: &str) -> Option<&'static Route> {
    Contract::embedded().routes.get(path)
}

/// The edition whose fields a route's reply has.
pub fn edition_of(route: &Route) -> Edition {
    if route.editions().contains(&Edition::SelfHosted) {
        Edition::SelfHosted
    } else {
        Edition::Cloud
    }
}

/// A schema by the end of its name: `detail.InvoiceDetail`.
pub fn schema(name: &str) -> Option<&'static Object> {
    Contract::embedded().schemas.get(&format!("unibee.api.bean.{name}"))
}

fn object_of(ty: &WireType) -> Option<&'static Object> {
    Contract::embedded().schemas.get(ty.schema()?)
}

/// Checks that a path given by a test is a route. The error suggests the most similar route.
pub fn check_path(path: &str) -> Result<(), String> {
    if route(path).is_some() || path == TEST_CLOCK {
        return Ok(());
    }
    let words: Vec<_> = path.split('/').collect();
    let shared = |known: &&String| {
        (known.split('/').filter(|word| words.contains(word)).count(), usize::MAX - known.len())
    };
    let nearest = Contract::embedded().routes.keys().max_by_key(shared).map_or("", String::as_str);
    Err(format!("`{path}` is not a UniBee route; the nearest is `{nearest}`"))
}
