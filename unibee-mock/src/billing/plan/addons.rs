//! Which addons a plan offers.

use serde::{Deserialize, Serialize, Serializer};

use crate::billing::plan::{Plan, PlanKind, PlanStatus};
use crate::billing::{Billing, Id, Result, ensure};

const MAX_ADDONS: usize = 10;

const REPLACE: i64 = 0;
const ADD: i64 = 1;
const REMOVE: i64 = 2;

/// A list in requests, and one string with commas in replies.
#[derive(Clone, Default, Deserialize)]
pub struct AddonIds(pub Vec<Id>);

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Binding {
    pub plan_id: Id,
    action: i64,
    addon_ids: AddonIds,
    onetime_addon_ids: AddonIds,
}

impl Serialize for AddonIds {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let ids: Vec<_> = self.0.iter().map(Id::to_string).collect();
        serializer.serialize_str(&ids.join(","))
    }
}

impl AddonIds {
    fn after(&self, action: i64, given: &AddonIds) -> Result<AddonIds> {
        let others = self.0.iter().filter(|id| action != REPLACE && !given.0.contains(id));
        let added = given.0.iter().filter(|_| action != REMOVE);
        let ids: Vec<_> = others.chain(added).copied().collect();
        ensure!(ids.len() <= MAX_ADDONS, "binding addon too much, should <= {MAX_ADDONS}");
        Ok(AddonIds(ids))
    }
}

impl Billing {
    /// The plans among `ids` that exist. The real server binds an unknown id without complaint.
    pub fn plans_among(&self, ids: &[Id]) -> Vec<&Plan> {
        ids.iter().filter_map(|id| self.plans.get(id)).collect()
    }

    pub fn bind_addons(&mut self, binding: &Binding) -> Result<()> {
        let Binding { plan_id, action, addon_ids, onetime_addon_ids } = binding;
        ensure!(matches!(*action, REPLACE | ADD | REMOVE), "action should 0-2");
        let plan = self.plan(*plan_id)?;
        ensure!(plan.kind == PlanKind::Main, "plan not type main, id:{plan_id}");
        for addon in self.plans_among(&addon_ids.0) {
            let id = addon.id;
            ensure!(addon.kind == PlanKind::Addon, "plan not addon recurring type, id:{id}");
            check_compatible(plan, addon)?;
            ensure!(
                addon.interval == plan.interval,
                "addon not match plan's recycle interval, id:{id}"
            );
        }
        for addon in self.plans_among(&onetime_addon_ids.0) {
            ensure!(
                addon.kind == PlanKind::OneTime,
                "plan not addon onetime type, id:{}",
                addon.id
            );
            check_compatible(plan, addon)?;
        }
        let recurring = plan.addon_ids.after(*action, addon_ids)?;
        let one_time = plan.onetime_addon_ids.after(*action, onetime_addon_ids)?;
        let plan = &mut self.plans[plan_id];
        plan.addon_ids = recurring;
        plan.onetime_addon_ids = one_time;
        Ok(())
    }

    /// Checks the addons that are sent with a plan's other fields.
    pub(in crate::billing) fn check_bindable(
        &self,
        plan: &Plan,
        ids: &AddonIds,
        kind: PlanKind,
    ) -> Result<()> {
        let wanted = if kind == PlanKind::Addon { "recurring" } else { "onetime" };
        for addon in self.plans_among(&ids.0) {
            ensure!(addon.kind == kind, "plan not {wanted} addon type, id:{}", addon.id);
            check_compatible(plan, addon)?;
        }
        Ok(())
    }
}

fn check_compatible(plan: &Plan, addon: &Plan) -> Result<()> {
    let id = addon.id;
    ensure!(addon.status == PlanStatus::Active, "addon not published status, id:{id}");
    ensure!(addon.currency == plan.currency, "addon currency not match plan's currency, id:{id}");
    ensure!(addon.product_id == plan.product_id, "addon product not match plan's product, id:{id}");
    Ok(())
}
