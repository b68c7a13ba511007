//! The merchant's credit settings, of which there is one set for each currency and type.

use serde::{Deserialize, Serialize};

use super::{Credits, MAIN, ON, PAR_RATE, PROMO};
use crate::billing::calendar::Time;
use crate::billing::{
    ApiError, Billing, Id, Metadata, OrReject, Result, ensure, money, set_if_some,
};

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CreditConfig {
    id: Id,
    #[serde(rename = "type")]
    pub kind: i64,
    pub currency: String,
    /// What one credit is worth, in hundredths of a major unit.
    pub(super) exchange_rate: i64,
    recurring: i64,
    discount_code_exclusive: i64,
    preview_default_used: i64,
    payout_enable: i64,
    recharge_enable: i64,
    name: String,
    description: String,
    logo: String,
    logo_url: String,
    meta_data: Option<Metadata>,
    create_time: Time,
}

/// An absent field keeps its value, and metadata is merged.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ConfigFields {
    exchange_rate: Option<i64>,
    recurring: Option<i64>,
    discount_code_exclusive: Option<i64>,
    preview_default_used: Option<i64>,
    payout_enable: Option<i64>,
    recharge_enable: Option<i64>,
    name: Option<String>,
    description: Option<String>,
    logo: Option<String>,
    logo_url: Option<String>,
    meta_data: Option<Metadata>,
}

impl CreditConfig {
    /// Whether renewals spend credit without being asked to.
    pub fn pays_renewals(&self) -> bool {
        self.recurring == ON
    }

    /// Whether an invoice can have credit or a discount code, but not both.
    pub fn excludes_codes(&self) -> bool {
        self.discount_code_exclusive == ON
    }

    /// Whether a preview counts credit when its request does not say.
    pub(super) fn is_used_by_default(&self) -> bool {
        self.preview_default_used == ON
    }

    pub(super) fn allows_spending(&self) -> bool {
        self.payout_enable != 0
    }

    fn is_for(&self, kind: i64, currency: &str) -> bool {
        self.kind == kind && self.currency.eq_ignore_ascii_case(currency.trim())
    }

    fn apply(&mut self, fields: ConfigFields) {
        set_if_some(&mut self.exchange_rate, fields.exchange_rate);
        set_if_some(&mut self.recurring, fields.recurring);
        set_if_some(&mut self.discount_code_exclusive, fields.discount_code_exclusive);
        set_if_some(&mut self.preview_default_used, fields.preview_default_used);
        set_if_some(&mut self.payout_enable, fields.payout_enable);
        set_if_some(&mut self.recharge_enable, fields.recharge_enable);
        set_if_some(&mut self.name, fields.name);
        set_if_some(&mut self.description, fields.description);
        set_if_some(&mut self.logo, fields.logo);
        set_if_some(&mut self.logo_url, fields.logo_url);
        if let Some(more) = fields.meta_data {
            self.meta_data.get_or_insert_default().extend(more);
        }
    }
}

impl Credits {
    pub fn config(&self, kind: i64, currency: &str) -> Option<&CreditConfig> {
        self.configs.iter().find(|config| config.is_for(kind, currency))
    }

    /// Whether promo credit is set up in a currency, with `setting` switched on.
    pub fn promo_setting(&self, currency: &str, setting: fn(&CreditConfig) -> bool) -> bool {
        self.config(PROMO, currency).is_some_and(setting)
    }

    pub fn edit_config(&mut self, kind: i64, currency: &str, fields: ConfigFields) -> Result<()> {
        let config = self
            .configs
            .iter_mut()
            .find(|config| config.is_for(kind, currency))
            .or_reject("Config not found, please setup")?;
        let rate = fields.exchange_rate.unwrap_or(config.exchange_rate);
        ensure!(
            kind == PROMO || rate == config.exchange_rate,
            "ExchangeRate can't change after setup"
        );
        if rate <= 0 {
            return Err(ApiError::not_modelled("an `exchangeRate` of 0 or less"));
        }
        config.meta_data.get_or_insert_default();
        config.apply(fields);
        Ok(())
    }
}

impl Billing {
    pub fn create_credit_config(
        &mut self,
        kind: i64,
        currency: &str,
        fields: ConfigFields,
    ) -> Result<()> {
        ensure!(money::is_accepted(currency), "invalid currency");
        ensure!(
            matches!(kind, MAIN | PROMO),
            "invalid type, should be 1-main account, 2-promo credit account"
        );
        ensure!(fields.exchange_rate > Some(0), "invalid exchange rate");
        ensure!(
            self.credits.config(kind, currency).is_none(),
            "already exist config with currency"
        );
        for (name, switch) in [
            ("rechargeEnable", fields.recharge_enable),
            ("payoutEnable", fields.payout_enable),
            ("previewDefaultUsed", fields.preview_default_used),
        ] {
            ensure!(switch.is_some(), "{name} should setup");
        }
        let mut config = CreditConfig {
            id: self.next_id(),
            kind,
            currency: currency.to_uppercase(),
            create_time: self.now,
            ..CreditConfig::default()
        };
        config.apply(fields);
        if kind == MAIN {
            config.exchange_rate = PAR_RATE;
        }
        self.credits.configs.push(config);
        Ok(())
    }
}
