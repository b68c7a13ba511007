//! Holds each accepted event until it is reported, and knows which may go next.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use super::TryRecordError;
use super::failure::FailureHistory;
use crate::UserRef;
use crate::usage::Usage;

/// How long an event waits after a failure, so that a bad one cannot crowd out the others.
const RETRY_DELAY: Duration = Duration::from_millis(500);

/// Events are numbered in the order that they were accepted.
pub(super) type Sequence = u64;

/// A user and a metric's code.
type Partition = (UserRef, String);

pub(super) struct Queue {
    /// Every event that is not yet reported. The other fields refer to these by sequence number.
    events: BTreeMap<Sequence, (Usage, FailureHistory)>,
    accepted: Sequence,
    untried: VecDeque<Sequence>,
    /// Events that failed, each with the time at which it may be sent again.
    delayed: VecDeque<(Instant, Sequence)>,
    /// With `in_order`: for each partition that has an event under way, those that wait behind it.
    partitions: Option<HashMap<Partition, VecDeque<Sequence>>>,
    sending: usize,
    /// The event whose callback is running, and where.
    reporting: Option<(Sequence, ThreadId)>,
    capacity: usize,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Open,
    /// It accepts nothing more, and sends what it has.
    Closed,
    /// It sends and reports nothing more.
    Stopped,
}

impl Queue {
    pub(super) fn new(capacity: usize, in_order: bool) -> Queue {
        Queue {
            events: BTreeMap::new(),
            accepted: 0,
            untried: VecDeque::new(),
            delayed: VecDeque::new(),
            partitions: in_order.then(HashMap::new),
            sending: 0,
            reporting: None,
            capacity,
            stage: Stage::Open,
        }
    }

    pub(super) fn push(&mut self, event: Usage) -> Result<(), TryRecordError> {
        if self.stage != Stage::Open || self.events.len() - self.sending >= self.capacity {
            return Err(TryRecordError {
                event: Box::new(event),
                is_full: self.stage == Stage::Open,
            });
        }
        let sequence = self.accepted;
        self.accepted += 1;
        match self.partitions.as_mut().map(|partitions| partitions.entry(partition(&event))) {
            Some(Entry::Occupied(busy)) => busy.into_mut().push_back(sequence),
            Some(Entry::Vacant(free)) => {
                free.insert(VecDeque::new());
                self.untried.push_back(sequence);
            }
            None => self.untried.push_back(sequence),
        }
        self.events.insert(sequence, (event, FailureHistory::default()));
        Ok(())
    }

    /// The next event to send. A probe, which tests whether the server is back, prefers an event
    /// that has not been tried: one that failed may have been the cause of its own failure.
    pub(super) fn start(&mut self, now: Instant, is_probe: bool) -> Option<(Sequence, &Usage)> {
        let is_retry_due = self.next_retry_at().is_some_and(|end| end <= now);
        let sequence = if is_retry_due && (!is_probe || self.untried.is_empty()) {
            self.delayed.pop_front()?.1
        } else {
            self.untried.pop_front()?
        };
        self.sending += 1;
        Some((sequence, &self.events.get(&sequence)?.0))
    }

    pub(super) fn next_retry_at(&self) -> Option<Instant> {
        self.delayed.front().map(|(end, _)| *end)
    }

    /// Notes that a send has ended. Returns `None` if the queue has stopped, since `shutdown` then
    /// returns the event to the caller.
    pub(super) fn finish(&mut self, sequence: Sequence) -> Option<&mut FailureHistory> {
        self.sending -= 1;
        let (_, history) = self.events.get_mut(&sequence)?;
        (self.stage != Stage::Stopped).then_some(history)
    }

    pub(super) fn retry_later(&mut self, sequence: Sequence, now: Instant) {
        self.delayed.push_back((now + RETRY_DELAY, sequence));
    }

    /// Takes an event out for its callback, and lets the next of its partition go.
    pub(super) fn begin_report(&mut self, sequence: Sequence) -> Option<Usage> {
        let (event, _) = self.events.remove(&sequence)?;
        self.reporting = Some((sequence, thread::current().id()));
        if let Some(Entry::Occupied(mut busy)) =
            self.partitions.as_mut().map(|l| l.entry(partition(&event)))
        {
            match busy.get_mut().pop_front() {
                Some(next) => self.untried.push_back(next),
                None => drop(busy.remove()),
            }
        }
        Some(event)
    }

    pub(super) fn end_report(&mut self) {
        self.reporting = None;
    }

    pub(super) fn close(&mut self) {
        self.stage = self.stage.max(Stage::Closed);
    }

    pub(super) fn stop(&mut self) {
        self.stage = Stage::Stopped;
    }

    /// In the order that they were accepted.
    pub(super) fn take_all(&mut self) -> Vec<Usage> {
        let events = std::mem::take(&mut self.events).into_values();
        events.map(|(event, _)| event).collect()
    }

    pub(super) fn len(&self) -> usize {
        self.events.len() + usize::from(self.is_reporting())
    }

    pub(super) fn sending(&self) -> usize {
        self.sending
    }

    /// How many events have ever been accepted.
    pub(super) fn accepted(&self) -> Sequence {
        self.accepted
    }

    /// Whether the first `count` events have all been reported.
    pub(super) fn has_reported(&self, count: Sequence) -> bool {
        let oldest = self.events.keys().next().copied();
        let reporting = self.reporting.map(|(sequence, _)| sequence);
        oldest.into_iter().chain(reporting).all(|n| n >= count)
    }

    pub(super) fn is_reporting(&self) -> bool {
        self.reporting.is_some()
    }

    #[cfg(feature = "blocking")]
    pub(super) fn is_reporting_on_this_thread(&self) -> bool {
        let is_here = |(_, thread)| thread == thread::current().id();
        self.reporting.is_some_and(is_here)
    }

    /// Whether the sending thread can end.
    pub(super) fn is_finished(&self) -> bool {
        self.stage == Stage::Stopped || (self.stage == Stage::Closed && self.events.is_empty())
    }
}

fn partition(event: &Usage) -> Partition {
    (event.user().clone(), event.metric_code().to_owned())
}
