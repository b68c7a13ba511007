//! The lookups that turn a key such as an email into an id.
//!
//! `origin` is the call that needs the id.

use crate::call::{CallFuture, CallState};
use crate::models::UserDetail;
use crate::reference::{UserKey, is_same_email};
use crate::{Error, ErrorKind, PlanRef, UserRef};

#[inline]
pub(crate) fn user_id(origin: CallState, user: UserRef) -> CallFuture<u64> {
    Box::pin(find_user_id(origin, user))
}

#[inline]
pub(super) fn plan_id(origin: CallState, external_id: String) -> CallFuture<u64> {
    let get = origin.client.plans().get(PlanRef::external(external_id));
    let get = get.on_behalf_of(&origin);
    Box::pin(async { Ok(get.await?.plan.id.get()) })
}

#[inline]
pub(super) fn subscription_id(
    origin: CallState,
    (user, product): (UserRef, u64),
) -> CallFuture<String> {
    let get = origin.client.subscriptions().get_by_user(user);
    let get = get.product_id(product).on_behalf_of(&origin);
    Box::pin(async move {
        let why = || format!("the user has no subscription in product {product}");
        let found = get.await?.ok_or_else(|| not_found(&origin, why()))?;
        Ok(found.subscription.id.to_string())
    })
}

#[inline]
async fn find_user_id(origin: CallState, user: UserRef) -> Result<u64, Error> {
    let list = origin.client.users().list().on_behalf_of(&origin);
    let (list, what, key) = match &user.0 {
        UserKey::UserId(id) => return Ok(*id),
        UserKey::ExternalUserId(id) => (list.external_user_id(id), "external id", id),
        UserKey::Email(address) => (list.email(address.trim()), "email address", address),
    };
    // Both filters ignore case and accents, and the email filter also matches substrings, so each
    // row is checked.
    let is_match = |row: &UserDetail| match &user.0 {
        UserKey::Email(_) => is_same_email(&row.email, key),
        _ => row.external_user_id == *key,
    };
    if key.trim().is_empty() {
        let why = format!("the {what} to look for is empty");
        return Err(Error::config(why).with_route(&origin.path));
    }
    let mut users = list.stream();
    let mut found = None;
    while let Some(user) = users.try_next().await? {
        if is_match(&user) && found.replace(user.id.get()).is_some() {
            let why = format!("several users have that {what}; name the user by id");
            return Err(Error::new(ErrorKind::Rejected, why).with_route(&origin.path));
        }
    }
    found.ok_or_else(|| not_found(&origin, format!("no user has that {what}")))
}

fn not_found(origin: &CallState, why: String) -> Error {
    Error::new(ErrorKind::NotFound, why).with_route(&origin.path)
}
