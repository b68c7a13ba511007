//! `/merchant/credit`.

use serde::Deserialize;

use super::listing::{Listing, contains_text, equals_text, matches_any, matches_number};
use super::{Input, Reply, Routes, reply};
use crate::billing::credit::PROMO;
use crate::billing::credit::account::{AccountEdit, CreditTransaction, Direction};
use crate::billing::{Billing, Id, Result, ensure, money};
use crate::views::credit::{AccountDetail, ConfigView, TransactionDetail};
use crate::views::null_if_empty;

pub const ROUTES: Routes = &[
    ("credit/new_config", |billing, mut input| {
        let kind = input.field("type")?;
        let currency: String = input.field("currency")?;
        billing.create_credit_config(kind, &currency, input.finish()?)?;
        show_config(billing, kind, &currency)
    }),
    ("credit/edit_config", |billing, mut input| edit_config(billing, input.field("type")?, input)),
    ("credit/edit_promo_config", |billing, mut input| {
        input.ignore(&["exchangeRate"]);
        edit_config(billing, PROMO, input)
    }),
    ("credit/get_promo_config", |billing, input| {
        let currency: String = input.last("currency")?;
        ensure!(!currency.is_empty(), "Invalid currency");
        ensure!(money::is_accepted(&currency), "invalid currency");
        show_config(billing, PROMO, &currency)
    }),
    ("credit/get_promo_config_statistics", |billing, input| {
        let currency: String = input.last("currency")?;
        reply("creditConfigStatistics", billing.credits.totals(&currency))
    }),
    ("credit/promo_credit_increment", |billing, input| adjust(billing, input, Direction::Give)),
    ("credit/promo_credit_decrement", |billing, input| adjust(billing, input, Direction::Take)),
    ("credit/edit_credit_account", |billing, input| {
        let edit: AccountEdit = input.finish()?;
        billing.credits.edit_account(&edit)?;
        show_balance(billing, "UserCreditAccount", edit.id)
    }),
    ("credit/detail", detail),
    ("credit/config_list", configs),
    ("credit/credit_account_list", accounts),
    ("credit/credit_transaction_list", transactions),
];

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct OwnerFilter {
    user_id: Id,
    email: String,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct TransactionFilter {
    account_type: i64,
    currency: String,
    transaction_types: Vec<i64>,
}

impl OwnerFilter {
    fn matches(&self, billing: &Billing, user_id: Id) -> bool {
        matches_number(self.user_id, user_id)
            && contains_text(&self.email, &[&billing.users[&user_id].email])
    }

    /// An empty page is `null`, except that it is `[]` when no user has the email.
    fn matches_no_email(&self, billing: &Billing) -> bool {
        let mut users = billing.users.values();
        !self.email.is_empty() && !users.any(|user| contains_text(&self.email, &[&user.email]))
    }
}

fn show_config(billing: &Billing, kind: i64, currency: &str) -> Result<Reply> {
    let config = billing.credits.config(kind, currency);
    reply("creditConfig", config.map(|config| ConfigView::new(billing, config)))
}

fn show_balance(billing: &Billing, name: &str, id: Id) -> Result<Reply> {
    reply(name, billing.credits.balance(&billing.credits.accounts[&id]))
}

fn edit_config(billing: &mut Billing, kind: i64, mut input: Input) -> Result<Reply> {
    let currency: String = input.field("currency")?;
    billing.credits.edit_config(kind, &currency, input.finish()?)?;
    show_config(billing, kind, &currency)
}

fn adjust(billing: &mut Billing, input: Input, direction: Direction) -> Result<Reply> {
    let id = billing.adjust_credit(input.finish()?, direction)?;
    show_balance(billing, "UserPromoCreditAccount", id)
}

/// An unknown id is a success, with nothing in it.
fn detail(billing: &mut Billing, input: Input) -> Result<Reply> {
    let id: Id = input.last("id")?;
    ensure!(id > 0, "Invalid Credit Account Id");
    let account = billing.credits.accounts.get(&id);
    let transactions = billing.credits.transactions.iter();
    let transactions = transactions
        .filter(|transaction| transaction.credit_id == id)
        .map(CreditTransaction::as_stored);
    Ok(reply("creditAccount", account.map(|account| AccountDetail::new(billing, account)))?
        .with("creditTransactions", null_if_empty(transactions.collect())))
}

fn configs(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let kinds: Vec<i64> = input.field("types")?;
    let currency: String = input.last("currency")?;
    let configs = billing
        .credits
        .configs
        .iter()
        .filter(|config| {
            matches_any(&kinds, config.kind) && equals_text(&currency, &config.currency)
        })
        .map(|config| ConfigView::new(billing, config));
    reply("creditConfigs", configs.collect::<Vec<_>>())
}

fn accounts(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let owner: OwnerFilter = input.take()?;
    let listing: Listing = input.finish()?;
    let accounts = billing.credits.accounts.values();
    let accounts = accounts.filter(|account| {
        owner.matches(billing, account.user_id) && listing.covers(account.create_time)
    });
    let accounts = if listing.sorts_by("id") {
        listing.sorted(accounts.collect(), |account| account.id)?
    } else if listing.sorts_by("amount") {
        listing.sorted(accounts.collect(), |account| account.amount)?
    } else {
        listing.by_time(accounts, |account| account.create_time)?
    };
    let page = listing.page(accounts);
    let view = |account| AccountDetail::new(billing, account);
    if owner.matches_no_email(billing) {
        page.reply("creditAccounts", view)
    } else {
        page.reply_or_null("creditAccounts", view)
    }
}

fn transactions(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let owner: OwnerFilter = input.take()?;
    let filter: TransactionFilter = input.take()?;
    let listing: Listing = input.finish()?;
    let rows = billing.credits.transactions.iter().filter(|row| {
        owner.matches(billing, row.user_id)
            && matches_number(filter.account_type, row.account_type)
            && equals_text(&filter.currency, &row.currency)
            && matches_any(&filter.transaction_types, row.transaction_type as i64)
            && listing.covers(row.create_time)
    });
    let rows = if listing.sorts_by("id") {
        listing.sorted(rows.collect(), |row| row.id)?
    } else {
        listing.by_time(rows, |row| row.create_time)?
    };
    let page = listing.page(rows);
    let view = |row| TransactionDetail::new(billing, row);
    if owner.matches_no_email(billing) {
        page.reply("creditTransactions", view)
    } else {
        page.reply_or_null("creditTransactions", view)
    }
}
