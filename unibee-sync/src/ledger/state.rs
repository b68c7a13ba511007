//! One ledger, and the arithmetic on it. Nothing here touches the database.

use serde::{Deserialize, Serialize};
use unibee_api::models::AggregationKind;

use super::is_additive;
use crate::upstream::{Period, Total};

/// One customer's use of one metric in one product.
///
/// It is stored as JSON, so a field may be added only with a default. Times are Unix milliseconds,
/// by the database's clock.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Ledger {
    /// `None` while UniBee is not known to have the metric.
    pub aggregation: Option<AggregationKind>,
    /// The period that `counted`, `sent` and `refused` are of.
    pub period: Option<Period>,
    /// UniBee's running total, as last seen.
    counted: i64,
    /// When an event was last settled. A snapshot that was asked for earlier may lack that event.
    #[serde(skip_serializing_if = "is_default")]
    pub counted_at: i64,
    /// The sum of what we have sent. UniBee's total can fall below it, by missing an event.
    #[serde(skip_serializing_if = "is_default")]
    sent: i64,
    /// When the latest snapshot that was taken into account was asked for.
    observed_at: i64,
    /// The limit in a reply that is later than that snapshot.
    #[serde(skip_serializing_if = "is_default")]
    replied_limit: Option<RepliedLimit>,
    /// Usage that was served, and that UniBee then refused for the limit.
    #[serde(skip_serializing_if = "is_default")]
    refused: i64,
    /// Refused rows up to this `seq` are of earlier periods.
    #[serde(skip_serializing_if = "is_default")]
    refused_after: i64,
    /// The highest id of the pending rows that have been taken in.
    #[serde(skip_serializing_if = "is_default")]
    pub last_taken_id: i64,
    pub queued: Tally,
    #[serde(skip_serializing_if = "is_default")]
    pub held: Tally,
    /// The queue is the rows after `sent_seq`, up to `last_seq`.
    pub last_seq: i64,
    pub sent_seq: i64,
    /// The front of the queue, from just before it is first sent until it is settled.
    #[serde(skip_serializing_if = "is_default")]
    pub batch: Option<Batch>,
    /// Why the last try to send the batch failed.
    #[serde(skip_serializing_if = "is_default")]
    pub last_failure: Option<String>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum RepliedLimit {
    /// An event was counted under this limit. The reply may lag behind an upgrade.
    AtLeast(u64),
    /// A refusal named this limit, and has been confirmed.
    Exactly(u64),
}

/// Some events, and their aggregate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tally {
    pub events: i64,
    pub amount: i64,
}

impl Tally {
    pub(super) fn add(&mut self, amount: i64) {
        self.events += 1;
        self.amount = self.amount.saturating_add(amount);
    }

    /// A sum that has reached the ceiling is no longer exact, so it stays there until no event is left.
    pub(super) fn remove(&mut self, events: i64, amount: i64) {
        self.events = (self.events - events).max(0);
        if self.events == 0 {
            self.amount = 0;
        } else if self.amount < i64::MAX {
            self.amount = (self.amount - amount).max(0);
        }
    }
}

/// What goes to UniBee as one event: a single row, or several merged ones.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Batch {
    /// It has the queue's rows up to this one.
    pub last_seq: i64,
    pub events: i64,
    pub amount: i64,
    /// The event id of merged rows. A single row has its own.
    pub merged_id: Option<String>,
    /// Whether a single row goes under substitutes for its ids.
    pub is_substituted: bool,
    pub opened_at: i64,
}

/// What a snapshot says about one metric.
#[derive(Clone, Debug)]
pub(crate) struct Observation {
    pub period: Period,
    pub used: Option<i64>,
    pub asked_at: i64,
    pub answered_at: i64,
}

impl Ledger {
    pub(crate) fn is_additive(&self) -> bool {
        self.aggregation.is_none_or(is_additive)
    }

    /// What UniBee has counted in this period.
    pub(crate) fn counted(&self) -> i64 {
        self.counted.max(self.sent)
    }

    /// What the customer has used in this period, with what is queued, held or refused for the limit.
    pub(crate) fn used(&self) -> i64 {
        let queued = (self.queued.events > 0).then_some(self.queued.amount);
        match self.aggregation {
            Some(AggregationKind::Latest) => queued.unwrap_or(self.counted.max(self.refused)),
            Some(AggregationKind::Max) => self.counted.max(self.queued.amount).max(self.refused),
            _ => [self.queued.amount, self.held.amount, self.refused]
                .into_iter()
                .fold(self.counted(), i64::saturating_add),
        }
    }

    /// The limit, given the one in the snapshot that was last observed.
    pub(crate) fn limit(&self, in_snapshot: Option<u64>) -> Option<u64> {
        match self.replied_limit {
            Some(RepliedLimit::Exactly(limit)) => Some(limit),
            Some(RepliedLimit::AtLeast(limit)) => Some(limit.max(in_snapshot.unwrap_or(0))),
            None => in_snapshot,
        }
    }

    /// Adds an event to the end of the queue, and returns its `seq`.
    pub(super) fn enqueue(&mut self, amount: Option<i64>) -> i64 {
        self.queued.events += 1;
        if let Some(amount) = amount {
            self.queued.amount = self.aggregate(self.queued.amount, amount);
        }
        self.last_seq += 1;
        self.last_seq
    }

    /// Counts an event that is never sent.
    pub(super) fn count_locally(&mut self, amount: i64) {
        self.counted = self.aggregate(self.counted, amount);
    }

    pub(crate) fn aggregate(&self, so_far: i64, amount: i64) -> i64 {
        match self.aggregation {
            Some(AggregationKind::Latest) => amount,
            Some(AggregationKind::Max) => so_far.max(amount),
            _ => so_far.saturating_add(amount),
        }
    }

    /// What is queued stays, since UniBee counts usage in the period in which it arrives.
    pub(super) fn start_period(&mut self, period: Period) {
        self.period = Some(period);
        self.counted = 0;
        self.sent = 0;
        self.refused = 0;
        self.refused_after = self.sent_seq;
        self.replied_limit = None;
    }

    fn is_of(&self, period: &Period) -> bool {
        self.period.as_ref().is_none_or(|own| own.may_be(period))
    }

    fn start(&self) -> Option<i64> {
        self.period.as_ref()?.start
    }

    /// Takes a snapshot into account, once.
    pub(crate) fn observe(&mut self, seen: &Observation) {
        if seen.asked_at <= self.observed_at {
            return;
        }
        self.observed_at = seen.asked_at;
        let is_latest = seen.asked_at >= self.counted_at;
        if !self.is_of(&seen.period) {
            if is_latest || seen.period.start > self.start() {
                self.start_period(seen.period.clone());
                self.counted = seen.used.unwrap_or(0);
            }
            return;
        }
        if seen.period.start >= self.start() {
            self.period = Some(seen.period.clone());
        }
        if is_latest {
            self.replied_limit = None;
        }
        let Some(used) = seen.used else {
            return;
        };
        // The batch that is on its way may be in the snapshot already, and must not count twice. If
        // the total has grown by any other amount there is no telling, and the limit comes first.
        let on_its_way = self.batch.as_ref().filter(|batch| batch.opened_at <= seen.answered_at);
        if self.is_additive()
            && on_its_way.is_some_and(|batch| used.checked_sub(self.counted) == Some(batch.amount))
        {
            return;
        }
        if is_latest {
            // A total that is lower than ours has been confirmed by a recount, so events were deleted.
            self.counted = used;
            self.sent = self.sent.min(used);
        } else if self.aggregation != Some(AggregationKind::Latest) {
            self.counted = self.counted.max(used);
        }
    }

    /// Whether the total in the reply to the batch is less than what we alone have sent.
    pub(crate) fn is_missed_by(&self, total: &Total) -> bool {
        let sent = self.sent.saturating_add(self.batch.as_ref().map_or(0, |batch| batch.amount));
        let is_same_period = total.period.as_ref().is_some_and(|period| self.is_of(period));
        self.is_additive() && total.limit.is_some() && is_same_period && total.used < sent
    }

    /// Takes the batch off the queue, as counted by UniBee.
    pub(crate) fn settle_counted(&mut self, total: Option<&Total>, now: i64) {
        let Some(batch) = self.close_batch() else {
            return;
        };
        self.counted_at = now;
        if let Some(period) = total.and_then(|total| total.period.as_ref()) {
            if self.is_of(period) {
                self.period = Some(period.clone());
            } else if period.start >= self.start() {
                self.start_period(period.clone());
            } else {
                // A snapshot has seen the renewal that followed this event.
                return;
            }
        }
        self.count_locally(batch.amount);
        if self.is_additive() {
            self.sent = self.sent.saturating_add(batch.amount);
        }
        if let Some(total) = total {
            self.counted = total.used;
            self.replied_limit = total.limit.map(RepliedLimit::AtLeast);
            if total.limit.is_none() {
                // A charged metric starts again when it is invoiced, so our own sum means nothing.
                self.sent = 0;
            } else if total.is_recount {
                self.sent = self.sent.min(total.used);
            }
        }
        if self.aggregation == Some(AggregationKind::Latest) {
            self.refused = 0;
        }
    }

    /// Takes the batch off the queue, with nothing counted.
    pub(crate) fn close_batch(&mut self) -> Option<Batch> {
        let batch = self.batch.take()?;
        self.sent_seq = batch.last_seq;
        self.last_failure = None;
        self.dequeue(batch.events, batch.amount);
        if self.sent_seq == self.last_seq {
            self.queued = Tally::default();
        }
        Some(batch)
    }

    /// Takes some of the batch's rows out of it, which leaves `rest`.
    pub(crate) fn shrink_batch(&mut self, rest: Tally) {
        if let Some(batch) = &mut self.batch {
            let events = batch.events - rest.events;
            let amount = batch.amount - rest.amount;
            batch.events = rest.events;
            batch.amount = rest.amount;
            self.dequeue(events, amount);
        }
    }

    fn dequeue(&mut self, events: i64, amount: i64) {
        let amount = if self.is_additive() { amount } else { 0 };
        self.queued.remove(events, amount);
    }

    /// Notes usage that UniBee has refused for the limit, and what it said of the total and the limit.
    pub(crate) fn refuse_for_limit(&mut self, amount: i64, said: Option<(i64, u64)>, now: i64) {
        self.refused = self.aggregate(self.refused, amount);
        if let Some((used, limit)) = said {
            self.counted = used;
            self.counted_at = now;
            self.replied_limit = Some(RepliedLimit::Exactly(limit));
        }
    }

    /// A row that was refused for the limit is retried or dropped.
    pub(crate) fn forget_refused(&mut self, seq: i64, amount: i64) {
        if seq > self.refused_after {
            self.refused = if self.is_additive() { (self.refused - amount).max(0) } else { 0 };
        }
    }
}
