//! JSON that a release wrote always opens, and loses nothing when it is written again.

use std::fmt::Debug;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use unibee_api::models::{Plan, UserDetail};
use unibee_api::quote::Terms;
use unibee_api::usage::Usage;
use unibee_api::webhook::{Event, EventKind};
use unibee_api::{Amount, Currency, Money, Page, UserRef};
use unibee_test_support::workspace;
use unibee_verify::replay::registry::MODELS;

use crate::support::samples::API;

fn lines(name: &str) -> Vec<String> {
    let path = workspace().join(format!("tests/fixtures/format-1/{name}.jsonl"));
    let text = std::fs::read_to_string(path).unwrap();
    text.lines().map(str::to_owned).collect()
}

/// `written` may have more keys, since a type may gain fields. All else must be equal.
fn assert_kept(place: &str, stored: &Value, written: &Value) {
    match (stored, written) {
        (Value::Object(stored), Value::Object(written)) => {
            for (key, stored) in stored {
                let place = format!("{place}.{key}");
                let written = written.get(key);
                let written = written.unwrap_or_else(|| panic!("{place} is no longer written"));
                assert_kept(&place, stored, written);
            }
        }
        (Value::Array(stored), Value::Array(written)) if stored.len() == written.len() => {
            for (stored, written) in stored.iter().zip(written) {
                assert_kept(&format!("{place}[]"), stored, written);
            }
        }
        _ => assert_eq!(written, stored, "{place} has changed"),
    }
}

/// Opens each line of a fixture, and checks that writing it again loses nothing.
fn open<T: Serialize + DeserializeOwned + PartialEq + Debug>(name: &str) -> Vec<T> {
    let open_line = |(number, line): (usize, String)| {
        let place = format!("{name}.jsonl:{number}");
        let value: T = serde_json::from_str(&line).unwrap_or_else(|why| panic!("{place}: {why}"));
        let written = serde_json::to_value(&value).unwrap();
        assert_kept(&place, &line.parse().unwrap(), &written);
        assert_eq!(serde_json::from_value::<T>(written).unwrap(), value);
        value
    };
    (1..).zip(lines(name)).map(open_line).collect()
}

#[test]
fn usage_opens_as_the_events_that_were_stored() {
    let event = || Usage::new(17, "tokens", "request-991");
    let stored = [
        event(),
        event().value(0),
        event().value(u64::MAX),
        event().unique_id("visitor-3"),
        event().product_id(0),
        event().property("none", Value::Null),
        Usage::new(UserRef::email("ada@example.com"), "", "é \"\n"),
        Usage::new(UserRef::external("u-17"), "tokens", "request-992")
            .value(150)
            .unique_id("visitor-4")
            .product_id(12)
            .property("ratio", -1.5)
            .property("nested", json!({"list": [1, "two", true, null]})),
    ];
    assert_eq!(open::<Usage>("usage"), stored);
}

#[test]
fn events_open_with_their_ids_and_their_typed_payloads() {
    let events = open::<Event>("event");
    assert_eq!(events[0].id, "ev-handled");
    assert!(matches!(events[0].kind, EventKind::UserCreated(_)));
    assert!(matches!(events[1].kind, EventKind::SubscriptionActivated(_)));
    assert!(matches!(events[2].kind, EventKind::InvoicePaid(_)));
    assert_eq!(events[3].name.as_str(), "some.new.event");
    assert_eq!(events[4].id, "ba5952a08cb1775799511a8cf1acb9e6");
}

#[test]
fn user_refs_open_as_the_keys_that_were_stored() {
    let stored =
        [UserRef::from(u64::MAX), UserRef::external("17"), UserRef::email("ada@example.com")];
    assert_eq!(open::<UserRef>("user_ref"), stored);
}

#[test]
fn money_opens_as_the_amounts_that_were_stored() {
    let stored = [(1999, "EUR"), (0, "USD"), (-2000, "JPY"), (i64::MAX, "KWD"), (5, "USDT")]
        .map(|(minor, code)| Money::new(Amount::from_minor(minor), Currency::new(code)));
    assert_eq!(open::<Money>("money"), stored);
}

#[test]
fn terms_open_as_the_quotes_that_were_stored() {
    let describe = |terms: &Terms| {
        let date = terms.proration_date().map(|date| date.timestamp());
        let total = terms.total().to_string();
        (total, date, terms.applies_promo_credit())
    };
    let opened: Vec<_> = open::<Terms>("terms").iter().map(describe).collect();
    let stored = [
        ("57.25 EUR".to_owned(), None, false),
        ("101.03 EUR".to_owned(), Some(1_797_751_464), false),
        ("0 JPY".to_owned(), None, true),
    ];
    assert_eq!(opened, stored);
}

#[test]
fn pages_open_with_their_rows_and_their_totals() {
    fn sizes<T>(pages: Vec<Page<T>>) -> Vec<(usize, Option<u64>)> {
        let size = |page: Page<T>| (page.items.len(), page.total);
        pages.into_iter().map(size).collect()
    }
    assert_eq!(sizes(open::<Page<Plan>>("page_of_plans")), [(0, None), (2, None)]);
    assert_eq!(sizes(open::<Page<UserDetail>>("page_of_users")), [(2, Some(2))]);
}

#[derive(Deserialize)]
struct StoredModel {
    /// The name of its Rust type.
    model: String,
    json: Value,
}

#[test]
fn every_model_opens_and_loses_nothing() {
    let lines = [lines("recorded_models"), lines("made_up_models")].concat();
    assert!(!lines.is_empty());
    for line in lines {
        let StoredModel { model: name, json } = serde_json::from_str(&line).unwrap();
        let model = API.model_named(&name);
        let key = model.unwrap_or_else(|| panic!("{name} is gone")).owner.key();
        let entry = MODELS.iter().find(|entry| entry.key == key).unwrap();
        let written = (entry.round_trip)(&json.to_string());
        let written = written.unwrap_or_else(|why| panic!("{name} does not open: {why}"));
        assert_kept(&name, &json, &written.json);
    }
}
