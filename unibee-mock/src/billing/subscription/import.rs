//! Subscriptions brought over from another billing system.

use serde::Deserialize;

use super::basket::Basket;
use super::timeline::PeriodStatus;
use super::{Subscription, SubscriptionStatus, tax_rate};
use crate::billing::bill::{Bill, Line};
use crate::billing::calendar;
use crate::billing::collation::unicode_key;
use crate::billing::invoice::Invoice;
use crate::billing::money::{self, Rounding};
use crate::billing::plan::{PlanKind, PlanRef, PlanStatus};
use crate::billing::user::Customer;
use crate::billing::webhook_event::SubscriptionEvent;
use crate::billing::{ApiError, Billing, Metadata, OrReject, Result, ensure};

/// The fields that both kinds of import have. Dates are `YYYY-MM-DD HH:MM:SS`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Import {
    external_subscription_id: String,
    gateway: String,
    quantity: i64,
    tax_percentage: i64,
    current_period_start: String,
    current_period_end: String,
    metadata: Metadata,
}

/// The fields that only the import of a running subscription has.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct RunningTerms {
    billing_cycle_anchor: String,
    create_time: String,
    first_paid_time: String,
    expected_total_amount: i64,
    features: String,
}

impl Billing {
    /// The period counts as paid, so its invoice has a total of zero.
    pub fn import_running(
        &mut self,
        customer: Customer,
        plan: &PlanRef,
        import: Import,
        terms: RunningTerms,
    ) -> Result<String> {
        let mut subscription = self.imported(customer, plan, import)?;
        let other = self.live_subscription(subscription.user_id, subscription.product_id);
        ensure!(
            other.is_none_or(
                |other| other.external_subscription_id == subscription.external_subscription_id
            ),
            "User Already have anther active subscription in same product"
        );
        let net = money::times(
            self.plans[&subscription.basket.plan_id].amount,
            subscription.basket.quantity,
        )?;
        subscription.amount = net + Rounding::Nearest.share(net, subscription.tax_percentage);
        let shown = |amount| money::major_units(amount, &subscription.currency);
        ensure!(
            terms.expected_total_amount <= 0 || terms.expected_total_amount == subscription.amount,
            "ExpectedTotalAmount Verify failed, calculated totalAmount {} != expectedTotalAmount {}",
            shown(subscription.amount),
            shown(terms.expected_total_amount)
        );
        self.set_import_dates(&mut subscription, &terms)?;
        subscription.status = SubscriptionStatus::Active;
        subscription.features = terms.features;

        let user_id = subscription.user_id;
        let gateway_id = subscription.gateway_id;
        let (id, is_new) = self.store_imported(subscription)?;
        if self.subscriptions[&id].latest_invoice_id.is_empty() {
            self.invoice_import(&id)?;
        }
        self.set_first_gateway(user_id, gateway_id);
        self.set_as_current_on_user(&id);
        self.copy_status_to_user(&id);
        self.raise_event(
            if is_new { SubscriptionEvent::Imported } else { SubscriptionEvent::Reimported },
            &id,
        );
        Ok(id)
    }

    /// Under the external id of a running import, this expires that subscription without a webhook.
    pub fn import_ended(
        &mut self,
        customer: Customer,
        plan: &PlanRef,
        import: Import,
        total: i64,
    ) -> Result<String> {
        ensure!(total > 0, "TotalAmount should greater than 0");
        let subscription = self.imported(customer, plan, import)?;
        let (start, end) = subscription.period();
        ensure!(start < self.now, "CurrentPeriodStart should earlier then now");
        ensure!(end < self.now, "CurrentPeriodEnd should earlier then now");
        ensure!(end > start, "currentPeriodEnd should later then currentPeriodStart");
        // The real server drops the metadata of an import of history.
        let earlier = self.find_imported(&subscription.external_subscription_id);
        let metadata = earlier.map(|earlier| earlier.metadata.clone()).unwrap_or_default();
        let (id, is_new) = self.store_imported(Subscription {
            status: SubscriptionStatus::Expired,
            amount: total,
            billing_cycle_anchor: start,
            first_paid_time: start,
            create_time: start,
            cancel_or_expire_time: end,
            metadata,
            ..subscription
        })?;
        if is_new {
            self.add_period(&id, "", PeriodStatus::Finished);
        }
        Ok(id)
    }

    fn imported(
        &mut self,
        customer: Customer,
        plan: &PlanRef,
        import: Import,
    ) -> Result<Subscription> {
        ensure!(!import.external_subscription_id.is_empty(), "ExternalSubscriptionId is blank");
        ensure!(
            plan.plan_id > 0 || !plan.external_plan_id.is_empty(),
            "one of planId or ExternalPlanId is required"
        );
        ensure!(!import.gateway.is_empty(), "Gateway is blank");
        let current_period_start =
            calendar::parse("CurrentPeriodStart", &import.current_period_start)?;
        let period_end = calendar::parse("CurrentPeriodEnd", &import.current_period_end)?;
        let country_code = customer.account.country_code.clone();
        let user_id = self.upsert_user(customer)?;
        let plan = self.plan_id(plan).ok().and_then(|id| self.plans.get(&id));
        let plan = plan.or_reject("can't find plan by ExternalPlanId or planId")?;
        ensure!(plan.status != PlanStatus::Editing, "plan status should not editable");
        if plan.kind != PlanKind::Main {
            return Err(ApiError::not_modelled("importing a subscription to an addon"));
        }
        let gateway = self.gateway_named(&import.gateway);
        let gateway = gateway
            .or_reject(format!("Gateway:{} not found, please setup first", import.gateway))?;
        let subscription = Subscription {
            external_subscription_id: import.external_subscription_id,
            user_id,
            product_id: plan.product_id,
            basket: Basket {
                plan_id: plan.id,
                quantity: import.quantity.max(1),
                addons: Vec::new(),
            },
            currency: plan.currency.clone(),
            tax_percentage: tax_rate(Some(import.tax_percentage), 0)?,
            country_code,
            gateway_id: gateway.gateway_id,
            current_period_start,
            period_end,
            current_period_paid: 1,
            metadata: import.metadata,
            ..Subscription::default()
        };
        self.set_country(user_id, &subscription.country_code);
        Ok(subscription)
    }

    fn set_import_dates(
        &self,
        subscription: &mut Subscription,
        terms: &RunningTerms,
    ) -> Result<()> {
        let anchor = calendar::parse("BillingCycleAnchor", &terms.billing_cycle_anchor)?;
        let created = calendar::parse("CreateTime", &terms.create_time)?;
        let first_paid = match terms.first_paid_time.as_str() {
            "" => self.now,
            text => calendar::parse("FirstPaidTime", text)?,
        };
        let (start, end) = subscription.period();
        ensure!(start <= self.now, "CurrentPeriodStart should earlier then now");
        ensure!(end > self.now, "CurrentPeriodEnd should later then now");
        for (name, time) in
            [("BillingCycleAnchor", anchor), ("FirstPaidTime", first_paid), ("CreateTime", created)]
        {
            ensure!(time <= self.now, "{name} should earlier then now");
        }
        ensure!(
            start >= created.max(anchor),
            "currentPeriodStart should later then createTime and billingCycleAnchor"
        );
        subscription.billing_cycle_anchor = anchor;
        subscription.create_time = created;
        subscription.first_paid_time = first_paid;
        Ok(())
    }

    fn find_imported(&self, external_id: &str) -> Option<&Subscription> {
        self.subscriptions.get(self.indexes.imported_subscriptions.get(&unicode_key(external_id))?)
    }

    /// An earlier import with the same external id is overwritten. Returns whether there was none.
    fn store_imported(&mut self, subscription: Subscription) -> Result<(String, bool)> {
        let Some(earlier) = self.find_imported(&subscription.external_subscription_id) else {
            let key = unicode_key(&subscription.external_subscription_id);
            let id = self.add_subscription(subscription);
            self.indexes.imported_subscriptions.insert(key, id.clone());
            return Ok((id, true));
        };
        ensure!(
            earlier.user_id == subscription.user_id,
            "no permission to override, user not match"
        );
        let id = earlier.subscription_id.clone();
        self.subscriptions[&id] = Subscription {
            id: earlier.id,
            subscription_id: id.clone(),
            latest_invoice_id: earlier.latest_invoice_id.clone(),
            pending_update_id: earlier.pending_update_id.clone(),
            inserted_at: earlier.inserted_at,
            test_clock: earlier.test_clock,
            ..subscription
        };
        self.schedule_invoice(&id);
        Ok((id, false))
    }

    fn invoice_import(&mut self, id: &str) -> Result<()> {
        let subscription = &self.subscriptions[id];
        let plan = &self.plans[&subscription.basket.plan_id];
        let (period_start, period_end) = subscription.period();
        let line = Line::of_plan(plan, plan.description.clone(), 0, subscription.basket.quantity)?;
        let line = Line { currency: plan.currency.clone(), period_start, period_end, ..line };
        let bill = Bill::from_totals(&plan.currency, vec![line], 0, 0, (0, 0));
        let invoice = Invoice {
            gateway_id: subscription.gateway_id,
            period_start,
            period_end,
            ..Invoice::named("SubscriptionCreate", &plan.plan_name, bill)
        };
        let invoice_id = self.bill_period(id, invoice, self.now);
        self.settle_invoice(&invoice_id);
        self.add_period(id, &invoice_id, PeriodStatus::Running);
        Ok(())
    }
}
