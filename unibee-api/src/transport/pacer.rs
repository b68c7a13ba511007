//! Spaces out the calls of a client and all its clones.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tokio::time::{Instant, sleep_until};

use super::retry::LONGEST_WAIT;

/// The server counts calls in fixed windows of this length.
const WINDOW: Duration = Duration::from_secs(1);

/// Calls do not arrive as evenly as they leave, so the pace stays this far under a limit.
const HEADROOM: f64 = 1.04;

/// How long a limit that was learnt from a refusal is kept to.
const MEMORY: Duration = Duration::from_secs(30);

pub(crate) struct Pacer(Mutex<State>);

struct State {
    configured: Duration,
    /// The gap that the last refusal called for, and when it is forgotten.
    learnt: Option<(Duration, Instant)>,
    paused_until: Instant,
    next_turn: Instant,
}

impl Pacer {
    pub(crate) fn new(per_second: Option<u32>) -> Pacer {
        let now = Instant::now();
        let configured = per_second.map(gap).unwrap_or_default();
        Pacer(Mutex::new(State {
            configured,
            learnt: None,
            paused_until: now,
            next_turn: now,
        }))
    }

    pub(super) async fn wait(&self) {
        loop {
            let Some(turn) = self.lock().take_turn(Instant::now()) else {
                return;
            };
            let mut waiting = Waiting(Some((self, turn)));
            sleep_until(turn).await;
            waiting.0 = None;
            // A refusal during the wait voids the turn.
            if self.lock().paused_until <= turn {
                return;
            }
        }
    }

    /// Pauses until the window is surely over, and then keeps under the count that was refused.
    pub(super) fn slow_down(&self, asked: Option<Duration>, calls_in_window: Option<u32>) {
        let (mut state, now) = (self.lock(), Instant::now());
        let pause = asked.unwrap_or(WINDOW).min(LONGEST_WAIT);
        state.paused_until = state.paused_until.max(now + pause);
        state.next_turn = state.paused_until;
        if let Some(calls @ 2..) = calls_in_window {
            let gap = gap(calls - 1).max(state.learnt_gap(now));
            state.learnt = Some((gap, now + MEMORY));
        }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Gives a turn back if its call is dropped, so that cancelled calls cannot pile up a wait.
struct Waiting<'a>(Option<(&'a Pacer, Instant)>);

impl Drop for Waiting<'_> {
    fn drop(&mut self) {
        let Some((pacer, turn)) = self.0 else { return };
        let mut state = pacer.lock();
        if state.paused_until <= turn {
            let earlier = state.next_turn.checked_sub(state.gap(Instant::now()));
            state.next_turn = earlier.unwrap_or(turn).max(state.paused_until);
        }
    }
}

impl State {
    /// When the caller may send, or `None` for now.
    fn take_turn(&mut self, now: Instant) -> Option<Instant> {
        let turn = self.next_turn.max(now);
        self.next_turn = turn + self.gap(now);
        (turn > now).then_some(turn)
    }

    fn gap(&self, now: Instant) -> Duration {
        self.configured.max(self.learnt_gap(now))
    }

    fn learnt_gap(&self, now: Instant) -> Duration {
        self.learnt
            .filter(|(_, until)| now < *until)
            .map(|(gap, _)| gap)
            .unwrap_or_default()
    }
}

fn gap(per_second: u32) -> Duration {
    WINDOW.mul_f64(HEADROOM) / per_second
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn turns_are_one_gap_apart() {
        let pacer = Pacer::new(Some(10));
        let (mut state, now) = (pacer.lock(), Instant::now());
        let turns = [(); 3].map(|()| state.take_turn(now).map(|turn| (turn - now).as_millis()));
        assert_eq!(turns, [None, Some(104), Some(208)]);
    }

    #[tokio::test]
    async fn a_cancelled_wait_gives_its_turn_back() {
        let pacer = Pacer::new(Some(1));
        pacer.slow_down(Some(LONGEST_WAIT), None);
        let first_turn = pacer.lock().next_turn;
        for _ in 0..5 {
            assert!(
                tokio::time::timeout(Duration::ZERO, pacer.wait())
                    .await
                    .is_err()
            );
        }
        assert_eq!(pacer.lock().next_turn, first_turn);
    }

    #[test]
    fn a_refusal_pauses_everyone_and_teaches_the_limit_for_a_while() {
        let (pacer, before) = (Pacer::new(None), Instant::now());
        pacer.slow_down(None, Some(21));
        pacer.slow_down(None, Some(27));
        let mut state = pacer.lock();
        let (first, second) = (
            state.take_turn(before).unwrap(),
            state.take_turn(before).unwrap(),
        );
        assert!(first >= before + WINDOW);
        assert_eq!(second - first, gap(20));
        let later = first + 2 * MEMORY;
        assert_eq!(
            [state.take_turn(later), state.take_turn(later)],
            [None, None]
        );
    }
}
