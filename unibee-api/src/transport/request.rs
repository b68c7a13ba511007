//! A request that is ready to send, and what the transport must know of its route.

use std::time::Duration;

use bytes::Bytes;
use http::{HeaderMap, HeaderName, HeaderValue, Method};

use super::Priority;
use crate::error::ErrorKind;

pub(crate) struct HttpRequest<'a> {
    pub method: Method,
    pub path: &'a str,
    /// Already percent-encoded.
    pub query: Option<String>,
    /// JSON, or empty for a request without a body.
    pub body: Bytes,
    pub options: &'a Options,
    pub priority: Priority,
    pub effect: Effect,
    pub rules: &'static Rules,
    /// A key of `data` whose null means that nothing was found. The target is then left as it is.
    pub none_if_null: Option<&'static str>,
    /// Values to cut out of any message in which the server repeats them.
    pub secrets: &'a [String],
    /// The route's, if this request has the field that it is about.
    pub field_message: Option<&'static FieldMessage>,
}

/// One call's settings, which override the client's.
#[derive(Clone, Default)]
pub(crate) struct Options {
    pub headers: HeaderMap,
    pub timeout: Option<Duration>,
    pub max_retries: Option<u32>,
}

/// What a call does to the server.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Effect {
    Read,
    /// A write whose repeat is harmless on every edition.
    Repeatable,
    Write,
    /// A write that can move money before it fails.
    Payment,
}

/// What the transport needs to know to interpret a route's errors.
pub(crate) struct Rules {
    /// Whether the server changes something before it has checked the request.
    pub writes_before_checks: bool,
    /// The only credential that works, on a route that does not take both.
    pub needs: Option<Credential>,
    /// Whole messages that mean something else on this route than on others.
    pub messages: &'static [(&'static str, ErrorKind)],
}

/// A message that has its own error kind when the request had a certain field.
pub(crate) struct FieldMessage {
    pub field: &'static str,
    /// How the message starts, in lower case.
    pub prefix: &'static str,
    pub kind: ErrorKind,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Credential {
    Key,
    /// The token that a member of the merchant's staff gets by logging in.
    Member,
}

const MEMBER_TOKEN_PREFIX: &str = "UniBee.Portal.";

impl Credential {
    /// Tells a key from a token in the way that the server does.
    pub(crate) fn of(secret: &str) -> Credential {
        if secret.starts_with(MEMBER_TOKEN_PREFIX) { Credential::Member } else { Credential::Key }
    }
}

/// A header whose value is treated as a secret. The error does not repeat the value.
pub(crate) fn parse_header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue), String> {
    let name = HeaderName::try_from(name).map_err(|_| "a header's name is not valid".to_owned())?;
    let invalid = |_| format!("the value of the header `{name}` is not valid");
    let mut value = HeaderValue::try_from(value.trim()).map_err(invalid)?;
    value.set_sensitive(true);
    Ok((name, value))
}
