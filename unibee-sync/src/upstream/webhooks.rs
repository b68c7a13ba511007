//! Registers a webhook URL, and reads its delivery log.

use std::time::Duration;

use unibee_api::models::{WebhookEndpoint, WebhookLog};
use unibee_api::{Page, WebhookEndpointId};

use super::{USAGE_PRIORITY, Upstream};
use crate::error::{Error, Result};
use crate::time::backoff;

/// How often one page of the log is tried before the whole reading is given up.
const MAX_PAGE_TRIES: u32 = 5;
const MAX_PAGE_BACKOFF: Duration = Duration::from_secs(1);

pub(crate) struct Subscribed {
    pub id: WebhookEndpointId,
    /// Whether the endpoint had to be created, or given more events.
    pub was_changed: bool,
}

impl Upstream {
    /// Makes sure that UniBee sends every event to the URL.
    pub(crate) async fn subscribe(&self, url: &str) -> Result<Subscribed> {
        let webhooks = self.client(USAGE_PRIORITY).webhooks();
        let mut events = self.call(webhooks.event_list()).await?;
        let mut found = self.find_endpoint(url).await?;
        if found.is_none() {
            self.probe(USAGE_PRIORITY).await?;
            found = self.find_endpoint(url).await?;
        }
        if let Some(endpoint) = found {
            events.retain(|event| !endpoint.webhook_events.contains(event));
            let was_changed = !events.is_empty();
            if was_changed {
                events.extend(endpoint.webhook_events);
                self.call(webhooks.update_endpoint(endpoint.id, url, events)).await?;
            }
            return Ok(Subscribed { id: endpoint.id, was_changed });
        }
        // Whatever this answers, the list decides: another instance may have been quicker.
        let created = self.call(webhooks.create_endpoint(url, events)).await;
        match (self.find_endpoint(url).await?, created) {
            (Some(endpoint), _) => Ok(Subscribed { id: endpoint.id, was_changed: true }),
            (None, Err(error)) => Err(error.into()),
            (None, Ok(())) => {
                Err(Error::invalid("UniBee took the webhook URL, but does not list it"))
            }
        }
    }

    /// The first of them, if instances that started together have each made one.
    async fn find_endpoint(&self, url: &str) -> Result<Option<WebhookEndpoint>> {
        let endpoints = self.call(self.client(USAGE_PRIORITY).webhooks().endpoint_list()).await?;
        let ours = endpoints.into_iter().filter(|endpoint| endpoint.webhook_url == url);
        Ok(ours.min_by_key(|endpoint| endpoint.id))
    }

    /// The id of the newest row in an endpoint's log. A false `None` only delays the reading.
    pub(crate) async fn newest_log_row(&self, endpoint: WebhookEndpointId) -> Result<Option<u64>> {
        let list = self.client(USAGE_PRIORITY).webhooks().endpoint_log_list(endpoint).count(1);
        Ok(self.call(list).await?.items.pop().map(|row| row.id.get()))
    }

    /// A page of an endpoint's log, which is newest first. The page must be known to have rows.
    ///
    /// It is tried several times, as otherwise a long log might never be read without one failure.
    pub(crate) async fn log_page(
        &self,
        endpoint: WebhookEndpointId,
        number: u64,
        size: u64,
    ) -> Result<Page<WebhookLog>> {
        let mut tries = 0;
        loop {
            let list = self.client(USAGE_PRIORITY).webhooks().endpoint_log_list(endpoint);
            let error = match self.call(list.count(size).page(number)).await {
                Ok(page) if !page.items.is_empty() => return Ok(page),
                // That is how the server answers when its own database fails.
                Ok(_) => Error::invalid("UniBee's webhook log ended too early"),
                Err(error) => error.into(),
            };
            tries += 1;
            if tries == MAX_PAGE_TRIES {
                return Err(error);
            }
            tokio::time::sleep(backoff(tries, MAX_PAGE_BACKOFF)).await;
        }
    }
}
