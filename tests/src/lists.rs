//! Streams, against servers with each of UniBee's paging habits.

use std::sync::Mutex;

use futures_util::TryStreamExt;
use serde_json::{Value, json};
use unibee_api::ErrorKind;
use unibee_api::models::AccountStatus;
use unibee_codegen::api::Part;
use unibee_openapi::Contract;
use unibee_test_support::loopback::{Answer, Received, Server};
use unibee_test_support::wire::user_status;

use crate::support::samples::API;
use crate::support::{bodies, client, line, recorded, scripted};

fn page_of(request: &Received) -> (usize, usize) {
    let number = |name| request.json()[name].as_u64().unwrap() as usize;
    (number("page"), number("count"))
}

fn slice(ids: &[u64], (page, count): (usize, usize)) -> Vec<u64> {
    ids.iter().copied().skip(page * count).take(count).collect()
}

/// An empty page is `null`, as on most of the real lists.
fn reply(key: &str, ids: &[u64], total: impl Into<Value>) -> Answer {
    let rows =
        (!ids.is_empty()).then(|| ids.iter().map(|id| json!({"id": id})).collect::<Vec<_>>());
    Answer::data(json!({key: rows, "total": total.into()}))
}

fn ids(count: u64) -> Vec<u64> {
    (1..=count).collect()
}

/// Walks the users ten at a time. Returns their ids, how the walk ended, and the calls that it
/// took.
async fn walk(
    serve: impl FnMut((usize, usize)) -> (Vec<u64>, Option<i64>) + Send + 'static,
) -> (Vec<u64>, Option<ErrorKind>, usize) {
    let serve = Mutex::new(serve);
    let server = Server::start(move |request| {
        let (ids, total) = serve.lock().unwrap()(page_of(request));
        reply("userAccounts", &ids, total)
    });
    let mut users = client(&server).users().list().count(10).stream();
    let mut seen = Vec::new();
    let end = loop {
        match users.try_next().await {
            Ok(Some(user)) => seen.push(user.id.get()),
            other => break other.err().map(|error| error.kind()),
        }
    };
    assert!(users.try_next().await.unwrap().is_none());
    (seen, end, server.requests().len())
}

#[test]
fn every_route_that_pages_has_a_stream() {
    for (path, route) in &Contract::embedded().routes {
        let is_paged = matches!(API.method(path).unwrap().returns.part, Part::Page(_));
        assert_eq!(is_paged, route.request.fields.contains_key("page"), "{path}");
    }
}

#[tokio::test]
async fn a_plain_list_is_read_whole_with_no_call_to_spare() {
    for (rows, calls) in [(0, 1), (3, 1), (10, 2), (25, 3)] {
        assert_eq!(
            walk(move |page| (slice(&ids(rows), page), Some(rows as i64))).await,
            (ids(rows), None, calls)
        );
    }
}

#[tokio::test]
async fn a_missing_or_too_small_total_does_not_end_it_early() {
    for total in [None, Some(0), Some(10), Some(-1)] {
        assert_eq!(walk(move |page| (slice(&ids(25), page), total)).await, (ids(25), None, 4));
    }
}

#[tokio::test]
async fn a_total_that_is_never_reached_is_incomplete() {
    assert_eq!(
        walk(|page| (slice(&ids(25), page), Some(i64::MAX))).await,
        (ids(25), Some(ErrorKind::Incomplete), 6)
    );
}

#[tokio::test]
async fn short_pages_do_not_end_it() {
    assert_eq!(walk(|(page, _)| (slice(&ids(9), (page, 4)), Some(9))).await, (ids(9), None, 3));
    assert_eq!(walk(|(page, _)| (slice(&ids(9), (page, 4)), None)).await, (ids(9), None, 4));
}

#[tokio::test]
async fn a_database_failure_that_is_answered_as_an_empty_page_is_incomplete() {
    let (seen, end, _) =
        walk(
            |page| {
                if page.0 == 1 { (vec![], Some(0)) } else { (slice(&ids(35), page), Some(35)) }
            },
        )
        .await;
    assert_eq!((seen.len(), end), (25, Some(ErrorKind::Incomplete)));
}

#[tokio::test]
async fn a_server_that_ignores_page_ends_the_walk() {
    for total in [Some(25), None] {
        let (seen, end, _) = walk(move |_| (ids(10), total)).await;
        assert_eq!((seen, end), (ids(10), Some(ErrorKind::Incomplete)));
    }
    for (rows, total) in [(10, Some(10)), (25, Some(25)), (25, None), (4, None)] {
        let (seen, end, _) = walk(move |_| (ids(rows), total)).await;
        assert_eq!((seen, end), (ids(rows), None));
    }
}

#[tokio::test]
async fn rows_added_during_the_walk_give_no_row_twice_and_lose_none() {
    for seed in 0..40 {
        let mut random = fastrand::Rng::with_seed(seed);
        let rows = random.u64(1..60);
        let mut list = ids(rows);
        let mut bursts = 6;
        let (seen, end, _) = walk(move |page| {
            let answer = (slice(&list, page), Some(list.len() as i64));
            for _ in 0..if bursts > 0 { random.usize(..35) } else { 0 } {
                list.insert(0, 1_000 + list.len() as u64);
            }
            bursts -= 1;
            answer
        })
        .await;
        let distinct: std::collections::BTreeSet<&u64> = seen.iter().collect();
        let old: Vec<u64> = seen.iter().copied().filter(|id| *id < 1_000).collect();
        assert_eq!((distinct.len(), old, end), (seen.len(), ids(rows), None), "seed {seed}");
    }
}

#[tokio::test]
async fn rows_that_leave_during_the_walk_make_it_incomplete() {
    let mut list = ids(25);
    let (seen, end, _) = walk(move |page| {
        let answer = (slice(&list, page), Some(list.len() as i64));
        list.remove(0);
        answer
    })
    .await;
    assert_eq!((seen.contains(&11), end), (false, Some(ErrorKind::Incomplete)));
}

#[tokio::test]
async fn the_default_product_comes_once() {
    for (rows, count) in [(0, 10), (9, 10), (20, 10), (3, 1)] {
        let server = Server::start(move |request| {
            reply("products", &[vec![0], slice(&ids(rows), page_of(request))].concat(), rows + 1)
        });
        let products = client(&server).products().list().count(count).stream();
        let seen: Vec<u64> =
            products.map_ok(|product| product.id.get()).try_collect().await.unwrap();
        assert_eq!(seen, (0..=rows).collect::<Vec<_>>());
    }
}

#[tokio::test]
async fn notes_go_on_after_a_page_that_was_filtered_empty() {
    let (_server, unibee) =
        scripted([&[1][..], &[], &[2], &[]].map(|ids| reply("noteLists", ids, Value::Null)));
    let notes: Vec<_> = unibee.users().admin_note_list(1).stream().try_collect().await.unwrap();
    assert_eq!(notes.iter().map(|note| note.row_id).collect::<Vec<_>>(), [1, 2]);
}

#[tokio::test]
async fn null_rows_count_toward_the_total() {
    let (_server, unibee) =
        scripted([Answer::data(json!({"paymentTimeLines": [null, {"id": 1}, null], "total": 3}))]);
    assert_eq!(
        unibee.payments().timeline_list().stream().try_collect::<Vec<_>>().await.unwrap().len(),
        1
    );
}

#[tokio::test]
async fn a_stream_keeps_its_filters_and_fetches_a_page_only_when_it_is_needed() {
    let server =
        Server::start(|request| reply("userAccounts", &slice(&ids(7), page_of(request)), 7));
    let mut users =
        client(&server).users().list().status([AccountStatus::Active]).page(1).count(3).stream();
    for (id, calls) in [(4, 1), (5, 1), (6, 1), (7, 2)] {
        assert_eq!(
            (users.try_next().await.unwrap().unwrap().id.get(), server.requests().len()),
            (id, calls)
        );
    }
    assert!(users.try_next().await.unwrap().is_none());
    assert_eq!(
        bodies(&server),
        [1, 2].map(|page| json!({"status": [user_status::ACTIVE], "page": page, "count": 3}))
    );
}

#[tokio::test]
async fn the_recorded_pages_stream_and_an_error_ends_an_iterator() {
    let (_server, unibee) = scripted(line::PLAN_PAGES.map(recorded));
    assert_eq!(
        unibee.plans().list().count(2).stream().try_collect::<Vec<_>>().await.unwrap().len(),
        6
    );

    let (_server, unibee) = scripted([line::PLAN_PAGES[0], line::WRONG_KEY].map(recorded));
    let ends: Vec<_> = unibee
        .plans()
        .list()
        .count(2)
        .stream()
        .blocking()
        .map(|plan| plan.err().map(|e| e.kind()))
        .collect();
    assert_eq!(ends, [None, None, Some(ErrorKind::Unauthorized)]);
}

#[tokio::test]
async fn a_new_row_cannot_make_up_for_one_that_was_passed_over() {
    let mut list = ids(25);
    let (seen, end, _) = walk(move |page| {
        let answer = (slice(&list, page), Some(list.len() as i64));
        if page.0 == 0 {
            list.retain(|id| *id != 1)
        } else {
            list.push(26)
        }
        answer
    })
    .await;
    assert_eq!((seen.len(), end), (25, Some(ErrorKind::Incomplete)));
}

#[tokio::test]
async fn a_total_that_only_counts_its_page_is_ignored() {
    let counted = |rows: Vec<u64>| (rows.clone(), Some(rows.len() as i64));
    assert_eq!(walk(move |page| counted(slice(&ids(15), page))).await, (ids(15), None, 3));
}
