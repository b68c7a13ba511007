//! Incoming events: stored first, then acknowledged, then handled.

#[cfg(feature = "axum")]
mod axum;
mod endpoint;
mod failed;
mod handler;
mod incoming;

use unibee_api::http::HeaderMap;
use unibee_api::webhook::Ack;

pub(crate) use self::endpoint::Endpoint;
pub(crate) use self::failed::FAILED_AFTER;
pub use self::failed::FailedEvent;
pub(crate) use self::handler::Handler;
pub(crate) use self::incoming::Incoming;
use crate::Billing;
use crate::error::Result;
use crate::shared::Shared;

impl Billing {
    /// Verifies a webhook delivery and stores its event. `body` must be the exact bytes that
    /// arrived.
    ///
    /// Answer with the [`Ack`], or on an error with [its status](crate::Error::status). The event's
    /// customer is out of date when this returns, and the handler is called in the background.
    pub async fn receive(
        &self,
        headers: &HeaderMap,
        body: &(impl AsRef<[u8]> + ?Sized),
    ) -> Result<Ack> {
        let shared = self.shared();
        shared.refuse_other_merchant()?;
        let verified = shared.verifier.verify(headers, body)?;
        let header = |name| headers.get(name).and_then(|value| value.to_str().ok());
        let (id, name) = (header("eventid"), header("eventtype"));
        let event = Incoming::new(verified.body(), id, name)?;
        shared.store_event(event).await?;
        Ok(Ack)
    }
}

impl Shared {
    async fn store_event(&self, event: Incoming) -> Result<()> {
        let customers = event.customers.clone();
        self.new_events.write(event).await?;
        customers.iter().for_each(|name| self.memory.forget(name));
        self.wake_handlers.notify_one();
        Ok(())
    }
}
