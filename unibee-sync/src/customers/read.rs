//! Reads a customer's snapshot from memory, or else from the database.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::entry::{Entry, Known, Slot};
use super::{Customers, Subject};
use crate::error::Result;
use crate::keys::{Aliases, CustomerKey};
use crate::store::Moment;
use crate::store::customers::Lookup;
use crate::time::between;

/// How far this process's clock may fall behind the database's before a snapshot's age is read anew.
const MAX_CLOCK_DRIFT: Duration = Duration::from_secs(1);

impl Customers {
    /// While the database fails, this returns what memory has.
    pub(super) async fn entry(&self, subject: &Subject) -> Entry {
        let slot = self.cache.slot(&subject.key);
        let usable = || slot.entry().filter(|entry| self.is_usable(entry));
        if let Some(entry) = usable() {
            return entry;
        }
        let _reading = slot.reading.lock().await;
        match usable() {
            Some(entry) => entry,
            None => self.read_or_recall(subject, &slot).await.0,
        }
    }

    /// Whether reading the database again would tell nothing new. An entry that is out of date is
    /// read now and then, as another instance does not announce a reply that is the same as before.
    pub(super) fn is_usable(&self, entry: &Entry) -> bool {
        self.cache.is_snapshot_unchanged(&entry.buckets, entry.tick)
            && (entry.known.is_none()
                || self.is_current(entry)
                || entry.read_at.elapsed() < self.settings.max_age)
    }

    /// Returns the entry and the present moment.
    pub(super) async fn read_or_recall(&self, subject: &Subject, slot: &Slot) -> (Entry, Moment) {
        let health = self.store.health();
        if !health.is_down()
            && let Ok(read) = self.read(subject, slot).await
        {
            return read;
        }
        let entry = slot.entry().unwrap_or_else(|| self.new_entry(subject, None));
        (entry, health.estimate_now())
    }

    async fn read(&self, subject: &Subject, slot: &Slot) -> Result<(Entry, Moment)> {
        let tick = self.cache.tick();
        let read_at = Instant::now();
        let in_memory = slot.entry();
        let remembered = in_memory.as_ref().and_then(|entry| entry.known.clone());
        let by_id = remembered
            .as_ref()
            .and_then(|known| Some(CustomerKey::id(known.snapshot.user.as_ref()?.id)));
        let lookup = Lookup { customer: subject.customer.clone(), by_id, product: subject.product };
        let found = self.reader.run(lookup).await?;

        let stored_at = found.stored.as_ref().map(|(_, asked)| *asked);
        let is_unstored = in_memory.is_some_and(|entry| entry.is_unstored)
            && remembered.as_ref().map(|it| it.asked) > stored_at;
        let known = match (remembered, found.stored) {
            // The one in memory is kept if it is the same, since the balances belong to it.
            (Some(remembered), _)
                if is_unstored
                    || Some(remembered.asked) == stored_at
                        && self.has_aged_with_the_database(&remembered, found.now) =>
            {
                Some(remembered)
            }
            (_, stored) => stored.map(|(snapshot, asked)| {
                Arc::new(Known {
                    snapshot,
                    asked,
                    age_at: (read_at, between(asked.time, found.now.time)),
                })
            }),
        };
        let is_marked = known.as_ref().is_some_and(|known| {
            let was_clock_set_back = !is_unstored && known.asked.time > found.now.time;
            found.outdated_by > known.asked.last_change || was_clock_set_back
        });
        let entry =
            Entry { is_marked, is_unstored, tick, read_at, ..self.new_entry(subject, known) };
        Ok((slot.offer(entry), found.now))
    }

    /// This process's clock stands still while the machine sleeps, and the database's does not.
    fn has_aged_with_the_database(&self, known: &Known, now: Moment) -> bool {
        between(known.asked.time, now.time) < known.age() + MAX_CLOCK_DRIFT
    }

    /// An entry that makes the next use read the database.
    pub(super) fn new_entry(&self, subject: &Subject, known: Option<Arc<Known>>) -> Entry {
        let user = known.as_ref().and_then(|known| known.snapshot.user.as_ref());
        let buckets = self.cache.buckets(&Aliases::new(&subject.customer, user));
        Entry {
            known,
            is_marked: false,
            is_unstored: true,
            buckets,
            tick: 0,
            read_at: Instant::now(),
        }
    }
}
