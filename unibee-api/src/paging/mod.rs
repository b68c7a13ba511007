//! Lists, a page at a time or as a stream.

mod stream;
mod walk;

use std::hash::{DefaultHasher, Hash, Hasher};

#[cfg(feature = "blocking")]
pub use stream::PageIter;
pub use stream::PageStream;

use crate::wire::{Decode, Elements, Fields, Form, PLAIN, Place, Scalar, Slot};

/// One page of a list. To read a whole list, call `stream()` instead of awaiting the call.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serialize", derive(serde::Serialize))]
#[derive(serde::Deserialize)]
#[non_exhaustive]
pub struct Page<T> {
    /// The rows. A page can be short without being the last.
    pub items: Vec<T>,
    /// The count of matches on all pages, where the route gives one.
    pub total: Option<u64>,
}

impl<T> Default for Page<T> {
    fn default() -> Self {
        Page {
            items: Vec::new(),
            total: None,
        }
    }
}

impl<T> IntoIterator for Page<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter()
    }
}

impl<T: Decode + Default> Fields for Page<T> {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        match key {
            "items" => Some(Slot(&mut self.items, PLAIN)),
            "total" => Some(Slot(&mut self.total, PLAIN)),
            _ => None,
        }
    }
}

/// A page as a stream needs it: null rows count toward the total, so they are counted.
#[derive(Default)]
struct CountedPage<T> {
    rows: CountedRows<T>,
    /// Signed, so that a nonsensical total does not end a walk.
    total: Option<i64>,
}

#[derive(Default)]
struct CountedRows<T> {
    items: Vec<T>,
    nulls: u64,
}

impl<T: Decode + Default> Fields for CountedPage<T> {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        match key {
            "items" => Some(Slot(&mut self.rows, PLAIN)),
            "total" => Some(Slot(&mut self.total, PLAIN)),
            _ => None,
        }
    }
}

impl<T: Decode + Default> Decode for CountedRows<T> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        self.items.scalar(value, form)
    }

    fn place(&mut self) -> Place<'_> {
        Place::List(self)
    }
}

impl<T: Decode + Default> Elements for CountedRows<T> {
    fn clear(&mut self) {
        *self = CountedRows::default();
    }

    fn push_default(&mut self) -> &mut dyn Decode {
        self.items.push_default()
    }

    fn discard_last(&mut self) {
        self.items.discard_last();
        self.nulls += 1;
    }
}

/// Eight bytes that stand for a row, so that a walk can remember every row that it has given.
pub(crate) fn row_key(identity: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    identity.hash(&mut hasher);
    hasher.finish()
}
