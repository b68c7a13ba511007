//! A delivery's body, typed.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use super::{WRONG_OFFSET, WebhookError, WebhookErrorKind};
use crate::Secret;
use crate::models::{self, EventName, UserId};
#[cfg(feature = "serialize")]
use crate::wire::Encode;
use crate::wire::{self, Decode, DecodeError, Fields, PLAIN, Slot};

include!(concat!(env!("OUT_DIR"), "/events.rs"));

/// How much of the body's SHA-256 serves as the id of an event that came without one.
const DIGEST_ID_BYTES: usize = 16;

/// Where the kinds of payload have the customer's id. `/merchant/userId` is no customer's.
const USER_ID_POINTERS: [&str; 7] = [
    "/userId",
    "/subscription/userId",
    "/payment/userId",
    "/invoice/userId",
    "/refund/userId",
    "/user/id",
    "/userAccount/id",
];

/// Something that happened in UniBee.
///
/// It can be stored in any serde format, to be handled later. What is stored is its id, its name
/// and its body, which may hold secrets; `kind` and `time` are read from the body again.
///
/// ```
/// use unibee_api::webhook::{Event, EventKind};
///
/// let body = br#"{"eventId": "ev1", "eventType": "user.created", "email": "ada@example.com"}"#;
/// let event = Event::from_slice(body)?;
/// assert!(matches!(event.kind, EventKind::UserCreated(user) if user.email == "ada@example.com"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Event {
    /// The same for every delivery of this event, so deduplicate on it. An old body that has no id
    /// gets a digest of its bytes.
    pub id: String,
    /// The name on the wire, whether or not this version knows it.
    pub name: EventName,
    /// When this delivery was made, in UTC, corrected for the false `+08:00` offset that the server
    /// writes. A retry has a later time.
    pub time: Option<DateTime<Utc>>,
    /// What happened. Match on this rather than the name: `invoice.paid` is also sent for refunds.
    pub kind: EventKind,
    body: Secret,
}

/// The keys that the server adds beside the payload's own.
#[derive(Default)]
struct Metadata {
    id: String,
    name: String,
    time: String,
}

impl Fields for Metadata {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        let field = match key {
            "eventId" => &mut self.id,
            "eventType" => &mut self.name,
            "datetime" => &mut self.time,
            _ => return None,
        };
        Some(Slot(field, PLAIN))
    }
}

impl Event {
    /// Parses a body that was verified earlier. It checks no signature.
    ///
    /// The body of an older server has no id or name, and so is an event of no known kind. A
    /// stored `Event` keeps both.
    #[inline]
    pub fn from_slice(body: &[u8]) -> Result<Event, WebhookError> {
        Event::parse(body, None, None)
    }

    /// The body as it came, with any fields that the models lack. It may hold secrets.
    pub fn raw_body(&self) -> &[u8] {
        self.body.expose().as_bytes()
    }

    /// The body as JSON. It may hold secrets.
    pub fn json(&self) -> Value {
        // The same text has been parsed once, so this cannot fail.
        serde_json::from_str(self.body.expose()).unwrap_or_default()
    }

    /// The customer that the event is about, or `None` if it names none.
    ///
    /// It reads the body, so it also serves a kind of event that this version does not know.
    ///
    /// ```
    /// use unibee_api::webhook::Event;
    ///
    /// let body = br#"{"eventType": "payment.success", "payment": {"userId": 17}}"#;
    /// assert_eq!(Event::from_slice(body)?.user_id(), Some(17.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn user_id(&self) -> Option<UserId> {
        Event::user_id_in(self.name.as_str(), &self.json())
    }

    /// For unibee-sync, which must also find the customer in a body that the models cannot decode.
    #[doc(hidden)]
    pub fn user_id_in(name: &str, body: &Value) -> Option<UserId> {
        let is_user = matches!(name, "user.created" | "user.updated");
        let pointers = is_user.then_some("/id").into_iter().chain(USER_ID_POINTERS);
        let mut ids = pointers.filter_map(|pointer| body.pointer(pointer)?.as_u64());
        ids.find(|id| *id != 0).map(UserId::from)
    }

    #[inline]
    pub(super) fn parse(
        body: &[u8],
        name: Option<&str>,
        id: Option<&str>,
    ) -> Result<Event, WebhookError> {
        let json = std::str::from_utf8(body).map_err(decode_error)?;
        let metadata: Metadata = wire::from_json(json).map_err(decode_error)?;
        let first_non_empty = |own, header| {
            [Some(own), header].into_iter().flatten().find(|text: &&str| !text.is_empty())
        };
        let name = first_non_empty(metadata.name.as_str(), name).unwrap_or_default();
        let kind = match EventKind::decode(name, json).map_err(decode_error)? {
            EventKind::InvoicePaid(note) if note.is_credit_note() => {
                EventKind::CreditNoteRefunded(note)
            }
            EventKind::InvoicePaid(invoice) if !invoice.is_paid() => EventKind::Unrecognized,
            kind => kind,
        };
        Ok(Event {
            id: first_non_empty(metadata.id.as_str(), id)
                .map_or_else(|| digest(body), str::to_owned),
            name: name.into(),
            time: parse_time(&metadata.time)?,
            kind,
            body: json.into(),
        })
    }
}

/// An event as it is stored. Fields may be added at the end only, and with a default.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Event")]
struct Stored<Text> {
    id: Text,
    name: Text,
    body: Text,
}

impl Serialize for Event {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let stored = Stored {
            id: self.id.as_str(),
            name: self.name.as_str(),
            body: self.body.expose().as_str(),
        };
        stored.serialize(to)
    }
}

impl<'de> Deserialize<'de> for Event {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Event, D::Error> {
        let Stored { id, name, body } = Stored::<String>::deserialize(from)?;
        let event = Event::parse(body.as_bytes(), Some(&name), Some(&id));
        let event = event.map_err(de::Error::custom)?;
        Ok(Event { id, ..event })
    }
}

fn payload<T: Decode + Default>(
    json: &str,
    variant: fn(Box<T>) -> EventKind,
) -> Result<EventKind, DecodeError> {
    let mut payload = Box::<T>::default();
    wire::fill(json, &mut *payload).map(|()| variant(payload))
}

fn parse_time(text: &str) -> Result<Option<DateTime<Utc>>, WebhookError> {
    if text.is_empty() {
        return Ok(None);
    }
    let corrected = text.strip_suffix(WRONG_OFFSET).map(|digits| format!("{digits}Z"));
    let time = DateTime::parse_from_rfc3339(corrected.as_deref().unwrap_or(text));
    time.map(|time| Some(time.to_utc()))
        .map_err(|error| decode_error(format_args!("at `datetime`: {error}")))
}

fn digest(body: &[u8]) -> String {
    hmac_sha256::Hash::hash(body)[..DIGEST_ID_BYTES]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

fn decode_error(cause: impl std::fmt::Display) -> WebhookError {
    WebhookError::new(WebhookErrorKind::Decode, format_args!("cannot read the event: {cause}"))
}

/// The payload alone, as UniBee's JSON. An unknown event has none, and is a null.
#[cfg(feature = "serialize")]
impl Serialize for EventKind {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        match self.payload() {
            Some(payload) => wire::serialize(payload, to),
            None => to.serialize_none(),
        }
    }
}
