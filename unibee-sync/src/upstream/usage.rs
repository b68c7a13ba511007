//! Sends usage, and finds out whether UniBee has counted an event.

use std::collections::HashSet;
use std::time::Instant;

use serde::Deserialize;
use tokio::sync::Mutex;
use unibee_api::usage::{Recorded, Usage};
use unibee_api::{ProductId, UserId};

use super::Upstream;
use crate::error::Result;

const PAGES: u64 = 10;
const PAGE_SIZE: u64 = 500;

pub(crate) enum Sent {
    /// With the running total, if the reply has one.
    Counted {
        total: Option<i64>,
    },
    Duplicate,
}

/// A user, a metric's code and an event's id.
type EventKey = (UserId, String, String);

/// UniBee's newest events, and when the reading began. After a takeover, one serves every partition.
#[derive(Default)]
pub(super) struct RecentEvents(Mutex<Option<(Instant, HashSet<EventKey>)>>);

impl Upstream {
    pub(crate) async fn send_usage(&self, usage: Usage) -> Result<Sent, unibee_api::Error> {
        let reply = self.unibee.usage().record(usage).send().await?;
        Ok(match *reply {
            Recorded::Duplicate => Sent::Duplicate,
            Recorded::New => Sent::Counted { total: total_in(reply.raw_body()) },
        })
    }

    /// Has UniBee add up the user's stored events again.
    pub(crate) async fn recount(&self, user: UserId, product: ProductId) -> Result<()> {
        self.unibee.metrics().by_user(user).product_id(product).reload_cache(true).await?;
        Ok(())
    }

    /// Whether UniBee has an event that it now refuses. `sent_by` is the latest time at which the
    /// event may have reached it.
    ///
    /// UniBee checks the limit and the subscription before it looks for a duplicate. So it can
    /// refuse the repeat of an event whose first reply was lost. Its list of events has no filter
    /// for an id, so the newest ones are read.
    pub(crate) async fn has_counted(
        &self,
        user: UserId,
        metric_code: &str,
        event_id: &str,
        sent_by: Instant,
    ) -> Result<bool> {
        let mut reading = self.recent_events.0.lock().await;
        let counted = match reading.take().filter(|(began, _)| *began > sent_by) {
            Some(recent_enough) => recent_enough,
            None => (Instant::now(), self.newest_events().await?),
        };
        let key = (user, metric_code.to_owned(), event_id.to_owned());
        Ok(reading.insert(counted).1.contains(&key))
    }

    async fn newest_events(&self) -> Result<HashSet<EventKey>> {
        let mut counted = HashSet::new();
        for page in 0..PAGES {
            let events =
                self.unibee.metric_events().list().count(PAGE_SIZE).page(page).await?.items;
            let is_last = (events.len() as u64) < PAGE_SIZE;
            let events = events.into_iter();
            counted.extend(
                events.filter_map(|it| Some((it.user_id, it.metric?.code, it.external_event_id))),
            );
            if is_last {
                break;
            }
        }
        Ok(counted)
    }
}

/// The running total in a reply. Without one the event is counted all the same.
fn total_in(body: &[u8]) -> Option<i64> {
    #[derive(Deserialize)]
    struct Envelope {
        data: Data,
    }
    #[derive(Deserialize)]
    struct Data {
        #[serde(rename = "merchantMetricEvent")]
        event: Counted,
    }
    #[derive(Deserialize)]
    struct Counted {
        used: i64,
    }
    let envelope: Envelope = serde_json::from_slice(body).ok()?;
    Some(envelope.data.event.used)
}
