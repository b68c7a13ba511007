//! Arguments that name a user, a plan or a subscription by any of its keys.

use serde::{Deserialize, Serialize};

/// A user, by id, by your own id or by email. A [`UserId`](crate::UserId) converts to it.
///
/// The server ignores case and accents in both keys, and would take `josé@` for `jose@`. The SDK
/// does not: it looks the id up first, or checks the user in the reply, and fails with
/// [`NotFound`](crate::ErrorKind::NotFound) where the server has only a similar key.
///
/// ```no_run
/// use unibee_api::UserRef;
///
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let by_id = unibee.users().get(17).await?;
/// let by_your_id = unibee.users().get(UserRef::external("u-17")).await?;
/// let by_email = unibee.users().get(UserRef::email("ada@example.com")).await?;
/// # Ok(()) }
/// ```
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
/// Your own id must match exactly, though the server ignores its case and accents. So the SDK looks
/// the plan up first, or checks the plan in the reply.
///
/// ```no_run
/// use unibee_api::PlanRef;
///
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let detail = unibee.plans().get(PlanRef::external("pro")).await?;
/// println!("{}", detail.plan.price());
/// # Ok(()) }
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct PlanRef(pub(crate) PlanKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum PlanKey {
    Id(u64),
    External(String),
}

/// A subscription, by id or by its user and product. A [`SubscriptionId`](crate::SubscriptionId)
/// converts to it.
///
/// If the route accepts that kind of key, it is sent as it is. Otherwise the id is looked up first.
///
/// ```no_run
/// use unibee_api::{SubscriptionRef, UserRef};
///
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let subscription = SubscriptionRef::user(UserRef::external("u-17"), 0);
/// let next = unibee.subscriptions().preview_next_invoice(subscription).await?;
/// # Ok(()) }
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SubscriptionRef(pub(crate) SubscriptionKey);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SubscriptionKey {
    Id(String),
    /// A user, and a product's id.
    User(UserRef, u64),
}

impl UserRef {
    /// The user whose `external_user_id` is exactly this.
    pub fn external(id: impl Into<String>) -> UserRef {
        UserRef(UserKey::ExternalUserId(id.into()))
    }

    /// The user with this address. Case and spaces around it do not count, but accents do.
    pub fn email(address: impl Into<String>) -> UserRef {
        UserRef(UserKey::Email(address.into()))
    }
}

/// Whether two addresses differ in nothing but case and the spaces around them.
pub(crate) fn is_same_email(first: &str, second: &str) -> bool {
    // Either conversion alone joins different letters: `ß` and `ss`, or the Kelvin sign and `K`.
    let cases = |address: &str| [address.trim().to_lowercase(), address.trim().to_uppercase()];
    cases(first) == cases(second)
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
