//! No secret reaches a log, a `Debug` or an error.

use serde_json::Value;
use tracing::instrument::WithSubscriber;
use tracing_subscriber::fmt::format::FmtSpan;
use unibee_api::webhook::{Signer, Verifier};
use unibee_test_support::KEY;
use unibee_test_support::loopback::Answer;
use unibee_test_support::recorded::{deliveries, exchanges};
use unibee_test_support::wire::code;
use unibee_verify::replay::play;
use unibee_verify::replay::registry::METHODS;

use crate::support::{Log, line, recorded, scripted};

/// How the recordings' keys, tokens, links and bank details start.
const SECRET_PREFIXES: [&str; 9] = [
    "\"ub_",
    " ub_",
    "ubwk_",
    "UniBee.Portal.",
    "?st=",
    "session=",
    "/pay/",
    "XX00EXAMPLE",
    "$2a$",
];

fn assert_clean(place: &str, text: &str) {
    for mark in SECRET_PREFIXES {
        let found = text.find(mark).map(|at| &text[at.saturating_sub(60)..at + mark.len()]);
        assert_eq!(found, None, "{place}");
    }
}

#[tokio::test]
async fn no_recorded_secret_shows_in_debug() {
    for (line, exchange) in exchanges("exchanges.jsonl") {
        let method = METHODS.iter().find(|method| method.route == exchange.path).unwrap();
        let debug = play(method, &exchange, true)
            .await
            .map_or_else(|error| format!("{error:?}"), |decoded| decoded.debug);
        assert_clean(&format!("line {line}"), &debug);
    }
    for delivery in deliveries() {
        let verifier = Verifier::new(delivery.key());
        let verified = verifier.verify(&delivery.headers().unwrap(), &delivery.body).unwrap();
        assert_clean(
            "a webhook",
            &format!("{verifier:?} {verified:?} {:?}", verified.parse().unwrap()),
        );
    }
}

#[tokio::test]
async fn clients_calls_and_replies_hide_theirs() {
    let (_server, unibee) = scripted([recorded(line::MEMBER_LOGGED_IN)]);
    let call = unibee
        .auth()
        .login("owner@example.com", "ub_password")
        .header("x-token", "ub_header")
        .extra("x", "ub_extra");
    let signer = Signer::new(KEY);
    assert_clean(
        "before",
        &format!("{unibee:?} {:?} {call:?} {signer:?} {:?}", unibee.auth(), signer.sign(KEY)),
    );
    assert_clean("after", &format!("{:?}", call.send().await.unwrap()));
}

#[tokio::test]
async fn a_secret_that_the_server_repeats_is_cut_out() {
    let echo = format!("The Password value `ub_password` is wrong for {KEY} and `123`");
    let (_server, unibee) = scripted([
        Answer::refusal(400, code::REFUSED, &echo),
        Answer::http(400, &[], format!("<p>{echo}</p>")),
    ]);
    let login = || unibee.auth().login("owner@example.com", "ub_password").totp_code("123");
    let refusal = login().await.unwrap_err();
    let page = login().await.unwrap_err();
    let expected = "The Password value `[redacted]` is wrong for [redacted] and [redacted]";
    assert_eq!(
        (refusal.message(), page.body_excerpt()),
        (Some(expected), Some(&*format!("<p>{expected}</p>")))
    );
    assert!(!format!("{page} {page:?}").contains("<p>"));
}

#[tokio::test]
async fn a_call_has_one_span_and_no_body_is_logged() {
    let log = Log::default();
    let (server, unibee) = scripted([Answer::Hangup, recorded(line::MERCHANT)]);
    let writer = log.clone();
    let subscriber = tracing_subscriber::fmt()
        .with_max_level(tracing::Level::TRACE)
        .with_span_events(FmtSpan::CLOSE);
    let subscriber =
        tracing::Dispatch::new(subscriber.with_writer(move || writer.clone()).finish());
    // With one subscriber alone, tracing lets a test on another thread switch a call site off.
    let _second = tracing::Dispatch::new(tracing::subscriber::NoSubscriber::new());
    let reply = unibee.merchant().get().send().with_subscriber(subscriber).await.unwrap();

    let log = String::from_utf8(log.0.lock().unwrap().clone()).unwrap();
    let closed: Vec<&str> =
        log.lines().filter(|line| line.contains("unibee_api::transport: close")).collect();
    let id = serde_json::from_slice::<Value>(reply.raw_body()).unwrap()["requestId"].to_string();
    assert_eq!(closed.len(), 1, "{log}");
    for field in [
        "unibee.call{route=\"/merchant/get\"",
        "attempt=2",
        "status=200",
        "otel.kind=\"client\"",
        "http.request.method=\"GET\"",
        "http.request.resend_count=1",
        "http.response.status_code=200",
        "server.address=\"127.0.0.1\"",
        &format!("server.port={}", server.port()),
        &format!("url.full={}/merchant/get ", server.url()),
        &format!("request_id={id}"),
    ] {
        assert!(closed[0].contains(field), "{field} is not in {log}");
    }
    assert_clean("the log", &log);
    assert!(!log.contains("billing@example.com"));
}

#[test]
fn a_secret_and_an_id_give_up_their_text_when_asked() {
    assert_eq!(<unibee_api::Secret>::from("key").into_inner(), "key");
    let id = unibee_api::InvoiceId::new("817");
    assert_eq!(AsRef::<str>::as_ref(&id), "817");
}
