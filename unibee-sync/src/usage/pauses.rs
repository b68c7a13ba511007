//! When a lane that failed may go again, and whether UniBee is down for all of them.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use unibee_api::ErrorKind;

use super::lane::{FirstEvent, Halt};
use super::queue::Lane;
use crate::timing::{OUTAGE_PAUSE, pause_after};

const LANES_AT_ONCE: usize = 32;

/// After this many failures with no answer between them, one lane at a time tries.
const OUTAGE_AFTER: u32 = 3;

/// An event is taken to be the cause of the server's faults once it has met this many, each while
/// other events were getting through. It is then refused, so that its lane can go on.
const MOST_STRIKES: u32 = 20;
const LONGEST_PAUSE_AFTER_STRIKES: Duration = Duration::from_mins(1);

const FORGET_AFTER: Duration = Duration::from_hours(1);

/// Each method takes `answers`: how often UniBee has counted or refused an event so far.
#[derive(Default)]
pub(super) struct Pauses {
    lanes: HashMap<Lane, Failing>,
    all: Option<Failing>,
}

#[derive(Clone, Copy)]
struct Failing {
    failures: u32,
    strikes: u32,
    answers_then: u64,
    failed_at: Instant,
    until: Instant,
}

impl Pauses {
    pub(super) fn is_outage(&self, answers: u64) -> bool {
        let is_unbroken = |all: Failing| all.answers_then == answers;
        (self.all).is_some_and(|all| is_unbroken(all) && all.failures >= OUTAGE_AFTER)
    }

    /// How many lanes may be sending now.
    pub(super) fn room(&self, answers: u64, now: Instant) -> usize {
        match self.all.filter(|_| self.is_outage(answers)) {
            Some(outage) => usize::from(outage.until <= now),
            None => LANES_AT_ONCE,
        }
    }

    /// Gives `None` while the lane must wait.
    pub(super) fn first_event(&self, lane: &Lane, now: Instant) -> Option<FirstEvent> {
        let failing = self.lanes.get(lane);
        failing.is_none_or(|failing| failing.until <= now).then(|| FirstEvent {
            sent_by: failing.map(|failing| failing.failed_at),
            is_last_try: failing.is_some_and(|failing| failing.strikes >= MOST_STRIKES),
        })
    }

    pub(super) fn note(&mut self, lane: Lane, turn: Result<(), Halt>, answers: u64, now: Instant) {
        let before = self.lanes.remove(&lane);
        let first_failure = Failing {
            failures: 1,
            strikes: 0,
            answers_then: answers,
            failed_at: now,
            until: now + pause_after(1, OUTAGE_PAUSE),
        };
        let (error, at_first_event) = match turn {
            Ok(()) => return,
            Err(Halt::Busy) => {
                self.lanes.insert(lane, first_failure);
                return;
            }
            Err(Halt::Failed { error, at_first_event }) => (error, at_first_event),
        };
        let is_server_fault = error.call_kind() == Some(ErrorKind::ServerFault);
        let again = |before: Failing| {
            let is_strike = is_server_fault && before.answers_then != answers;
            let failures = before.failures.saturating_add(1);
            let strikes = before.strikes.saturating_add(is_strike.into());
            let pause = match is_strike {
                true => pause_after(strikes, LONGEST_PAUSE_AFTER_STRIKES),
                false => pause_after(failures, OUTAGE_PAUSE),
            };
            Failing { failures, strikes, until: now + pause, ..first_failure }
        };
        let of_lane = before.filter(|_| at_first_event).map_or(first_failure, again);
        self.lanes.insert(lane, of_lane);
        let unbroken = self.all.filter(|all| all.answers_then == answers);
        let all = self.all.insert(unbroken.map_or(first_failure, again));
        if all.failures == OUTAGE_AFTER {
            tracing::warn!(%error, "cannot send usage, which stays stored");
        }
    }

    /// A lane whose events went out under another name would otherwise be remembered for ever.
    pub(super) fn tidy(&mut self, now: Instant) {
        self.lanes.retain(|_, failing| now < failing.until + FORGET_AFTER);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    fn failed() -> Result<(), Halt> {
        Err(Error::database("it is down").into())
    }

    #[test]
    fn an_outage_of_an_hour_gets_under_one_try_a_second_and_ends_with_one_answer() {
        let (start, step) = (Instant::now(), Duration::from_millis(100));
        let (mut pauses, mut tries) = (Pauses::default(), 0);
        for now in (0..36_000).map(|steps| start + step * steps) {
            if pauses.room(0, now) > 0 {
                tries += 1;
                pauses.note(Lane::default(), failed(), 0, now);
            }
        }
        assert!((1_700..3_600).contains(&tries), "{tries}");
        let later = start + Duration::from_hours(2);
        assert!(!pauses.first_event(&Lane::default(), later).unwrap().is_last_try);
        assert_eq!(pauses.room(1, start), LANES_AT_ONCE);
    }
}
