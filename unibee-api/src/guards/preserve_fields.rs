//! Sends a stored value back, where the server would erase it because its setter was left out.

use serde_json::Value;

use super::{ExtraFields, account, read_confirmed};
use crate::call::{CallFuture, CallState, Guard};
use crate::generated::guard::{Condition, Path, PreserveFields, PreservedField};
use crate::wire::is_empty;
use crate::{Error, ErrorKind};

const USER_ID: &str = "userId";

impl Guard for PreserveFields {
    #[inline]
    fn check(&'static self, call: CallState) -> CallFuture<ExtraFields> {
        Box::pin(self.with_stored_values(call))
    }
}

impl PreserveFields {
    /// All the fields of the call, with the stored values in place of those that were left out.
    async fn with_stored_values(&self, call: CallState) -> Result<ExtraFields, Error> {
        let mut sent = Value::Object(call.params.fields.clone());
        let mut at_risk = self.fields.iter().chain(self.tied);
        if !is_met(&self.if_sent, &sent) || !at_risk.any(|field| field.is_left_out_of(&sent)) {
            return Ok(ExtraFields::new());
        }
        // The read takes a user's id, but the call may name its user by email, or name nobody.
        let needs_user = self.by == [USER_ID] && call.params.non_empty(USER_ID).is_none();
        if needs_user && !account::has_email(&call) {
            return Ok(ExtraFields::new());
        }
        let stored = read_confirmed(&call, || self.read_stored(&call, needs_user)).await?;
        let stored = &stored.unwrap_or_default();
        if !is_met(&self.if_stored, stored) {
            return Ok(ExtraFields::new());
        }
        let tied = match &self.tied_to {
            Some(field) if field.is_changed(&sent, stored) => &[],
            _ => self.tied,
        };
        for field in self.fields.iter().chain(tied) {
            let value = field.value_in(stored).map_err(|e| e.with_route(&call.path))?;
            if field.is_left_out_of(&sent) && !is_empty(&value) {
                let place = field.sent.iter().fold(&mut sent, |at, key| &mut at[key]);
                *place = value;
            }
        }
        Ok(sent.as_object_mut().map(std::mem::take).unwrap_or_default())
    }

    /// Returns the object that has the stored values, or `None` where nothing is stored yet.
    async fn read_stored(
        &self,
        call: &CallState,
        needs_user: bool,
    ) -> Result<Option<Value>, Error> {
        let mut read = (self.read)(&call.client);
        read.inherit_options(call);
        let keys = call.params.fields.iter();
        let keys = keys.filter(|(key, _)| self.by.contains(&key.as_str()));
        read.params.fields = keys.map(|(key, id)| (key.clone(), id.clone())).collect();
        if needs_user {
            let Some(user) = account::resolve_user(call).await? else {
                return Ok(None);
            };
            read.params.fields.insert(USER_ID.into(), user.get().into());
        }
        let reply = read.send::<Value>().await?;
        Ok(Some(find(&reply, self.from).clone()).filter(|stored| !stored.is_null()))
    }
}

impl PreservedField {
    /// A field of a nested object is at risk only if the call sends that object.
    fn is_left_out_of(&self, sent: &Value) -> bool {
        let Some((key, parents)) = self.sent.split_last() else {
            return false;
        };
        let parent = find(sent, parents).as_object();
        parent.is_some_and(|parent| !parent.contains_key(*key))
    }

    fn is_changed(&self, sent: &Value, stored: &Value) -> bool {
        match (find(sent, self.sent), find(stored, self.stored)) {
            (new, _) if is_empty(new) => false,
            (Value::String(new), Value::String(old)) => !new.eq_ignore_ascii_case(old),
            (new, old) => new != old,
        }
    }

    fn value_in(&self, stored: &Value) -> Result<Value, Error> {
        match find(stored, self.stored) {
            Value::String(text) if self.is_json_text && !text.is_empty() => {
                serde_json::from_str(text).map_err(|cause| {
                    let why = format!("cannot keep the stored `{}`", self.stored.join("."));
                    Error::new(ErrorKind::Decode, why).with_source(cause)
                })
            }
            value => Ok(value.clone()),
        }
    }
}

fn is_met(condition: &Option<Condition>, object: &Value) -> bool {
    match *condition {
        None => true,
        Some(Condition::IsSet(path)) => !is_empty(find(object, path)),
        Some(Condition::IsEmpty(path)) => is_empty(find(object, path)),
        Some(Condition::Equals(path, number)) => find(object, path).as_i64() == Some(number),
    }
}

/// Null where the path leads nowhere.
fn find(object: &Value, path: Path) -> &Value {
    path.iter().fold(object, |at, key| &at[key])
}
