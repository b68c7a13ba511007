//! What confirming does beyond billing the total, which the server's preview does not show.

use std::fmt;

use chrono::{DateTime, Utc};

use crate::call::CallState;
use crate::guards::next_invoice::{self, NewDiscount};
use crate::models::{
    MetricChargeItem, MetricKind, NextInvoice, Subscription, SubscriptionPreview,
    SubscriptionStatus, UpdatePreview, UpdateTiming,
};
use crate::{Amount, BasisPoints, Error, ErrorKind, Money};

/// Something that confirming a quote does beyond billing its total. `Display` writes a sentence.
///
/// These are the rules of self-hosted 1.9.0. The cloud is assumed to follow them too.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SideEffect {
    /// The subscription's recurring discount ends. To keep it, send its code with the update.
    #[non_exhaustive]
    EndsDiscount {
        /// The discount's code.
        code: String,
    },
    /// The subscription was to end with this period, and will now renew.
    UndoesCancellation,
    /// The change waits for the end of the period, even if you asked for it now.
    #[non_exhaustive]
    Deferred {
        /// When it takes effect.
        until: Option<DateTime<Utc>>,
    },
    /// You asked for the change to wait for the next period, but it takes effect now.
    NotDeferred,
    /// The change waits for the next period, but the subscription is cancelled before then.
    NeverTakesEffect,
    /// The recurring discount goes on, though the preview's `next_period_invoice` leaves it out.
    #[non_exhaustive]
    KeepsDiscount {
        /// The discount's code.
        code: String,
    },
    /// The code that you sent has no effect, though the preview's `next_period_invoice` applies it.
    #[non_exhaustive]
    IgnoresDiscount {
        /// The code that you sent.
        code: String,
    },
    /// An earlier change that was still waiting is cancelled.
    ReplacesPendingUpdate,
    /// The trial ends now.
    EndsTrial,
    /// The unused time on the old plan is worth more than the new plan costs, and the rest is lost.
    #[non_exhaustive]
    ForfeitsUnusedTime {
        /// What the customer does not get back.
        amount: Money,
    },
    /// The first invoice has no tax, though the user has a tax rate. The server ignores the user's
    /// stored country here, so set `vat_country_code` or `tax_percentage`.
    #[non_exhaustive]
    UntaxedFirstInvoice {
        /// The user's rate.
        rate: BasisPoints,
    },
    /// The side effects are unknown, because a request to check them failed. The price still holds.
    #[non_exhaustive]
    Unchecked {
        /// The error of the read.
        reason: String,
    },
    /// Usage so far is never billed, since the new plan has no price for it or is never renewed.
    /// `subscriptions().unbilled_usage` still returns it afterwards.
    #[non_exhaustive]
    DropsUnbilledUsage {
        /// What that usage costs, before tax and discounts.
        amount: Money,
    },
    /// What has been used of the plan's limits goes back to zero, as a new period starts.
    ResetsUsage,
}

impl fmt::Display for SideEffect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EndsDiscount { code } => write!(f, "The discount {code} ends."),
            Self::UndoesCancellation => {
                f.write_str("The cancellation is undone, so the subscription renews.")
            }
            Self::Deferred { until: Some(time) } => {
                write!(f, "The change takes effect on {}.", time.date_naive())
            }
            Self::Deferred { until: None } => {
                f.write_str("The change takes effect at the end of the period.")
            }
            Self::NotDeferred => {
                f.write_str("The change takes effect now, and not at the end of the period.")
            }
            Self::NeverTakesEffect => {
                f.write_str("The subscription is cancelled before the change can take effect.")
            }
            Self::KeepsDiscount { code } => write!(f, "The discount {code} goes on."),
            Self::IgnoresDiscount { code } => write!(f, "The code {code} gives no discount."),
            Self::ReplacesPendingUpdate => {
                f.write_str("An earlier change that was still waiting is cancelled.")
            }
            Self::EndsTrial => f.write_str("The trial ends now."),
            Self::ForfeitsUnusedTime { amount } => {
                write!(f, "Unused time worth {amount} is not refunded.")
            }
            Self::UntaxedFirstInvoice { rate } => {
                write!(f, "The first invoice has no tax, though the rate is {rate}.")
            }
            Self::DropsUnbilledUsage { amount } => write!(f, "Usage worth {amount} is not billed."),
            Self::ResetsUsage => {
                f.write_str("The usage of the plan's limits starts again from zero.")
            }
            Self::Unchecked { reason } => {
                write!(f, "The side effects could not be checked: {reason}.")
            }
        }
    }
}

pub(super) async fn for_create(
    create: &CallState,
    preview: &SubscriptionPreview,
) -> Result<Vec<SideEffect>, Error> {
    let has_chosen_tax = create.params.fields.contains_key("taxPercentage")
        || create.params.non_empty("vatCountryCode").is_some()
        || create.params.non_empty("vatNumber").is_some()
        || preview.tax_percentage != BasisPoints::ZERO;
    let Some(user) = preview.user_id.filter(|_| !has_chosen_tax) else {
        return Ok(Vec::new());
    };
    let user = create.client.users().get(user).on_behalf_of(create).await?;
    let rate = user.tax_percentage;
    let untaxed = (rate != BasisPoints::ZERO).then_some(SideEffect::UntaxedFirstInvoice { rate });
    Ok(Vec::from_iter(untaxed))
}

pub(super) async fn for_update(
    update: &CallState,
    preview: &UpdatePreview,
) -> Result<Vec<SideEffect>, Error> {
    let next = next_invoice::read(update).await?;
    let Some(subscription) = &next.subscription else {
        let why = "the next invoice came without its subscription";
        return Err(Error::new(ErrorKind::Decode, why));
    };
    let change = Change { update, preview, next: &next };
    if !next_invoice::changes_the_plan(update, subscription) {
        return Ok(Vec::from_iter(change.ignored_code()));
    }
    let is_cancelling = subscription.cancel_at_period_end;
    let current_code = next_invoice::recurring_code(&next).map(str::to_owned);
    let mut effects = if change.is_immediate().await? {
        let is_sent_again = |code: &String| NewDiscount::of(update).is_some_and(|new| new.is(code));
        let ended_code = current_code.filter(|code| !is_sent_again(code));
        let is_in_trial = subscription.trial().is_some_and(|trial| {
            let now = preview.proration_date.unwrap_or_else(Utc::now);
            now < trial.end
        });
        vec![
            change.asks_to_wait().then_some(SideEffect::NotDeferred),
            ended_code.map(|code| SideEffect::EndsDiscount { code }),
            is_cancelling.then_some(SideEffect::UndoesCancellation),
            is_in_trial.then_some(SideEffect::EndsTrial),
            change.forfeited_time(),
            change.dropped_usage(subscription).await?,
            change.reset_usage(subscription).await?,
        ]
    } else {
        let until = subscription.current_period_end;
        vec![
            Some(SideEffect::Deferred { until }),
            is_cancelling.then_some(SideEffect::NeverTakesEffect),
            current_code.map(|code| SideEffect::KeepsDiscount { code }),
            change.ignored_code(),
        ]
    };
    let is_waiting = next.pending_update.is_some();
    effects.push(is_waiting.then_some(SideEffect::ReplacesPendingUpdate));
    Ok(effects.into_iter().flatten().collect())
}

/// An update, its preview, and the subscription's next invoice as it stands without the update.
struct Change<'a> {
    update: &'a CallState,
    preview: &'a UpdatePreview,
    next: &'a NextInvoice,
}

impl Change<'_> {
    fn asks_to_wait(&self) -> bool {
        let asked = self.update.params.fields.get("effectImmediate");
        asked.and_then(|code| code.as_i64()) == Some(UpdateTiming::NextPeriod.code())
    }

    /// Whether the change takes effect now. No single field of the preview says, so this copies the
    /// server's rule.
    async fn is_immediate(&self) -> Result<bool, Error> {
        if self.preview.total_amount.minor() > 0 {
            return Ok(true);
        }
        let invoice = self.preview.invoice.as_ref();
        let noted = |key| invoice.and_then(|invoice| invoice.metadata.get(key));
        if noted("IsUpgrade").is_none_or(|is_upgrade| is_upgrade != true) {
            // For a downgrade that costs nothing, the merchant's setting wins over the call's.
            let config = self.update.client.subscriptions().config();
            let config = config.on_behalf_of(self.update).await?;
            return Ok(config.downgrade_effect_immediately);
        }
        // Replies to an API key show an incomplete subscription as active. Only this metadata has
        // the real status.
        let status = noted("PreviousSubscriptionStatus").and_then(|code| code.as_i64());
        let is_active = status.is_none_or(|code| code == SubscriptionStatus::Active.code());
        Ok(!is_active || !self.asks_to_wait())
    }

    fn ignored_code(&self) -> Option<SideEffect> {
        let code = self.update.params.text("discountCode")?;
        let current = next_invoice::recurring_code(self.next).unwrap_or_default();
        // A code that cannot be used at all is among the quote's problems.
        let is_ignored =
            !code.eq_ignore_ascii_case(current) && self.preview.discount_message.is_empty();
        is_ignored.then(|| SideEffect::IgnoresDiscount { code: code.into() })
    }

    /// The next renewal bills the usage so far at the new plan's prices, where it has any.
    async fn dropped_usage(
        &self,
        subscription: &Subscription,
    ) -> Result<Option<SideEffect>, Error> {
        let charges = self.next.invoice.as_ref().and_then(|it| it.metric_charges.as_ref());
        let Some(charges) = charges else { return Ok(None) };
        let mut items = Vec::from_iter(&charges.metered_charge_stats);
        items.extend(&charges.recurring_charge_stats);
        items.retain(|item| item.total_charge_amount.minor() > 0);
        let new_plan = self.update.params.number("newPlanId").unwrap_or_default();
        if items.is_empty() || new_plan == subscription.plan_id.get() {
            return Ok(None);
        }
        let plan = self.update.client.plans().get(new_plan).on_behalf_of(self.update).await?.plan;
        let is_renewed = plan.amount.minor() > 0 && !plan.disable_auto_charge;
        let is_priced = |item: &MetricChargeItem| {
            let mut prices = plan.metric_metered_charge.iter().chain(&plan.metric_recurring_charge);
            prices.any(|price| price.metric_id == item.metric_id)
        };
        items.retain(|item| !is_renewed || !is_priced(item));
        let amount: Option<Amount> = items.iter().map(|item| item.total_charge_amount).sum();
        let too_large = || Error::new(ErrorKind::Decode, "the usage is too large for an amount");
        let amount = amount.ok_or_else(too_large)?;
        let amount = Money::new(amount, subscription.currency.clone());
        Ok((!items.is_empty()).then_some(SideEffect::DropsUnbilledUsage { amount }))
    }

    async fn reset_usage(&self, subscription: &Subscription) -> Result<Option<SideEffect>, Error> {
        let usage = self.update.client.metrics().by_subscription(&subscription.id);
        let usage = usage.on_behalf_of(self.update).await?;
        let is_reset = usage.limit_stats.iter().any(|usage| {
            let kind = usage.metric_limit.as_ref().map(|limit| limit.kind);
            usage.current_used_value > 0 && kind == Some(MetricKind::Limit)
        });
        Ok(is_reset.then_some(SideEffect::ResetsUsage))
    }

    /// When unused time would make the total negative, the server adds a negative discount to bring
    /// it up to zero. That discount is what the customer loses.
    fn forfeited_time(&self) -> Option<SideEffect> {
        let discount = self.preview.discount_amount;
        let amount = || Money::new(-discount, self.preview.currency.clone());
        discount.is_negative().then(|| SideEffect::ForfeitsUnusedTime { amount: amount() })
    }
}
