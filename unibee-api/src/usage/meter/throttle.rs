//! How many calls the meter may have under way: one at a time, with pauses, while the server is
//! down.

use std::time::{Duration, Instant};

use crate::transport::{MAX_RETRY_AFTER, backoff};

/// The longest pause between two tests of a server that is down. It is short, so that a `flush` or
/// a `shutdown` of a few seconds sees the server come back.
const MAX_PAUSE: Duration = Duration::from_secs(2);

/// After `RAMP_RESET_AFTER` with no calls, concurrency starts again at one, and doubles every
/// `RAMP_STEP`. Meters that start together then meet the rate limit with a few calls each, rather
/// than with all of them.
const RAMP_STEP: Duration = Duration::from_millis(50);
const RAMP_RESET_AFTER: Duration = Duration::from_secs(1);

pub(super) struct Throttle {
    concurrency: usize,
    ramp_began: Instant,
    last_start: Option<Instant>,
    outage: Option<Outage>,
}

struct Outage {
    /// Calls that were under way together count as one failure.
    failures: u32,
    last_failure: Instant,
    next_probe: Instant,
}

/// Whether another call may start.
pub(super) enum Permit {
    Now,
    At(Instant),
    AfterACallEnds,
}

impl Throttle {
    pub(super) fn new(concurrency: usize, now: Instant) -> Throttle {
        Throttle { concurrency, ramp_began: now, last_start: None, outage: None }
    }

    pub(super) fn permit(&self, sending: usize, now: Instant) -> Permit {
        let from = match &self.outage {
            Some(_) if sending > 0 => return Permit::AfterACallEnds,
            Some(outage) => outage.next_probe,
            None if sending >= self.concurrency => return Permit::AfterACallEnds,
            None => {
                let doublings = (sending + 1).next_power_of_two().ilog2();
                self.ramp_began + RAMP_STEP * doublings
            }
        };
        if from <= now { Permit::Now } else { Permit::At(from) }
    }

    /// `others` is how many calls were already under way.
    pub(super) fn note_start(&mut self, others: usize, now: Instant) {
        let last = self.last_start.replace(now);
        if others == 0 && last.is_none_or(|last| now >= last + RAMP_RESET_AFTER) {
            self.ramp_began = now;
        }
    }

    /// Returns true if this ends an outage.
    pub(super) fn note_answer(&mut self) -> bool {
        self.outage.take().is_some()
    }

    /// `retry_after` is the server's `Retry-After`. Returns true if this begins an outage.
    pub(super) fn note_failure(
        &mut self,
        sent_at: Instant,
        retry_after: Option<Duration>,
        now: Instant,
    ) -> bool {
        let is_new = self.outage.is_none();
        let outage = self.outage.get_or_insert(Outage {
            failures: 0,
            last_failure: sent_at,
            next_probe: now,
        });
        if sent_at >= outage.last_failure {
            outage.failures = outage.failures.saturating_add(1);
            outage.last_failure = now;
        }
        let pause = backoff(outage.failures, MAX_PAUSE, fastrand::f64());
        let retry_after = retry_after.unwrap_or_default().min(MAX_RETRY_AFTER);
        outage.next_probe = outage.next_probe.max(now + pause.max(retry_after));
        is_new
    }

    pub(super) fn is_in_outage(&self) -> bool {
        self.outage.is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_server_that_is_down_for_an_hour_gets_under_one_call_a_second() {
        let start = Instant::now();
        let mut throttle = Throttle::new(16, start);
        let mut now = start;
        let mut calls = 0;
        while now < start + Duration::from_secs(3_600) {
            calls += 1;
            throttle.note_failure(now, None, now);
            assert!(matches!(throttle.permit(1, now), Permit::AfterACallEnds));
            let Permit::At(next) = throttle.permit(0, now) else {
                panic!("no pause after a fault");
            };
            assert!(next <= now + MAX_PAUSE);
            now = next;
        }
        assert!(calls < 3_600);
        throttle.note_answer();
        assert!(matches!(throttle.permit(15, now), Permit::Now));
    }
}
