//! A mutex whose lock cannot fail.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// A mutex that ignores poisoning, since one caller's panic must not break a client that others
/// share.
#[derive(Default)]
pub(crate) struct Lock<T>(Mutex<T>);

impl<T> Lock<T> {
    pub(crate) fn new(value: T) -> Lock<T> {
        Lock(Mutex::new(value))
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
