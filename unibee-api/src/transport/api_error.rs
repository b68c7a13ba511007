//! Turns an error envelope from UniBee into an [`Error`] of the right kind.

use http::StatusCode;

use super::envelope::Envelope;
use super::response::Exchange;
use super::{Credential, messages};
use crate::error::{Error, ErrorKind, number_after};

/// The codes in UniBee's envelope.
mod code {
    pub const SECOND_FACTOR_NEEDED: i64 = 49;
    pub const INTERNAL_ERROR: i64 = 50;
    pub const REFUSED: i64 = 51;
    pub const FILE_MISSING: i64 = 54;
    pub const NOT_IMPLEMENTED: i64 = 58;
    pub const BAD_TOKEN: i64 = 61;
    pub const ROLES_CHANGED: i64 = 62;
    pub const PANIC: i64 = 68;
    pub const GATEWAY_FAILED: i64 = 70;
    pub const INSERT_FAILED: i64 = 500;
}

const SERVER_FAULTS: [i64; 6] = [
    code::INTERNAL_ERROR,
    code::FILE_MISSING,
    code::NOT_IMPLEMENTED,
    code::PANIC,
    code::GATEWAY_FAILED,
    code::INSERT_FAILED,
];

const MAX_MESSAGE_CHARS: usize = 2_000;

/// How the message of the server's rate limiter starts. The limiter runs before any handler.
const RATE_LIMIT_MESSAGE: &str = "Reached max api qps limitation";

impl Exchange<'_> {
    pub(super) fn api_error(&self, status: StatusCode, envelope: &Envelope) -> Error {
        let message = self.redact(&envelope.message);
        let message: String = message.chars().take(MAX_MESSAGE_CHARS).collect();
        let summary_text = match message.as_str() {
            "" => "refused with no message".to_owned(),
            text => text.replace(char::is_control, " "),
        };
        let kind = self.kind(status, envelope);
        let error = match self.missing_credential(kind, envelope) {
            Some(needed) => {
                let summary = format!("this route needs {needed}; the server said: {summary_text}");
                Error::new(ErrorKind::Unauthorized, summary)
            }
            None => Error::new(kind, summary_text),
        };
        error.with_message(message)
    }

    /// The envelope's `code` can be an HTTP status that UniBee got from another service, so a code
    /// of 401 or 429 says nothing about our own request.
    fn kind(&self, status: StatusCode, Envelope { code, message, .. }: &Envelope) -> ErrorKind {
        let is_fault = SERVER_FAULTS.contains(code) || message.starts_with("Server Error-");
        match (*code, status) {
            _ if is_fault || status.as_u16() >= 500 => ErrorKind::ServerFault,
            (code::SECOND_FACTOR_NEEDED | code::BAD_TOKEN | code::ROLES_CHANGED, _)
            | (_, StatusCode::UNAUTHORIZED) => ErrorKind::Unauthorized,
            (_, StatusCode::TOO_MANY_REQUESTS) => ErrorKind::RateLimited,
            (code::REFUSED, _) => self.kind_by_message(message),
            (Envelope::SUCCESS, _) => ErrorKind::Http,
            _ => ErrorKind::Rejected,
        }
    }

    fn kind_by_message(&self, message: &str) -> ErrorKind {
        let message = message.trim_start_matches("system_assert: ");
        let mut route_messages = self.request.rules.messages.iter();
        if let Some((_, kind)) = route_messages.find(|(text, _)| text.eq_ignore_ascii_case(message))
        {
            *kind
        } else if message.starts_with(RATE_LIMIT_MESSAGE) {
            ErrorKind::RateLimited
        } else if let Some(known) = self.request.field_message
            && message.to_lowercase().starts_with(known.prefix)
        {
            known.kind
        } else {
            messages::kind_of(message)
        }
    }

    /// The credential that the route needs, if using the other one explains this refusal. Some
    /// routes say so in words, and others just panic.
    fn missing_credential(&self, kind: ErrorKind, envelope: &Envelope) -> Option<&'static str> {
        let needed = self.request.rules.needs?;
        let used = self.credential()?;
        let is_explained = envelope.code == code::PANIC
            || (envelope.code == code::REFUSED && kind == ErrorKind::Unauthorized);
        (is_explained && needed != used).then_some(match needed {
            Credential::Member => "a member's token, and not an API key",
            Credential::Key => "an API key, and not a member's token",
        })
    }

    /// What this request was signed in with. A call's own header wins over the client's.
    pub(super) fn credential(&self) -> Option<Credential> {
        let name = http::header::AUTHORIZATION;
        let from_client = self.transport.connections.headers().get(&name);
        let header = self.request.options.headers.get(&name).or(from_client)?;
        let secret = header.to_str().ok()?.trim_start_matches("Bearer ");
        Some(Credential::of(secret))
    }
}

/// Whether the rate limiter refused the call, before any handler ran. The hourly limit on VAT
/// checks is also `RateLimited`, but comes from a handler, and so does not count.
pub(super) fn is_rate_limit(error: &Error) -> bool {
    error.kind() == ErrorKind::RateLimited
        && (error.status() == Some(StatusCode::TOO_MANY_REQUESTS.as_u16())
            || error.message().is_some_and(|m| m.contains(RATE_LIMIT_MESSAGE)))
}

/// How many calls the server had counted in the window that it refused this one in.
pub(super) fn calls_in_window(error: &Error) -> Option<u32> {
    number_after(error.message()?, "current qps:")
}

/// Whether the check of the token, which runs ahead of the handler, refused the request.
pub(super) fn is_bad_token(error: &Error) -> bool {
    error.kind() == ErrorKind::Unauthorized
        && matches!(error.code(), Some(code::BAD_TOKEN | code::ROLES_CHANGED))
}

/// Whether the request was refused by its route's handler, and so had passed the check of the
/// token.
pub(super) fn is_from_handler(error: &Error) -> bool {
    error.code() == Some(code::REFUSED) && error.kind() != ErrorKind::Unauthorized
}

/// Whether the framework refused the request for a missing field, before the handler ran.
pub(super) fn is_missing_field(error: &Error) -> bool {
    let words = error.message().unwrap_or_default().split(' ');
    error.code() == Some(code::REFUSED)
        && matches!(words.collect::<Vec<_>>()[..], ["The", _, "field", "is", "required"])
}
