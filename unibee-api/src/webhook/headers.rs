//! Headers from frameworks that have their own types for them.

use http::header::AUTHORIZATION;
use http::{HeaderMap, HeaderName, HeaderValue};

/// Collects names and values into the map that a [`Verifier`](super::Verifier) takes, for frameworks
/// such as actix-web and Rocket.
///
/// A pair whose name is not valid in HTTP is left out. A value that is not valid becomes empty, so
/// that a damaged signature is refused rather than taken for a missing one.
///
/// ```
/// let headers = unibee_api::webhook::header_map([("EventId", "ev1")]);
/// assert_eq!(headers["eventid"], "ev1");
/// ```
pub fn header_map(
    pairs: impl IntoIterator<Item = (impl AsRef<[u8]>, impl AsRef<[u8]>)>,
) -> HeaderMap {
    let mut headers = HeaderMap::new();
    for (name, value) in pairs {
        let Ok(name) = HeaderName::from_bytes(name.as_ref()) else { continue };
        let mut value =
            HeaderValue::from_bytes(value.as_ref()).unwrap_or(HeaderValue::from_static(""));
        // It holds the API key, which `Debug` would otherwise show.
        value.set_sensitive(name == AUTHORIZATION);
        // A map holds some 24,000 names, and `append` would panic on the next one.
        if headers.try_append(name, value).is_err() {
            break;
        }
    }
    headers
}
