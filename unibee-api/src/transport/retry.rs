//! Whether a failed call is sent again, and what it may have done. These are pure functions.

use std::time::Duration;

use super::api_error::{is_bad_token, is_missing_field, is_rate_limit};
use super::messages::comes_before_any_change;
use super::rate_limit::WINDOW;
use super::{Credential, Effect, Rules};
use crate::error::{Error, ErrorKind};

const REQUEST_TIMEOUT: u16 = http::StatusCode::REQUEST_TIMEOUT.as_u16();
const FIRST_BACKOFF: Duration = Duration::from_millis(250);
const MAX_BACKOFF: Duration = Duration::from_secs(8);

/// If `Retry-After` asks for longer than this, the call fails at once instead of waiting.
pub(crate) const MAX_RETRY_AFTER: Duration = Duration::from_secs(60);

/// For this long the server refuses the same request from a member as a double click, even if it
/// refused the first for the rate limit.
const DOUBLE_CLICK_WINDOW: Duration = Duration::from_secs(2);

/// Whether sending the request again is both safe and of any use.
pub(super) fn is_allowed(effect: Effect, error: &Error) -> bool {
    let is_safe_to_repeat = matches!(effect, Effect::Read | Effect::Repeatable);
    (never_arrived(error) || (is_transient(error) && is_safe_to_repeat))
        && error.retry_after().unwrap_or_default() <= MAX_RETRY_AFTER
}

/// Whether the failure is temporary, so that the same request may well succeed later.
pub(crate) fn is_transient(error: &Error) -> bool {
    never_arrived(error)
        || matches!(error.kind(), ErrorKind::Timeout | ErrorKind::Transport)
        || matches!(error.status(), Some(REQUEST_TIMEOUT | 500..=599))
}

/// The wait before the next attempt. `jitter` is from 0 to 1.
pub(super) fn delay(error: &Error, credential: Option<Credential>, jitter: f64) -> Duration {
    let min_delay = match (error.retry_after(), credential) {
        (Some(asked), _) => asked,
        (None, _) if !is_rate_limit(error) => Duration::ZERO,
        (None, Some(Credential::Member)) => DOUBLE_CLICK_WINDOW,
        // Any sooner, it could land in the window that refused it.
        (None, _) => WINDOW,
    };
    backoff(error.attempts(), MAX_BACKOFF, jitter).max(min_delay)
}

/// A wait that doubles with each failure up to `max`. `jitter`, from 0 to 1, then scales it to
/// between half and all of that.
pub(crate) fn backoff(failures: u32, max: Duration, jitter: f64) -> Duration {
    let factor = 2u32.saturating_pow(failures.saturating_sub(1));
    let doubled = FIRST_BACKOFF.saturating_mul(factor);
    doubled.min(max).mul_f64(0.5 + jitter / 2.0)
}

fn never_arrived(error: &Error) -> bool {
    error.kind() == ErrorKind::Connect || is_rate_limit(error)
}

/// Whether this one attempt may have changed something. True unless we know that it did not.
pub(super) fn may_have_applied(rules: &Rules, effect: Effect, error: &Error) -> bool {
    let no_handler_ran = never_arrived(error) || is_bad_token(error) || is_missing_field(error);
    if effect == Effect::Read || no_handler_ran {
        return false;
    }
    match error.kind() {
        ErrorKind::Config | ErrorKind::Unsupported => false,
        ErrorKind::AmountChanged | ErrorKind::LimitReached => rules.writes_before_checks,
        // After a charge, the server may fail to find something that it needs for the reply.
        ErrorKind::NotFound | ErrorKind::Unauthorized => {
            rules.writes_before_checks || effect == Effect::Payment
        }
        ErrorKind::Rejected if error.message().is_some_and(comes_before_any_change) => {
            rules.writes_before_checks
        }
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn timeout(attempts: u32) -> Error {
        Error::new(ErrorKind::Timeout, "").with_attempts(attempts)
    }

    #[test]
    fn backoff_doubles_within_its_jitter_and_has_a_ceiling() {
        let millis = |attempts, jitter| delay(&timeout(attempts), None, jitter).as_millis();
        assert_eq!(
            [millis(1, 0.0), millis(1, 1.0), millis(2, 1.0), millis(3, 1.0)],
            [125, 250, 500, 1_000]
        );
        assert_eq!(millis(500, 1.0), 8_000);
    }

    #[test]
    fn retry_after_is_a_floor_up_to_the_longest_wait() {
        let with = |seconds| {
            let error = timeout(1).with_retry_after(Some(Duration::from_secs(seconds)));
            is_allowed(Effect::Read, &error).then(|| delay(&error, None, 1.0))
        };
        assert_eq!([with(7), with(61)], [Some(Duration::from_secs(7)), None]);
    }

    #[test]
    fn a_call_that_met_the_rate_limit_waits_until_it_cannot_be_refused_for_the_same_reason() {
        let refused = Error::new(ErrorKind::RateLimited, "")
            .with_message("Reached max api qps limitation".to_owned())
            .with_attempts(1);
        let wait = |credential| delay(&refused, Some(credential), 1.0);
        assert_eq!(wait(Credential::Key), WINDOW);
        assert_eq!(wait(Credential::Member), DOUBLE_CLICK_WINDOW);
    }
}
