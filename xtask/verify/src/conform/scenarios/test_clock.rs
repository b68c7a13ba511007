//! Moving a subscription through time.

use unibee_api::chrono::TimeDelta;
use unibee_api::models::{Subscription, SubscriptionStatus};
use unibee_api::{ErrorKind, SubscriptionId};

use super::in_days;
use crate::conform::report::{OrSkip, Skip};
use crate::conform::runner::Runner;

const TEST_CLOCK: &str = "test_clock()";

/// Within a period, which needs no card.
pub fn pass_days(t: &Runner, id: &OrSkip<SubscriptionId>) {
    let later = advance(t, id, 3);
    let has_moved = later.map(|it| it.test_clock > Some(in_days(2)));
    t.expect(TEST_CLOCK, "the clock moves", has_moved);
}

/// Past the end of a monthly period, which a card pays for.
pub fn renew(t: &Runner, id: &OrSkip<SubscriptionId>) {
    let is_renewed = advance(t, id, 40).map(|it| {
        it.status == SubscriptionStatus::Active && it.current_period_end > Some(in_days(40))
    });
    t.expect(TEST_CLOCK, "the subscription renews", is_renewed);
}

fn advance(t: &Runner, id: &OrSkip<SubscriptionId>, days: i64) -> OrSkip<Subscription> {
    let call = id.clone().map(|id| t.unibee.test_clock().advance(id, TimeDelta::days(days)));
    match t.attempt(TEST_CLOCK, call)? {
        // The mock has no test clock unless it is a sandbox.
        Err(error) if error.kind() == ErrorKind::Unsupported => {
            t.unless_skipped(TEST_CLOCK, Err(Skip::UNSUPPORTED))
        }
        outcome => outcome.map_err(|error| t.fail_with(TEST_CLOCK, &error)),
    }
}
