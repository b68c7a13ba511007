//! The client's settings.

use std::time::Duration;

use serde_json::json;
use unibee_api::{Client, ErrorKind};
use unibee_test_support::KEY;
use unibee_test_support::loopback::{Answer, Server};

use crate::support::answering;

const URL: &str = "http://127.0.0.1:1";

#[test]
fn a_bad_setting_is_named_and_not_repeated() {
    let builder = || Client::builder(URL);
    let cases = [
        (builder().api_key(" \n"), "the API key is empty"),
        (builder().api_key(format!("{KEY}\nx")), "the API key has a space, a line break"),
        (builder().api_key(format!("Bearer {KEY}")), "the API key has a space"),
        (builder().api_key(format!("{KEY}é")), "not ASCII"),
        (Client::builder(""), "the base URL is empty"),
        (Client::builder(KEY), "must start with https://"),
        (Client::builder("localhost:8088"), "must start with https://"),
        (Client::builder("ftp://127.0.0.1"), "must start with https://"),
        (Client::builder("http://"), "the base URL is not valid: empty host"),
        (Client::builder(format!("http://me:{KEY}@127.0.0.1")), "user name or password"),
        (Client::builder(format!("{URL}/?key={KEY}")), "query or a fragment"),
        (builder().timeout(Duration::ZERO), "the timeout must be above zero"),
        (builder().requests_per_second(0), "requests_per_second"),
        (builder().proxy(KEY), "the proxy must be a URL"),
        (builder().header("x-id", format!("{KEY}\r\nx")), "the header `x-id`"),
        (builder().header(format!("{KEY}:"), "x"), "a header's name"),
        (builder().root_certificate(KEY), "not valid PEM"),
    ];
    for (builder, expected) in cases {
        assert!(!format!("{builder:?}").contains(KEY));
        let error = builder.build().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Config);
        assert!(
            error.to_string().contains(expected) && !format!("{error:?}").contains(KEY),
            "{error}"
        );
    }
}

#[tokio::test]
async fn a_path_prefix_survives_and_a_key_is_trimmed() {
    let (server, _) = answering(json!({}));
    let builder =
        Client::builder(format!(" {}/api/\n", server.url())).api_key(format!(" {KEY}\r\n"));
    let unibee =
        builder.header("CF-Access-Client-Id", "id").timeout(Duration::MAX).build().unwrap();
    unibee.users().count().await.unwrap();
    unibee.raw().post("/merchant/x", &()).header("cf-access-client-id", "other").await.unwrap();

    let sent = server.requests();
    assert_eq!([&sent[0].path, &sent[1].path], ["/api/merchant/user/count", "/api/merchant/x"]);
    assert_eq!(sent[0].header("authorization"), Some(&*format!("Bearer {KEY}")));
    assert_eq!(
        [0, 1].map(|call| sent[call].header("cf-access-client-id")),
        [Some("id"), Some("other")]
    );
    // With this word in the agent, the server would take a member's token for an API key.
    assert!(!sent[0].header("user-agent").unwrap().contains("OpenAPI"));
}

#[tokio::test]
async fn the_login_routes_need_no_key() {
    let (server, _) = answering(json!({"token": "t", "merchantMember": {}}));
    let login = Client::builder(server.url())
        .build()
        .unwrap()
        .auth()
        .login("owner@example.com", "password")
        .await;
    assert_eq!(
        (login.unwrap().token.expose().as_str(), server.requests()[0].header("authorization")),
        ("t", None)
    );
}

#[tokio::test]
async fn calls_go_through_the_proxy() {
    let proxy = Server::script([Answer::data(json!({"total": 4}))]);
    let unibee = Client::builder(URL).proxy(proxy.url()).build().unwrap();
    assert_eq!(unibee.users().count().await.unwrap(), 4);
    assert_eq!(proxy.requests()[0].path, format!("{URL}/merchant/user/count"));
}

#[test]
fn awaiting_outside_tokio_is_an_error_and_no_panic() {
    let call = Client::new(URL, KEY).unwrap().users().count().into_future();
    let error = futures_util::FutureExt::now_or_never(call).unwrap().unwrap_err();
    assert!(error.to_string().contains("inside a tokio runtime"), "{error}");
}

#[tokio::test]
async fn calls_and_streams_outlive_their_client_and_cross_threads() {
    let (_server, unibee) = answering(json!({"total": 1, "userAccounts": [{"id": 5}]}));
    let call = unibee.users().count();
    let mut stream = unibee.users().list().stream();
    drop(unibee);
    let task = tokio::spawn(async move {
        (call.await.unwrap(), stream.try_next().await.unwrap().unwrap().id.get())
    });
    assert_eq!(task.await.unwrap(), (1, 5));
}
