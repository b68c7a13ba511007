//! Holds each accepted event in exactly one place until it is reported.

use std::collections::VecDeque;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tokio::sync::Notify;

use super::{TryRecordError, Usage};

/// How far a worker looks for an event that may go, so that the lock is never held for long.
const LOOK_AHEAD: usize = 256;

pub(super) struct Queue {
    state: Mutex<State>,
    capacity: usize,
    in_order: bool,
    wake: Notify,
}

struct State {
    waiting: VecDeque<Usage>,
    /// One place for each worker. Whoever takes an event out of it reports that event.
    sending: Vec<Option<Usage>>,
    is_closed: bool,
}

impl State {
    fn is_sending_like(&self, event: &Usage) -> bool {
        let mut sending = self.sending.iter().flatten();
        sending.any(|sent| sent.user() == event.user() && sent.metric_code() == event.metric_code())
    }
}

impl Queue {
    pub(super) fn new(capacity: usize, workers: usize, in_order: bool) -> Queue {
        let state = State {
            waiting: VecDeque::new(),
            sending: vec![None; workers],
            is_closed: false,
        };
        Queue {
            state: Mutex::new(state),
            capacity,
            in_order,
            wake: Notify::new(),
        }
    }

    pub(super) fn push(&self, event: Usage) -> Result<(), TryRecordError> {
        let mut state = self.lock();
        if state.is_closed || state.waiting.len() >= self.capacity {
            return Err(TryRecordError {
                event: Box::new(event),
                is_full: !state.is_closed,
            });
        }
        state.waiting.push_back(event);
        drop(state);
        self.wake.notify_one();
        Ok(())
    }

    /// A copy of the worker's next event, or `None` once the queue is closed and empty.
    pub(super) async fn start(&self, worker: usize) -> Option<Usage> {
        loop {
            // Listening begins before looking, so that no wake-up falls between the two.
            let mut woken = std::pin::pin!(self.wake.notified());
            woken.as_mut().enable();
            {
                let mut state = self.lock();
                let may_go = |event| !self.in_order || !state.is_sending_like(event);
                let place = state.waiting.iter().take(LOOK_AHEAD).position(may_go);
                let next = place.and_then(|place| state.waiting.remove(place));
                if next.is_some() || (state.is_closed && state.waiting.is_empty()) {
                    state.sending[worker].clone_from(&next);
                    return next;
                }
            }
            woken.await;
        }
    }

    /// The worker's event, unless `take_all` got to it first.
    pub(super) fn finish(&self, worker: usize) -> Option<Usage> {
        let event = self.lock().sending[worker].take();
        // An event that waited for this one may go now, or the end has come.
        if self.in_order {
            self.wake.notify_waiters();
        }
        event
    }

    pub(super) fn close(&self) {
        self.lock().is_closed = true;
        self.wake.notify_waiters();
    }

    pub(super) fn take_all(&self) -> Vec<Usage> {
        let State {
            waiting, sending, ..
        } = &mut *self.lock();
        sending
            .iter_mut()
            .filter_map(Option::take)
            .chain(waiting.drain(..))
            .collect()
    }

    pub(super) fn len(&self) -> usize {
        let state = self.lock();
        state.waiting.len() + state.sending.iter().flatten().count()
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Only a runtime that stops under its workers leaves events here.
impl Drop for Queue {
    fn drop(&mut self) {
        if let lost @ 1.. = self.len() {
            tracing::error!(
                lost,
                "a Meter ended without `shutdown`, and usage events were lost"
            );
        }
    }
}
