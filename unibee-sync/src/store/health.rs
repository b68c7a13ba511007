//! Whether the database has been answering, and what its clock last said.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::lock::lock;
use crate::time::millis;

/// A moment, as every instance sees it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Moment {
    /// By the database's clock, in Unix milliseconds.
    pub time: i64,
    /// The number of the latest change to any customer.
    pub last_change: i64,
}

#[derive(Default)]
pub(crate) struct Health {
    is_down: AtomicBool,
    last_failure: Mutex<Option<Instant>>,
    last_reading: Mutex<Option<(Moment, Instant)>>,
}

impl Health {
    pub(super) fn note_reading(&self, now: Moment) {
        *lock(&self.last_reading) = Some((now, Instant::now()));
    }

    /// The present moment, for when the database cannot be asked.
    pub(crate) fn estimate_now(&self) -> Moment {
        let advance = |(then, read): (Moment, Instant)| Moment {
            time: then.time + millis(read.elapsed()),
            ..then
        };
        lock(&self.last_reading).map(advance).unwrap_or_default()
    }

    /// While this is true, the instance does not hear of changes.
    pub(crate) fn is_down(&self) -> bool {
        self.is_down.load(Relaxed)
    }

    /// Returns whether it was down before.
    pub(crate) fn set_down(&self, is_down: bool) -> bool {
        let was_down = self.is_down.swap(is_down, Relaxed);
        if is_down || was_down {
            self.note_failure();
        }
        was_down
    }

    pub(crate) fn note_failure(&self) {
        *lock(&self.last_failure) = Some(Instant::now());
    }

    pub(crate) fn has_failed_within(&self, time: Duration) -> bool {
        lock(&self.last_failure).is_some_and(|failed| failed.elapsed() < time)
    }
}
