//! Views of plans and discounts.

use serde::Serialize;

use super::metric::{LimitView, WithMetric};
use super::null_if_empty;
use crate::billing::discount::redemption::Redemption;
use crate::billing::discount::{Discount, DiscountStatus};
use crate::billing::plan::Plan;
use crate::billing::product::Product;
use crate::billing::subscription::basket::Basket;
use crate::billing::usage::price::UsagePrice;
use crate::billing::user::User;
use crate::billing::{Billing, Id};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlanDetail<'a> {
    plan: &'a Plan,
    product: &'a Product,
    addon_ids: &'a [Id],
    addons: Option<Vec<&'a Plan>>,
    onetime_addon_ids: &'a [Id],
    onetime_addons: Option<Vec<&'a Plan>>,
    metric_plan_limits: Vec<LimitView<'a>>,
    metric_metered_charge: Vec<WithMetric<'a, UsagePrice>>,
    metric_recurring_charge: Vec<WithMetric<'a, UsagePrice>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct AddonDetail<'a> {
    pub addon_plan: &'a Plan,
    pub quantity: i64,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct DiscountDetail<'a> {
    #[serde(flatten)]
    discount: &'a Discount,
    /// Overrides the flattened record's `status`.
    status: DiscountStatus,
    plans: Vec<&'a Plan>,
    quantity_used: i64,
    live_quantity: i64,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct RedemptionDetail<'a> {
    #[serde(flatten)]
    redemption: &'a Redemption,
    user: &'a User,
    plan: &'a Plan,
    payment_id: &'a str,
}

impl<'a> PlanDetail<'a> {
    pub fn new(billing: &'a Billing, plan: &'a Plan) -> Self {
        let priced = |prices: &'a [UsagePrice]| {
            prices.iter().map(|price| WithMetric::new(billing, price, price.metric_id)).collect()
        };
        PlanDetail {
            plan,
            product: &billing.products[&plan.product_id],
            addon_ids: &plan.addon_ids.0,
            addons: null_if_empty(billing.plans_among(&plan.addon_ids.0)),
            onetime_addon_ids: &plan.onetime_addon_ids.0,
            onetime_addons: null_if_empty(billing.plans_among(&plan.onetime_addon_ids.0)),
            metric_plan_limits: billing
                .limits_of(plan.id)
                .map(|limit| LimitView::of_limit(billing, limit))
                .collect(),
            metric_metered_charge: priced(&plan.metric_metered_charge),
            metric_recurring_charge: priced(&plan.metric_recurring_charge),
        }
    }
}

pub fn addons_in<'a>(billing: &'a Billing, basket: &Basket) -> Option<Vec<AddonDetail<'a>>> {
    let addons = billing.items(basket).into_iter().skip(1);
    null_if_empty(
        addons.map(|(addon_plan, quantity)| AddonDetail { addon_plan, quantity }).collect(),
    )
}

impl<'a> DiscountDetail<'a> {
    pub fn new(billing: &'a Billing, discount: &'a Discount) -> Self {
        let quantity_used = billing.first_uses(discount).count() as i64;
        DiscountDetail {
            discount,
            status: discount.listed_status(),
            plans: billing.plans_among(&discount.plan_ids),
            quantity_used,
            live_quantity: (discount.quantity - quantity_used).max(0),
        }
    }
}

impl<'a> RedemptionDetail<'a> {
    pub fn new(billing: &'a Billing, redemption: &'a Redemption) -> Self {
        RedemptionDetail {
            redemption,
            user: &billing.users[&redemption.user_id],
            plan: &billing.plans[&redemption.plan_id],
            payment_id: &billing.invoices[&redemption.invoice_id].payment_id,
        }
    }
}
