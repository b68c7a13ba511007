//! Faults, the rate limit and the request log.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use serde_json::json;
use unibee_mock::{Fault, MockServer};

use crate::shop::{Shop, envelope_of};

const NEW_USER: &str = "/merchant/user/new";

/// What a client sees of a call, in a word.
async fn outcome_of_call(shop: &Shop) -> String {
    let body = json!({"email": format!("{}@example.com", fastrand::u64(..))});
    match shop.send("user/new", body).await {
        Err(_) => "dropped".to_owned(),
        Ok(response) if response.headers()["content-type"] == "text/html" => {
            format!("html {}", response.status().as_u16())
        }
        Ok(response) => format!("code {}", envelope_of(response).await.1["code"]),
    }
}

#[tokio::test]
async fn each_fault_applies_the_call_or_not_as_its_name_says() {
    let cases = [
        (Fault::RateLimit, "code 51", 0),
        (Fault::ProxyHtml, "html 502", 0),
        (Fault::DropBeforeApplying, "dropped", 0),
        (Fault::DropAfterApplying, "dropped", 1),
        (Fault::ErrorAfterApplying, "code 68", 1),
        (Fault::Stall(Duration::from_millis(1)), "code 0", 1),
    ];
    for (fault, expected, users) in cases {
        let shop = Shop::new();
        shop.mock.fail_next(NEW_USER, fault);
        assert_eq!(outcome_of_call(&shop).await, expected, "{fault:?}");
        assert_eq!(shop.mock.requests().len(), 1, "{fault:?}");
        assert_eq!(shop.get("user/count").await["total"], users, "{fault:?}");
    }
}

#[tokio::test]
async fn faults_queue_and_are_used_once() {
    let shop = Shop::new();
    shop.mock.fail_next(NEW_USER, Fault::ProxyHtml);
    shop.mock.fail_next(NEW_USER, Fault::RateLimit);
    assert_eq!(
        [outcome_of_call(&shop).await, outcome_of_call(&shop).await, outcome_of_call(&shop).await],
        ["html 502", "code 51", "code 0"]
    );
}

#[tokio::test]
async fn a_stall_holds_up_no_other_call_and_does_not_keep_the_mock_alive() {
    let shop = Shop::new();
    shop.mock.fail_next(NEW_USER, Fault::Stall(Duration::MAX));
    let stalled =
        shop.request(reqwest::Method::POST, NEW_USER).body(r#"{"email": "ada@example.com"}"#);
    let stalled = tokio::spawn(stalled.send());
    while shop.get("user/count").await["total"] == 0 {}
    assert!(!stalled.is_finished());
    drop(shop);
    assert!(stalled.await.unwrap().is_err());
}

#[tokio::test]
async fn random_faults_follow_their_seed() {
    let run = async |seed| {
        let shop = Shop::new();
        shop.mock.fail_randomly(seed, NEW_USER, Fault::ProxyHtml, 0.3);
        shop.mock.fail_randomly(seed, NEW_USER, Fault::RateLimit, 0.3);
        let mut outcomes = Vec::new();
        for _ in 0..40 {
            outcomes.push(outcome_of_call(&shop).await);
        }
        shop.mock.clear_faults();
        assert_eq!(outcome_of_call(&shop).await, "code 0");
        outcomes
    };
    let outcomes = run(7).await;
    assert!(
        ["html 502", "code 51", "code 0"]
            .iter()
            .all(|kind| outcomes.iter().any(|outcome_of_call| outcome_of_call == kind))
    );
    assert_eq!(outcomes, run(7).await);
    assert_ne!(outcomes, run(8).await);
}

#[tokio::test]
async fn the_rate_limit_reports_the_calls_of_its_window() {
    let shop = Shop::new();
    shop.mock.fail_next("/merchant/plan/list", Fault::RateLimit);
    assert!(shop.refusal("plan/list", json!({})).await.ends_with("current qps:1000000"));

    shop.mock.set_rate_limit(2);
    let mut first_refusal = String::new();
    while first_refusal.is_empty() {
        let (_, envelope) = envelope_of(shop.send("plan/list", json!({})).await.unwrap()).await;
        first_refusal = envelope["message"].as_str().unwrap().to_owned();
    }
    assert_eq!(
        first_refusal,
        "Reached max api qps limitation, please upgrade your plan, current qps:3"
    );
    shop.mock.set_rate_limit(0);
    assert_eq!(shop.get("plan/list").await["total"], 0);
}

#[tokio::test]
async fn the_log_has_each_request_and_debug_has_no_secret() {
    let shop = Shop::new();
    shop.get("user/list?email=hidden").await;
    shop.refusal("user/new", json!({"email": "ada@example.com", "password": "hidden"})).await;
    let requests = shop.mock.requests();
    assert_eq!(
        (requests[0].method(), requests[0].path(), requests[0].query()),
        ("GET", "/merchant/user/list", "email=hidden")
    );
    assert_eq!(
        (requests[0].json(), &requests[1].json().unwrap()["password"]),
        (None, &json!("hidden"))
    );
    assert_eq!(
        requests[1].header("Authorization"),
        Some(format!("Bearer {}", shop.mock.api_key()).as_str())
    );
    let shown = format!("{requests:?} {} {:?}", requests[1], shop.mock);
    assert!(!shown.contains("hidden") && !shown.contains(shop.mock.api_key()), "{shown}");
}

#[tokio::test]
async fn a_blocking_client_is_served_inside_a_runtime() {
    let mock = MockServer::start().await;
    let mut stream = TcpStream::connect(mock.url().trim_start_matches("http://")).unwrap();
    write!(
        stream,
        "GET /merchant/user/count HTTP/1.0\r\nAuthorization: {}\r\n\r\n",
        mock.api_key()
    )
    .unwrap();
    let mut reply = String::new();
    stream.read_to_string(&mut reply).unwrap();
    assert!(reply.contains(r#""data":{"total":0}"#), "{reply}");
}
