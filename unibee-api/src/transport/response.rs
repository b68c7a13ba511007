//! Sorts an HTTP response into a success, an API error, or a reply that is not from UniBee.

use bytes::Bytes;
use http::StatusCode;
use http::header::{self, HeaderMap};
use reqwest::Url;

use super::envelope::{self, Envelope};
use super::{HttpRequest, RawReply, Transport};
use crate::error::{Error, ErrorKind};
use crate::wire::Decode;

const MAX_EXCERPT_BYTES: usize = 512;

/// How much of a body is searched for secrets. It is more than the excerpt keeps, so that a secret
/// across the cut is still found.
const MAX_SEARCHED_BYTES: usize = 16 * MAX_EXCERPT_BYTES;

/// How every merchant route starts.
const ROUTE_PREFIX: &str = "/merchant";

/// A request, and the transport that sent it.
#[derive(Clone, Copy)]
pub(super) struct Exchange<'a> {
    pub transport: &'a Transport,
    pub request: &'a HttpRequest<'a>,
}

impl Exchange<'_> {
    pub(super) fn url(&self) -> Url {
        self.transport.server.url(self.request.path)
    }

    /// Success needs both a 2xx status and code 0: when the server refuses a call that was made
    /// with a member's token, it still answers HTTP 200.
    pub(super) fn parse_response(
        &self,
        status: StatusCode,
        headers: &HeaderMap,
        body: Bytes,
        target: &mut dyn Decode,
    ) -> Result<RawReply, Error> {
        let mut unreadable = None;
        if status.is_success() {
            match envelope::read(&body, self.request.none_if_null, target) {
                Ok(envelope) if envelope.code == Envelope::SUCCESS => {
                    return Ok(RawReply {
                        status: status.as_u16(),
                        request_id: envelope.request_id,
                        body,
                    });
                }
                Ok(_) => {}
                Err(cause) => unreadable = Some(cause),
            }
        }
        let envelope = envelope::read_without_data(&body).ok();
        let error = match (&envelope, unreadable) {
            _ if status.is_redirection() => self.redirect_error(headers),
            (Some(envelope), _) if envelope.code != Envelope::SUCCESS || !status.is_success() => {
                self.api_error(status, envelope)
            }
            (_, Some(cause)) if body.trim_ascii_start().starts_with(b"{") => {
                Error::new(ErrorKind::Decode, "cannot read the reply").with_source(cause)
            }
            _ => self.non_api_error(status, headers, &body),
        };
        let error = match envelope {
            Some(envelope) => error.with_code(envelope.code, envelope.request_id),
            None => error.with_excerpt(self.excerpt(&body)),
        };
        Err(match error.kind() {
            ErrorKind::Duplicate => error.with_body(body),
            _ => error,
        })
    }

    /// The error for a reply that is not UniBee's envelope.
    fn non_api_error(&self, status: StatusCode, headers: &HeaderMap, body: &[u8]) -> Error {
        let url = self.url();
        let first_byte = body.trim_ascii().first();
        if status == StatusCode::TOO_MANY_REQUESTS {
            return Error::new(ErrorKind::RateLimited, "too many requests");
        }
        if let Some(encoding) = encoding(headers) {
            let kind = if status.is_success() { ErrorKind::Decode } else { ErrorKind::Http };
            let encoding = self.redact(encoding);
            let summary = format!("cannot read a reply in the content encoding `{encoding}`");
            return Error::new(kind, summary);
        }
        // UniBee's own 404 is plain text. A page of HTML comes from something in front of it.
        if status == StatusCode::NOT_FOUND && first_byte != Some(&b'<') {
            let advice = if self.transport.server.base_url().ends_with(ROUTE_PREFIX) {
                "leave `/merchant` off the base URL, since each route starts with it"
            } else {
                "this server lacks the route, or the base URL is wrong"
            };
            let summary = format!("there is nothing at {url}: {advice}");
            return Error::new(ErrorKind::Unsupported, summary);
        }
        let what = match first_byte {
            None => "an empty reply",
            Some(b'<') => "an HTML page",
            Some(_) => "a reply",
        };
        let summary = format!("{what} that is not from UniBee's API came back from {url}");
        Error::new(ErrorKind::Http, summary)
    }

    fn redirect_error(&self, headers: &HeaderMap) -> Error {
        let location = headers.get(header::LOCATION);
        let location = location.and_then(|value| value.to_str().ok());
        // A login page's query often carries a token.
        let place =
            location.and_then(|url| url.split(['?', '#']).next()).unwrap_or("an unstated place");
        let place = match Url::parse(place) {
            Ok(url) if url.has_host() => {
                format!("{}{}", url.origin().ascii_serialization(), url.path())
            }
            _ => place.to_owned(),
        };
        let place = self.redact(&place);
        let summary = format!("the server redirects to {place}, and redirects are not followed");
        Error::new(ErrorKind::Http, summary)
    }

    fn excerpt(&self, body: &[u8]) -> String {
        let start = &body[..body.len().min(MAX_SEARCHED_BYTES)];
        let mut text = self.redact(&String::from_utf8_lossy(start));
        while text.len() > MAX_EXCERPT_BYTES {
            text.pop();
        }
        text
    }
}

/// How the body is compressed, although every request asks that it not be.
fn encoding(headers: &HeaderMap) -> Option<&str> {
    let encoding = headers.get(header::CONTENT_ENCODING)?.to_str().ok()?;
    (!encoding.is_empty() && !encoding.eq_ignore_ascii_case("identity")).then_some(encoding)
}
