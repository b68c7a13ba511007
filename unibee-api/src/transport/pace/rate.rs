//! How many calls a second this client allows itself.
//!
//! The limit is for the whole merchant, and other processes use it too. They cannot talk to each
//! other, so each finds its share alone: it cuts its rate on every refusal, and lets it grow back in
//! between. The constants were tuned with the simulation in this folder's tests.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::{Refusal, WINDOW};

/// After this long without a refusal, what was learnt is forgotten: the limit may have been raised.
const MEMORY: Duration = Duration::from_secs(30);

/// The lowest limit that UniBee has. It is assumed when a refusal does not give the count.
const LOWEST_LIMIT: f64 = 20.0;

/// After its first refusal a client keeps at least this fraction of the limit, however few of its
/// calls got through.
const LEAST_FIRST_SHARE: f64 = 1.0 / 12.0;

/// Each refusal after the first multiplies the rate by this.
const CUT: f64 = 0.8;

/// Calls a second, below which the rate is never cut.
const SLOWEST: f64 = 0.5;

/// How fast the rate recovers after a cut: the linear term in `Learnt::grown`, per second.
const GROWTH: f64 = 0.035;

/// After about this many seconds without a refusal the others have probably gone quiet, and the
/// growth turns steep.
const STEEP_AFTER: f64 = 10.0;

/// The shortest pause after a refusal other than the first. It can be short because, at a rate near
/// the limit, refusals come at the very end of a window.
const SHORT_PAUSE: Duration = Duration::from_millis(100);

/// Calls are counted in slices of this length.
const SLICE: Duration = Duration::from_millis(50);

pub(super) struct Rate {
    configured: Option<f64>,
    learnt: Option<Learnt>,
    /// When each slice of the last window began, and how many calls were sent in it.
    sent: VecDeque<(Instant, u32)>,
}

#[derive(Clone, Copy)]
struct Learnt {
    /// The merchant's limit, as far as the refusals tell.
    limit: f64,
    /// This client's part of it.
    share: f64,
    /// Calls sent before this moment went at the old rate, so their refusals cut no further.
    cut_at: Instant,
    grows_from: Instant,
    /// Until the second cut: how many calls of the first refused window got through.
    accepted: Option<f64>,
}

impl Rate {
    pub(super) fn new(configured: Option<u32>) -> Rate {
        Rate { configured: configured.map(f64::from), learnt: None, sent: VecDeque::new() }
    }

    /// `None` is no limit.
    pub(super) fn per_second(&self, now: Instant) -> Option<f64> {
        let learnt = self.learnt(now).map(|learnt| learnt.grown(now));
        learnt.into_iter().chain(self.configured).reduce(f64::min)
    }

    pub(super) fn count_call(&mut self, now: Instant) {
        match self.sent.back_mut() {
            Some((start, calls)) if now < *start + SLICE => *calls += 1,
            _ => {
                self.sent.retain(|(start, _)| is_recent(*start, now));
                self.sent.push_back((now, 1));
            }
        }
    }

    /// Learns from a refusal, and gives how long every call should pause.
    pub(super) fn slow_down(&mut self, refusal: Refusal, now: Instant) -> Duration {
        // The server's count includes the refused call, so subtract it.
        let reported = refusal.calls_in_window.filter(|calls| *calls > 1);
        let reported = reported.map(|calls| f64::from(calls - 1));
        let (Some(mut learnt), Some(rate)) = (self.learnt(now), self.per_second(now)) else {
            self.learnt = Some(self.first_lesson(reported, now));
            return WINDOW;
        };
        learnt.limit = reported.map_or(learnt.limit, |calls| calls.min(learnt.limit));
        let mut pause = Duration::ZERO;
        if refusal.sent_at >= learnt.cut_at {
            learnt.share = (rate * CUT).max(SLOWEST);
            learnt.cut_at = now;
            learnt.accepted = None;
            // The further the merchant is over its limit, the more of the window is left.
            let excess = reported.map_or(1.0, |calls| calls / learnt.limit - 1.0);
            pause = (SHORT_PAUSE + WINDOW.mul_f64(excess)).min(WINDOW);
        } else if let Some(accepted) = learnt.accepted {
            learnt.start_with(accepted - 1.0);
        }
        self.learnt = Some(learnt);
        pause
    }

    /// The rate does not grow while calls are paused.
    pub(super) fn grow_from(&mut self, resume_at: Instant) {
        if let Some(learnt) = &mut self.learnt {
            learnt.grows_from = resume_at;
        }
    }

    /// Estimates the limit and this client's share from the first refusal. The calls that all
    /// processes got through in that window add up to the limit, so each takes its own count as its
    /// share.
    fn first_lesson(&self, reported: Option<f64>, now: Instant) -> Learnt {
        let recent = self.sent.iter().filter(|(start, _)| is_recent(*start, now));
        let accepted = recent.map(|(_, calls)| f64::from(*calls)).sum::<f64>() - 1.0;
        let mut learnt = Learnt {
            limit: reported.unwrap_or(accepted.max(LOWEST_LIMIT)),
            share: SLOWEST,
            cut_at: now,
            grows_from: now,
            accepted: None,
        };
        learnt.start_with(accepted);
        learnt
    }

    fn learnt(&self, now: Instant) -> Option<Learnt> {
        let is_remembered = |learnt: &Learnt| now < learnt.grows_from + MEMORY;
        self.learnt.filter(is_remembered)
    }
}

impl Learnt {
    fn start_with(&mut self, accepted: f64) {
        self.accepted = Some(accepted);
        self.share = accepted.max(self.limit * LEAST_FIRST_SHARE).max(SLOWEST);
    }

    /// A small share grows faster, for its size, than a large one, so shares even out.
    fn grown(&self, now: Instant) -> f64 {
        let seconds = now.saturating_duration_since(self.grows_from).as_secs_f64();
        let growth = GROWTH * seconds + (seconds / STEEP_AFTER).powi(3);
        (self.share + (self.share * self.limit).sqrt() * growth).min(self.limit)
    }
}

/// Whether any of the slice that began at `start` lies in the last window.
fn is_recent(start: Instant, now: Instant) -> bool {
    now < start + SLICE + WINDOW
}
