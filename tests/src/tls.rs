//! TLS against a local server, with the backend that this build has. `packaging` tries each one.

use serde_json::json;
use unibee_api::{Client, ErrorKind};
use unibee_test_support::loopback::Answer;

use crate::support::tls::serve;

fn answer() -> Answer {
    Answer::data(json!({"total": 3}))
}

#[tokio::test]
async fn a_private_authority_is_trusted_once_it_is_given() {
    let tls = serve("127.0.0.1", answer());
    let unibee = Client::builder(&tls.url).root_certificate(&tls.root_pem).build().unwrap();
    assert_eq!(unibee.users().count().await.unwrap(), 3);
}

#[tokio::test]
async fn another_authority_or_another_name_is_refused_before_the_key_is_sent() {
    let right_name = serve("127.0.0.1", answer());
    let wrong_name = serve("billing.example.com", answer());
    for tls in [&right_name, &wrong_name] {
        let unibee = Client::builder(&tls.url)
            .root_certificate(&wrong_name.root_pem)
            .max_retries(0)
            .build()
            .unwrap();
        let error = unibee.users().suspend(1).await.unwrap_err();
        assert_eq!((error.kind(), error.may_have_applied()), (ErrorKind::Connect, false));
        assert!(error.to_string().contains("certificate"), "{error}");
        assert!(tls.server.requests().is_empty());
    }
}
