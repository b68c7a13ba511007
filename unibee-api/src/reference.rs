//! Arguments that name a user, a plan or a subscription by any of its keys.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::call::{Pending, Request};
use crate::client::Client;
use crate::transport::Effect;
use crate::wire::{Encode, PLAIN};

/// An argument that names something by one of several keys.
pub(crate) trait Key {
    /// `field` takes the id, and `honoured` are the other fields by which the route can find it.
    fn apply(self, request: &mut Request, field: &'static str, honoured: &[&str]);
}

/// Finds the id behind a key that a route does not honour. `origin` is the call that needs it.
///
/// That takes particular routes, so the `lookup` module implements it.
pub(crate) trait Directory {
    fn user_id(origin: Request, user: UserRef) -> Pending<u64>;
    fn plan_id(origin: Request, external_id: String) -> Pending<u64>;
    fn subscription_id(origin: Request, user_and_product: (UserRef, u64)) -> Pending<String>;
}

impl Request {
    pub(crate) fn with_key(
        mut self,
        field: &'static str,
        key: impl Key,
        honoured: &[&str],
    ) -> Request {
        key.apply(&mut self, field, honoured);
        self
    }
}

/// A user, by id, by your own id or by email. A [`UserId`](crate::UserId) converts to it.
///
/// A key that the route honours is sent as it is. Any other costs one lookup first.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct UserRef(pub(crate) UserKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum UserKey {
    UserId(u64),
    ExternalUserId(String),
    Email(String),
}

/// A plan, by id or by your own id. A [`PlanId`](crate::PlanId) converts to it.
///
/// A key that the route honours is sent as it is. Any other costs one lookup first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PlanRef(PlanKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum PlanKey {
    Id(u64),
    External(String),
}

/// A subscription, by id or by its user and product. A [`SubscriptionId`](crate::SubscriptionId) converts to it.
///
/// A key that the route honours is sent as it is. Any other costs a lookup first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SubscriptionRef(pub(crate) SubscriptionKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SubscriptionKey {
    Id(String),
    /// A user, and a product's id.
    User(UserRef, u64),
}

impl UserRef {
    /// The user whose `external_user_id` this is.
    pub fn external(id: impl Into<String>) -> UserRef {
        UserRef(UserKey::ExternalUserId(id.into()))
    }

    /// The user with this address. As on the server, case and spaces around it do not count.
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

impl From<u64> for UserRef {
    fn from(id: u64) -> UserRef {
        UserRef(UserKey::UserId(id))
    }
}

impl From<u64> for PlanRef {
    fn from(id: u64) -> PlanRef {
        PlanRef(PlanKey::Id(id))
    }
}

impl From<String> for SubscriptionRef {
    fn from(id: String) -> SubscriptionRef {
        SubscriptionRef(SubscriptionKey::Id(id))
    }
}

impl From<&str> for SubscriptionRef {
    fn from(id: &str) -> SubscriptionRef {
        id.to_owned().into()
    }
}

impl From<&String> for SubscriptionRef {
    fn from(id: &String) -> SubscriptionRef {
        id.clone().into()
    }
}

macro_rules! from_borrowed {
    ($($reference:ident),*) => {$(
        impl From<&$reference> for $reference {
            fn from(reference: &$reference) -> $reference {
                reference.clone()
            }
        }
    )*};
}
from_borrowed!(UserRef, PlanRef, SubscriptionRef);

impl Key for UserRef {
    #[inline]
    fn apply(self, request: &mut Request, field: &'static str, honoured: &[&str]) {
        let (name, key) = match &self.0 {
            UserKey::UserId(id) => return request.params.set(field, id, PLAIN),
            UserKey::ExternalUserId(id) => ("externalUserId", id.as_str()),
            UserKey::Email(address) => ("email", address.trim()),
        };
        if !send_as_given(
            request,
            name,
            key,
            field == "userId" && honoured.contains(&name),
        ) {
            defer(request, field, self, Client::user_id);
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
                    defer(request, field, id, Client::plan_id);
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
                defer(request, field, (user, product), Client::subscription_id)
            }
        }
    }
}

/// Gives false if the key still has to be looked up.
fn send_as_given(request: &mut Request, name: &str, key: &str, is_honoured: bool) -> bool {
    // To the server an empty key is no filter at all, and would match someone else.
    if key.trim().is_empty() {
        request
            .params
            .refuse(format!("the `{name}` to look for is empty"));
    } else if is_honoured {
        request.params.set(name, &key.to_owned(), PLAIN);
    }
    is_honoured
}

fn defer<K, Id>(
    request: &mut Request,
    field: &'static str,
    key: K,
    find: fn(Request, K) -> Pending<Id>,
) where
    K: Clone + Send + Sync + 'static,
    Id: Encode + 'static,
{
    request.look_up(Arc::new(move |request| {
        let found = find(request.clone(), key.clone());
        Box::pin(async move { found.await.map(|id| request.with(field, &id, PLAIN)) })
    }));
}
