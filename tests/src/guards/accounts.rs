//! No call hands one customer's account to another.

use chrono::{TimeDelta, Utc};
use serde_json::json;
use unibee_api::models::NewUser;
use unibee_api::{Amount, ErrorKind, UserRef};
use unibee_test_support::loopback::Answer;
use unibee_test_support::sandbox::Sandbox;
use unibee_test_support::wire::code;

use super::assert_refused;
use crate::support::{routed, users_page};

#[tokio::test]
async fn every_call_that_creates_a_user_refuses_the_email_of_another_external_id() {
    let shop = Sandbox::open().await;
    let ada = shop.user("ada").await;
    let plan = shop.plan(2000).await;
    let email = shop.email("ada").to_uppercase();
    let intruder = shop.name("mallory");
    let unibee = &shop.unibee;
    let subscriptions = shop.unibee.subscriptions();
    let [start, end] = [60, 30].map(|days| Utc::now() - TimeDelta::days(days));
    let create = || subscriptions.create(UserRef::email(&email), plan, shop.gateway);
    let details = NewUser::new(&email).external_user_id(&intruder);
    let history = subscriptions.import_history(
        "h",
        &email,
        plan,
        Amount::from_minor(1),
        start,
        end,
        "stripe",
    );
    let active = subscriptions.import_active("a", &email, plan, start, end, start, start, "stripe");

    let results = [
        unibee.sessions().create(&email).external_user_id(&intruder).await.map(drop),
        unibee.users().create(&email).external_user_id(&intruder).await.map(drop),
        create().external_user_id(&intruder).await.map(drop),
        create().external_user_id(&intruder).quote().await.map(drop),
        create().new_user(details.clone()).await.map(drop),
        subscriptions.create_preview(plan).new_user(details).await.map(drop),
        history.external_user_id(&intruder).await.map(drop),
        active.external_user_id(&intruder).await.map(drop),
    ];
    for result in results {
        assert_refused(result, ErrorKind::Duplicate, "another external id");
    }
    let stored = unibee.users().get(ada).await.unwrap();
    assert_eq!(stored.external_user_id, shop.name("ada"));
}

#[tokio::test]
async fn a_user_without_an_external_id_gets_one_and_keeps_it() {
    let shop = Sandbox::open().await;
    let ada = shop.unibee.users().create(shop.email("ada")).await.unwrap();
    for _ in 0..2 {
        let session = shop.unibee.sessions().create(shop.email("ada"));
        let session = session.external_user_id(shop.name("ada")).await.unwrap();
        assert_eq!(session.user_id, ada.id);
    }
}

#[tokio::test]
async fn an_external_id_that_the_database_would_mistake_for_another_is_refused() {
    for (stored, sent) in [("abC", "ABc"), ("abc", "abc "), ("rene", "rené"), ("a", "a\u{1}")] {
        let (server, unibee) = routed([("user/list", users_page(&[(7, stored, "a@example.com")]))]);
        let session = unibee.sessions().create("b@example.com").external_user_id(sent);
        assert_refused(session.await, ErrorKind::Duplicate, "user 7");
        assert_eq!(server.paths(), ["/merchant/user/list"]);
    }
}

#[tokio::test]
async fn a_longer_address_that_contains_the_email_is_someone_elses() {
    let (_server, unibee) = routed([
        ("user/list", users_page(&[(7, "other", "nevada@example.com")])),
        ("metric/user/metric", Answer::refusal(400, code::REFUSED, "user not found")),
        ("session/new_session", Answer::data(json!({"userId": "8"}))),
    ]);
    let session = unibee.sessions().create("ada@example.com");
    assert_eq!(session.external_user_id("ada").await.unwrap().user_id.get(), 8);
}

#[tokio::test]
async fn if_the_users_cannot_be_read_nothing_is_written() {
    let (server, unibee) =
        routed([("user/list", Answer::refusal(400, code::SERVER_ERROR, "Server Error-1-50"))]);
    let session = unibee.sessions().create("ada@example.com").external_user_id("ada");
    assert_refused(session.await, ErrorKind::ServerFault, "user/list");
    assert_eq!(server.paths(), ["/merchant/user/list"]);
}
