//! Registers the webhook URL, and reads its delivery log for the events that never arrived.

use std::time::Duration;

use futures_util::future::try_join_all;
use tokio::sync::watch;
use tokio::time::sleep;
use unibee_api::chrono::{DateTime, TimeDelta, Utc};
use unibee_api::models::{WebhookEndpoint, WebhookLog};
use unibee_api::{Client, ErrorKind, WebhookEndpointId};

use super::Incoming;
use crate::error::{Error, Result};
use crate::names::storable_number;
use crate::shared::Shared;
use crate::store::Sql;
use crate::timing::{millis, pause_after};

const PAGE_SIZE: u64 = 100;

/// How much of an endpoint's earlier log a new database takes in. It covers the time in which a
/// self-hosted server still retries, and spares the handler the endpoint's whole history.
const LOOK_BACK: TimeDelta = TimeDelta::hours(1);

const LONGEST_PAUSE: Duration = Duration::from_secs(30);

pub(crate) struct Endpoint {
    url: String,
    /// Known once it is registered.
    id: Option<WebhookEndpointId>,
    oldest_wanted: DateTime<Utc>,
}

impl Endpoint {
    pub(crate) fn new(url: String) -> Result<Endpoint> {
        let url = url.trim().to_owned();
        if !url.starts_with("http://") && !url.starts_with("https://") {
            let why = "the webhook URL must start with `http://` or `https://`";
            return Err(Error::invalid(why));
        }
        Ok(Endpoint { url, id: None, oldest_wanted: Utc::now() - LOOK_BACK })
    }

    /// Makes sure that UniBee sends every event to the URL, and that we have a place in its log.
    pub(crate) async fn register(&mut self, shared: &Shared) -> Result<WebhookEndpointId> {
        if let Some(id) = self.id {
            return Ok(id);
        }
        let id = self.subscribe(&shared.unibee).await?;
        let stored_id = storable_number("endpoint id", id.get())?;
        let find = Sql::new("SELECT read_at FROM unibee_sync_logs WHERE endpoint_id = $1");
        if shared.store.read(find.number(stored_id)).await?.is_empty() {
            let start = storable_number("log id", self.last_unwanted(&shared.unibee, id).await?)?;
            let insert =
                "INSERT INTO unibee_sync_logs VALUES ($1, $2, $2, 0) ON CONFLICT DO NOTHING";
            let insert = Sql::new(insert).number(stored_id).number(start);
            shared.store.write(insert).await?;
        }
        Ok(*self.id.insert(id))
    }

    async fn subscribe(&self, unibee: &Client) -> Result<WebhookEndpointId> {
        let webhooks = unibee.webhooks();
        let mut events = webhooks.event_list().await?;
        if let Some(endpoint) = self.find(unibee).await? {
            events.retain(|event| !endpoint.webhook_events.contains(event));
            if !events.is_empty() {
                events.extend(endpoint.webhook_events);
                webhooks.update_endpoint(endpoint.id, &self.url, events).await?;
            }
            return Ok(endpoint.id);
        }
        // Whatever this answers, the list decides: another instance may have been quicker.
        let created = webhooks.create_endpoint(&self.url, events).await;
        match (self.find(unibee).await?, created) {
            (Some(endpoint), _) => Ok(endpoint.id),
            (None, Err(error)) => Err(error.into()),
            (None, Ok(())) => {
                Err(Error::invalid("UniBee took the webhook URL, but does not list it"))
            }
        }
    }

    /// The first of them, if instances that started together have each made one.
    async fn find(&self, unibee: &Client) -> Result<Option<WebhookEndpoint>> {
        let endpoints = unibee.webhooks().endpoint_list().await?.into_iter();
        let ours = endpoints.filter(|endpoint| endpoint.webhook_url == self.url);
        Ok(ours.min_by_key(|endpoint| endpoint.id))
    }

    /// The id of the newest log row that is too old to be wanted, or 0.
    async fn last_unwanted(&self, unibee: &Client, id: WebhookEndpointId) -> Result<u64> {
        let log = unibee.webhooks().endpoint_log_list(id);
        let mut log = log.count(PAGE_SIZE).stream();
        while let Some(row) = log.try_next().await? {
            if row.create_time.is_some_and(|time| time < self.oldest_wanted) {
                return Ok(row.id.get());
            }
        }
        Ok(0)
    }

    /// Sets `caught_up` once the log has been read for the first time.
    pub(crate) async fn keep_reading(mut self, shared: &Shared, caught_up: &watch::Sender<bool>) {
        let (interval, mut failures) = (shared.settings.catch_up_every, 0);
        // One instance reading in each interval is enough, but a start or a failure reads at once.
        let mut unless_read_within = Duration::ZERO;
        while shared.refuse_other_merchant().is_ok() {
            match self.catch_up(shared, unless_read_within).await {
                Ok(()) => {
                    caught_up.send_if_modified(|has| !std::mem::replace(has, true));
                    (failures, unless_read_within) = (0, interval);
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
                    (failures, unless_read_within) = (failures + 1, Duration::ZERO);
                    sleep(pause_after(failures, interval.min(LONGEST_PAUSE))).await;
                }
            }
        }
    }

    /// Every row is read in two rounds, since the server may commit rows out of the order of their
    /// ids. The place moves only after a whole round, so a crash loses nothing.
    async fn catch_up(&mut self, shared: &Shared, unless_read_within: Duration) -> Result<()> {
        shared.confirm_merchant().await?;
        let id = self.register(shared).await?;
        let stored_id = storable_number("endpoint id", id.get())?;
        let take_turn = "
            UPDATE unibee_sync_logs SET read_at = {now}
            WHERE endpoint_id = $1 AND abs({now} - read_at) >= $2
            RETURNING read_twice_up_to, read_once_up_to";
        let take_turn = Sql::new(take_turn).number(stored_id).number(millis(unless_read_within));
        let Some(place) = shared.store.write(take_turn).await?.pop() else {
            return Ok(());
        };
        let Some(newest) = read_back_to(shared, id, place.count("read_twice_up_to")?).await? else {
            return Ok(());
        };
        let advance = "
            UPDATE unibee_sync_logs SET read_twice_up_to = $2, read_once_up_to = $3
            WHERE endpoint_id = $1";
        let advance = Sql::new(advance).number(stored_id).number(place.number("read_once_up_to")?);
        let advance = advance.number(storable_number("log id", newest)?);
        shared.store.write(advance).await.map(drop)
    }
}

/// Stores the event of each log row after `last_read`. Gives the newest row's id, if any is later.
async fn read_back_to(
    shared: &Shared,
    id: WebhookEndpointId,
    last_read: u64,
) -> Result<Option<u64>> {
    let log = || shared.unibee.webhooks().endpoint_log_list(id);
    // Rows are large and there is usually no new one, so one is asked for first.
    let newest = log().count(1).await?.items.pop().map(|row| row.id.get());
    let Some(newest) = newest.filter(|newest| *newest > last_read) else {
        return Ok(None);
    };
    // The log is newest first, so rows that are added meanwhile make some come twice, and none
    // go missing.
    for number in 0.. {
        let page = log().count(PAGE_SIZE).page(number).await?;
        if page.items.is_empty() {
            // That is how the server answers when its own database fails.
            return Err(Error::invalid("UniBee's webhook log ended too early"));
        }
        let rows_so_far = number * PAGE_SIZE + page.items.len() as u64;
        let is_new = |row: &&WebhookLog| row.id.get() > last_read;
        let events = page.items.iter().filter(is_new).filter_map(event_of);
        try_join_all(events.map(|event| shared.store_event(event))).await?;
        let is_last = page.total.is_some_and(|total| rows_so_far >= total);
        if is_last || !page.items.iter().all(|row| is_new(&row)) {
            break;
        }
    }
    Ok(Some(newest))
}

fn event_of(row: &WebhookLog) -> Option<Incoming> {
    let (body, name) = (row.body.expose().as_bytes(), row.webhook_event.as_str());
    let no_event = |error: &Error| tracing::warn!(%error, row = %row.id, "a log row has no event");
    Incoming::new(body, None, Some(name)).inspect_err(no_event).ok()
}
