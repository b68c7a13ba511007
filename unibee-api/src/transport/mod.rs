//! The one path of every call: pacing, sending, judging the reply, retrying and tracing.

mod attempt;
mod envelope;
mod pacer;
mod redact;
mod refusal;
mod retry;

pub(crate) use pacer::Pacer;
use tracing::field::Empty;
use tracing::{Instrument, Span};

use crate::Error;
use crate::call::{Receipt, Request};
use crate::wire::Decode;

/// Sends the request, and fills `target` from its reply.
pub(crate) async fn execute(request: Request, target: &mut dyn Decode) -> Result<Receipt, Error> {
    if tokio::runtime::Handle::try_current().is_err() {
        let advice = "a call must be awaited inside a tokio runtime; elsewhere, use `.blocking()`";
        return Err(Error::config(advice).on_route(&request.path));
    }
    let request = request.resolved().await?;
    let span = tracing::info_span!(
        "unibee.call",
        route = &*request.path,
        attempt = Empty,
        status = Empty,
        request_id = Empty
    );
    // Pinned first, so that `instrument` moves a pointer rather than the whole future.
    std::pin::pin!(with_retries(&request, target, &span))
        .instrument(span.clone())
        .await
}

async fn with_retries(
    request: &Request,
    target: &mut dyn Decode,
    span: &Span,
) -> Result<Receipt, Error> {
    let shared = &request.client.shared;
    let (mut attempts, mut may_have_applied) = (0u32, false);
    loop {
        shared.pacer.wait().await;
        attempts = attempts.saturating_add(1);
        span.record("attempt", attempts);
        let mut error = match attempt::send(request, target).await {
            Ok(receipt) => {
                span.record("status", receipt.status)
                    .record("request_id", receipt.request_id.as_deref());
                return Ok(receipt);
            }
            Err(error) => error.on_route(&request.path),
        };
        span.record("status", error.status())
            .record("request_id", error.request_id());
        if refusal::is_rate_limit(&error) {
            shared
                .pacer
                .slow_down(error.retry_after(), refusal::calls_in_window(&error));
        }
        // A later refusal says nothing of an earlier attempt.
        may_have_applied |=
            retry::may_have_applied(request.effect, request.route.writes_before_checks, &error);
        (error.0.attempts, error.0.may_have_applied) = (attempts, may_have_applied);
        let Some(delay) = retry::delay(request.effect, &error, shared.max_retries, fastrand::f64())
        else {
            tracing::debug!(kind = ?error.kind(), may_have_applied, "call failed");
            return Err(error);
        };
        tracing::debug!(kind = ?error.kind(), ?delay, "retrying");
        tokio::time::sleep(delay).await;
    }
}
