//! Which user the server takes a call to be about, when the call names one by email.
//!
//! It looks for the external id, then for the email, and creates the user if it finds neither. It
//! then writes the call's external id over that of the user whom it found. Its database ignores
//! case and accents in both searches.

use serde_json::Value;

use super::{ExtraFields, refusal};
use crate::call::{CallFuture, CallState, Guard};
use crate::generated::guard::OneAccount;
use crate::models::UserDetail;
use crate::resources::users::ListCall;
use crate::{Error, ErrorKind, UserId};

impl Guard for OneAccount {
    #[inline]
    fn check(&'static self, call: CallState) -> CallFuture<ExtraFields> {
        Box::pin(async move {
            if let Some(Identity { external_id: Some(external_id), email }) = Identity::of(&call)
                && user_with_external_id(&call, external_id).await?.is_none()
            {
                user_with_email(&call, email, external_id).await?;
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
}

/// The user whom the server will find for a call that has no user's id, if there is one yet.
pub(super) async fn resolve_user(call: &CallState) -> Result<Option<UserId>, Error> {
    let Some(Identity { email, external_id }) = Identity::of(call) else {
        return Ok(None);
    };
    if let Some(external_id) = external_id
        && let Some(user) = user_with_external_id(call, external_id).await?
    {
        return Ok(Some(user));
    }
    Ok(users_with_email(call, email).await?.first().map(|user| user.id))
}

/// Returns the user who has this external id. It refuses an id that the server would mistake for another's.
pub(crate) async fn user_with_external_id(
    call: &CallState,
    id: &str,
) -> Result<Option<UserId>, Error> {
    let list = call.client.users().list().external_user_id(id);
    let users = matching(call, list, |user| is_alike(&user.external_user_id, id)).await?;
    if let Some(other) = users.iter().find(|user| user.external_user_id != id) {
        let why = format!(
            "the server would take this external id for that of user {}, which differs only in \
             case, accents or spaces at its end, and would hand that user's account over",
            other.id
        );
        return Err(refusal(call, ErrorKind::Duplicate, why));
    }
    Ok(users.first().map(|user| user.id))
}

/// Returns the user who has this email. It refuses the email of a user with another external id.
pub(crate) async fn user_with_email(
    call: &CallState,
    email: &str,
    external_id: &str,
) -> Result<Option<UserId>, Error> {
    let users = users_with_email(call, email).await?;
    let is_another = |user: &&UserDetail| !["", external_id].contains(&&*user.external_user_id);
    if let Some(other) = users.iter().find(is_another) {
        let why = format!(
            "this email belongs to user {}, who has another external id. To give that account \
             away on purpose, change its external id with `users().update`",
            other.id
        );
        return Err(refusal(call, ErrorKind::Duplicate, why));
    }
    Ok(users.first().map(|user| user.id))
}

async fn users_with_email(call: &CallState, email: &str) -> Result<Vec<UserDetail>, Error> {
    let email = email.trim();
    if email.is_empty() {
        return Ok(Vec::new());
    }
    // The filter also matches any longer address that contains this one.
    let length = |text: &str| text.trim().chars().count();
    let is_same = |other: &str| length(other) == length(email) && is_alike(other.trim(), email);
    let list = call.client.users().list().email(email);
    matching(call, list, |user| is_same(&user.email)).await
}

async fn matching(
    call: &CallState,
    list: ListCall,
    is_match: impl Fn(&UserDetail) -> bool,
) -> Result<Vec<UserDetail>, Error> {
    let mut users = list.on_behalf_of(call).stream();
    let mut found = Vec::new();
    while let Some(user) = users.try_next().await? {
        if is_match(&user) {
            found.push(user);
        }
    }
    Ok(found)
}

/// Whether the server's database may treat `found`, which its filter returned, as equal to `key`.
/// We cannot reproduce its rules for text that is not ASCII, so such text counts as a match.
fn is_alike(found: &str, key: &str) -> bool {
    !found.is_ascii() || !key.is_ascii() || found.trim_end().eq_ignore_ascii_case(key.trim_end())
}
