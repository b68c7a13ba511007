//! Compares a recorded reply's data with the mock's.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::mock_replay::exception::{self, Exception, ServerQuirks};
use crate::mock_replay::ids::{Id, Ids, Kind, id_in, ids_in, text_of};

/// A field is compared if its name has one of these in it.
const COMPARED_NAME_PARTS: [&str; 13] = [
    "amount",
    "currency",
    "status",
    "quantity",
    "total",
    "tax",
    "percentage",
    "paid",
    "valid",
    "used",
    "limit",
    "value",
    "cancelatperiodend",
];

/// Refusals that a successful reply carries.
const REFUSAL_FIELDS: [&str; 2] = ["discountMessage", "failureReason"];

#[derive(Default)]
pub struct Findings {
    pub differences: Vec<String>,
    pub exceptions: BTreeSet<Exception>,
    /// Recorded ids that were new, each with the mock's id from the same place.
    pub new_ids: Vec<(Id, Value)>,
    /// How badly two rows fit, beyond their differences. It only guides the pairing of rows.
    pairing_penalty: usize,
    /// Whether a known id was paired with another record's.
    has_wrong_id: bool,
}

/// What the earlier exchanges have shown.
#[derive(Clone, Copy)]
pub struct History<'a> {
    pub ids: &'a Ids,
    pub quirks: &'a ServerQuirks,
}

/// A place in both replies.
#[derive(Clone, Copy)]
struct Place<'a> {
    path: &'a str,
    parent: &'a str,
    key: &'a str,
}

pub fn compare(history: History, recorded: &Value, mocked: &Value) -> Findings {
    let mut findings = Findings::default();
    findings.values(history, Place { path: "data", parent: "", key: "" }, recorded, mocked);
    findings
}

fn is_compared(key: &str) -> bool {
    let name = key.to_lowercase();
    // Times are used only to set the mock's clock. Mail is not modelled.
    let other = name.ends_with("time")
        || name.ends_with("id")
        || matches!(key, "sendStatus" | "currentPeriodPaid");
    !other && COMPARED_NAME_PARTS.iter().any(|word| name.contains(word))
}

fn rows(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

impl History<'_> {
    /// The recorded rows and the mock's, without those of corrupted customers.
    fn without_corrupted<'v>(
        self,
        key: &str,
        recorded: &'v Value,
        mocked: &'v Value,
    ) -> [Vec<&'v Value>; 2] {
        let theirs = self.quirks.corrupted.iter().filter(|(kind, _)| *kind == Kind::User);
        let ours = theirs.clone().filter_map(|id| Some((Kind::User, text_of(self.ids.get(id)?))));
        [(recorded, theirs.cloned().collect()), (mocked, ours.collect())].map(
            |(list, corrupted): (_, Vec<Id>)| {
                let is_sound = |row: &&Value| {
                    corrupted.is_empty()
                        || !ids_in(&json!({key: row})).iter().any(|id| corrupted.contains(id))
                };
                rows(list).iter().filter(is_sound).collect()
            },
        )
    }
}

impl Findings {
    fn values(&mut self, history: History, place: Place, recorded: &Value, mocked: &Value) {
        let Place { path, parent, key } = place;
        match (recorded, mocked) {
            // Free JSON, and a gateway's static description of itself.
            _ if matches!(
                key,
                "metadata"
                    | "metaData"
                    | "action"
                    | "companyIssuer"
                    | "gatewayIcons"
                    | "countryConfig"
            ) => {}
            (Value::Object(fields), Value::Object(_)) => {
                fields.keys().for_each(|name| self.field(history, place, name, recorded, mocked))
            }
            (Value::Array(_), _) | (_, Value::Array(_)) => {
                self.lists(history, place, recorded, mocked)
            }
            (Value::Object(_), _) => {
                self.differences.push(format!("{path}: recorded an object, the mock has {mocked}"))
            }
            (_, Value::Object(_)) => self
                .differences
                .push(format!("{path}: recorded {recorded}, the mock has an object")),
            _ => match id_in(parent, key, recorded) {
                Some(id) => self.ids(history, id, place, mocked),
                None if recorded == mocked => {}
                None if is_compared(key)
                    || (REFUSAL_FIELDS.contains(&key) && parent.is_empty()) =>
                {
                    self.differences
                        .push(format!("{path}: recorded {recorded}, the mock has {mocked}"));
                }
                None => {
                    self.pairing_penalty += usize::from(matches!(
                        key,
                        "name" | "code" | "email" | "planName" | "externalEventId" | "createTime"
                    ))
                }
            },
        }
    }

    fn field(
        &mut self,
        history: History,
        holder: Place,
        key: &str,
        recorded: &Value,
        mocked: &Value,
    ) {
        let place = Place { path: &format!("{}.{key}", holder.path), parent: holder.key, key };
        let before = self.differences.len();
        self.values(history, place, &recorded[key], &mocked[key]);
        if self.differences.len() == before {
            return;
        }
        // An exception for an invoice's lines excuses their figures, but not their number.
        let miscounted = key == "lines" && rows(&recorded[key]).len() != rows(&mocked[key]).len();
        if let Some(exception) = history.quirks.for_field(recorded, key).filter(|_| !miscounted) {
            self.differences.truncate(before);
            self.exceptions.insert(exception);
        }
    }

    fn ids(&mut self, history: History, recorded: Id, place: Place, mocked: &Value) {
        if id_in(place.parent, place.key, mocked).is_none() {
            return;
        }
        match history.ids.get(&recorded) {
            None => self.new_ids.push((recorded, mocked.clone())),
            Some(known) if text_of(known) == text_of(mocked) => {}
            Some(_) => {
                self.pairing_penalty += 1;
                self.has_wrong_id = true;
            }
        }
    }

    /// Rows are paired by how well they fit, since the real server's order is not always fixed.
    fn lists(&mut self, history: History, place: Place, recorded: &Value, mocked: &Value) {
        let path = place.path;
        let is_page = place.parent.is_empty() && place.path.matches('.').count() == 1;
        let [mut theirs, mut ours] = history.without_corrupted(place.key, recorded, mocked);
        let is_spoiled = theirs.len() < rows(recorded).len() || ours.len() < rows(mocked).len();
        if is_spoiled {
            self.exceptions.insert(Exception::PaymentRace);
            if rows(recorded).len() == rows(mocked).len() {
                // A corrupted customer's extra row pushes another off a full page.
                let shared = theirs.len().min(ours.len());
                theirs.truncate(shared);
                ours.truncate(shared);
            }
        }
        if ours.len() != theirs.len() {
            self.differences.push(format!(
                "{path}: recorded {} rows, the mock has {}",
                theirs.len(),
                ours.len()
            ));
        } else if is_page && !is_spoiled && recorded.is_null() != mocked.is_null() {
            self.differences.push(format!("{path}: recorded {recorded}, the mock has {mocked}"));
        }
        let mut unpaired = ours;
        let mut strays = Vec::new();
        for (index, row) in theirs.into_iter().enumerate() {
            let place = Place { path: &format!("{path}[{index}]"), ..place };
            let Some((position, findings)) = best_fit(history, place, row, &unpaired) else {
                break;
            };
            if findings.has_wrong_id {
                strays.push((index, row));
            } else {
                unpaired.remove(position);
                self.merge(findings);
            }
        }
        // What is left is not the same records on both sides.
        for ((index, row), other) in strays.into_iter().zip(unpaired) {
            if is_page && exception::are_tied(row, other) {
                self.exceptions.insert(Exception::TiedRows);
            } else {
                self.values(
                    history,
                    Place { path: &format!("{path}[{index}]"), ..place },
                    row,
                    other,
                );
            }
        }
    }

    fn merge(&mut self, other: Findings) {
        self.differences.extend(other.differences);
        self.exceptions.extend(other.exceptions);
        self.new_ids.extend(other.new_ids);
        self.pairing_penalty += other.pairing_penalty;
    }
}

/// The first of the candidates that fit `row` best, and what comparing the two finds.
fn best_fit(
    history: History,
    place: Place,
    row: &Value,
    candidates: &[&Value],
) -> Option<(usize, Findings)> {
    let cost = |findings: &Findings| {
        (findings.has_wrong_id, findings.pairing_penalty + findings.differences.len())
    };
    let mut best: Option<(usize, Findings)> = None;
    for (position, candidate) in candidates.iter().enumerate() {
        let mut findings = Findings::default();
        findings.values(history, place, row, candidate);
        if cost(&findings) == (false, 0) {
            return Some((position, findings));
        }
        if best.as_ref().is_none_or(|(_, best)| cost(&findings) < cost(best)) {
            best = Some((position, findings));
        }
    }
    best
}
