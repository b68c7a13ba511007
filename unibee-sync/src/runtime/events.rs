//! The methods of `Billing` that are about webhook events.

use unibee_api::http::HeaderMap;
use unibee_api::webhook::Ack;

use super::Billing;
use crate::error::Result;
use crate::events::FailedEvent;

impl Billing {
    /// Verifies a webhook delivery and stores its event. `body` must be the exact bytes that
    /// arrived.
    ///
    /// Answer with the [`Ack`], or on an error with [its status](crate::Error::status). The event's
    /// customer is out of date when this returns, and the handler is called in the background.
    ///
    /// ```
    /// use unibee_api::http::{HeaderMap, StatusCode};
    ///
    /// async fn respond(billing: &unibee_sync::Billing, headers: &HeaderMap, body: &[u8]) -> (StatusCode, &'static str) {
    ///     match billing.receive(headers, body).await {
    ///         Ok(_) => (StatusCode::OK, "success"),
    ///         Err(error) => (error.status(), "not stored"),
    ///     }
    /// }
    /// ```
    pub async fn receive(
        &self,
        headers: &HeaderMap,
        body: &(impl AsRef<[u8]> + ?Sized),
    ) -> Result<Ack> {
        let instance = self.instance()?;
        let verified = instance.verifier.verify(headers, body)?;
        let header = |name| headers.get(name).and_then(|value| value.to_str().ok());
        instance.inbox.receive(verified.body(), header("eventid"), header("eventtype")).await?;
        Ok(Ack)
    }

    /// Up to `limit` of the failed events, oldest first.
    ///
    /// ```
    /// # async fn demo(billing: unibee_sync::Billing) -> Result<(), unibee_sync::Error> {
    /// for event in billing.failed_events(100).await? {
    ///     println!("{} failed: {}", event.name, event.reason);
    ///     billing.retry_event(&event.id).await?;
    /// }
    /// # Ok(()) }
    /// ```
    pub async fn failed_events(&self, limit: u32) -> Result<Vec<FailedEvent>> {
        self.instance()?.inbox.failed(limit).await
    }

    /// Makes an event pending again, and tries it at once unless a handler has it right now. It
    /// returns false if there is no such event, or it has been handled.
    pub async fn retry_event(&self, id: &str) -> Result<bool> {
        self.instance()?.inbox.retry(id).await
    }

    /// Gives up on an event, as if it had been handled. It returns false if there is no such event,
    /// or it has been handled.
    pub async fn drop_event(&self, id: &str) -> Result<bool> {
        self.instance()?.inbox.discard(id).await
    }
}
