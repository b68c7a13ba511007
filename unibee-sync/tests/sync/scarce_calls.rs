//! How many calls are made, and which go first when there are not enough for all.

use std::time::Duration;

use futures_util::future::{join_all, try_join_all};
use unibee_api::usage::Usage;
use unibee_api::{Client, UserId, UserRef};
use unibee_mock::Fault;
use unibee_sync::Billing;
use unibee_test_support::eventually;

use crate::world::{DAY, NEW_EVENT_ROUTE, Subscriber, TIMEOUT, USER_METRIC_ROUTE, World};

/// So few that many calls wait, whatever the machine's speed.
const CALLS_A_SECOND: u32 = 5;

async fn crowd(world: &World, size: usize) -> Vec<Subscriber> {
    let mut crowd = Vec::new();
    for number in 0..size {
        crowd.push(world.subscriber(&format!("user-{number}")).await);
    }
    crowd
}

async fn start_slow(world: &World, max_age: Duration) -> (Client, Billing) {
    let client = Client::builder(world.mock().url()).api_key(world.mock().api_key());
    let client = client.requests_per_second(CALLS_A_SECOND).build().unwrap();
    let builder = Billing::builder(client.clone(), world.database.store().await);
    (client, builder.max_age(max_age).start().await.unwrap())
}

/// How many calls reach UniBee between the start of `work` and the first that names `user`.
async fn calls_before(world: &World, user: UserId, work: impl Future) -> usize {
    let earlier = world.mock().requests().len();
    work.await;
    let requests = world.mock().requests();
    requests[earlier..]
        .iter()
        .position(|it| it.query().contains(&format!("userId={user}")))
        .unwrap()
}

async fn a_first_check_and_the_applications_calls_go_before_usage(world: World) {
    let crowd = crowd(&world, 30).await;
    let newcomer = world.subscriber("newcomer").await;
    let (client, billing) = start_slow(&world, DAY).await;
    try_join_all(crowd.iter().map(|it| billing.record(world.usage(it.id, "a", 1)))).await.unwrap();
    eventually(async || world.calls_to(NEW_EVENT_ROUTE) > 1).await;
    assert!(
        calls_before(&world, newcomer.id, billing.customer(newcomer.id).into_future()).await <= 2
    );
    assert!(
        calls_before(&world, newcomer.id, client.users().get(newcomer.id).into_future()).await <= 2
    );
    assert!(world.calls_to(NEW_EVENT_ROUTE) < 30);
}

async fn when_refreshes_cannot_keep_up_answers_are_stale_and_the_urgent_go_first(world: World) {
    let crowd = crowd(&world, 60).await;
    let newcomer = world.subscriber("newcomer").await;
    let quick = world.start().await;
    try_join_all(crowd.iter().map(|it| quick.customer(it.id).into_future())).await.unwrap();

    let (_, billing) = start_slow(&world, Duration::from_millis(1)).await;
    let calls = world.calls_to(USER_METRIC_ROUTE);
    for _ in 0..5 {
        let customers = try_join_all(crowd.iter().map(|it| billing.customer(it.id).into_future()))
            .await
            .unwrap();
        assert!(customers.iter().all(|it| it.is_active()));
        assert!(customers.iter().filter(|it| it.is_stale()).count() >= 40);
    }
    eventually(async || world.calls_to(USER_METRIC_ROUTE) > calls + 10).await;
    assert!(
        calls_before(&world, newcomer.id, billing.customer(newcomer.id).into_future()).await <= 2
    );

    let leaver = &crowd[59];
    world.cancel(leaver).await;
    world.announce(&billing, leaver.id).await;
    let check = async { assert!(!billing.customer(leaver.id).await.unwrap().is_active()) };
    assert!(calls_before(&world, leaver.id, check).await <= 2);
}

async fn one_call_at_most_waits_for_each_customer(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.builder().await.max_age(Duration::from_millis(1)).start().await.unwrap();
    billing.customer(ada.id).await.unwrap();
    world.mock().fail_randomly(0, USER_METRIC_ROUTE, Fault::Stall(DAY), 1.0);
    world.announce(&billing, ada.id).await;
    for _ in 0..8 {
        let checks = join_all((0..20).map(|_| billing.customer(ada.id).into_future())).await;
        assert!(checks.into_iter().all(|customer| customer.unwrap().is_stale()));
        tokio::time::sleep(Duration::from_millis(200)).await;
    }
    assert_eq!(world.calls_to(USER_METRIC_ROUTE), 2);
}

async fn a_check_and_the_usage_after_it_look_the_user_up_once(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    billing.customer(&ada.user).await.unwrap();
    let calls = world.mock().requests().len();
    for id in 0..3 {
        billing.record(world.usage(&ada.user, id, 1)).await.unwrap();
        world.assert_all_sent(&billing).await;
        billing.customer(&ada.user).await.unwrap();
    }
    assert_eq!(world.mock().requests().len(), calls + 3);
}

async fn a_no_that_repeats_the_last_one_costs_one_call(world: World) {
    let free = world.server.user("free").await;
    let billing = world.start().await;
    for user in [UserRef::external("nobody"), UserId::from(404_404).into(), free.into()] {
        let record = async |id: u32| {
            billing
                .record(Usage::new(&user, &world.tokens, id.to_string()).value(1))
                .await
                .unwrap();
            assert!(billing.flush(TIMEOUT).await);
        };
        record(0).await;
        let calls = world.mock().requests().len();
        for id in 1..=3 {
            record(id).await;
        }
        assert_eq!(world.mock().requests().len(), calls + 3, "{user:?}");

        billing.customer(&user).await.unwrap();
        let calls = world.mock().requests().len();
        assert!(!billing.customer(&user).fresh().await.unwrap().is_active());
        assert_eq!(world.mock().requests().len(), calls + 1, "{user:?}");
    }
    assert_eq!(billing.status().await.unwrap().usage_refused, 12);
}

on_each_database! {
    a_first_check_and_the_applications_calls_go_before_usage,
    when_refreshes_cannot_keep_up_answers_are_stale_and_the_urgent_go_first,
    one_call_at_most_waits_for_each_customer,
    a_check_and_the_usage_after_it_look_the_user_up_once,
    a_no_that_repeats_the_last_one_costs_one_call,
}
