//! Arguments that name a user, a plan or a subscription by any of its keys.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::call::{Draft, Operation, Pending, Request};
use crate::client::Client;
use crate::transport::Effect;

/// Puts a key into the field of a request that is meant for it.
type Fill<R, Key> = fn(&mut R, Key);

/// Finds the id behind a key that a route does not honour. `origin` is the call that needs it.
///
/// That takes particular routes, so the `lookup` module implements it.
pub(crate) trait Directory {
    fn user_id(origin: Request, user: UserRef) -> Pending<u64>;
    fn plan_id(origin: Request, external_id: String) -> Pending<u64>;
    fn subscription_id(origin: Request, user_and_product: (UserRef, u64)) -> Pending<String>;
}

/// A user, by id, by your own id or by email. A [`UserId`](crate::UserId) converts to it.
///
/// If the route accepts that kind of key, it is sent as it is. Otherwise the id is looked up first.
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
/// If the route accepts that kind of key, it is sent as it is. Otherwise the id is looked up first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PlanRef(PlanKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum PlanKey {
    Id(u64),
    External(String),
}

/// A subscription, by id or by its user and product. A [`SubscriptionId`](crate::SubscriptionId) converts to it.
///
/// If the route accepts that kind of key, it is sent as it is. Otherwise the id is looked up first.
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

/// Each `with_` method takes a function that sets the id field, and one for each other kind of key,
/// which is `None` if the route does not accept that kind.
#[allow(dead_code, reason = "which of these are used depends on the overlay")]
impl<R: Operation> Draft<R> {
    pub(crate) fn with_user(
        mut self,
        user: UserRef,
        id: Fill<R, u64>,
        external_id: Option<Fill<R, String>>,
        email: Option<Fill<R, String>>,
    ) -> Self {
        let (what, key, fill) = match &user.0 {
            UserKey::UserId(known) => {
                id(&mut self.fields, *known);
                return self;
            }
            UserKey::ExternalUserId(key) => ("externalUserId", key.as_str(), external_id),
            UserKey::Email(address) => ("email", address.trim(), email),
        };
        self.refuse_if_empty(what, key);
        match fill {
            Some(fill) => fill(&mut self.fields, key.to_owned()),
            None => self.defer(user, Client::user_id, id),
        }
        self
    }

    pub(crate) fn with_plan(
        mut self,
        plan: PlanRef,
        id: Fill<R, u64>,
        external_id: Option<Fill<R, String>>,
    ) -> Self {
        match plan.0 {
            PlanKey::Id(known) => id(&mut self.fields, known),
            PlanKey::External(key) => {
                self.refuse_if_empty("externalPlanId", &key);
                match external_id {
                    Some(fill) => fill(&mut self.fields, key),
                    None => self.defer(key, Client::plan_id, id),
                }
            }
        }
        self
    }

    pub(crate) fn with_subscription(
        mut self,
        subscription: SubscriptionRef,
        id: Fill<R, String>,
        user_id: Option<Fill<R, u64>>,
        product_id: Option<Fill<R, u64>>,
    ) -> Self {
        match (subscription.0, user_id.zip(product_id)) {
            (SubscriptionKey::Id(known), _) => id(&mut self.fields, known),
            (SubscriptionKey::User(user, product), Some((user_id, product_id))) => {
                // Not safe to retry: by then, the user's live subscription may be a different one.
                if self.request.effect == Effect::Repeatable {
                    self.request.effect = Effect::Write;
                }
                product_id(&mut self.fields, product);
                return self.with_user(user, user_id, None, None);
            }
            (SubscriptionKey::User(user, product), None) => {
                self.defer((user, product), Client::subscription_id, id);
            }
        }
        self
    }

    /// To the server an empty key is no filter at all, and would match someone else.
    fn refuse_if_empty(&mut self, what: &str, key: &str) {
        if key.trim().is_empty() {
            let problem = format!("the `{what}` to look for is empty");
            self.request.params.refuse(problem);
        }
    }

    /// Arranges for the id to be looked up and filled in when the call is sent.
    pub(crate) fn defer<Key, Id>(
        &mut self,
        key: Key,
        find: fn(Request, Key) -> Pending<Id>,
        fill: Fill<R, Id>,
    ) where
        Key: Clone + Send + Sync + 'static,
        Id: 'static,
    {
        self.request.look_up(Arc::new(move |mut request| {
            let found = find(request.clone(), key.clone());
            Box::pin(async move {
                let id = found.await?;
                let mut fields = R::default();
                fill(&mut fields, id);
                request.add(&fields);
                Ok(request)
            })
        }));
    }
}
