//! HTTP for every call: a prepared [`HttpRequest`] goes in, and a decoded reply or an error
//! comes out.
//!
//! On the way it is rate-limited, sent, traced, and sent again where that is safe. This layer knows
//! nothing of the client, of calls or of any model.

mod api_error;
mod attempt;
mod connections;
mod download;
mod envelope;
mod messages;
mod rate_limit;
mod redact;
mod request;
mod response;
mod retry;
mod send_state;
mod server;
mod span;
mod tls;

use std::pin::pin;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use bytes::Bytes;
pub(crate) use connections::Connections;
use envelope::Envelope;
pub use rate_limit::Priority;
pub(crate) use rate_limit::RateLimiter;
pub(crate) use request::{
    Credential, Effect, FieldMessage, HttpRequest, Options, Rules, parse_header,
};
use response::Exchange;
pub(crate) use retry::{MAX_RETRY_AFTER, backoff, is_transient};
use serde_json::{Value, json};
pub(crate) use server::Server;
use span::CallSpan;

use crate::clock::{self, Clock};
use crate::error::{Error, ErrorKind};
use crate::wire::Decode;

/// What a client and all its clones share.
pub(crate) struct Transport {
    pub server: Server,
    pub connections: Connections,
    pub rate_limiter: RateLimiter,
    pub timeout: Duration,
    pub max_retries: u32,
    pub max_reply_size: usize,
    /// Whether the server has ever accepted the client's key.
    pub has_authenticated: AtomicBool,
}

/// The status, request id and raw body of a reply.
#[derive(Clone)]
pub(crate) struct RawReply {
    pub status: u16,
    pub request_id: Option<String>,
    pub body: Bytes,
}

impl RawReply {
    /// Fills `target` from `data`, as if that had been in this reply to a write.
    pub(crate) fn fill(&self, target: &mut dyn Decode, data: Value) -> Result<(), Error> {
        let body = json!({"code": Envelope::SUCCESS, "data": data}).to_string();
        let read = envelope::read(body.as_bytes(), None, target);
        read.map(drop).map_err(|cause| {
            Error::new(ErrorKind::Decode, "cannot read the reply")
                .with_source(cause)
                .with_status(self.status, None)
                .with_code(Envelope::SUCCESS, self.request_id.clone())
                .with_may_have_applied(true)
        })
    }
}

impl Transport {
    /// Sends the request, and fills `target` from its reply.
    pub(crate) async fn execute(
        &self,
        request: &HttpRequest<'_>,
        target: &mut dyn Decode,
    ) -> Result<RawReply, Error> {
        let span = CallSpan::new(&self.server, request);
        let attempts = pin!(self.with_retries(request, target, &span));
        let result = span.around(attempts).await;
        if !self.has_authenticated() && result.as_ref().err().is_none_or(api_error::is_from_handler)
        {
            self.has_authenticated.store(true, Ordering::Relaxed);
        }
        result.map_err(|error| {
            span.record_failure(&error);
            error.with_route(request.path)
        })
    }

    pub(crate) fn has_authenticated(&self) -> bool {
        self.has_authenticated.load(Ordering::Relaxed)
    }

    async fn with_retries(
        &self,
        request: &HttpRequest<'_>,
        target: &mut dyn Decode,
        span: &CallSpan,
    ) -> Result<RawReply, Error> {
        let clock = Clock::new()?;
        let exchange = Exchange { transport: self, request };
        let timeout = request.options.timeout.unwrap_or(self.timeout);
        let max_retries = request.options.max_retries.unwrap_or(self.max_retries);
        let mut attempts = 0u32;
        let mut may_have_applied = false;
        loop {
            let turn = self.rate_limiter.wait(clock, request.priority, timeout).await;
            let sent_at = turn.map_err(|wait| {
                retry_after_too_long(wait)
                    .with_attempts(attempts)
                    .with_may_have_applied(may_have_applied)
            })?;
            attempts = attempts.saturating_add(1);
            span.record_attempt(attempts);
            // Boxed apart, since allocators are slower for a future of more than a kilobyte.
            let attempt = Box::pin(attempt::send(exchange, target, clock, timeout));
            let error = match attempt.await {
                Ok(raw) => {
                    span.record_reply(Some(raw.status), raw.request_id.as_deref());
                    return Ok(raw);
                }
                Err(error) => error,
            };
            span.record_reply(error.status(), error.request_id());
            self.note_rate_limit(&error, sent_at);
            // Once true it stays true: an earlier attempt may have applied even if this one did
            // not.
            may_have_applied |= retry::may_have_applied(request.rules, request.effect, &error);
            let error = error.with_attempts(attempts).with_may_have_applied(may_have_applied);
            if attempts > max_retries || !retry::is_allowed(request.effect, &error) {
                tracing::debug!(kind = ?error.kind(), may_have_applied, "call failed");
                return Err(error);
            }
            let delay = retry::delay(&error, exchange.credential(), fastrand::f64());
            tracing::debug!(kind = ?error.kind(), ?delay, "retrying");
            clock.sleep_until(clock::deadline_in(delay)).await;
        }
    }

    fn note_rate_limit(&self, error: &Error, sent_at: Instant) {
        if api_error::is_rate_limit(error) {
            self.rate_limiter.slow_down(rate_limit::Rejection {
                sent_at,
                calls_in_window: api_error::calls_in_window(error),
                retry_after: error.retry_after(),
            });
        }
    }
}

fn retry_after_too_long(wait: Duration) -> Error {
    let seconds = wait.as_secs_f64().ceil();
    let summary = format!("not sent, since the server has asked for no calls for {seconds} s more");
    Error::new(ErrorKind::RateLimited, summary).with_retry_after(Some(wait))
}
