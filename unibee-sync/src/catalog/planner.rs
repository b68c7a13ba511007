//! Works out the writes from a catalog and what UniBee has. It makes no call.
//!
//! The writes are in an order that can be cut off anywhere: from each state on the way, planning
//! again finds the rest. A new version of a plan is made complete under a versioned id before the
//! old one gives up the catalog's id, and UniBee refuses a second plan with the same external id.

use unibee_api::Money;
use unibee_api::chrono::TimeDelta;
use unibee_api::models::{
    self, AggregationKind, MetricKind, PlanDetail, PlanStatus, PublishStatus,
};

use super::validation::{Refusal, ensure};
use super::{Catalog, Changes, Metric, Plan, contents};
use crate::keys::fold;
use crate::upstream::{Contents, Inventory, PlanKey, Write, unversioned_id, versioned_id};

/// The catalog must have been validated.
pub(super) fn changes(catalog: &Catalog, inventory: &Inventory) -> Result<Changes, Refusal> {
    let mut planner = Planner { inventory, top_ups: Vec::new(), changes: Changes::default() };
    for metric in &catalog.metrics {
        planner.metric(metric).map_err(|why| format!("metric `{}` {why}", metric.code))?;
    }
    // A plan can offer only a top-up that is active.
    let (top_ups, plans): (Vec<_>, Vec<_>) = catalog.plans.iter().partition(|it| it.is_top_up());
    for plan in top_ups.into_iter().chain(plans) {
        planner.plan(plan).map_err(|why| format!("plan `{}` {why}", plan.id))?;
    }
    Ok(planner.changes)
}

struct Planner<'a> {
    inventory: &'a Inventory,
    /// The top-ups that are planned, each with the version that is to be on sale.
    top_ups: Vec<(&'a Plan, PlanKey)>,
    changes: Changes,
}

impl<'a> Planner<'a> {
    fn metric(&mut self, metric: &Metric) -> Result<(), Refusal> {
        let Metric { code, aggregation, kind } = metric.clone();
        let wanted = metric_in_words(aggregation, kind);
        let Some(stored) = self.inventory.metrics.iter().find(|it| fold(&it.code) == fold(&code))
        else {
            self.changes.describe(&format!("new metric `{code}`"), wanted);
            self.changes.writes.push(Write::CreateMetric { code, aggregation, kind });
            self.changes.affects_checks = true;
            return Ok(());
        };
        ensure!(stored.code == code, "is spelt `{}` at UniBee", stored.code);
        ensure!(
            stored.aggregation_type == aggregation && stored.kind == kind,
            "is {wanted} in the catalog, but {} at UniBee; its kind cannot change, so give it a \
             new code",
            metric_in_words(stored.aggregation_type, stored.kind)
        );
        Ok(())
    }

    fn plan(&mut self, plan: &'a Plan) -> Result<(), Refusal> {
        let versions = self.versions(plan);
        for version in &versions {
            check_is_version(&version.plan, plan)?;
        }
        let has_id = |version: &PlanDetail| version.plan.external_plan_id == plan.id;
        let holder = versions.iter().copied().find(|it| has_id(it));
        let chosen = holder.iter().chain(&versions).copied().find(|it| self.has_price(it, plan));

        let on_sale = match chosen {
            Some(version) => {
                self.update(version, plan, true)?;
                let key = PlanKey::Existing(version.plan.id);
                if version.plan.status != PlanStatus::Active {
                    self.changes.describe(&subject(version), "activate");
                    self.changes.writes.push(Write::Activate(key.clone()));
                }
                key
            }
            None => {
                let external_id = match holder.and(versions.first()) {
                    Some(newest) => versioned_id(&plan.id, newest.plan.id.get() + 1),
                    None => plan.id.clone(),
                };
                self.create(plan, external_id, holder.or(versions.first().copied()))?
            }
        };

        let others = Vec::from_iter(
            versions.iter().copied().filter(|it| PlanKey::Existing(it.plan.id) != on_sale),
        );
        // Whoever bought a top-up at an earlier price keeps what they paid for.
        if plan.is_top_up() {
            self.top_ups.push((plan, on_sale.clone()));
        } else {
            for version in others.iter().filter(|it| it.plan.status != PlanStatus::Editing) {
                self.update(version, plan, false)?;
            }
        }
        self.show_only(&on_sale, chosen.is_some_and(is_published), &others);
        if chosen.is_some_and(has_id) {
            return Ok(());
        }
        if let Some(holder) = holder {
            self.retire(holder, plan);
        }
        if let Some(version) = chosen {
            let change = format!("take over the id `{}`, at {}", plan.id, plan.price);
            self.changes.describe(&subject(version), change);
        }
        if on_sale != PlanKey::Created(plan.id.clone()) {
            self.changes.writes.push(Write::SetExternalId(on_sale, plan.id.clone()));
        }
        Ok(())
    }

    /// The newest comes first.
    fn versions(&self, plan: &Plan) -> Vec<&'a PlanDetail> {
        let id = fold(&plan.id);
        let is_version = |it: &&PlanDetail| fold(unversioned_id(&it.plan.external_plan_id)) == id;
        let mut versions = Vec::from_iter(self.inventory.plans.iter().filter(is_version));
        versions.sort_by_key(|it| std::cmp::Reverse(it.plan.id));
        versions
    }

    /// Whether a version can be sold at the catalog's price. An archived one never can, since
    /// activating it again does not always bring its renewals back.
    fn has_price(&self, version: &PlanDetail, plan: &Plan) -> bool {
        let stored = contents::stored(version, self.inventory).prices;
        matches!(version.plan.status, PlanStatus::Editing | PlanStatus::Active)
            && price_of(&version.plan) == plan.price
            && has_interval(&version.plan, plan)
            && plan.prices.iter().all(|(code, amount)| {
                stored.get(code).is_none_or(|price| contents::unit_price(price) == Some(*amount))
            })
    }

    /// What the catalog does not name is taken from the version that this one follows.
    fn create(
        &mut self,
        plan: &Plan,
        external_id: String,
        previous: Option<&PlanDetail>,
    ) -> Result<PlanKey, Refusal> {
        let previous = previous.cloned().unwrap_or_default();
        let currency = plan.price.currency();
        let mut new = contents::stored(&previous, self.inventory);
        let mut settings = previous.plan;
        let addons = previous.addons.iter().filter(|it| it.status == PlanStatus::Active);
        settings.binding_addon_ids = addons.map(|it| it.id).collect();
        if settings.currency != *currency {
            ensure!(
                new.prices.keys().all(|code| plan.prices.contains_key(code))
                    && settings.metric_recurring_charge.is_empty()
                    && settings.trial_amount.minor() == 0,
                "cannot move to {currency}, since UniBee has a price in {} for its usage or its \
                 trial that the catalog does not name",
                settings.currency
            );
            settings.binding_addon_ids.clear();
            new.top_ups.clear();
        }
        settings.external_plan_id.clone_from(&external_id);
        settings.kind = plan.kind;
        settings.amount = plan.price.amount();
        settings.currency = currency.clone();
        settings.interval_unit = Some(plan.interval.clone());
        settings.interval_count = 1;
        for (code, amount) in &plan.prices {
            contents::set_price(&mut new, code, *amount);
        }

        let subject = format!("new plan `{}`", plan.id);
        let terms = if plan.is_top_up() { "once".into() } else { format!("a {}", plan.interval) };
        self.changes.describe(&subject, format_args!("{} {terms}", plan.price));
        let new = self.revise(&subject, &Contents::default(), new, &settings, plan, true)?;
        let key = PlanKey::Created(external_id);
        self.changes.writes.push(Write::CreatePlan { settings: Box::new(settings), contents: new });
        self.changes.writes.push(Write::Activate(key.clone()));
        Ok(key)
    }

    fn update(
        &mut self,
        version: &PlanDetail,
        plan: &Plan,
        is_on_sale: bool,
    ) -> Result<(), Refusal> {
        let old = contents::stored(version, self.inventory);
        let mut new = old.clone();
        // UniBee refuses usage that has no price, so a first price bills nothing that is past.
        let can_bill =
            version.plan.currency == *plan.price.currency() && version.plan.amount.minor() > 0;
        for (code, amount) in &plan.prices {
            if (is_on_sale || can_bill) && !old.prices.contains_key(code) {
                contents::set_price(&mut new, code, *amount);
            }
        }
        let new = self.revise(&subject(version), &old, new, &version.plan, plan, is_on_sale)?;
        if new != old {
            self.changes.writes.push(Write::UpdatePlan { plan: version.plan.id, old, new });
        }
        Ok(())
    }

    /// Sets in `new` all that the catalog names but the prices, and describes how it differs from
    /// `old`. For a plan that is still to be created, `old` is empty.
    fn revise(
        &mut self,
        subject: &str,
        old: &Contents,
        mut new: Contents,
        settings: &models::Plan,
        plan: &Plan,
        is_on_sale: bool,
    ) -> Result<Contents, Refusal> {
        contents::set_shared(&mut new, plan)?;
        if is_on_sale {
            ensure!(
                settings.amount.minor() > 0
                    || new.prices.is_empty() && settings.metric_recurring_charge.is_empty(),
                "costs 0 and has a price for usage, which would never be billed: UniBee bills \
                 usage at renewal, and does not renew a plan that costs 0"
            );
            new.trial = plan.trial_days.map_or(new.trial, |days| TimeDelta::days(days.into()));
        }

        let is_sold = *old != Contents::default() && settings.status != PlanStatus::Editing;
        for change in contents::differences(old, &new, &settings.currency) {
            if is_sold {
                self.changes.describe_for_subscribers(subject, change);
            } else {
                self.changes.describe(subject, change);
            }
        }
        if new.trial != old.trial {
            let days = new.trial.num_days();
            self.changes.describe(subject, format_args!("set the trial to {days} days"));
        }
        if !plan.is_top_up() {
            self.offer_top_ups(subject, &mut new, settings, old);
        }
        Ok(new)
    }

    /// Offers the version of each top-up that is on sale, in place of its other versions.
    fn offer_top_ups(
        &mut self,
        subject: &str,
        new: &mut Contents,
        settings: &models::Plan,
        old: &Contents,
    ) {
        for (top_up, on_sale) in self.top_ups.clone() {
            let mut was_offered = false;
            for version in self.versions(top_up) {
                let key = PlanKey::Existing(version.plan.id);
                was_offered |= key != on_sale && old.top_ups.contains(&key);
                new.top_ups.remove(&key);
            }
            let id = &top_up.id;
            if *top_up.price.currency() == settings.currency {
                if was_offered || !old.top_ups.contains(&on_sale) {
                    self.changes
                        .describe(subject, format_args!("offer `{id}` at {}", top_up.price));
                }
                new.top_ups.insert(on_sale);
            } else if was_offered {
                self.changes.describe(subject, format_args!("stop offering `{id}`"));
            }
        }
    }

    /// If UniBee's user portal shows any version, it is to show only the one on sale.
    fn show_only(&mut self, on_sale: &PlanKey, is_shown: bool, others: &[&PlanDetail]) {
        let shown = Vec::from_iter(others.iter().filter(|it| is_published(it)));
        if !is_shown && !shown.is_empty() {
            self.changes.writes.push(Write::Publish(on_sale.clone()));
        }
        for version in shown {
            self.changes.describe(&subject(version), "unpublish, and publish the price on sale");
            self.changes.writes.push(Write::Unpublish(version.plan.id));
        }
    }

    fn retire(&mut self, holder: &PlanDetail, plan: &Plan) {
        let retired_id = versioned_id(&plan.id, holder.plan.id.get());
        let mut change = format!("retire as `{retired_id}`");
        if !plan.is_top_up() {
            change += &format!("; its subscribers keep paying {}", price_of(&holder.plan));
        }
        self.changes.describe(&subject(holder), change);
        let key = PlanKey::Existing(holder.plan.id);
        self.changes.writes.push(Write::SetExternalId(key, retired_id));
    }
}

/// Refuses to take over a plan that has the id, but is something else.
fn check_is_version(stored: &models::Plan, plan: &Plan) -> Result<(), Refusal> {
    let id = unversioned_id(&stored.external_plan_id);
    ensure!(id == plan.id, "is spelt `{id}` at UniBee");
    ensure!(stored.product_id.get() == 0, "is in product {} at UniBee", stored.product_id);
    ensure!(stored.kind == plan.kind, "is another kind of plan at UniBee; give it a new id");
    ensure!(
        plan.is_top_up() || has_interval(stored, plan),
        "has another interval at UniBee, where subscribers would get the limits of a period of \
         the wrong length; give it a new id"
    );
    Ok(())
}

fn has_interval(stored: &models::Plan, plan: &Plan) -> bool {
    stored.interval_unit.as_ref() == Some(&plan.interval) && stored.interval_count == 1
}

fn is_published(version: &PlanDetail) -> bool {
    version.plan.status == PlanStatus::Active
        && version.plan.publish_status == PublishStatus::Published
}

fn price_of(plan: &models::Plan) -> Money {
    Money::new(plan.amount, plan.currency.clone())
}

fn subject(version: &PlanDetail) -> String {
    format!("plan `{}`", version.plan.external_plan_id)
}

fn metric_in_words(aggregation: AggregationKind, kind: MetricKind) -> String {
    let kind = match kind {
        MetricKind::Limit => "limited",
        MetricKind::MeteredCharge => "charged",
        _ => "recurring",
    };
    let aggregation = match aggregation {
        AggregationKind::Count => "count",
        AggregationKind::CountUnique => "count of unique ids",
        AggregationKind::Latest => "latest value",
        AggregationKind::Max => "maximum",
        AggregationKind::Sum => "sum",
        _ => "metric of another kind",
    };
    format!("a {kind} {aggregation}")
}
