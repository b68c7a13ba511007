//! What UniBee says while its own database fails, which reads like a refusal.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use serde_json::json;
use unibee_api::usage::Usage;
use unibee_api::{Client, UserId, UserRef};
use unibee_sync::{Billing, Status, Store};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;
use unibee_test_support::{KEY, eventually};

use crate::world::{NEW_EVENT_ROUTE, TIMEOUT, USER_METRIC_ROUTE};

#[tokio::test]
async fn it_takes_no_access_away_and_refuses_no_usage() {
    let is_failing = Arc::new(AtomicBool::new(false));
    let fails = is_failing.clone();
    let server = Server::start(move |request| {
        let refusal = |message| Answer::refusal(400, code::REFUSED, message);
        match (request.path.as_str(), fails.load(Relaxed)) {
            (USER_METRIC_ROUTE, true) => refusal("user not found"),
            (NEW_EVENT_ROUTE, true) => {
                refusal("New metric event error:event server error; event server error")
            }
            (_, true) => refusal("Server Error; SELECT 1: driver: bad connection"),
            (USER_METRIC_ROUTE, false) => Answer::data(json!({"userMetric": {
                "isPaid": true,
                "user": {"id": 7, "externalUserId": "ada"},
                "subscription": {"subscriptionId": "sub-1", "planId": 3},
            }})),
            (_, false) => Answer::data(json!({"merchant": {"id": 1}})),
        }
    });
    let store = Store::connect("sqlite::memory:").await.unwrap();
    let unibee = Client::new(server.url(), KEY).unwrap();
    let billing = Billing::builder(unibee, store).start().await.unwrap();
    let ada = UserRef::external("ada");
    assert!(billing.customer(&ada).await.unwrap().is_active());

    is_failing.store(true, Relaxed);
    let customer = billing.customer(&ada).fresh().await.unwrap();
    assert!(customer.is_active() && customer.is_stale());
    billing.record(Usage::new(&ada, "tokens", "r-1")).await.unwrap();
    billing.record(Usage::new(UserId::from(8), "tokens", "r-2")).await.unwrap();
    let calls = server.paths().len();
    eventually(async || server.paths().len() > calls + 8).await;
    assert_eq!(billing.status().await.unwrap().usage_pending, 2);

    is_failing.store(false, Relaxed);
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(billing.status().await.unwrap(), Status::default());
}
