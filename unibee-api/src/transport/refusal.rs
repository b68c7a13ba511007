//! Which kind of error a reply is. Most refusals share code 51, so their text decides.

use super::envelope::Envelope;
use super::redact::redact;
use crate::call::Request;
use crate::error::number_after;
use crate::{Error, ErrorKind};

const REFUSED: i64 = 51;
const MESSAGE_CHARACTERS: usize = 2_000;

/// The check that runs before any handler.
const RATE_LIMIT: &str = "Reached max api qps limitation";

/// In lower case. The first match wins, and a message may have context on either side of it.
const PHRASES: &[(&str, ErrorKind)] = &[
    ("same event with externaleventid", ErrorKind::Duplicate),
    ("same externalpaymentid exist", ErrorKind::Duplicate),
    ("same externalplanid exist", ErrorKind::Duplicate),
    ("same email exist", ErrorKind::Duplicate),
    ("duplicate submit", ErrorKind::Duplicate),
    ("exist code:", ErrorKind::Duplicate),
    ("metric already exist", ErrorKind::Duplicate),
    ("endpoint already exist", ErrorKind::Duplicate),
    ("already exist config with currency", ErrorKind::Duplicate),
    ("metric limit reached", ErrorKind::LimitReached),
    ("the total amount is outdated", ErrorKind::AmountChanged),
    (
        "reached max hourly validate limitation",
        ErrorKind::RateLimited,
    ),
    ("not found", ErrorKind::NotFound),
    ("can't find", ErrorKind::NotFound),
    ("subscription found", ErrorKind::NotFound),
    ("invalid planid", ErrorKind::NotFound),
];

/// Whole messages that mean the caller is not who the route needs. A gateway's complaint about a
/// card token can contain the same words.
const NOT_LOGGED_IN: &[&str] = &[
    "invalid token",
    "Session Expired",
    "Merchant Member Not Found",
];

pub(super) fn of_envelope(request: &Request, status: u16, envelope: &Envelope) -> Error {
    let message: String = redact(request, &envelope.message)
        .chars()
        .take(MESSAGE_CHARACTERS)
        .collect();
    let kind = match (envelope.code, status) {
        // Another service's status can surface as the code, so 401 and 429 there mean nothing.
        (50 | 54 | 58 | 68 | 70 | 500, _) | (_, 500..) => ErrorKind::ServerFault,
        _ if envelope.message.starts_with("Server Error-") => ErrorKind::ServerFault,
        (49 | 61 | 62, _) | (_, 401) => ErrorKind::Unauthorized,
        (_, 429) => ErrorKind::RateLimited,
        (REFUSED, _) => by_message(request, &envelope.message),
        (0, _) => ErrorKind::Http,
        _ => ErrorKind::Rejected,
    };
    let summary = match message.as_str() {
        "" => "refused with no message".to_owned(),
        text => text.replace(char::is_control, " "),
    };
    let mut error = Error::new(kind, summary);
    error.0.message = Some(message);
    error
}

fn by_message(request: &Request, message: &str) -> ErrorKind {
    let message = message.trim_start_matches("system_assert: ");
    let lower = message.to_lowercase();
    if message.starts_with(RATE_LIMIT) {
        ErrorKind::RateLimited
    } else if NOT_LOGGED_IN.contains(&message) {
        ErrorKind::Unauthorized
    } else if lower.starts_with("currency not match")
        && request.params.fields.contains_key("confirmCurrency")
    {
        ErrorKind::AmountChanged
    } else {
        let known = PHRASES.iter().find(|(phrase, _)| lower.contains(phrase));
        known.map_or(ErrorKind::Rejected, |(_, kind)| *kind)
    }
}

/// For a reply that is not UniBee's envelope.
pub(super) fn of_status(status: u16, body: &[u8]) -> Error {
    let body = body.trim_ascii();
    match status {
        // UniBee's own 404 is plain text. A page of HTML comes from something in front of it.
        404 if !body.starts_with(b"<") => Error::new(
            ErrorKind::Unsupported,
            "this server lacks the route, or the base URL is wrong",
        ),
        429 => Error::new(ErrorKind::RateLimited, "too many requests"),
        _ => {
            let what = match body.first() {
                None => "an empty reply",
                Some(b'<') => "an HTML page",
                Some(_) => "a reply",
            };
            Error::new(
                ErrorKind::Http,
                format!("{what} that is not from UniBee's API came back"),
            )
        }
    }
}

/// Whether the call was turned away before any handler ran. The hourly limit on VAT checks is not.
pub(super) fn is_rate_limit(error: &Error) -> bool {
    error.kind() == ErrorKind::RateLimited
        && (error.status() == Some(429) || error.message().is_some_and(|m| m.contains(RATE_LIMIT)))
}

/// How many calls the server had counted in the window that it refused this one in.
pub(super) fn calls_in_window(error: &Error) -> Option<u32> {
    number_after(error.message()?, "current qps:")
}

/// Whether the framework refused the request for a missing field, before the handler ran.
pub(super) fn is_missing_field(error: &Error) -> bool {
    let words = error.message().unwrap_or_default().split(' ');
    error.code() == Some(REFUSED)
        && matches!(
            words.collect::<Vec<_>>()[..],
            ["The", _, "field", "is", "required"]
        )
}
