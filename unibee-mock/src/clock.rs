//! The mock's clock.

use std::time::{Duration, Instant, SystemTime};

use crate::billing::calendar::{DAY, Time};

/// The longest single advance. Every period on the way is billed, so it cannot be endless.
const MAX_ADVANCE: Duration = Duration::from_secs(3660 * DAY.unsigned_abs());

/// The start of the year 9000, which leaves room for any period to end in a four-digit year.
const MAX_TIME: Duration = Duration::from_secs(221_845_392_000);

pub struct Clock {
    /// The time since 1970 that the clock showed at `running_since`, plus every advance since.
    base: Duration,
    /// `None` while it is frozen.
    running_since: Option<Instant>,
}

impl Clock {
    pub fn running() -> Self {
        Clock {
            base: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default(),
            running_since: Some(Instant::now()),
        }
    }

    pub fn frozen(at: SystemTime) -> Result<Self, String> {
        let base = at.duration_since(SystemTime::UNIX_EPOCH).ok().filter(|base| *base < MAX_TIME);
        Ok(Clock {
            base: base.ok_or("the clock must start between 1970 and the year 9000")?,
            running_since: None,
        })
    }

    pub fn since_epoch(&self) -> Duration {
        self.base + self.running_since.map_or(Duration::ZERO, |start| start.elapsed())
    }

    pub fn now(&self) -> Time {
        self.since_epoch().as_secs().cast_signed()
    }

    pub fn advance(&mut self, by: Duration) -> Result<(), String> {
        if by > MAX_ADVANCE || self.base + by >= MAX_TIME {
            return Err(format!(
                "cannot advance by {by:?}: at most ten years at a time, and not past the year 9000"
            ));
        }
        self.base += by;
        Ok(())
    }
}
