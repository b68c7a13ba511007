//! Steps that read a record before and after a call, and check what the call did to it.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use unibee_api::{Client, Error, ErrorKind};

use crate::conform::diff::{Fields, changed_fields, contains, is_masked, lost_keys};
use crate::conform::report::OrSkip;
use crate::conform::routes::{Call, Route};
use crate::conform::runner::{FAILED, Runner, poll_attempts};

/// One record on the server.
pub struct Watch<'a> {
    runner: &'a Runner<'a>,
    read: Box<dyn Fn() -> OrSkip<Fields> + 'a>,
    renamed: &'static [(&'static str, &'static str)],
    derived: &'static [&'static str],
    known_to_change: &'static [&'static str],
    restore_with: Option<&'a Client>,
}

/// What one call sent, and the record around it.
struct Observation {
    before: Fields,
    /// `None` if the route was not called.
    sent: Option<Fields>,
    error: Option<Error>,
    after: Fields,
}

impl Runner<'_> {
    /// Watches the record that `pick` takes from what `read` returns.
    pub fn watch<'a, C: Call, Record: Serialize>(
        &'a self,
        read: impl Fn() -> OrSkip<C> + 'a,
        pick: impl Fn(C::Returns) -> Record + 'a,
    ) -> Watch<'a> {
        // If no step gets as far as reading, the report still has to say why.
        let _ = self.unless_skipped(C::PATH, read());
        let read = move || self.poll(&read, |given| Fields::deserialize(json!(pick(given))).ok());
        Watch {
            runner: self,
            read: Box::new(read),
            renamed: &[],
            derived: &[],
            known_to_change: &[],
            restore_with: None,
        }
    }
}

impl<'a> Watch<'a> {
    /// Pairs a field of a request with its name in the record, where they differ beyond case.
    pub fn renamed(self, renamed: &'static [(&str, &str)]) -> Self {
        Watch { renamed, ..self }
    }

    /// Fields that follow from others, such as a total, and so may change along with a setter.
    pub fn derived(self, derived: &'static [&str]) -> Self {
        Watch { derived, ..self }
    }

    /// Fields that self-hosted 1.9.0 overwrites whatever is sent, so that the SDK can only warn.
    /// The report remarks on them.
    pub fn known_to_change(self, fields: &'static [&str]) -> Self {
        let known_to_change = if self.runner.is_cloud() { &[] } else { fields };
        Watch { known_to_change, ..self }
    }

    /// For a record that the scenarios did not create: after each edit, this client sends the old
    /// values.
    pub fn restored_by(self, client: OrSkip<&'a Client>) -> Self {
        let restore_with = client.ok();
        Watch { restore_with, ..self }
    }

    /// Sends an edit with its setters, each of which must show while all else stays. Then sends it
    /// with only its arguments, which must change nothing.
    pub fn edit<C: Call>(
        &self,
        arguments: impl FnOnce() -> OrSkip<C>,
        setters: impl FnOnce(C) -> OrSkip<C>,
    ) {
        let bare = arguments();
        let Ok(filled) = self.succeed(bare.clone().and_then(setters)) else {
            return;
        };
        self.check_setters(C::PATH, &filled);
        if let Ok(bare) = self.succeed(bare) {
            self.check_unchanged(C::PATH, &bare, "an edit with only its arguments");
        }
        self.restore(C::PATH, &filled);
    }

    /// Sends an edit that has only arguments, each of which must show while all else stays.
    pub fn replace<C: Call>(&self, step: impl FnOnce() -> OrSkip<C>) {
        if let Ok(seen) = self.succeed(step()) {
            self.check_setters(C::PATH, &seen);
            self.restore(C::PATH, &seen);
        }
    }

    /// Checks that the record has every field sent by the call that created it: the last of type
    /// `C`.
    pub fn shows_all_of<C: Call>(&self) {
        let Ok(record) = (self.read)() else { return };
        let sent = self.runner.proxy.last_request(C::PATH, 0);
        for (wire, value) in sent.iter().flatten() {
            self.check_shown(C::PATH, wire, value, &record);
        }
    }

    /// The call must be refused with this kind.
    pub fn refuses<C: Call>(&self, kind: ErrorKind, step: impl FnOnce() -> OrSkip<C>) {
        if let Ok(seen) = self.observe(C::PATH, step()) {
            self.runner.expect_kind(C::PATH, &[kind], seen.error.as_ref());
        }
    }

    /// The call would do harm, so the SDK must refuse it with this kind, and without sending it.
    pub fn guards<C: Call>(&self, kind: ErrorKind, step: impl FnOnce() -> OrSkip<C>) {
        let Ok(seen) = self.observe(C::PATH, step()) else {
            return;
        };
        let runner = self.runner;
        let error = seen.error.as_ref();
        runner.expect_kind(C::PATH, &[kind], error);
        let was_not_sent = seen.sent.is_none() && !error.is_some_and(Error::may_have_applied);
        runner.expect(C::PATH, "a harmful call is not sent", Ok(was_not_sent));
    }

    /// The call must succeed, and the record's field must come to hold `value`.
    pub fn sets<C: Call>(
        &self,
        field: &str,
        value: impl Serialize,
        step: impl FnOnce() -> OrSkip<C>,
    ) {
        let runner = self.runner;
        if runner.call(step).and_then(|_| self.until(C::PATH, field, value)).is_ok() {
            // On an edit's route, this is how a setter with an effect of its own is tried.
            let sent = runner.proxy.last_request(C::PATH, 0).unwrap_or_default();
            if let Some(tried) = &mut runner.row(C::PATH).setters_tried {
                tried.extend(sent.keys().cloned());
            }
        }
    }

    /// Waits for the field to hold `value`. If it never does, that is a fault of the row `cause`.
    pub fn until(&self, cause: &'static str, field: &str, value: impl Serialize) -> OrSkip<()> {
        let value = json!(value);
        for () in poll_attempts() {
            if (self.read)()?.get(field).is_some_and(|stored| contains(stored, &value)) {
                return Ok(());
            }
        }
        self.runner.fail(cause, format!("{field} did not become {value}"));
        Err(FAILED.at(cause))
    }

    fn succeed<C: Call>(&self, call: OrSkip<C>) -> OrSkip<Observation> {
        let seen = self.observe(C::PATH, call)?;
        match &seen.error {
            Some(error) => Err(self.runner.fail_with(C::PATH, error)),
            None => Ok(seen),
        }
    }

    /// Also checks that an error with `may_have_applied()` false has left the record unchanged.
    fn observe<C: Call>(&self, path: &'static str, call: OrSkip<C>) -> OrSkip<Observation> {
        let runner = self.runner;
        let call = runner.unless_skipped(path, call)?;
        let before = runner.unless_skipped(path, (self.read)())?;
        let first = runner.proxy.exchange_count();
        let error = runner.attempt(path, Ok(call))?.err();

        let seen = Observation {
            before,
            sent: runner.proxy.last_request(path, first),
            error,
            after: (self.read)()?,
        };
        if seen.error.as_ref().is_some_and(|error| !error.may_have_applied()) {
            self.check_unchanged(path, &seen, "a refusal with may_have_applied() false");
        }
        Ok(seen)
    }

    fn check_unchanged(&self, path: &'static str, seen: &Observation, cause: &str) {
        for field in changed_fields(&seen.before, &seen.after) {
            self.runner.fail(path, format!("{cause} changed {field}"));
        }
    }

    fn check_setters(&self, path: &'static str, seen: &Observation) {
        let mut unexplained = changed_fields(&seen.before, &seen.after);
        let mut tried = Vec::new();
        for (wire, sent) in seen.sent.iter().flatten() {
            let shows = self.check_shown(path, wire, sent, &seen.after);
            let Some(name) = self.name_in(&seen.after, wire) else {
                continue;
            };
            if unexplained.remove(name) && shows {
                tried.push(wire.clone());
            }
            let lost = lost_keys(seen.before.get(name), sent, &seen.after[name]);
            unexplained.extend(lost.iter().map(|key| format!("{name}.{key}")));
        }
        let mut row = self.runner.row(path);
        row.setters_tried.get_or_insert_default().extend(tried);
        for field in unexplained {
            if self.known_to_change.contains(&field.as_str()) {
                row.remarks.insert(format!("as is known of this server, {field} changed too"));
            } else if !self.derived.contains(&field.as_str()) {
                row.failures.insert(format!("{field} changed, but was not sent"));
            }
        }
    }

    /// Whether the record holds a field that was sent. If not, the field must be marked as ignored.
    fn check_shown(&self, path: &'static str, wire: &str, sent: &Value, record: &Fields) -> bool {
        let setter = Route::at(path).and_then(|route| route.setter(wire));
        let shows = match self.name_in(record, wire) {
            Some(name) => contains(&record[name], sent) || is_masked(&record[name]),
            // An argument that the record lacks is the key that names the record.
            None => setter.is_none(),
        };
        if !shows && !setter.is_some_and(|setter| setter.is_ignored) {
            self.runner.fail(path, format!("{wire} does not show on reading back"));
        }
        shows
    }

    /// Repeats the edit with the old values, and remarks on those that the server would not take.
    fn restore(&self, path: &'static str, edit: &Observation) {
        let Some(client) = self.restore_with else { return };
        let mut request = edit.sent.clone().unwrap_or_default();
        for (wire, value) in &mut request {
            if let Some(name) = self.name_in(&edit.before, wire) {
                value.clone_from(&edit.before[name]);
            }
        }
        // Whether it worked is read from the record.
        let _ = self.runner.wait_for(client.raw().post(path, &request));
        let left = Vec::from_iter(changed_fields(&edit.before, &(self.read)().unwrap_or_default()));
        if !left.is_empty() {
            self.runner.remark(path, &format!("not put back: {}", left.join(", ")));
        }
    }

    /// What the record calls a field of a request.
    fn name_in<'r>(&self, record: &'r Fields, wire: &str) -> Option<&'r String> {
        let renamed = self.renamed.iter().find(|(sent, _)| *sent == wire);
        let name = renamed.map_or(wire, |(_, stored)| stored);
        record.keys().find(|key| key.eq_ignore_ascii_case(name))
    }
}
