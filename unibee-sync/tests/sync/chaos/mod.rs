//! Instances are killed at seeded moments, while UniBee, the network and the database all fail.
//!
//! `UNIBEE_CHAOS_EVENTS` and `UNIBEE_CHAOS_SEED` set the number of usage events and the seed. With
//! `UNIBEE_TEST_SERVER` it runs on a real server, which then has only its own faults.

mod fleet;
mod instance;
mod quotas;

use std::collections::HashSet;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use fastrand::Rng;
use futures_util::future::join_all;
use tokio::sync::RwLock;
use tokio::time::sleep;
use unibee_api::models::{AggregationKind, PlanMetricLimitParam, SubscriptionStatus};
use unibee_api::usage::Usage;
use unibee_api::webhook::Event;
use unibee_api::{PlanId, SubscriptionId, UserId, UserRef};
use unibee_mock::{Fault, WebhookOrder};
use unibee_sync::{Billing, Status};
use unibee_test_support::{eventually, http_client};

use self::fleet::Fleet;
use self::quotas::Quotas;
use crate::database::Database;
use crate::world::{NEW_EVENT_ROUTE, Subscriber, USER_METRIC_ROUTE, World};

const EVENTS: u64 = 2_000;

/// Users who record usage, and users whose subscriptions begin and end meanwhile.
const METERED: u64 = 20;
const CHURNING: u64 = 12;

/// More than any run uses.
const PLAN_LIMIT: u64 = 1_000_000_000;

const RATE_LIMIT: u32 = 500;
const MILLIS_BETWEEN_KILLS: std::ops::Range<u64> = 300..2_500;
const MIN_KILLS: u32 = 8;
const DATABASE_DOWN_FOR: Duration = Duration::from_secs(2);
const RETRY_DELAY: Duration = Duration::from_millis(50);

/// No passing test waits this long. The limit only keeps a failing one from hanging.
const DRAIN_TIMEOUT: Duration = Duration::from_secs(1_800);

/// The plan, what remains of the metric, and whether that is stale.
type CustomerState = (Option<PlanId>, Option<u64>, bool);

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

struct Run {
    world: World,
    http: reqwest::Client,
    ports: Vec<u16>,
    plan: PlanId,
    metric: String,
    seed: u64,
    events: u64,
    recorded: AtomicU64,
    is_workload_done: AtomicBool,
    /// Held for writing while UniBee's database is down, as the test's own calls must not fail.
    unibee_is_up: RwLock<()>,
}

#[tokio::test(flavor = "multi_thread")]
async fn one_process_on_sqlite_loses_nothing() {
    // `Fleet` starts each instance by running this test again in a child process.
    if let Some(settings) = instance::Settings::from_env() {
        return tokio::task::spawn_blocking(|| instance::serve(settings)).await.unwrap().unwrap();
    }
    survive(Database::sqlite().await, 1).await;
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL"]
async fn four_processes_on_postgres_lose_nothing() {
    survive(Database::postgres().await, 4).await;
}

async fn survive(database: Database, processes: usize) {
    let world = World::open(database).await;
    let seed = setting("UNIBEE_CHAOS_SEED", 1);
    let mut fleet = Fleet::new(&world, processes, seed).await;
    let run = Run::new(world, &fleet, seed).await;
    let observer = run.world.start().await;
    // It reads the tables, and leaves all the work to the processes.
    observer.shutdown(Duration::ZERO).await;
    let mut metered = Vec::new();
    for number in 0..METERED {
        let name = format!("metered-{number}");
        metered.push(run.world.subscriber_of(run.plan, &name).await);
    }
    let quotas = Quotas::new(&run).await;
    fleet.start_missing(&run.world);
    eventually(async || run.world.database.count("logs").await > 0).await;

    run.inject_faults();
    let work = async {
        let recording = (0..).zip(&metered).map(|(number, user)| run.record(number, user));
        let churning = (0..CHURNING).map(|number| run.churn(number));
        let (totals, granted, _, ()) = tokio::join!(
            join_all(recording),
            quotas.use_up(&run),
            join_all(churning),
            run.restart_unibees_database()
        );
        run.is_workload_done.store(true, Relaxed);
        (totals, granted)
    };
    let ((totals, granted), kills) = tokio::join!(work, run.kill_at_random(&mut fleet, &observer));
    let keep_alive = async {
        loop {
            fleet.start_missing(&run.world);
            sleep(RETRY_DELAY).await;
        }
    };
    tokio::select! {
        is_drained = observer.flush(DRAIN_TIMEOUT) => assert!(is_drained),
        () = keep_alive => {}
    }
    if let Some(mock) = &run.world.server.mock {
        mock.clear_faults();
        mock.flush_webhooks().await;
        run.assert_in_order(&metered);
    }
    assert_eq!(observer.refused_usage(9).await.unwrap(), []);
    quotas.assert_equal_unibee(&run, &granted).await;

    for (user, total) in metered.iter().zip(totals) {
        let counted = run.world.server.unibee.metric_events().current_value(user.id, &run.metric);
        assert_eq!(counted.await.unwrap().current_value.unsigned_abs(), total);
    }
    let emitted_event_ids = run.emitted_event_ids(&fleet.webhook_url).await;
    let handled = || std::fs::read_to_string(&fleet.handled).unwrap_or_default();
    let is_handled = |handled: String| {
        let handled: HashSet<&str> = handled.lines().collect();
        emitted_event_ids.iter().all(|id| handled.contains(id.as_str()))
    };
    eventually(async || is_handled(handled())).await;
    eventually(async || observer.status().await.unwrap() == Status::default()).await;
    let names = (0..METERED).map(|number| format!("metered-{number}"));
    for name in names.chain((0..CHURNING).map(|number| format!("churning-{number}"))) {
        run.assert_equals_unibee(&name).await;
    }
    let events = run.events;
    let webhooks = emitted_event_ids.len();
    let calls = handled().lines().count();
    println!(
        "{kills} kills, {events} usage events, {webhooks} webhooks, {calls} handler successes"
    );
}

impl Run {
    async fn new(world: World, fleet: &Fleet, seed: u64) -> Run {
        let server = &world.server;
        let metric = world.server.name("calls");
        let create = server.unibee.metrics().create(&metric, "Calls", AggregationKind::Sum);
        let limit = PlanMetricLimitParam::new(
            create.aggregation_property("n").await.unwrap().id,
            PLAN_LIMIT,
        );
        Run {
            plan: server.activate(server.draft_plan(900).metric_limits([limit])).await.id,
            http: http_client().build().unwrap(),
            ports: fleet.ports.clone(),
            events: setting("UNIBEE_CHAOS_EVENTS", EVENTS),
            recorded: AtomicU64::new(0),
            is_workload_done: AtomicBool::new(false),
            unibee_is_up: RwLock::new(()),
            world,
            metric,
            seed,
        }
    }

    fn inject_faults(&self) {
        let Some(mock) = &self.world.server.mock else {
            return;
        };
        mock.set_rate_limit(RATE_LIMIT);
        mock.repeat_webhooks(1);
        mock.reorder_webhooks(WebhookOrder::Shuffled(self.seed));
        for path in [NEW_EVENT_ROUTE, USER_METRIC_ROUTE, "/merchant/webhook/endpoint_log_list"] {
            mock.fail_randomly(self.seed, path, Fault::DropBeforeApplying, 0.01);
            mock.fail_randomly(self.seed, path, Fault::DropAfterApplying, 0.01);
            mock.fail_randomly(self.seed, path, Fault::ProxyHtml, 0.005);
            mock.fail_randomly(self.seed, path, Fault::DatabaseDown, 0.002);
        }
        mock.fail_randomly(self.seed, NEW_EVENT_ROUTE, Fault::MissedByTotal, 0.005);
        mock.fail_randomly(self.seed, NEW_EVENT_ROUTE, Fault::LatestTie, 1.0);
        mock.fail_randomly(self.seed, USER_METRIC_ROUTE, Fault::StaleLimits, 1.0);
    }

    async fn restart_unibees_database(&self) {
        while self.recorded.load(Relaxed) < self.events / 2 {
            sleep(RETRY_DELAY).await;
        }
        let _down = self.unibee_is_up.write().await;
        self.world.restart_unibees_database().await;
        self.inject_faults();
    }

    /// Posts to random instances until one answers. Returns false if the usage is denied.
    async fn post(&self, rng: &mut Rng, path: &str, usage: &Usage) -> bool {
        loop {
            let port = rng.choice(&self.ports).unwrap();
            let post = self.http.post(format!("http://127.0.0.1:{port}/{path}")).json(usage);
            match post.send().await.map(|reply| reply.status().as_u16()) {
                Ok(200) => return true,
                Ok(402) => return false,
                Ok(400) => panic!("{usage:?} is invalid"),
                _ => sleep(RETRY_DELAY).await,
            }
        }
    }

    /// Returns the number of kills. It goes on until most of the usage has been sent.
    async fn kill_at_random(&self, fleet: &mut Fleet, observer: &Billing) -> u32 {
        let mut rng = Rng::with_seed(self.seed);
        let database = &self.world.database;
        let mut cluster = database.cluster.as_ref();
        let mut kills = 0;
        let is_mostly_sent = async || {
            let status = observer.status().await;
            self.is_workload_done.load(Relaxed)
                && status.is_ok_and(|it| it.usage_pending <= self.events / 10)
        };
        while kills < MIN_KILLS || cluster.is_some() || !is_mostly_sent().await {
            sleep(Duration::from_millis(rng.u64(MILLIS_BETWEEN_KILLS))).await;
            fleet.kill(rng.usize(..self.ports.len()));
            kills += 1;
            if let Some(cluster) =
                cluster.take_if(|_| self.recorded.load(Relaxed) > self.events / 4)
            {
                cluster.crash().unwrap();
                sleep(DATABASE_DOWN_FOR).await;
                cluster.start().unwrap();
            }
            fleet.start_missing(&self.world);
            if let Some(mock) = &self.world.server.mock {
                mock.flush_webhooks().await;
            }
            // A process that lives for less than the sender's lease would never send.
            if kills % 3 == 0 {
                sleep(Duration::from_secs(5)).await;
            }
        }
        kills
    }

    /// Records one user's events in order, each until an instance acknowledges it. Returns their sum.
    async fn record(&self, number: u64, user: &Subscriber) -> u64 {
        let mut rng = Rng::with_seed(self.seed + number);
        let mut total = 0;
        for id in 0..self.events / METERED {
            let name = if rng.bool() { user.user.clone() } else { user.id.into() };
            let value = rng.u64(1..100);
            let usage = Usage::new(name, &self.metric, id.to_string()).value(value);
            assert!(self.post(&mut rng, "record", &usage).await);
            total += value;
            self.recorded.fetch_add(1, Relaxed);
            if id % 25 == 0 {
                self.check_on_every_instance(&format!("metered-{number}")).await;
            }
        }
        total
    }

    /// Every instance is asked before each step, so that it has an answer that goes out of date.
    async fn churn(&self, number: u64) {
        let mut rng = Rng::with_seed(self.seed + number);
        let name = format!("churning-{number}");
        let mut check_and_pause = async || {
            self.check_on_every_instance(&name).await;
            sleep(Duration::from_millis(rng.u64(MILLIS_BETWEEN_KILLS))).await;
        };
        check_and_pause().await;
        let server = &self.world.server;
        let user = self.while_unibee_is_up(server.user(&name)).await;
        let Some(subscription) = self.subscribe(user, self.plan).await else { return };
        check_and_pause().await;
        if !number.is_multiple_of(3) {
            let cancel = server.unibee.subscriptions().cancel(&subscription);
            self.while_unibee_is_up(cancel.into_future()).await.unwrap();
            check_and_pause().await;
        }
        if number % 3 == 1 {
            self.subscribe(user, self.world.plan).await;
        }
    }

    /// Returns `None` if a busy 1.9.0 fails the call after it has charged the card. Whatever it then
    /// says of the customer, the instances must say the same at the end.
    async fn subscribe(&self, user: UserId, plan: PlanId) -> Option<SubscriptionId> {
        let _up = self.unibee_is_up.read().await;
        let server = &self.world.server;
        let id = match server.signup(user, plan).await {
            Err(error) if error.to_string().contains("invoice not paid") => return None,
            created => created.unwrap().subscription.id,
        };
        eventually(async || server.subscription(&id).await.status == SubscriptionStatus::Active)
            .await;
        Some(id)
    }

    async fn while_unibee_is_up<T>(&self, calls: impl Future<Output = T>) -> T {
        let _up = self.unibee_is_up.read().await;
        calls.await
    }

    async fn check_on_every_instance(&self, name: &str) -> Vec<Option<CustomerState>> {
        let name = self.world.server.name(name);
        let metric = &self.metric;
        let ask = async |port| {
            let url = format!("http://127.0.0.1:{port}/customer/{name}/{metric}");
            self.http.get(url).send().await.ok()?.json().await.ok()
        };
        join_all(self.ports.iter().map(ask)).await
    }

    async fn assert_equals_unibee(&self, name: &str) {
        let user = UserRef::external(self.world.server.name(name));
        let truth = self.world.server.unibee.metrics().by_user(user).reload_cache(true);
        let truth = truth.await.unwrap();
        let plan = truth.plan.filter(|_| truth.is_paid).map(|plan| plan.id);
        let used = truth.limit_stats.first().map_or(0, |limit| limit.current_used_value);
        let remaining = match plan {
            None => Some(0),
            Some(plan) => (plan == self.plan).then(|| PLAN_LIMIT - used.unsigned_abs()),
        };
        let expected = vec![Some((plan, remaining, false)); self.ports.len()];
        eventually(async || self.check_on_every_instance(name).await == expected).await;
    }

    /// An event may be sent again, but only after all the earlier ones of its user.
    fn assert_in_order(&self, metered: &[Subscriber]) {
        let mut next = std::collections::HashMap::<UserId, u64>::new();
        let sent = self.world.sent().into_iter();
        for (user, id) in sent.filter(|(user, _)| metered.iter().any(|it| it.id == *user)) {
            let next = next.entry(user).or_default();
            let id = id.parse::<u64>().unwrap();
            assert!(id <= *next, "user {user}: event {id} came before event {next}");
            *next = (*next).max(id + 1);
        }
    }

    /// The id of every event that UniBee has tried to deliver.
    async fn emitted_event_ids(&self, webhook_url: &str) -> HashSet<String> {
        let webhooks = self.world.server.unibee.webhooks();
        let endpoints = webhooks.endpoint_list().await.unwrap();
        let ours = endpoints.iter().filter(|it| it.webhook_url == webhook_url);
        let mut log = webhooks.endpoint_log_list(ours.map(|it| it.id).min().unwrap()).stream();
        let mut ids = HashSet::new();
        while let Some(row) = log.try_next().await.unwrap() {
            ids.insert(Event::from_slice(row.body.expose().as_bytes()).unwrap().id);
        }
        assert!(ids.len() as u64 > CHURNING);
        ids
    }
}
