//! Decides which refreshes may call UniBee, and at what priority.
//!
//! The client's rate limiter serves each priority in order of arrival. So only a few refreshes of
//! each kind are let into it, and a more urgent one never finds a long queue there.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use tokio::sync::{Semaphore, SemaphorePermit};

use crate::lock::lock;
use crate::upstream::{Priority, USAGE_PRIORITY};

/// A refresh that a known customer waits for takes a lower priority after this long, so that a few
/// slow calls cannot hold up all the others.
const OVERFLOW_AFTER: Duration = Duration::from_millis(200);

/// Beyond these numbers no refresh is queued, and the customer's next check tries again.
const MAX_AGED: usize = 256;
const MAX_AWAITED: usize = 10_000;

/// With this many refreshes ahead of its own, a check does not wait for it.
const MAX_AHEAD: usize = 64;

/// Checks may wait for this many calls a second because a snapshot has aged, a tenth of the cloud's
/// limit, after a burst of `SPARE_BURST`.
const SPARE_INTERVAL: Duration = Duration::from_millis(200);
const SPARE_BURST: u32 = 10;

/// Why a customer is asked about, from the least urgent to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Urgency {
    /// The snapshot has aged, and is served meanwhile.
    Aged,
    /// Stored usage waits to learn whose it is.
    Usage,
    /// A caller waits, and has a snapshot to fall back on.
    Awaited,
    /// A caller waits, and has none.
    Unknown,
    Fresh,
}

pub(super) struct Lanes {
    aged: Semaphore,
    usage: Semaphore,
    awaited: Semaphore,
    overflow: Semaphore,
    unknown: Semaphore,
    /// The refreshes that are queued or under way, by urgency.
    counts: [AtomicUsize; Urgency::Fresh as usize + 1],
    /// The time up to which the spare calls have been spent.
    spent_until: Mutex<Instant>,
}

impl Lanes {
    pub(super) fn new() -> Lanes {
        Lanes {
            aged: Semaphore::new(8),
            usage: Semaphore::new(32),
            awaited: Semaphore::new(2),
            overflow: Semaphore::new(16),
            unknown: Semaphore::new(32),
            counts: Default::default(),
            spent_until: Mutex::new(Instant::now()),
        }
    }

    /// Waits for a turn, which lasts until the permit is dropped.
    pub(super) async fn enter(&self, urgency: Urgency) -> (Option<SemaphorePermit<'_>>, Priority) {
        match urgency {
            Urgency::Aged => (self.aged.acquire().await.ok(), Priority::Lowest),
            Urgency::Usage => (self.usage.acquire().await.ok(), USAGE_PRIORITY),
            Urgency::Awaited => {
                let overflow = async {
                    tokio::time::sleep(OVERFLOW_AFTER).await;
                    self.overflow.acquire().await
                };
                tokio::select! {
                    biased;
                    permit = self.awaited.acquire() => (permit.ok(), Priority::Normal),
                    permit = overflow => (permit.ok(), USAGE_PRIORITY),
                }
            }
            Urgency::Unknown | Urgency::Fresh => {
                (self.unknown.acquire().await.ok(), Priority::Normal)
            }
        }
    }

    pub(super) fn count(&self, urgency: Urgency) -> &AtomicUsize {
        &self.counts[urgency as usize]
    }

    pub(super) fn is_full(&self, urgency: Urgency) -> bool {
        let count = self.count(urgency).load(Relaxed);
        urgency == Urgency::Aged && count >= MAX_AGED
            || urgency == Urgency::Awaited && count >= MAX_AWAITED
    }

    pub(super) fn is_worth_waiting_for(&self, urgency: Urgency) -> bool {
        match urgency {
            Urgency::Aged => false,
            Urgency::Awaited => self.count(urgency).load(Relaxed) < MAX_AHEAD,
            _ => true,
        }
    }

    /// Whether a check may wait for a snapshot that has only aged. If so, the call is counted.
    pub(super) fn can_spare_a_call(&self) -> bool {
        let now = Instant::now();
        let mut spent_until = lock(&self.spent_until);
        let next = (*spent_until).max(now) + SPARE_INTERVAL;
        let can_spare = self.count(Urgency::Aged).load(Relaxed) == 0
            && next <= now + SPARE_INTERVAL * SPARE_BURST;
        if can_spare {
            *spent_until = next;
        }
        can_spare
    }
}
