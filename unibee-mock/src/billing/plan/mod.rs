//! Plans: main plans, recurring addons and one-time addons.

pub mod addons;
pub mod edit;

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::calendar::{Interval, Time};
use super::collation::unicode_key;
use super::metric::LimitParam;
use super::plan::addons::AddonIds;
use super::usage::price::UsagePrice;
use super::{ApiError, Billing, Id, Metadata, OpaqueCode, OrReject, Result, ensure};

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum PlanKind {
    #[default]
    Main = 1,
    Addon = 2,
    OneTime = 3,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum PlanStatus {
    #[default]
    Editing = 1,
    Active = 2,
    /// Closed to new subscribers.
    SoftArchived = 4,
    /// Closed, and no longer renewed.
    HardArchived = 5,
}

#[derive(Clone, Copy, Default, Serialize_repr)]
#[repr(u8)]
pub enum Visibility {
    #[default]
    Unpublished = 1,
    Published = 2,
}

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Plan {
    pub id: Id,
    pub product_id: Id,
    pub external_plan_id: String,
    pub plan_name: String,
    internal_name: String,
    pub description: String,
    home_url: String,
    image_url: String,
    checkout_url: String,
    #[serde(rename = "type")]
    pub kind: PlanKind,
    pub status: PlanStatus,
    pub publish_status: Visibility,
    pub amount: i64,
    pub currency: String,
    #[serde(flatten)]
    pub interval: Interval,
    pub trial_amount: i64,
    pub trial_duration_time: i64,
    pub trial_demand: String,
    pub cancel_at_trial_end: i64,
    pub disable_auto_charge: u8,
    #[serde(rename = "bindingAddonIds")]
    pub addon_ids: AddonIds,
    #[serde(rename = "bindingOnetimeAddonIds")]
    pub onetime_addon_ids: AddonIds,
    /// As last sent with the plan. The limits in force are in `Billing::plan_limits`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    metric_limits: Vec<LimitParam>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub metric_metered_charge: Vec<UsagePrice>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub metric_recurring_charge: Vec<UsagePrice>,
    metadata: Option<Metadata>,
    pub create_time: Time,
    #[serde(skip)]
    pub deleted: bool,
}

/// A plan, by either of its keys.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct PlanRef {
    pub plan_id: Id,
    pub external_plan_id: String,
}

impl Plan {
    /// 0 for a current plan, 1 for a soft-archived and 2 for a hard-archived one. Lists sort by it.
    pub fn archive_level(&self) -> i64 {
        match self.status {
            PlanStatus::Editing | PlanStatus::Active => 0,
            PlanStatus::SoftArchived => 1,
            PlanStatus::HardArchived => 2,
        }
    }

    /// The currency to bill in. No exchange rates are set up, so it can only be the plan's own.
    pub fn check_currency(&self, wanted: &str) -> Result<()> {
        let own = wanted.is_empty() || wanted.eq_ignore_ascii_case(&self.currency);
        ensure!(own, "CurrencyAmount: No currency({wanted}) config found for plan({})", self.id);
        Ok(())
    }
}

impl Billing {
    pub fn plan_by_external_id(&self, external_id: &str) -> Option<&Plan> {
        let key = unicode_key(external_id);
        self.plans
            .values()
            .find(|plan| !key.is_empty() && unicode_key(&plan.external_plan_id) == key)
    }

    /// Resolves a reference to a plan id. An id in the reference is returned without checking it.
    pub fn plan_id(&self, plan: &PlanRef) -> Result<Id> {
        let external_id = &plan.external_plan_id;
        if plan.plan_id > 0 {
            return Ok(plan.plan_id);
        }
        ensure!(!external_id.is_empty(), "either planId or externalPlanId should be set");
        let found = self.plan_by_external_id(external_id).map(|plan| plan.id);
        found.or_reject(format!("Plan not found by externalPlanId:{external_id}"))
    }

    pub(super) fn plan(&self, id: Id) -> Result<&Plan> {
        self.plans.get(&id).or_reject(format!("plan not found, id:{id}"))
    }

    /// Its recurring addons are activated with it.
    pub fn activate_plan(&mut self, id: Id) -> Result<()> {
        let addons = self.plans.get(&id).or_reject("plan not found")?.addon_ids.clone();
        for id in addons.0.into_iter().chain([id]) {
            if let Some(plan) = self.plans.get_mut(&id) {
                plan.status = PlanStatus::Active;
                plan.deleted = false;
            }
        }
        Ok(())
    }

    pub fn set_plan_visibility(&mut self, id: Id, visibility: Visibility) -> Result<()> {
        let plan = self.plans.get_mut(&id).ok_or(ApiError::Opaque(OpaqueCode::Panic))?;
        ensure!(plan.status == PlanStatus::Active, "plan not activate");
        plan.publish_status = visibility;
        Ok(())
    }

    pub fn archive_plan(&mut self, id: Id, hard: bool) -> Result<()> {
        self.plan(id)?;
        let plan = &mut self.plans[&id];
        plan.status = if hard { PlanStatus::HardArchived } else { PlanStatus::SoftArchived };
        plan.disable_auto_charge |= u8::from(hard);
        plan.deleted = false;
        Ok(())
    }

    pub fn delete_plan(&mut self, id: Id) -> Result<()> {
        ensure!(
            self.plan(id)?.status == PlanStatus::Editing,
            "plan is not in edit status, id:{id}"
        );
        self.plans[&id].deleted = true;
        Ok(())
    }
}
