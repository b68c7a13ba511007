//! Registers the webhook URL, and reads its delivery log for the events that never arrived.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::try_join_all;
use tokio::sync::watch;
use tokio::time::sleep;
use unibee_api::chrono::{DateTime, TimeDelta, Utc};
use unibee_api::models::WebhookLog;
use unibee_api::{ErrorKind, WebhookEndpointId};

use super::{Inbox, incoming};
use crate::error::{Error, Result};
use crate::store::Store;
use crate::store::events::NewEvent;
use crate::store::logs::{self, Cursor};
use crate::time::backoff;
use crate::upstream::Upstream;

const PAGE_SIZE: u64 = 100;

/// How much of an endpoint's earlier log a new database takes in. It covers the time in which a
/// self-hosted server still retries, and spares the handler the endpoint's whole history.
const LOOK_BACK: TimeDelta = TimeDelta::hours(1);

const MAX_BACKOFF: Duration = Duration::from_secs(30);

pub(crate) struct Endpoint {
    url: String,
    store: Store,
    upstream: Arc<Upstream>,
    inbox: Arc<Inbox>,
    /// Known once it is registered.
    id: Option<WebhookEndpointId>,
    oldest_wanted: DateTime<Utc>,
}

impl Endpoint {
    pub(crate) fn new(
        url: String,
        store: Store,
        upstream: Arc<Upstream>,
        inbox: Arc<Inbox>,
    ) -> Result<Endpoint> {
        let url = url.trim().to_owned();
        if !url.starts_with("http://") && !url.starts_with("https://") {
            return Err(Error::invalid("the webhook URL must start with `http://` or `https://`"));
        }
        Ok(Endpoint {
            url,
            store,
            upstream,
            inbox,
            id: None,
            oldest_wanted: Utc::now() - LOOK_BACK,
        })
    }

    /// Makes sure that UniBee sends every event to the URL, and that we have a cursor in its log.
    pub(crate) async fn register(&mut self) -> Result<WebhookEndpointId> {
        if let Some(id) = self.id {
            return Ok(id);
        }
        let id = self.upstream.subscribe(&self.url).await?;
        if !logs::exists(&self.store, id).await? {
            logs::insert(&self.store, id, self.newest_unwanted(id).await?).await?;
        }
        Ok(*self.id.insert(id))
    }

    /// The id of the newest log row that is too old to be wanted, or 0.
    async fn newest_unwanted(&self, id: WebhookEndpointId) -> Result<u64> {
        let is_old =
            |row: &&WebhookLog| row.create_time.is_some_and(|time| time < self.oldest_wanted);
        for number in 0.. {
            let rows = self.upstream.log_page(id, number, PAGE_SIZE).await?.items;
            if let Some(row) = rows.iter().find(is_old) {
                return Ok(row.id.get());
            }
            if (rows.len() as u64) < PAGE_SIZE {
                break;
            }
        }
        Ok(0)
    }

    /// Sets `caught_up` once the log has been read for the first time.
    pub(crate) async fn keep_reading(mut self, interval: Duration, caught_up: watch::Sender<bool>) {
        let mut failures = 0;
        // One instance reading in each interval is enough, but a start or a failure reads at once.
        let mut unless_read_within = Duration::ZERO;
        while self.upstream.ensure_same_merchant().is_ok() {
            match self.catch_up(unless_read_within).await {
                Ok(()) => {
                    caught_up.send_if_modified(|has| !std::mem::replace(has, true));
                    failures = 0;
                    unless_read_within = interval;
                    sleep(interval).await;
                }
                Err(error) => {
                    if failures == 0 {
                        tracing::warn!(%error, "cannot read the webhook log");
                    }
                    // Someone may have deleted the endpoint.
                    if matches!(error.call_kind(), Some(ErrorKind::NotFound | ErrorKind::Rejected))
                    {
                        self.id = None;
                    }
                    failures += 1;
                    unless_read_within = Duration::ZERO;
                    sleep(backoff(failures, interval.min(MAX_BACKOFF))).await;
                }
            }
        }
    }

    /// Every row is read in two rounds, since the server may commit rows out of the order of their
    /// ids. The cursor moves only after a whole round, so a crash loses nothing.
    async fn catch_up(&mut self, unless_read_within: Duration) -> Result<()> {
        self.upstream.confirm_merchant().await?;
        let id = self.register().await?;
        let Some(cursor) = logs::take_turn(&self.store, id, unless_read_within).await? else {
            return Ok(());
        };
        let Some(newest) = self.read_back_to(id, cursor.read_twice_up_to).await? else {
            return Ok(());
        };
        let next = Cursor { read_twice_up_to: cursor.read_once_up_to, read_once_up_to: newest };
        logs::advance(&self.store, id, next).await
    }

    /// Stores the event of each log row after `last_read`. Returns the newest row's id, if any is later.
    async fn read_back_to(&self, id: WebhookEndpointId, last_read: u64) -> Result<Option<u64>> {
        // Rows are large and there is usually no new one, so one is asked for first.
        let newest = self.upstream.log_page(id, 0, 1).await?.items.pop().map(|row| row.id.get());
        let Some(newest) = newest.filter(|newest| *newest > last_read) else {
            return Ok(None);
        };
        // The log is newest first, so rows that are added meanwhile make some come twice, and none
        // go missing.
        for number in 0.. {
            let page = self.upstream.log_page(id, number, PAGE_SIZE).await?;
            if page.items.is_empty() {
                // That is how the server answers when its own database fails.
                return Err(Error::invalid("UniBee's webhook log ended too early"));
            }
            let rows_so_far = number * PAGE_SIZE + page.items.len() as u64;
            let is_new = |row: &&WebhookLog| row.id.get() > last_read;
            let events = page.items.iter().filter(is_new).filter_map(event_of);
            try_join_all(events.map(|event| self.inbox.insert(event))).await?;
            let is_last = page.total.is_some_and(|total| rows_so_far >= total);
            if is_last || !page.items.iter().all(|row| is_new(&row)) {
                break;
            }
        }
        Ok(Some(newest))
    }
}

fn event_of(row: &WebhookLog) -> Option<NewEvent> {
    let event =
        incoming::parse(row.body.expose().as_bytes(), None, Some(row.webhook_event.as_str()));
    event.inspect_err(|error| tracing::warn!(%error, row = %row.id, "a log row has no event")).ok()
}
