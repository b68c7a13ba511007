//! A table that remembers which rows were written, so that the scheduler looks only at those.

use std::collections::BTreeSet;
use std::hash::Hash;
use std::ops::{Deref, Index, IndexMut};

use indexmap::{Equivalent, IndexMap};

/// Reads go straight to the map. Every way to write marks the row, and no row is ever removed.
pub struct TrackedTable<K, V> {
    rows: IndexMap<K, V>,
    written: BTreeSet<usize>,
}

impl<K: Hash + Eq, V> TrackedTable<K, V> {
    pub fn insert(&mut self, key: K, row: V) {
        let (position, _) = self.rows.insert_full(key, row);
        self.written.insert(position);
    }

    pub fn get_mut<Q: Hash + Equivalent<K> + ?Sized>(&mut self, key: &Q) -> Option<&mut V> {
        let (position, _, row) = self.rows.get_full_mut(key)?;
        self.written.insert(position);
        Some(row)
    }

    /// Returns the rows that were written since the last call.
    pub fn take_written(&mut self) -> impl ExactSizeIterator<Item = &V> {
        let written = std::mem::take(&mut self.written);
        let rows = &self.rows;
        written.into_iter().map(move |position| &rows[position])
    }
}

impl<K, V> Default for TrackedTable<K, V> {
    fn default() -> Self {
        TrackedTable { rows: IndexMap::new(), written: BTreeSet::new() }
    }
}

impl<K, V> Deref for TrackedTable<K, V> {
    type Target = IndexMap<K, V>;

    fn deref(&self) -> &Self::Target {
        &self.rows
    }
}

impl<K: Hash + Eq, V, Q: Hash + Equivalent<K> + ?Sized> Index<&Q> for TrackedTable<K, V> {
    type Output = V;

    fn index(&self, key: &Q) -> &V {
        &self.rows[key]
    }
}

impl<K: Hash + Eq, V, Q: Hash + Equivalent<K> + ?Sized> IndexMut<&Q> for TrackedTable<K, V> {
    fn index_mut(&mut self, key: &Q) -> &mut V {
        self.get_mut(key).expect("an id that a record holds is always in its table")
    }
}
