//! Usage, up to a limit and past it.

use unibee_api::ErrorKind;

use super::UNUSED_ID;
use super::metrics::Metrics;
use super::plans::EXPORTS_PER_SEAT;
use super::subscriptions::{SEATS, Subscriber};
use crate::conform::runner::Runner;

const EXPORT_LIMIT: u64 = EXPORTS_PER_SEAT * SEATS;

pub fn run(t: &Runner, subscriber: &Subscriber, metrics: &Metrics) {
    let events = t.unibee.metric_events();
    let user = subscriber.subscription.clone().and(subscriber.user);
    let exports = || Ok(metrics.exports.clone()?.code);
    let event_id = |number: u64| t.name(&format!("export-{number}"));
    let export = |number| Ok(events.create(user?, exports()?, event_id(number)));
    let usage = t.watch(|| Ok(events.current_value(user?, exports()?)), |usage| usage);

    usage.sets("currentValue", 1, || export(1));
    usage.refuses(ErrorKind::Duplicate, || export(1));
    for number in 2..=EXPORT_LIMIT {
        usage.sets("currentValue", number, || export(number));
    }
    usage.refuses(ErrorKind::LimitReached, || export(EXPORT_LIMIT + 1));
    usage.refuses(ErrorKind::NotFound, || Ok(events.create(UNUSED_ID, exports()?, event_id(0))));
    t.send(|| Ok(events.delete(user?, exports()?, event_id(1))));

    t.send(|| {
        let essay = events.create(user?, metrics.words.clone()?.code, t.name("essay"));
        Ok(essay.aggregation_value(150))
    });
    t.send(|| Ok(events.list().metric_ids([metrics.words.clone()?.id])));
}
