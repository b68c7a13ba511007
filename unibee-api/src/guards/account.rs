//! Which user the server takes a call to be about, when the call names one by email.
//!
//! It looks for the external id, then for the email, and creates the user if it finds neither. It
//! then writes the call's external id over that of the user whom it found. Its database ignores
//! case and accents in both searches.

use serde_json::Value;

use super::{ExtraFields, read_confirmed, refusal};
use crate::call::{CallFuture, CallState, Guard};
use crate::generated::guard::OneAccount;
use crate::models::UserDetail;
use crate::reference::is_same_email;
use crate::{Error, ErrorKind, UserId, UserRef};

impl Guard for OneAccount {
    #[inline]
    fn check(&'static self, call: CallState) -> CallFuture<ExtraFields> {
        Box::pin(async move {
            if let Some(identity) = Identity::of(&call) {
                read_confirmed(&call, || identity.check(&call)).await?;
            }
            Ok(ExtraFields::new())
        })
    }
}

struct Identity<'a> {
    email: &'a str,
    external_id: Option<&'a str>,
}

impl Identity<'_> {
    /// `None` if the call has a user's id, which wins, or names nobody.
    fn of(call: &CallState) -> Option<Identity<'_>> {
        if call.params.non_empty("userId").is_some() {
            return None;
        }
        // The details of a new user win over the fields beside them.
        let nested = call.params.fields.get("user").and_then(Value::as_object);
        let fields = nested.unwrap_or(&call.params.fields);
        let text = |key| fields.get(key)?.as_str().filter(|text| !text.is_empty());
        Some(Identity { email: text("email")?, external_id: text("externalUserId") })
    }

    /// Refuses another user's account. Returns the user only if the server's first search finds
    /// one, since anything else rests on a "no".
    async fn check(&self, call: &CallState) -> Result<Option<UserId>, Error> {
        let Some(external_id) = self.external_id else {
            return user_with_email(call, self.email, None).await;
        };
        let user = user_with_external_id(call, external_id).await?;
        if user.is_none() {
            user_with_email(call, self.email, Some(external_id)).await?;
        }
        Ok(user.map(|user| user.id))
    }
}

/// Returns the user whom the server will find for a call that has no user's id, if there is one
/// yet.
pub(super) async fn resolve_user(call: &CallState) -> Result<Option<UserId>, Error> {
    let Some(Identity { email, external_id }) = Identity::of(call) else {
        return Ok(None);
    };
    if let Some(external_id) = external_id
        && let Some(user) = user_with_external_id(call, external_id).await?
    {
        return Ok(Some(user.id));
    }
    user_with_email(call, email, external_id).await
}

/// Whether the call names a user by email, who may not exist yet.
pub(super) fn has_email(call: &CallState) -> bool {
    Identity::of(call).is_some()
}

/// Returns the user who has this external id. It refuses an id that the server would mistake for
/// another's.
pub(crate) async fn user_with_external_id(
    call: &CallState,
    id: &str,
) -> Result<Option<UserDetail>, Error> {
    let mut users = call.client.users().list().external_user_id(id).on_behalf_of(call).stream();
    let mut found = None;
    while let Some(user) = users.try_next().await? {
        if user.external_user_id == id {
            found.get_or_insert(user);
        } else if is_alike(&user.external_user_id, id) {
            let why = format!(
                "the server would take this external id for that of user {}, which differs only in \
                 case, accents or spaces at its end, and would hand that user's account over",
                user.id
            );
            return Err(refusal(call, ErrorKind::Duplicate, why));
        }
    }
    Ok(found)
}

/// Returns the user who has this email. It refuses an email that the server would mistake for
/// another's, and that of a user whose external id is not `external_id`.
pub(crate) async fn user_with_email(
    call: &CallState,
    email: &str,
    external_id: Option<&str>,
) -> Result<Option<UserId>, Error> {
    if email.trim().is_empty() {
        return Ok(None);
    }
    // This route searches as the guarded ones do. The filter of the users' list does not: it tells
    // `ß` from `ss`, and does not skip zero-width characters.
    let mut read = call.client.metrics().by_user(UserRef::email(email)).on_behalf_of(call);
    read.0.state.reply_check = None;
    let user = match read.await {
        Ok(metrics) => metrics.user,
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let Some(user) = user else {
        return Ok(None);
    };
    let why = if !is_same_email(&user.email, email) {
        format!(
            "the server would take this email for that of user {}, which differs only in accents \
             or the like, and would use that user's account",
            user.id
        )
    } else if external_id.is_some_and(|id| !["", id].contains(&user.external_user_id.as_str())) {
        format!(
            "this email belongs to user {}, who has another external id. To give that account \
             away on purpose, change its external id with `users().update`",
            user.id
        )
    } else {
        return Ok(Some(user.id));
    };
    Err(refusal(call, ErrorKind::Duplicate, why))
}

/// Whether the server's database may treat `found`, which its filter returned, as equal to `key`.
/// Its rules for other text than ASCII are known only in part, so such text counts as a match.
fn is_alike(found: &str, key: &str) -> bool {
    !found.is_ascii() || !key.is_ascii() || super::collation::is_equal(found, key)
}
