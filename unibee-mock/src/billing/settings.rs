//! The merchant's subscription settings.

use serde::{Deserialize, Serialize};

use super::calendar::{DAY, HOUR, MINUTE};
use super::{Result, ensure, set};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    pub downgrade_effect_immediately: bool,
    pub upgrade_proration: bool,
    /// How long a subscription outlives an unpaid period end.
    #[serde(rename = "incompleteExpireTime")]
    pub grace: i64,
    /// How long before a period ends the card is charged.
    #[serde(rename = "tryAutomaticPaymentBeforePeriodEnd")]
    pub charge_lead: i64,
    pub show_zero_invoice: bool,
    invoice_email: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct SettingsEdit {
    downgrade_effect_immediately: Option<bool>,
    upgrade_proration: Option<bool>,
    incomplete_expire_time: Option<i64>,
    try_automatic_payment_before_period_end: Option<i64>,
    show_zero_invoice: Option<bool>,
    invoice_email: Option<bool>,
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            downgrade_effect_immediately: false,
            upgrade_proration: true,
            grace: DAY,
            charge_lead: 2 * HOUR,
            show_zero_invoice: true,
            invoice_email: true,
        }
    }
}

impl Settings {
    pub fn edit(&mut self, edit: SettingsEdit) -> Result<()> {
        let (grace, lead) = (
            edit.incomplete_expire_time,
            edit.try_automatic_payment_before_period_end,
        );
        ensure!(
            grace.is_none_or(|grace| grace >= 0),
            "Value should be greater than 0"
        );
        ensure!(
            lead.is_none_or(|lead| lead >= 5 * MINUTE),
            "Value should be greater than 300"
        );
        set(&mut self.grace, grace);
        set(&mut self.charge_lead, lead);
        set(
            &mut self.downgrade_effect_immediately,
            edit.downgrade_effect_immediately,
        );
        set(&mut self.upgrade_proration, edit.upgrade_proration);
        set(&mut self.show_zero_invoice, edit.show_zero_invoice);
        set(&mut self.invoice_email, edit.invoice_email);
        Ok(())
    }
}
