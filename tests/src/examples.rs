//! The examples run.

#[path = "../../unibee-api/examples/shop/app.rs"]
mod app;
#[path = "../../unibee-api/examples/tour/inbox.rs"]
mod inbox;
#[path = "../../unibee-api/examples/tour/story.rs"]
mod story;

use std::sync::{Arc, Mutex};
use std::time::Duration;

use serde_json::{Value, json};
use unibee_api::usage::Meter;
use unibee_api::webhook::Verifier;
use unibee_api::{SubscriptionRef, UserRef};
use unibee_mock::{MockServer, WebhookOrder};

use crate::support::{Shop, tls};

fn transcript() -> (impl story::Say, Arc<Mutex<String>>) {
    let text = Arc::new(Mutex::new(String::new()));
    let writer = text.clone();
    (
        move |line: String| *writer.lock().unwrap() += &format!("{line}\n"),
        text,
    )
}

#[tokio::test]
async fn the_tour_goes_through_a_renewal_on_the_mock() {
    let (say, text) = transcript();
    story::on_mock(say).await.unwrap();
    let text = text.lock().unwrap();
    let rows: Vec<Vec<&str>> = text
        .lines()
        .map(|line| line.split_whitespace().skip(2).collect())
        .collect();
    let mut invoices = rows[rows.len() - 3..].to_vec();
    invoices.sort();
    assert_eq!(
        invoices,
        [
            ["OneTimeAddonPurchase-Subscription", "Paid", "58.31", "EUR"],
            ["SubscriptionCreate", "Paid", "47.58", "EUR"],
            ["SubscriptionCycle", "Paid", "47.58", "EUR"],
        ],
        "{text}"
    );
    assert_eq!(text.matches("webhook invoice.paid").count(), 3, "{text}");
}

#[tokio::test]
async fn the_tour_runs_twice_on_one_server_by_wire_transfer() {
    let (mock, (say, text)) = (MockServer::start().await, transcript());
    for _ in 0..2 {
        story::on_server(mock.url(), mock.api_key(), say.clone())
            .await
            .unwrap();
    }
    assert_eq!(text.lock().unwrap().matches(" Paid ").count(), 4);
}

#[test]
fn the_tour_knows_the_production_host_however_it_is_spelled() {
    let is_refused = |url| story::is_production(&unibee_api::Client::builder(url).build().unwrap());
    assert!(
        [unibee_api::PRODUCTION, "http://API.unibee.dev.:8443/x/"]
            .into_iter()
            .all(is_refused)
    );
    assert!(
        ![unibee_api::SANDBOX, "http://127.0.0.1/api.unibee.dev"]
            .into_iter()
            .any(is_refused)
    );
}

#[tokio::test]
async fn the_shop_sells_meters_and_survives_repeated_and_reordered_webhooks() {
    let Shop { mock, unibee, .. } = &Shop::open().await;
    let meter = Meter::builder(unibee.clone()).start();
    let router = app::router(
        unibee.clone(),
        Verifier::new(mock.api_key()),
        meter.clone(),
        mock.card_gateway_id().into(),
    );
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    let url = format!("http://{}", listener.local_addr().unwrap());
    tokio::spawn(axum::serve(listener, router).into_future());
    unibee
        .webhooks()
        .create_endpoint(
            format!("{url}/webhook"),
            unibee.webhooks().event_list().await.unwrap(),
        )
        .await
        .unwrap();
    mock.repeat_webhooks(1);
    mock.reorder_webhooks(WebhookOrder::Reversed);

    let _ = tls::provider().install_default();
    let http = reqwest::Client::builder().no_proxy().build().unwrap();
    let post = async |path: &str, body: Value| {
        http.post(format!("{url}{path}"))
            .json(&body)
            .send()
            .await
            .unwrap()
    };
    let count = async |id: &str| {
        post(
            "/count",
            json!({"id": id, "customer": "ada", "text": "one two three"}),
        )
        .await
        .status()
        .as_u16()
    };

    let checkout: Value = post(
        "/subscribe",
        json!({"customer": "ada", "email": "ada@example.com"}),
    )
    .await
    .json()
    .await
    .unwrap();
    assert_eq!(
        checkout["total"],
        json!({"amount": 1999, "currency": "EUR"})
    );
    mock.flush_webhooks().await;
    assert_eq!(count("before").await, 402);

    let ada = || UserRef::external("ada");
    mock.pay(&unibee.invoices().list().await.unwrap().items[0].id)
        .unwrap();
    mock.flush_webhooks().await;
    assert_eq!(
        [count("a").await, count("a").await, count("b").await],
        [200; 3]
    );
    assert!(meter.shutdown(Duration::from_secs(60)).await.is_empty());
    assert_eq!(
        unibee
            .metric_events()
            .current_value(ada(), "words")
            .await
            .unwrap()
            .current_value,
        6
    );

    // The renewal's payment now arrives after the cancellation that followed it.
    unibee
        .subscriptions()
        .renew(SubscriptionRef::user(ada(), 0))
        .await
        .unwrap();
    unibee
        .subscriptions()
        .cancel(SubscriptionRef::user(ada(), 0))
        .await
        .unwrap();
    mock.flush_webhooks().await;
    assert_eq!(count("after").await, 402);
    assert_eq!(
        post("/webhook", json!({"eventType": "invoice.paid"}))
            .await
            .status(),
        401
    );
}
