//! A batch as the event that UniBee gets, in each of the forms that it may have to take.

use std::ops::RangeInclusive;

use unibee_api::UserId;
use unibee_api::usage::Usage;

use crate::keys::digest;
use crate::ledger::{Batch, Measure};
use crate::store::ledgers::LedgerKey;
use crate::store::queue::Queued;
use crate::store::usage::Event;
use crate::upstream::Metric;

/// A strict database takes 500 characters of properties, and about 470 of an id. UniBee adds to
/// both, so anything longer than this is suspect.
const SAFE_LENGTH: usize = 400;

/// How much of an id is kept in its substitute, for a person to recognise it by.
const KEPT_OF_ID: usize = 64;

pub(super) struct Parcel<'a> {
    pub key: &'a LedgerKey,
    pub batch: &'a Batch,
    /// Where the batch's rows are in the queue.
    pub seqs: RangeInclusive<i64>,
    /// `None` if the batch is merged.
    pub row: Option<&'a Queued>,
    pub event: Event,
    pub metric: Option<Metric>,
}

impl Parcel<'_> {
    /// Only a ledger of the free tier has an owner who is not a user, and it has no queue.
    pub(super) fn user(&self) -> UserId {
        self.key.partition.customer.user_id().unwrap_or_default()
    }

    /// The event's measure, if its metric is count-unique.
    pub(super) fn unique(&self) -> Option<Measure> {
        Measure::of(&self.event, self.metric.as_ref()?).ok().filter(|it| it.unique_value.is_some())
    }

    pub(super) fn event_id(&self) -> String {
        if self.batch.is_substituted {
            substitute(&self.event.event_id)
        } else {
            self.event.event_id.clone()
        }
    }

    /// With `is_bare`, it has no properties apart from the value that the metric reads.
    pub(super) fn usage(&self, is_bare: bool) -> Usage {
        let mut event = if is_bare { self.event.without_properties() } else { self.event.clone() };
        event.event_id = self.event_id();
        match self.unique().and_then(|measure| measure.unique_value) {
            Some(value) if self.batch.is_substituted => event.unique_id = substitute(&value),
            Some(value) if is_bare => event.unique_id = value,
            None if is_bare => event.value = event.value.or(self.row.and_then(|row| row.amount)),
            _ => {}
        }
        event.usage(self.user())
    }

    pub(super) fn has_properties(&self) -> bool {
        self.event.properties().is_ok_and(|properties| !properties.is_empty())
    }

    pub(super) fn has_suspect_properties(&self) -> bool {
        let json = self
            .event
            .properties()
            .ok()
            .and_then(|properties| serde_json::to_string(&properties).ok());
        // UniBee writes each of these characters as six.
        let escaped =
            json.map(|json| json.replace(['<', '>', '&', '\u{2028}', '\u{2029}'], "\\u0000"));
        // A count-unique value is stored among the properties too.
        self.has_properties()
            && escaped.is_some_and(|json| is_suspect(&(json + &self.event.unique_id)))
    }

    pub(super) fn has_suspect_ids(&self) -> bool {
        let unique_value = self.unique().and_then(|measure| measure.unique_value);
        !self.batch.is_substituted
            && (is_suspect(&self.event.event_id)
                || unique_value.is_some_and(|value| is_suspect(&value)))
    }
}

/// Whether a column of three-byte UTF-8 may be unable to hold it.
fn is_suspect(text: &str) -> bool {
    text.chars().count() > SAFE_LENGTH || text.chars().any(|character| character.len_utf8() == 4)
}

/// An id that any database can store, that no other id is taken for, and that is always the same.
fn substitute(id: &str) -> String {
    let kept = String::from_iter(id.chars().filter(char::is_ascii_graphic).take(KEPT_OF_ID));
    format!("{kept}~{}", digest(id))
}
