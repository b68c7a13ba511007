//! How a subscription moves between its statuses.

use super::{SubscriptionStatus, timeline::PeriodStatus};
use crate::billing::calendar::{DAY, HOUR, Time};
use crate::billing::gateway::GatewayKind;
use crate::billing::invoice::{DAYS_TO_PAY, Invoice};
use crate::billing::plan::PlanStatus;
use crate::billing::webhook_event::{SubscriptionEvent, UserEvent};
use crate::billing::{ApiError, Billing, Id, OpaqueCode, Result, ensure, money};

impl Billing {
    /// Activates a subscription once its first invoice is paid. As on the real server, this also
    /// undoes a plan's `cancelAtTrialEnd`.
    pub(in crate::billing) fn start_subscription(&mut self, invoice: &Invoice) {
        let id = &invoice.subscription_id;
        let subscription = &mut self.subscriptions[id];
        if subscription.status == SubscriptionStatus::Active {
            return;
        }
        subscription.status = SubscriptionStatus::Active;
        subscription.current_period_paid = 1;
        subscription.cancel_at_period_end = 0;
        subscription.trial_end = invoice.trial_end;
        subscription.first_paid_time = self.now;
        self.begin_period(invoice);
        self.raise_activation(id);
        self.raise_update("FirstInvoicePaid", id);
        self.raise_limits_changed("SubscriptionFirstActivate", id);
    }

    /// Starts the next period once its renewal invoice is paid.
    pub(in crate::billing) fn extend_subscription(&mut self, invoice: &Invoice) {
        let id = &invoice.subscription_id;
        let subscription = &self.subscriptions[id];
        if subscription.status == SubscriptionStatus::Active
            && subscription.period_end > invoice.period_end
        {
            return;
        }
        self.enter_period(invoice, invoice.period_end.max(subscription.period_end));
        self.subscriptions[id].stale_basket = None;
        self.raise_update("NextBillingCyclePaymentSuccess", id);
        self.raise_limits_changed("SubscriptionPaymentSuccess", id);
    }

    /// Copies the period, price, tax rate and discount of a paid invoice to its subscription.
    pub(super) fn enter_period(&mut self, invoice: &Invoice, period_end: Time) {
        let id = &invoice.subscription_id;
        let subscription = &mut self.subscriptions[id];
        let was_live = subscription.status.is_live();
        subscription.status = SubscriptionStatus::Active;
        subscription.current_period_paid = 1;
        subscription.cancel_at_period_end = 0;
        subscription.cancel_or_expire_time = 0;
        subscription.current_period_start = invoice.period_start;
        subscription.period_end = period_end;
        // A frozen clock lets a second period start in the second of the signup. The usual value
        // would make that period look like a plan's own trial.
        let is_later = invoice.period_start > subscription.create_time;
        subscription.trial_end = if is_later { invoice.period_start - 1 } else { 0 };
        if invoice.billing_cycle_anchor > 0 {
            subscription.billing_cycle_anchor = invoice.billing_cycle_anchor;
        }
        subscription.amount = invoice.bill.total_amount;
        subscription.tax_percentage = invoice.bill.tax_percentage;
        subscription.discount_code.clone_from(&invoice.discount_code);
        subscription.metadata.extend(invoice.metadata.clone());
        self.remember_tax_rate(invoice.user_id, invoice.bill.tax_percentage);
        self.schedule_invoice(id);
        self.begin_period(invoice);
        if !was_live {
            self.raise_activation(id);
        }
    }

    /// Lets a subscription be used before its first payment, until `deadline`.
    pub fn activate_unpaid(&mut self, id: &str, deadline: Time) -> Result<()> {
        let subscription = self.subscription(id)?;
        ensure!(
            subscription.status == SubscriptionStatus::Pending,
            "subscription not in pending or processing status"
        );
        ensure!(
            deadline > subscription.current_period_start,
            "expireTime should greater than subscription's period start time"
        );
        ensure!(
            deadline <= subscription.period_end,
            "expireTime should lower than subscription's period end time"
        );
        let invoice_id = subscription.latest_invoice_id.clone();
        ensure!(self.open_invoice(&invoice_id).is_some(), "sub latest invoice not in processing");
        let invoice = &mut self.invoices[&invoice_id];
        invoice.days_to_pay = (deadline - invoice.finish_time) / DAY + DAYS_TO_PAY;
        self.subscriptions[id].current_period_paid = deadline;
        self.mark_incomplete(id);
        Ok(())
    }

    pub(in crate::billing) fn mark_incomplete(&mut self, id: &str) {
        self.subscriptions[id].status = SubscriptionStatus::Incomplete;
        self.copy_status_to_user(id);
        self.raise_event(SubscriptionEvent::Updated(""), id);
        self.raise_limits_changed("SubscriptionIncomplete", id);
    }

    /// The hours count from the period's end, so repeated calls do not add up.
    pub fn add_trial(&mut self, id: &str, hours: i64) -> Result<()> {
        let subscription = self.subscription(id)?;
        let plan = &self.plans[&subscription.basket.plan_id];
        ensure!(plan.status == PlanStatus::Active, "Plan Id:{} Not Publish status", plan.id);
        ensure!(hours > 0, "invalid AppendNewTrialEndByHour , should > 0");
        let trial_end = subscription.period_end + money::times(hours, HOUR)?;
        let revived = trial_end > self.now && subscription.status != SubscriptionStatus::Active;

        let subscription = &mut self.subscriptions[id];
        subscription.trial_end = trial_end;
        subscription.billing_cycle_anchor = trial_end;
        if revived {
            subscription.status = SubscriptionStatus::Active;
            subscription.cancel_or_expire_time = 0;
            let unpaid = subscription.latest_invoice_id.clone();
            self.void_invoice(&unpaid);
            self.raise_activation(id);
        }
        self.schedule_invoice(id);
        self.raise_update("AddNewTrialEnd", id);
        self.raise_limits_changed("SubscriptionAddNewTrialEnd", id);
        Ok(())
    }

    pub fn set_cancel_at_period_end(&mut self, id: &str, cancel: bool) -> Result<()> {
        ensure!(
            self.subscription(id)?.status == SubscriptionStatus::Active,
            "subscription not in active status"
        );
        let flag = i64::from(cancel);
        if std::mem::replace(&mut self.subscriptions[id].cancel_at_period_end, flag) != flag {
            let (event, reason) = if cancel {
                (SubscriptionEvent::WillCancel, "SubscriptionCancelAtPeriodEnd")
            } else {
                (SubscriptionEvent::WillContinue, "SubscriptionCancelLastCancelAtPeriodEnd")
            };
            self.raise_event(event, id);
            self.raise_limits_changed(reason, id);
        }
        Ok(())
    }

    /// The card gateway keeps no cards, so one cannot be named.
    pub fn change_subscription_gateway(
        &mut self,
        id: &str,
        gateway_id: Id,
        card: &str,
    ) -> Result<()> {
        let user_id = self.subscription(id)?.user_id;
        let gateway = self.gateways.get(&gateway_id).ok_or(ApiError::Opaque(OpaqueCode::Panic))?;
        ensure!(card.is_empty() || gateway.gateway_type != GatewayKind::Card, "card not found");
        self.subscriptions[id].gateway_id = gateway_id;
        self.subscriptions[id].default_payment_method_id.clear();
        self.switch_gateway(user_id, gateway_id)
    }

    /// Nothing is refunded. A subscription that is already over stays as it is.
    pub fn cancel_subscription(&mut self, id: &str, reason: &str) {
        if !matches!(
            self.subscriptions[id].status,
            SubscriptionStatus::Cancelled | SubscriptionStatus::Expired
        ) {
            self.end_subscription(id, SubscriptionStatus::Cancelled, reason);
        }
    }

    /// Ends a subscription that was not paid for in time.
    pub(in crate::billing) fn expire_subscription(&mut self, id: &str) {
        let subscription = &self.subscriptions[id];
        let status = if subscription.first_paid_time == 0 {
            SubscriptionStatus::Failed
        } else {
            SubscriptionStatus::Expired
        };
        if subscription.status == SubscriptionStatus::Pending {
            self.end_subscription(id, status, "NotPayAfter36Hours");
        } else {
            self.end_subscription(id, status, "AutoRenewFailure");
            self.raise_event(SubscriptionEvent::RenewalFailed, id);
        }
    }

    fn end_subscription(&mut self, id: &str, status: SubscriptionStatus, reason: &str) {
        let subscription = &mut self.subscriptions[id];
        subscription.status = status;
        subscription.cancel_reason = reason.to_owned();
        subscription.trial_end = subscription.current_period_start - 1;
        subscription.cancel_or_expire_time =
            subscription.clock(self.now).min(subscription.period_end);
        let unpaid = subscription.latest_invoice_id.clone();
        let ended_at = subscription.cancel_or_expire_time;
        self.void_invoice(&unpaid);
        self.cancel_waiting_change(id);
        let (event, unstarted) = match status {
            SubscriptionStatus::Expired => (SubscriptionEvent::Expired, PeriodStatus::Expired),
            SubscriptionStatus::Failed => (SubscriptionEvent::Failed, PeriodStatus::Failed),
            _ => (SubscriptionEvent::Cancelled, PeriodStatus::Cancelled),
        };
        self.close_timeline(id, ended_at, unstarted);
        self.copy_status_to_user(id);
        self.raise_event(event, id);
    }

    fn raise_activation(&mut self, id: &str) {
        self.set_as_current_on_user(id);
        self.raise_event(SubscriptionEvent::Activated, id);
    }

    /// Any update also drops a change that was waiting.
    pub(super) fn raise_update(&mut self, note: &'static str, id: &str) {
        self.cancel_waiting_change(id);
        self.copy_status_to_user(id);
        self.raise_event(SubscriptionEvent::Updated(note), id);
    }

    /// Makes it the subscription that the user's record shows.
    pub(super) fn set_as_current_on_user(&mut self, id: &str) {
        self.users[&self.subscriptions[id].user_id].subscription_id = id.to_owned();
    }

    /// Stamps the subscription as updated, and copies its status and plan to the user's record.
    pub(super) fn copy_status_to_user(&mut self, id: &str) {
        let subscription = &mut self.subscriptions[id];
        subscription.last_update_time = self.now;
        let user = &mut self.users[&subscription.user_id];
        if user.subscription_id == id {
            user.subscription_name = id.to_owned();
            user.subscription_status = subscription.status as i64;
            user.plan_id = subscription.basket.plan_id;
            user.billing_type = 1;
            let user_id = user.id;
            self.raise_user_event(UserEvent::Updated, user_id);
        }
    }
}
