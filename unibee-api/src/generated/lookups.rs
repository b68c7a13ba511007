//! The lookups that turn a key which a route does not accept, such as an email, into an id.
//!
//! `origin` is the call that needs the id.

use crate::call::{CallFuture, CallState};
use crate::models::UserDetail;
use crate::reference::UserKey;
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
    // Both filters ignore case, and the email filter also matches substrings, so each row is
    // checked.
    let (list, what, key, is_match): (_, _, _, fn(&UserDetail, &str) -> bool) = match &user.0 {
        UserKey::UserId(id) => return Ok(*id),
        UserKey::ExternalUserId(id) => {
            (list.external_user_id(id), "external id", id.as_str(), |user, id| {
                user.external_user_id == id
            })
        }
        UserKey::Email(address) => {
            (list.email(address.trim()), "email address", address.trim(), |user, address| {
                user.email.trim().to_lowercase() == address.to_lowercase()
            })
        }
    };
    if key.trim().is_empty() {
        let why = format!("the {what} to look for is empty");
        return Err(Error::config(why).with_route(&origin.path));
    }
    let mut users = list.stream();
    let mut found = None;
    while let Some(user) = users.try_next().await? {
        if is_match(&user, key) && found.replace(user.id.get()).is_some() {
            let why = format!("several users have that {what}; name the user by id");
            return Err(Error::new(ErrorKind::Rejected, why).with_route(&origin.path));
        }
    }
    found.ok_or_else(|| not_found(&origin, format!("no user has that {what}")))
}

fn not_found(origin: &CallState, why: String) -> Error {
    Error::new(ErrorKind::NotFound, why).with_route(&origin.path)
}
