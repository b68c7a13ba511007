//! Tells whether UniBee has counted an event that it now refuses.
//!
//! UniBee checks the limit and the subscription before it looks for a duplicate. So it can refuse
//! the repeat of an event whose first reply was lost. Its list of events has no filter for an id,
//! so the newest ones are read.

use std::collections::HashSet;
use std::time::Instant;

use tokio::sync::Mutex;
use unibee_api::{Client, UserId};

use super::queue::Queued;
use crate::error::Result;

const PAGES: u64 = 10;
const PAGE_SIZE: u64 = 500;

/// A user, a metric's code and an event's id.
type Key = (UserId, String, String);

/// The last reading, and when it began. After a takeover, one serves every lane.
#[derive(Default)]
pub(super) struct RecentlyCounted(Mutex<Option<(Instant, HashSet<Key>)>>);

impl RecentlyCounted {
    /// `sent_by` is the latest time at which the event may have reached UniBee.
    pub(super) async fn has(
        &self,
        unibee: &Client,
        user: UserId,
        event: &Queued,
        sent_by: Instant,
    ) -> Result<bool> {
        let mut reading = self.0.lock().await;
        let counted = match reading.take().filter(|(began, _)| *began > sent_by) {
            Some(recent_enough) => recent_enough,
            None => (Instant::now(), read_newest(unibee).await?),
        };
        let key = (user, event.metric_code.clone(), event.event_id.clone());
        Ok(reading.insert(counted).1.contains(&key))
    }
}

async fn read_newest(unibee: &Client) -> Result<HashSet<Key>> {
    let mut counted = HashSet::new();
    for page in 0..PAGES {
        let list = unibee.metric_events().list().count(PAGE_SIZE).page(page);
        let events = list.await?.items;
        let is_last = (events.len() as u64) < PAGE_SIZE;
        let keys = events.into_iter();
        counted.extend(
            keys.filter_map(|it| Some((it.user_id, it.metric?.code, it.external_event_id))),
        );
        if is_last {
            break;
        }
    }
    Ok(counted)
}
