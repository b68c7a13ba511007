//! Lists, a page at a time or as a stream.

mod progress;
mod stream;

use std::hash::{DefaultHasher, Hash, Hasher};

#[cfg(feature = "blocking")]
pub use stream::PageIter;
pub use stream::PageStream;

use crate::call::Operation;
use crate::wire::{Decode, Elements, Form, Place, Scalar};

/// One page of a list. To read a whole list, call `stream()` instead of awaiting the call.
///
/// ```no_run
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let page = unibee.users().list().page(0).count(20).await?;
/// println!("{} of {:?} users", page.items.len(), page.total);
/// # Ok(()) }
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serialize", derive(serde::Serialize))]
#[derive(serde::Deserialize)]
#[non_exhaustive]
pub struct Page<T> {
    /// The rows. A page can be short without being the last.
    pub items: Vec<T>,
    /// The count of matches on all pages, where the route returns one.
    pub total: Option<u64>,
}

impl<T> Default for Page<T> {
    fn default() -> Self {
        Page { items: Vec::new(), total: None }
    }
}

impl<T> IntoIterator for Page<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter()
    }
}

/// A route that returns its rows a page at a time.
pub(crate) trait Paged: Operation {
    type Row: Send;

    fn page(reply: Self::Reply) -> CountedPage<Self::Row>;
}

/// A page as the server returned it.
pub(crate) struct CountedPage<T> {
    pub rows: Rows<T>,
    pub total: Option<i64>,
}

impl<T> CountedPage<T> {
    /// A negative total counts nothing, so it is taken as none.
    fn total(&self) -> Option<u64> {
        self.total?.try_into().ok()
    }
}

impl<T> From<CountedPage<T>> for Page<T> {
    fn from(page: CountedPage<T>) -> Page<T> {
        Page { total: page.total(), items: page.rows.items }
    }
}

/// A page's rows. A null row is dropped, but it counts toward the total, so a stream must know.
#[derive(Default)]
pub(crate) struct Rows<T> {
    items: Vec<T>,
    nulls: u64,
}

impl<T: Decode + Default> Decode for Rows<T> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        self.items.scalar(value, form)
    }

    fn place(&mut self) -> Place<'_> {
        Place::List(self)
    }
}

impl<T: Decode + Default> Elements for Rows<T> {
    fn clear(&mut self) {
        *self = Rows::default();
    }

    fn push_default(&mut self) -> &mut dyn Decode {
        self.items.push_default()
    }

    fn discard_last(&mut self) {
        self.items.discard_last();
        self.nulls += 1;
    }
}

/// A hash of a row's identity, so that a stream can cheaply remember every row that it has yielded.
pub(crate) fn row_key(identity: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    identity.hash(&mut hasher);
    hasher.finish()
}
