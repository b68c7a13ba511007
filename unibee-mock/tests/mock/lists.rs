//! Filters and pages.

use serde_json::json;

use crate::shop::{Shop, column};

#[tokio::test]
async fn pages_run_from_the_newest_row_and_end_in_null_or_empty() {
    let shop = Shop::new();
    for name in ["a", "b", "c"] {
        shop.plan(1, json!({"planName": name})).await;
        shop.wait(1).await;
    }
    let page = async |page| shop.post("plan/list", json!({"page": page, "count": 2})).await;
    assert_eq!(column(&page(0).await["plans"], "/plan/planName"), json!(["c", "b"]));
    assert_eq!(column(&page(1).await["plans"], "/plan/planName"), json!(["a"]));
    assert_eq!(page(2).await, json!({"plans": null, "total": 3}));
    assert_eq!(page(1_i64 << 53).await["plans"], json!(null));
    assert_eq!(shop.post("user/list", json!({})).await, json!({"userAccounts": [], "total": 0}));
}

#[tokio::test]
async fn an_email_matches_in_part_and_an_external_id_in_full() {
    let shop = Shop::new();
    for (email, external_id) in [("ada@example.com", "u-1"), ("nada@example.com", "u-17")] {
        shop.post("user/new", json!({"email": email, "externalUserId": external_id})).await;
    }
    assert_eq!(shop.get("user/list?email=ada%40").await["total"], 2);
    let found = shop.post("user/list", json!({"externalUserId": "u-1"})).await;
    assert_eq!(column(&found["userAccounts"], "/email"), json!(["ada@example.com"]));
}

#[tokio::test]
async fn only_the_built_in_products_plans_are_listed_by_default() {
    let shop = Shop::new();
    let product =
        shop.post("product/new", json!({"productName": "Reports"})).await["product"]["id"].clone();
    shop.plan(1, json!({"productId": product})).await;
    assert_eq!(shop.get("plan/list").await["total"], 0);
    assert_eq!(
        shop.get(&format!("plan/list?productIds[]=0&productIds[]={product}")).await["total"],
        1
    );
}
