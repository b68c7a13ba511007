//! Links to the hosted checkout.

use serde_json::json;
use unibee_api::models::SubscriptionStatus;
use unibee_api::{ErrorKind, PlanRef, UserRef};
use unibee_test_support::loopback::Answer;
use unibee_test_support::sandbox::Sandbox;
use unibee_test_support::wire::plan_status;

use crate::support::{Shop, routed, users_page};

#[tokio::test]
async fn a_new_customer_pays_at_the_link_and_comes_back() {
    let shop = Shop::open().await;
    let link = shop.unibee.checkout_link("u-17", "ada@example.com", PlanRef::external("pro"));
    let link = link.return_url("http://127.0.0.1/welcome").cancel_url("http://127.0.0.1/pricing");
    assert!(!format!("{link:?}").contains("ada@"));
    let link = link.await.unwrap();

    let browser = reqwest::Client::builder().redirect(reqwest::redirect::Policy::none());
    let browser = browser.no_proxy().build().unwrap();
    for (button, destination) in [("decline", "pricing"), ("pay", "welcome")] {
        let press = browser.post(link.expose()).body(format!("action={button}"));
        let answer = press.send().await.unwrap();
        let location = answer.headers()["location"].to_str().unwrap();
        assert!(location.starts_with(&format!("http://127.0.0.1/{destination}?")));
    }
    let found = shop.unibee.subscriptions().get_by_user(UserRef::external("u-17"));
    let subscription = found.await.unwrap().unwrap().subscription;
    assert_eq!(
        (subscription.status, subscription.plan_id),
        (SubscriptionStatus::Active, shop.plan)
    );
}

#[tokio::test]
async fn another_customers_email_or_a_plan_that_is_not_active_writes_nothing() {
    let shop = Sandbox::open().await;
    let ada = shop.user("ada").await;
    let plan = shop.plan(2000).await;
    let draft = shop.draft_plan(500).await.unwrap().id;
    shop.user("bob").await;
    let cases = [
        (shop.name("new"), shop.email("ada"), plan, ErrorKind::Duplicate),
        (shop.name("bob"), shop.email("ada"), plan, ErrorKind::Duplicate),
        (shop.name("new"), shop.email("new"), draft, ErrorKind::Rejected),
        (" ".to_owned(), shop.email("ada"), plan, ErrorKind::Config),
        (shop.name("ada"), String::new(), plan, ErrorKind::Config),
    ];
    for (id, email, plan, kind) in cases {
        let error = shop.unibee.checkout_link(id, email, plan).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_applied()), (kind, false), "{error}");
    }
    let users = shop.unibee.users();
    assert_eq!(users.get(ada).await.unwrap().external_user_id, shop.name("ada"));
    let nobody = users.get(UserRef::email(shop.email("new"))).await.unwrap_err();
    assert_eq!(nobody.kind(), ErrorKind::NotFound);

    let link = shop.unibee.checkout_link(shop.name("ada"), shop.email("ada"), plan).await;
    let link = link.unwrap().into_inner();
    assert!(link.contains(&format!("planId={plan}")) && link.contains("&session="));
}

#[tokio::test]
async fn of_customers_who_claim_one_new_email_at_once_only_one_gets_it() {
    let shop = Shop::open().await;
    let claim = |id| shop.unibee.checkout_link(id, "ada@example.com", shop.plan).into_future();
    let (first, again, rival) = tokio::join!(claim("u-1"), claim("u-1"), claim("u-2"));
    let owner = shop.unibee.users().get(UserRef::email("ada@example.com")).await;
    let is_first = owner.unwrap().external_user_id == "u-1";
    assert_eq!([first.is_ok(), again.is_ok(), rival.is_ok()], [is_first, is_first, !is_first]);
}

#[tokio::test]
async fn the_session_joins_any_checkout_url_and_must_be_there() {
    let link = async |url: &str, session: &str| {
        let plan =
            json!({"plan": {"plan": {"id": 1, "status": plan_status::ACTIVE, "checkoutUrl": url}}});
        let (server, unibee) = routed([
            ("plan/detail", Answer::data(plan)),
            ("user/list", users_page(&[(7, "u-17", "ada@example.com")])),
            ("session/new_session", Answer::data(json!({"clientSession": session}))),
        ]);
        let link = unibee.checkout_link("u-17", "ada@example.com", 1).await;
        link.map(|link| link.expose().replace(&server.url(), "SERVER")).map_err(|e| e.kind())
    };
    let joined = link("https://pay.example.com/c#top", "a&b").await;
    assert_eq!(joined.unwrap(), "https://pay.example.com/c?session=a%26b#top");
    assert_eq!(link("/c?planId=1", "t").await.unwrap(), "SERVER/c?planId=1&session=t");
    assert_eq!(link("", "t").await, Err(ErrorKind::Rejected));
    assert_eq!(link("/c", "").await, Err(ErrorKind::Decode));
}
