//! Durations as the database counts them, and pauses between tries.

use std::time::Duration;

/// Longer settings are cut to this, so that no sum of times overflows.
pub(crate) const FOREVER: Duration = Duration::from_secs(100 * 365 * 86_400);

const FIRST_BACKOFF: Duration = Duration::from_millis(200);

/// The max pause between two tries of something that is down.
pub(crate) const MAX_OUTAGE_BACKOFF: Duration = Duration::from_secs(2);

pub(crate) fn millis(duration: Duration) -> i64 {
    i64::try_from(duration.min(FOREVER).as_millis()).unwrap_or(i64::MAX)
}

/// The time from `then` to `now`, both in milliseconds. It is zero if the clock was set back.
pub(crate) fn between(then: i64, now: i64) -> Duration {
    Duration::from_millis(u64::try_from(now.saturating_sub(then)).unwrap_or(0))
}

/// The pause after this many failures in a row. It doubles each time, and is cut by up to half at
/// random, so that things which failed together do not try again together.
pub(crate) fn backoff(failures: u32, max: Duration) -> Duration {
    let doubled = FIRST_BACKOFF.saturating_mul(2_u32.saturating_pow(failures.saturating_sub(1)));
    doubled.min(max).mul_f64(1.0 - fastrand::f64() / 2.0)
}
