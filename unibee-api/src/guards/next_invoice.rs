//! Guards against a harmful discount code for a subscription's next invoice, on a self-hosted
//! server.
//!
//! The code takes the place of the subscription's own, and is then honoured only if it is
//! recurring. But a recurring code that the subscription has not used before makes every renewal
//! fail. An update that changes nothing but the discount stores its code in the same way.

use serde_json::Value;

use super::{ExtraFields, collation, read_confirmed, refusal};
use crate::call::{CallFuture, CallState, Guard};
use crate::generated::guard::NextInvoiceCode;
use crate::models::{DiscountBillingKind, NextInvoice, Subscription};
use crate::{Error, ErrorKind, SubscriptionRef};

impl Guard for NextInvoiceCode {
    #[inline]
    fn check(&'static self, call: CallState) -> CallFuture<ExtraFields> {
        Box::pin(async move {
            if let Some(new) = NewDiscount::of(&call).filter(|_| !call.client.is_cloud()) {
                read_confirmed(&call, || refuse_harmful_code(&call, &new)).await?;
            }
            Ok(ExtraFields::new())
        })
    }
}

/// Returns `None` where the code passes only because the server found nothing against it.
async fn refuse_harmful_code(call: &CallState, new: &NewDiscount<'_>) -> Result<Option<()>, Error> {
    let next = read(call).await?;
    let Some(subscription) = &next.subscription else {
        return Ok(None);
    };
    if changes_the_plan(call, subscription) {
        return Ok(Some(()));
    }
    let why = match recurring_code(&next) {
        Some(current) if new.is(current) => return Ok(Some(())),
        _ if new.is_recurring(call).await? => {
            "self-hosted 1.9.0 stops renewing a subscription whose next invoice gets a new \
             recurring discount. Send it with `renew`, or with an update that changes the plan"
        }
        Some(_) => {
            "self-hosted 1.9.0 would end the subscription's recurring discount, and give nothing \
             for this one. Use promo credit instead"
        }
        None => return Ok(None),
    };
    Err(refusal(call, ErrorKind::Unsupported, why))
}

/// The discount that a call sends.
pub(crate) enum NewDiscount<'a> {
    Code(&'a str),
    Inline { is_recurring: bool },
}

impl NewDiscount<'_> {
    pub(crate) fn of(call: &CallState) -> Option<NewDiscount<'_>> {
        let inline = call.params.non_empty("discount").map(|discount| {
            let is_recurring = discount["recurring"] == true;
            NewDiscount::Inline { is_recurring }
        });
        inline.or(call.params.text("discountCode").map(NewDiscount::Code))
    }

    pub(crate) fn is(&self, other: &str) -> bool {
        matches!(self, NewDiscount::Code(code) if collation::is_equal(code, other))
    }

    async fn is_recurring(&self, call: &CallState) -> Result<bool, Error> {
        let code = match self {
            NewDiscount::Inline { is_recurring } => return Ok(*is_recurring),
            NewDiscount::Code(code) => *code,
        };
        let list = call.client.discounts().list().code(code);
        let mut discounts = list.on_behalf_of(call).stream();
        while let Some(discount) = discounts.try_next().await? {
            if self.is(&discount.code) && discount.billing_type == DiscountBillingKind::Recurring {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

/// The next invoice of the subscription that a call names, as things stand before the call.
pub(crate) async fn read(call: &CallState) -> Result<NextInvoice, Error> {
    let number = |key| call.params.number(key).unwrap_or_default();
    let subscription = match call.params.text("subscriptionId") {
        Some(id) => id.into(),
        None => SubscriptionRef::user(number("userId"), number("productId")),
    };
    let subscriptions = call.client.subscriptions();
    let preview = subscriptions.preview_next_invoice(subscription);
    preview.on_behalf_of(call).await
}

/// The discount code that is applied to each renewal.
pub(crate) fn recurring_code(next: &NextInvoice) -> Option<&str> {
    let code = &next.invoice.as_ref()?.discount_code;
    (!code.is_empty()).then_some(code)
}

/// Whether the call is an update to another plan, quantity or set of addons.
pub(crate) fn changes_the_plan(call: &CallState, subscription: &Subscription) -> bool {
    let Some(plan) = call.params.number("newPlanId") else {
        return false;
    };
    let number = |addon: &Value, key| addon[key].as_u64().unwrap_or_default();
    let sent = call.params.non_empty("addonParams").and_then(Value::as_array);
    let mut sent: Vec<(u64, u64)> = sent
        .into_iter()
        .flatten()
        .map(|addon| (number(addon, "addonPlanId"), number(addon, "quantity")))
        .collect();
    let stored = subscription.addon_data.parse().unwrap_or_default();
    let mut stored: Vec<(u64, u64)> =
        stored.iter().map(|addon| (addon.addon_plan_id.get(), addon.quantity)).collect();
    sent.sort_unstable();
    stored.sort_unstable();
    // To the server, a quantity of 0 means 1.
    let quantity = call.params.number("quantity").unwrap_or(1);
    plan != subscription.plan_id.get() || quantity != subscription.quantity || sent != stored
}
