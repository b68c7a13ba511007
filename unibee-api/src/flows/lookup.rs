//! Finds the id behind a key that a route does not honour. `origin` is the call that needs it.

use super::references::UserKey;
use crate::call::Request;
use crate::models::UserDetail;
use crate::resources::plans::GetCall;
use crate::resources::subscriptions::GetByUserCall;
use crate::resources::users::ListCall;
use crate::{Error, ErrorKind, PlanId, PlanRef, ProductId, SubscriptionId, UserId, UserRef};

#[inline]
pub(super) async fn user_id(origin: Request, user: UserRef) -> Result<UserId, Error> {
    let list = ListCall(origin.client.users().list().0.on_behalf_of(&origin));
    // The email filter matches substrings and both ignore case, so each row is checked.
    let (list, what, key, is_match): (_, _, _, fn(&UserDetail, &str) -> bool) = match &user.0 {
        UserKey::UserId(id) => return Ok(UserId::new(*id)),
        UserKey::ExternalUserId(id) => {
            (list.external_user_id(id), "external id", id, |user, id| {
                user.external_user_id == id
            })
        }
        UserKey::Email(address) => (
            list.email(address),
            "email address",
            address,
            |user, address| user.email.eq_ignore_ascii_case(address),
        ),
    };
    if key.trim().is_empty() {
        return Err(
            Error::config(format!("the {what} to look for is empty")).on_route(&origin.path)
        );
    }
    let (mut users, mut found) = (list.stream(), None);
    while let Some(user) = users.try_next().await? {
        if is_match(&user, key) && found.replace(user.id).is_some() {
            let why = format!("several users have that {what}; name the user by id");
            return Err(Error::new(ErrorKind::Rejected, why).on_route(&origin.path));
        }
    }
    found.ok_or_else(|| not_found(&origin, format!("no user has that {what}")))
}

#[inline]
pub(super) async fn plan_id(origin: Request, external_id: String) -> Result<PlanId, Error> {
    let get = origin.client.plans().get(PlanRef::external(external_id));
    Ok(GetCall(get.0.on_behalf_of(&origin)).await?.plan.id)
}

#[inline]
pub(super) async fn subscription_id(
    origin: Request,
    (user, product): (UserRef, ProductId),
) -> Result<SubscriptionId, Error> {
    let get = origin
        .client
        .subscriptions()
        .get_by_user(user)
        .product_id(product);
    match GetByUserCall(get.0.on_behalf_of(&origin)).await? {
        Some(detail) => Ok(detail.subscription.id),
        None => Err(not_found(
            &origin,
            format!("the user has no subscription in product {product}"),
        )),
    }
}

fn not_found(origin: &Request, why: String) -> Error {
    Error::new(ErrorKind::NotFound, why).on_route(&origin.path)
}
