//! Metrics, and what a subscriber has used of them.

use unibee_api::ErrorKind;
use unibee_api::models::{AggregationKind, Metric, MetricKind};
use unibee_api::resources::metrics::CreateCall;

use super::subscriptions::Subscriber;
use super::{METADATA, UNUSED_ID};
use crate::conform::report::OrSkip;
use crate::conform::runner::Runner;

pub struct Metrics {
    /// Counted, up to a plan's limit.
    pub exports: OrSkip<Metric>,
    /// Summed, and billed.
    pub words: OrSkip<Metric>,
    /// Billed in every period, at its latest value.
    pub seats: OrSkip<Metric>,
}

pub fn run(t: &Runner) -> Metrics {
    let metrics = t.unibee.metrics();
    let counted = |name| metrics.create(t.name(name), name, AggregationKind::Count);
    let billed = |name, aggregation, kind| {
        let metric = metrics.create(t.name(name), name, aggregation);
        t.call(|| Ok(metric.aggregation_property(name).kind(kind)))
    };
    let exports = t.call(|| Ok(counted("exports")));
    t.refused(ErrorKind::Duplicate, || exports.clone().map(|_| counted("exports")));

    let spare = t
        .call(|| Ok(counted("spare").metric_description("A first try").unit("request")))
        .map(|metric| metric.id);
    let metric = t.watch(|| Ok(metrics.get(spare?)), |metric| metric);
    metric.shows_all_of::<CreateCall>();
    metric.edit(
        || Ok(metrics.update(spare?, "Renamed", "A metric", "call")),
        |call| Ok(call.kind(MetricKind::MeteredCharge).metadata(METADATA)),
    );
    t.refused(ErrorKind::NotFound, || Ok(metrics.delete(UNUSED_ID)));
    t.send(|| Ok(metrics.list().search_key(t.name("spare"))));
    t.send(|| Ok(metrics.delete(spare?)));
    Metrics {
        exports,
        words: billed("words", AggregationKind::Sum, MetricKind::MeteredCharge),
        seats: billed("seats", AggregationKind::Latest, MetricKind::RecurringCharge),
    }
}

pub fn read_usage(t: &Runner, subscriber: &Subscriber, known: &Metrics) {
    let metrics = t.unibee.metrics();
    let Subscriber { user, subscription, first_invoice } = subscriber;
    t.send(|| Ok(metrics.by_user((*user)?)));
    t.send(|| Ok(metrics.by_subscription(subscription.clone()?)));
    t.send(|| {
        Ok(metrics.limit_adjust(subscription.clone()?, known.exports.clone()?.code, 1, "Goodwill"))
    });
    t.send(|| Ok(metrics.history_invoices((*user)?)));
    t.send(|| Ok(metrics.history_by_invoice(first_invoice.clone()?)));
}
