//! When a key may run again, and whether everything is failing at once.

use std::collections::HashMap;
use std::hash::Hash;
use std::time::{Duration, Instant};

use super::scheduler::Turn;
use crate::error::Result;
use crate::time::{MAX_OUTAGE_BACKOFF, backoff};

/// After this many failures with no success between them, keys are started one at a time.
const OUTAGE_AFTER: u32 = 3;

/// A key whose work was done elsewhere never runs again, so it is forgotten after this long.
const FORGET_AFTER: Duration = Duration::from_mins(1);

pub(super) struct Backoff<Key> {
    keys: HashMap<Key, State>,
    all: State,
}

#[derive(Clone, Copy, Default)]
struct State {
    is_running: bool,
    failures: u32,
    not_before: Option<Instant>,
}

impl State {
    fn fail(&mut self, now: Instant) {
        self.failures = self.failures.saturating_add(1);
        self.not_before = Some(now + backoff(self.failures, MAX_OUTAGE_BACKOFF));
    }

    fn is_waiting(&self, now: Instant) -> bool {
        self.not_before.is_some_and(|time| now < time)
    }
}

impl<Key> Default for Backoff<Key> {
    fn default() -> Self {
        Backoff { keys: HashMap::new(), all: State::default() }
    }
}

impl<Key: Eq + Hash> Backoff<Key> {
    fn is_outage(&self) -> bool {
        self.all.failures >= OUTAGE_AFTER
    }

    /// How many keys may be running now. In an outage one more may start after each pause, so that
    /// a call that hangs does not keep the others from finding out that the outage has ended.
    pub(super) fn room(&self, concurrency: usize, running: usize, now: Instant) -> usize {
        if !self.is_outage() {
            return concurrency;
        }
        concurrency.min(running + usize::from(!self.all.is_waiting(now)))
    }

    pub(super) fn is_busy_or_waiting(&self, key: &Key, now: Instant) -> bool {
        self.keys.get(key).is_some_and(|state| state.is_running || state.is_waiting(now))
    }

    pub(super) fn note_start(&mut self, key: Key, now: Instant) {
        self.keys.entry(key).or_default().is_running = true;
        if self.is_outage() {
            self.all.not_before = Some(now + MAX_OUTAGE_BACKOFF);
        }
    }

    pub(super) fn note_end(&mut self, key: Key, turn: Result<Turn>, now: Instant) {
        let mut state = State { is_running: false, ..self.keys.remove(&key).unwrap_or_default() };
        match turn {
            Ok(Turn::Done | Turn::More) => {
                self.all = State::default();
                return;
            }
            Ok(Turn::Wait(time)) => {
                self.all.not_before = None;
                state.not_before = Some(now + time);
            }
            Err(error) => {
                state.fail(now);
                // One key that keeps failing is no outage, and must not slow the others down.
                if state.failures == 1 || self.is_outage() {
                    self.all.fail(now);
                }
                if state.failures == OUTAGE_AFTER && !self.is_outage()
                    || state.failures == 1 && self.all.failures == OUTAGE_AFTER
                {
                    tracing::warn!(%error, "cannot send usage, which stays stored");
                }
            }
        }
        self.keys.insert(key, state);
    }

    pub(super) fn tidy(&mut self, now: Instant) {
        self.keys.retain(|_, state| {
            state.is_running || state.not_before.is_some_and(|time| now < time + FORGET_AFTER)
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;

    #[test]
    fn an_outage_of_an_hour_gets_under_one_try_a_second_and_ends_with_one_answer() {
        let start = Instant::now();
        let mut backoff = Backoff::default();
        let mut tries = 0;
        for now in (0..36_000).map(|steps| start + Duration::from_millis(100) * steps) {
            if backoff.room(32, 0, now) > 0 {
                tries += 1;
                backoff.note_start(tries, now);
                backoff.note_end(tries, Err(Error::database("it is down")), now);
            }
        }
        assert!((1_700..3_600).contains(&tries), "{tries}");
        backoff.note_end(0, Ok(Turn::Done), start);
        assert_eq!(backoff.room(32, 0, start), 32);
    }

    #[test]
    fn one_key_that_keeps_failing_does_not_slow_the_others() {
        let now = Instant::now();
        let mut backoff = Backoff::default();
        for _ in 0..10 {
            backoff.note_end("bad", Err(Error::database("it is down")), now);
        }
        assert!(backoff.is_busy_or_waiting(&"bad", now));
        assert_eq!(backoff.room(32, 0, now), 32);
    }
}
