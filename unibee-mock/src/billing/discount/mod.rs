//! Discount codes, as the merchant manages them.

mod inline;
pub mod redemption;

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::bill::Reduction;
use super::calendar::Time;
use super::collation::general_key;
use super::money::HUNDRED_PERCENT;
use super::{ApiError, Billing, Id, Metadata, OpaqueCode, OrReject, Result, ensure, set_if_some};

const ONE_TIME: i64 = 1;
const RECURRING: i64 = 2;

const PERCENTAGE: i64 = 1;
const FIXED_AMOUNT: i64 = 2;

const ALL_PLANS: i64 = 0;
const LISTED_PLANS: i64 = 1;
const UNLISTED_PLANS: i64 = 2;

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum DiscountStatus {
    #[default]
    Editable = 1,
    Active = 2,
    Deactivated = 3,
    Expired = 4,
    Archived = 10,
}

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Discount {
    pub id: Id,
    pub code: String,
    pub name: String,
    pub status: DiscountStatus,
    #[serde(flatten)]
    pub value: DiscountValue,
    pub start_time: Time,
    pub end_time: Time,
    /// How often it can be redeemed; 0 for no limit.
    pub quantity: i64,
    plan_apply_type: i64,
    pub plan_ids: Vec<Id>,
    /// Switches on the four conditions below.
    pub advance: bool,
    pub user_scope: i64,
    pub user_limit: i64,
    pub upgrade_only: bool,
    pub upgrade_longer_only: bool,
    metadata: Option<Metadata>,
    pub create_time: Time,
    #[serde(rename = "isDeleted")]
    pub deleted_at: Time,
    /// Made from a request's `discount` object. It is not listed, and not redeemable by its code.
    #[serde(skip)]
    pub inline: bool,
}

/// What a code takes off, and for how long. Fixed once the code has been activated.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct DiscountValue {
    pub billing_type: i64,
    pub discount_type: i64,
    discount_amount: i64,
    discount_percentage: i64,
    pub currency: String,
    /// How many invoices a recurring code applies to; 0 for no limit.
    pub cycle_limit: i64,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct DiscountFields {
    name: Option<String>,
    start_time: Option<Time>,
    end_time: Option<Time>,
    quantity: Option<i64>,
    plan_apply_type: Option<i64>,
    plan_ids: Option<Vec<Id>>,
    advance: Option<bool>,
    user_scope: Option<i64>,
    user_limit: Option<i64>,
    upgrade_only: Option<bool>,
    upgrade_long_plan_only: Option<bool>,
    metadata: Option<Metadata>,
}

impl DiscountValue {
    fn checked(mut self) -> Result<Self> {
        ensure!(
            matches!(self.billing_type, ONE_TIME | RECURRING),
            "invalid billingType, 1-one-time, 2-recurring"
        );
        let percentage = self.discount_type == PERCENTAGE;
        ensure!(
            percentage || self.discount_type == FIXED_AMOUNT,
            "invalid billingType, 1-percentage, 2-fixed_amount"
        );
        let highest_rate = if percentage { HUNDRED_PERCENT } else { 0 };
        ensure!(
            (0..=highest_rate).contains(&self.discount_percentage),
            "invalid DiscountPercentage"
        );
        ensure!(
            self.discount_amount == 0 || (!percentage && self.discount_amount > 0),
            "invalid discountAmount"
        );
        self.currency = if percentage { String::new() } else { self.currency.to_uppercase() };
        Ok(self)
    }
}

impl Discount {
    pub fn is_recurring(&self) -> bool {
        self.value.billing_type == RECURRING
    }

    /// The status that lists show.
    pub fn listed_status(&self) -> DiscountStatus {
        if self.deleted_at > 0 { DiscountStatus::Archived } else { self.status }
    }

    pub fn suits_currency(&self, currency: &str) -> bool {
        self.value.discount_type == PERCENTAGE || self.value.currency == currency
    }

    pub fn suits_plan(&self, plan_id: Id) -> bool {
        match self.plan_apply_type {
            LISTED_PLANS => self.plan_ids.contains(&plan_id),
            UNLISTED_PLANS => !self.plan_ids.contains(&plan_id),
            _ => true,
        }
    }

    pub fn reduction(&self, currency: &str) -> Reduction {
        match self.value.discount_type {
            PERCENTAGE => Reduction::BasisPoints(self.value.discount_percentage),
            _ if self.suits_currency(currency) => Reduction::Amount(self.value.discount_amount),
            _ => Reduction::None,
        }
    }

    fn with_draft_replaced(
        mut self,
        value: DiscountValue,
        mut fields: DiscountFields,
    ) -> Result<Self> {
        self.value = value.checked()?;
        ensure!(
            fields.start_time.and(fields.end_time).is_some(),
            "startTime and endTime should not be nil"
        );
        ensure!(fields.start_time <= fields.end_time, "startTime should lower than endTime");
        set_if_some(&mut self.quantity, fields.quantity);
        self.plan_ids.clear();
        self.metadata = fields.metadata.take();
        self.with_edits(fields)
    }

    fn with_edits(mut self, fields: DiscountFields) -> Result<Self> {
        set_if_some(&mut self.name, fields.name);
        set_if_some(&mut self.start_time, fields.start_time);
        set_if_some(&mut self.end_time, fields.end_time);
        set_if_some(&mut self.plan_apply_type, fields.plan_apply_type);
        set_if_some(&mut self.plan_ids, fields.plan_ids);
        set_if_some(&mut self.advance, fields.advance);
        set_if_some(&mut self.user_scope, fields.user_scope);
        set_if_some(&mut self.user_limit, fields.user_limit);
        set_if_some(&mut self.upgrade_only, fields.upgrade_only);
        set_if_some(&mut self.upgrade_longer_only, fields.upgrade_long_plan_only);
        if let Some(more) = fields.metadata {
            self.metadata.get_or_insert_default().extend(more);
        }
        if self.plan_apply_type == ALL_PLANS && !self.plan_ids.is_empty() {
            self.plan_apply_type = LISTED_PLANS;
        }
        ensure!(self.user_limit >= 0, "invalid UserLimit");
        ensure!(
            !(self.upgrade_only && self.upgrade_longer_only),
            "invalid UpgradeOnly and UpgradeLongerOnly, You can only choose one of two"
        );
        if !matches!(self.plan_apply_type, ALL_PLANS | LISTED_PLANS | UNLISTED_PLANS) {
            return Err(ApiError::not_modelled("discounts that choose plans by group"));
        }
        Ok(self)
    }
}

impl Billing {
    /// Codes match whatever their case and accents.
    pub fn discount_by_code(&self, code: &str) -> Option<&Discount> {
        if code.is_empty() {
            return None;
        }
        let key = general_key(code);
        self.discounts.values().find(|discount| general_key(&discount.code) == key)
    }

    fn discount_mut(&mut self, id: Id) -> Result<&mut Discount> {
        self.discounts.get_mut(&id).or_reject(format!("discount not found :{id}"))
    }

    pub fn create_discount(
        &mut self,
        code: &str,
        value: DiscountValue,
        fields: DiscountFields,
    ) -> Result<Id> {
        let code = code.trim();
        ensure!(!code.is_empty(), "invalid Code");
        ensure!(self.discount_by_code(code).is_none(), "exist Code:{code}");
        let named = fields.name.is_some();
        let discount = Discount { code: code.to_owned(), ..Discount::default() }
            .with_draft_replaced(value, fields)?;
        if !named {
            return Err(ApiError::Opaque(OpaqueCode::Panic));
        }
        Ok(self.add_discount(discount))
    }

    /// A draft is replaced whole. After activation, the value and the quantity are ignored.
    pub fn edit_discount(
        &mut self,
        id: Id,
        value: DiscountValue,
        fields: DiscountFields,
    ) -> Result<()> {
        let discount =
            self.discounts.get(&id).or_reject(format!("Discount not found :{id}"))?.clone();
        self.discounts[&id] = if discount.status == DiscountStatus::Editable {
            discount.with_draft_replaced(value, fields)?
        } else {
            let has_required_fields =
                fields.start_time.and(fields.end_time).is_some() || fields.plan_ids.is_some();
            ensure!(has_required_fields, "startTime&endTime or planIds should not be nil");
            discount.with_edits(fields)?
        };
        Ok(())
    }

    pub fn activate_discount(&mut self, id: Id) -> Result<()> {
        self.discount_mut(id)?.status = DiscountStatus::Active;
        Ok(())
    }

    pub fn deactivate_discount(&mut self, id: Id) -> Result<()> {
        let discount = self.discount_mut(id)?;
        if !matches!(discount.status, DiscountStatus::Active | DiscountStatus::Deactivated) {
            return Err(ApiError::Opaque(OpaqueCode::Error));
        }
        discount.status = DiscountStatus::Deactivated;
        Ok(())
    }

    pub fn delete_discount(&mut self, id: Id) -> Result<()> {
        self.discount_mut(id)?.deleted_at = self.now;
        Ok(())
    }

    pub fn increase_discount_quantity(&mut self, id: Id, amount: i64) -> Result<()> {
        ensure!(amount > 0, "invalid Increase Value");
        let discount = self.discount_mut(id)?;
        discount.quantity = super::money::sum([discount.quantity, amount])?;
        Ok(())
    }

    pub fn decrease_discount_quantity(&mut self, id: Id, amount: i64) -> Result<()> {
        ensure!(amount > 0, "invalid Decrease Value");
        let discount = self.discount_mut(id)?;
        ensure!(
            amount <= discount.quantity,
            "decrease value should not greater than code quantity"
        );
        discount.quantity -= amount;
        Ok(())
    }

    fn add_discount(&mut self, discount: Discount) -> Id {
        let id = self.next_id();
        self.discounts.insert(id, Discount { id, create_time: self.now, ..discount });
        id
    }
}
