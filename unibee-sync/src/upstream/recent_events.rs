//! Finds out whether UniBee has stored a usage event, which its reply does not always tell.
//!
//! UniBee checks the limit and the subscription before it looks for a duplicate, so it can refuse the
//! repeat of an event whose first reply was lost. And it calls an event a duplicate if another's id
//! differs only in case or accents. Its list of events has no filter for an id or a user, so the
//! newest ones are read.

use std::collections::HashMap;
use std::time::Instant;

use tokio::sync::Mutex;
use unibee_api::UserId;

use super::{USAGE_PRIORITY, Upstream};
use crate::error::Result;
use crate::keys::fold;

/// An event that was just sent is almost always among this many.
const FIRST_LOOK: u64 = 100;

const PAGES: u64 = 10;
const PAGE_SIZE: u64 = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Found {
    Stored,
    /// Another event is stored, whose id UniBee takes for the same.
    Lookalike,
    Missing,
}

/// Event ids, by user and by the metric's code and the id as UniBee compares them.
type Events = HashMap<(UserId, String, String), String>;

/// The last full reading, and when it began. After a takeover, one serves every ledger.
#[derive(Default)]
pub(super) struct RecentEvents(Mutex<Option<(Instant, Events)>>);

impl Upstream {
    /// `sent_by` is the latest time at which the event may have been stored.
    pub(crate) async fn find_event(
        &self,
        user: UserId,
        metric_code: &str,
        event_id: &str,
        sent_by: Instant,
    ) -> Result<Found> {
        let key = (user, fold(metric_code), fold(event_id));
        let find = |events: &Events| match events.get(&key) {
            Some(stored) if stored == event_id => Found::Stored,
            Some(_) => Found::Lookalike,
            None => Found::Missing,
        };
        let is_late_enough = |reading: &Option<(Instant, Events)>| {
            reading.as_ref().is_some_and(|(began, _)| *began > sent_by)
        };
        if !self.recent_events.0.try_lock().is_ok_and(|reading| is_late_enough(&reading)) {
            let mut newest = Events::new();
            let is_all = self.read_events(0, FIRST_LOOK, &mut newest).await?;
            if is_all || find(&newest) != Found::Missing {
                return Ok(find(&newest));
            }
        }
        let mut reading = self.recent_events.0.lock().await;
        if !is_late_enough(&reading) {
            let began = Instant::now();
            let mut events = Events::new();
            for page in 0..PAGES {
                if self.read_events(page, PAGE_SIZE, &mut events).await? {
                    break;
                }
            }
            *reading = Some((began, events));
        }
        Ok(reading.as_ref().map_or(Found::Missing, |(_, events)| find(events)))
    }

    /// Returns whether this was the last page. The route fails properly while UniBee's database does.
    async fn read_events(&self, page: u64, size: u64, into: &mut Events) -> Result<bool> {
        let list = self.client(USAGE_PRIORITY).metric_events().list().count(size).page(page);
        let events = self.call(list).await?.items;
        let is_last = (events.len() as u64) < size;
        for event in events {
            if let Some(metric) = event.metric {
                into.insert(
                    (event.user_id, fold(&metric.code), fold(&event.external_event_id)),
                    event.external_event_id,
                );
            }
        }
        Ok(is_last)
    }
}
