//! One customer's ledgers for one metric, with the holds and events that a transaction needs.

use std::collections::{BTreeMap, HashMap, HashSet};

use unibee_api::chrono::{DateTime, Datelike};

use super::{Ledger, Measure};
use crate::keys::{Aliases, Partition};
use crate::store::holds::Hold;
use crate::store::queue::Refusal;
use crate::store::usage::{Event, Pending, Placement, SendMode};
use crate::upstream::{Metric, Period};

/// The product under which the free tier's usage is counted.
pub(crate) const FREE_TIER: i64 = -1;

/// A larger amount is sent alone, so that no sum of merged rows can overflow.
const MAX_MERGED_AMOUNT: i64 = 1 << 40;

/// What is needed to take a customer's pending rows in.
#[derive(Clone, PartialEq)]
pub(crate) struct Intake {
    pub aliases: Aliases,
    /// `None` if UniBee has no such metric. The rows are then sent for UniBee to refuse.
    pub metric: Option<Metric>,
    /// Whether usage in the default product goes to the free tier.
    pub is_free: bool,
}

impl Intake {
    pub(super) fn measure(&self, event: &Event) -> Option<Measure> {
        Measure::of(event, self.metric.as_ref()?).ok()
    }

    /// The ledger that an event belongs in.
    pub(crate) fn product(&self, event: &Event) -> i64 {
        if self.is_free && event.product == 0 { FREE_TIER } else { event.product }
    }
}

/// What was read, and what it has been changed to.
#[derive(Default)]
pub(super) struct Tracked<T> {
    pub loaded: T,
    pub current: T,
}

#[derive(Default)]
pub(crate) struct Book {
    /// The database's time, in Unix milliseconds.
    pub now: i64,
    pub(super) partition: Partition,
    pub(super) intake: Option<Intake>,
    /// By product.
    pub(super) ledgers: Tracked<BTreeMap<i64, Ledger>>,
    /// The free-tier ledgers under the customer's other names, from before UniBee knew them.
    pub(super) inherited: Vec<Ledger>,
    /// Only those that have expired, or that an event of this transaction could end.
    pub(super) holds: Tracked<HashMap<String, Hold>>,
    /// Only those that an event of this transaction has.
    pub(super) unique_values: Tracked<HashSet<String>>,
    /// The ids of this transaction's events that are stored, each with its rows' unique ids.
    pub(super) stored_events: HashMap<String, Vec<String>>,
    /// Whether to look only for pending rows that are newer than all that were taken in.
    pub(super) skips_old_rows: bool,
    pub(super) has_backlog: bool,
    pub(super) placed: Vec<(i64, Placement)>,
    pub(super) inserted: Vec<(Event, Placement)>,
    pub(super) refusals: Vec<Refusal>,
    pub(super) announcement: Option<Announcement>,
}

/// What the other instances are to hear of the customer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Announcement {
    Changed,
    Outdated,
}

impl Book {
    /// Whether there are more pending rows than were taken in.
    pub(crate) fn has_backlog(&self) -> bool {
        self.has_backlog
    }

    pub(crate) fn ledger(&mut self, product: i64) -> &mut Ledger {
        let month = (product == FREE_TIER).then(|| self.month());
        let ledger = self.ledgers.current.entry(product).or_default();
        if let Some(metric) = self.intake.as_ref().and_then(|intake| intake.metric.as_ref()) {
            ledger.aggregation = Some(metric.aggregation);
        }
        if let Some(month) = month.filter(|month| ledger.period.as_ref() != Some(month)) {
            ledger.start_period(month);
        }
        ledger
    }

    /// The free tier's period.
    fn month(&self) -> Period {
        let now = DateTime::from_timestamp_millis(self.now).unwrap_or_default();
        Period { subscription: format!("free {}-{:02}", now.year(), now.month()), start: None }
    }

    pub(crate) fn used(&mut self, product: i64) -> i64 {
        let ledger = self.ledger(product).clone();
        let inherited = self
            .inherited
            .iter()
            .filter(|other| product == FREE_TIER && other.period == ledger.period);
        let combine = |used: i64, other: i64| {
            if ledger.is_additive() { used.saturating_add(other) } else { used.max(other) }
        };
        inherited.map(Ledger::counted).fold(ledger.used(), combine)
    }

    /// The digests under which a count-unique value is remembered. The free tier starts anew each
    /// month, and UniBee has never seen its values.
    pub(super) fn digests(&self, measure: &Measure, product: i64) -> Option<[String; 2]> {
        measure.unique_value.as_ref()?;
        measure.digests(&if product == FREE_TIER {
            self.month().subscription
        } else {
            String::new()
        })
    }

    /// Whether the event is stored already or, for a count-unique metric, its value is counted.
    pub(crate) fn is_repeat(&self, event: &Event, measure: &Measure, product: i64) -> bool {
        let stored = self.stored_events.get(&event.event_id);
        match self.digests(measure, product) {
            Some([exact, _]) => {
                self.unique_values.current.contains(&exact)
                    || stored.is_some_and(|ids| ids.contains(&event.unique_id))
            }
            None => stored.is_some(),
        }
    }

    pub(crate) fn hold(&self, key: &str) -> Option<Hold> {
        self.holds.current.get(key).copied()
    }

    pub(crate) fn add_hold(&mut self, key: String, hold: Hold) {
        self.ledger(hold.product).held.add(hold.amount);
        self.holds.current.insert(key, hold);
        self.announce();
    }

    /// Returns whether there was such a hold.
    pub(crate) fn end_hold(&mut self, key: &str) -> bool {
        let Some(hold) = self.holds.current.remove(key) else {
            return false;
        };
        self.ledger(hold.product).held.remove(1, hold.amount);
        true
    }

    pub(super) fn end_expired_holds(&mut self) {
        let expired = self.holds.current.iter().filter(|(_, hold)| hold.expires_at <= self.now);
        for key in Vec::from_iter(expired.map(|(key, _)| key.clone())) {
            self.end_hold(&key);
        }
    }

    /// Stores a new event, in a ledger from the start.
    pub(crate) fn insert(&mut self, event: &Event, measure: &Measure, product: i64) {
        let placement = self.enter(event, Some(measure), product, SendMode::MayMerge);
        self.inserted.push((event.clone(), placement));
    }

    pub(super) fn take_in(&mut self, intake: &Intake, row: &Pending, measure: Option<&Measure>) {
        let Pending { id, event, earlier, is_id_taken } = row;
        if let Some((seq, amount)) = earlier.seq.zip(earlier.amount) {
            self.ledger(event.product).forget_refused(seq, amount);
        }
        let product = intake.product(event);
        let is_repeat = match measure {
            Some(measure) => match self.digests(measure, product) {
                Some([exact, _]) => self.unique_values.current.contains(&exact),
                None => *is_id_taken || self.has_entered(&event.event_id),
            },
            None => false,
        };
        let placement = if is_repeat {
            self.stored_events
                .entry(event.event_id.clone())
                .or_default()
                .push(event.unique_id.clone());
            Placement::UNSENT
        } else {
            self.enter(event, measure, product, earlier.mode)
        };
        let ledger = self.ledger(product);
        ledger.last_taken_id = ledger.last_taken_id.max(*id);
        self.placed.push((*id, placement));
    }

    fn has_entered(&self, event_id: &str) -> bool {
        self.stored_events.contains_key(event_id)
    }

    fn enter(
        &mut self,
        event: &Event,
        measure: Option<&Measure>,
        product: i64,
        mut mode: SendMode,
    ) -> Placement {
        self.stored_events.entry(event.event_id.clone()).or_default().push(event.unique_id.clone());
        if let Some(measure) = measure {
            if !self.holds.current.is_empty() {
                self.end_hold(&measure.hold_key(event));
            }
            if let Some([exact, folded]) = self.digests(measure, product) {
                self.unique_values.current.insert(exact);
                if !self.unique_values.current.insert(folded) && mode == SendMode::MayMerge {
                    mode = SendMode::Substitute;
                }
            }
        }
        let amount = measure.map(|measure| measure.amount);
        if product == FREE_TIER {
            if let Some(amount) = amount {
                self.ledger(product).count_locally(amount);
            }
            return Placement::UNSENT;
        }
        if amount.is_none_or(|amount| amount > MAX_MERGED_AMOUNT) {
            mode = mode.max(SendMode::Alone);
        }
        Placement { seq: Some(self.ledger(product).enqueue(amount)), amount, mode }
    }

    /// Sets queued rows aside.
    pub(crate) fn refuse(&mut self, refusal: Refusal) {
        self.refusals.push(refusal);
    }

    /// Lets a count-unique value be counted again, since UniBee has refused it.
    pub(crate) fn forget_value(&mut self, measure: &Measure, product: i64, is_substituted: bool) {
        if let Some([exact, folded]) = self.digests(measure, product) {
            self.unique_values.loaded.insert(exact.clone());
            self.unique_values.current.remove(&exact);
            if !is_substituted {
                self.unique_values.loaded.insert(folded.clone());
                self.unique_values.current.remove(&folded);
            }
        }
    }

    /// Has every instance read the customer from the database again.
    pub(crate) fn announce(&mut self) {
        self.announcement = self.announcement.max(Some(Announcement::Changed));
    }

    /// Has the next check ask UniBee about the customer.
    pub(crate) fn mark_outdated(&mut self) {
        self.announcement = Some(Announcement::Outdated);
    }
}
