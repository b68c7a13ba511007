//! The merchant's subscription settings.

use serde::{Deserialize, Serialize, Serializer};

use super::calendar::{DAY, HOUR, MINUTE};
use super::money::HUNDRED_PERCENT;
use super::vat::VatRule;
use super::{ApiError, Result, ensure, set_if_some};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    pub downgrade_effect_immediately: bool,
    pub upgrade_proration: bool,
    /// How long an unpaid subscription stays usable after its period ends.
    #[serde(rename = "incompleteExpireTime")]
    pub grace: i64,
    /// How long before a period ends the card is charged.
    #[serde(rename = "tryAutomaticPaymentBeforePeriodEnd")]
    pub charge_lead: i64,
    pub show_zero_invoice: bool,
    invoice_email: bool,
    #[serde(rename = "gatewayVATRule", serialize_with = "as_json_text")]
    pub vat_rules: Vec<VatRule>,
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
    /// An empty list leaves the current rules unchanged.
    #[serde(default, rename = "gatewayVATRule")]
    vat_rules: Vec<VatRule>,
}

/// Replies hold the rules as JSON inside a string, which is empty for none.
fn as_json_text<S: Serializer>(
    rules: &[VatRule],
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    if rules.is_empty() {
        return serializer.serialize_str("");
    }
    serializer.serialize_str(&serde_json::to_string(rules).map_err(serde::ser::Error::custom)?)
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
            vat_rules: Vec::new(),
        }
    }
}

impl Settings {
    /// As on the real server, the fields ahead of one that is refused are kept.
    pub fn edit(&mut self, edit: SettingsEdit) -> Result<()> {
        if edit.vat_rules.iter().any(|rule| rule.rate() >= Some(HUNDRED_PERCENT)) {
            return Err(ApiError::not_modelled("a VAT rule of 100% or more"));
        }
        let grace = edit.incomplete_expire_time;
        let lead = edit.try_automatic_payment_before_period_end;
        set_if_some(&mut self.downgrade_effect_immediately, edit.downgrade_effect_immediately);
        set_if_some(&mut self.upgrade_proration, edit.upgrade_proration);
        ensure!(grace.is_none_or(|grace| grace >= 0), "Value should be greater than 0");
        set_if_some(&mut self.grace, grace);
        set_if_some(&mut self.invoice_email, edit.invoice_email);
        ensure!(lead.is_none_or(|lead| lead >= 5 * MINUTE), "Value should be greater than 300");
        set_if_some(&mut self.charge_lead, lead);
        set_if_some(&mut self.vat_rules, Some(edit.vat_rules).filter(|rules| !rules.is_empty()));
        set_if_some(&mut self.show_zero_invoice, edit.show_zero_invoice);
        Ok(())
    }
}
