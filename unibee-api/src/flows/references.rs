//! Arguments that name a user, a plan or a subscription by any of its keys.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::lookup;
use crate::call::{Effect, Key, Request};
use crate::wire::{Encode, PLAIN};
use crate::{Error, PlanId, ProductId, SubscriptionId, UserId};

/// A user, by id, by your own id or by email. A [`UserId`] converts to it.
///
/// A key that the route honours is sent as it is. Any other costs one lookup first.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct UserRef(pub(super) UserKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum UserKey {
    UserId(u64),
    ExternalUserId(String),
    Email(String),
}

/// A plan, by id or by your own id. A [`PlanId`] converts to it.
///
/// A key that the route honours is sent as it is. Any other costs one lookup first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PlanRef(PlanKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum PlanKey {
    Id(PlanId),
    External(String),
}

/// A subscription, by id or by its user and product. A [`SubscriptionId`] converts to it.
///
/// A key that the route honours is sent as it is. Any other costs a lookup first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SubscriptionRef(SubscriptionKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum SubscriptionKey {
    Id(SubscriptionId),
    User(UserRef, ProductId),
}

impl UserRef {
    /// The user whose `external_user_id` this is.
    pub fn external(id: impl Into<String>) -> UserRef {
        UserRef(UserKey::ExternalUserId(id.into()))
    }

    /// The user with this address.
    pub fn email(address: impl Into<String>) -> UserRef {
        UserRef(UserKey::Email(address.into()))
    }
}

impl PlanRef {
    /// The plan whose `external_plan_id` this is.
    pub fn external(id: impl Into<String>) -> PlanRef {
        PlanRef(PlanKey::External(id.into()))
    }
}

impl SubscriptionRef {
    /// The user's live subscription in a product, or on most routes the latest if none is live.
    /// Product 0 is the default product.
    pub fn user(user: impl Into<UserRef>, product: impl Into<ProductId>) -> SubscriptionRef {
        SubscriptionRef(SubscriptionKey::User(user.into(), product.into()))
    }
}

macro_rules! converts {
    ($reference:ident from $($source:ty),* => $convert:expr) => {
        $(impl From<$source> for $reference {
            fn from(id: $source) -> $reference {
                $reference($convert(id.into()))
            }
        })*

        impl From<&$reference> for $reference {
            fn from(reference: &$reference) -> $reference {
                reference.clone()
            }
        }
    };
}
converts!(UserRef from UserId, &UserId, u64 => |id: UserId| UserKey::UserId(id.get()));
converts!(PlanRef from PlanId, &PlanId, u64 => PlanKey::Id);
converts!(SubscriptionRef from SubscriptionId, &SubscriptionId, &str, &String, String => SubscriptionKey::Id);

impl Key for UserRef {
    #[inline]
    fn apply(self, request: &mut Request, field: &'static str, honoured: &[&str]) {
        let (name, key) = match &self.0 {
            UserKey::UserId(id) => return request.params.set(field, id, PLAIN),
            UserKey::ExternalUserId(id) => ("externalUserId", id),
            UserKey::Email(address) => ("email", address),
        };
        if !send_as_given(
            request,
            name,
            key,
            field == "userId" && honoured.contains(&name),
        ) {
            defer(request, field, self, lookup::user_id);
        }
    }
}

impl Key for PlanRef {
    #[inline]
    fn apply(self, request: &mut Request, field: &'static str, honoured: &[&str]) {
        let name = "externalPlanId";
        match self.0 {
            PlanKey::Id(id) => request.params.set(field, &id, PLAIN),
            PlanKey::External(id) => {
                if !send_as_given(
                    request,
                    name,
                    &id,
                    field == "planId" && honoured.contains(&name),
                ) {
                    defer(request, field, id, lookup::plan_id);
                }
            }
        }
    }
}

impl Key for SubscriptionRef {
    #[inline]
    fn apply(self, request: &mut Request, field: &'static str, honoured: &[&str]) {
        match self.0 {
            SubscriptionKey::Id(id) => request.params.set(field, &id, PLAIN),
            SubscriptionKey::User(user, product) if honoured.contains(&"userId") => {
                // By the time of a repeat, the user's live subscription may be another one.
                if request.effect == Effect::Repeatable {
                    request.effect = Effect::Write;
                }
                request.params.set("productId", &product, PLAIN);
                user.apply(request, "userId", &[]);
            }
            SubscriptionKey::User(user, product) => {
                defer(request, field, (user, product), lookup::subscription_id)
            }
        }
    }
}

/// Gives false if the key still has to be looked up.
fn send_as_given(request: &mut Request, name: &str, key: &String, is_honoured: bool) -> bool {
    // To the server an empty key is no filter at all, and would match someone else.
    if key.trim().is_empty() {
        request
            .params
            .refuse(format!("the `{name}` to look for is empty"));
    } else if is_honoured {
        request.params.set(name, key, PLAIN);
    }
    is_honoured
}

fn defer<K, Id, Found>(
    request: &mut Request,
    field: &'static str,
    key: K,
    find: fn(Request, K) -> Found,
) where
    K: Clone + Send + Sync + 'static,
    Id: Encode,
    Found: Future<Output = Result<Id, Error>> + Send + 'static,
{
    request.look_up(Arc::new(move |request| {
        let found = find(request.clone(), key.clone());
        Box::pin(async move { found.await.map(|id| request.with(field, &id, PLAIN)) })
    }));
}
