//! Receive UniBee's events.
//!
//! Verify a delivery, parse it, and answer with [`Ack`]. This needs only `http` types, so it works
//! in any framework; [`header_map`] converts the headers of one that has its own. With the feature
//! `axum`, [`Event`] is an extractor that does the first two.
//!
//! ```
//! use unibee_api::webhook::{EventKind, Signer, Verifier};
//!
//! # let payload = serde_json::json!({"status": 3, "totalAmount": 1999, "currency": "EUR"});
//! # let delivery = Signer::new("key").delivery("invoice.paid", &payload)?;
//! # let headers = delivery.headers;
//! # let body = delivery.body;
//! let event = Verifier::new("key").verify(&headers, &body)?.parse()?;
//! if let EventKind::InvoicePaid(invoice) = event.kind {
//!     println!("{} came in", invoice.total());
//! }
//! # Ok::<(), unibee_api::webhook::WebhookError>(())
//! ```
//!
//! Events come more than once and in any order. Skip an [`Event::id`] that you have handled, and
//! ask the API for the current state rather than trusting the last event to arrive.

#[cfg(feature = "axum")]
mod axum;
mod error;
mod event;
mod headers;
mod signer;
mod verifier;

pub use error::{WebhookError, WebhookErrorKind};
pub use event::{Event, EventKind};
pub use headers::header_map;
pub use signer::{Delivery, Signer};
pub use verifier::{Verified, Verifier};

const SIGNATURE_HEADER: &str = "x-signature";

/// The server writes the time in UTC, but wrongly labels it with this offset.
const WRONG_OFFSET: &str = "+08:00";

/// The only answer that UniBee counts as success: status 200 and the body `success`.
///
/// After anything else, even 201 or a trailing newline, it delivers the event again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Ack;

impl Ack {
    /// The status to answer with.
    pub const STATUS: http::StatusCode = http::StatusCode::OK;

    /// The body to answer with.
    pub const BODY: &str = "success";
}

impl<Body: From<&'static str>> From<Ack> for http::Response<Body> {
    fn from(_: Ack) -> Self {
        http::Response::new(Ack::BODY.into())
    }
}

/// Signs the exact bytes of a body.
fn signature(key: &str, body: &[u8]) -> String {
    use base64::Engine;
    base64::engine::general_purpose::STANDARD.encode(hmac_sha256::HMAC::mac(body, key))
}
