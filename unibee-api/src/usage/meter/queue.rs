//! Holds each accepted event until it is reported, and knows which may go next.

use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap, VecDeque};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use super::TryRecordError;
use super::fault::History;
use crate::UserRef;
use crate::usage::Usage;

/// How long an event waits after a fault, so that a bad one cannot crowd out the others.
const REST: Duration = Duration::from_millis(500);

/// Events are numbered in the order that they were accepted.
pub(super) type Number = u64;

/// A user and a metric's code.
type Lane = (UserRef, String);

pub(super) struct Queue {
    /// The one home of every event that is not yet reported. The other fields hold only numbers.
    events: BTreeMap<Number, (Usage, History)>,
    accepted: Number,
    untried: VecDeque<Number>,
    /// Events that failed, each with the time at which it may be sent again.
    resting: VecDeque<(Instant, Number)>,
    /// With `in_order`: for each lane that has an event under way, those that wait behind it.
    lanes: Option<HashMap<Lane, VecDeque<Number>>>,
    sending: usize,
    /// The event whose callback is running, and where.
    reporting: Option<(Number, ThreadId)>,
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
            resting: VecDeque::new(),
            lanes: in_order.then(HashMap::new),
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
        let number = self.accepted;
        self.accepted += 1;
        match self.lanes.as_mut().map(|lanes| lanes.entry(lane(&event))) {
            Some(Entry::Occupied(busy)) => busy.into_mut().push_back(number),
            Some(Entry::Vacant(free)) => {
                free.insert(VecDeque::new());
                self.untried.push_back(number);
            }
            None => self.untried.push_back(number),
        }
        self.events.insert(number, (event, History::default()));
        Ok(())
    }

    /// The next event to send. A probe, which tests whether the server is back, prefers an event
    /// that has not been tried: one that failed may have been the cause of its own failure.
    pub(super) fn start(&mut self, now: Instant, is_probe: bool) -> Option<(Number, &Usage)> {
        let has_rested = self.next_rest_end().is_some_and(|end| end <= now);
        let number = match has_rested && (!is_probe || self.untried.is_empty()) {
            true => self.resting.pop_front()?.1,
            false => self.untried.pop_front()?,
        };
        self.sending += 1;
        Some((number, &self.events.get(&number)?.0))
    }

    pub(super) fn next_rest_end(&self) -> Option<Instant> {
        self.resting.front().map(|(end, _)| *end)
    }

    /// Notes that a send has ended. Gives `None` if the queue has stopped, since `shutdown` then
    /// returns the event to the caller.
    pub(super) fn finish(&mut self, number: Number) -> Option<&mut History> {
        self.sending -= 1;
        let (_, history) = self.events.get_mut(&number)?;
        (self.stage != Stage::Stopped).then_some(history)
    }

    pub(super) fn try_again_later(&mut self, number: Number, now: Instant) {
        self.resting.push_back((now + REST, number));
    }

    /// Takes an event out for its callback, and lets the next of its lane go.
    pub(super) fn begin_report(&mut self, number: Number) -> Option<Usage> {
        let (event, _) = self.events.remove(&number)?;
        self.reporting = Some((number, thread::current().id()));
        if let Some(Entry::Occupied(mut busy)) = self.lanes.as_mut().map(|l| l.entry(lane(&event)))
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
    pub(super) fn accepted(&self) -> Number {
        self.accepted
    }

    /// Whether the first `count` events have all been reported.
    pub(super) fn has_reported(&self, count: Number) -> bool {
        let oldest = self.events.keys().next().copied();
        let reporting = self.reporting.map(|(number, _)| number);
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
    pub(super) fn is_over(&self) -> bool {
        self.stage == Stage::Stopped || (self.stage == Stage::Closed && self.events.is_empty())
    }
}

fn lane(event: &Usage) -> Lane {
    (event.user().clone(), event.metric_code().to_owned())
}
