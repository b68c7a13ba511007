//! Registers a webhook URL, and reads its delivery log.

use unibee_api::models::{WebhookEndpoint, WebhookLog};
use unibee_api::{Page, WebhookEndpointId};

use super::Upstream;
use crate::error::{Error, Result};

impl Upstream {
    /// Makes sure that UniBee sends every event to the URL.
    pub(crate) async fn subscribe(&self, url: &str) -> Result<WebhookEndpointId> {
        let webhooks = self.unibee.webhooks();
        let mut events = webhooks.event_list().await?;
        if let Some(endpoint) = self.find_endpoint(url).await? {
            events.retain(|event| !endpoint.webhook_events.contains(event));
            if !events.is_empty() {
                events.extend(endpoint.webhook_events);
                webhooks.update_endpoint(endpoint.id, url, events).await?;
            }
            return Ok(endpoint.id);
        }
        // Whatever this answers, the list decides: another instance may have been quicker.
        let created = webhooks.create_endpoint(url, events).await;
        match (self.find_endpoint(url).await?, created) {
            (Some(endpoint), _) => Ok(endpoint.id),
            (None, Err(error)) => Err(error.into()),
            (None, Ok(())) => {
                Err(Error::invalid("UniBee took the webhook URL, but does not list it"))
            }
        }
    }

    /// The first of them, if instances that started together have each made one.
    async fn find_endpoint(&self, url: &str) -> Result<Option<WebhookEndpoint>> {
        let endpoints = self.unibee.webhooks().endpoint_list().await?.into_iter();
        Ok(endpoints
            .filter(|endpoint| endpoint.webhook_url == url)
            .min_by_key(|endpoint| endpoint.id))
    }

    /// One page of an endpoint's log, which is newest first.
    pub(crate) async fn log_page(
        &self,
        endpoint: WebhookEndpointId,
        page: u64,
        size: u64,
    ) -> Result<Page<WebhookLog>> {
        Ok(self.unibee.webhooks().endpoint_log_list(endpoint).count(size).page(page).await?)
    }
}
