//! Registers the webhook URL, and reads its delivery log for the events that never arrived.

use std::sync::Arc;
use std::time::Duration;

use futures_util::future::try_join_all;
use tokio::sync::watch;
use tokio::time::sleep;
use unibee_api::chrono::{DateTime, TimeDelta, Utc};
use unibee_api::models::WebhookLog;
use unibee_api::{Page, WebhookEndpointId};

use super::{Inbox, incoming};
use crate::error::{Error, Result};
use crate::store::Store;
use crate::store::events::NewEvent;
use crate::store::logs::{self, Cursor};
use crate::time::backoff;
use crate::upstream::{Subscribed, Upstream};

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
        let Subscribed { id, was_changed } = self.upstream.subscribe(&self.url).await?;
        if was_changed && self.id.is_some() {
            tracing::warn!(endpoint = %id, "the webhook endpoint was deleted or changed in UniBee, and has been put right; events may have been missed");
        }
        if !logs::exists(&self.store, id).await? {
            logs::insert(&self.store, id, self.newest_unwanted(id).await?).await?;
        }
        Ok(*self.id.insert(id))
    }

    /// The id of the newest log row that is too old to be wanted, or 0.
    async fn newest_unwanted(&self, id: WebhookEndpointId) -> Result<u64> {
        let is_old =
            |row: &&WebhookLog| row.create_time.is_some_and(|time| time < self.oldest_wanted);
        if self.upstream.newest_log_row(id).await?.is_none() {
            return Ok(0);
        }
        for number in 0.. {
            let page = self.upstream.log_page(id, number, PAGE_SIZE).await?;
            if let Some(row) = page.items.iter().find(is_old) {
                return Ok(row.id.get());
            }
            if is_last(&page, number) {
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
        let was_registered = self.id;
        let id = match was_registered {
            Some(id) => id,
            None => self.register().await?,
        };
        let Some(cursor) = logs::take_turn(&self.store, id, unless_read_within).await? else {
            return Ok(());
        };
        let read = self.read_new_rows(id, cursor).await;
        // A deleted endpoint's log still answers, and only stays empty. So the endpoint itself is
        // checked, once its log has been read for what may be the last time.
        if was_registered.is_some() {
            self.register().await?;
        }
        read
    }

    async fn read_new_rows(&self, id: WebhookEndpointId, cursor: Cursor) -> Result<()> {
        let Some(newest) = self.read_back_to(id, cursor.read_twice_up_to).await? else {
            return Ok(());
        };
        let next = Cursor { read_twice_up_to: cursor.read_once_up_to, read_once_up_to: newest };
        logs::advance(&self.store, id, next).await
    }

    /// Stores the event of each log row after `last_read`. Returns the newest row's id, if any is later.
    async fn read_back_to(&self, id: WebhookEndpointId, last_read: u64) -> Result<Option<u64>> {
        // Rows are large and there is usually no new one, so one is asked for first.
        let newest = self.upstream.newest_log_row(id).await?;
        let Some(newest) = newest.filter(|newest| *newest > last_read) else {
            return Ok(None);
        };
        // The log is newest first, so rows that are added meanwhile make some come twice, and none
        // go missing.
        for number in 0.. {
            let page = self.upstream.log_page(id, number, PAGE_SIZE).await?;
            let is_new = |row: &&WebhookLog| row.id.get() > last_read;
            let events = page.items.iter().filter(is_new).filter_map(event_of);
            try_join_all(events.map(|event| self.inbox.insert(event))).await?;
            if is_last(&page, number) || !page.items.iter().all(|row| is_new(&row)) {
                break;
            }
        }
        Ok(Some(newest))
    }
}

fn is_last(page: &Page<WebhookLog>, number: u64) -> bool {
    let rows = page.items.len() as u64;
    page.total.map_or(rows < PAGE_SIZE, |total| number * PAGE_SIZE + rows >= total)
}

fn event_of(row: &WebhookLog) -> Option<NewEvent> {
    let event =
        incoming::parse(row.body.expose().as_bytes(), None, Some(row.webhook_event.as_str()));
    event.inspect_err(|error| tracing::warn!(%error, row = %row.id, "a log row has no event")).ok()
}
