//! Whether one event is granted. This runs with the customer's book locked, and makes no call.

use crate::error::{Denial, Error, Result};
use crate::ledger::{Book, FREE_TIER, Measure, Observation};
use crate::store::holds::Hold;
use crate::store::usage::Event;

/// Usage that a quota has allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Granted {
    remaining: Option<u64>,
    is_repeat: bool,
}

impl Granted {
    /// What is left of the limit after this usage. `None` means that the plan sets no limit.
    pub fn remaining(&self) -> Option<u64> {
        self.remaining
    }

    /// Whether the same event was stored or reserved before, so that it has cost nothing more. For a
    /// count-unique metric, that is any event with the same unique id.
    pub fn is_repeat(&self) -> bool {
        self.is_repeat
    }
}

/// What a customer's snapshot allows of one metric.
pub(super) enum Allowance {
    Plan { limit: Option<u64>, observation: Observation },
    Free { limit: u64 },
    Denied(Denial),
}

pub(super) struct Claim {
    pub event: Event,
    pub measure: Measure,
    pub allowance: Allowance,
    /// In milliseconds, if the usage is only to be reserved.
    pub hold_for: Option<i64>,
}

impl Claim {
    pub(super) fn decide(&self, book: &mut Book) -> Result<Granted> {
        let Claim { event, measure, .. } = self;
        let (product, limit) = match &self.allowance {
            Allowance::Plan { limit, observation } => {
                let ledger = book.ledger(event.product);
                ledger.observe(observation);
                (event.product, ledger.limit(*limit))
            }
            Allowance::Free { limit } => (FREE_TIER, Some(*limit)),
            // The event may have been granted before the subscription ended.
            Allowance::Denied(_) if book.is_repeat(event, measure, event.product) => {
                return Ok(Granted { remaining: Some(0), is_repeat: true });
            }
            Allowance::Denied(denial) => return Err(denial.clone().into()),
        };
        let remaining =
            |used: i64| limit.map(|limit| limit.saturating_sub(used.max(0).unsigned_abs()));
        if book.is_repeat(event, measure, product) {
            return Ok(Granted { remaining: remaining(book.used(product)), is_repeat: true });
        }

        let hold_key = measure.hold_key(event);
        let own_hold = book.hold(&hold_key).filter(|hold| hold.product == product);
        let held = own_hold.map(|hold| hold.amount);
        // UniBee takes any value of a max or latest metric up to the limit, whatever came before.
        let by_others = if book.ledger(product).is_additive() {
            book.used(product).saturating_sub(held.unwrap_or(0))
        } else {
            0
        };
        let is_promised = held.is_some_and(|held| measure.amount <= held);
        if let Some((limit, remaining)) = limit.zip(remaining(by_others))
            && measure.amount.unsigned_abs() > remaining
            && !is_promised
        {
            return Err(Denial::OverLimit { remaining, limit }.into());
        }
        if by_others.checked_add(measure.amount).is_none() {
            let why = format!(
                "the total of `{}` would be 2^63 or more, which UniBee cannot store",
                event.metric_code
            );
            return Err(Error::Invalid(why));
        }

        match self.hold_for {
            Some(time) => {
                book.end_hold(&hold_key);
                book.add_hold(
                    hold_key,
                    Hold { product, amount: measure.amount, expires_at: book.now + time },
                );
            }
            None => book.insert(event, measure, product),
        }
        Ok(Granted {
            remaining: remaining(book.used(product)),
            is_repeat: self.hold_for.is_some() && held.is_some(),
        })
    }
}
