//! Metrics, and the limits that plans put on them.

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::calendar::Time;
use super::collation::general_key;
use super::{ApiError, Billing, Id, Metadata, OrReject, Result, ensure, set_if_some};

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum MetricKind {
    /// Capped, and counted afresh each period.
    Limit = 1,
    /// Billed once.
    Metered = 2,
    /// Billed again each period.
    Recurring = 3,
}

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum Aggregation {
    Count = 1,
    CountUnique = 2,
    Latest = 3,
    Max = 4,
    Sum = 5,
}

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Metric {
    pub id: Id,
    pub code: String,
    #[serde(flatten)]
    pub labels: Labels,
    #[serde(rename = "type")]
    pub kind: MetricKind,
    pub aggregation_type: Aggregation,
    pub aggregation_property: String,
    meta_data: Metadata,
    pub archived: bool,
    pub create_time: Time,
    gmt_modify: Time,
}

/// The fields that an edit replaces, whether it sends them or not.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Labels {
    pub metric_name: String,
    pub metric_description: String,
    unit: String,
}

/// The fields that an edit keeps unless it sends them.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct MetricFields {
    #[serde(rename = "type")]
    kind: Option<i64>,
    meta_data: Option<Metadata>,
}

/// The fields that cannot be edited.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct NewMetric {
    code: String,
    aggregation_type: i64,
    aggregation_property: String,
}

#[derive(Clone, Copy, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct LimitParam {
    pub metric_id: Id,
    /// For each unit of the plan.
    pub metric_limit: i64,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlanLimit {
    id: Id,
    pub plan_id: Id,
    #[serde(flatten)]
    pub limit: LimitParam,
    create_time: Time,
    gmt_modify: Time,
}

impl MetricFields {
    fn kind(&self) -> Result<Option<MetricKind>> {
        match self.kind {
            None => Ok(None),
            Some(1) => Ok(Some(MetricKind::Limit)),
            Some(2) => Ok(Some(MetricKind::Metered)),
            Some(3) => Ok(Some(MetricKind::Recurring)),
            Some(other) => Err(ApiError::not_modelled(format!("metrics of type {other}"))),
        }
    }
}

impl Billing {
    pub fn live_metric(&self, id: Id) -> Option<&Metric> {
        self.metrics.get(&id).filter(|metric| !metric.archived)
    }

    pub(super) fn metric_by_code(&self, code: &str) -> Option<&Metric> {
        let key = general_key(code);
        self.metrics.values().find(|metric| !metric.archived && general_key(&metric.code) == key)
    }

    pub fn create_metric(
        &mut self,
        new: NewMetric,
        labels: Labels,
        fields: MetricFields,
    ) -> Result<Id> {
        use Aggregation::{Count, CountUnique, Latest, Max, Sum};
        let aggregation_type = [Count, CountUnique, Latest, Max, Sum]
            .into_iter()
            .find(|known| *known as i64 == new.aggregation_type)
            .or_reject(
                "aggregationType should be one of 1-count，2-count unique, 3-latest, 4-max, 5-sum",
            )?;
        ensure!(
            aggregation_type == Count || !new.aggregation_property.is_empty(),
            "aggregationProperty should be set when aggregationType not count Type"
        );
        ensure!(self.metric_by_code(&new.code).is_none(), "metric already exist");
        let metric = Metric {
            kind: fields.kind()?.unwrap_or(MetricKind::Limit),
            id: self.next_id(),
            code: new.code,
            labels,
            aggregation_type,
            aggregation_property: new.aggregation_property,
            meta_data: fields.meta_data.unwrap_or_default(),
            archived: false,
            create_time: self.now,
            gmt_modify: self.now,
        };
        let id = metric.id;
        self.metrics.insert(id, metric);
        Ok(id)
    }

    pub fn edit_metric(&mut self, id: Id, labels: Labels, fields: MetricFields) -> Result<()> {
        self.live_metric(id).or_reject("metric not found")?;
        let metric = &mut self.metrics[&id];
        let old_kind = metric.kind;
        set_if_some(&mut metric.kind, fields.kind()?);
        set_if_some(&mut metric.meta_data, fields.meta_data);
        metric.labels = labels;
        metric.gmt_modify = self.now;
        if metric.kind != old_kind {
            self.usage.regroup(metric);
        }
        Ok(())
    }

    pub fn archive_metric(&mut self, id: Id) -> Result<()> {
        self.live_metric(id).or_reject("endpoint not found")?;
        self.metrics[&id].archived = true;
        Ok(())
    }

    pub fn limits_of(&self, plan_id: Id) -> impl Iterator<Item = &PlanLimit> {
        self.plan_limits.values().filter(move |limit| limit.plan_id == plan_id)
    }

    pub fn create_limit(&mut self, plan_id: Id, limit: LimitParam) -> Result<Id> {
        ensure!(limit.metric_limit > 0, "invalid MetricLimit");
        let metric = self.live_metric(limit.metric_id).or_reject("metric not found")?;
        ensure!(metric.kind == MetricKind::Limit, "Metric Not MetricTypeLimitMetered Type");
        ensure!(self.plans.contains_key(&plan_id), "plan not found");
        let taken = self.limits_of(plan_id).any(|other| other.limit.metric_id == metric.id);
        ensure!(!taken, "metric limit already exist");
        Ok(self.put_limit(plan_id, limit))
    }

    pub fn edit_limit(&mut self, id: Id, metric_limit: i64) -> Result<()> {
        ensure!(id > 0, "invalid MetricPlanLimitId");
        ensure!(metric_limit > 0, "invalid MetricLimit");
        let edited = self.plan_limits.get_mut(&id).or_reject("metric limit not found")?;
        edited.limit.metric_limit = metric_limit;
        edited.gmt_modify = self.now;
        Ok(())
    }

    pub fn delete_limit(&mut self, id: Id) -> Result<()> {
        self.plan_limits.shift_remove(&id).map(drop).or_reject("metric limit not found")
    }

    pub(super) fn check_limits(&self, limits: &[LimitParam]) -> Result<()> {
        for limit in limits {
            ensure!(limit.metric_id > 0, "invalid metricId");
            ensure!(limit.metric_limit > 0, "invalid MetricLimit");
            let metric = self.live_metric(limit.metric_id).or_reject("metric not found")?;
            ensure!(metric.kind == MetricKind::Limit, "metric type invalid");
        }
        Ok(())
    }

    pub(super) fn replace_limits(&mut self, plan_id: Id, limits: &[LimitParam]) {
        let kept = |old: &PlanLimit| limits.iter().any(|new| new.metric_id == old.limit.metric_id);
        self.plan_limits.retain(|_, old| old.plan_id != plan_id || kept(old));
        for limit in limits {
            self.put_limit(plan_id, *limit);
        }
    }

    /// A plan's limit on a metric keeps its id when its value changes.
    fn put_limit(&mut self, plan_id: Id, limit: LimitParam) -> Id {
        let old = self.limits_of(plan_id).find(|old| old.limit.metric_id == limit.metric_id);
        let old = old.map(|old| (old.id, old.create_time));
        let (id, create_time) = old.unwrap_or_else(|| (self.next_id(), self.now));
        self.plan_limits
            .insert(id, PlanLimit { id, plan_id, limit, create_time, gmt_modify: self.now });
        id
    }
}
