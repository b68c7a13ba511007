//! The tour runs.

#[path = "../../unibee-api/examples/tour/steps.rs"]
mod steps;
#[path = "../../unibee-api/examples/tour/webhooks.rs"]
mod webhooks;

use std::sync::{Arc, Mutex};

use unibee_mock::MockServer;

fn transcript() -> (impl steps::Output, Arc<Mutex<String>>) {
    let text = Arc::new(Mutex::new(String::new()));
    let writer = text.clone();
    (move |line: String| *writer.lock().unwrap() += &format!("{line}\n"), text)
}

#[tokio::test]
async fn the_tour_goes_through_a_renewal_on_the_mock() {
    let (output, text) = transcript();
    steps::on_mock(output).await.unwrap();
    let text = text.lock().unwrap();
    let rows: Vec<Vec<&str>> =
        text.lines().map(|line| line.split_whitespace().skip(2).collect()).collect();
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
    let mock = MockServer::start().await;
    let (output, text) = transcript();
    for _ in 0..2 {
        steps::on_server(mock.url(), mock.api_key(), output.clone()).await.unwrap();
    }
    assert_eq!(text.lock().unwrap().matches(" Paid ").count(), 4);
}

#[test]
fn the_tour_knows_the_production_host_however_it_is_spelled() {
    let is_refused = |url| steps::is_production(&unibee_api::Client::builder(url).build().unwrap());
    assert!([unibee_api::PRODUCTION, "http://API.unibee.dev.:8443/x/"].into_iter().all(is_refused));
    assert!(![unibee_api::SANDBOX, "http://127.0.0.1/api.unibee.dev"].into_iter().any(is_refused));
}
