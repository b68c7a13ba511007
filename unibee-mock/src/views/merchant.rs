//! The merchant, as its profile and its invoices show it.

use serde::Serialize;

use crate::billing::calendar::Time;
use crate::billing::{Billing, Id, MERCHANT_ID, MERCHANT_NAME};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Merchant {
    id: Id,
    name: &'static str,
    company_name: &'static str,
    email: &'static str,
    create_time: Time,
}

impl Merchant {
    pub fn new(billing: &Billing) -> Self {
        Merchant {
            id: MERCHANT_ID,
            name: MERCHANT_NAME,
            company_name: MERCHANT_NAME,
            email: "billing@example.com",
            create_time: billing.merchant_created_at,
        }
    }
}
