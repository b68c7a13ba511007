//! Rate limiting, as a server sees it. Each check is a lower bound on a wait, so it holds however
//! slow the machine is.

use std::time::{Duration, Instant};

use futures_util::FutureExt;
use futures_util::future::{join_all, try_join_all};
use serde_json::json;
use unibee_api::{Client, ErrorKind, Priority, UserRef};
use unibee_mock::MockServer;
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::recorded::exchanges;
use unibee_test_support::runtime;

use crate::meter::{FLUSH_TIMEOUT, ROUTE, event, reporting};
use crate::support::{line, scripted, users_page};

const SECOND: Duration = Duration::from_secs(1);

fn success() -> Answer {
    Answer::data(json!({"total": 1}))
}

fn rate_limit() -> Answer {
    unibee_verify::replay::answer(&exchanges("rare.jsonl")[&line::rare::RATE_LIMITED])
}

fn rate_limited_client(server: &Server, rate: u32) -> Client {
    let builder = Client::builder(server.url()).requests_per_second(rate);
    builder.build().unwrap()
}

/// No request came sooner after `start` than `rate` allows for its place in the order.
fn assert_rate_limited(server: &Server, skipped: usize, start: Instant, rate: u32) {
    for (place, request) in (0..).zip(&server.requests()[skipped..]) {
        let earliest = (SECOND * place / rate).saturating_sub(Duration::from_millis(10));
        assert!(request.at >= start + earliest, "request {place} came early");
    }
}

#[tokio::test]
async fn a_configured_rate_spaces_concurrent_calls_out() {
    let server = Server::script([success()]);
    let unibee = rate_limited_client(&server, 20);
    let start = Instant::now();
    let calls = (0..11).map(|_| unibee.users().count().into_future());
    assert_eq!(try_join_all(calls).await.unwrap().len(), 11);
    assert_rate_limited(&server, 0, start, 20);
}

#[tokio::test]
async fn after_a_rate_limit_every_clone_waits() {
    let server = Server::script([rate_limit(), success()]);
    let builder = Client::builder(server.url()).max_retries(0);
    let unibee = builder.build().unwrap();
    let error = unibee.users().count().await.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::RateLimited);
    unibee.clone().users().count().await.unwrap();
    assert!(server.requests()[1].at >= server.requests()[0].at + SECOND);
}

#[tokio::test]
async fn calls_that_were_waiting_when_a_refusal_came_keep_the_pace() {
    let server = Server::script([rate_limit(), success()]);
    let unibee = rate_limited_client(&server, 20);
    let start = Instant::now();
    let calls = (0..40).map(|_| unibee.users().count().into_future());
    try_join_all(calls).await.unwrap();
    assert_rate_limited(&server, 0, start, 20);
    assert_eq!(server.requests().len(), 41);
}

#[tokio::test]
async fn callers_that_give_up_do_not_speed_the_others_up() {
    let server = Server::script([success()]);
    let unibee = rate_limited_client(&server, 10);
    let start = Instant::now();
    let impatient = async |place| {
        tokio::time::sleep(Duration::from_millis(10) * place).await;
        let call = unibee.users().count().into_future();
        tokio::time::timeout(SECOND / 2, call).await.is_ok()
    };
    let served = join_all((0..200).map(impatient)).await;
    assert!(served.contains(&true) && served.contains(&false));
    assert_rate_limited(&server, 0, start, 10);
}

#[test]
fn calls_that_wait_on_an_idle_runtime_neither_block_others_nor_leave_together() {
    let server = Server::script([success()]);
    let unibee = rate_limited_client(&server, 20);
    let idle = runtime();
    unibee.users().count().blocking().unwrap();
    let calls = (0..10).map(|_| unibee.users().count().into_future());
    let mut waiting = std::pin::pin!(try_join_all(calls));
    let first_poll = async { futures_util::FutureExt::now_or_never(&mut waiting) };
    assert!(idle.block_on(first_poll).is_none());

    unibee.users().count().blocking().unwrap();
    let sent = server.requests().len();
    let start = Instant::now();
    idle.block_on(waiting).unwrap();
    // One call may have taken its turn before the runtime went idle.
    assert_rate_limited(&server, sent + 1, start, 20);
}

#[tokio::test]
async fn a_call_does_not_wait_out_a_pause_that_is_longer_than_its_timeout() {
    for (asked, timeout) in [("3600", SECOND / 2), ("3600", FLUSH_TIMEOUT), ("50", SECOND)] {
        let server = Server::script([Answer::http(429, &[("retry-after", asked)], "")]);
        let builder = Client::builder(server.url()).max_retries(0);
        let unibee = builder.build().unwrap();
        unibee.users().count().await.unwrap_err();
        let error = unibee.users().suspend(1).timeout(timeout).await.unwrap_err();
        assert_eq!(
            (error.kind(), error.attempts(), error.may_have_applied()),
            (ErrorKind::RateLimited, 0, false)
        );
        assert!(error.retry_after() > Some(timeout));
        assert_eq!(server.requests().len(), 1);
    }
}

#[tokio::test]
async fn calls_that_are_already_waiting_hear_of_a_long_pause_too() {
    let (server, _) = scripted([Answer::http(429, &[("retry-after", "3600")], "")]);
    let unibee = rate_limited_client(&server, 1);
    for result in join_all((0..5).map(|_| unibee.users().count().into_future())).await {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::RateLimited);
    }
    assert!(server.requests().len() < 5);
}

#[tokio::test]
async fn eight_meters_that_share_a_limit_lose_no_event() {
    let mock = MockServer::start().await;
    mock.stub(ROUTE, json!({}));
    mock.set_rate_limit(20);
    let deliver = async |_| {
        let (builder, recorded, failed) =
            reporting(Client::new(mock.url(), mock.api_key()).unwrap());
        let meter = builder.start();
        (0..25).for_each(|id| meter.try_record(event(id)).unwrap());
        let returned = meter.shutdown(FLUSH_TIMEOUT).await;
        let count = |reports: crate::meter::Reports| reports.lock().unwrap().len();
        (count(recorded), count(failed), returned.len())
    };
    assert_eq!(join_all((0..8).map(deliver)).await, [(25, 0, 0); 8]);
}

/// Each call needs a lookup first. Were those made at the normal priority, all of them would be
/// ahead of the last call's.
#[tokio::test]
async fn a_normal_call_goes_ahead_of_waiting_calls_of_a_lower_priority_and_their_lookups() {
    const WAITING: usize = 2_000;
    let server = Server::script([users_page(&[(1, "u-1", "")])]);
    let unibee = rate_limited_client(&server, 50);
    let suspend = |unibee: &Client| unibee.users().suspend(UserRef::external("u-1")).into_future();
    let background = unibee.with_priority(Priority::Low);
    let mut waiting = Vec::from_iter((0..WAITING).map(|_| suspend(&background)));
    for call in &mut waiting {
        assert!(tokio::task::unconstrained(call).now_or_never().is_none());
    }
    tokio::select! {
        result = suspend(&unibee) => result.unwrap(),
        _ = join_all(waiting) => panic!("the normal call went last"),
    }
    assert!(server.requests().len() < WAITING / 2);
}
