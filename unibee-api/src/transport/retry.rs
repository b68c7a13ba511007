//! Whether a failed call is sent again, and what it may have done. Both are pure functions.

use std::time::Duration;

use super::refusal::{is_missing_field, is_rate_limit};
use crate::call::Effect;
use crate::{Error, ErrorKind};

const FIRST_BACKOFF: Duration = Duration::from_millis(250);
const LONGEST_BACKOFF: Duration = Duration::from_secs(8);

/// A server that asks for a longer wait gets none: the caller gets the error instead.
pub(super) const LONGEST_WAIT: Duration = Duration::from_secs(60);

/// The wait before the next attempt, or `None` to give up. `jitter` is from 0 to 1.
pub(super) fn delay(
    effect: Effect,
    error: &Error,
    max_retries: u32,
    jitter: f64,
) -> Option<Duration> {
    let is_passing = matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Transport)
        || matches!(error.status(), Some(408 | 500..=599));
    let is_safe_to_repeat = matches!(effect, Effect::Read | Effect::Repeatable);
    let asked = error.retry_after().unwrap_or_default();
    let again = never_arrived(error) || (is_passing && is_safe_to_repeat);
    (again && error.attempts() <= max_retries && asked <= LONGEST_WAIT).then(|| {
        let doubled = FIRST_BACKOFF.saturating_mul(2u32.saturating_pow(error.attempts() - 1));
        doubled
            .min(LONGEST_BACKOFF)
            .mul_f64(0.5 + jitter / 2.0)
            .max(asked)
    })
}

fn never_arrived(error: &Error) -> bool {
    error.kind() == ErrorKind::Connect || is_rate_limit(error)
}

/// Whether this one attempt may have changed something. It is, unless the opposite is known.
pub(super) fn may_have_applied(effect: Effect, writes_before_checks: bool, error: &Error) -> bool {
    if effect == Effect::Read || never_arrived(error) || is_missing_field(error) {
        return false;
    }
    match error.kind() {
        ErrorKind::Config | ErrorKind::Unsupported => false,
        // These two codes come from the check of the token, ahead of the handler.
        ErrorKind::Unauthorized if matches!(error.code(), Some(61 | 62)) => false,
        ErrorKind::AmountChanged | ErrorKind::LimitReached => writes_before_checks,
        // After a charge, the server may fail to find something that it needs for the reply.
        ErrorKind::NotFound | ErrorKind::Unauthorized => {
            writes_before_checks || effect == Effect::Payment
        }
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn timeout(attempts: u32) -> Error {
        let mut error = Error::new(ErrorKind::Timeout, "");
        error.0.attempts = attempts;
        error
    }

    #[test]
    fn backoff_doubles_within_its_jitter_and_has_a_ceiling() {
        let millis = |attempts, jitter| {
            delay(Effect::Read, &timeout(attempts), u32::MAX, jitter)
                .unwrap()
                .as_millis()
        };
        assert_eq!(
            [
                millis(1, 0.0),
                millis(1, 1.0),
                millis(2, 1.0),
                millis(3, 1.0)
            ],
            [125, 250, 500, 1_000]
        );
        assert_eq!(millis(500, 1.0), 8_000);
    }

    #[test]
    fn retry_after_is_a_floor_up_to_the_longest_wait() {
        let with = |seconds| {
            let mut error = timeout(1);
            error.0.retry_after = Some(Duration::from_secs(seconds));
            delay(Effect::Read, &error, 2, 1.0)
        };
        assert_eq!([with(7), with(61)], [Some(Duration::from_secs(7)), None]);
    }
}
