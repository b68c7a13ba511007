//! `/merchant/get`.

use serde::Serialize;

use super::{Reply, Routes, gateway};
use crate::billing::calendar::Time;
use crate::billing::{Id, MERCHANT_ID, MERCHANT_NAME, Mode, money};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Merchant {
    id: Id,
    name: &'static str,
    company_name: &'static str,
    email: &'static str,
    create_time: Time,
}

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
    let merchant = Merchant {
        id: MERCHANT_ID,
        name: MERCHANT_NAME,
        company_name: MERCHANT_NAME,
        email: "billing@example.com",
        create_time: billing.founded,
    };
    let is_production = billing.mode == Mode::Production;
    Ok(Reply::default()
        .with("merchant", merchant)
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
