//! The `tracing` span of a call. The dotted names are OpenTelemetry's, for an HTTP client.

use std::fmt;

use tracing::field::{Empty, debug};
use tracing::instrument::{Instrument, Instrumented};
use tracing::{Span, info_span};

use super::{HttpRequest, Server};
use crate::error::Error;

pub(super) struct CallSpan(Span);

impl CallSpan {
    pub(super) fn new(server: &Server, request: &HttpRequest<'_>) -> CallSpan {
        CallSpan(info_span!(
            target: "unibee_api::transport",
            "unibee.call",
            route = request.path,
            attempt = Empty,
            status = Empty,
            request_id = Empty,
            otel.kind = "client",
            otel.status_code = Empty,
            http.request.method = request.method.as_str(),
            http.request.resend_count = Empty,
            http.response.status_code = Empty,
            server.address = server.host(),
            server.port = server.port().map(i64::from),
            url.full = %FullUrl(server, request.path),
            url.template = request.path,
            "error.type" = Empty,
        ))
    }

    pub(super) fn around<F: Future>(&self, future: F) -> Instrumented<F> {
        future.instrument(self.0.clone())
    }

    /// `attempt` counts from 1.
    pub(super) fn record_attempt(&self, attempt: u32) {
        if self.0.is_disabled() {
            return;
        }
        // OpenTelemetry's integers are signed, and its exporters turn any other into text.
        let resends = (attempt > 1).then(|| i64::from(attempt - 1));
        self.0.record("attempt", attempt).record("http.request.resend_count", resends);
    }

    pub(super) fn record_reply(&self, status: Option<u16>, request_id: Option<&str>) {
        if self.0.is_disabled() {
            return;
        }
        self.0
            .record("status", status)
            .record("request_id", request_id)
            .record("http.response.status_code", status.map(i64::from));
    }

    pub(super) fn record_failure(&self, error: &Error) {
        self.0.record("error.type", debug(error.kind())).record("otel.status_code", "ERROR");
    }
}

/// Builds the URL only if it is shown. With tracing's feature `log`, which many crates turn on, a
/// span's fields are evaluated even when nothing listens.
struct FullUrl<'a>(&'a Server, &'a str);

impl fmt::Display for FullUrl<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.url(self.1).fmt(f)
    }
}
