//! When the next call may go. The current time is passed in, so that tests can simulate it.

use std::time::{Duration, Instant};

use super::rate::Rate;
use super::{Rejection, WINDOW};
use crate::clock::MAX_WAIT;
use crate::transport::MAX_RETRY_AFTER;

/// Calls do not arrive as evenly as they leave, so the gap between calls is stretched by this
/// factor to stay under the limit.
const HEADROOM: f64 = 1.04;

/// Timers fire late. A turn that is taken at most this late does not delay the ones after it. It is
/// less than the headroom, so no window ever holds more calls than the rate allows.
const MAX_TIMER_LAG: Duration = Duration::from_millis(10);

pub(super) struct Schedule {
    rate: Rate,
    next_turn: Instant,
    asked: Option<RetryAfter>,
}

/// A pause that the server asked for with `Retry-After`.
#[derive(Clone, Copy)]
struct RetryAfter {
    until: Instant,
    /// After `MAX_RETRY_AFTER` the server is asked again, so that one wrong header cannot stop a
    /// client for good.
    honoured_until: Instant,
}

impl Schedule {
    pub(super) fn new(per_second: Option<u32>, now: Instant) -> Schedule {
        Schedule { rate: Rate::new(per_second), next_turn: now, asked: None }
    }

    /// Whether a call may go now. If so, it is counted.
    pub(super) fn take_turn(&mut self, now: Instant) -> bool {
        let is_due = self.next_turn <= now;
        if is_due {
            self.next_turn = self.turn_after(self.next_turn, now);
            self.rate.count_call(now);
        }
        is_due
    }

    pub(super) fn next_turn(&self) -> Instant {
        self.next_turn
    }

    /// The turn that follows `turn`, when that one is taken at `now`.
    pub(super) fn turn_after(&self, turn: Instant, now: Instant) -> Instant {
        let Some(per_second) = self.rate.per_second(now) else {
            return turn;
        };
        let lag = now.saturating_duration_since(turn).min(MAX_TIMER_LAG);
        now - lag + WINDOW.mul_f64(HEADROOM / per_second)
    }

    /// What remains of the pause that the server asked for.
    pub(super) fn retry_after(&self, now: Instant) -> Duration {
        let asked = self.asked.filter(|asked| now < asked.honoured_until);
        asked.map_or(Duration::ZERO, |asked| asked.until - now)
    }

    pub(super) fn slow_down(&mut self, rejection: Rejection, now: Instant) {
        let mut resume_at = now + self.rate.slow_down(rejection, now);
        if let Some(wait) = rejection.retry_after {
            let wait = wait.max(self.retry_after(now));
            resume_at = now + wait.min(MAX_RETRY_AFTER);
            self.asked =
                Some(RetryAfter { until: now + wait.min(MAX_WAIT), honoured_until: resume_at });
        }
        self.next_turn = self.next_turn.max(resume_at);
        self.rate.grow_from(self.next_turn);
    }
}
