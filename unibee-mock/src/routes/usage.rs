//! The routes under `/merchant/metric` that record and read usage.

use super::listing::{Listing, matches_any};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::Fault;
use crate::billing::usage::{UsageEvent, UsageFault};
use crate::billing::user::UserRef;
use crate::billing::{ApiError, Billing, Id, OpaqueCode, OrReject, Result, ensure};
use crate::views::metric::{EventDetail, UserMetric};

pub const NO_USER: &str =
    "user not found, should provides one of three options, UserId, ExternalUserId, or Email";

/// The routes that a `Fault` can alter are not here, since they take one more argument.
pub const ROUTES: Routes = &[
    ("metric/event/current_value", |billing, mut input| {
        let user = input.take()?;
        let metric_ref = input.finish()?;
        reply("currentValue", billing.current_usage(metered_user(billing, user)?, &metric_ref)?)
    }),
    ("metric/event/delete", delete_event),
    ("metric/event_list", events),
];

/// The real server puts a default in place of an absent email, so an external id is never tried.
fn metered_user(billing: &Billing, key: UserRef) -> Result<Id> {
    let user = billing.find_user(&UserRef { external_user_id: String::new(), ..key });
    Ok(user.or_reject(NO_USER)?.id)
}

pub(super) fn create_event(
    billing: &mut Billing,
    mut input: Input,
    fault: Option<Fault>,
) -> Result<Reply> {
    let user = input.take()?;
    let metric_ref = input.take()?;
    let event = input.finish()?;
    let fault = match fault {
        Some(Fault::LatestTie) => Some(UsageFault::LatestTie),
        Some(Fault::MissedByTotal) => Some(UsageFault::MissedByTotal),
        _ => None,
    };
    let user_id = metered_user(billing, user)?;
    reply("merchantMetricEvent", billing.record_usage(user_id, &metric_ref, event, fault)?)
}

fn delete_event(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let event_id: String = input.field("externalEventId")?;
    let user = input.take()?;
    let metric_ref = input.finish()?;
    let user_id = billing.find_user(&user).ok_or(ApiError::Opaque(OpaqueCode::Error))?.id;
    empty_reply(billing.delete_usage(user_id, &metric_ref, &event_id))
}

pub(super) fn of_user(
    billing: &mut Billing,
    mut input: Input,
    fault: Option<Fault>,
) -> Result<Reply> {
    let reload = input.field("reloadCache")?;
    let product_id = input.field("productId")?;
    let key: UserRef = input.finish()?;
    ensure!(
        key.user_id > 0 || !key.email.is_empty() || !key.external_user_id.is_empty(),
        "UserId, Email or ExternalUserId Needed"
    );
    let user = billing.find_user(&key).or_reject("user not found")?;
    let subscription = billing
        .live_subscription(user.id, product_id)
        .or_else(|| billing.current_subscription(user.id, product_id));
    match subscription.map(|subscription| subscription.subscription_id.clone()) {
        Some(id) => show(billing, &id, reload, fault),
        None => reply("userMetric", UserMetric::without_subscription(user)),
    }
}

pub(super) fn of_subscription(
    billing: &mut Billing,
    mut input: Input,
    fault: Option<Fault>,
) -> Result<Reply> {
    let reload = input.field("reloadCache")?;
    let id: String = input.last("subscriptionId")?;
    billing.subscription(&id)?;
    show(billing, &id, reload, fault)
}

fn show(billing: &mut Billing, id: &str, reload: bool, fault: Option<Fault>) -> Result<Reply> {
    if reload {
        billing.reload_usage_cache(id);
    }
    let subscription = &billing.subscriptions[id];
    let limits = if fault == Some(Fault::StaleLimits) {
        billing.stale_allowances(subscription)
    } else {
        billing.allowances(subscription)
    };
    reply("userMetric", UserMetric::with_limits(billing, subscription, limits)?)
}

fn events(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    // The real server compares `userIds` with the event's own id.
    let mut event_ids: Vec<Id> = input.field("userIds")?;
    let metric_ids: Vec<Id> = input.field("metricIds")?;
    let listing: Listing = input.finish()?;
    let is_default_order = listing.sorts_by("");
    ensure!(
        is_default_order || listing.sorts_by("gmt_create"),
        "sortField should one of gmt_create"
    );

    event_ids.sort_unstable();
    event_ids.dedup();
    let mut events: Vec<&UsageEvent> = if event_ids.is_empty() {
        listing.time_range(billing.usage.events(), |event| event.create_time).iter().collect()
    } else {
        event_ids.iter().filter_map(|id| billing.usage.event(*id)).collect()
    };
    events.retain(|event| !event.deleted && matches_any(&metric_ids, event.metric_id));
    if is_default_order {
        // Within one second, the unbilled events come first.
        events.sort_by_key(|event| event.charge_status);
    }
    listing
        .newest(events.into_iter(), |event| event.create_time)?
        .reply("events", |event| EventDetail::new(billing, event))
}
