//! How many calls a second this client allows itself.
//!
//! The limit is for the whole merchant, and other processes use it too. They cannot talk to each
//! other, so each finds its share alone: it cuts its rate on every refusal, and lets it grow back
//! in between. The constants were tuned with the simulation in this folder's tests.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::{Rejection, WINDOW};

/// After this long without a refusal, the estimate is dropped: the limit may have been raised.
const ESTIMATE_LIFETIME: Duration = Duration::from_secs(30);

/// The lowest limit that UniBee has. It is assumed when a refusal does not give the count.
const MIN_SERVER_LIMIT: f64 = 20.0;

/// After its first refusal a client keeps at least this fraction of the limit, however few of its
/// calls got through.
const MIN_FIRST_SHARE: f64 = 1.0 / 12.0;

/// Each refusal after the first multiplies the rate by this.
const DECREASE_FACTOR: f64 = 0.8;

/// Calls a second, below which the rate is never cut.
const MIN_RATE: f64 = 0.5;

/// How fast the rate recovers after a cut: the linear term in `Estimate::grown`, per second.
const GROWTH: f64 = 0.035;

/// After about this many seconds without a refusal the others have probably gone quiet, and the
/// growth turns steep.
const STEEP_AFTER: f64 = 10.0;

/// The shortest pause after a refusal other than the first. It can be short because, at a rate near
/// the limit, refusals come at the very end of a window.
const MIN_PAUSE: Duration = Duration::from_millis(100);

/// Calls are counted in slices of this length.
const SLICE: Duration = Duration::from_millis(50);

pub(super) struct Rate {
    configured: Option<f64>,
    estimate: Option<Estimate>,
    /// When each slice of the last window began, and how many calls were sent in it.
    sent: VecDeque<(Instant, u32)>,
}

#[derive(Clone, Copy)]
struct Estimate {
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
        Rate { configured: configured.map(f64::from), estimate: None, sent: VecDeque::new() }
    }

    /// `None` is no limit.
    pub(super) fn per_second(&self, now: Instant) -> Option<f64> {
        let estimate = self.estimate(now).map(|estimate| estimate.grown(now));
        estimate.into_iter().chain(self.configured).reduce(f64::min)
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

    /// Learns from a refusal, and returns how long every call should pause.
    pub(super) fn slow_down(&mut self, rejection: Rejection, now: Instant) -> Duration {
        // The server's count includes the refused call, so subtract it.
        let reported = rejection.calls_in_window.filter(|calls| *calls > 1);
        let reported = reported.map(|calls| f64::from(calls - 1));
        let Some((mut estimate, rate)) = self.estimate(now).zip(self.per_second(now)) else {
            self.estimate = Some(self.first_estimate(reported, now));
            return WINDOW;
        };
        estimate.limit = reported.map_or(estimate.limit, |calls| calls.min(estimate.limit));
        let mut pause = Duration::ZERO;
        if rejection.sent_at >= estimate.cut_at {
            estimate.share = (rate * DECREASE_FACTOR).max(MIN_RATE);
            estimate.cut_at = now;
            estimate.accepted = None;
            // The further the merchant is over its limit, the more of the window is left.
            let excess = reported.map_or(1.0, |calls| calls / estimate.limit - 1.0);
            pause = (MIN_PAUSE + WINDOW.mul_f64(excess)).min(WINDOW);
        } else if let Some(accepted) = estimate.accepted {
            estimate.start_with(accepted - 1.0);
        }
        self.estimate = Some(estimate);
        pause
    }

    /// The rate does not grow while calls are paused.
    pub(super) fn grow_from(&mut self, resume_at: Instant) {
        if let Some(estimate) = &mut self.estimate {
            estimate.grows_from = resume_at;
        }
    }

    /// Estimates the limit and this client's share from the first refusal. The calls that all
    /// processes got through in that window add up to the limit, so each takes its own count as its
    /// share.
    fn first_estimate(&self, reported: Option<f64>, now: Instant) -> Estimate {
        let recent = self.sent.iter().filter(|(start, _)| is_recent(*start, now));
        let accepted = recent.map(|(_, calls)| f64::from(*calls)).sum::<f64>() - 1.0;
        let mut estimate = Estimate {
            limit: reported.unwrap_or(accepted.max(MIN_SERVER_LIMIT)),
            share: MIN_RATE,
            cut_at: now,
            grows_from: now,
            accepted: None,
        };
        estimate.start_with(accepted);
        estimate
    }

    fn estimate(&self, now: Instant) -> Option<Estimate> {
        let is_current = |estimate: &Estimate| now < estimate.grows_from + ESTIMATE_LIFETIME;
        self.estimate.filter(is_current)
    }
}

impl Estimate {
    fn start_with(&mut self, accepted: f64) {
        self.accepted = Some(accepted);
        self.share = accepted.max(self.limit * MIN_FIRST_SHARE).max(MIN_RATE);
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
