//! Keeps checks quick while UniBee is down, and keeps them from hammering it.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use crate::shared::lock;

/// How long a check waits for UniBee before it serves the last known state.
const PATIENCE: Duration = Duration::from_secs(3);

/// The same, once UniBee is known to be down. The call goes on, and its success ends the outage.
const PATIENCE_IN_OUTAGE: Duration = Duration::from_millis(250);

/// In an outage, one check in this time calls UniBee.
pub(super) const PROBE_INTERVAL: Duration = Duration::from_secs(1);

#[derive(Default)]
pub(super) struct Outage {
    next_probe: Mutex<Option<Instant>>,
}

impl Outage {
    /// How long a check that has a last known state may wait. `None` if it should not call at all.
    pub(super) fn patience(&self, is_fresh: bool) -> Option<Duration> {
        let now = Instant::now();
        match &mut *lock(&self.next_probe) {
            Some(next_probe) if !is_fresh => (*next_probe <= now).then(|| {
                *next_probe = now + PROBE_INTERVAL;
                PATIENCE_IN_OUTAGE
            }),
            _ => Some(PATIENCE),
        }
    }

    pub(super) fn note_failure(&self, cause: &dyn std::fmt::Display) {
        let mut next_probe = lock(&self.next_probe);
        if next_probe.is_none() {
            tracing::warn!(%cause, "cannot ask UniBee, so customers' last known states are served");
            *next_probe = Some(Instant::now() + PROBE_INTERVAL);
        }
    }

    pub(super) fn note_answer(&self) {
        if lock(&self.next_probe).take().is_some() {
            tracing::info!("UniBee answers about customers again");
        }
    }
}
