//! `/merchant/user`.

use serde::Deserialize;

use super::listing::{Listing, Page, contains_text, equals_text, matches_any, matches_number};
use super::vat::vat_number;
use super::{Input, Reply, Routes, empty_reply, reply};
use crate::billing::user::{Customer, User};
use crate::billing::{Billing, Id, OrReject, Result, ensure};
use crate::views::user::UserDetail;

/// The most users that a search returns.
const MAX_SEARCH_RESULTS: usize = 10;

pub const ROUTES: Routes = &[
    ("user/new", |billing, input| {
        let id = billing.create_user(customer(input)?)?;
        reply("user", &billing.users[&id])
    }),
    ("user/update", |billing, mut input| {
        input.ignore(&["countryName"]);
        let vat_number = vat_number(billing, &mut input, "vATNumber")?;
        let id = billing.edit_user(customer(input)?, vat_number)?;
        reply("user", UserDetail::new(billing, &billing.users[&id]))
    }),
    ("user/get", |billing, input| {
        let id: Id = input.last("userId")?;
        ensure!(id > 0, "userId is empty");
        billing.users.get(&id).or_reject("User not found")?;
        billing.open_credit_accounts(id);
        reply("user", UserDetail::new(billing, &billing.users[&id]))
    }),
    ("user/change_email", |billing, mut input| {
        let email: String = input.field("newEmail")?;
        empty_reply(billing.change_email(&input.finish()?, &email))
    }),
    ("user/change_gateway", |billing, mut input| {
        // The card gateway keeps no cards.
        input.ignore(&["paymentMethodId"]);
        empty_reply(billing.switch_gateway(input.field("userId")?, input.last("gatewayId")?))
    }),
    ("user/suspend_user", |billing, input| {
        empty_reply(billing.suspend_user(input.last("userId")?))
    }),
    ("user/resume_user", |billing, input| empty_reply(billing.resume_user(input.last("userId")?))),
    ("user/count", |billing, input| {
        let listing: Listing = input.finish()?;
        reply(
            "total",
            billing.users.values().filter(|user| listing.covers(user.create_time)).count(),
        )
    }),
    ("user/list", list),
    ("user/search", search),
];

#[derive(Default, Deserialize, PartialEq)]
#[serde(default, rename_all = "camelCase")]
struct Filter {
    user_id: Id,
    external_user_id: String,
    email: String,
    first_name: String,
    last_name: String,
    subscription_id: String,
    status: Vec<i64>,
    sub_status: Vec<i64>,
    plan_ids: Vec<Id>,
    gateway_ids: Vec<Id>,
}

/// A user's token, which the merchant API refuses, as the real one does.
pub fn portal_token(user_id: Id) -> String {
    format!("UniBee.Portal.mock-{user_id}")
}

pub fn customer(mut input: Input) -> Result<Customer> {
    Ok(Customer { key: input.take()?, profile: input.take()?, account: input.finish()? })
}

impl Filter {
    /// The users who may match, oldest first, from an index where one helps.
    fn candidates<'a>(&self, billing: &'a Billing) -> Vec<&'a User> {
        if self.user_id != 0 {
            billing.users.get(&self.user_id).into_iter().collect()
        } else if !self.external_user_id.is_empty() {
            billing.user_by_external_id(&self.external_user_id).into_iter().collect()
        } else {
            billing.email_candidates(&self.email)
        }
    }

    fn matches(&self, user: &User) -> bool {
        matches_number(self.user_id, user.id)
            && equals_text(&self.external_user_id, &user.external_user_id)
            && contains_text(&self.email, &[&user.email])
            && contains_text(&self.first_name, &[&user.profile.first_name])
            && contains_text(&self.last_name, &[&user.profile.last_name])
            && equals_text(&self.subscription_id, &user.subscription_id)
            && matches_any(&self.status, user.status)
            && matches_any(&self.sub_status, user.subscription_status)
            && matches_any(&self.plan_ids, user.plan_id)
            && matches_any(&self.gateway_ids, user.gateway_id)
    }
}

fn list(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    // No modelled route deletes a user.
    input.ignore(&["deleteInclude"]);
    let filter: Filter = input.take()?;
    let listing: Listing = input.finish()?;
    if filter == Filter::default() && listing.is_plain() {
        let page = listing.page_of(billing.users.len(), newest_first(billing).map(|user| user.id));
        return show(billing, page);
    }
    let users = filter
        .candidates(billing)
        .into_iter()
        .filter(|user| filter.matches(user) && listing.covers(user.create_time));
    let users = if listing.sorts_by("email") {
        listing.sorted(users.collect(), |user| user.email.to_lowercase())?
    } else {
        listing.by_time(users, |user| user.create_time)?
    };
    let page = listing.page(users).map(|user| user.id);
    show(billing, page)
}

/// All users in the order of `Listing::by_time`, without sorting them. Clients ask for one user to
/// see whether the server is healthy, so that must stay cheap.
fn newest_first(billing: &Billing) -> impl Iterator<Item = &User> {
    let mut rest = billing.users.as_slice();
    let seconds = std::iter::from_fn(move || {
        let (_, newest) = rest.last()?;
        let start = rest.partition_point(|_, user| user.create_time < newest.create_time);
        let (older, same_second) = rest.split_at(start);
        rest = older;
        Some(same_second.values())
    });
    seconds.flatten()
}

fn show(billing: &mut Billing, page: Page<Id>) -> Result<Reply> {
    for id in &page.rows {
        billing.open_credit_accounts(*id);
    }
    page.reply("userAccounts", |id| UserDetail::new(billing, &billing.users[&id]))
}

fn search(billing: &mut Billing, input: Input) -> Result<Reply> {
    let key: String = input.last("searchKey")?;
    let invoiced = billing.invoices.get(&key).map(|invoice| invoice.user_id);
    let owner =
        invoiced.or(billing.payments.get(&key).map(|payment| payment.user_id)).or(key.parse().ok());
    let found = billing.users.values().filter(|user| {
        let names = [
            &user.email,
            &user.profile.first_name,
            &user.profile.last_name,
            &user.profile.company_name,
        ];
        owner == Some(user.id)
            || user.subscription_id == key
            || contains_text(&key, &names.map(String::as_str))
    });
    let mut page = Listing::default().newest(found, |user| user.create_time)?.map(|user| user.id);
    page.rows.truncate(MAX_SEARCH_RESULTS);
    show(billing, page)
}
