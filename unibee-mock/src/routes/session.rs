//! `/merchant/session`.

use serde::Deserialize;

use super::user::{customer, portal_token};
use super::{Input, Reply, Routes, reply};
use crate::billing::session::{CHECKOUT_LIFETIME, UPDATE_LIFETIME};
use crate::billing::user::UserRef;
use crate::billing::{Billing, Id, OrReject, Result, ensure, links};

pub const ROUTES: Routes =
    &[("session/new_session", create), ("session/user_sub_update_url", update_link)];

/// What the page behind an update link is to show.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct UpdateTarget {
    product_id: Id,
    plan_id: Id,
    vat_country_code: String,
}

/// The reply repeats the request's email and external id, even where the user has others. Its
/// `url` is empty, as on a real server without a user portal.
fn create(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let redirects = input.take()?;
    let customer = customer(input)?;
    let asked = customer.key.clone();
    let id = billing.upsert_user(customer)?;
    let session = billing.open_session(id, redirects, CHECKOUT_LIFETIME)?;
    Ok(reply("userId", id.to_string())?
        .with("email", asked.email)
        .with("externalUserId", asked.external_user_id)
        .with("clientToken", portal_token(id))
        .with("clientSession", session))
}

fn update_link(billing: &mut Billing, mut input: Input) -> Result<Reply> {
    let target: UpdateTarget = input.take()?;
    let redirects = input.take()?;
    let user_id = session_user_id(billing, &input.finish()?)?;
    let id = billing
        .current_subscription(user_id, target.product_id)
        .or_reject("No latest subscription found, please purchase your first plan")?
        .subscription_id
        .clone();
    let session = billing.open_session(user_id, redirects, UPDATE_LIFETIME)?;
    let mut link = billing.subscription_update_link(&id, &session);
    if target.plan_id > 0 {
        link = links::with_query(&link, &[("planId", &target.plan_id.to_string())]);
    }
    if !target.vat_country_code.is_empty() {
        link = links::with_query(&link, &[("vatCountryCode", &target.vat_country_code)]);
    }
    reply("url", link)
}

/// The first key that is given decides: id, external id, email. An id is passed on unchecked.
fn session_user_id(billing: &Billing, key: &UserRef) -> Result<Id> {
    if key.user_id != 0 {
        return Ok(key.user_id);
    }
    ensure!(
        !key.external_user_id.is_empty() || !key.email.is_empty(),
        "ExternalUserId|Email is nil, one of it is required when UserId not specified"
    );
    let user = if key.external_user_id.is_empty() {
        billing.user_by_email(&key.email)
    } else {
        billing.user_by_external_id(&key.external_user_id)
    };
    Ok(user.or_reject("user not found")?.id)
}
