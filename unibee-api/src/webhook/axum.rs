//! [`Event`] as an axum extractor, and [`Ack`] as a response.

use axum_core::extract::{FromRef, FromRequest, Request};
use axum_core::response::{IntoResponse, Response};
use http_body_util::{BodyExt, LengthLimitError, Limited};

use super::{Ack, Event, Verifier, WebhookError, WebhookErrorKind};

/// Verifies and parses the delivery, with the [`Verifier`] in the router's state.
impl<State> FromRequest<State> for Event
where
    Verifier: FromRef<State>,
    State: Send + Sync,
{
    type Rejection = WebhookError;

    async fn from_request(request: Request, state: &State) -> Result<Event, WebhookError> {
        let verifier = Verifier::from_ref(state);
        let (head, body) = request.into_parts();
        let body = Limited::new(body, verifier.check_length(&head.headers)?).collect().await;
        let body = body.map_err(|error| {
            if error.is::<LengthLimitError>() {
                verifier.too_large()
            } else {
                WebhookError::new(
                    WebhookErrorKind::Decode,
                    format_args!("cannot read the body: {error}"),
                )
            }
        })?;
        verifier.verify(&head.headers, &body.to_bytes())?.parse()
    }
}

impl IntoResponse for Ack {
    fn into_response(self) -> Response {
        (Ack::STATUS, Ack::BODY).into_response()
    }
}

/// The reason goes in the body, which UniBee keeps in its delivery log.
impl IntoResponse for WebhookError {
    fn into_response(self) -> Response {
        tracing::warn!(error = %self, "a webhook delivery was refused");
        (self.status(), self.to_string()).into_response()
    }
}
