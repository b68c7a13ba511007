//! Reads and writes the merchant's metrics and plans.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Map, Value};
use unibee_api::chrono::TimeDelta;
use unibee_api::models::{
    AggregationKind, Metric, MetricKind, Plan, PlanDetail, PlanMetricChargeParam,
    PlanMetricLimitParam, PlanStatus,
};
use unibee_api::{Client, ErrorKind, MetricId, PlanId, PlanRef};

use super::Upstream;
use super::health::{SETTLE_TIME, probe_call};
use crate::error::{Error, Result};

const PAGE_SIZE: u64 = 500;

/// UniBee wants the name of a property for every metric but a count. `Usage::value` and
/// `Usage::unique_id` fill it in, whatever it is called.
const AGGREGATION_PROPERTY: &str = "value";

/// The metrics that are not deleted, and the plans of the default product.
pub(crate) struct Inventory {
    pub metrics: Vec<Metric>,
    pub plans: Vec<PlanDetail>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum PlanKey {
    Existing(PlanId),
    /// The plan that an earlier write creates with this external id.
    Created(String),
}

/// What can be changed on an active plan. Metrics go by code, as a new one has no id yet.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Contents {
    pub name: String,
    pub trial: TimeDelta,
    pub features: Map<String, Value>,
    pub limits: BTreeMap<String, u64>,
    pub prices: BTreeMap<String, PlanMetricChargeParam>,
    pub top_ups: BTreeSet<PlanKey>,
}

/// One call that changes something.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Write {
    CreateMetric {
        code: String,
        aggregation: AggregationKind,
        kind: MetricKind,
    },
    /// `settings` has the fields that `contents` does not.
    CreatePlan {
        settings: Box<Plan>,
        contents: Contents,
    },
    UpdatePlan {
        plan: PlanId,
        old: Contents,
        new: Contents,
    },
    SetExternalId(PlanKey, String),
    Activate(PlanKey),
    Publish(PlanKey),
    Unpublish(PlanId),
}

/// The calls of a catalog. It has no database, since a diff is made from a client alone.
pub(crate) struct CatalogCalls(Client);

/// The ids of the metrics by code, and of the plans that were created by external id.
#[derive(Default)]
pub(crate) struct Ids {
    metrics: BTreeMap<String, MetricId>,
    plans: BTreeMap<String, PlanId>,
}

impl Upstream {
    pub(crate) async fn catalog_calls(&self) -> Result<CatalogCalls> {
        self.confirm_merchant().await?;
        Ok(CatalogCalls(self.unibee.clone()))
    }
}

impl CatalogCalls {
    pub(crate) fn new(unibee: &Client) -> CatalogCalls {
        CatalogCalls(unibee.clone())
    }

    /// Succeeds if UniBee's database works a moment from now.
    pub(crate) async fn probe(&self) -> Result<()> {
        tokio::time::sleep(SETTLE_TIME).await;
        probe_call(&self.0).await?;
        Ok(())
    }

    /// Either list can be empty, and a plan can lack its limits, while UniBee's database fails.
    pub(crate) async fn inventory(&self) -> Result<Inventory> {
        let mut inventory = Inventory { metrics: Vec::new(), plans: Vec::new() };
        let mut metrics = self.0.metrics().list().count(PAGE_SIZE).stream();
        while let Some(metric) = metrics.try_next().await? {
            if !metric.archived {
                inventory.metrics.push(metric);
            }
        }
        let mut plans = self.0.plans().list().count(PAGE_SIZE).stream();
        while let Some(plan) = plans.try_next().await? {
            inventory.plans.push(plan);
        }
        Ok(inventory)
    }

    /// Finds what the inventory leaves out: a deleted draft, or a plan of another product.
    pub(crate) async fn find_unlisted(&self, external_id: &str) -> Result<Option<PlanDetail>> {
        let may_be_unlisted =
            |plan: &Plan| plan.status == PlanStatus::Editing || plan.product_id.get() != 0;
        match self.0.plans().get(PlanRef::external(external_id)).await {
            Ok(found) => Ok(may_be_unlisted(&found.plan).then_some(found)),
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    pub(crate) async fn write(&self, write: &Write, ids: &mut Ids) -> Result<()> {
        let plans = self.0.plans();
        match write {
            Write::CreateMetric { code, aggregation, kind } => {
                let mut call = self.0.metrics().create(code, code, *aggregation).kind(*kind);
                if *aggregation != AggregationKind::Count {
                    call = call.aggregation_property(AGGREGATION_PROPERTY);
                }
                ids.metrics.insert(code.clone(), call.await?.id);
            }
            Write::CreatePlan { settings, contents } => {
                let id = self.create_plan(settings, contents, ids).await?;
                ids.plans.insert(settings.external_plan_id.clone(), id);
            }
            Write::UpdatePlan { plan, old, new } => self.update_plan(*plan, old, new, ids).await?,
            Write::SetExternalId(plan, external_id) => {
                plans.update(ids.plan(plan)?).external_plan_id(external_id).await?;
            }
            Write::Activate(plan) => plans.activate(ids.plan(plan)?).await?,
            Write::Publish(plan) => plans.publish(ids.plan(plan)?).await?,
            Write::Unpublish(plan) => plans.unpublish(*plan).await?,
        }
        Ok(())
    }

    async fn create_plan(&self, settings: &Plan, contents: &Contents, ids: &Ids) -> Result<PlanId> {
        let plan = settings.clone();
        let mut call = self
            .0
            .plans()
            .create(&contents.name, plan.amount, plan.currency)
            .external_plan_id(plan.external_plan_id)
            .kind(plan.kind)
            .interval_count(plan.interval_count)
            .internal_name(plan.internal_name)
            .description(plan.description)
            .image_url(plan.image_url)
            .home_url(plan.home_url)
            .addon_ids(plan.binding_addon_ids)
            .metric_recurring_charge(plan.metric_recurring_charge)
            .trial_amount(plan.trial_amount)
            .trial_demand(plan.trial_demand)
            .cancel_at_trial_end(plan.cancel_at_trial_end)
            .trial_duration(contents.trial)
            .metadata(contents.features.clone())
            .metric_limits(ids.limits(contents)?)
            .metric_metered_charge(ids.prices(contents)?)
            .onetime_addon_ids(ids.top_ups(contents)?);
        if let Some(unit) = plan.interval_unit {
            call = call.interval_unit(unit);
        }
        if let Some(config) = plan.us_vat_config {
            call = call.us_vat_config(*config);
        }
        Ok(call.await?.id)
    }

    /// Each list that is sent replaces the stored one, so only those that differ are sent.
    async fn update_plan(
        &self,
        plan: PlanId,
        old: &Contents,
        new: &Contents,
        ids: &Ids,
    ) -> Result<()> {
        let mut call = self.0.plans().update(plan);
        if new.name != old.name {
            call = call.plan_name(&new.name);
        }
        if new.trial != old.trial {
            call = call.trial_duration(new.trial);
        }
        if new.features != old.features {
            call = call.metadata(new.features.clone());
        }
        if new.limits != old.limits {
            call = call.metric_limits(ids.limits(new)?);
        }
        if new.prices != old.prices {
            call = call.metric_metered_charge(ids.prices(new)?);
        }
        if new.top_ups != old.top_ups {
            call = call.onetime_addon_ids(ids.top_ups(new)?);
        }
        call.await?;
        Ok(())
    }
}

impl Ids {
    pub(crate) fn of(inventory: &Inventory) -> Ids {
        let metrics = inventory.metrics.iter().map(|metric| (metric.code.clone(), metric.id));
        Ids { metrics: metrics.collect(), ..Ids::default() }
    }

    fn plan(&self, key: &PlanKey) -> Result<PlanId> {
        match key {
            PlanKey::Existing(id) => Ok(*id),
            PlanKey::Created(external_id) => find(&self.plans, external_id),
        }
    }

    fn limits(&self, contents: &Contents) -> Result<Vec<PlanMetricLimitParam>> {
        let limit = |(code, limit): (&String, &u64)| {
            Ok(PlanMetricLimitParam::new(find(&self.metrics, code)?, *limit))
        };
        contents.limits.iter().map(limit).collect()
    }

    fn prices(&self, contents: &Contents) -> Result<Vec<PlanMetricChargeParam>> {
        let price = |(code, mut price): (String, PlanMetricChargeParam)| {
            price.metric_id = find(&self.metrics, &code)?;
            Ok(price)
        };
        contents.prices.clone().into_iter().map(price).collect()
    }

    fn top_ups(&self, contents: &Contents) -> Result<Vec<PlanId>> {
        contents.top_ups.iter().map(|key| self.plan(key)).collect()
    }
}

fn find<Id: Copy>(ids: &BTreeMap<String, Id>, name: &str) -> Result<Id> {
    let missing = || Error::invalid(format_args!("`{name}` is needed before it is created"));
    ids.get(name).copied().ok_or_else(missing)
}
