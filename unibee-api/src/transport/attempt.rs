//! One attempt at a request: sends it, and reads the reply within the timeout.

use std::pin::pin;
use std::time::Duration;

use bytes::Bytes;
use chrono::{DateTime, Utc};
use http::header::{self, HeaderMap, HeaderValue};
use reqwest::Response;

use super::RawReply;
use super::response::Exchange;
use super::send_state::SendState;
use crate::clock::{self, Clock};
use crate::error::{Error, ErrorKind};
use crate::wire::Decode;

/// The part of a call's timeout that connecting may take.
const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);

/// How many headers a request gains after the common ones: the content type here, and `accept`,
/// `host` and the length in the HTTP library.
const HEADERS_ADDED_LATER: usize = 4;

pub(super) async fn send(
    exchange: Exchange<'_>,
    target: &mut dyn Decode,
    clock: Clock,
    timeout: Duration,
) -> Result<RawReply, Error> {
    let pool = exchange.transport.connections.for_current_runtime()?;
    // A runtime that has been idle has not yet seen which pooled connections the server closed.
    // Yielding makes it look at its sockets, so that the request is not written to a dead one.
    tokio::task::yield_now().await;

    let attempt = Attempt { exchange, send_state: SendState::default() };
    let connect_timeout = timeout.min(CONNECT_TIMEOUT);
    let connect_by = clock::deadline_in(connect_timeout);
    let mut reply = pin!(attempt.run(&pool, target));
    if let Some(result) = clock.timeout_at(connect_by, reply.as_mut()).await {
        return result;
    }
    let url = attempt.exchange.url();
    if attempt.send_state.cancel() {
        let summary = format!("cannot connect to {url} within {connect_timeout:?}");
        return Err(Error::new(ErrorKind::Connect, summary));
    }
    let result = clock.timeout_at(clock::deadline_in(timeout - connect_timeout), reply).await;
    result.unwrap_or_else(|| {
        let summary = format!("no whole reply from {url} within {timeout:?}");
        Err(Error::new(ErrorKind::Timeout, summary))
    })
}

struct Attempt<'a> {
    exchange: Exchange<'a>,
    send_state: SendState,
}

impl Attempt<'_> {
    async fn run(
        &self,
        pool: &reqwest::Client,
        target: &mut dyn Decode,
    ) -> Result<RawReply, Error> {
        let response = pool.execute(self.http_request()).await;
        let mut response = response.map_err(|error| self.connection_error(error))?;
        let status = response.status();
        // A reply has begun, so nothing that goes wrong now may count as "never sent".
        self.send_state.mark_sent();
        let limit = self.exchange.transport.max_reply_size;
        let body = read_body(&mut response, limit, |error| self.connection_error(error)).await;
        let headers = response.headers();
        body.and_then(|body| self.exchange.parse_response(status, headers, body, target))
            .map_err(|error| error.with_status(status.as_u16(), retry_after(headers)))
    }

    fn http_request(&self) -> reqwest::Request {
        let request = self.exchange.request;
        let mut url = self.exchange.url();
        url.set_query(request.query.as_deref());
        let mut http = reqwest::Request::new(request.method.clone(), url);
        let common = self.exchange.transport.connections.headers();
        let headers = http.headers_mut();
        // A clone would have no room to spare, and would grow twice on its way out.
        *headers = HeaderMap::with_capacity(common.len() + HEADERS_ADDED_LATER);
        for (name, value) in common {
            headers.insert(name, value.clone());
        }
        if !request.body.is_empty() {
            let json = HeaderValue::from_static("application/json");
            headers.insert(header::CONTENT_TYPE, json);
        }
        if !request.options.headers.is_empty() {
            headers.extend(request.options.headers.clone());
        }
        *http.body_mut() = Some(self.send_state.body(request.body.clone()));
        http
    }

    fn connection_error(&self, cause: reqwest::Error) -> Error {
        let url = self.exchange.url();
        let error = if self.send_state.cancel() {
            Error::new(ErrorKind::Connect, format!("cannot connect to {url}"))
        } else {
            Error::new(ErrorKind::Transport, format!("the connection to {url} broke"))
        };
        error.with_source(cause.without_url())
    }
}

/// Reads a body of at most `limit` bytes.
pub(super) async fn read_body(
    response: &mut Response,
    limit: usize,
    connection_error: impl Fn(reqwest::Error) -> Error,
) -> Result<Bytes, Error> {
    let too_large = || {
        let summary = format!("the reply is larger than the limit of {limit} bytes");
        Error::new(ErrorKind::Decode, summary)
    };
    let announced = response.content_length().unwrap_or(0);
    let announced = usize::try_from(announced).unwrap_or(usize::MAX);
    if announced > limit {
        return Err(too_large());
    }
    let mut body = Vec::new();
    while let Some(chunk) = response.chunk().await.map_err(&connection_error)? {
        if chunk.len() > limit - body.len() {
            return Err(too_large());
        }
        // A small reply comes whole, and needs no copy.
        if body.is_empty() && announced > 0 && chunk.len() == announced {
            return Ok(chunk);
        }
        body.extend_from_slice(&chunk);
    }
    Ok(body.into())
}

pub(super) fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let value = headers.get(header::RETRY_AFTER)?.to_str().ok()?.trim();
    value.parse().map(Duration::from_secs).ok().or_else(|| {
        let until = DateTime::parse_from_rfc2822(value).ok()?.to_utc();
        Some((until - Utc::now()).to_std().unwrap_or_default())
    })
}
