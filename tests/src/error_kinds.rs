//! The error kind of each message that the recordings lack. Each message is a real 1.9.0's.

use unibee_api::ErrorKind::{self, *};
use unibee_api::{Client, Error, Secret};
use unibee_test_support::KEY;
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;

use crate::support::scripted;

fn refusing(message: &str) -> (Server, Client) {
    scripted([Answer::refusal(400, code::REFUSED, message)])
}

fn verdict(error: Error) -> (ErrorKind, bool) {
    (error.kind(), error.may_have_applied())
}

#[tokio::test]
async fn a_message_has_the_kind_that_it_means() {
    let cases = [
        ("property named 'n' not found in metricProperties json", Rejected),
        ("paymentId not found", Rejected),
        ("endpointId not found", Rejected),
        ("en not found", Rejected),
        ("metric limit already exist", Duplicate),
        ("exist role:Support", Duplicate),
        ("email has been used by another user", Duplicate),
        ("ExternalUserId has bean used by another user:7 email:a@example.com", Duplicate),
        ("Email already existed", Duplicate),
        ("Another active or incomplete subscription exists", Rejected),
        ("The discount code is invalid.", NotFound),
        ("Gateway not setup", NotFound),
        ("Email gateway not setup", Rejected),
        ("Invalid History Id", NotFound),
        ("Merchant User Not Found", Unauthorized),
        ("Not support API", Unauthorized),
        ("Server Error; SELECT 1: context canceled", ServerFault),
        ("New metric event error:event server error; event server error", ServerFault),
        // These end with the caller's own text.
        ("Plan not found by externalPlanId:duplicate submit", NotFound),
        ("exist role:x not found", Duplicate),
    ];
    for (message, kind) in cases {
        let (_server, unibee) = refusing(message);
        let error = unibee.users().count().await.unwrap_err();
        assert_eq!(error.kind(), kind, "{message}");
    }
}

#[tokio::test]
async fn a_limit_that_was_changed_and_then_refused_may_have_applied() {
    let (_server, unibee) = refusing("invalid planId");
    let update = unibee.metrics().update_plan_limit(1, 5).await;
    assert_eq!(verdict(update.unwrap_err()), (Rejected, true));
    let elsewhere = unibee.plans().activate(1).await;
    assert_eq!(verdict(elsewhere.unwrap_err()), (NotFound, false));
}

#[tokio::test]
async fn a_panic_on_a_route_for_the_other_credential_says_which_one_it_needs() {
    let server = Server::script([Answer::refusal(400, code::PANIC, "Server Error-req-1-68")]);
    let with = |secret: &str| Client::new(server.url(), Secret::from(secret)).unwrap();
    let key = with(KEY);
    let member = with("UniBee.Portal.token");

    let error = key.merchant().update().await.unwrap_err();
    assert!(error.to_string().contains("needs a member's token"), "{error}");
    assert_eq!(verdict(error), (Unauthorized, false));
    let totp = key.members().get_totp_key(Default::default()).await;
    assert_eq!(verdict(totp.unwrap_err()), (Unauthorized, false));

    let as_member = member.merchant().update().await;
    assert_eq!(verdict(as_member.unwrap_err()), (ServerFault, true));
    let by_header = key.merchant().update().header("authorization", "Bearer UniBee.Portal.t");
    assert_eq!(verdict(by_header.await.unwrap_err()), (ServerFault, true));
}
