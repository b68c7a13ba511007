//! Each user's promo credit in each currency, and the record of its changes.

use serde::{Deserialize, Serialize};
use serde_repr::Serialize_repr;

use super::{CreditTotals, Credits, ON, PROMO, credit_value};
use crate::billing::calendar::Time;
use crate::billing::{Billing, Id, OrReject, Result, ensure, money, set_if_some};

#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CreditAccount {
    pub id: Id,
    pub user_id: Id,
    #[serde(rename = "type")]
    kind: i64,
    pub(super) currency: String,
    /// In whole credits.
    pub amount: i64,
    recharge_enable: i64,
    pub(super) payout_enable: i64,
    #[serde(flatten)]
    totals: CreditTotals,
    pub create_time: Time,
}

/// An account, with what it is worth at the present exchange rate.
#[derive(Clone, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Balance {
    #[serde(flatten)]
    pub account: CreditAccount,
    currency_amount: i64,
    pub(super) exchange_rate: i64,
}

#[derive(Clone, Copy, Default, PartialEq, Serialize_repr)]
#[repr(u8)]
pub enum TransactionKind {
    Spent = 2,
    Returned = 3,
    #[default]
    ChangedByMerchant = 6,
}

#[derive(Clone, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct CreditTransaction {
    pub id: Id,
    pub(super) transaction_id: String,
    pub(super) biz_id: String,
    pub transaction_type: TransactionKind,
    pub user_id: Id,
    pub credit_id: Id,
    pub account_type: i64,
    pub currency: String,
    pub(super) credit_amount_before: i64,
    pub(super) credit_amount_after: i64,
    pub(super) delta_amount: i64,
    pub(super) delta_currency_amount: i64,
    pub(super) exchange_rate: i64,
    pub(super) invoice_id: String,
    pub(super) name: String,
    pub(super) description: String,
    /// The user's email, as no member of the merchant's staff is behind an API key.
    pub(super) by: String,
    pub create_time: Time,
}

/// The merchant gives credits, or takes them away.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Adjustment {
    user_id: Id,
    currency: String,
    amount: i64,
    name: String,
    description: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Give,
    Take,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct AccountEdit {
    pub id: Id,
    payout_enable: Option<i64>,
    recharge_enable: Option<i64>,
}

impl CreditTransaction {
    /// As an account's detail shows it: the stored row, without what the server works out later.
    pub fn as_stored(&self) -> Self {
        CreditTransaction { delta_currency_amount: 0, by: String::new(), ..self.clone() }
    }
}

impl Credits {
    pub fn accounts_of(&self, user_id: Id) -> impl Iterator<Item = &CreditAccount> {
        self.accounts_by_user.get(&user_id).into_iter().flatten().map(|id| &self.accounts[id])
    }

    pub(super) fn account(&self, user_id: Id, currency: &str) -> Option<&CreditAccount> {
        self.accounts_of(user_id).find(|account| account.currency == currency)
    }

    /// An account in a currency without settings is worth nothing.
    pub fn balance(&self, account: &CreditAccount) -> Balance {
        let config = self.config(PROMO, &account.currency);
        let exchange_rate = config.map_or(0, |config| config.exchange_rate);
        Balance {
            currency_amount: credit_value(account.amount, exchange_rate, &account.currency),
            exchange_rate,
            account: account.clone(),
        }
    }

    pub fn edit_account(&mut self, edit: &AccountEdit) -> Result<()> {
        ensure!(edit.id > 0, "Invalid id");
        let account = self.accounts.get_mut(&edit.id).or_reject("Account not found")?;
        let is_switch = |value: Option<i64>| matches!(value, None | Some(0 | ON));
        ensure!(is_switch(edit.payout_enable), "payout should be 0 or 1");
        ensure!(is_switch(edit.recharge_enable), "rechargeEnable should be 0 or 1");
        set_if_some(&mut account.payout_enable, edit.payout_enable);
        set_if_some(&mut account.recharge_enable, edit.recharge_enable);
        Ok(())
    }
}

impl Billing {
    /// Opens an account for the user in each currency that has promo credit. The real server does
    /// this whenever it shows a user in detail, in a reply or in a webhook.
    pub fn open_credit_accounts(&mut self, user_id: Id) {
        let promo = self.credits.configs.iter().filter(|config| config.kind == PROMO);
        let currencies: Vec<_> = promo.map(|config| config.currency.clone()).collect();
        for currency in currencies {
            self.open_credit_account(user_id, &currency);
        }
    }

    /// Returns the account's id, whether it is new or not.
    fn open_credit_account(&mut self, user_id: Id, currency: &str) -> Id {
        if let Some(account) = self.credits.account(user_id, currency) {
            return account.id;
        }
        let id = self.next_id();
        let account = CreditAccount {
            id,
            user_id,
            kind: PROMO,
            currency: currency.to_owned(),
            amount: 0,
            recharge_enable: ON,
            payout_enable: ON,
            totals: CreditTotals::default(),
            create_time: self.now,
        };
        self.credits.accounts.insert(id, account);
        self.credits.accounts_by_user.entry(user_id).or_default().push(id);
        id
    }

    /// Returns the account's id. As on the real server, the account is opened even if the call is
    /// then refused.
    pub fn adjust_credit(&mut self, adjustment: Adjustment, direction: Direction) -> Result<Id> {
        ensure!(adjustment.user_id > 0, "Invalid UserId");
        ensure!(adjustment.amount > 0, "Invalid Amount");
        self.user(adjustment.user_id)?;
        let currency = adjustment.currency.trim().to_uppercase();
        let id = self.open_credit_account(adjustment.user_id, &currency);
        let account = &self.credits.accounts[&id];
        ensure!(account.recharge_enable == ON, "Credit account editable disabled");
        ensure!(money::is_accepted(&currency), "Invalid Credit Config; invalid currency");
        let config = self.credits.config(PROMO, &currency);
        let config = config.or_reject("Invalid Credit Config; credit config need setup")?;
        let delta_amount = match direction {
            Direction::Give => adjustment.amount,
            Direction::Take => -adjustment.amount,
        };
        ensure!(money::sum([account.amount, delta_amount])? >= 0, "no enough amount to decrement");
        self.post_credit(CreditTransaction {
            credit_id: id,
            delta_amount,
            exchange_rate: config.exchange_rate,
            name: adjustment.name,
            description: adjustment.description,
            ..CreditTransaction::default()
        });
        Ok(id)
    }

    /// Changes an account, and fills in the fields of `transaction` that follow from it.
    pub(super) fn post_credit(&mut self, transaction: CreditTransaction) {
        let id = self.next_id();
        let key = self.public_id("ev", id);
        let change = transaction.delta_amount;
        let account = &mut self.credits.accounts[&transaction.credit_id];
        account.amount += change;
        account.totals = account.totals.with(change);
        self.credits.transactions.push(CreditTransaction {
            id,
            transaction_id: key.clone(),
            biz_id: key,
            user_id: account.user_id,
            account_type: PROMO,
            currency: account.currency.clone(),
            credit_amount_before: account.amount - change,
            credit_amount_after: account.amount,
            delta_currency_amount: credit_value(
                change,
                transaction.exchange_rate,
                &account.currency,
            ),
            by: self.users[&account.user_id].email.clone(),
            create_time: self.now,
            ..transaction
        });
    }
}
