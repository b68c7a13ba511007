//! The calls that wait for a turn, and which of them goes next.

use std::collections::VecDeque;

use tokio::sync::oneshot;

/// A waiting call gets a turn after this many have gone to higher priorities.
const MAX_PASSED_OVER: u32 = 9;

const PRIORITIES: usize = Priority::Lowest as usize + 1;

/// Which calls go first while the rate limit makes calls wait. It is meant for unibee-sync.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Priority {
    /// The priority of every client, unless it is changed.
    #[default]
    Normal,
    /// After `Normal`.
    Low,
    /// After `Low`.
    Lowest,
}

impl Priority {
    pub(crate) fn is_below(self, other: Priority) -> bool {
        self as usize > other as usize
    }
}

/// Wakes a waiting call. It is closed once that call has been cancelled.
pub(super) type Waiter = oneshot::Sender<()>;

#[derive(Default)]
pub(super) struct WaitQueue {
    /// One for each priority, from the highest.
    classes: [Class; PRIORITIES],
    /// The index of the class that had the last turn.
    last_served: usize,
}

#[derive(Default)]
struct Class {
    waiters: VecDeque<Waiter>,
    /// How many turns have gone to higher classes while this one waited.
    passed_over: u32,
}

impl WaitQueue {
    pub(super) fn is_empty(&self) -> bool {
        self.classes.iter().all(|class| class.waiters.is_empty())
    }

    #[cfg(test)]
    pub(super) fn len(&self) -> usize {
        self.classes.iter().map(|class| class.waiters.len()).sum()
    }

    /// Adds a call at the back of its class, or at the front.
    pub(super) fn push(&mut self, waiter: Waiter, priority: Priority, at_front: bool) {
        let waiters = &mut self.classes[priority as usize].waiters;
        // Cancelled calls are cleared out before the queue grows, so that they cannot fill memory.
        if waiters.len() == waiters.capacity() {
            waiters.retain(|waiter| !waiter.is_closed());
            waiters.reserve(waiters.len());
        }
        if at_front { waiters.push_front(waiter) } else { waiters.push_back(waiter) }
    }

    /// Removes the call that gets the next turn.
    pub(super) fn pop(&mut self) -> Option<Waiter> {
        for class in &mut self.classes {
            while class.waiters.front().is_some_and(Waiter::is_closed) {
                class.waiters.pop_front();
            }
        }
        let mut waiting = (0..PRIORITIES).filter(|index| !self.classes[*index].waiters.is_empty());
        let highest = waiting.next()?;
        let overdue = waiting.find(|index| self.classes[*index].passed_over >= MAX_PASSED_OVER);
        // The highest class never waits through two turns in a row that go to lower ones.
        let served = overdue.filter(|_| self.last_served <= highest).unwrap_or(highest);

        for lower in &mut self.classes[served + 1..] {
            lower.passed_over = if lower.waiters.is_empty() { 0 } else { lower.passed_over + 1 };
        }
        self.last_served = served;
        self.classes[served].passed_over = 0;
        self.classes[served].waiters.pop_front()
    }

    /// Removes every call, which wakes it without a turn.
    pub(super) fn clear(&mut self) {
        *self = WaitQueue::default();
    }
}

#[cfg(test)]
mod tests {
    use super::Priority::{Low, Lowest, Normal};
    use super::*;

    #[derive(Default)]
    struct Calls {
        queue: WaitQueue,
        waiting: Vec<(Priority, oneshot::Receiver<()>)>,
    }

    impl Calls {
        fn add(&mut self, priority: Priority, count: usize) {
            for _ in 0..count {
                let (waiter, woken) = oneshot::channel();
                self.queue.push(waiter, priority, false);
                self.waiting.push((priority, woken));
            }
        }

        /// Returns the priority of the call that gets each of the next turns.
        fn serve(&mut self, turns: usize) -> Vec<Priority> {
            let mut serve_one = || {
                self.queue.pop().unwrap().send(()).unwrap();
                let index = self.waiting.iter_mut().position(|(_, woken)| woken.try_recv().is_ok());
                let (earlier, later) = self.waiting.split_at(index.unwrap());
                assert!(earlier.iter().all(|(priority, _)| *priority != later[0].0));
                self.waiting.remove(earlier.len()).0
            };
            (0..turns).map(|_| serve_one()).collect()
        }
    }

    fn count(served: &[Priority], priority: Priority) -> usize {
        served.iter().filter(|served| **served == priority).count()
    }

    #[test]
    fn higher_priorities_go_first() {
        let mut calls = Calls::default();
        for priority in [Lowest, Low, Normal] {
            calls.add(priority, 2);
        }
        assert_eq!(calls.serve(6), [Normal, Normal, Low, Low, Lowest, Lowest]);
        assert!(calls.queue.is_empty());
    }

    #[test]
    fn each_lower_priority_gets_about_one_turn_in_ten() {
        for waiting in
            [&[Normal, Low][..], &[Normal, Lowest], &[Low, Lowest], &[Normal, Low, Lowest]]
        {
            let mut calls = Calls::default();
            waiting.iter().for_each(|priority| calls.add(*priority, 300));
            let served = calls.serve(300);
            for lower in &waiting[1..] {
                assert!((25..=30).contains(&count(&served, *lower)), "{lower:?} of {waiting:?}");
            }
        }
    }

    #[test]
    fn a_normal_call_waits_behind_one_other_at_most_and_none_starves() {
        for seed in 0..20 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut calls = Calls::default();
            calls.add(Low, 300);
            calls.add(Lowest, 300);
            let mut served = Vec::new();
            while served.len() < 250 {
                served.extend(calls.serve(random.usize(..12)));
                calls.add(Normal, 1);
                let next_two = calls.serve(2);
                assert!(next_two.contains(&Normal), "seed {seed}");
                served.extend(next_two);
            }
            assert!(served.windows(12).all(|turns| turns.contains(&Lowest)), "seed {seed}");
        }
    }

    #[test]
    fn a_cancelled_call_does_not_use_up_the_turn_of_its_priority() {
        let mut calls = Calls::default();
        calls.add(Low, 50);
        calls.waiting.clear();
        calls.add(Low, 1);
        calls.add(Normal, 20);
        assert_eq!(count(&calls.serve(10), Low), 1);
    }
}
