//! `/merchant/metric`.

use super::listing::{Listing, contains_text, matches_any};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::user::UserRef;
use crate::billing::{ApiError, Billing, Id, OpaqueCode, OrReject, Result};
use crate::views::metric::{EventDetail, LimitView, UserMetric};

const NO_USER: &str =
    "user not found, should provides one of three options, UserId, ExternalUserId, or Email";

pub const ROUTES: Routes = &[
    ("metric/new", |billing, mut input| {
        let id = billing.create_metric(input.take()?, input.take()?, input.finish()?)?;
        reply("merchantMetric", &billing.metrics[&id])
    }),
    ("metric/edit", |billing, mut input| {
        let id = input.field("metricId")?;
        billing.edit_metric(id, input.take()?, input.finish()?)?;
        reply("merchantMetric", &billing.metrics[&id])
    }),
    ("metric/detail", |billing, input| {
        reply("merchantMetric", billing.metrics.get(&input.last::<Id>("metricId")?))
    }),
    ("metric/delete", |billing, input| {
        empty_reply(billing.archive_metric(input.last("metricId")?))
    }),
    ("metric/list", list),
    ("metric/plan/limit/new", |billing, mut input| {
        let id = billing.create_limit(input.field("planId")?, input.finish()?)?;
        reply("merchantMetricPlanLimit", LimitView::of_limit(billing, &billing.plan_limits[&id]))
    }),
    // The real server changes the limit, and then refuses the call.
    ("metric/plan/limit/edit", |billing, mut input| {
        billing.edit_limit(input.field("metricPlanLimitId")?, input.last("metricLimit")?)?;
        Err(ApiError::Rejected("invalid planId".to_owned()))
    }),
    ("metric/plan/limit/delete", |billing, input| {
        empty_reply(billing.delete_limit(input.last("metricPlanLimitId")?))
    }),
    ("metric/event/new", |billing, mut input| {
        let user = input.take()?;
        let metric_ref = input.take()?;
        let event = input.finish()?;
        reply(
            "merchantMetricEvent",
            billing.record_usage(metered_user(billing, user)?, &metric_ref, event)?,
        )
    }),
    ("metric/event/current_value", |billing, mut input| {
        let user = input.take()?;
        let metric_ref = input.finish()?;
        reply("currentValue", billing.current_usage(metered_user(billing, user)?, &metric_ref)?)
    }),
    ("metric/event/delete", delete_event),
    ("metric/event_list", events),
    ("metric/user/metric", of_user),
    ("metric/user/sub/metric", |billing, mut input| {
        input.ignore(&["reloadCache"]);
        let subscription = billing.subscription(&input.last::<String>("subscriptionId")?)?;
        reply("userMetric", UserMetric::new(billing, subscription)?)
    }),
];

/// The real server puts a default in place of an absent email, so an external id is never tried.
fn metered_user(billing: &Billing, key: UserRef) -> Result<Id> {
    let user = billing.find_user(&UserRef { external_user_id: String::new(), ..key });
    Ok(user.or_reject(NO_USER)?.id)
}

fn delete_event(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let event_id: String = input.field("externalEventId")?;
    let user = input.take()?;
    let metric_ref = input.finish()?;
    let user_id = billing.find_user(&user).ok_or(ApiError::Opaque(OpaqueCode::Error))?.id;
    empty_reply(billing.delete_usage(user_id, &metric_ref, &event_id))
}

fn of_user(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    input.ignore(&["reloadCache"]);
    let product_id = input.field("productId")?;
    let user = billing.find_user(&input.finish()?).or_reject("user not found")?;
    let view = match billing.current_subscription(user.id, product_id) {
        Some(subscription) => UserMetric::new(billing, subscription)?,
        None => UserMetric::without_subscription(user),
    };
    reply("userMetric", view)
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let key: String = input.field("searchKey")?;
    let listing: Listing = input.finish()?;
    let metrics = billing
        .metrics
        .values()
        .filter(|metric| contains_text(&key, &[&metric.code, &metric.labels.metric_name]));
    let mut metrics = listing.by_time(metrics, |metric| metric.create_time)?;
    metrics.sort_by_key(|metric| metric.archived);
    listing.page(metrics).reply("merchantMetrics", |metric| metric)
}

fn events(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let user_ids: Vec<Id> = input.field("userIds")?;
    let metric_ids: Vec<Id> = input.field("metricIds")?;
    let listing: Listing = input.finish()?;
    // The real server compares `userIds` with the event's own id.
    let events = billing
        .usage
        .events
        .iter()
        .filter(|event| !event.deleted && matches_any(&user_ids, event.id));
    let mut events: Vec<_> =
        events.filter(|event| matches_any(&metric_ids, event.metric_id)).collect();
    events.sort_by_key(|event| event.charge_status);
    listing
        .newest(events.into_iter(), |event| event.create_time)?
        .reply("events", |event| EventDetail::new(billing, event))
}
