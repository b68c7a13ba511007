//! Comparing a record with its earlier self, and with what was sent. Only names are reported, as
//! values may be secret.

use std::collections::BTreeSet;

use crate::replay::loss::{Loss, is_empty};
use serde_json::{Map, Value};

/// A record or a request, by the names of its fields on the wire.
pub type Fields = Map<String, Value>;

/// Fields that change with every write or every read, at any depth. An invoice's links hold the
/// time.
const VOLATILE_FIELDS: [&str; 8] = [
    "gmtModify",
    "updateTime",
    "lastUpdateTime",
    "taskTime",
    "version",
    "link",
    "sendPdf",
    "deviceList",
];

/// The record's own fields that differ.
pub fn changed_fields(before: &Fields, after: &Fields) -> BTreeSet<String> {
    let before = before.clone().into();
    let after = after.clone().into();
    let losses = [Loss::between(&before, &after), Loss::between(&after, &before)];
    let paths = losses.into_iter().flat_map(|l| [l.lost, l.unknown].concat());
    paths
        .filter(|path| !path.split('.').any(|field| VOLATILE_FIELDS.contains(&field)))
        .filter_map(|path| Some(path.split(['.', '[']).next()?.to_owned()))
        .collect()
}

/// Where a field is an object: the keys that had a value, were not sent, and changed all the same.
pub fn lost_keys(before: Option<&Value>, sent: &Value, after: &Value) -> BTreeSet<String> {
    let (Some(Value::Object(before)), Value::Object(sent)) = (before, sent) else {
        return BTreeSet::new();
    };
    let mut keys = changed_fields(before, after.as_object().unwrap_or(&Fields::new()));
    keys.retain(|key| !sent.contains_key(key) && before.get(key).is_some_and(|old| !is_empty(old)));
    keys
}

/// Whether `stored` has all that was `sent`. The server adds keys of its own to some objects.
pub fn contains(stored: &Value, sent: &Value) -> bool {
    let has_all = |stored: &Value| Loss::between(sent, stored) == Loss::default();
    // The server returns some objects as JSON in a string, and some lists joined by commas.
    let spellings = stored.as_str().map(|s| [s.to_owned(), format!("[{s}]")]);
    let mut unpacked = spellings.iter().flatten().flat_map(|text| serde_json::from_str(text));
    has_all(stored) || unpacked.any(|stored| has_all(&stored))
}

/// Whether this is a secret as replies return it, with stars for most of its characters.
pub fn is_masked(stored: &Value) -> bool {
    stored.as_str().is_some_and(|text| text.contains("**"))
}
