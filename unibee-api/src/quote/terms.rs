//! The values of a quote that are sent when it is confirmed.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};

use crate::Money;
use crate::call::CallState;
use crate::wire::PLAIN;

pub(super) const TOTAL: &str = "confirmTotalAmount";
const CURRENCY: &str = "confirmCurrency";
pub(super) const PRORATION_DATE: &str = "prorationDate";

/// The total, proration date and use of promo credit that a quote is confirmed with. Store it to
/// quote in one web request and confirm in the next.
///
/// Keep it on your server, away from the customer: whoever can edit it chooses the proration date.
///
/// ```no_run
/// # async fn demo(unibee: unibee_api::Client, id: unibee_api::SubscriptionId, plan: u64) -> Result<(), Box<dyn std::error::Error>> {
/// let upgrade = || unibee.subscriptions().update(&id, plan, 1, []);
/// let stored = serde_json::to_string(&upgrade().quote().await?.terms())?;
///
/// // In a later web request:
/// upgrade().confirming(serde_json::from_str(&stored)?).await?;
/// # Ok(()) }
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Terms {
    pub(super) total: Money,
    pub(super) proration_date: Option<i64>,
    pub(super) apply_promo_credit: bool,
}

impl Terms {
    /// What the first invoice comes to, with tax.
    pub fn total(&self) -> Money {
        self.total.clone()
    }

    /// The moment from which a change is prorated.
    pub fn proration_date(&self) -> Option<DateTime<Utc>> {
        DateTime::from_timestamp(self.proration_date?, 0)
    }

    /// Whether the total assumes that promo credit is spent.
    pub fn applies_promo_credit(&self) -> bool {
        self.apply_promo_credit
    }

    pub(super) fn apply_to(&self, mut state: CallState) -> CallState {
        if let Some(date) = &self.proration_date {
            state.params.set(PRORATION_DATE, date, PLAIN);
        }
        state
            .with(TOTAL, &self.total.amount(), PLAIN)
            .with(CURRENCY, self.total.currency(), PLAIN)
            // Left out, a preview follows the merchant's default but a submit takes it as false.
            .with("applyPromoCredit", &self.apply_promo_credit, PLAIN)
    }
}
