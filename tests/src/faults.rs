//! Faults through a real socket, counting attempts.

use std::time::Duration;

use serde_json::json;
use unibee_api::ErrorKind::{self, *};
use unibee_api::{Client, SubscriptionRef};
use unibee_test_support::KEY;
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::recorded::exchanges;
use unibee_test_support::wire::code;

use crate::support::{
    SHORT_TIMEOUT, line, recorded, refund, scripted, scripted_without_side_reads,
};

fn success() -> Answer {
    Answer::data(json!({"total": 1, "refund": {}, "subscription": {}}))
}

fn rate_limit() -> Answer {
    unibee_verify::replay::answer(&exchanges("rare.jsonl")[&line::rare::RATE_LIMITED])
}

/// The kind, the requests that arrived and `may_have_applied`: for a read, and then for a refund.
async fn outcomes(answer: Answer) -> [(ErrorKind, usize, bool); 2] {
    let outcome = async |is_read| {
        let server = Server::script([answer.clone()]);
        let unibee =
            Client::builder(server.url()).api_key(KEY).timeout(SHORT_TIMEOUT).build().unwrap();
        let error = if is_read {
            unibee.users().count().await.unwrap_err()
        } else {
            refund(&unibee).await.unwrap_err()
        };
        assert_eq!(error.attempts() as usize, server.requests().len());
        (error.kind(), server.requests().len(), error.may_have_applied())
    };
    tokio::join!(outcome(true), outcome(false)).into()
}

#[tokio::test]
async fn a_stalled_server() {
    assert_eq!(outcomes(Answer::Stall).await, [(Timeout, 3, false), (Timeout, 1, true)]);
}

#[tokio::test]
async fn a_connection_dropped_after_the_request() {
    assert_eq!(outcomes(Answer::Hangup).await, [(Transport, 3, false), (Transport, 1, true)]);
}

#[tokio::test]
async fn a_connection_dropped_inside_the_reply() {
    let cut =
        Answer::ThenHangup(b"HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\n{\"code\":0,"[..].into());
    assert_eq!(outcomes(cut).await, [(Transport, 3, false), (Transport, 1, true)]);
}

#[tokio::test]
async fn an_empty_403() {
    assert_eq!(outcomes(Answer::http(403, &[], "")).await, [(Http, 1, false), (Http, 1, true)]);
}

#[tokio::test]
async fn an_html_502() {
    assert_eq!(
        outcomes(Answer::http(502, &[], "<html>Bad Gateway</html>")).await,
        [(Http, 3, false), (Http, 1, true)]
    );
}

#[tokio::test]
async fn a_404_in_plain_text_is_unibees_and_one_in_html_is_not() {
    assert_eq!(
        outcomes(recorded(line::NO_SUCH_ROUTE)).await,
        [(Unsupported, 1, false), (Unsupported, 1, false)]
    );
    assert_eq!(
        outcomes(Answer::http(404, &[], "<html></html>")).await,
        [(Http, 1, false), (Http, 1, true)]
    );
}

#[tokio::test]
async fn an_unknown_code_under_200_and_under_400() {
    // 99 is no code of UniBee's.
    // 429 is a gateway's status, passed on as the code after the handler has run.
    for (status, code) in [(200, 99), (400, 99), (400, 429)] {
        assert_eq!(
            outcomes(Answer::refusal(status, code, "new")).await,
            [(Rejected, 1, false), (Rejected, 1, true)]
        );
    }
}

#[tokio::test]
async fn code_0_under_an_error_status_is_no_success() {
    assert_eq!(
        outcomes(Answer::refusal(500, code::SUCCESS, "")).await,
        [(ServerFault, 3, false), (ServerFault, 1, true)]
    );
    assert_eq!(
        outcomes(Answer::refusal(400, code::SUCCESS, "")).await,
        [(Http, 1, false), (Http, 1, true)]
    );
}

#[tokio::test]
async fn a_rate_limit_is_retried_even_for_a_refund() {
    assert_eq!(outcomes(rate_limit()).await, [(RateLimited, 3, false); 2]);
    assert_eq!(
        outcomes(Answer::http(429, &[("retry-after", "0")], "")).await,
        [(RateLimited, 3, false); 2]
    );
}

#[tokio::test]
async fn what_only_looks_like_a_rate_limit_is_not_retried() {
    let hourly = Answer::refusal(400, code::REFUSED, "Reached max hourly validate limitation");
    assert_eq!(outcomes(hourly).await, [(RateLimited, 1, false), (RateLimited, 1, true)]);
    let echoed =
        Answer::refusal(400, code::REFUSED, "gateway said: Reached max api qps limitation");
    assert_eq!(outcomes(echoed).await, [(Rejected, 1, false), (Rejected, 1, true)]);
    assert_eq!(
        outcomes(recorded(line::CLICKING_TOO_FAST)).await,
        [(Rejected, 1, false), (Rejected, 1, true)]
    );
}

#[tokio::test]
async fn only_a_refusal_that_comes_before_any_effect_rules_one_out() {
    assert_eq!(outcomes(recorded(line::WRONG_KEY)).await[1], (Unauthorized, 1, false));
    assert_eq!(outcomes(recorded(line::REQUIRED_FIELD_MISSING)).await[1], (Rejected, 1, false));
    assert_eq!(outcomes(recorded(line::REFUND_REPEATED)).await[1], (Duplicate, 1, true));
    assert_eq!(outcomes(recorded(line::INVOICE_NOT_FOUND)).await[1], (NotFound, 1, true));

    let (_server, unibee) = scripted_without_side_reads(
        [line::PLAN_NOT_FOUND, line::TOTAL_OUTDATED, line::TOTAL_OUTDATED].map(recorded),
    );
    assert!(!unibee.plans().activate(1).await.unwrap_err().may_have_applied());
    assert!(!unibee.subscriptions().update("s", 1, 1, []).await.unwrap_err().may_have_applied());
    // Before it checks the total, the server has cancelled the user's pending subscription.
    assert!(unibee.subscriptions().create(1, 1, 1).await.unwrap_err().may_have_applied());
}

#[tokio::test]
async fn a_refused_connection_is_retried_even_for_a_refund() {
    // Bound but not listening, so that no other test can take the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let url = format!("http://{}", socket.local_addr().unwrap());
    let error = refund(&Client::new(&url, KEY).unwrap()).await.unwrap_err();
    assert_eq!((error.kind(), error.attempts(), error.may_have_applied()), (Connect, 3, false));
    let text = error.to_string().to_lowercase();
    assert!(
        text.contains(&format!("{url}/merchant/invoice/refund")) && text.contains("refused"),
        "{text}"
    );
    assert!(std::error::Error::source(&error).is_some());
}

#[tokio::test]
async fn the_two_charges_that_were_answered_with_errors_are_sent_once() {
    let (server, unibee) = scripted_without_side_reads([
        unibee_verify::replay::answer(
            &exchanges("rare.jsonl")[&line::rare::SUBSCRIPTION_CHARGED_BUT_REFUSED],
        ),
        recorded(line::RENEWAL_CHARGED_BUT_PANICKED),
        success(),
    ]);
    let created = unibee.subscriptions().create(1, 1, 1).await.unwrap_err();
    let renewed = unibee.subscriptions().renew("s").await.unwrap_err();
    assert_eq!(
        (created.kind(), created.message(), created.may_have_applied()),
        (Rejected, Some("invoice not paid"), true)
    );
    assert_eq!(
        (renewed.kind(), renewed.status(), renewed.code(), renewed.may_have_applied()),
        (ServerFault, Some(400), Some(code::PANIC), true)
    );
    assert_eq!(
        (renewed.route(), renewed.request_id()),
        (Some("/merchant/subscription/renew"), Some("req20261220AkvNl4f5pvExRrf"))
    );
    assert_eq!(server.requests().len(), 2);
}

#[tokio::test]
async fn a_retry_that_works_hides_the_fault() {
    let (server, unibee) = scripted([Answer::Hangup, Answer::http(503, &[], ""), success()]);
    assert_eq!((unibee.users().count().await.unwrap(), server.requests().len()), (1, 3));
}

#[tokio::test]
async fn a_write_is_repeated_only_where_that_is_harmless() {
    let attempts = async |call: fn(Client) -> unibee_verify::replay::registry::Pending<()>| {
        let (server, unibee) = scripted([Answer::Hangup, success()]);
        (call(unibee).await.is_ok(), server.requests().len())
    };
    assert_eq!(
        attempts(|unibee| unibee.subscriptions().cancel("s").into_future()).await,
        (true, 2)
    );
    assert_eq!(
        attempts(|unibee| unibee.subscriptions().cancel(SubscriptionRef::user(1, 0)).into_future())
            .await,
        (false, 1)
    );
    assert_eq!(attempts(|unibee| unibee.users().suspend(1).into_future()).await, (false, 1));
    assert_eq!(
        attempts(|unibee| Box::pin(
            async move { unibee.raw().get("/merchant/x", &()).await.map(drop) }
        ))
        .await,
        (false, 1)
    );
    // A GET that spends a code.
    assert_eq!(
        attempts(|unibee| Box::pin(async move { unibee.auth().oauth_github("c").await.map(drop) }))
            .await,
        (false, 1)
    );
}

#[tokio::test]
async fn a_later_refusal_does_not_clear_an_earlier_doubt() {
    let (_server, unibee) = scripted([Answer::Hangup, recorded(line::WRONG_KEY)]);
    let error = unibee.subscriptions().cancel("s").await.unwrap_err();
    assert_eq!((error.kind(), error.may_have_applied()), (Unauthorized, true));
}

/// Lower bounds on a wait hold however slow the machine is.
fn gap(server: &Server, from: usize, to: usize) -> Duration {
    server.requests()[to].at - server.requests()[from].at
}

#[tokio::test]
async fn retry_after_is_honoured_unless_it_is_too_long() {
    let (server, unibee) = scripted([Answer::http(503, &[("retry-after", "1")], ""), success()]);
    unibee.users().count().await.unwrap();
    assert!(gap(&server, 0, 1) >= Duration::from_secs(1));

    let (_server, unibee) =
        scripted([Answer::http(503, &[("retry-after", "Fri, 31 Dec 2100 23:59:59 GMT")], "")]);
    let error = unibee.users().count().await.unwrap_err();
    assert!(error.attempts() == 1 && error.retry_after() > Some(Duration::from_secs(3_600)));
}

#[tokio::test]
async fn a_redirect_is_not_followed_and_the_error_says_where_it_led() {
    let target = Server::script([success()]);
    let location = format!("{}/login?token=abc", target.url());
    let (_server, unibee) = scripted([Answer::http(307, &[("location", &location)], "")]);
    let error = refund(&unibee).await.unwrap_err();
    assert_eq!((error.kind(), error.status()), (Http, Some(307)));
    assert!(
        error.to_string().contains(&format!("redirects to {}/login,", target.url())),
        "{error}"
    );
    assert!(target.requests().is_empty());
}
