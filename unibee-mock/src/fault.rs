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
    /// UniBee's database fails while the call is under way. Nothing is applied.
    ///
    /// Most routes answer as if their records did not exist: `user not found`, an empty page, or
    /// success with no subscription. Some lists, such as `user/list`, report a server error. A
    /// route with several such answers takes them in turn, in the same order in every run.
    DatabaseDown,
    /// For `metric/event/new` on a latest-value metric. The event is stored and answered as usual.
    /// But while it is the last one, a recount or an invoice takes the first of the events that
    /// came less than a second before it, in real time, as the latest.
    LatestTie,
    /// For `metric/user/metric` and `metric/user/sub/metric`. The reply has the subscription's new
    /// plan, with the limits from before its last change. As on the real server, `reloadCache=true`
    /// gets the new limits, and so does every call after it.
    StaleLimits,
    /// For `metric/event/new`. The event is stored, and the connection is closed without a reply.
    /// The running total, which limits read, lacks the event until a recount or an invoice.
    MissedByTotal,
}

impl Fault {
    /// Fails for a fault that would have no effect on `path`.
    fn check_applies_to(self, path: &str) -> Result<(), String> {
        let paths: &[&str] = match self {
            Fault::LatestTie | Fault::MissedByTotal => &["/merchant/metric/event/new"],
            Fault::StaleLimits => {
                &["/merchant/metric/user/metric", "/merchant/metric/user/sub/metric"]
            }
            _ => return Ok(()),
        };
        if paths.contains(&path) {
            Ok(())
        } else {
            Err(format!("{self:?} is a fault of `{}`, and not of `{path}`", paths.join("` and `")))
        }
    }
}

/// The faults that a test has asked for, by path.
#[derive(Default)]
pub struct Faults {
    next: HashMap<String, VecDeque<Fault>>,
    random: HashMap<String, Vec<RandomFault>>,
    /// The fault for every call to every route that it applies to.
    pub everywhere: Option<Fault>,
    database_down_turns: HashMap<String, usize>,
}

struct RandomFault {
    fault: Fault,
    probability: f64,
    rng: fastrand::Rng,
}

impl Faults {
    pub fn push(&mut self, path: &str, fault: Fault) -> Result<(), String> {
        check_path(path)?;
        fault.check_applies_to(path)?;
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
        fault.check_applies_to(path)?;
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

    /// The fault for the call that has just come in: a queued one, else the one for every route,
    /// else a random one.
    pub fn take_next(&mut self, path: &str) -> Option<Fault> {
        let queued = self.next.get_mut(path).and_then(VecDeque::pop_front);
        let everywhere = self.everywhere.filter(|fault| fault.check_applies_to(path).is_ok());
        queued.or(everywhere).or_else(|| {
            let mut faults = self.random.get_mut(path)?.iter_mut();
            faults
                .find_map(|random| (random.rng.f64() < random.probability).then_some(random.fault))
        })
    }

    /// Counts the calls to `path` that meet `Fault::DatabaseDown`, from 0.
    pub fn next_database_down_turn(&mut self, path: &str) -> usize {
        let turns = self.database_down_turns.entry(path.to_owned()).or_default();
        *turns += 1;
        *turns - 1
    }
}
