//! Failures on demand.

use std::collections::{HashMap, VecDeque};
use std::time::Duration;

use crate::contract::check_path;

/// A way for one call to go wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// UniBee's refusal for too many calls in a second: HTTP 400, code 51. Nothing is applied.
    ///
    /// Its message has the number of calls in this second. That is one more than the
    /// [limit](crate::MockServer::set_rate_limit), or a million if there is none.
    RateLimit,
    /// The call is applied at once, and its reply is held back for this long, in real time.
    Stall(Duration),
    /// The connection is closed without a reply. Nothing is applied.
    DropBeforeApplying,
    /// The call is applied, and the connection is closed without a reply.
    DropAfterApplying,
    /// The call is applied, and answered with a server error: HTTP 400, code 68. UniBee does this
    /// to some charges.
    ErrorAfterApplying,
    /// A proxy answers with HTTP 502 and a page of HTML. Nothing is applied.
    ProxyHtml,
}

/// The faults that a test has asked for, by path.
#[derive(Default)]
pub struct Faults {
    next: HashMap<String, VecDeque<Fault>>,
    random: HashMap<String, Vec<RandomFault>>,
}

struct RandomFault {
    fault: Fault,
    probability: f64,
    rng: fastrand::Rng,
}

impl Faults {
    pub fn push(&mut self, path: &str, fault: Fault) -> Result<(), String> {
        check_path(path)?;
        self.next.entry(path.to_owned()).or_default().push_back(fault);
        Ok(())
    }

    pub fn add_random(
        &mut self,
        seed: u64,
        path: &str,
        fault: Fault,
        probability: f64,
    ) -> Result<(), String> {
        check_path(path)?;
        if !(0.0..=1.0).contains(&probability) {
            return Err(format!("a probability is between 0 and 1, and {probability} is not"));
        }
        let faults = self.random.entry(path.to_owned()).or_default();
        // Two faults with the same seed need different sequences, or the first would hide the
        // second.
        let mut rng = fastrand::Rng::with_seed(seed);
        for _ in 0..faults.len() {
            rng = rng.fork();
        }
        faults.push(RandomFault { fault, probability, rng });
        Ok(())
    }

    /// The fault for the call that has just come in, if any. A queued one goes first.
    pub fn take_next(&mut self, path: &str) -> Option<Fault> {
        self.next.get_mut(path).and_then(VecDeque::pop_front).or_else(|| {
            let mut faults = self.random.get_mut(path)?.iter_mut();
            faults
                .find_map(|random| (random.rng.f64() < random.probability).then_some(random.fault))
        })
    }
}
