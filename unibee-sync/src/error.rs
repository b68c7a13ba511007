//! The one error of this crate.

use std::fmt;
use std::sync::Arc;

use unibee_api::ErrorKind;
use unibee_api::http::StatusCode;
use unibee_api::webhook::WebhookError;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// The most characters of a failure's text that are stored.
const MAX_REASON_CHARS: usize = 1_000;

/// Why something could not be done. It never shows a key, a password or an event's body.
#[derive(Clone, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A setting or an argument cannot be used.
    #[error("{0}")]
    Invalid(String),
    /// The database failed, is full, is locked or did not answer in time. The same call is safe to
    /// make again.
    #[error("the billing database failed: {0}")]
    Database(#[source] Arc<sqlx::Error>),
    /// A call to UniBee failed.
    #[error("UniBee failed: {0}")]
    UniBee(#[source] Arc<unibee_api::Error>),
    /// A delivery is not from your UniBee server, or is not an event.
    #[error(transparent)]
    Webhook(#[from] WebhookError),
    /// A later release of this crate has changed the tables.
    #[error(
        "the billing tables are at version {found}, from a later release of unibee-sync, and this \
         one knows only up to version {known}; upgrade unibee-sync"
    )]
    #[non_exhaustive]
    NewerDatabase {
        /// The tables' version.
        found: i64,
        /// The latest version that this release can use.
        known: i64,
    },
    /// The database was first used with the key of another merchant, or of another UniBee server.
    #[error(
        "the billing database belongs to another merchant ({stored}) than the API key does \
         ({given}); give each merchant, and each UniBee server, a database of its own"
    )]
    #[non_exhaustive]
    OtherMerchant {
        /// The database's merchant.
        stored: String,
        /// The key's merchant.
        given: String,
    },
}

impl Error {
    /// The status to answer a webhook delivery with, after [`receive`](crate::Billing::receive)
    /// has failed. UniBee then delivers it again.
    pub fn status(&self) -> StatusCode {
        match self {
            Error::Webhook(error) => error.status(),
            Error::Invalid(_) => StatusCode::BAD_REQUEST,
            _ => StatusCode::SERVICE_UNAVAILABLE,
        }
    }

    pub(crate) fn invalid(why: impl fmt::Display) -> Error {
        Error::Invalid(why.to_string())
    }

    /// A failure of the database that sqlx did not report itself.
    pub(crate) fn database(why: &str) -> Error {
        sqlx::Error::Io(std::io::Error::other(why)).into()
    }

    /// The kind, if a call to UniBee failed.
    pub(crate) fn call_kind(&self) -> Option<ErrorKind> {
        match self {
            Error::UniBee(error) => Some(error.kind()),
            _ => None,
        }
    }

    /// Whether UniBee, or the SDK, has turned down this very call, so that waiting will not help.
    ///
    /// A wrong key is not among these: UniBee also says "invalid token" while its database is down.
    pub(crate) fn is_refusal(&self) -> bool {
        use ErrorKind::{Config, LimitReached, NotFound, Rejected};
        matches!(self.call_kind(), Some(Config | LimitReached | NotFound | Rejected))
    }
}

/// A failure's text, in a form that every database takes.
pub(crate) fn storable_reason(reason: &str) -> String {
    let characters = reason.chars().filter(|character| *character != '\0');
    characters.take(MAX_REASON_CHARS).collect()
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Error {
        Error::Database(Arc::new(error))
    }
}

impl From<unibee_api::Error> for Error {
    fn from(error: unibee_api::Error) -> Error {
        Error::UniBee(Arc::new(error))
    }
}

/// The same as `Display`, since the `Debug` of a database's error can quote a whole row.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
