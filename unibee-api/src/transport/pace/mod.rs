//! Spaces out the calls of a client and all its clones.
//!
//! A call takes its turn from the [`Schedule`] at the moment that it is sent, and never before. So
//! a call that is cancelled has nothing to give back, and calls that wake together cannot leave
//! together. Calls that must wait stand in a line, and the `usher` task on the background runtime
//! wakes them in order. The line only makes waiting fair: it has no say in how fast calls go.

mod rate;
mod schedule;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::{Duration, Instant};

use schedule::Schedule;
use tokio::sync::oneshot;

use super::LONGEST_WAIT;
use crate::clock::Clock;
use crate::lock::Lock;

/// The server counts calls in fixed windows of this length.
pub(super) const WINDOW: Duration = Duration::from_secs(1);

/// A call that was refused for the rate limit.
#[derive(Clone, Copy)]
pub(super) struct Refusal {
    pub sent_at: Instant,
    /// The server's count of all the merchant's calls in that window, the refused ones included.
    pub calls_in_window: Option<u32>,
    pub retry_after: Option<Duration>,
}

pub(crate) struct Pacer(Arc<Lock<State>>);

struct State {
    schedule: Schedule,
    line: VecDeque<oneshot::Sender<()>>,
    has_usher: bool,
}

impl Pacer {
    pub(crate) fn new(per_second: Option<u32>) -> Pacer {
        Pacer(Arc::new(Lock::new(State {
            schedule: Schedule::new(per_second, Instant::now()),
            line: VecDeque::new(),
            has_usher: false,
        })))
    }

    /// Waits for a turn, and gives the moment at which it was taken. If the server has asked for a
    /// pause that is longer than `patience`, the error is what remains of it.
    pub(super) async fn wait(&self, clock: Clock, patience: Duration) -> Result<Instant, Duration> {
        let mut was_called = false;
        loop {
            let (sender, called) = {
                let (mut state, now) = (self.0.lock(), Instant::now());
                let asked = state.schedule.asked_wait(now);
                if asked > patience.min(LONGEST_WAIT) {
                    return Err(asked);
                }
                if (was_called || state.line.is_empty()) && state.schedule.take_turn(now) {
                    return Ok(now);
                }
                oneshot::channel()
            };
            self.join_line(sender, was_called, clock);
            was_called = called.await.is_ok();
        }
    }

    /// A call that was woken for a turn, and missed it, keeps its place at the front.
    fn join_line(&self, sender: oneshot::Sender<()>, at_front: bool, clock: Clock) {
        let mut state = self.0.lock();
        // Cancelled calls are cleared out before the line grows, so that they cannot fill memory.
        if state.line.len() == state.line.capacity() {
            state.line.retain(|waiting| !waiting.is_closed());
            let waiting = state.line.len();
            state.line.reserve(waiting);
        }
        match at_front {
            true => state.line.push_front(sender),
            false => state.line.push_back(sender),
        }
        if !state.has_usher {
            state.has_usher = true;
            clock.spawn(usher(self.0.clone(), clock));
        }
    }

    pub(super) fn slow_down(&self, refusal: Refusal) {
        let mut state = self.0.lock();
        state.schedule.slow_down(refusal, Instant::now());
        if refusal.retry_after.is_some() {
            // This wakes every waiting call, to see whether it can wait that long.
            state.line.clear();
        }
    }
}

/// Wakes one waiting call for each turn, until the line is empty.
async fn usher(state: Arc<Lock<State>>, clock: Clock) {
    let mut next_call = Instant::now();
    loop {
        {
            let (mut state, now) = (state.lock(), Instant::now());
            next_call = next_call.max(state.schedule.next_turn());
            while next_call <= now {
                let Some(waiting) = state.line.pop_front() else {
                    state.has_usher = false;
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
