//! What users store comes back equal from any serde format. The values are random, from fixed
//! seeds.

use std::fmt::Debug;

use fastrand::Rng;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use unibee_api::models::{IntervalUnit, InvoiceStatus, PeriodPayment};
use unibee_api::quote::Terms;
use unibee_api::usage::Usage;
use unibee_api::webhook::{Event, EventKind, Signer, Verifier};
use unibee_api::{Amount, Currency, Money, UserRef};
use unibee_test_support::KEY;
use unibee_test_support::recorded::deliveries;

const SAMPLES: u64 = 300;

/// A job of the user's own. serde buffers its content, and then calls every format a text format.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "job")]
enum Job<T> {
    Send { payload: T, tries: u8 },
}

fn assert_survives<T: Serialize + DeserializeOwned + PartialEq + Debug + Clone>(value: &T) {
    let json = serde_json::from_str(&serde_json::to_string(value).unwrap());
    assert_eq!(value, &json.unwrap(), "JSON");
    let yaml = yaml_serde::from_str(&yaml_serde::to_string(value).unwrap());
    assert_eq!(value, &yaml.unwrap(), "YAML");
    for packed in [rmp_serde::to_vec(value), rmp_serde::to_vec_named(value)] {
        let read = rmp_serde::from_slice(&packed.unwrap());
        assert_eq!(value, &read.unwrap(), "MessagePack");
    }
    let mut cbor = Vec::new();
    ciborium::into_writer(value, &mut cbor).unwrap();
    assert_eq!(value, &ciborium::from_reader(&cbor[..]).unwrap(), "CBOR");

    // postcard has neither names nor types, so what follows the value shows any slip.
    let pair = (value.clone(), u8::MAX);
    let read = postcard::from_bytes(&postcard::to_allocvec(&pair).unwrap());
    assert_eq!(pair, read.unwrap(), "postcard");

    let job = Job::Send { payload: value.clone(), tries: 1 };
    let read = rmp_serde::from_slice(&rmp_serde::to_vec_named(&job).unwrap());
    assert_eq!(job, read.unwrap(), "inside a tagged enum");
}

fn text(random: &mut Rng) -> String {
    let parts = ["", "7", "null", "é", "\"", " ", "a", "😀", "\n"];
    let length = random.usize(..4);
    (0..length).map(|_| random.choice(parts).unwrap()).collect()
}

fn any_json(random: &mut Rng, depth: u8) -> Value {
    match random.u8(..if depth == 0 { 6 } else { 8 }) {
        0 => Value::Null,
        1 => random.bool().into(),
        2 => random.i64(..).into(),
        3 => random.u64(..).into(),
        4 => f64::from_bits(random.u64(..)).into(),
        5 => text(random).into(),
        6 => json!([any_json(random, depth - 1), any_json(random, depth - 1)]),
        _ => json!({text(random): any_json(random, depth - 1)}),
    }
}

fn money(random: &mut Rng) -> Money {
    let currency = Currency::new(random.choice(["EUR", "jpy", "XTS"]).unwrap());
    Money::new(Amount::from_minor(random.i64(..) >> random.u32(..64)), currency)
}

#[test]
fn usage() {
    for mut random in (0..SAMPLES).map(Rng::with_seed) {
        let random = &mut random;
        let users =
            [random.u64(..).into(), UserRef::external(text(random)), UserRef::email(text(random))];
        let mut event = Usage::new(random.choice(users).unwrap(), text(random), text(random));
        if random.bool() {
            event = event.value(random.u64(..) >> random.u32(..64));
        }
        if random.bool() {
            event = event.unique_id(text(random));
        }
        if random.bool() {
            event = event.product_id(random.u64(..9));
        }
        for _ in 0..random.u8(..3) {
            event = event.property(text(random), any_json(random, 2));
        }
        assert_survives(&event);
    }
}

#[test]
fn usage_that_the_first_release_stored_in_a_binary_format_still_opens() {
    let event = Usage::new(5, "tokens", "e").value(150);
    let by_position = rmp_serde::to_vec(&json!([{"userId": 5}, "tokens", "e", 150])).unwrap();
    assert_eq!(rmp_serde::from_slice::<Usage>(&by_position).unwrap(), event);

    let by_name = json!({
        "user": {"userId": 5}, "metricCode": "tokens", "eventId": "e", "value": 150, "properties": {"n": [1]},
    });
    let mut cbor = Vec::new();
    ciborium::into_writer(&by_name, &mut cbor).unwrap();
    let read: Usage = ciborium::from_reader(&cbor[..]).unwrap();
    assert_eq!(read, event.property("n", json!([1])));
}

#[test]
fn money_and_terms() {
    for mut random in (0..SAMPLES).map(Rng::with_seed) {
        let total = money(&mut random);
        assert_survives(&total);
        let date = random.bool().then(|| random.u32(..));
        let terms =
            json!({"total": total, "prorationDate": date, "applyPromoCredit": random.bool()});
        assert_survives(&serde_json::from_value::<Terms>(terms).unwrap());
    }
}

#[test]
fn codes() {
    for code in -2..9 {
        assert_survives(&InvoiceStatus::from_code(code));
    }
    assert_survives(&[IntervalUnit::Month, "fortnight".into()]);
    let deadline = chrono::DateTime::from_timestamp(1_800_000_000, 0).unwrap();
    assert_survives(&[PeriodPayment::Paid, PeriodPayment::DueBy(deadline)]);
}

#[test]
fn recorded_events() {
    for delivery in deliveries() {
        assert_survives(&Event::from_slice(delivery.body.as_bytes()).unwrap());
    }
}

#[test]
fn an_event_whose_id_and_name_were_only_in_its_headers() {
    for mut random in (0..SAMPLES).map(Rng::with_seed) {
        let body = json!({"id": 17, "metadata": {"any": any_json(&mut random, 2)}});
        let mut delivery = Signer::new(KEY).sign(body.to_string()).unwrap();
        let id = format!("ev{}", random.u64(..));
        delivery.headers.insert("eventtype", "user.created".parse().unwrap());
        delivery.headers.insert("eventid", id.parse().unwrap());
        let verified = Verifier::new(KEY).verify(&delivery.headers, &delivery.body);
        let event = verified.unwrap().parse().unwrap();
        assert!(event.id == id && matches!(event.kind, EventKind::UserCreated(_)));
        assert_survives(&event);
    }
}
