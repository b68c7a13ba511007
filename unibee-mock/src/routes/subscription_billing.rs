//! The routes under `/merchant/subscription` that price or bill something.

use super::user::{customer, portal_token};
use super::vat::vat_number;
use super::{Input, Reply, Routes, reply};
use crate::billing::bill::Bill;
use crate::billing::discount::redemption::Offer;
use crate::billing::invoice::Invoice;
use crate::billing::payment::Redirects;
use crate::billing::subscription::change::ChangeOrder;
use crate::billing::subscription::create::{Signup, SignupTerms};
use crate::billing::subscription::one_time_addon::PurchaseOrder;
use crate::billing::subscription::{SubscriptionRef, SubscriptionStatus};
use crate::billing::{ApiError, Billing, Id, OrReject, Result, ensure};
use crate::views::catalog::addons_in;
use crate::views::null_if_empty;
use crate::views::subscription::{ChangeDetail, SubscriptionView};

pub const ROUTES: Routes = &[
    ("subscription/create_preview", preview_signup),
    ("subscription/create_submit", sign_up),
    ("subscription/update_preview", preview_change),
    ("subscription/update_submit", change),
    ("subscription/renew", renew),
    ("subscription/new_onetime_addon_preview", preview_purchase),
    ("subscription/new_onetime_addon_payment", purchase),
];

/// Reads where to send the user after checkout. Only the hosted checkout is modelled.
pub fn redirects(input: &mut Input) -> Result<Redirects> {
    input.ignore_default("paymentUIMode", "hosted");
    input.take()
}

/// The invoice of a preview, with its totals repeated beside it.
fn preview(billing: &Billing, invoice: &Invoice, offer: &Offer) -> Reply {
    let totals = Bill { lines: Vec::new(), ..invoice.bill.clone() };
    Reply::of(totals)
        .with("invoice", invoice)
        .with("discount", billing.discount_by_code(&offer.code))
        .with("discountMessage", &offer.rejection)
        .with("applyPromoCredit", offer.credit_choice.is_applied())
}

/// Reads the last fields, which name the buyer, and creates or updates that user.
fn buyer(billing: &mut Billing, mut input: Input) -> Result<Option<Id>> {
    let described = input.nested("user")?.map(customer).transpose()?;
    billing.checkout_user(input.finish()?, described)
}

fn signup_terms(billing: &Billing, input: &mut Input) -> Result<SignupTerms> {
    let mut terms: SignupTerms = input.take()?;
    terms.vat_number = vat_number(billing, input, "vatNumber")?.unwrap_or_default();
    Ok(terms)
}

fn preview_signup(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let basket = input.take()?;
    let terms = signup_terms(billing, &mut input)?;
    let code: String = input.field("discountCode")?;
    let credit = input.take()?;
    let user_id = buyer(billing, input)?;
    let quote = billing.quote_signup(user_id, basket, &terms, &code, credit)?;
    let plan = &billing.plans[&quote.basket.plan_id];
    let vat_rejection = terms.check_vat_number().err().map(ApiError::into_message);
    let other = user_id.and_then(|id| billing.live_subscription(id, plan.product_id));
    Ok(preview(billing, &quote.invoice, &quote.offer)
        .with("plan", plan)
        .with("quantity", quote.basket.quantity)
        .with("addons", addons_in(billing, &quote.basket))
        .with("addonParams", null_if_empty(quote.basket.addons))
        .with("gateway", billing.gateways.get(&quote.gateway_id))
        .with("trialEnd", quote.trial_end)
        .with("userId", user_id.unwrap_or(0))
        .with("email", user_id.map_or("", |id| &billing.users[&id].email))
        .with("vatCountryCode", &quote.invoice.country_code)
        .with("vatNumber", &terms.vat_number)
        .with("vatNumberValidateMessage", vat_rejection.unwrap_or_default())
        .with("otherActiveSubscriptionId", other.map_or("", |other| &other.subscription_id)))
}

fn sign_up(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let signup = Signup {
        basket: input.take()?,
        terms: signup_terms(billing, &mut input)?,
        options: input.take()?,
        credit: input.take()?,
        discount: input.take()?,
        confirmation: input.take()?,
        redirects: redirects(&mut input)?,
    };
    let user_id = buyer(billing, input)?.or_reject("Invalid UserId")?;
    // The real reply shows the user from before the purchase.
    let user = billing.users[&user_id].clone();
    let (id, receipt) = billing.subscribe(user_id, signup)?;
    let mut subscription = billing.subscriptions[&id].clone();
    if !receipt.paid {
        // It shows an unpaid subscription from before its invoice, too.
        subscription.status = SubscriptionStatus::Pending;
        subscription.latest_invoice_id.clear();
    }
    Ok(Reply::of(receipt)
        .with("subscription", SubscriptionView::new(&subscription))
        .with("token", portal_token(user_id))
        .with("user", user))
}

fn preview_change(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    input.ignore(&["gatewayId"]);
    let id: String = input.field("subscriptionId")?;
    let code: String = input.field("discountCode")?;
    let basket = input.take()?;
    let credit = input.take()?;
    let quote = billing.quote_change(&id, basket, &input.finish()?, &code, credit, None)?;
    ensure!(quote.changes_anything(), "Make changes to see preview");
    Ok(preview(billing, &quote.invoice, &quote.offer)
        .with("nextPeriodInvoice", &quote.next_invoice)
        .with("prorationDate", quote.invoice.proration_date))
}

fn change(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let order = ChangeOrder {
        basket: input.take()?,
        timing: input.take()?,
        credit: input.take()?,
        options: input.take()?,
        discount: input.take()?,
        confirmation: input.take()?,
        redirects: redirects(&mut input)?,
    };
    let mut key: SubscriptionRef = input.finish()?;
    let plan_id = order.basket.plan_id;
    if key.subscription_id.is_empty() && key.user_id > 0 {
        key.product_id =
            billing.plans.get(&plan_id).or_reject(format!("plan not found:{plan_id}"))?.product_id;
    }
    let id = billing.live_subscription_id(key)?;
    ensure!(billing.subscriptions.contains_key(&id), "sub not found");
    let Some(change_id) =
        billing.change_subscription(&id, order).map_err(ApiError::with_assert_prefix)?
    else {
        return reply("paid", true);
    };
    let change = &billing.changes[&change_id];
    // The real reply shows the change's own `paid` from before the payment.
    let mut detail = ChangeDetail::new(billing, change);
    detail.paid = 0;
    Ok(Reply::of(&change.receipt)
        .with("paid", change.receipt.paid || change.effect_immediate == 0)
        .with("note", change.note)
        .with("subscriptionPendingUpdate", detail))
}

fn renew(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let options = input.take()?;
    let discount = input.take()?;
    let credit = input.take()?;
    let redirects = redirects(&mut input)?;
    let id = billing.current_subscription_id(input.finish()?)?;
    let receipt = billing
        .renew(&id, options, discount, credit, &redirects)
        .map_err(ApiError::with_assert_prefix)?;
    Ok(Reply::of(receipt).with("subscription", SubscriptionView::new(&billing.subscriptions[&id])))
}

fn preview_purchase(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let order: PurchaseOrder = input.take()?;
    let credit = input.take()?;
    let id = billing.subscription_for_addon(input.finish()?, order.addon_id)?;
    let (invoice, offer) = billing.quote_purchase(&id, &order, credit)?;
    let user = &billing.users[&billing.subscriptions[&id].user_id];
    // This preview never describes its discount code, nor says why one does not apply.
    let offer = Offer { credit_choice: offer.credit_choice, ..Offer::default() };
    Ok(preview(billing, &invoice, &offer)
        .with("addon", &billing.plans[&order.addon_id])
        .with("quantity", order.quantity())
        .with("userId", user.id)
        .with("email", &user.email))
}

fn purchase(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let order: PurchaseOrder = input.take()?;
    let credit = input.take()?;
    let redirects = redirects(&mut input)?;
    let id = billing.subscription_for_addon(input.finish()?, order.addon_id)?;
    let (purchase, receipt) = billing.purchase(&id, order, credit, &redirects)?;
    Ok(Reply::of(&receipt)
        .with("subscriptionOnetimeAddon", purchase)
        .with("invoice", &billing.invoices[&receipt.invoice_id]))
}
