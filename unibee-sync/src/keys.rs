//! How the tables name a customer: `id:17`, `external:u-17` or `email:ada@example.com`.
//!
//! One customer can have all three names, and only UniBee knows which belong together.

use std::hash::{BuildHasher, RandomState};

use serde::{Deserialize, Serialize};
use unibee_api::{UserId, UserRef};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::error::{Error, Result};

/// The longest id, in bytes. Four of them must fit in one entry of a PostgreSQL index.
const MAX_ID_BYTES: usize = 512;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(transparent)]
pub(crate) struct CustomerKey(String);

impl CustomerKey {
    pub(crate) fn of(user: &UserRef) -> Result<CustomerKey> {
        match (user.as_id(), user.as_external()) {
            (Some(id), _) => storable_number("user id", id.get()).map(|_| CustomerKey::id(id)),
            (_, Some(id)) => CustomerKey::external(id),
            _ => CustomerKey::email(user.as_email().unwrap_or_default()),
        }
    }

    pub(crate) fn id(id: impl Into<UserId>) -> CustomerKey {
        CustomerKey(format!("id:{}", id.into()))
    }

    pub(crate) fn external(id: &str) -> Result<CustomerKey> {
        check_id("external user id", id)?;
        Ok(CustomerKey(format!("external:{id}")))
    }

    pub(crate) fn email(address: &str) -> Result<CustomerKey> {
        let address = address.trim().to_lowercase();
        check_id("email address", &address)?;
        Ok(CustomerKey(format!("email:{address}")))
    }

    /// Stands for every customer, in an announcement.
    pub(crate) fn everyone() -> CustomerKey {
        CustomerKey("*".to_owned())
    }

    /// The id or the address, without what kind of name it is.
    pub(crate) fn bare(&self) -> &str {
        self.0.split_once(':').map_or(&self.0, |(_, bare)| bare)
    }

    /// A name from a table. The tables' own checks keep it well formed.
    pub(crate) fn stored(text: String) -> CustomerKey {
        CustomerKey(text)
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

/// A customer and a metric. UniBee tells usage events apart within one of these.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub(crate) struct Partition {
    pub customer: CustomerKey,
    pub metric_code: String,
}

/// Every name of one customer: the one that was asked for, and UniBee's three.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Aliases(Vec<CustomerKey>);

impl Aliases {
    pub(crate) const MAX: usize = 4;

    pub(crate) fn new(asked_for: &CustomerKey, identity: Option<&Identity>) -> Aliases {
        let mut names = vec![asked_for.clone()];
        if let Some(user) = identity {
            names.push(CustomerKey::id(user.id));
            names.extend(CustomerKey::external(&user.external_id));
            names.extend(CustomerKey::email(&user.email));
        }
        names.sort();
        names.dedup();
        Aliases(names)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &CustomerKey> {
        self.0.iter()
    }

    /// For a statement that has a fixed number of places for names.
    pub(crate) fn slots(&self) -> [Option<&str>; Aliases::MAX] {
        std::array::from_fn(|place| self.0.get(place).map(CustomerKey::as_str))
    }
}

/// Refuses an id that UniBee would ignore, or that a database cannot index.
pub(crate) fn check_id(what: &str, id: &str) -> Result<()> {
    let problem = if id.trim().is_empty() {
        "is empty".to_owned()
    } else if id.contains('\0') {
        "has a NUL character in it".to_owned()
    } else if id.len() > MAX_ID_BYTES {
        format!("is longer than {MAX_ID_BYTES} bytes")
    } else {
        return Ok(());
    };
    Err(Error::invalid(format_args!("the {what} {problem}")))
}

/// UniBee and the databases all store signed numbers.
pub(crate) fn storable_number(what: &str, number: u64) -> Result<i64> {
    i64::try_from(number).map_err(|_| Error::invalid(format_args!("the {what} is 2^63 or more")))
}

/// Text as UniBee's database compares it: without case, accents or spaces at the end.
pub(crate) fn fold(text: &str) -> String {
    let letters = text.trim_end_matches(' ').nfd().filter(|letter| !is_combining_mark(*letter));
    letters
        .flat_map(char::to_lowercase)
        .map(|letter| if letter == 'ß' { 's' } else { letter })
        .collect()
}

/// 128 bits of SHA-256, in hexadecimal.
pub(crate) fn digest(text: &str) -> String {
    let hash = hmac_sha256::Hash::hash(text.as_bytes());
    hash[..16].iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Not from `fastrand`, which an application may have seeded alike on every instance.
pub(crate) fn random_id() -> u64 {
    RandomState::new().hash_one(())
}
