//! Verifying and parsing deliveries.

use axum::routing::post;
use chrono::DateTime;
use serde_json::{Value, json};
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use unibee_api::http::{HeaderMap, Response};
use unibee_api::models::{EventName, SubscriptionDetail, UserMetrics};
use unibee_api::webhook::WebhookErrorKind::{self, *};
use unibee_api::webhook::{Ack, Delivery, Event, EventKind, Signer, Verifier, header_map};
use unibee_codegen::types::Type;
use unibee_test_support::KEY;
use unibee_test_support::recorded::{deliveries, exchanges};
use unibee_test_support::wire::invoice_status;

use crate::support::line;
use crate::support::samples::{self, API};

fn delivery(name: &str, payload: Value) -> Delivery {
    Signer::new(KEY).delivery(name, &payload).unwrap()
}

fn event(name: &str, payload: Value) -> Event {
    Event::from_slice(&delivery(name, payload).body).unwrap()
}

fn verdict(verifier: &Verifier, headers: &HeaderMap, body: &[u8]) -> Option<WebhookErrorKind> {
    verifier.verify(headers, body).err().map(|error| error.kind())
}

#[test]
fn the_typed_events_are_those_that_the_server_lists() {
    let reply: Value =
        serde_json::from_str(&exchanges("exchanges.jsonl")[&line::WEBHOOK_EVENT_LIST].body)
            .unwrap();
    let mut listed: Vec<&str> = reply["data"]["eventList"]
        .as_array()
        .unwrap()
        .iter()
        .map(|name| name.as_str().unwrap())
        .collect();
    listed.sort_unstable();
    assert_eq!(API.events.iter().map(|event| &event.wire).collect::<Vec<_>>(), listed);
}

#[test]
fn every_event_parses_on_a_small_stack() {
    let made_up = API.events.iter().map(|event| {
        let mut payload = match &event.payload {
            Type::Model(name) => samples::object(&API.model_named(name).unwrap().fields),
            _ => json!({}),
        };
        if event.wire == "invoice.paid" {
            (payload["status"], payload["refundId"]) = (json!(invoice_status::PAID), json!(""));
        }
        (event.name.clone(), delivery(&event.wire, payload).body)
    });
    let (made_up, real): (Vec<_>, _) = (made_up.collect(), deliveries());
    let parse_all = move || {
        for (name, body) in made_up {
            assert!(
                format!("{:?}", Event::from_slice(&body).unwrap().kind)
                    .starts_with(&format!("{name}("))
            );
        }
        for delivery in real {
            let event = Verifier::new(delivery.key())
                .verify(&delivery.headers().unwrap(), &delivery.body)
                .unwrap()
                .parse()
                .unwrap();
            assert_eq!(event.clone(), event);
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(parse_all).unwrap().join().unwrap();
}

#[test]
fn a_recorded_event_has_its_id_and_its_true_time() {
    let event = Event::from_slice(deliveries()[0].body.as_bytes()).unwrap();
    assert_eq!(
        (event.id.as_str(), &event.name),
        ("ev20261220sQhSD7nbOiCMjaR", &EventName::InvoiceCancelled)
    );
    // Its message id ends in the same moment, as Unix milliseconds.
    assert_eq!(event.time, DateTime::from_timestamp(1_797_751_496, 0));
    let honest = Event::from_slice(br#"{"datetime":"2026-12-20T08:24:56+01:00"}"#).unwrap();
    assert_eq!(honest.time, event.time);
}

#[test]
fn every_recorded_event_has_the_id_of_the_user_that_it_carries() {
    for delivery in deliveries() {
        let event = Event::from_slice(delivery.body.as_bytes()).unwrap();
        let body = event.json();
        let user = body.get("user").or(body.get("userAccount")).unwrap_or(&body);
        assert!(user["email"].is_string(), "line {}", delivery.line);
        let id = user["id"].as_u64().unwrap();
        assert_eq!(event.user_id(), Some(id.into()), "line {}", delivery.line);
    }
}

#[test]
fn every_kind_of_event_has_a_user_id_and_it_is_never_zero() {
    for kind in &API.events {
        let Type::Model(name) = &kind.payload else { continue };
        let payload = samples::object(&API.model_named(name).unwrap().fields);
        let mut nobody: Value = payload.to_string().replace("777", "0").parse().unwrap();
        nobody["merchant"] = json!({"userId": 1});
        assert_eq!(event(&kind.wire, payload).user_id(), Some(777.into()), "{}", kind.wire);
        assert_eq!(event(&kind.wire, nobody).user_id(), None, "{}", kind.wire);
    }
    for (name, payload, id) in [
        ("invoice.created", json!({"id": 5}), None),
        ("user.updated", json!({"id": 0}), None),
        ("user.metric.update", json!({"user": {"id": 17}, "subscription": null}), Some(17)),
        ("refund.created", json!({"payment": {"userId": 0}, "refund": {"userId": 17}}), Some(17)),
        ("subscription.latest_invoice.track", json!({"subscription": {"userId": 17}}), Some(17)),
        ("invoice.disputed", json!({"id": 5, "userId": 17}), Some(17)),
        ("invoice.disputed", json!({"userId": -1, "user": "ada"}), None),
    ] {
        assert_eq!(event(name, payload).user_id(), id.map(Into::into), "{name}");
    }
}

#[test]
fn pairs_of_bytes_verify_as_the_headers_that_they_came_from() {
    let real = &deliveries()[0];
    let original = real.headers().unwrap();
    let pairs = original.iter().map(|(name, value)| (name.as_str().to_uppercase(), value));
    let headers = header_map(pairs);
    assert_eq!(headers, original);
    let verifier = Verifier::new(real.key()).require_signature();
    assert_eq!(verdict(&verifier, &headers, real.body.as_bytes()), None);
    assert!(!format!("{headers:?}").contains(real.key()));
}

#[test]
fn bad_pairs_spoil_no_others_and_a_damaged_signature_is_refused() {
    let bearer = format!("Bearer {KEY}");
    let pairs: [(&[u8], &[u8]); 6] = [
        (b"", b"no name"),
        (b"bad name\xFF", b"x"),
        (b"Via", b"first"),
        (b"via", b"caf\xE9"),
        (b"Authorization", bearer.as_bytes()),
        (b"X-Signature", b"a\r\nb"),
    ];
    let headers = header_map(pairs);
    assert_eq!((headers.len(), headers.get_all("via").iter().count()), (4, 2));
    assert_eq!(verdict(&Verifier::new(KEY), &headers, b"{}"), Some(BadSignature));
    assert_eq!(verdict(&Verifier::new(KEY), &header_map(pairs[..5].to_vec()), b"{}"), None);

    let too_many = header_map((0..40_000).map(|number| (format!("h{number}"), "x")));
    assert_eq!(too_many["h0"], "x");
}

#[test]
fn invoice_paid_means_that_money_came_in() {
    let refund = Event::from_slice(deliveries().last().unwrap().body.as_bytes()).unwrap();
    assert!(
        matches!(&refund.kind, EventKind::CreditNoteRefunded(note) if note.total().to_string() == "-3.00 EUR")
    );
    assert_eq!(refund.name.as_str(), "invoice.paid");

    let is_paid =
        |payload| matches!(event("invoice.paid", payload).kind, EventKind::InvoicePaid(_));
    assert!(
        is_paid(json!({"status": invoice_status::PAID, "totalAmount": 5}))
            && is_paid(json!({"status": invoice_status::PAID_LATE, "totalAmount": 5}))
    );
    assert!(
        !is_paid(json!({"status": invoice_status::PAID, "totalAmount": -5}))
            && !is_paid(json!({"status": invoice_status::PAID, "refundId": "r"}))
    );
    assert!(!is_paid(json!({"status": invoice_status::AWAITING_PAYMENT, "totalAmount": 5})));
}

#[test]
fn an_unknown_event_keeps_its_name_and_json() {
    let event = event("invoice.disputed", json!({"status": "open"}));
    assert_eq!(
        (event.name.as_str(), &event.json()["status"]),
        ("invoice.disputed", &json!("open"))
    );
}

#[test]
fn an_old_body_takes_its_name_from_the_header_and_still_has_an_id() {
    let body = json!({"subscription": {"gatewayItemData": ""}, "user": {"gatewayId": "", "reMark": ""}, "addons": null}).to_string();
    assert!(
        serde_json::from_str::<SubscriptionDetail>(&body).is_ok()
            && serde_json::from_str::<UserMetrics>(&body).is_ok()
    );
    let mut old = Signer::new(KEY).sign(body).unwrap();
    old.headers.insert("eventtype", "subscription.created".parse().unwrap());
    let event = Verifier::new(KEY).verify(&old.headers, &old.body).unwrap().parse().unwrap();
    assert!(matches!(event.kind, EventKind::SubscriptionCreated(_)));
    assert_ne!(event.id, Event::from_slice(b"{}").unwrap().id);
}

#[test]
fn a_body_that_cannot_be_read_names_the_cause() {
    let wrong =
        Event::from_slice(&delivery("invoice.paid", json!({"totalAmount": "5"})).body).unwrap_err();
    assert!(wrong.to_string().contains("at `totalAmount`"), "{wrong}");
    for body in [
        &b""[..],
        b"[]",
        b"null",
        b"\xFF",
        br#"{"datetime":"soon"}"#,
        "[".repeat(100_000).as_bytes(),
    ] {
        assert_eq!(Event::from_slice(body).unwrap_err().kind(), Decode);
    }
}

#[test]
fn a_signature_that_is_there_must_match() {
    let Delivery { mut headers, body, .. } = delivery("user.created", json!({}));
    let verifier = Verifier::new(format!("{KEY}\n"));
    assert_eq!(verdict(&verifier, &headers, &body), None);
    assert_eq!(verdict(&Verifier::new("new").also_accept(KEY), &headers, &body), None);
    assert_eq!(verdict(&Verifier::new("other"), &headers, &body), Some(BadSignature));

    let pretty =
        serde_json::to_vec_pretty(&serde_json::from_slice::<Value>(&body).unwrap()).unwrap();
    assert!(verifier.verify(&headers, &pretty).unwrap_err().to_string().contains("re-encoded"));
    // The right bearer key does not make up for it.
    headers.insert("x-signature", "".parse().unwrap());
    assert_eq!(verdict(&verifier, &headers, &body), Some(BadSignature));
}

#[test]
fn without_a_signature_the_bearer_key_must_match() {
    let Delivery { mut headers, body, .. } = delivery("user.created", json!({}));
    headers.remove("x-signature");
    assert_eq!(verdict(&Verifier::new("new").also_accept(KEY), &headers, &body), None);
    assert_eq!(verdict(&Verifier::new(&KEY[..10]), &headers, &body), Some(BadKey));
    assert_eq!(
        verdict(&Verifier::new(KEY).require_signature(), &headers, &body),
        Some(MissingSignature)
    );
    assert_eq!(verdict(&Verifier::new(KEY), &HeaderMap::new(), &body), Some(BadKey));
}

#[test]
fn an_empty_key_accepts_nothing() {
    let forged = Signer::new("").sign("{}").unwrap();
    assert_eq!(verdict(&Verifier::new(" "), &forged.headers, &forged.body), Some(Config));
    assert_eq!(
        verdict(&Verifier::new(KEY).also_accept(""), &forged.headers, &forged.body),
        Some(BadSignature)
    );
    assert_eq!(
        verdict(&Verifier::new(KEY).also_accept(""), &HeaderMap::new(), b"{}"),
        Some(BadKey)
    );
}

#[test]
fn the_signer_signs_as_the_real_server_does() {
    let real = &deliveries()[0];
    let signed = Signer::new(real.key()).sign(real.body.clone()).unwrap();
    assert_eq!(signed.headers["x-signature"], real.headers().unwrap()["x-signature"]);

    let time = DateTime::from_timestamp(1_797_751_496, 0).unwrap();
    let made = Signer::new(KEY)
        .event_id("ev-1")
        .time(time)
        .delivery(EventName::UserCreated, &json!({}))
        .unwrap();
    assert_eq!(made.headers["datetime"], real.headers().unwrap()["datetime"]);
    assert_eq!(Event::from_slice(&made.body).unwrap().id, "ev-1");
}

#[test]
fn the_ack_is_exactly_200_and_success() {
    let response: Response<String> = Ack.into();
    assert_eq!((response.status().as_u16(), response.body().as_str()), (200, "success"));
}

/// Sends raw HTTP to an axum endpoint with a limit of 1,000 bytes, and returns what comes back.
async fn through_axum(request: &[u8]) -> String {
    let app = axum::Router::new()
        .route("/", post(async |_: Event| Ack))
        .with_state(Verifier::new(KEY).max_body_size(1_000));
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let mut socket = tokio::net::TcpStream::connect(listener.local_addr().unwrap()).await.unwrap();
    tokio::spawn(axum::serve(listener, app).into_future());
    socket
        .write_all(&[b"POST / HTTP/1.1\r\nhost: x\r\nconnection: close\r\n", request].concat())
        .await
        .unwrap();
    let mut reply = String::new();
    socket.read_to_string(&mut reply).await.unwrap();
    reply
}

#[tokio::test]
async fn the_extractor_acknowledges_refuses_and_stops_reading() {
    let with_key = |key| format!("authorization: Bearer {key}\r\ncontent-length: 2\r\n\r\n{{}}");
    let accepted = through_axum(with_key(KEY).as_bytes()).await;
    assert!(
        accepted.starts_with("HTTP/1.1 200") && accepted.ends_with("\r\n\r\nsuccess"),
        "{accepted}"
    );
    assert!(through_axum(with_key("wrong").as_bytes()).await.starts_with("HTTP/1.1 401"));

    // Neither body ever ends.
    assert!(through_axum(b"content-length: 1001\r\n\r\n").await.starts_with("HTTP/1.1 413"));
    let chunked = format!("transfer-encoding: chunked\r\n\r\n3e9\r\n{}\r\n", "x".repeat(1_001));
    assert!(through_axum(chunked.as_bytes()).await.starts_with("HTTP/1.1 413"));
}

#[tokio::test]
async fn the_client_the_verifier_and_the_signer_clean_a_key_alike() {
    let real = delivery("user.created", json!({"id": 17}));
    for pasted in ["\u{FEFF}{}", " \u{FEFF} {}\r\n", "{}\u{200B}", "\u{A0}{}"] {
        let key = pasted.replace("{}", KEY);
        let (server, _) = crate::support::answering(json!({}));
        let unibee = unibee_api::Client::new(server.url(), &key).unwrap();
        unibee.users().count().await.unwrap();
        let sent = server.requests()[0].header("authorization").unwrap().to_owned();
        assert_eq!(sent, format!("Bearer {KEY}"));

        for verifier in [Verifier::new(&key), unibee.verifier().unwrap()] {
            assert_eq!(verdict(&verifier, &real.headers, &real.body), None);
        }
        let signed = Signer::new(&key).sign(real.body.clone()).unwrap();
        assert_eq!(signed.headers["x-signature"], real.headers["x-signature"]);
    }
}

#[test]
fn a_client_without_an_api_key_has_no_verifier() {
    let builder = || unibee_api::Client::builder("http://127.0.0.1:1");
    for (builder, why) in
        [(builder(), "has none"), (builder().api_key("UniBee.Portal.abc"), "a member's token")]
    {
        let error = builder.build().unwrap().verifier().unwrap_err();
        assert_eq!(error.kind(), unibee_api::ErrorKind::Config);
        assert!(error.to_string().contains(why), "{error}");
    }
}
