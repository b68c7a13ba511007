//! Tax by country, and VAT numbers. Both need a VAT provider, which a new merchant lacks.
//!
//! The real server asks an outside service. The mock stands in for it with the rates below, and
//! takes any well-formed number of one of those countries as valid.

use serde::{Deserialize, Serialize};

use super::user::User;
use super::{ApiError, Billing, Id, Result, ensure};

/// In basis points. Any other country has no tax.
const STANDARD_RATES: [(&str, i64); 8] = [
    ("AT", 2000),
    ("DE", 1900),
    ("ES", 2100),
    ("FR", 2000),
    ("GB", 2000),
    ("IE", 2300),
    ("IT", 2200),
    ("NL", 2100),
];

/// How many letters and digits follow the country's code in a VAT number.
const NUMBER_LENGTH: std::ops::RangeInclusive<usize> = 8..=12;

/// The provider that UniBee's admin portal offers.
const PROVIDER: &str = "vatsense";

/// A rule's list of gateways or countries that matches them all.
const ANY: &str = "*";

/// The merchant's own tax rate for some gateways and countries.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
pub struct VatRule {
    gateway_names: String,
    valid_country_codes: String,
    /// Without it, the country's standard rate applies.
    tax_percentage: Option<i64>,
    /// Whether a buyer with a VAT number is taxed all the same.
    ignore_vat_number: bool,
}

impl VatRule {
    pub(super) fn rate(&self) -> Option<i64> {
        self.tax_percentage.filter(|rate| *rate > 0)
    }

    fn covers(&self, gateway_name: &str, country_code: &str) -> bool {
        let names =
            |list: &str, name: &str| list == ANY || (!name.is_empty() && list.contains(name));
        names(&self.gateway_names, gateway_name) && names(&self.valid_country_codes, country_code)
    }
}

fn standard_rate(country_code: &str) -> Option<i64> {
    let known = STANDARD_RATES.iter().find(|(code, _)| *code == country_code);
    known.map(|(_, rate)| *rate)
}

/// The country that a VAT number is from. An invalid number is refused.
pub fn country_of(vat_number: &str) -> Result<&str> {
    let (country_code, rest) = vat_number.split_at_checked(2).unwrap_or_default();
    let is_valid = standard_rate(country_code).is_some()
        && NUMBER_LENGTH.contains(&rest.len())
        && rest.bytes().all(|byte| byte.is_ascii_alphanumeric());
    ensure!(is_valid, "VAT number validation failed. Number: {vat_number}");
    Ok(country_code)
}

impl Billing {
    pub fn set_up_vat_provider(&mut self, name: &str) -> Result<()> {
        if name != PROVIDER {
            return Err(ApiError::not_modelled(format!("a VAT provider other than `{PROVIDER}`")));
        }
        self.has_vat_provider = true;
        Ok(())
    }

    /// The rate for a buyer. Once the merchant has any rule, what no rule covers is not taxed.
    pub(super) fn vat_rate(&self, country_code: &str, gateway_id: Id, vat_number: &str) -> i64 {
        let Some(standard) = standard_rate(country_code).filter(|_| self.has_vat_provider) else {
            return 0;
        };
        let gateway_name =
            self.gateways.get(&gateway_id).map_or("", |gateway| gateway.gateway_name);
        let rules = &self.settings.vat_rules;
        let is_exempt = !vat_number.is_empty();
        match rules.iter().find(|rule| rule.covers(gateway_name, country_code)) {
            Some(rule) if rule.ignore_vat_number || !is_exempt => rule.rate().unwrap_or(standard),
            None if rules.is_empty() && !is_exempt => standard,
            _ => 0,
        }
    }

    /// The rate of a user's renewals, changes and one-time addons.
    pub(super) fn tax_rate_of(&self, user: &User) -> i64 {
        if self.has_vat_provider {
            self.vat_rate(&user.country_code, user.gateway_id, &user.vat_number)
        } else {
            user.tax_percentage
        }
    }

    /// Without a VAT provider, a user's next invoices use the rate of the last one that they paid.
    pub(super) fn remember_tax_rate(&mut self, user_id: Id, rate: i64) {
        if !self.has_vat_provider {
            self.users[&user_id].tax_percentage = rate;
        }
    }

    /// An empty code leaves the user's country as it is.
    pub(super) fn set_country(&mut self, user_id: Id, country_code: &str) {
        if !country_code.is_empty() && self.users[&user_id].country_code != country_code {
            self.users[&user_id].country_code = country_code.to_owned();
            self.users[&user_id].tax_percentage = self.tax_rate_of(&self.users[&user_id]);
        }
    }
}
