//! Errors as pages, so that a handler can use `?`.
//!
//! An API needs none of this for unibee-sync: its `Error` is a response already, in plain text.

use axum::http::StatusCode;
use axum::response::{IntoResponse, Response};
use unibee_api::ErrorKind;

use crate::pages;

pub type Result<T> = std::result::Result<T, Problem>;

/// What the visitor is told. The cause goes to the log.
pub struct Problem(StatusCode, &'static str);

pub const NOT_FOUND: Problem = Problem(StatusCode::NOT_FOUND, "There is no such thing.");
pub const NO_SUBSCRIPTION: Problem = Problem(StatusCode::CONFLICT, "You have no subscription.");
pub const PAST_DUE: Problem =
    Problem(StatusCode::CONFLICT, "Please pay your open invoice first, on your billing page.");
pub const PRICE_CHANGED: Problem =
    Problem(StatusCode::CONFLICT, "The price has changed. You have not been charged.");
pub const ORDER_CLOSED: Problem = Problem(
    StatusCode::CONFLICT,
    "This order was already sent, or has expired. Look at your billing page before you try again.",
);
pub const OUTCOME_UNKNOWN: Problem = Problem(
    StatusCode::BAD_GATEWAY,
    "That may have gone through. Look at your billing page before you try again.",
);
const UNAVAILABLE: Problem =
    Problem(StatusCode::SERVICE_UNAVAILABLE, "Billing is down. Try again soon.");

impl From<unibee_api::Error> for Problem {
    fn from(error: unibee_api::Error) -> Problem {
        eprintln!("{error}");
        match error.kind() {
            // UniBee can charge a card and still answer with an error.
            _ if error.may_have_applied() => OUTCOME_UNKNOWN,
            ErrorKind::NotFound => NOT_FOUND,
            ErrorKind::AmountChanged => PRICE_CHANGED,
            ErrorKind::Duplicate => Problem(StatusCode::CONFLICT, "That email is someone else's."),
            ErrorKind::Config | ErrorKind::Rejected => {
                Problem(StatusCode::CONFLICT, "That cannot be done. You have not been charged.")
            }
            _ => UNAVAILABLE,
        }
    }
}

impl From<unibee_sync::Error> for Problem {
    fn from(error: unibee_sync::Error) -> Problem {
        if error.denial().is_some() {
            return Problem(error.status(), "You have no texts left this month.");
        }
        eprintln!("{error}");
        match error {
            unibee_sync::Error::Invalid(_) => Problem(error.status(), "That input cannot be used."),
            _ => UNAVAILABLE,
        }
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        (self.0, pages::notice(self.1)).into_response()
    }
}
