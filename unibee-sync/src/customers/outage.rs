//! While UniBee is down, lets the checks that have a last known state serve it without waiting.
//!
//! A check that has none always calls UniBee, as all that it could give otherwise is an error.

use std::sync::Mutex;
use std::time::{Duration, Instant};

use crate::keys::CustomerKey;
use crate::lock::lock;

/// How long a check waits for UniBee before it serves the last known state.
const PATIENCE: Duration = Duration::from_secs(3);

/// The same, once UniBee is known to be down. The call goes on, and its success ends the outage.
const PATIENCE_IN_OUTAGE: Duration = Duration::from_millis(250);

/// In an outage, one check in this time calls UniBee.
const PROBE_INTERVAL: Duration = Duration::from_secs(1);

/// It is empty until a call fails, and again once any call succeeds.
#[derive(Default)]
pub(super) struct Outage(Mutex<Option<Failing>>);

struct Failing {
    /// While calls have failed for one customer alone, the fault may be in that customer's data.
    only_for: Option<CustomerKey>,
    next_probe: Instant,
}

impl Outage {
    /// How long a check that has a last known state may wait. `None` if it should not call at all.
    pub(super) fn patience(&self, name: &CustomerKey, is_fresh: bool) -> Option<Duration> {
        let now = Instant::now();
        let mut failing = lock(&self.0);
        let applies = |it: &&mut Failing| it.only_for.as_ref().is_none_or(|only| only == name);
        match failing.as_mut().filter(applies) {
            Some(failing) if !is_fresh => (failing.next_probe <= now).then(|| {
                failing.next_probe = now + PROBE_INTERVAL;
                PATIENCE_IN_OUTAGE
            }),
            _ => Some(PATIENCE),
        }
    }

    pub(super) fn note_failure(&self, name: &CustomerKey, cause: &dyn std::fmt::Display) {
        let mut failing = lock(&self.0);
        let failing = failing.get_or_insert_with(|| {
            tracing::warn!(%cause, "cannot ask UniBee about a customer");
            Failing { only_for: Some(name.clone()), next_probe: Instant::now() + PROBE_INTERVAL }
        });
        failing.only_for.take_if(|only| only != name);
    }

    pub(super) fn note_answer(&self) {
        if lock(&self.0).take().is_some_and(|it| it.only_for.is_none()) {
            tracing::info!("UniBee answers about customers again");
        }
    }
}
