//! Reads the id, the name and the customer from the body of an event.
//!
//! Its body is read as free JSON here. An event of a new kind, or one that the SDK's models cannot
//! decode, must still be kept, and must still mark its customer as out of date.

use serde_json::Value;
use unibee_api::webhook::Event;

use crate::error::{Error, Result, storable_reason};
use crate::keys::{CustomerKey, check_id};
use crate::store::events::NewEvent;

/// Where the kinds of payload have a whole user.
const USERS: [&str; 2] = ["/user", "/userAccount"];

/// The events whose payload is itself a user.
const USER_EVENTS: [&str; 2] = ["user.created", "user.updated"];

/// `id` and `name` are used if the body has none, as those of older servers do not.
pub(super) fn parse(body: &[u8], id: Option<&str>, name: Option<&str>) -> Result<NewEvent> {
    let not_json = || Error::invalid("the event's body is not a JSON object");
    let text = std::str::from_utf8(body).map_err(|_| not_json())?;
    let json = serde_json::from_str(text).ok().filter(Value::is_object);
    let json = json.ok_or_else(not_json)?;
    let first_given = |key, otherwise| {
        let mut given = json[key].as_str().into_iter().chain(otherwise);
        given.find(|text| !text.is_empty()).map(str::to_owned)
    };
    let id = match first_given("eventId", id) {
        Some(id) => id,
        None => Event::from_slice(body)?.id,
    };
    check_id("event's id", &id)?;
    let name = storable_reason(&first_given("eventType", name).unwrap_or_default());
    Ok(NewEvent { customers: customers(&name, &json), body: text.to_owned(), id, name })
}

/// `NewEvent` has the fields of a serialized `Event`, which is how an id and a name are kept that
/// came in the headers.
pub(super) fn decode(event: &NewEvent) -> Result<Event, serde_json::Error> {
    serde_json::to_value(event).and_then(serde_json::from_value)
}

/// The customers that a stored event is about.
pub(crate) fn customers_of(event_name: &str, body: &str) -> Vec<CustomerKey> {
    serde_json::from_str(body).map(|payload| customers(event_name, &payload)).unwrap_or_default()
}

/// Every name of the customer that the payload gives. The id is not enough: a customer who was
/// unknown to UniBee is remembered only by the name that was asked for.
fn customers(event_name: &str, payload: &Value) -> Vec<CustomerKey> {
    let at = |pointer| payload.pointer(pointer);
    let mut names = Vec::from_iter(Event::user_id_in(event_name, payload).map(CustomerKey::id));
    let itself = USER_EVENTS.contains(&event_name).then_some(payload);
    for user in USERS.into_iter().filter_map(at).chain(itself) {
        names.extend(CustomerKey::external(user["externalUserId"].as_str().unwrap_or_default()));
        names.extend(CustomerKey::email(user["email"].as_str().unwrap_or_default()));
    }
    names.sort();
    names.dedup();
    names
}
