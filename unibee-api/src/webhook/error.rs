//! Why a delivery was turned away.

use std::fmt;

use http::StatusCode;

/// Why a delivery cannot be trusted or read. It never holds a key or a piece of the body.
#[derive(Clone, Debug)]
pub struct WebhookError {
    kind: WebhookErrorKind,
    why: String,
}

/// What kind of failure a [`WebhookError`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WebhookErrorKind {
    /// The verifier or the signer has no usable key, or an argument cannot be used.
    Config,
    /// The signature matches none of the keys.
    BadSignature,
    /// There is no signature, and the verifier requires one.
    MissingSignature,
    /// There is no signature, and the bearer key is missing or wrong.
    BadKey,
    /// The body is over the limit.
    TooLarge,
    /// The body is not JSON of the event's shape.
    Decode,
}

impl WebhookError {
    pub(super) fn new(kind: WebhookErrorKind, why: impl fmt::Display) -> WebhookError {
        WebhookError { kind, why: why.to_string() }
    }

    /// What kind of failure this is.
    pub fn kind(&self) -> WebhookErrorKind {
        self.kind
    }

    /// The status to answer the delivery with.
    pub fn status(&self) -> StatusCode {
        match self.kind {
            WebhookErrorKind::Config => StatusCode::INTERNAL_SERVER_ERROR,
            WebhookErrorKind::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            WebhookErrorKind::Decode => StatusCode::BAD_REQUEST,
            _ => StatusCode::UNAUTHORIZED,
        }
    }
}

impl fmt::Display for WebhookError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.why)
    }
}

impl std::error::Error for WebhookError {}
