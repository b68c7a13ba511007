//! The detailed view of a user.

use serde::Serialize;

use crate::billing::Billing;
use crate::billing::credit::account::Balance;
use crate::billing::gateway::Gateway;
use crate::billing::user::User;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct UserDetail<'a> {
    #[serde(flatten)]
    user: &'a User,
    gateway: Option<&'a Gateway>,
    /// Credit that a user pays in is not modelled, so no user has such an account.
    credit_accounts: [(); 0],
    promo_credit_accounts: Vec<Balance>,
}

impl<'a> UserDetail<'a> {
    pub fn new(billing: &'a Billing, user: &'a User) -> Self {
        UserDetail {
            user,
            gateway: billing.gateways.get(&user.gateway_id),
            credit_accounts: [],
            promo_credit_accounts: billing
                .credits
                .accounts_of(user.id)
                .map(|account| billing.credits.balance(account))
                .collect(),
        }
    }
}
