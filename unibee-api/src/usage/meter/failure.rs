//! Decides whether an event that failed is sent again.

use crate::transport::is_transient;
use crate::{Error, ErrorKind};

/// An event is given up after this many `Unclear` failures. A failure counts only if the server was
/// answering for other events, which suggests that this event is the cause.
const MAX_UNCLEAR_FAILURES: u32 = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum FailureKind {
    /// The server, or the way to it, is down.
    Outage,
    /// The server is up, and the rate limiter deals with it.
    RateLimit,
    /// The server may be down, or the event may be bad.
    Unclear,
    /// The server has refused the event.
    Refusal,
    /// The event or the client cannot be used, which says nothing of the server.
    Misconfigured,
}

impl FailureKind {
    /// `has_worked` is whether the key and the URL are known to be right.
    pub(super) fn of(error: &Error, has_worked: bool) -> FailureKind {
        match error.kind() {
            ErrorKind::RateLimited if error.retry_after().is_none() => FailureKind::RateLimit,
            // With an envelope, even HTTP 500 comes from UniBee, and may be about this event.
            ErrorKind::ServerFault | ErrorKind::Incomplete => FailureKind::Unclear,
            _ if is_transient(error) || error.kind() == ErrorKind::RateLimited => {
                FailureKind::Outage
            }
            // A maintenance page, or a reply that was cut short.
            ErrorKind::Http | ErrorKind::Decode if is_success(error) => FailureKind::Unclear,
            // At first these mean a wrong key or URL. Later they are what an outage looks like:
            // while its database is down, UniBee answers every call with "invalid token".
            ErrorKind::Unauthorized
            | ErrorKind::Unsupported
            | ErrorKind::Http
            | ErrorKind::Decode => {
                if has_worked {
                    FailureKind::Unclear
                } else {
                    FailureKind::Misconfigured
                }
            }
            ErrorKind::Config => FailureKind::Misconfigured,
            _ => FailureKind::Refusal,
        }
    }
}

fn is_success(error: &Error) -> bool {
    matches!(error.status(), Some(200..=299))
}

/// The sum of several failed sends of one event.
#[derive(Default)]
pub(super) struct Attempts {
    count: u32,
    may_have_applied: bool,
}

impl Attempts {
    pub(super) fn add(&mut self, error: &Error) {
        self.count = self.count.saturating_add(error.attempts());
        self.may_have_applied |= error.may_have_applied();
    }

    /// Returns the error as the outcome of all the sends so far.
    pub(super) fn apply_to(&self, error: Error) -> Error {
        error.with_attempts(self.count).with_may_have_applied(self.may_have_applied)
    }
}

/// The failures so far of one event.
#[derive(Default)]
pub(super) struct FailureHistory {
    attempts: Attempts,
    unclear_failures: u32,
    /// The meter's count of answers, when this event last failed.
    answers_seen: u64,
}

impl FailureHistory {
    /// Adds a failure, and returns it as the outcome of all the sends so far.
    pub(super) fn add(&mut self, error: Error) -> Error {
        self.attempts.add(&error);
        self.attempts.apply_to(error)
    }

    /// Whether this event has failed before, and the server has answered for others since. Another
    /// unclear failure is then the event's own, and no sign of an outage.
    pub(super) fn fails_alone(&self, answers: u64) -> bool {
        self.unclear_failures > 0 && self.answers_seen != answers
    }

    /// `answers` is how many times the server has counted or refused an event of this meter.
    pub(super) fn should_retry(&mut self, failure: FailureKind, answers: u64) -> bool {
        let server_was_up = self.answers_seen != answers;
        self.answers_seen = answers;
        self.unclear_failures += u32::from(failure == FailureKind::Unclear && server_was_up);
        !matches!(failure, FailureKind::Refusal | FailureKind::Misconfigured)
            && self.unclear_failures < MAX_UNCLEAR_FAILURES
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unclear_fault_counts_against_an_event_only_while_others_get_through() {
        let mut in_outage = FailureHistory::default();
        assert!((0..1_000).all(|_| in_outage.should_retry(FailureKind::Unclear, 7)));

        let mut bad = FailureHistory::default();
        let tries = (1..).take_while(|answers| bad.should_retry(FailureKind::Unclear, *answers));
        assert_eq!(tries.count() + 1, MAX_UNCLEAR_FAILURES as usize);
    }

    #[test]
    fn only_a_repeated_failure_while_others_get_through_is_the_events_own() {
        let mut history = FailureHistory::default();
        assert!(!history.fails_alone(7));
        history.should_retry(FailureKind::Unclear, 7);
        assert_eq!([history.fails_alone(7), history.fails_alone(8)], [false, true]);
    }
}
