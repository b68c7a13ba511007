//! Inline discounts, which a request defines in its `discount` object instead of naming a code.

use serde::Deserialize;

use super::{
    Discount, DiscountStatus, DiscountValue, FIXED_AMOUNT, ONE_TIME, PERCENTAGE, RECURRING,
};
use crate::billing::calendar::{MINUTE, Time};
use crate::billing::money::HUNDRED_PERCENT;
use crate::billing::{Billing, Metadata, OrReject, Result, ensure};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct InlineDiscount {
    discount_amount: i64,
    discount_percentage: i64,
    recurring: bool,
    cycle_limit: Option<i64>,
    end_time: Option<Time>,
    metadata: Option<Metadata>,
}

impl Billing {
    /// Turns an inline discount into an active code.
    pub(in crate::billing) fn create_inline_discount(
        &mut self,
        inline: InlineDiscount,
        currency: &str,
        at: Time,
    ) -> Result<String> {
        let end_time = if inline.recurring {
            ensure!(inline.cycle_limit.is_none_or(|limit| limit >= 0), "invalid cycleLimit");
            inline.end_time.filter(|end| *end >= at).or_reject("invalid endTime")?
        } else {
            ensure!(
                inline.cycle_limit.is_none(),
                "cycleLimit not available as recurring not enable"
            );
            ensure!(inline.end_time.is_none(), "endTime not available as recurring not enable");
            at + 10 * MINUTE
        };
        let fixed = inline.discount_amount > 0;
        ensure!(
            fixed || inline.discount_percentage <= HUNDRED_PERCENT,
            "invalid discountPercentage"
        );
        let value = DiscountValue {
            billing_type: if inline.recurring { RECURRING } else { ONE_TIME },
            discount_type: if fixed { FIXED_AMOUNT } else { PERCENTAGE },
            discount_amount: inline.discount_amount.max(0),
            discount_percentage: if fixed { 0 } else { inline.discount_percentage.max(0) },
            currency: currency.to_owned(),
            cycle_limit: inline.cycle_limit.unwrap_or(0),
        };
        let code = format!("excode_{}", self.next_id());
        self.add_discount(Discount {
            code: code.clone(),
            name: code.clone(),
            status: DiscountStatus::Active,
            value: value.checked()?,
            // A change of plan may be dated a little in the past.
            start_time: at - 10,
            end_time,
            metadata: inline.metadata,
            inline: true,
            ..Discount::default()
        });
        Ok(code)
    }
}
