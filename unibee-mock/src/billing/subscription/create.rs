//! Pricing and taking out a new subscription.

use serde::Deserialize;

use super::basket::{Basket, Label, PeriodTerms};
use super::{Confirmation, Subscription, SubscriptionStatus, tax_rate};
use crate::billing::bill::{Bill, Line, Tax};
use crate::billing::calendar::Time;
use crate::billing::credit::spending::CreditChoice;
use crate::billing::discount::redemption::{DiscountChoice, INVALID_CODE, Offer, OfferContext};
use crate::billing::gateway::CARD_GATEWAY_ID;
use crate::billing::invoice::{Invoice, Purpose};
use crate::billing::money::Rounding;
use crate::billing::payment::{Collection, Receipt, Redirects};
use crate::billing::plan::{PlanKind, PlanStatus};
use crate::billing::webhook_event::SubscriptionEvent;
use crate::billing::{ApiError, Billing, Id, Metadata, OrReject, Result, ensure, vat};

const INVOICE_NAME: &str = "SubscriptionCreate";

/// The fields that `create_preview` and `create_submit` share, apart from the basket.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct SignupTerms {
    currency: String,
    gateway_id: Option<Id>,
    tax_percentage: Option<i64>,
    vat_country_code: String,
    /// Read separately from the other fields, since it is accepted only with a VAT provider.
    #[serde(skip)]
    pub vat_number: String,
    trial_end: Time,
    free_in_initial_period: bool,
}

/// The fields that only `create_submit` has.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct SignupOptions {
    payment_method_id: String,
    start_incomplete: bool,
    product_data: Label,
    metadata: Metadata,
}

pub struct Signup {
    pub basket: Basket,
    pub terms: SignupTerms,
    pub options: SignupOptions,
    pub discount: DiscountChoice,
    pub credit: CreditChoice,
    pub confirmation: Confirmation,
    pub redirects: Redirects,
}

pub struct SignupQuote {
    pub basket: Basket,
    /// 0 where neither the request nor the user has one.
    pub gateway_id: Id,
    pub invoice: Invoice,
    pub trial_end: Time,
    pub offer: Offer,
}

impl SignupTerms {
    /// Fails if the VAT number is invalid. A preview shows the error, and a purchase is refused.
    pub fn check_vat_number(&self) -> Result<()> {
        if !self.vat_number.is_empty() {
            vat::country_of(&self.vat_number)?;
        }
        Ok(())
    }

    /// The country and the valid VAT number that the first invoice is taxed by. As on the real
    /// server, those that are stored with the user play no part.
    fn tax_details(&self) -> Result<(&str, &str)> {
        let Ok(origin) = vat::country_of(&self.vat_number) else {
            return Ok((&self.vat_country_code, ""));
        };
        ensure!(
            self.vat_country_code.is_empty() || self.vat_country_code == origin,
            "Country code error. The country from your VAT number is {origin}."
        );
        Ok((origin, &self.vat_number))
    }

    pub fn by_card() -> Self {
        SignupTerms { gateway_id: Some(CARD_GATEWAY_ID), ..SignupTerms::default() }
    }
}

impl SignupOptions {
    pub fn with_card() -> Self {
        SignupOptions { payment_method_id: "card".to_owned(), ..SignupOptions::default() }
    }
}

impl Billing {
    pub fn check_not_subscribed(&self, user_id: Id, product_id: Id) -> Result<()> {
        ensure!(
            self.live_subscription(user_id, product_id).is_none(),
            "Another active or incomplete subscription exists"
        );
        Ok(())
    }

    pub fn quote_signup(
        &self,
        user_id: Option<Id>,
        mut basket: Basket,
        terms: &SignupTerms,
        code: &str,
        credit: CreditChoice,
    ) -> Result<SignupQuote> {
        ensure!(basket.plan_id > 0, "PlanId invalid");
        let plan = self.plans.get(&basket.plan_id).or_reject("invalid planId")?;
        ensure!(plan.status == PlanStatus::Active, "Plan Id:{} not active", plan.id);
        ensure!(plan.kind != PlanKind::Addon, "Plan Id:{} is addon", plan.id);
        let user = user_id.map(|id| &self.users[&id]);
        let gateway_id = terms.gateway_id.or(user.map(|user| user.gateway_id)).unwrap_or(0);
        if gateway_id != 0 {
            self.gateway(gateway_id)?;
        }
        user.map_or(Ok(()), |user| user.check_not_suspended())?;
        let (country_code, vat_number) = terms.tax_details()?;
        let by_country =
            if gateway_id == 0 { 0 } else { self.vat_rate(country_code, gateway_id, vat_number) };
        let tax_rate = tax_rate(terms.tax_percentage, by_country)?;
        plan.check_currency(&terms.currency)?;
        basket.quantity = basket.quantity.max(1);
        self.check_addons(plan, &basket.addons, "Not Publish status")?;
        ensure!(plan.interval.nominal_days() > 0, "Invalid plan billing period");
        if plan.kind == PlanKind::OneTime {
            return Err(ApiError::not_modelled("a subscription to a one-time plan"));
        }

        let offer =
            self.offer_with_credit(code, credit, &OfferContext::purchase(user_id, plan, self.now));
        let free_until = if terms.free_in_initial_period {
            Some(plan.interval.end(self.now, self.now) + 1)
        } else {
            Some(terms.trial_end).filter(|end| *end > self.now)
        };
        let mut invoice = if free_until.is_some() || plan.trial_duration_time > 0 {
            self.trial_invoice(&basket, free_until, &offer, tax_rate)?
        } else {
            let period = PeriodTerms {
                basket: &basket,
                start: self.now,
                anchor: self.now,
                offer: &offer,
                tax_rate,
                usage: None,
            };
            self.period_invoice(INVOICE_NAME, period)?
        };
        invoice.country_code = country_code.to_owned();
        invoice.vat_number = vat_number.to_owned();
        Ok(SignupQuote {
            basket,
            gateway_id,
            invoice,
            trial_end: free_until.unwrap_or(self.now - 1),
            offer,
        })
    }

    /// A plan's own trial is a short first period, at the trial price. A trial that the request
    /// asks for is free, and lies on top of a whole period.
    fn trial_invoice(
        &self,
        basket: &Basket,
        free_until: Option<Time>,
        offer: &Offer,
        tax_rate: i64,
    ) -> Result<Invoice> {
        let plan = &self.plans[&basket.plan_id];
        ensure!(
            plan.trial_amount == 0 || basket.addons.is_empty(),
            "addon is not available for charge trial plan"
        );
        let mut line =
            Line::of_plan(plan, plan.description.clone(), plan.trial_amount, basket.quantity)?;
        line.period_start = self.now;
        line.period_end = self.now + plan.trial_duration_time;
        if free_until.is_some() {
            line.amount_excluding_tax = 0;
            line.period_end = plan.interval.end(self.now, self.now);
        }
        let period_end = line.period_end;
        let bill = Bill::new(
            &plan.currency,
            vec![line],
            offer.credit.as_ref(),
            offer.reduction,
            Tax(tax_rate, Rounding::TowardZero),
        )?;
        Ok(Invoice {
            discount_code: offer.code.clone(),
            period_start: self.now,
            period_end,
            billing_cycle_anchor: self.now,
            finish_time: self.now,
            trial_end: free_until.unwrap_or(self.now - 1),
            days_to_pay: 0,
            ..Invoice::named(INVOICE_NAME, &plan.plan_name, bill)
        })
    }

    /// Returns the new subscription's id. The card is charged only if the request names one.
    pub fn subscribe(&mut self, user_id: Id, signup: Signup) -> Result<(String, Receipt)> {
        let Signup { basket, terms, options, discount, credit, confirmation, redirects } = signup;
        let plan = self.plans.get(&basket.plan_id).or_reject("invalid planId")?.clone();
        let code = self.chosen_code(
            discount,
            &plan.currency,
            self.now,
            ApiError::Rejected(INVALID_CODE.to_owned()),
        )?;
        // An unpaid earlier attempt is dropped, even if this one is then refused.
        let earlier = self
            .subscriptions_in(user_id, plan.product_id)
            .find(|found| found.status == SubscriptionStatus::Pending);
        if let Some(id) = earlier.map(|earlier| earlier.subscription_id.clone()) {
            self.cancel_subscription(&id, "CancelledByAnotherCreation");
        }
        ensure!(terms.gateway_id.is_some(), "Gateway invalid");
        let quote = self.quote_signup(Some(user_id), basket, &terms, &code, credit.or(false))?;
        ensure!(quote.gateway_id != 0, "gateway need specified");
        self.check_not_subscribed(user_id, plan.product_id)?;
        terms.check_vat_number()?;
        quote.offer.ensure_applies()?;
        confirmation.check(&quote.invoice, "fetch preview again")?;
        let has_card = !options.payment_method_id.is_empty();
        if quote.invoice.bill.total_amount == 0 {
            ensure!(
                has_card || plan.trial_demand.is_empty(),
                "A Card or PayPal payment gateway is required for this plan."
            );
        } else {
            self.gateways[&quote.gateway_id].check_currency(&plan.currency)?;
        }

        let SignupQuote { basket, gateway_id, mut invoice, trial_end, offer } = quote;
        let id = self.add_subscription(Subscription {
            user_id,
            basket,
            amount: invoice.bill.total_amount,
            currency: plan.currency,
            tax_percentage: invoice.bill.tax_percentage,
            country_code: invoice.country_code.clone(),
            vat_number: invoice.vat_number.clone(),
            gateway_id,
            default_payment_method_id: options.payment_method_id,
            current_period_start: invoice.period_start,
            period_end: invoice.period_end,
            billing_cycle_anchor: invoice.period_start,
            trial_end,
            cancel_at_period_end: plan.cancel_at_trial_end,
            discount_code: if offer.recurring { offer.code } else { String::new() },
            return_url: redirects.return_url.clone(),
            metadata: options.metadata.clone(),
            create_time: self.now,
            ..Subscription::default()
        });
        self.raise_event(SubscriptionEvent::Created, &id);
        self.remember_tax_rate(user_id, invoice.bill.tax_percentage);
        // A request without a VAT number erases the stored one.
        self.users[&user_id].vat_number = terms.vat_number;
        self.set_country(user_id, &invoice.country_code);
        options.product_data.apply(&mut invoice);
        let invoice =
            Invoice { gateway_id, purpose: Purpose::Start, metadata: options.metadata, ..invoice };
        let invoice_id = self.bill_period(&id, invoice, self.now);
        self.add_unpaid_period(&invoice_id);

        let receipt = self.collect(&invoice_id, Collection::unless_manual(!has_card), &redirects);
        self.subscriptions[&id].link.clone_from(&receipt.link);
        if options.start_incomplete && !receipt.paid {
            self.activate_unpaid(&id, self.subscriptions[&id].period_end)?;
        }
        self.set_first_gateway(user_id, gateway_id);
        Ok((id, receipt))
    }
}
