//! Billing the next period: by itself when it is due, or early on request.

use serde::{Deserialize, Serialize};

use super::basket::{Label, PeriodTerms};
use super::change::Change;
use super::{Subscription, tax_rate};
use crate::billing::calendar::Time;
use crate::billing::credit::config::CreditConfig;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::discount::redemption::{DiscountChoice, Offer, OfferContext};
use crate::billing::invoice::{AUTOMATIC, Invoice, InvoiceStatus, Purpose};
use crate::billing::payment::{Collection, Receipt, Redirects};
use crate::billing::webhook_event::SubscriptionEvent;
use crate::billing::{ApiError, Billing, Id, Metadata, OpaqueCode, Result, ensure};

/// How a renewal or a change of plan is to be billed.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct BillingOptions {
    pub gateway_id: Option<Id>,
    pub tax_percentage: Option<i64>,
    pub manual_payment: bool,
    pub product_data: Label,
    pub metadata: Metadata,
}

/// What the merchant has set for the next automatic invoice. Setting it again replaces both parts.
#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct NextTerms {
    /// Unless it is empty, it takes the place of the subscription's own code.
    pub discount_code: String,
    /// How much promo credit to spend, if it is above 0.
    #[serde(rename = "applyPromoCreditAmount")]
    credits: i64,
    /// The last invoice that was drawn up on these terms. They end when it is paid.
    #[serde(rename = "applyInvoiceId")]
    invoice_id: String,
}

impl NextTerms {
    pub fn new(discount_code: String, credits: i64) -> Self {
        NextTerms { discount_code, credits, invoice_id: String::new() }
    }

    /// The next invoice's metadata, which is the only place where a reply shows the terms.
    fn as_metadata(&self) -> Metadata {
        let are_set = !self.discount_code.is_empty() || self.credits > 0;
        are_set.then(|| ("NextApplyData".to_owned(), serde_json::json!(self))).into_iter().collect()
    }
}

impl Billing {
    /// The change that waits for the end of the period.
    pub fn deferred_change(&self, subscription: &Subscription) -> Option<&Change> {
        self.waiting_change(subscription).filter(|change| change.effect_immediate == 0)
    }

    /// The next period's plan and addons, paid ahead, with the usage that is still unbilled.
    pub fn next_invoice(&self, subscription: &Subscription) -> Result<Invoice> {
        let user = &self.users[&subscription.user_id];
        let (name, basket, purpose) = match self.deferred_change(subscription) {
            Some(change) => (
                "SubscriptionDowngrade",
                &change.to,
                Purpose::Change(change.pending_update_id.clone()),
            ),
            None => ("SubscriptionCycle", &subscription.basket, Purpose::Renewal),
        };
        let terms = PeriodTerms {
            basket,
            start: subscription.paid_until(),
            anchor: subscription.billing_cycle_anchor,
            offer: &self.next_offer(subscription),
            tax_rate: self.tax_rate_of(user),
            usage: Some(self.usage_charges(subscription)?),
        };
        Ok(Invoice {
            purpose,
            create_from: AUTOMATIC.to_owned(),
            country_code: user.country_code.clone(),
            vat_number: user.vat_number.clone(),
            billing_cycle_anchor: 0,
            metadata: subscription.next_terms.as_metadata(),
            ..self.period_invoice(name, terms)?
        })
    }

    /// Credit that the merchant has set for the invoice is spent even where a code would exclude
    /// it.
    fn next_offer(&self, subscription: &Subscription) -> Offer {
        let offer = self.renewal_offer(subscription);
        let currency = &subscription.currency;
        let setting = |setting| self.credits.promo_setting(currency, setting);
        let excluded = !offer.code.is_empty() && setting(CreditConfig::excludes_codes);
        let limit = Some(subscription.next_terms.credits).filter(|credits| *credits > 0);
        let apply = limit.is_some() || (setting(CreditConfig::pays_renewals) && !excluded);
        let choice = CreditChoice { apply: Some(apply), limit };
        Offer { credit: self.credits.spendable(subscription.user_id, currency, choice), ..offer }
    }

    pub(super) fn invoice_next_period(&mut self, id: &str, at: Time) {
        self.recount_usage(id);
        let subscription = &self.subscriptions[id];
        let (Ok(invoice), Ok(gateway_id)) =
            (self.next_invoice(subscription), self.gateway_for(subscription, None))
        else {
            self.subscriptions[id].unbillable = true;
            return;
        };
        self.subscriptions[id].gateway_id = gateway_id;
        let invoice_id = self.bill_period(id, Invoice { gateway_id, ..invoice }, at);
        self.subscriptions[id].next_terms.invoice_id.clone_from(&invoice_id);
        if let Purpose::Change(change_id) = &self.invoices[&invoice_id].purpose {
            self.changes[change_id].receipt.invoice_id = invoice_id;
        }
    }

    pub(in crate::billing) fn finish_automatic_renewal(&mut self, invoice: &Invoice) {
        let id = &invoice.subscription_id;
        let terms = &mut self.subscriptions[id].next_terms;
        if terms.invoice_id == invoice.invoice_id {
            *terms = NextTerms::default();
        }
        self.raise_event(SubscriptionEvent::RenewalSucceeded, id);
    }

    /// Cancels a next period's invoice that is out of date. The cycle draws up another.
    pub(super) fn void_next_invoice(&mut self, id: &str) {
        let latest = self.subscriptions[id].latest_invoice_id.clone();
        if self.open_invoice(&latest).is_some_and(Invoice::is_automatic) {
            self.void_invoice(&latest);
        }
    }

    /// Bills a whole period that starts now. What was left of the old one is not credited, usage
    /// is not billed, and a recurring discount ends unless it is asked for again.
    pub fn renew(
        &mut self,
        id: &str,
        options: BillingOptions,
        discount: DiscountChoice,
        mut credit: CreditChoice,
        redirects: &Redirects,
    ) -> Result<Receipt> {
        let subscription = self.subscription(id)?.clone();
        self.users[&subscription.user_id].check_not_suspended()?;
        ensure!(
            self.plans[&subscription.basket.plan_id].disable_auto_charge == 0,
            "plan's auto-charge is disabled"
        );
        let now = subscription.clock(self.now);
        let code = self.chosen_code(
            discount,
            &subscription.currency,
            now,
            ApiError::Opaque(OpaqueCode::Panic),
        )?;
        let user = &self.users[&subscription.user_id];
        let plan = &self.plans[&subscription.basket.plan_id];
        let setting = |setting| self.credits.promo_setting(&plan.currency, setting);
        // Unlike the other routes, this one silently drops the credit when a code excludes it.
        if !code.is_empty() && setting(CreditConfig::excludes_codes) {
            credit.apply = Some(false);
        }
        let credit = credit.or(setting(CreditConfig::pays_renewals));
        let offer = self.offer_with_credit(
            &code,
            credit,
            &OfferContext::purchase(Some(user.id), plan, now),
        );
        offer.ensure_applies()?;
        let terms = PeriodTerms {
            basket: &subscription.basket,
            start: now,
            anchor: now,
            offer: &offer,
            tax_rate: tax_rate(options.tax_percentage, self.tax_rate_of(user))?,
            usage: None,
        };
        let mut invoice = Invoice {
            purpose: Purpose::Renewal,
            gateway_id: self.gateway_for(&subscription, options.gateway_id)?,
            country_code: user.country_code.clone(),
            vat_number: user.vat_number.clone(),
            metadata: options.metadata,
            ..self.period_invoice("SubscriptionRenew", terms)?
        };
        options.product_data.apply(&mut invoice);

        let invoice_id = self.bill_period(id, invoice, now);
        self.cancel_waiting_change(id);
        let receipt =
            self.collect(&invoice_id, Collection::unless_manual(options.manual_payment), redirects);
        if self.invoices[&invoice_id].status != InvoiceStatus::Paid {
            let subscription = &mut self.subscriptions[id];
            subscription.trial_end = subscription.current_period_start - 1;
        }
        Ok(receipt)
    }
}
