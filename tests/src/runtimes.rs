//! One client on several runtimes, and what counts as a request that never left.

use std::net::TcpListener;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::time::Duration;

use futures_util::FutureExt;
use serde_json::json;
use unibee_api::usage::{Meter, Usage};
use unibee_api::{Client, ErrorKind, UserRef};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::{KEY, runtime};

use crate::support::{Shop, answering, client, refund, users_page};

fn refunded() -> serde_json::Value {
    json!({"refund": {}})
}

#[test]
fn a_write_does_not_wait_for_a_runtime_that_has_gone_idle_or_ended() {
    let (server, unibee) = answering(refunded());
    let first = runtime();
    let second = runtime();
    first.block_on(refund(&unibee)).unwrap();
    second.block_on(refund(&unibee)).unwrap();
    drop(second);
    runtime().block_on(refund(&unibee)).unwrap();
    first.block_on(refund(&unibee)).unwrap();
    assert_eq!(server.requests().len(), 4);
}

#[test]
fn runtimes_that_start_and_end_around_each_other_lose_no_write() {
    let server = Server::script([Answer::data(refunded())]);
    let builder = Client::builder(server.url()).max_retries(0);
    let unibee = builder.build().unwrap();
    std::thread::scope(|scope| {
        for _ in 0..8 {
            scope.spawn(|| (0..25).for_each(|_| runtime().block_on(refund(&unibee)).unwrap()));
        }
    });
    assert_eq!(server.requests().len(), 200);
}

#[test]
fn a_connection_that_closed_while_the_runtime_was_idle_is_not_written_to() {
    let (accepted, connections) = mpsc::channel();
    let keep = move |socket: std::net::TcpStream| {
        accepted.send(socket.try_clone()?).unwrap();
        Ok(socket)
    };
    let server = Server::wrapping(keep, |_| Answer::data(refunded()));
    let unibee = client(&server);
    let runtime = runtime();
    for round in 1..=6 {
        let unibee = unibee.clone();
        let call = async move { refund(&unibee).await };
        // The main future and a task are scheduled in different ways.
        let result = match round % 2 {
            0 => runtime.block_on(call),
            _ => runtime.block_on(runtime.spawn(call)).unwrap(),
        };
        result.unwrap();
        assert_eq!(server.requests().len(), round);
        for connection in connections.try_iter() {
            connection.shutdown(std::net::Shutdown::Both).unwrap();
        }
    }
}

#[tokio::test]
async fn a_handshake_that_stalls_is_a_failure_to_connect() {
    // The kernel accepts connections for it, and nobody ever answers.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    let builder = |url: String| Client::builder(url).timeout(Duration::from_millis(100));
    let direct = builder(format!("https://{address}"));
    let tunnelled = builder("https://127.0.0.1:1".to_owned()).proxy(format!("http://{address}"));
    for unibee in [direct, tunnelled].map(|builder| builder.build().unwrap()) {
        let get = unibee.raw().get("/merchant/get", &());
        for error in [refund(&unibee).await.err(), get.await.err()] {
            let error = error.unwrap();
            assert_eq!(
                (error.kind(), error.attempts(), error.may_have_applied()),
                (ErrorKind::Connect, 3, false)
            );
        }
    }
}

#[tokio::test]
async fn a_refund_is_sent_once_after_handshakes_that_failed() {
    let tls = crate::support::tls::serve("127.0.0.1", Answer::data(refunded()));
    let front = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = tls.server.port();
    let url = format!("https://{}", front.local_addr().unwrap());
    front.set_nonblocking(true).unwrap();
    let front = tokio::net::TcpListener::from_std(front).unwrap();
    tokio::spawn(async move {
        drop(front.accept().await);
        let (mut near, _) = front.accept().await.unwrap();
        let mut far = tokio::net::TcpStream::connect(("127.0.0.1", port)).await;
        tokio::io::copy_bidirectional(&mut near, far.as_mut().unwrap()).await
    });
    let builder = Client::builder(url).root_certificate(&tls.root_pem);
    refund(&builder.build().unwrap()).await.unwrap();
    assert_eq!(tls.server.requests().len(), 1);
}

#[tokio::test(start_paused = true)]
async fn a_paused_clock_times_nothing_out() {
    let shop = Shop::open().await;
    let (user, _) = shop.subscriber("ada").await;
    tokio::time::sleep(Duration::from_secs(86_400)).await;
    assert_eq!(shop.unibee.users().count().blocking().unwrap(), 1);

    let rate_limited_client = Client::builder(shop.mock.url()).api_key(shop.mock.api_key());
    let meter =
        Meter::builder(rate_limited_client.requests_per_second(50).build().unwrap()).start();
    for id in 0..5 {
        let event = Usage::new(UserRef::external("ada"), "words", id.to_string());
        meter.try_record(event.value(1)).unwrap();
    }
    assert!(meter.shutdown(Duration::from_secs(600)).await.is_empty());
    assert_eq!(shop.used(user, "words").await, 5);
}

#[test]
fn a_lookup_that_an_idle_runtime_began_serves_other_callers() {
    let server = Server::start(|request| match request.path.as_str() {
        "/merchant/user/list" => users_page(&[(9, "u-17", "")]),
        _ => Answer::data(json!({})),
    });
    let unibee = client(&server);
    let idle = runtime();
    let record = |id| unibee.usage().record(Usage::new(UserRef::external("u-17"), "m", id));
    let mut begun = record("1").into_future();
    assert!(idle.block_on(async { (&mut begun).now_or_never() }).is_none());
    record("2").blocking().unwrap();
    idle.block_on(begun).unwrap();
    let lookups = server.paths().into_iter().filter(|path| path.ends_with("list"));
    assert_eq!(lookups.count(), 1);
}

#[tokio::test]
async fn callers_that_share_a_lookup_share_its_failure_and_the_next_one_asks_again() {
    let lookups = Arc::new(AtomicUsize::new(0));
    let counter = lookups.clone();
    let server = Server::start(move |request| match request.path.as_str() {
        "/merchant/user/list" if counter.fetch_add(1, Ordering::SeqCst) == 0 => Answer::Stall,
        "/merchant/user/list" => users_page(&[(9, "u-17", "")]),
        _ => Answer::data(json!({})),
    });
    let builder = Client::builder(server.url()).api_key(KEY).max_retries(0);
    let unibee = builder.timeout(crate::support::SHORT_TIMEOUT).build().unwrap();
    let record = |id: u32| {
        let event = Usage::new(UserRef::external("u-17"), "m", id.to_string());
        unibee.usage().record(event).into_future()
    };
    for result in futures_util::future::join_all((0..10).map(record)).await {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::Timeout);
    }
    assert_eq!(lookups.load(Ordering::SeqCst), 1);
    record(10).await.unwrap();
}

#[tokio::test]
async fn a_stream_that_is_in_the_middle_of_a_page_can_go_on_blocking() {
    let (_server, unibee) = answering(json!({"total": 1, "userAccounts": [{"id": 1}]}));
    let mut users = unibee.users().list().stream();
    for _ in 0..2 {
        assert!(users.try_next().now_or_never().is_none());
    }
    assert_eq!(users.blocking().map(Result::unwrap).count(), 1);
}
