//! Indexes, so that the calls about one customer take the same time however many there are.

use std::collections::{BTreeSet, HashMap};

use super::Id;
use super::collation::{like_key, unicode_key};

/// Each list is in order of creation.
#[derive(Default)]
pub struct Indexes {
    pub users: UserIndex,
    pub subscriptions_by_user: HashMap<Id, Vec<String>>,
    /// By the `unicode_key` of the external id.
    pub imported_subscriptions: HashMap<String, String>,
    pub purchases_by_subscription: HashMap<String, Vec<Id>>,
    /// Positions in `Billing::timeline`.
    pub periods_by_subscription: HashMap<String, Vec<usize>>,
}

#[derive(Default)]
pub struct UserIndex {
    by_email: HashMap<String, Id>,
    by_external_id: HashMap<String, Id>,
    /// What comes before each `@` of each email, reversed, so that a search by its end is a range.
    local_parts: BTreeSet<(String, Id)>,
}

impl UserIndex {
    pub fn by_email(&self, email: &str) -> Option<Id> {
        self.by_email.get(&unicode_key(email)).copied()
    }

    pub fn by_external_id(&self, external_id: &str) -> Option<Id> {
        if external_id.is_empty() {
            return None;
        }
        self.by_external_id.get(&unicode_key(external_id)).copied()
    }

    /// The users whose email may match a `LIKE` pattern, oldest first. Returns `None` for a pattern
    /// without an `@`, which any user may match.
    pub fn email_candidates(&self, pattern: &str) -> Option<BTreeSet<Id>> {
        let before_at = reversed_local_parts(pattern).next()?;
        let literal = before_at.split(['%', '_', '\\']).next()?;
        let found = self.local_parts.range((literal.to_owned(), 0)..);
        Some(found.take_while(|(part, _)| part.starts_with(literal)).map(|(_, id)| *id).collect())
    }

    /// `old` is empty for a new user.
    pub fn replace_email(&mut self, id: Id, old: &str, new: &str) {
        if !old.is_empty() {
            self.by_email.remove(&unicode_key(old));
        }
        for part in reversed_local_parts(old) {
            self.local_parts.remove(&(part, id));
        }
        self.by_email.insert(unicode_key(new), id);
        self.local_parts.extend(reversed_local_parts(new).map(|part| (part, id)));
    }

    /// `old` is empty for a user who had none.
    pub fn replace_external_id(&mut self, id: Id, old: &str, new: &str) {
        if !old.is_empty() {
            self.by_external_id.remove(&unicode_key(old));
        }
        self.by_external_id.insert(unicode_key(new), id);
    }
}

fn reversed_local_parts(email: &str) -> impl Iterator<Item = String> {
    let key = like_key(email);
    let parts: Vec<_> =
        key.match_indices('@').map(|(at, _)| key[..at].chars().rev().collect()).collect();
    parts.into_iter()
}
