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
    /// The customer's plan does not allow this. Nothing was stored.
    #[error(transparent)]
    Denied(#[from] Denial),
}

/// Why a customer may not use something.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Denial {
    /// The usage is more than what is left of the limit.
    #[error("this is over the limit of {limit}, of which {remaining} is left")]
    #[non_exhaustive]
    OverLimit {
        /// What is left. Smaller usage may still be granted.
        remaining: u64,
        /// What the customer may use in this period.
        limit: u64,
    },
    /// The customer has no live subscription, and no free tier covers this.
    #[error("the customer has no live subscription")]
    NoSubscription,
    /// The customer's plan lacks the feature, or has no price for the charged metric.
    #[error("the customer's plan does not include this")]
    NotOnPlan,
}

impl Error {
    /// Why the customer was denied, if that is what this error is.
    pub fn denial(&self) -> Option<&Denial> {
        match self {
            Error::Denied(denial) => Some(denial),
            _ => None,
        }
    }

    /// The HTTP status to answer with: 402 for a denial, 400 for a bad argument, and 503 when the
    /// database or UniBee has failed. After [`receive`](crate::Billing::receive) has failed, UniBee
    /// delivers the event again.
    pub fn status(&self) -> StatusCode {
        match self {
            Error::Denied(_) => StatusCode::PAYMENT_REQUIRED,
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

    /// Whether the database undid the work for a reason that a second try may not meet: a deadlock,
    /// a serialization failure, a row that another transaction wrote first, or a connection to a
    /// server that is no longer the primary.
    pub(crate) fn is_conflict(&self) -> bool {
        self.has_sql_state(&["40P01", "40001", "23505", "25006"])
    }

    /// Whether the work was undone because another transaction kept a row locked.
    pub(crate) fn is_lock_timeout(&self) -> bool {
        self.has_sql_state(&["55P03"])
    }

    fn has_sql_state(&self, states: &[&str]) -> bool {
        let Error::Database(error) = self else {
            return false;
        };
        let state = error.as_database_error().and_then(|error| error.code());
        state.is_some_and(|state| states.contains(&&*state))
    }

    /// The kind, if a call to UniBee failed.
    pub(crate) fn call_kind(&self) -> Option<ErrorKind> {
        match self {
            Error::UniBee(error) => Some(error.kind()),
            _ => None,
        }
    }

    /// Whether the SDK's own lookup has found that a name cannot be used, as when two users have it.
    pub(crate) fn is_about_the_name(&self) -> bool {
        self.is_refusal() && matches!(self, Error::UniBee(error) if error.message().is_none())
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
