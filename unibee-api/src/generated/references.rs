//! How a `UserRef`, `PlanRef` or `SubscriptionRef` argument gets into a request: as an id that is
//! looked up first, or as it is.
//!
//! The server ignores case and accents in emails and external ids, so it may find another record
//! than the one that was named. Such a key is therefore sent as it is only to a read whose reply
//! shows what was found, or to a route whose guard has checked it.

use std::sync::Arc;

use super::lookups;
use crate::call::{Operation, ReplyCheck, TypedCall};
use crate::reference::{PlanKey, SubscriptionKey, UserKey, is_same_email};
use crate::transport::Effect;
use crate::wire::text_at;
use crate::{
    Error, ErrorKind, PlanId, PlanRef, ProductId, SubscriptionId, SubscriptionRef, UserId, UserRef,
};

/// Puts a key into the field of a request that is meant for it.
type Setter<R, Key> = fn(&mut R, Key);

impl UserRef {
    /// UniBee's id, if the user is named by it.
    pub fn as_id(&self) -> Option<UserId> {
        match self.0 {
            UserKey::UserId(id) => Some(id.into()),
            _ => None,
        }
    }

    /// Your own id, if the user is named by it.
    pub fn as_external(&self) -> Option<&str> {
        match &self.0 {
            UserKey::ExternalUserId(id) => Some(id),
            _ => None,
        }
    }

    /// The address as it was given, if the user is named by it.
    pub fn as_email(&self) -> Option<&str> {
        match &self.0 {
            UserKey::Email(address) => Some(address),
            _ => None,
        }
    }
}

impl SubscriptionRef {
    /// The user's live subscription in a product, or on most routes the latest if none is live.
    /// Product 0 is the default product.
    pub fn user(user: impl Into<UserRef>, product: impl Into<ProductId>) -> SubscriptionRef {
        SubscriptionRef(SubscriptionKey::User(user.into(), product.into().get()))
    }
}

macro_rules! impl_from_id {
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
impl_from_id!(UserId to UserRef by get);
impl_from_id!(PlanId to PlanRef by get);
impl_from_id!(SubscriptionId to SubscriptionRef by as_str);

/// Each `with_` method takes a function that sets the id field, and one for each other kind of key,
/// which is `None` if that kind must be looked up.
#[allow(dead_code, reason = "which of these are used depends on the overlay")]
impl<R: Operation> TypedCall<R> {
    pub(crate) fn with_user(
        mut self,
        user: UserRef,
        id: Setter<R, u64>,
        external_id: Option<Setter<R, String>>,
        email: Option<Setter<R, String>>,
    ) -> Self {
        let (field, key, set) = match &user.0 {
            UserKey::UserId(known) => {
                id(&mut self.fields, *known);
                return self;
            }
            UserKey::ExternalUserId(key) => ("externalUserId", key.as_str(), external_id),
            UserKey::Email(address) => ("email", address.trim(), email),
        };
        self.reject_empty_key(field, key);
        match set {
            Some(set) => {
                self.expect_in_reply("user", field, key);
                set(&mut self.fields, key.to_owned());
            }
            None => self.look_up_later(user, lookups::user_id, id),
        }
        self
    }

    pub(crate) fn with_plan(
        mut self,
        plan: PlanRef,
        id: Setter<R, u64>,
        external_id: Option<Setter<R, String>>,
    ) -> Self {
        match plan.0 {
            PlanKey::Id(known) => id(&mut self.fields, known),
            PlanKey::External(key) => {
                self.reject_empty_key("externalPlanId", &key);
                match external_id {
                    Some(set) => {
                        self.expect_in_reply("plan", "externalPlanId", &key);
                        set(&mut self.fields, key);
                    }
                    None => self.look_up_later(key, lookups::plan_id, id),
                }
            }
        }
        self
    }

    pub(crate) fn with_subscription(
        mut self,
        subscription: SubscriptionRef,
        id: Setter<R, String>,
        user_id: Option<Setter<R, u64>>,
        product_id: Option<Setter<R, u64>>,
    ) -> Self {
        match (subscription.0, user_id.zip(product_id)) {
            (SubscriptionKey::Id(known), _) => id(&mut self.fields, known),
            (SubscriptionKey::User(user, product), Some((user_id, product_id))) => {
                // Not safe to retry: by then, the user's live subscription may be a different one.
                if self.state.effect == Effect::Repeatable {
                    self.state.effect = Effect::Write;
                }
                product_id(&mut self.fields, product);
                return self.with_user(user, user_id, None, None);
            }
            (SubscriptionKey::User(user, product), None) => {
                self.look_up_later((user, product), lookups::subscription_id, id);
            }
        }
        self
    }

    /// Makes the call fail if the record in its reply does not have `key` in `field`.
    fn expect_in_reply(&mut self, record: &'static str, field: &'static str, key: &str) {
        let Some(path) = R::ROUTE.found_at else {
            return;
        };
        self.state.reply_check = Some(has_key(path, record, field, key.to_owned()));
    }

    /// To the server an empty key is no filter at all, and would match someone else.
    fn reject_empty_key(&mut self, field: &str, key: &str) {
        if key.trim().is_empty() {
            let problem = format!("the `{field}` to look for is empty");
            self.state.params.set_error(problem);
        }
    }
}

fn has_key(
    path: &'static [&'static str],
    record: &'static str,
    field: &'static str,
    key: String,
) -> ReplyCheck {
    let is_same = if field == "email" { is_same_email } else { str::eq };
    let path = [&["data"], path, &[field]].concat();
    Arc::new(move |body| {
        if text_at(body, &path).is_none_or(|found| is_same(&found, &key)) {
            return Ok(());
        }
        let why = format!("no {record} has exactly that `{field}`, though one has a similar one");
        Err(Error::new(ErrorKind::NotFound, why))
    })
}
