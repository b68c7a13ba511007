//! The detailed view of a user.

use serde::Serialize;

use crate::billing::Billing;
use crate::billing::gateway::Gateway;
use crate::billing::user::User;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct UserDetail<'a> {
    #[serde(flatten)]
    user: &'a User,
    gateway: Option<&'a Gateway>,
    /// Credits are not modelled, so no user has an account.
    credit_accounts: [(); 0],
    promo_credit_accounts: [(); 0],
}

impl<'a> UserDetail<'a> {
    pub fn new(billing: &'a Billing, user: &'a User) -> Self {
        UserDetail {
            user,
            gateway: billing.gateways.get(&user.gateway_id),
            credit_accounts: [],
            promo_credit_accounts: [],
        }
    }
}
