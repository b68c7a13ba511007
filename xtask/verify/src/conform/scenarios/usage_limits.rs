//! Usage that the server refuses, cannot store, or would bill to someone else.

use std::sync::mpsc;
use std::time::Duration;

use unibee_api::models::{
    AggregationKind, MetricKind, PlanMetricChargeParam, PlanMetricLimitParam, PricingKind,
};
use unibee_api::usage::{Meter, Recorded, Usage};
use unibee_api::{Client, Error, ErrorKind, UserId, UserRef};

use super::gateways::Gateways;
use super::metrics::Metrics;
use super::{cents, plans, subscriptions, users};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

const RECORD: &str = "usage().record()";
const METER: &str = "Meter";

const METER_TIMEOUT: Duration = Duration::from_secs(30);

pub fn run(t: &Runner, gateways: &Gateways, metrics: &Metrics) {
    let visitors =
        t.unibee.metrics().create(t.name("visitors"), "visitors", AggregationKind::CountUnique);
    let visitors = t.call(|| Ok(visitors.aggregation_property("visitor").kind(MetricKind::Limit)));
    let plan = plans::activate(t, || {
        let price = PlanMetricChargeParam::new(metrics.words.clone()?.id, PricingKind::Standard);
        Ok(plans::monthly(t, "metered", 500)
            .metric_limits([PlanMetricLimitParam::new(visitors.clone()?.id, 1)])
            .metric_metered_charge([price.standard_amount(cents(1))]))
    });
    let user = users::create(t, "jose");
    let order = || Ok(t.unibee.subscriptions().create(user?, plan?, gateways.any()?));
    let subscriber = subscriptions::subscribe(t, user, gateways, order());
    let user = subscriber.subscription.clone().and(user);

    let visit = |id| Ok(Usage::new(user?, visitors.clone()?.code, id).unique_id("ada"));
    let _ = record(t, visit("first"));
    // A paid signup starts a recount in the background, which can erase this first event from the
    // running total.
    t.send(|| Ok(t.unibee.metrics().by_user(user?).reload_cache(true)));
    // The server checks the limit before it sees that it has counted this visitor already.
    refused(t, ErrorKind::LimitReached, visit("second"));
    let unpriced = || Ok(Usage::new(user?, metrics.seats.clone()?.code, "unpriced").value(1));
    refused(t, ErrorKind::Rejected, unpriced());

    count_words(t, user, metrics.words.clone().map(|metric| metric.code));
    t.send(|| Ok(t.unibee.subscriptions().cancel(subscriber.subscription.clone()?)));
    t.send(|| Ok(t.unibee.plans().archive(plan?)));
}

/// Each event has a value of its own, so the total shows which of them were counted.
fn count_words(t: &Runner, user: OrSkip<UserId>, metric: OrSkip<String>) {
    let words = |id, value| Ok(Usage::new(user?, metric.clone()?, id).value(value));
    let mut total = 1;
    let _ = record(t, words("req-1a", 1));
    match record(t, words("req-1A", 2)) {
        Ok(Recorded::New) => total += 2,
        Ok(Recorded::Duplicate) => t.remark(RECORD, "event ids that differ only in case are one"),
        Err(_) => {}
    }

    let stranger = UserRef::email(t.email("josé"));
    t.refused(ErrorKind::NotFound, || user.map(|_| t.unibee.metrics().by_user(&stranger)));
    let of_stranger =
        || Ok(Usage::new(user.and(Ok(&stranger))?, metric.clone()?, "stranger").value(4));
    refused(t, ErrorKind::NotFound, of_stranger());

    for (id, value, note) in [("emoji", 8, "\u{1F41D}".to_owned()), ("long", 16, "x".repeat(600))] {
        let event = words(id, value).map(|event| event.property("note", note));
        let as_it_is = t.attempt(RECORD, event.clone().map(|event| t.unibee.usage().record(event)));
        if let Ok(Err(error)) = as_it_is {
            t.expect_kind(RECORD, &[ErrorKind::ServerFault], Some(&error));
            t.remark(RECORD, &format!("the server cannot store the {id} property"));
        }
        let is_reported = t.call_as(METER, || Ok(through_meter(t.unibee.clone(), event?)));
        t.expect(METER, "an event with any properties is counted", is_reported);
        total += value;
    }

    let read = t.call(|| Ok(t.unibee.metric_events().current_value(user?, metric.clone()?)));
    let is_exact = read.map(|read| u64::try_from(read.current_value) == Ok(total));
    t.expect(RECORD, "the total is that of the events that were reported as counted", is_exact);
}

fn record(t: &Runner, event: OrSkip<Usage>) -> OrSkip<Recorded> {
    t.call_as(RECORD, || Ok(t.unibee.usage().record(event?)))
}

/// The event must be refused with this kind, and as not applied.
fn refused(t: &Runner, kind: ErrorKind, event: OrSkip<Usage>) {
    if let Ok(outcome) = t.attempt(RECORD, event.map(|event| t.unibee.usage().record(event))) {
        t.expect_kind(RECORD, &[kind], outcome.as_ref().err());
        let may_have_applied = outcome.is_err_and(|error| error.may_have_applied());
        t.expect(RECORD, "a refused event has not been applied", Ok(!may_have_applied));
    }
}

/// Returns false if the meter still held the event when its time was up.
async fn through_meter(unibee: Client, event: Usage) -> Result<bool, Error> {
    let (sender, failures) = mpsc::channel();
    let meter = Meter::builder(unibee).on_failure(move |_, error| drop(sender.send(error))).start();
    let is_accepted = meter.try_record(event).is_ok();
    let undelivered = meter.shutdown(METER_TIMEOUT).await;
    failures.try_recv().map_or(Ok(is_accepted && undelivered.is_empty()), Err)
}
