//! Making and editing plans.

use serde::Deserialize;

use super::addons::AddonIds;
use super::{Plan, PlanKind, PlanStatus, Visibility};
use crate::billing::calendar::Unit;
use crate::billing::metric::LimitParam;
use crate::billing::usage::price::UsagePrice;
use crate::billing::{
    ApiError, Billing, Id, Metadata, OpaqueCode, OrReject, Result, ensure, money, product,
    set_if_some,
};

const MAX_METADATA_CHARS: usize = 2_000;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PlanFields {
    product_id: Option<Id>,
    external_plan_id: Option<String>,
    plan_name: Option<String>,
    internal_name: Option<String>,
    description: Option<String>,
    home_url: Option<String>,
    image_url: Option<String>,
    amount: Option<i64>,
    currency: Option<String>,
    interval_unit: Option<String>,
    interval_count: Option<i64>,
    trial_amount: Option<i64>,
    trial_duration_time: Option<i64>,
    trial_demand: Option<String>,
    cancel_at_trial_end: Option<i64>,
    addon_ids: Option<AddonIds>,
    onetime_addon_ids: Option<AddonIds>,
    #[serde(default)]
    metric_limits: Vec<LimitParam>,
    metric_metered_charge: Option<Vec<UsagePrice>>,
    metric_recurring_charge: Option<Vec<UsagePrice>>,
    metadata: Option<Metadata>,
}

impl PlanFields {
    fn is_metadata_too_long(&self) -> bool {
        let json = serde_json::json!(self.metadata).to_string();
        json.chars().count() > MAX_METADATA_CHARS
    }
}

impl Plan {
    fn apply(&mut self, fields: PlanFields) {
        set_if_some(&mut self.product_id, fields.product_id);
        set_if_some(&mut self.external_plan_id, fields.external_plan_id);
        set_if_some(&mut self.plan_name, fields.plan_name);
        set_if_some(&mut self.internal_name, fields.internal_name);
        set_if_some(&mut self.description, fields.description);
        set_if_some(&mut self.home_url, fields.home_url);
        set_if_some(&mut self.image_url, fields.image_url);
        set_if_some(&mut self.amount, fields.amount);
        set_if_some(&mut self.currency, fields.currency.map(|code| code.to_uppercase()));
        set_if_some(&mut self.interval.unit, fields.interval_unit.as_deref().map(Unit::parse));
        set_if_some(&mut self.interval.count, fields.interval_count);
        set_if_some(&mut self.trial_amount, fields.trial_amount);
        set_if_some(&mut self.trial_duration_time, fields.trial_duration_time);
        set_if_some(&mut self.trial_demand, fields.trial_demand);
        set_if_some(&mut self.cancel_at_trial_end, fields.cancel_at_trial_end);
        set_if_some(&mut self.addon_ids, fields.addon_ids);
        set_if_some(&mut self.onetime_addon_ids, fields.onetime_addon_ids);
        set_if_some(
            &mut self.metric_limits,
            Some(fields.metric_limits).filter(|limits| !limits.is_empty()),
        );
        set_if_some(&mut self.metric_metered_charge, fields.metric_metered_charge);
        set_if_some(&mut self.metric_recurring_charge, fields.metric_recurring_charge);
        set_if_some(&mut self.metadata, fields.metadata.map(Some));
    }

    fn check_terms(&self) -> Result<()> {
        if self.kind != PlanKind::Main {
            let no_trial = self.trial_duration_time == 0
                && self.trial_amount == 0
                && self.trial_demand.is_empty();
            ensure!(no_trial, "Trial not available for addon and one-time plan");
            ensure!(
                self.metric_metered_charge.is_empty(),
                "Metric metered charge not available for addon"
            );
            ensure!(
                self.metric_recurring_charge.is_empty(),
                "Metric recurring charge not available for addon"
            );
        }
        if self.kind != PlanKind::OneTime {
            self.interval.check()?;
        }
        self.metric_metered_charge.iter().try_for_each(|price| price.check("Metered"))?;
        self.metric_recurring_charge.iter().try_for_each(|price| price.check("Recurring"))?;
        let known_demand = matches!(self.trial_demand.as_str(), "" | "paymentMethod");
        ensure!(known_demand, "Demand of trial should be paymentMethod or not");
        if self.trial_amount < 0 {
            return Err(ApiError::not_modelled("a negative `trialAmount`"));
        }
        Ok(())
    }
}

impl Billing {
    pub fn create_plan(&mut self, kind: Option<i64>, fields: PlanFields) -> Result<Id> {
        ensure!(fields.amount >= Some(0), "amount value should >= 0");
        ensure!(fields.currency.as_deref().is_some_and(money::is_accepted), "currency not support");
        let kind = match kind {
            None | Some(1) => Some(PlanKind::Main),
            Some(2) => Some(PlanKind::Addon),
            Some(3) => Some(PlanKind::OneTime),
            Some(_) => None,
        };
        let kind = kind.or_reject("type should be 1|2｜3")?;
        if fields.is_metadata_too_long() {
            return Err(ApiError::Opaque(OpaqueCode::Error));
        }
        let id = self.next_id();
        let plan = Plan { kind, ..self.as_new(id, Plan::default()) };
        self.save_plan(plan, fields)?;
        Ok(id)
    }

    pub fn edit_plan(&mut self, id: Id, mut fields: PlanFields) -> Result<()> {
        let plan = self.plan(id)?.clone();
        if plan.status == PlanStatus::Active {
            ensure!(fields.amount.is_none(), "Amount is not editable as plan is active");
            ensure!(fields.currency.is_none(), "Currency is not editable as plan is active");
            ensure!(
                fields.interval_unit.is_none(),
                "IntervalUint is not editable as plan is active"
            );
            ensure!(
                fields.interval_count.is_none(),
                "IntervalCount is not editable as plan is active"
            );
        }
        ensure!(fields.amount.is_none_or(|amount| amount >= 0), "Amount value should >= 0");
        ensure!(fields.currency.as_deref().is_none_or(money::is_accepted), "Currency not support");
        let count_alone = fields.interval_count.is_some() && fields.interval_unit.is_none();
        ensure!(
            !count_alone || plan.kind == PlanKind::OneTime,
            "IntervalCount can not edit without IntervalUnit"
        );
        ensure!(fields.plan_name.as_deref() != Some(""), "Plan name should not blank");
        fields.interval_count = fields.interval_count.map(|count| count.max(1));
        // The real server stores the metadata in a statement of its own, and ignores its failure.
        if fields.is_metadata_too_long() {
            fields.metadata = None;
        }
        self.save_plan(Plan { deleted: false, ..plan }, fields)
    }

    fn save_plan(&mut self, mut plan: Plan, fields: PlanFields) -> Result<()> {
        if let Some(product_id) = fields.product_id {
            let open =
                self.products.get(&product_id).is_some_and(|found| found.status == product::ACTIVE);
            ensure!(open, "product not found or product not activate");
        }
        let same_external_id =
            fields.external_plan_id.as_deref().and_then(|id| self.plan_by_external_id(id));
        ensure!(
            same_external_id.is_none_or(|other| other.id == plan.id),
            "Same ExternalPlanId Exist"
        );
        let limits = fields.metric_limits.clone();
        self.check_limits(&limits)?;
        let addons = [fields.addon_ids.clone(), fields.onetime_addon_ids.clone()]
            .map(Option::unwrap_or_default);

        plan.apply(fields);
        plan.check_terms()?;
        self.check_bindable(&plan, &addons[0], PlanKind::Addon)?;
        self.check_bindable(&plan, &addons[1], PlanKind::OneTime)?;
        // Only a one-time plan gets here with a count out of range.
        plan.interval.count = plan.interval.count.clamp(1, 365);
        if !limits.is_empty() {
            self.replace_limits(plan.id, &limits);
        }
        self.plans.insert(plan.id, plan);
        Ok(())
    }

    /// The copy shows the original's limits, but does not enforce them until they are sent again.
    pub fn copy_plan(&mut self, id: Id) -> Result<Id> {
        let mut copy = self.plan(id)?.clone();
        copy.plan_name.push_str("(Copy)");
        let id = self.next_id();
        self.plans.insert(id, self.as_new(id, copy));
        Ok(id)
    }

    fn as_new(&self, id: Id, plan: Plan) -> Plan {
        Plan {
            id,
            external_plan_id: String::new(),
            checkout_url: self.checkout_link(None, id),
            status: PlanStatus::Editing,
            publish_status: Visibility::Unpublished,
            disable_auto_charge: 0,
            create_time: self.now,
            deleted: false,
            ..plan
        }
    }
}
