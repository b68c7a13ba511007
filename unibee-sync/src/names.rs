//! How the tables name a customer: `id:17`, `external:u-17` or `email:ada@example.com`.
//!
//! One customer can have all three names, and only UniBee knows which belong together.

use serde::{Deserialize, Serialize};
use unibee_api::{UserId, UserRef};

use crate::error::{Error, Result};

/// The longest id, in bytes. Four of them must fit in one entry of a PostgreSQL index.
const LONGEST_ID: usize = 512;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(transparent)]
pub(crate) struct Name(String);

/// The stored form of a `UserRef`, which is the only way to see inside one.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum StoredUserRef {
    UserId(u64),
    ExternalUserId(String),
    Email(String),
}

impl Name {
    pub(crate) fn of(user: &UserRef) -> Result<Name> {
        let stored = serde_json::to_value(user).and_then(serde_json::from_value);
        match stored.map_err(Error::invalid)? {
            StoredUserRef::UserId(id) => storable_number("user id", id).map(|_| Name::id(id)),
            StoredUserRef::ExternalUserId(id) => Name::external(&id),
            StoredUserRef::Email(address) => Name::email(&address),
        }
    }

    pub(crate) fn id(id: impl Into<UserId>) -> Name {
        Name(format!("id:{}", id.into()))
    }

    pub(crate) fn external(id: &str) -> Result<Name> {
        check_id("external user id", id)?;
        Ok(Name(format!("external:{id}")))
    }

    pub(crate) fn email(address: &str) -> Result<Name> {
        let address = address.trim().to_lowercase();
        check_id("email address", &address)?;
        Ok(Name(format!("email:{address}")))
    }

    /// A name from a table. The tables' own checks keep it well formed.
    pub(crate) fn stored(text: String) -> Name {
        Name(text)
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }

    pub(crate) fn user_id(&self) -> Option<UserId> {
        self.0.strip_prefix("id:")?.parse().ok()
    }

    pub(crate) fn external_id(&self) -> Option<&str> {
        self.0.strip_prefix("external:")
    }

    pub(crate) fn user(&self) -> UserRef {
        match (self.user_id(), self.external_id()) {
            (Some(id), _) => id.into(),
            (_, Some(id)) => UserRef::external(id),
            _ => UserRef::email(self.0.strip_prefix("email:").unwrap_or(&self.0)),
        }
    }
}

/// Who a customer is, according to UniBee.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub id: UserId,
    pub external_id: String,
    pub email: String,
}

/// Every name of one customer: the one that was asked for, and UniBee's three.
#[derive(Clone)]
pub(crate) struct Names(Vec<Name>);

impl Names {
    pub(crate) const MOST: usize = 4;

    pub(crate) fn new(asked_for: &Name, identity: Option<&Identity>) -> Names {
        let mut names = vec![asked_for.clone()];
        if let Some(user) = identity {
            names.push(Name::id(user.id));
            names.extend(Name::external(&user.external_id));
            names.extend(Name::email(&user.email));
        }
        names.sort();
        names.dedup();
        Names(names)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &Name> {
        self.0.iter()
    }

    /// Filled up with empty text, for a statement that has a fixed number of places.
    pub(crate) fn padded(&self) -> [&str; Names::MOST] {
        std::array::from_fn(|place| self.0.get(place).map_or("", Name::as_str))
    }
}

/// Refuses an id that UniBee would ignore, or that a database cannot index.
pub(crate) fn check_id(what: &str, id: &str) -> Result<()> {
    let problem = if id.trim().is_empty() {
        "is empty".to_owned()
    } else if id.contains('\0') {
        "has a NUL character in it".to_owned()
    } else if id.len() > LONGEST_ID {
        format!("is longer than {LONGEST_ID} bytes")
    } else {
        return Ok(());
    };
    Err(Error::invalid(format_args!("the {what} {problem}")))
}

/// UniBee and the databases all store signed numbers.
pub(crate) fn storable_number(what: &str, number: u64) -> Result<i64> {
    i64::try_from(number).map_err(|_| Error::invalid(format_args!("the {what} is 2^63 or more")))
}
