//! `/merchant/get`.

use serde::Serialize;

use super::{Reply, Routes, gateway};
use crate::billing::{Mode, money};
use crate::views::merchant::Merchant;

#[derive(Serialize)]
#[serde(rename_all = "PascalCase")]
struct Currency {
    currency: &'static str,
    symbol: &'static str,
    scale: i64,
}

const NONE: [(); 0] = [];

pub const ROUTES: Routes = &[("get", |billing, input| {
    input.end()?;
    let is_production = billing.mode == Mode::Production;
    Ok(Reply::default()
        .with("merchant", Merchant::new(billing))
        .with("isProd", is_production)
        .with("env", if is_production { "prod" } else { "daily" })
        .with("defaultCurrency", "USD")
        .with("Currency", money::CURRENCIES.map(currency))
        .with("gateways", gateway::listed(billing))
        .with("MemberRoles", NONE)
        .with("multiCurrencyConfigs", NONE))
})];

fn currency((code, symbol_in_messages): (&'static str, &'static str)) -> Currency {
    Currency {
        currency: code,
        // Unlike the messages, this list tells the dollars apart.
        symbol: match code {
            "AUD" => "A$",
            "CAD" => "CA$",
            "HKD" => "HK$",
            "SGD" => "S$",
            _ => symbol_in_messages,
        },
        scale: money::scale(code) as i64,
    }
}
