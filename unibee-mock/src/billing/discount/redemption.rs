//! When a discount code applies, and the record of its uses.

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::inline::InlineDiscount;
use super::{Discount, DiscountStatus};
use crate::billing::bill::Reduction;
use crate::billing::calendar::Time;
use crate::billing::collation::general_key;
use crate::billing::credit::spending::{CreditChoice, SpendableCredit};
use crate::billing::invoice::{BizType, Invoice, InvoiceStatus};
use crate::billing::plan::Plan;
use crate::billing::subscription::Subscription;
use crate::billing::{ApiError, Billing, Id, Result, ensure};

pub const INVALID_CODE: &str = "The discount code is invalid.";
const USED_UP: &str = "The discount code usage limit has been reached.";

const NEW_USERS: i64 = 1;
const RETURNING_USERS: i64 = 2;

#[derive(Clone, Copy, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum RedemptionStatus {
    Applied = 1,
    /// The invoice was cancelled, failed, or refunded in full.
    RolledBack = 2,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Redemption {
    id: Id,
    pub code: String,
    pub status: RedemptionStatus,
    #[serde(skip)]
    pub user_id: Id,
    #[serde(skip)]
    pub plan_id: Id,
    subscription_id: String,
    pub invoice_id: String,
    apply_amount: i64,
    currency: String,
    /// 1 where a renewal carried the code on, which does not count against its quantity.
    recurring: u8,
    pub create_time: Time,
}

/// How a request asks for a discount. The object wins over the code.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct DiscountChoice {
    pub discount_code: String,
    discount: Option<InlineDiscount>,
}

/// The purchase that a code is offered for.
pub struct OfferContext<'a> {
    pub user_id: Option<Id>,
    pub plan: &'a Plan,
    /// The present, or the time on a subscription's test clock.
    pub at: Time,
    pub same_interval_upgrade: bool,
    pub longer_interval_upgrade: bool,
}

/// The result of checking a discount code and promo credit against a purchase.
#[derive(Clone, Default)]
pub struct Offer {
    /// Empty if none was offered, or if it does not apply.
    pub code: String,
    pub recurring: bool,
    pub reduction: Reduction,
    /// Why it does not apply. A preview shows this, and a purchase is refused with it.
    pub rejection: String,
    pub credit: Option<SpendableCredit>,
    /// What the request said about credit, with the default filled in.
    pub credit_choice: CreditChoice,
}

impl<'a> OfferContext<'a> {
    pub fn purchase(user_id: Option<Id>, plan: &'a Plan, at: Time) -> Self {
        OfferContext {
            user_id,
            plan,
            at,
            same_interval_upgrade: false,
            longer_interval_upgrade: false,
        }
    }
}

impl Offer {
    pub fn accepted(code: &str, discount: &Discount, currency: &str) -> Self {
        Offer {
            code: code.to_owned(),
            recurring: discount.is_recurring(),
            reduction: discount.reduction(currency),
            ..Offer::default()
        }
    }

    pub fn ensure_applies(&self) -> Result<()> {
        ensure!(self.rejection.is_empty(), "{}", self.rejection);
        Ok(())
    }
}

impl Billing {
    /// The code that a purchase asks for. `unknown` is the route's answer to a code that does not
    /// exist.
    pub(in crate::billing) fn chosen_code(
        &mut self,
        choice: DiscountChoice,
        currency: &str,
        at: Time,
        unknown: ApiError,
    ) -> Result<String> {
        if let Some(inline) = choice.discount {
            return self.create_inline_discount(inline, currency, at);
        }
        if !choice.discount_code.is_empty() {
            let discount = self.discount_by_code(&choice.discount_code).ok_or(unknown)?;
            ensure!(!discount.inline, "invalid code, code is from external");
        }
        Ok(choice.discount_code)
    }

    pub fn offer(&self, code: &str, context: &OfferContext) -> Offer {
        if code.is_empty() {
            return Offer::default();
        }
        let rejection =
            match self.discount_by_code(code).filter(|discount| discount.deleted_at == 0) {
                None => INVALID_CODE.to_owned(),
                Some(discount) => match self.rejection(discount, context) {
                    None => return Offer::accepted(code, discount, &context.plan.currency),
                    Some(rejection) => rejection,
                },
            };
        Offer { rejection, ..Offer::default() }
    }

    /// The first condition that fails, in the order of the real server.
    fn rejection(&self, discount: &Discount, context: &OfferContext) -> Option<String> {
        let currency = &context.plan.currency;
        let unsupported = format!("Unsupported discount code currency({currency})");
        let is_new = context.user_id.is_none_or(|id| !self.has_paid_for_a_subscription(id));
        let own_uses =
            self.first_uses(discount).filter(|used| Some(used.user_id) == context.user_id).count();
        let reached = |uses: usize, limit: i64| limit > 0 && uses as i64 >= limit;
        let advanced = discount.advance;
        let conditions = [
            (
                !discount.suits_currency(currency) && discount.value.currency.is_empty(),
                "Code is fixed amount,but currency not set",
            ),
            (!discount.suits_currency(currency), &unsupported),
            (reached(self.first_uses(discount).count(), discount.quantity), USED_UP),
            (discount.status != DiscountStatus::Active, "Code not active"),
            (discount.start_time > context.at, "The discount code haven't started."),
            (discount.end_time != 0 && discount.end_time < context.at, "Code expired"),
            (
                !discount.suits_plan(context.plan.id),
                "The discount code cannot be used with this plan.",
            ),
            (
                advanced && discount.user_scope == NEW_USERS && !is_new,
                "Code only available for new user",
            ),
            (
                advanced && discount.user_scope == RETURNING_USERS && is_new,
                "Code only available for renewal",
            ),
            (
                advanced && discount.upgrade_only && !context.same_interval_upgrade,
                "Code only available for upgrade to same interval plan",
            ),
            (
                advanced && discount.upgrade_longer_only && !context.longer_interval_upgrade,
                "Code only available for upgrade to longer plan",
            ),
            (advanced && reached(own_uses, discount.user_limit), USED_UP),
        ];
        conditions.into_iter().find(|(fails, _)| *fails).map(|(_, message)| message.to_owned())
    }

    /// A recurring code stays with its subscription past its end date and its deactivation, until
    /// its cycles run out, it is deleted, or its first use is rolled back.
    pub(in crate::billing) fn renewal_offer(&self, subscription: &Subscription) -> Offer {
        let code = match &subscription.next_terms.discount_code {
            none if none.is_empty() => &subscription.discount_code,
            code => code,
        };
        let Some(discount) = self.discount_by_code(code) else {
            return Offer::default();
        };
        let uses =
            self.uses(discount).filter(|used| used.subscription_id == subscription.subscription_id);
        let uses: Vec<_> = uses.collect();
        let run = &uses[uses.iter().rposition(|used| used.recurring == 0).unwrap_or(0)..];
        let revoked = run.first().is_some_and(|first| first.recurring == 0 && !first.is_applied());
        let cycles = run.iter().filter(|used| used.is_applied()).count() as i64;
        let spent = (1..=cycles).contains(&discount.value.cycle_limit);
        let usable = discount.is_recurring()
            && discount.deleted_at == 0
            && discount.suits_currency(&subscription.currency);
        if usable && !revoked && !spent {
            Offer::accepted(code, discount, &subscription.currency)
        } else {
            Offer::default()
        }
    }

    /// A renewal only carries on a code that was redeemed on the subscription before. Given any
    /// other recurring code, the real server fails to draw up the invoice, time after time.
    pub(in crate::billing) fn has_unredeemed_code(&self, subscription: &Subscription) -> bool {
        if subscription.next_terms.discount_code.is_empty() {
            return false;
        }
        let discount = self.discount_by_code(&self.renewal_offer(subscription).code);
        discount.is_some_and(|discount| {
            !self.uses(discount).any(|used| {
                used.recurring == 0 && used.subscription_id == subscription.subscription_id
            })
        })
    }

    pub fn uses(&self, discount: &Discount) -> impl Iterator<Item = &Redemption> {
        let key = general_key(&discount.code);
        self.redemptions.iter().filter(move |used| general_key(&used.code) == key)
    }

    /// The uses that count against a code's quantity.
    pub fn first_uses(&self, discount: &Discount) -> impl Iterator<Item = &Redemption> {
        self.uses(discount).filter(|used| used.recurring == 0 && used.is_applied())
    }

    fn has_paid_for_a_subscription(&self, user_id: Id) -> bool {
        let mut own = self.invoices.values().filter(|invoice| invoice.user_id == user_id);
        own.any(|invoice| {
            invoice.biz_type == BizType::Subscription && invoice.status == InvoiceStatus::Paid
        })
    }

    pub(in crate::billing) fn redeem(&mut self, invoice: &Invoice, plan_id: Id) {
        if invoice.discount_code.is_empty() {
            return;
        }
        let redemption = Redemption {
            id: self.next_id(),
            code: invoice.discount_code.clone(),
            status: RedemptionStatus::Applied,
            user_id: invoice.user_id,
            plan_id,
            subscription_id: invoice.subscription_id.clone(),
            invoice_id: invoice.invoice_id.clone(),
            apply_amount: invoice.bill.discount_amount,
            currency: invoice.bill.currency.clone(),
            recurring: u8::from(invoice.is_automatic()),
            create_time: self.now,
        };
        self.redemptions.push(redemption);
    }

    pub(in crate::billing) fn roll_back_discount(&mut self, invoice_id: &str) {
        for used in self.redemptions.iter_mut().filter(|used| used.invoice_id == invoice_id) {
            used.status = RedemptionStatus::RolledBack;
        }
    }
}

impl Redemption {
    fn is_applied(&self) -> bool {
        self.status == RedemptionStatus::Applied
    }
}
