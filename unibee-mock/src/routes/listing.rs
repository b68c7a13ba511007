//! Filtering, sorting and paging, as UniBee's lists do them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::Reply;
use crate::billing::calendar::Time;
use crate::billing::collation::{like, unicode_key};
use crate::billing::{ApiError, Result, ensure};
use crate::views::null_if_empty;

/// The page size of most lists.
const DEFAULT_COUNT: i64 = 20;

/// The fields that lists have in common.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Listing {
    page: i64,
    count: i64,
    sort_field: String,
    sort_type: String,
    create_time_start: Time,
    create_time_end: Time,
}

/// Bounds on a total, both inclusive.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct AmountRange {
    amount_start: Option<i64>,
    amount_end: Option<i64>,
}

/// One page, and the number of rows on all pages.
pub struct Page<T> {
    pub rows: Vec<T>,
    pub total: usize,
}

impl Listing {
    pub fn with_default_count(mut self, count: i64) -> Self {
        if self.count <= 0 {
            self.count = count;
        }
        self
    }

    /// Newest first, unless the request says otherwise. As in the real database, rows of the same
    /// second stay in order of creation.
    pub fn by_time<T>(
        &self,
        rows: impl Iterator<Item = T>,
        created: impl Fn(&T) -> Time,
    ) -> Result<Vec<T>> {
        if !matches!(self.sort_field.as_str(), "" | "gmt_create" | "create_time") {
            return Err(ApiError::not_modelled(format!("sorting by `{}`", self.sort_field)));
        }
        self.sorted(rows.filter(|row| self.covers(created(row))).collect(), &created)
    }

    /// The last one made comes first, unless the request names a field to sort by.
    pub fn by_id<T>(
        &self,
        rows: impl DoubleEndedIterator<Item = T>,
        created: impl Fn(&T) -> Time,
    ) -> Result<Vec<T>> {
        if self.sort_field.is_empty() {
            self.by_time(rows.rev(), created)
        } else {
            self.by_time(rows, created)
        }
    }

    /// Returns whether the request sorts by `field`, which the caller then does with
    /// [`Self::sorted`].
    pub fn sorts_by(&self, field: &str) -> bool {
        self.sort_field == field
    }

    pub fn sorted<T, Key: Ord>(&self, mut rows: Vec<T>, key: impl Fn(&T) -> Key) -> Result<Vec<T>> {
        let direction = if self.sort_field.is_empty() { "" } else { &self.sort_type };
        ensure!(matches!(direction, "" | "asc" | "desc"), "sortType should one of asc|desc");
        if direction == "asc" {
            rows.sort_by_key(key);
        } else {
            rows.sort_by_key(|row| Reverse(key(row)));
        }
        Ok(rows)
    }

    pub fn covers(&self, created: Time) -> bool {
        created >= self.create_time_start
            && (self.create_time_end <= 0 || created <= self.create_time_end)
    }

    /// Narrows rows that are in order of creation to those in the request's time range.
    pub fn time_range<'a, T>(&self, rows: &'a [T], created: impl Fn(&T) -> Time) -> &'a [T] {
        let rows = &rows[rows.partition_point(|row| created(row) < self.create_time_start)..];
        &rows[..rows.partition_point(|row| self.covers(created(row)))]
    }

    /// Whether the request asks for no time range and no order.
    pub fn is_plain(&self) -> bool {
        self.sort_field.is_empty() && self.create_time_start <= 0 && self.create_time_end <= 0
    }

    pub fn page<T>(&self, rows: Vec<T>) -> Page<T> {
        self.page_of(rows.len(), rows.into_iter())
    }

    /// Reads no more of `rows` than the page needs.
    pub fn page_of<T>(&self, total: usize, rows: impl Iterator<Item = T>) -> Page<T> {
        let count = if self.count > 0 { self.count } else { DEFAULT_COUNT };
        let size = |number: i64| usize::try_from(number).unwrap_or(usize::MAX);
        let skipped = size(self.page.max(0).saturating_mul(count));
        Page { total, rows: rows.skip(skipped).take(size(count)).collect() }
    }

    /// The usual list: a page of [`Self::by_time`].
    pub fn newest<T>(
        &self,
        rows: impl Iterator<Item = T>,
        created: impl Fn(&T) -> Time,
    ) -> Result<Page<T>> {
        Ok(self.page(self.by_time(rows, created)?))
    }
}

impl AmountRange {
    pub fn checked(self) -> Result<Self> {
        let ordered = self.amount_end.is_none() || self.amount_start <= self.amount_end;
        ensure!(ordered, "amountStart should lower than amountEnd");
        Ok(self)
    }

    pub fn contains(&self, amount: i64) -> bool {
        self.amount_start.is_none_or(|start| amount >= start)
            && self.amount_end.is_none_or(|end| amount <= end)
    }
}

impl<T> Page<T> {
    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Page<U> {
        Page { rows: self.rows.into_iter().map(convert).collect(), total: self.total }
    }

    /// An empty page is `[]`.
    pub(super) fn reply<View: Serialize>(
        self,
        name: &str,
        view: impl Fn(T) -> View,
    ) -> Result<Reply> {
        let rows: Vec<_> = self.rows.into_iter().map(view).collect();
        Ok(Reply::default().with(name, rows).with("total", self.total))
    }

    /// An empty page is `null`.
    pub(super) fn reply_or_null<View: Serialize>(
        self,
        name: &str,
        view: impl Fn(T) -> View,
    ) -> Result<Reply> {
        let rows = null_if_empty(self.rows.into_iter().map(view).collect());
        Ok(Reply::default().with(name, rows).with("total", self.total))
    }
}

/// An empty filter matches everything, here and in the functions below.
pub fn matches_any(wanted: &[i64], value: i64) -> bool {
    wanted.is_empty() || wanted.contains(&value)
}

pub fn matches_number(wanted: i64, value: i64) -> bool {
    wanted == 0 || wanted == value
}

/// The database's `=`, which ignores case and accents.
pub fn equals_text(wanted: &str, text: &str) -> bool {
    wanted.is_empty() || unicode_key(wanted) == unicode_key(text)
}

/// Whether any of the texts contains `wanted`, by the database's `LIKE`.
pub fn contains_text(wanted: &str, texts: &[&str]) -> bool {
    wanted.is_empty() || texts.iter().any(|text| like(text, wanted))
}
