//! Replies that are not what the contract says.

use serde_json::json;
use unibee_api::{Client, Error, ErrorKind};
use unibee_test_support::loopback::{Answer, Server};

use crate::support::{answering, scripted};

async fn error_for(body: impl AsRef<[u8]>) -> Error {
    let (server, unibee) = scripted([Answer::http(200, &[], body)]);
    let error = unibee.plans().get(1).await.unwrap_err();
    assert_eq!(server.requests().len(), 1);
    error
}

#[tokio::test]
async fn a_reply_that_cannot_be_read_names_the_place() {
    let cases = [
        (
            r#"{"code":0,"data":{"plan":{"plan":{"amount":"19.99"}}}}"#,
            "at `data.plan.plan.amount`: expected a 64-bit integer, found a string",
        ),
        (r#"{"code":0,"data":{"plan":{"plan":null}}}"#, "at `data.plan.plan`"),
        (r#"{"code":0,"data":{"plan":null}}"#, "at `data.plan`"),
        (r#"{"code":0,"data":null}"#, "at `data.plan`"),
        (r#"{"code":0}"#, "at `data.plan`"),
        (r#"{"code":0,"data":[]}"#, "at `data`: expected an object, found an array"),
        (r#"{"data":{"plan":{"plan":{}}}}"#, "at `code`"),
        (r#"{"code":"0","data":{}}"#, "at `code`"),
        (r#"{"code":0,"data":{"plan":{"pl"#, "EOF while parsing"),
        (r#"{"code":0,"data":{"plan":{"plan":{}}}} x"#, "trailing characters"),
    ];
    for (body, expected) in cases {
        let error = error_for(body).await;
        assert_eq!(error.kind(), ErrorKind::Decode, "{body}");
        assert!(error.to_string().contains(expected), "{body}: {error}");
    }
    assert!(
        error_for(b"{\"code\":0,\"message\":\"\xFF\"}").await.to_string().contains("invalid utf-8")
    );
}

#[tokio::test]
async fn a_write_whose_reply_cannot_be_read_may_have_applied() {
    let (_server, unibee) = answering(json!({"paid": "yes"}));
    let error = unibee.subscriptions().renew("s").await.unwrap_err();
    assert_eq!(
        (error.kind(), error.may_have_applied(), error.request_id()),
        (ErrorKind::Decode, true, Some("req-1"))
    );
}

#[tokio::test]
async fn a_page_of_html_under_200_is_a_proxys_and_only_a_piece_is_kept() {
    let error = error_for(format!("<html>{}</html>", "é".repeat(50_000))).await;
    let excerpt = error.body_excerpt().unwrap();
    assert_eq!(
        (error.kind(), excerpt.len(), excerpt.starts_with("<html>éé")),
        (ErrorKind::Http, 512, true)
    );
    assert_eq!(error_for("").await.kind(), ErrorKind::Http);
}

#[tokio::test]
async fn the_envelopes_keys_may_come_in_any_order() {
    let error =
        error_for(r#"{"data":{"plan":5},"requestId":"r","message":"plan not found","code":51}"#)
            .await;
    assert_eq!((error.kind(), error.request_id()), (ErrorKind::NotFound, Some("r")));
}

#[tokio::test]
async fn deep_nesting_is_refused_wherever_it_is() {
    let deep = "[".repeat(1_000_000) + &"]".repeat(1_000_000);
    for field in ["unknown", "metadata"] {
        let error = error_for(format!(
            r#"{{"code":0,"data":{{"plan":{{"plan":{{"{field}":{{"a":{deep}}}}}}}}}}}"#
        ))
        .await;
        assert!(
            error.to_string().contains("nested deeper than 128 levels")
                && error.to_string().len() < 300,
            "{error}"
        );
    }
}

#[tokio::test]
async fn a_reply_over_the_limit_is_refused_whether_or_not_it_says_its_length() {
    // The announced body never comes, so only a check of the header can answer in time.
    let announced =
        Answer::Reply(b"HTTP/1.1 200 OK\r\ncontent-length: 67108865\r\n\r\n"[..].into());
    let (_server, unibee) = scripted([announced]);
    let error = unibee.users().count().await.unwrap_err();
    assert!(
        error.kind() == ErrorKind::Decode && error.to_string().contains("limit of 67108864 bytes"),
        "{error}"
    );

    let server = Server::script([Answer::ThenHangup(
        format!("HTTP/1.1 200 OK\r\n\r\n{}", " ".repeat(1_001)).as_bytes().into(),
    )]);
    let error = Client::builder(server.url())
        .max_reply_size(1_000)
        .build()
        .unwrap()
        .users()
        .count()
        .await
        .unwrap_err();
    assert!(error.to_string().contains("limit of 1000 bytes"), "{error}");
}

#[tokio::test]
async fn a_proxy_is_asked_not_to_compress_and_an_encoding_that_comes_anyway_is_named() {
    let gzipped = || Answer::http(200, &[("content-encoding", "gzip")], b"\x1f\x8b\x08");
    let proxy = Server::start(move |request| match request.header("accept-encoding") {
        Some("identity") => Answer::data(json!({"total": 3})),
        _ => gzipped(),
    });
    let count = || crate::support::client(&proxy).users().count();
    assert_eq!(count().await.unwrap(), 3);
    let error = count().header("accept-encoding", "gzip").await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Decode);
    assert!(error.to_string().contains("encoding `gzip`"), "{error}");
}

#[tokio::test]
async fn a_reply_that_is_not_unibees_shows_the_url_that_gave_it() {
    for (body, advice) in [("Not Found", "leave `/merchant` off"), ("<html>", "HTML")] {
        let server = Server::script([Answer::http(404, &[], body)]);
        let unibee = Client::new(format!("{}/merchant/", server.url()), "key").unwrap();
        let text = unibee.users().count().await.unwrap_err().to_string();
        let doubled = format!("{}/merchant/merchant/user/count", server.url());
        assert!(text.contains(&doubled) && text.contains(advice), "{text}");
    }
}
