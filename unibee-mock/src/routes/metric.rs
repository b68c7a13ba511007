//! The routes under `/merchant/metric` that define metrics and their limits.

use super::listing::{Listing, contains_text};
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::{ApiError, Billing, Id, Result};
use crate::views::metric::LimitView;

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
];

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
