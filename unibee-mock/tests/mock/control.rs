//! The routes under `/mock`.

use reqwest::Method;
use serde_json::{Value, json};
use unibee_test_support::wire::subscription_status;

use crate::shop::{DAY, START, Shop};

async fn command(shop: &Shop, name: &str, body: Value) -> (u16, String) {
    let response = shop
        .request(Method::POST, &format!("/mock/{name}"))
        .body(body.to_string())
        .send()
        .await
        .unwrap();
    (response.status().as_u16(), response.text().await.unwrap())
}

#[tokio::test]
async fn the_clock_the_checkout_and_the_faults_work_over_http() {
    let shop = Shop::new();
    let signup =
        shop.subscribe(&shop.plan(100, json!({})).await, json!({"paymentMethodId": ""})).await;
    assert_eq!(command(&shop, "pay", json!({"id": signup.reply["invoiceId"]})).await.0, 200);
    assert_eq!(command(&shop, "decline_charges", json!({"decline": true})).await.0, 200);
    let (_, status) = command(&shop, "advance", json!({"seconds": 32 * DAY})).await;
    let expected = json!({"now": START + 32 * DAY, "cardGatewayId": shop.mock.card_gateway_id()});
    assert_eq!(serde_json::from_str::<Value>(&status).unwrap(), expected);
    assert_eq!(shop.subscription(&signup).await["status"], subscription_status::EXPIRED);

    let path = "/merchant/vat/country_list";
    command(&shop, "stub", json!({"path": path, "data": {"vatCountryList": []}})).await;
    command(&shop, "fail_next", json!({"path": path, "fault": "proxy_html"})).await;
    command(&shop, "fail_next", json!({"path": path, "fault": {"stall_ms": 1}})).await;
    assert_eq!(shop.send("vat/country_list", json!({})).await.unwrap().status(), 502);
    assert_eq!(shop.post("vat/country_list", json!({})).await, json!({"vatCountryList": []}));

    let logged: Vec<Value> =
        serde_json::from_str(&command(&shop, "requests", json!({})).await.1).unwrap();
    assert_eq!(
        logged.last().unwrap(),
        &json!({"method": "POST", "path": path, "query": "", "body": {}})
    );
}

#[tokio::test]
async fn a_bad_command_is_told_its_mistake() {
    let shop = Shop::new();
    let mistakes = [
        ("advance", json!({"days": 1}), "unknown field `days`"),
        ("advance", json!({"seconds": u64::MAX}), "at most ten years"),
        ("rewind", json!({}), "unknown variant `rewind`"),
        ("fail_next", json!({"path": "/nowhere", "fault": "rate_limit"}), "not a UniBee route"),
        (
            "fail_randomly",
            json!({"seed": 1, "path": "/merchant/get", "fault": "rate_limit", "probability": 2}),
            "between 0 and 1",
        ),
    ];
    for (name, body, cause) in mistakes {
        let (status, text) = command(&shop, name, body).await;
        assert!(status == 400 && text.contains(cause), "{name}: {status} {text}");
    }
    let keyless = shop.http.get(format!("{}/mock/status", shop.mock.url())).send().await.unwrap();
    assert_eq!(keyless.status(), 401);
}
