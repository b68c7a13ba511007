//! Whether the database has been answering.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::lock::lock;

#[derive(Default)]
pub(crate) struct Health {
    is_down: AtomicBool,
    last_failure: Mutex<Option<Instant>>,
}

impl Health {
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
