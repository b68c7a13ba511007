//! `/merchant/get`.

use serde::Serialize;

use super::{Reply, Routes};
use crate::billing::calendar::Time;
use crate::billing::{Id, MERCHANT_ID, MERCHANT_NAME, Mode};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Merchant {
    id: Id,
    name: &'static str,
    create_time: Time,
}

pub const ROUTES: Routes = &[("get", |billing, input| {
    input.end()?;
    let merchant = Merchant {
        id: MERCHANT_ID,
        name: MERCHANT_NAME,
        create_time: billing.founded,
    };
    let is_production = billing.mode == Mode::Production;
    Ok(Reply::default()
        .with("merchant", merchant)
        .with("isProd", is_production)
        .with("env", if is_production { "prod" } else { "daily" }))
})];
