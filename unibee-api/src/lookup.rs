//! Connects `UserRef`, `PlanRef` and `SubscriptionRef` to the generated API: conversions from the
//! id types, and the lookups that turn any other key, such as an email, into an id.

use crate::call::{Pending, Request};
use crate::models::UserDetail;
use crate::reference::{Directory, SubscriptionKey, UserKey};
use crate::{
    Client, Error, ErrorKind, PlanId, PlanRef, ProductId, SubscriptionId, SubscriptionRef, UserId,
    UserRef,
};

impl SubscriptionRef {
    /// The user's live subscription in a product, or on most routes the latest if none is live.
    /// Product 0 is the default product.
    pub fn user(user: impl Into<UserRef>, product: impl Into<ProductId>) -> SubscriptionRef {
        SubscriptionRef(SubscriptionKey::User(user.into(), product.into().get()))
    }
}

macro_rules! converts {
    ($id:ident to $reference:ident by $inner:ident) => {
        impl From<&$id> for $reference {
            fn from(id: &$id) -> $reference {
                id.$inner().into()
            }
        }

        impl From<$id> for $reference {
            fn from(id: $id) -> $reference {
                id.$inner().into()
            }
        }
    };
}
converts!(UserId to UserRef by get);
converts!(PlanId to PlanRef by get);
converts!(SubscriptionId to SubscriptionRef by as_str);

impl Directory for Client {
    #[inline]
    fn user_id(origin: Request, user: UserRef) -> Pending<u64> {
        Box::pin(user_id(origin, user))
    }

    #[inline]
    fn plan_id(origin: Request, external_id: String) -> Pending<u64> {
        let get = origin.client.plans().get(PlanRef::external(external_id));
        let get = get.serving(&origin);
        Box::pin(async { Ok(get.await?.plan.id.get()) })
    }

    #[inline]
    fn subscription_id(origin: Request, (user, product): (UserRef, u64)) -> Pending<String> {
        let get = origin.client.subscriptions().get_by_user(user);
        let get = get.product_id(product).serving(&origin);
        Box::pin(async move {
            let why = || format!("the user has no subscription in product {product}");
            let found = get.await?.ok_or_else(|| not_found(&origin, why()))?;
            Ok(found.subscription.id.to_string())
        })
    }
}

#[inline]
async fn user_id(origin: Request, user: UserRef) -> Result<u64, Error> {
    let list = origin.client.users().list().serving(&origin);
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
        return Err(Error::config(why).on_route(&origin.path));
    }
    let (mut users, mut found) = (list.stream(), None);
    while let Some(user) = users.try_next().await? {
        if is_match(&user, key) && found.replace(user.id.get()).is_some() {
            let why = format!("several users have that {what}; name the user by id");
            return Err(Error::new(ErrorKind::Rejected, why).on_route(&origin.path));
        }
    }
    found.ok_or_else(|| not_found(&origin, format!("no user has that {what}")))
}

fn not_found(origin: &Request, why: String) -> Error {
    Error::new(ErrorKind::NotFound, why).on_route(&origin.path)
}
