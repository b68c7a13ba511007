//! What the `Meter` keeps, and what it gives up on.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use futures_util::future::join_all;
use serde_json::json;
use unibee_api::usage::{Meter, Usage};
use unibee_api::{ErrorKind, UserRef};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::wire::code;

use crate::meter::{FLUSH_TIMEOUT, event, reporting};
use crate::support::{bodies, client, line, recorded, scripted, users_page};

const OUTAGE: Duration = Duration::from_secs(2);

fn server_error() -> Answer {
    Answer::refusal(400, code::SERVER_ERROR, "Server Error-req-1-50")
}

/// A server that answers everything with `fault` while the flag is set.
fn flaky(fault: Answer) -> (Server, Arc<AtomicBool>) {
    let is_down = Arc::new(AtomicBool::new(false));
    let flag = is_down.clone();
    let server = Server::start(move |request| match request.path.as_str() {
        _ if flag.load(SeqCst) => fault.clone(),
        "/merchant/user/list" => users_page(&[(9, "u-17", "")]),
        _ => Answer::data(json!({})),
    });
    (server, is_down)
}

#[tokio::test]
async fn an_outage_of_any_kind_loses_nothing_and_meets_few_calls() {
    let faults = [
        Answer::Hangup,
        Answer::http(502, &[], "<html>Bad Gateway</html>"),
        Answer::http(200, &[], "<html>Back soon</html>"),
        Answer::http(404, &[], "404 page not found"),
        Answer::http(429, &[("retry-after", "1")], ""),
        server_error(),
        // What a real server answers while its database is down.
        recorded(line::WRONG_KEY),
    ];
    let ride_out = async |fault| {
        let (server, is_down) = flaky(fault);
        let (builder, recorded, failed) = reporting(client(&server));
        let meter = builder.start();
        meter.try_record(event(0)).unwrap();
        assert!(meter.flush(FLUSH_TIMEOUT).await);

        is_down.store(true, SeqCst);
        let started = Instant::now();
        for id in 1..=100 {
            let user = [UserRef::from(9), UserRef::external("u-17")][id % 2].clone();
            let event = Usage::new(user, "words", id.to_string());
            meter.try_record(event).unwrap();
        }
        assert!(!meter.flush(OUTAGE).await);
        let calls = server.requests().len() as u64;
        // Those that were under way when it began, and then at most a few a second.
        assert!(calls <= 1 + 16 + 4 * started.elapsed().as_secs(), "{calls} calls");

        is_down.store(false, SeqCst);
        assert!(meter.flush(FLUSH_TIMEOUT).await);
        (recorded.lock().unwrap().len(), failed.lock().unwrap().len())
    };
    assert_eq!(join_all(faults.map(ride_out)).await, [(101, 0); 7]);
}

#[tokio::test]
async fn events_wait_for_a_server_that_is_not_there_yet_and_shutdown_gives_them_back() {
    // Bound but not listening, so that no other test can take the port.
    let socket = tokio::net::TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let url = format!("http://{}", socket.local_addr().unwrap());
    let (builder, _, failed) = reporting(unibee_api::Client::new(url, "key").unwrap());
    let meter = builder.capacity(40).start();
    let events: Vec<Usage> = (0..40).map(event).collect();
    events.iter().for_each(|e| meter.try_record(e.clone()).unwrap());
    assert_eq!(meter.shutdown(OUTAGE).await, events);
    assert!(failed.lock().unwrap().is_empty());
}

#[test]
fn a_final_refusal_is_reported_after_one_call() {
    let cases = [
        (recorded(line::USAGE_OVER_THE_LIMIT), ErrorKind::LimitReached),
        (recorded(line::WRONG_KEY), ErrorKind::Unauthorized),
        (Answer::http(404, &[], "Not Found"), ErrorKind::Unsupported),
    ];
    for (refusal, kind) in cases {
        let (server, unibee) = scripted([refusal]);
        let (sender, failures) = mpsc::channel();
        let report = move |_, error| sender.send(error).unwrap();
        let meter = Meter::builder(unibee).on_failure(report).start();
        meter.try_record(event(0)).unwrap();
        assert_eq!(failures.recv().unwrap().kind(), kind);
        assert_eq!(server.requests().len(), 1);
    }
}

#[test]
fn a_refusal_after_a_lost_reply_says_that_the_event_may_have_counted() {
    let (_server, unibee) = scripted([Answer::Hangup, recorded(line::USAGE_OVER_THE_LIMIT)]);
    let (sender, failures) = mpsc::channel();
    let report = move |_, error| sender.send(error).unwrap();
    let meter = Meter::builder(unibee).on_failure(report).start();
    meter.try_record(event(0)).unwrap();
    let error = failures.recv().unwrap();
    assert_eq!((error.attempts(), error.may_have_applied()), (2, true));
}

#[test]
fn an_event_that_the_server_always_trips_over_blocks_no_other() {
    let server = Server::start(|request| match request.json()["externalEventId"].as_str() {
        Some("0") => server_error(),
        _ => Answer::data(json!({})),
    });
    let (sender, reports) = mpsc::channel();
    let builder = Meter::builder(client(&server)).concurrency(1);
    let meter = builder.on_recorded(move |event, _| sender.send(event).unwrap()).start();
    (0..50).for_each(|id| meter.try_record(event(id)).unwrap());
    assert!(reports.iter().take(49).eq((1..50).map(event)));
    assert_eq!(meter.shutdown_blocking(Duration::ZERO), [event(0)]);
}

#[tokio::test]
async fn in_order_holds_across_an_outage() {
    let done = Answer::data(json!({}));
    let (server, unibee) = scripted([done.clone(), Answer::Hangup, server_error(), done]);
    let meter = Meter::builder(unibee).in_order().start();
    (0..4).for_each(|id| meter.try_record(event(id)).unwrap());
    assert!(meter.shutdown(FLUSH_TIMEOUT).await.is_empty());
    let sent = bodies(&server).into_iter().map(|body| body["externalEventId"].clone());
    assert_eq!(sent.collect::<Vec<_>>(), ["0", "1", "1", "1", "2", "3"]);
}
