//! The webhook route, and errors as responses, for axum.

use axum::body::to_bytes;
use axum::extract::Request;
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, post};
use unibee_api::http::StatusCode;

use super::Billing;
use crate::error::Error;

impl Billing {
    /// A route that [receives](Self::receive) UniBee's deliveries, for a router with any state.
    ///
    /// ```
    /// # fn app(billing: unibee_sync::Billing) -> axum::Router {
    /// axum::Router::new().route("/unibee", billing.webhook())
    /// # }
    /// ```
    pub fn webhook<State: Clone + Send + Sync + 'static>(&self) -> MethodRouter<State> {
        let billing = self.clone();
        post(async move |request: Request| billing.respond(request).await)
    }

    async fn respond(&self, request: Request) -> Response {
        let (head, body) = request.into_parts();
        let max_length = match self.0.verifier.check_length(&head.headers) {
            Ok(max_length) => max_length,
            Err(too_large) => return too_large.into_response(),
        };
        let Ok(body) = to_bytes(body, max_length).await else {
            let why = "the body is too large, or was cut short";
            return (StatusCode::PAYLOAD_TOO_LARGE, why).into_response();
        };
        match self.receive(&head.headers, &body).await {
            Ok(ack) => ack.into_response(),
            Err(Error::Webhook(refusal)) => refusal.into_response(),
            // The cause is for your logs, and not for whoever sent the request.
            Err(error) => {
                tracing::warn!(%error, "a webhook delivery could not be stored");
                (error.status(), "the event could not be stored").into_response()
            }
        }
    }
}

/// So that a handler can use `?`. The response has [the error's status](Error::status), and no
/// detail. Any cause but a denial is logged.
impl IntoResponse for Error {
    fn into_response(self) -> Response {
        if self.denial().is_none() {
            tracing::warn!(error = %self, "a request failed");
        }
        let status = self.status();
        (status, status.canonical_reason().unwrap_or_default()).into_response()
    }
}
