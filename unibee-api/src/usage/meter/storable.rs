//! What self-hosted 1.9.0 can store of an event, in a database with a strict `sql_mode`.
//!
//! Other servers may store more, so these limits are applied only once the server has failed.

use serde_json::Value;

use crate::usage::Usage;
use crate::{Error, ErrorKind};

/// The size of the column for the properties as JSON, and of the one that finds duplicates.
const MAX_CHARS: usize = 500;

/// Room for what the server adds: three ids in front of the event's id, or the name and the number
/// of the aggregated property.
const ADDED_CHARS: usize = 80;

/// Whether the server failed to write the event's text to its database, or to search for it there.
pub(super) fn is_storage_error(error: &Error) -> bool {
    let has_phrase = |text: &str| text.contains("event server error") || text.contains("collation");
    error.kind() == ErrorKind::ServerFault && error.message().is_some_and(has_phrase)
}

/// The property that the metric aggregates, if the server refused an event for lacking it.
pub(super) fn missing_property(error: &Error) -> Option<&str> {
    let (_, rest) = error.message()?.split_once("property named '")?;
    Some(rest.rsplit_once("' not found")?.0)
}

pub(super) fn is_storable(event: &Usage) -> bool {
    let fits = |id: &String| id.chars().count() + ADDED_CHARS <= MAX_CHARS && is_three_byte(id);
    fits(&event.event_id) && event.unique_id.iter().all(fits) && reduce(event).is_none()
}

/// Returns the event with as many of its properties as can be stored, or `None` if they all can.
pub(super) fn reduce(event: &Usage) -> Option<Usage> {
    let mut room = MAX_CHARS - "{}".len();
    if event.value.is_some() || event.unique_id.is_some() {
        let unique_id = event.unique_id.as_deref().map_or(0, stored_chars);
        room = room.saturating_sub(ADDED_CHARS + unique_id);
    }
    let mut sizes = Vec::new();
    for (name, value) in &event.properties {
        let entry = format!("{}:{value},", Value::from(name.as_str()));
        // Without a value of its own, the event may be counted by this property.
        let may_be_negative_usage = event.value.is_none() && is_negative(value);
        if is_three_byte(&entry) && !may_be_negative_usage {
            sizes.push((stored_chars(&entry), name));
        }
    }
    sizes.sort_unstable();

    let mut reduced = event.clone();
    reduced.properties.clear();
    for (size, name) in sizes {
        let Some(left) = room.checked_sub(size) else { break };
        room = left;
        reduced.properties.insert(name.clone(), event.properties[name].clone());
    }
    (reduced.properties.len() < event.properties.len()).then_some(reduced)
}

fn is_three_byte(text: &str) -> bool {
    text.chars().all(|character| character.len_utf8() <= 3)
}

/// The column for an event's value is unsigned.
fn is_negative(value: &Value) -> bool {
    let number = value.as_i64().or_else(|| value.as_str()?.parse().ok());
    number.is_some_and(i64::is_negative)
}

/// The server writes the JSON anew, with an escape of six characters for each of these.
fn stored_chars(json: &str) -> usize {
    let is_escaped = |character| matches!(character, '<' | '>' | '&' | '\u{2028}' | '\u{2029}');
    json.chars().map(|character| if is_escaped(character) { 6 } else { 1 }).sum()
}
