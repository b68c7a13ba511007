//! The customers of the kill test who use up a quota, with merged usage, holds and an upgrade.

use fastrand::Rng;
use futures_util::future::join_all;
use tokio::time::sleep;
use unibee_api::models::{AggregationKind, PlanMetricLimitParam};
use unibee_api::usage::Usage;
use unibee_api::{PlanId, UserRef};

use super::{RETRY_DELAY, Run};
use crate::world::Subscriber;

pub const MERGED_METRIC: &str = "quota";

const CUSTOMERS: u64 = 4;

/// Each customer has this many requests under way at once.
const CALLERS: u64 = 3;

const MAX_VALUE: u64 = 100;
const MAX_SEATS: u64 = 5;

pub struct Quotas {
    customers: Vec<Subscriber>,
    metric: String,
    seats: String,
    limit: u64,
    /// The first customer moves to this plan before any usage, and it has twice the limit.
    larger_plan: PlanId,
}

impl Quotas {
    pub async fn new(run: &Run) -> Quotas {
        let server = &run.world.server;
        let metric = server.name(MERGED_METRIC);
        let seats = server.name("seats");
        let create = async |code, kind| {
            let create = server.unibee.metrics().create(code, "Quota", kind);
            create.aggregation_property("n").await.unwrap().id
        };
        let ids = [
            create(&metric, AggregationKind::Sum).await,
            create(&seats, AggregationKind::Latest).await,
        ];
        let limit = run.events * 3;
        let plan = async |cents, limit| {
            let limits = [
                PlanMetricLimitParam::new(ids[0], limit),
                PlanMetricLimitParam::new(ids[1], MAX_SEATS),
            ];
            server.activate(server.draft_plan(cents).metric_limits(limits)).await.id
        };
        let smaller_plan = plan(900, limit).await;
        let larger_plan = plan(1_800, 2 * limit).await;
        let mut customers = Vec::new();
        for number in 0..CUSTOMERS {
            customers.push(run.world.subscriber_of(smaller_plan, &format!("quota-{number}")).await);
        }
        Quotas { customers, metric, seats, limit, larger_plan }
    }

    /// Returns what each customer was granted.
    pub async fn use_up(&self, run: &Run) -> Vec<u64> {
        let subscription = &self.customers[0].subscription;
        let upgrade =
            run.world.server.unibee.subscriptions().update(subscription, self.larger_plan, 1, []);
        run.while_unibee_is_up(async {
            upgrade.await.unwrap();
            while run.world.server.subscription(subscription).await.plan_id != self.larger_plan {
                sleep(RETRY_DELAY).await;
            }
        })
        .await;
        join_all((0..).zip(&self.customers).map(|(number, it)| self.use_up_one(run, number, it)))
            .await
    }

    async fn use_up_one(&self, run: &Run, number: u64, customer: &Subscriber) -> u64 {
        let seed = run.seed + 1_000 * (number + 1);
        let callers =
            (0..CALLERS).map(|caller| self.use_until_denied(run, customer, seed + caller));
        let mut granted = join_all(callers).await.into_iter().sum();

        // Nothing that fits is denied, so ever smaller requests take exactly what is left.
        let mut rng = Rng::with_seed(seed);
        for value in (0..12).rev().map(|bit| 1 << bit) {
            let usage = Usage::new(customer.id, &self.metric, format!("last-{value}")).value(value);
            if run.post(&mut rng, "consume", &usage).await {
                granted += value;
            }
        }
        for seats in 1..=MAX_SEATS {
            let usage = Usage::new(customer.id, &self.seats, seats.to_string()).value(seats);
            assert!(run.post(&mut rng, "consume", &usage).await);
        }
        granted
    }

    async fn use_until_denied(&self, run: &Run, customer: &Subscriber, seed: u64) -> u64 {
        let mut rng = Rng::with_seed(seed);
        let mut granted = 0;
        for id in 0.. {
            let name: UserRef = if rng.bool() { customer.user.clone() } else { customer.id.into() };
            let usage =
                |value| Usage::new(&name, &self.metric, format!("{seed}-{id}")).value(value);
            let value = rng.u64(1..MAX_VALUE);
            let end_of_hold = ["record", "consume", "release"].get(rng.usize(..6));
            let (path, first_value) =
                if end_of_hold.is_some() { ("reserve", MAX_VALUE) } else { ("consume", value) };
            if !run.post(&mut rng, path, &usage(first_value)).await {
                break;
            }
            if let Some(path) = end_of_hold {
                assert!(run.post(&mut rng, path, &usage(value)).await);
            }
            if end_of_hold != Some(&"release") {
                granted += value;
            }
            // So that the quota lasts through many kills.
            sleep(4 * RETRY_DELAY).await;
        }
        granted
    }

    pub async fn assert_equal_unibee(&self, run: &Run, granted: &[u64]) {
        for (number, (customer, granted)) in self.customers.iter().zip(granted).enumerate() {
            assert_eq!(*granted, if number == 0 { 2 * self.limit } else { self.limit });
            assert_eq!(run.world.used_of(customer.id, &self.metric).await.unsigned_abs(), *granted);
            // An invoice counts the stored events again, as this does.
            run.world
                .server
                .unibee
                .metrics()
                .by_user(customer.id)
                .reload_cache(true)
                .await
                .unwrap();
            assert_eq!(run.world.used_of(customer.id, &self.metric).await.unsigned_abs(), *granted);
            assert_eq!(run.world.used_of(customer.id, &self.seats).await.unsigned_abs(), MAX_SEATS);
        }
        assert_eq!(run.world.database.count("holds").await, 0);
    }
}
