//! Views of promo credit.

use serde::Serialize;

use crate::billing::Billing;
use crate::billing::credit::CreditTotals;
use crate::billing::credit::account::{Balance, CreditAccount, CreditTransaction};
use crate::billing::credit::config::CreditConfig;
use crate::billing::user::User;

#[derive(Serialize)]
pub struct ConfigView<'a> {
    #[serde(flatten)]
    config: &'a CreditConfig,
    #[serde(flatten)]
    totals: CreditTotals,
}

#[derive(Serialize)]
pub struct AccountDetail<'a> {
    #[serde(flatten)]
    balance: Balance,
    user: &'a User,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TransactionDetail<'a> {
    #[serde(flatten)]
    transaction: &'a CreditTransaction,
    user: &'a User,
    credit_account: Balance,
}

impl<'a> ConfigView<'a> {
    pub fn new(billing: &Billing, config: &'a CreditConfig) -> Self {
        ConfigView { config, totals: billing.credits.totals(&config.currency) }
    }
}

impl<'a> AccountDetail<'a> {
    pub fn new(billing: &'a Billing, account: &CreditAccount) -> Self {
        AccountDetail {
            balance: billing.credits.balance(account),
            user: &billing.users[&account.user_id],
        }
    }
}

impl<'a> TransactionDetail<'a> {
    pub fn new(billing: &'a Billing, transaction: &'a CreditTransaction) -> Self {
        let credits = &billing.credits;
        TransactionDetail {
            transaction,
            user: &billing.users[&transaction.user_id],
            credit_account: credits.balance(&credits.accounts[&transaction.credit_id]),
        }
    }
}
