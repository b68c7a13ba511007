//! When a partition that failed may go again, and whether UniBee is down for all of them.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use unibee_api::ErrorKind;

use super::partition::{FirstEvent, Halt};
use crate::store::usage::Partition;
use crate::time::{MAX_OUTAGE_BACKOFF, backoff};

const MAX_CONCURRENT_PARTITIONS: usize = 32;

/// After this many failures with no answer between them, one partition at a time tries.
const OUTAGE_AFTER: u32 = 3;

/// An event is taken to be the cause of the server's faults once it has met this many, each while
/// other events were getting through. It is then refused, so that its partition can go on.
const MAX_FAILURES: u32 = 20;
const MAX_BACKOFF_AFTER_STRIKES: Duration = Duration::from_mins(1);

const FORGET_AFTER: Duration = Duration::from_hours(1);

/// Each method takes `answers`: how often UniBee has counted or refused an event so far.
#[derive(Default)]
pub(super) struct Backoff {
    partitions: HashMap<Partition, Failing>,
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

impl Backoff {
    pub(super) fn is_outage(&self, answers: u64) -> bool {
        let is_unbroken = |all: Failing| all.answers_then == answers;
        self.all.is_some_and(|all| is_unbroken(all) && all.failures >= OUTAGE_AFTER)
    }

    /// How many partitions may be sending now.
    pub(super) fn room(&self, answers: u64, now: Instant) -> usize {
        match self.all.filter(|_| self.is_outage(answers)) {
            Some(outage) => usize::from(outage.until <= now),
            None => MAX_CONCURRENT_PARTITIONS,
        }
    }

    /// Returns `None` while the partition must wait.
    pub(super) fn first_event(&self, partition: &Partition, now: Instant) -> Option<FirstEvent> {
        let failing = self.partitions.get(partition);
        failing.is_none_or(|failing| failing.until <= now).then(|| FirstEvent {
            sent_by: failing.map(|failing| failing.failed_at),
            is_last_try: failing.is_some_and(|failing| failing.strikes >= MAX_FAILURES),
        })
    }

    pub(super) fn note(
        &mut self,
        partition: Partition,
        turn: Result<(), Halt>,
        answers: u64,
        now: Instant,
    ) {
        let before = self.partitions.remove(&partition);
        let first_failure = Failing {
            failures: 1,
            strikes: 0,
            answers_then: answers,
            failed_at: now,
            until: now + backoff(1, MAX_OUTAGE_BACKOFF),
        };
        let (error, at_first_event) = match turn {
            Ok(()) => return,
            Err(Halt::Busy) => {
                self.partitions.insert(partition, first_failure);
                return;
            }
            Err(Halt::Failed { error, at_first_event }) => (error, at_first_event),
        };
        let is_server_fault = error.call_kind() == Some(ErrorKind::ServerFault);
        let again = |before: Failing| {
            let is_strike = is_server_fault && before.answers_then != answers;
            let failures = before.failures.saturating_add(1);
            let strikes = before.strikes.saturating_add(is_strike.into());
            let pause = if is_strike {
                backoff(strikes, MAX_BACKOFF_AFTER_STRIKES)
            } else {
                backoff(failures, MAX_OUTAGE_BACKOFF)
            };
            Failing { failures, strikes, until: now + pause, ..first_failure }
        };
        let of_lane = before.filter(|_| at_first_event).map_or(first_failure, again);
        self.partitions.insert(partition, of_lane);
        let unbroken = self.all.filter(|all| all.answers_then == answers);
        let all = self.all.insert(unbroken.map_or(first_failure, again));
        if all.failures == OUTAGE_AFTER {
            tracing::warn!(%error, "cannot send usage, which stays stored");
        }
    }

    /// A partition whose events went out under another name would otherwise be remembered for ever.
    pub(super) fn tidy(&mut self, now: Instant) {
        self.partitions.retain(|_, failing| now < failing.until + FORGET_AFTER);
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
        let start = Instant::now();
        let step = Duration::from_millis(100);
        let mut backoff = Backoff::default();
        let mut tries = 0;
        for now in (0..36_000).map(|steps| start + step * steps) {
            if backoff.room(0, now) > 0 {
                tries += 1;
                backoff.note(Partition::default(), failed(), 0, now);
            }
        }
        assert!((1_700..3_600).contains(&tries), "{tries}");
        let later = start + Duration::from_hours(2);
        assert!(!backoff.first_event(&Partition::default(), later).unwrap().is_last_try);
        assert_eq!(backoff.room(1, start), MAX_CONCURRENT_PARTITIONS);
    }
}
