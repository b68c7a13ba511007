//! Webhooks, received by a real endpoint.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use axum::body::Bytes;
use axum::http::HeaderMap;
use base64::Engine;
use serde_json::{Value, json};
use unibee_mock::{NOT_MODELLED, WebhookOrder};
use unibee_test_support::recorded::recording_path;
use unibee_test_support::wire::plan_type;

use crate::shop::{DAY, Shop, column};

/// The headers and the body of each delivery.
#[derive(Clone, Default)]
struct Inbox(Arc<Mutex<Vec<(HeaderMap, Bytes)>>>);

impl Inbox {
    /// Subscribes a new endpoint, which answers every delivery with `answer`.
    async fn open(shop: &Shop, events: Value, answer: &'static str) -> Inbox {
        let inbox = Inbox::default();
        let deliveries = Arc::clone(&inbox.0);
        let receive = move |headers: HeaderMap, body: Bytes| async move {
            deliveries.lock().unwrap().push((headers, body));
            answer
        };
        let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("http://localhost:{}/hook", listener.local_addr().unwrap().port());
        tokio::spawn(
            axum::serve(listener, axum::Router::new().route("/hook", axum::routing::post(receive)))
                .into_future(),
        );
        shop.post("webhook/new_endpoint", json!({"url": url, "events": events})).await;
        inbox
    }

    fn deliveries(&self) -> Vec<(HeaderMap, Bytes)> {
        self.0.lock().unwrap().clone()
    }

    fn bodies(&self) -> Value {
        self.deliveries()
            .iter()
            .map(|(_, body)| serde_json::from_slice::<Value>(body).unwrap())
            .collect()
    }
}

async fn add_users(shop: &Shop, names: &[&str]) {
    for name in names {
        shop.post("user/new", json!({"email": name})).await;
    }
    shop.mock.flush_webhooks().await;
}

#[tokio::test]
async fn a_delivery_is_signed_with_the_api_key_and_a_resend_is_not() {
    let shop = Shop::new();
    let inbox = Inbox::open(&shop, json!(["user.created"]), "success").await;
    add_users(&shop, &["ada@example.com"]).await;
    let (headers, body) = &inbox.deliveries()[0];
    let signature = base64::engine::general_purpose::STANDARD
        .encode(hmac_sha256::HMAC::mac(body, shop.mock.api_key()));
    assert_eq!(headers["x-signature"], signature);
    assert_eq!(headers["authorization"], format!("Bearer {}", shop.mock.api_key()));
    assert_eq!(headers["eventid"], inbox.bodies()[0]["eventId"].as_str().unwrap());
    assert_eq!(inbox.bodies()[0]["datetime"], "2027-04-01T00:00:00+08:00");

    let endpoint = &shop.get("webhook/endpoint_list").await["endpointList"][0]["id"];
    let log = shop.get(&format!("webhook/endpoint_log_list?endpointId={endpoint}")).await;
    shop.post("webhook/resend", json!({"logId": log["endpointLogList"][0]["id"]})).await;
    shop.mock.flush_webhooks().await;
    let (resent_headers, resent_body) = &inbox.deliveries()[1];
    assert_eq!((resent_body, resent_headers.get("x-signature")), (body, None));
}

#[tokio::test]
async fn an_advance_returns_after_the_renewals_webhooks() {
    let shop = Shop::new();
    shop.subscribe(&shop.plan(100, json!({})).await, json!({})).await;
    let events = json!(["invoice.process", "invoice.paid", "subscription.auto_renew.success"]);
    let inbox = Inbox::open(&shop, events.clone(), "success").await;
    shop.wait(31 * DAY).await;
    assert_eq!(column(&inbox.bodies(), "/eventType"), events);
    let times = json!([
        "2027-04-28T00:00:00+08:00",
        "2027-04-30T22:00:01+08:00",
        "2027-04-30T22:00:01+08:00"
    ]);
    assert_eq!(column(&inbox.bodies(), "/datetime"), times);
}

#[tokio::test]
async fn bodies_have_the_fields_of_the_recorded_ones() {
    let shop = Shop::new();
    let inbox =
        Inbox::open(&shop, shop.get("webhook/event_list").await["eventList"].clone(), "success")
            .await;
    let plan = shop.plan(1000, json!({})).await;
    let signup = shop.subscribe(&plan, json!({})).await;
    let addon = shop.plan(50, json!({"type": plan_type::ONE_TIME})).await;
    let calls = [
        ("subscription/update_submit", json!({"newPlanId": plan, "quantity": 2})),
        ("subscription/new_onetime_addon_payment", json!({"addonId": addon, "quantity": 1})),
        ("subscription/cancel_at_period_end", json!({})),
        ("subscription/cancel_last_cancel_at_period_end", json!({})),
    ];
    for (route, body) in calls {
        shop.post(route, crate::shop::with(body, json!({"subscriptionId": signup.id}))).await;
    }
    let refund = json!({"invoiceId": signup.reply["invoiceId"], "refundNo": "1", "refundAmount": 1, "reason": "Late"});
    shop.post("invoice/refund", refund).await;
    shop.mock.decline_charges(true);
    shop.wait(32 * DAY).await;

    let recorded = std::fs::read_to_string(recording_path("webhooks.jsonl")).unwrap();
    let body_of = |line: &str| {
        serde_json::from_str::<Value>(line).unwrap()["body"]
            .as_str()
            .unwrap()
            .parse::<Value>()
            .unwrap()
    };
    let keys = |body: &Value| body.as_object().unwrap().keys().cloned().collect::<BTreeSet<_>>();
    let sent = inbox.bodies();
    let mut compared = BTreeSet::new();
    for real in recorded.lines().map(body_of) {
        for ours in
            sent.as_array().unwrap().iter().filter(|ours| ours["eventType"] == real["eventType"])
        {
            assert_eq!(keys(ours), keys(&real), "{}", real["eventType"]);
            compared.insert(real["eventType"].to_string());
        }
    }
    assert_eq!(compared.len(), 24, "{compared:?}");
}

#[tokio::test]
async fn a_webhook_that_is_not_acknowledged_comes_eight_times_in_28_minutes() {
    let shop = Shop::new();
    let inbox = Inbox::open(&shop, json!(["user.created"]), "success\n").await;
    add_users(&shop, &["ada@example.com"]).await;
    for (seconds, attempts) in [(59, 1), (1, 2), (27 * 60 - 1, 7), (1, 8), (DAY, 8)] {
        shop.wait(seconds).await;
        assert_eq!(inbox.deliveries().len(), attempts);
    }
}

#[tokio::test]
async fn webhooks_can_be_repeated_and_reordered() {
    let shop = Shop::new();
    let inbox = Inbox::open(&shop, json!(["user.created"]), "success").await;
    shop.mock.repeat_webhooks(1);
    shop.mock.reorder_webhooks(WebhookOrder::Reversed);
    add_users(&shop, &["a", "b"]).await;
    let bodies = inbox.bodies();
    assert_eq!(column(&bodies, "/email"), json!(["b", "b", "a", "a"]));
    assert_eq!(bodies[0]["eventId"], bodies[1]["eventId"]);
    assert_ne!(bodies[0]["msgId"], bodies[1]["msgId"]);

    shop.mock.repeat_webhooks(0);
    shop.mock.reorder_webhooks(WebhookOrder::Shuffled(1));
    let names = ["c", "d", "e", "f", "g", "h", "i", "j"];
    add_users(&shop, &names).await;
    let mut shuffled: Vec<String> =
        serde_json::from_value(column(&inbox.bodies(), "/email")).unwrap();
    assert_ne!(shuffled[4..], names);
    shuffled.sort();
    assert_eq!(shuffled[4..], names);
}

/// The endpoints subscribe to nothing, so nothing is sent even if the guard fails.
#[tokio::test]
async fn an_endpoint_must_be_plain_http_on_loopback() {
    let shop = Shop::new();
    for url in [
        "https://127.0.0.1/",
        "http://hooks.invalid/",
        "http://localhost@hooks.invalid/",
        "http://127.0.0.1:99999/",
    ] {
        assert!(
            shop.refusal("webhook/new_endpoint", json!({"url": url}))
                .await
                .starts_with(NOT_MODELLED),
            "{url}"
        );
    }
    assert_eq!(shop.get("webhook/endpoint_list").await["endpointList"], json!([]));
}

#[tokio::test]
async fn a_deleted_endpoints_log_still_answers_and_gets_no_new_rows() {
    let shop = Shop::new();
    let inbox = Inbox::open(&shop, json!(["user.created"]), "success").await;
    add_users(&shop, &["ada@example.com"]).await;
    let endpoint = &shop.get("webhook/endpoint_list").await["endpointList"][0]["id"];
    shop.post("webhook/delete_endpoint", json!({"endpointId": endpoint})).await;
    add_users(&shop, &["grace@example.com"]).await;

    let log = shop.get(&format!("webhook/endpoint_log_list?endpointId={endpoint}")).await;
    assert_eq!(log["total"], 1);
    assert_eq!(inbox.deliveries().len(), 1);
    assert_eq!(shop.get("webhook/endpoint_log_list?endpointId=1").await["total"], 0);
}
