//! The endpoints that the merchant has registered for webhooks.

use serde::{Deserialize, Serialize};

use super::calendar::Time;
use super::collation::unicode_key;
use super::webhook_event::EVENT_NAMES;
use super::{Billing, Id, Mode, OrReject, Result, ensure};

/// The limit in a sandbox's error message. The real server allows one endpoint more than this.
const MAX_SANDBOX_ENDPOINTS: usize = 16;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Endpoint {
    pub id: Id,
    pub webhook_url: String,
    pub webhook_events: Vec<String>,
    create_time: Time,
    gmt_modify: Time,
    #[serde(skip)]
    pub deleted: bool,
}

#[derive(Deserialize)]
pub struct EndpointFields {
    pub url: String,
    #[serde(default)]
    events: Vec<String>,
}

impl EndpointFields {
    pub fn check(&self) -> Result<()> {
        ensure!(self.url.starts_with("http://") || self.url.starts_with("https://"), "Invalid Url");
        for event in &self.events {
            ensure!(EVENT_NAMES.contains(&event.as_str()), "Event:{event} Not In Event List");
        }
        Ok(())
    }
}

impl Billing {
    pub fn live_endpoints(&self) -> impl Iterator<Item = &Endpoint> {
        self.endpoints.values().filter(|endpoint| !endpoint.deleted)
    }

    /// A deleted endpoint with the same URL comes back, under its old id.
    pub fn create_endpoint(&mut self, fields: EndpointFields) -> Result<()> {
        ensure!(
            self.mode == Mode::Production || self.live_endpoints().count() <= MAX_SANDBOX_ENDPOINTS,
            "You have reached the maximum of {MAX_SANDBOX_ENDPOINTS} sandbox webhook endpoints."
        );
        let key = unicode_key(&fields.url);
        let old = self.endpoints.values().find(|old| unicode_key(&old.webhook_url) == key);
        ensure!(old.is_none_or(|old| old.deleted), "endpoint already exist");
        let id = old.map(|old| old.id).unwrap_or_else(|| self.next_id());
        let endpoint = Endpoint {
            id,
            webhook_url: fields.url,
            webhook_events: fields.events,
            create_time: self.now,
            gmt_modify: self.now,
            deleted: false,
        };
        self.endpoints.insert(id, endpoint);
        Ok(())
    }

    pub fn edit_endpoint(&mut self, id: Id, fields: EndpointFields) -> Result<()> {
        let endpoint = self.endpoints.get_mut(&id).or_reject("endpoint not found")?;
        endpoint.webhook_url = fields.url;
        endpoint.webhook_events = fields.events;
        endpoint.gmt_modify = self.now;
        Ok(())
    }

    pub fn delete_endpoint(&mut self, id: Id) -> Result<()> {
        self.endpoints.get_mut(&id).or_reject("endpoint not found")?.deleted = true;
        Ok(())
    }
}
