//! Spaces out the calls of a client and all its clones.
//!
//! A call takes its turn from the [`Schedule`] at the moment that it is sent, and never before. So
//! a call that is cancelled has nothing to give back, and calls that wake together cannot leave
//! together. Calls that must wait join a queue, and the `wake_waiters` task on the background
//! runtime wakes them by priority. The queue decides only who goes next, and never the rate.

mod queue;
mod rate;
mod schedule;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::time::{Duration, Instant};

pub use queue::Priority;
use queue::{WaitQueue, Waiter};
use schedule::Schedule;
use tokio::sync::oneshot;

use super::MAX_RETRY_AFTER;
use crate::clock::Clock;
use crate::lock::Lock;

/// The server counts calls in fixed windows of this length.
pub(super) const WINDOW: Duration = Duration::from_secs(1);

/// A call that was refused for the rate limit.
#[derive(Clone, Copy)]
pub(super) struct Rejection {
    pub sent_at: Instant,
    /// The server's count of all the merchant's calls in that window, the refused ones included.
    pub calls_in_window: Option<u32>,
    pub retry_after: Option<Duration>,
}

pub(crate) struct RateLimiter(Arc<Lock<State>>);

struct State {
    schedule: Schedule,
    queue: WaitQueue,
    is_waking: bool,
}

impl RateLimiter {
    pub(crate) fn new(per_second: Option<u32>) -> RateLimiter {
        RateLimiter(Arc::new(Lock::new(State {
            schedule: Schedule::new(per_second, Instant::now()),
            queue: WaitQueue::default(),
            is_waking: false,
        })))
    }

    /// Waits for a turn, and returns the moment at which it was taken. If the server has asked for
    /// a pause that is longer than `max_wait`, the error is what remains of it.
    pub(super) async fn wait(
        &self,
        clock: Clock,
        priority: Priority,
        max_wait: Duration,
    ) -> Result<Instant, Duration> {
        let mut was_woken = false;
        loop {
            let (waiter, woken) = {
                let mut state = self.0.lock();
                let now = Instant::now();
                let asked = state.schedule.retry_after(now);
                if asked > max_wait.min(MAX_RETRY_AFTER) {
                    return Err(asked);
                }
                if (was_woken || state.queue.is_empty()) && state.schedule.take_turn(now) {
                    return Ok(now);
                }
                oneshot::channel()
            };
            self.enqueue(waiter, priority, was_woken, clock);
            was_woken = woken.await.is_ok();
        }
    }

    /// A call that was woken for a turn, and missed it, keeps its place at the front.
    fn enqueue(&self, waiter: Waiter, priority: Priority, at_front: bool, clock: Clock) {
        let mut state = self.0.lock();
        state.queue.push(waiter, priority, at_front);
        if !state.is_waking {
            state.is_waking = true;
            clock.spawn(wake_waiters(self.0.clone(), clock));
        }
    }

    pub(super) fn slow_down(&self, rejection: Rejection) {
        let mut state = self.0.lock();
        state.schedule.slow_down(rejection, Instant::now());
        if rejection.retry_after.is_some() {
            // This wakes every waiting call, to see whether it can wait that long.
            state.queue.clear();
        }
    }
}

/// Wakes one waiting call for each turn, until the queue is empty.
async fn wake_waiters(state: Arc<Lock<State>>, clock: Clock) {
    let mut next_call = Instant::now();
    loop {
        {
            let mut state = state.lock();
            let now = Instant::now();
            next_call = next_call.max(state.schedule.next_turn());
            while next_call <= now {
                let Some(waiting) = state.queue.pop() else {
                    state.is_waking = false;
                    return;
                };
                if waiting.send(()).is_ok() {
                    next_call = state.schedule.turn_after(next_call, now);
                }
            }
        }
        clock.sleep_until(next_call).await;
    }
}
