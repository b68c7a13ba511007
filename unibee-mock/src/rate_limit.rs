//! UniBee's limit on calls a second.

use std::time::{Duration, Instant};

const WINDOW: Duration = Duration::from_secs(1);

/// The rate that `Fault::RateLimit` reports when no limit is set. Clients slow down to the reported
/// rate, so this one is too high to affect them.
const UNLIMITED: u64 = 1_000_000;

/// A fixed window of real time, which opens with the first call after the last one closed.
#[derive(Default)]
pub struct RateLimit {
    per_second: Option<u32>,
    opened: Option<Instant>,
    calls: u64,
}

impl RateLimit {
    /// 0 is no limit.
    pub fn new(per_second: u32) -> Self {
        RateLimit { per_second: (per_second > 0).then_some(per_second), ..RateLimit::default() }
    }

    /// Counts a call. If it is over the limit, returns the number of calls in the window.
    pub fn count(&mut self) -> Option<u64> {
        let limit = self.per_second?;
        if self.opened.is_none_or(|opened| opened.elapsed() >= WINDOW) {
            self.opened = Some(Instant::now());
            self.calls = 0;
        }
        self.calls += 1;
        (self.calls > u64::from(limit)).then_some(self.calls)
    }

    /// The smallest count that is refused.
    pub fn first_refused(&self) -> u64 {
        self.per_second.map_or(UNLIMITED, |limit| u64::from(limit) + 1)
    }
}
