//! The database itself: its tables, whose it is, and what happens when it fails.

use futures_util::future::join_all;
use serde_json::json;
use unibee_api::Client;
use unibee_mock::MockServer;
use unibee_sync::sqlx::sqlite::SqlitePoolOptions;
use unibee_sync::sqlx::{self, AssertSqlSafe};
use unibee_sync::{Billing, Error, Store};
use unibee_test_support::eventually;

use crate::database::{Database, Pool, with_pool};
use crate::world::{Handled, LIMIT, NEW_EVENT_ROUTE, TIMEOUT, World};

async fn assert_nothing_is_accepted(world: &World, billing: &Billing, cause: &str) {
    let large = "x".repeat(100_000);
    let delivery = world.delivery("ev-1", "user.created", json!({"email": large}));
    let usage = world.usage(unibee_api::UserId::from(7), "r-1", 1).property("large", large);
    let (received, recorded) =
        tokio::join!(billing.receive(&delivery.headers, &delivery.body), billing.record(usage));
    let errors = [received.unwrap_err(), recorded.unwrap_err()];
    assert!(errors.iter().all(|it| matches!(it, Error::Database(_)) && it.status() == 503));
    assert!(errors.iter().any(|it| it.to_string().contains(cause)), "{errors:?}");
}

on_each_database! {
    instances_that_start_together_make_the_tables_once,
    a_database_from_a_later_release_is_refused,
    a_database_of_the_first_release_opens_whole,
    another_merchants_database_is_refused_even_after_an_outage,
    a_wrong_key_fails_the_first_start,
    the_api_key_is_neither_stored_nor_shown,
    a_locked_database_is_an_error_and_checks_go_on,
    a_full_disk_is_an_error,
    finished_rows_are_pruned_after_a_week_and_no_others,
}

async fn instances_that_start_together_make_the_tables_once(world: World) {
    let instances = join_all((0..6).map(|_| world.start())).await;
    assert!(instances[0].flush(TIMEOUT).await);
    assert_eq!(world.database.count("migrations").await, 2);
    let names = match &world.database.pool {
        Pool::Sqlite(_) => "SELECT name FROM sqlite_master WHERE name NOT LIKE 'sqlite%'",
        Pool::Postgres(_) => {
            "SELECT relname::text FROM pg_class WHERE relnamespace = 'public'::regnamespace"
        }
    };
    let names: Result<Vec<String>, _> =
        with_pool!(world.database, |pool| sqlx::query_scalar(names).fetch_all(pool).await);
    assert!(names.unwrap().iter().all(|name| name.starts_with("unibee_sync_")));
}

async fn a_database_from_a_later_release_is_refused(world: World) {
    world.start().await.shutdown(TIMEOUT).await;
    world.database.execute("INSERT INTO unibee_sync_migrations VALUES (99)").await;
    let error = world.builder().await.start().await.unwrap_err();
    assert!(matches!(error, Error::NewerDatabase { found: 99, .. }), "{error}");
}

async fn a_database_of_the_first_release_opens_whole(world: World) {
    let kind = world.database.url.split(':').next().unwrap();
    let store = world.database.store().await;
    world.database.load_fixture(&format!("{kind}.sql")).await;
    world.database.load_fixture("rows.sql").await;

    world.take_unibee_down();
    let handled = Handled::default();
    let builder = Billing::builder(world.server.unibee.clone(), store);
    let builder = builder.max_stale_age(std::time::Duration::MAX);
    let billing = handled.by(builder).start().await.unwrap();
    let ada = billing.customer(unibee_api::UserRef::external("u-17")).await.unwrap();
    assert!(ada.is_on(unibee_api::PlanRef::external("pro")));
    assert_eq!(ada.feature("sso"), Some(&json!(true)));
    assert_eq!((ada.standing(), ada.quantity()), (unibee_sync::Standing::Active, 1));
    assert_eq!(ada.remaining("tokens"), Some(1_000 - 300 - 150));
    assert_eq!(billing.refused_usage(9).await.unwrap()[0].usage.event_id(), "request-3");
    eventually(async || handled.ids() == ["ev-waiting"]).await;
}

async fn another_merchants_database_is_refused_even_after_an_outage(world: World) {
    let ada = world.subscriber("ada").await;
    let ours = world.start().await;
    ours.shutdown(TIMEOUT).await;
    ours.record(world.usage(ada.id, "r-1", 1)).await.unwrap();
    let other = MockServer::start().await;
    let start = async || {
        let client = Client::builder(other.url()).api_key(other.api_key()).max_retries(0);
        Billing::builder(client.build().unwrap(), world.database.store().await).start().await
    };
    assert!(matches!(start().await, Err(Error::OtherMerchant { .. })));

    other.fail_randomly(0, "/merchant/get", unibee_mock::Fault::ProxyHtml, 1.0);
    let unsure = start().await.unwrap();
    other.clear_faults();
    eventually(async || unsure.status().await.is_err()).await;
    assert!(matches!(unsure.customer(ada.id).await, Err(Error::OtherMerchant { .. })));
    assert!(unsure.record(world.usage(ada.id, "r-2", 1)).await.is_err());
    assert!(other.requests().iter().all(|request| request.path() != NEW_EVENT_ROUTE));
}

async fn a_wrong_key_fails_the_first_start(world: World) {
    let client = Client::new(world.server.unibee.base_url(), "ub_test_wrong").unwrap();
    let started = Billing::builder(client, world.database.store().await).start().await;
    assert!(started.unwrap_err().to_string().contains("invalid token"));
}

async fn the_api_key_is_neither_stored_nor_shown(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    world.deliver(&billing, "ev-1", "user.created", json!({"id": ada.id})).await;
    billing.record(world.usage(ada.id, "r-1", LIMIT + 1)).await.unwrap();
    let shown =
        format!("{billing:?} {:?} {:?}", billing.customer(ada.id).await, world.builder().await);
    assert!(!shown.contains(&world.server.api_key), "{shown}");
    billing.shutdown(TIMEOUT).await;

    let stored = match &world.database.pool {
        Pool::Sqlite(_) => {
            let files = std::fs::read_dir(&world.database.folder).unwrap();
            let bytes =
                files.flat_map(|file| std::fs::read(file.unwrap().path()).unwrap_or_default());
            String::from_utf8_lossy(&Vec::from_iter(bytes)).into_owned()
        }
        Pool::Postgres(pool) => {
            let dump = "SELECT schema_to_xml('public', false, false, '')::text";
            sqlx::query_scalar(dump).fetch_one(pool).await.unwrap()
        }
    };
    assert!(stored.contains("user.created") && !stored.contains(&world.server.api_key));
}

async fn a_locked_database_is_an_error_and_checks_go_on(world: World) {
    let ada = world.subscriber("ada").await;
    let billing = world.start().await;
    let (lock, cause) = match &world.database.pool {
        Pool::Sqlite(_) => ("UPDATE unibee_sync_state SET id = 1", "locked"),
        Pool::Postgres(_) => (
            "LOCK unibee_sync_usage, unibee_sync_events, unibee_sync_customers IN SHARE MODE",
            "did not answer",
        ),
    };
    with_pool!(world.database, |pool| {
        let mut holder = pool.begin().await.unwrap();
        sqlx::query(lock).execute(&mut *holder).await.unwrap();
        assert!(billing.customer(ada.id).await.unwrap().is_active());
        assert_nothing_is_accepted(&world, &billing, cause).await;
        holder.rollback().await.unwrap();
    });
    billing.record(world.usage(ada.id, "r-2", 5)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
    assert_eq!(world.used(ada.id).await, 5);
}

async fn a_full_disk_is_an_error(world: World) {
    world.start().await.shutdown(TIMEOUT).await;
    let store = match &world.database.pool {
        // SQLite reports this limit exactly as it does a full disk.
        Pool::Sqlite(_) => {
            let pool = SqlitePoolOptions::new().max_connections(1);
            let pool = pool.connect(&world.database.url).await.unwrap();
            sqlx::query("PRAGMA max_page_count = 1").execute(&pool).await.unwrap();
            Store::from(pool)
        }
        Pool::Postgres(pool) => {
            let fail = "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql
                AS 'BEGIN RAISE disk_full; END'";
            world.database.execute(fail).await;
            for table in ["usage", "events"] {
                let on_commit = format!(
                    "CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON unibee_sync_{table}
                    INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION fail()"
                );
                sqlx::query(AssertSqlSafe(on_commit)).execute(pool).await.unwrap();
            }
            Store::from(pool.clone())
        }
    };
    let billing = Billing::builder(world.server.unibee.clone(), store).start().await.unwrap();
    assert_nothing_is_accepted(&world, &billing, "full").await;
    assert_eq!(world.database.count("usage").await + world.database.count("events").await, 0);
}

async fn finished_rows_are_pruned_after_a_week_and_no_others(world: World) {
    let ada = world.subscriber("ada").await;
    let handled = Handled::default();
    let billing = handled.by(world.builder().await).start().await.unwrap();
    for (id, value) in [("old", 1), ("recent", 1), ("refused", LIMIT)] {
        billing.record(world.usage(ada.id, id, value)).await.unwrap();
        world.deliver(&billing, id, "user.created", json!({"id": ada.id})).await;
    }
    billing.customer(ada.id).await.unwrap();
    billing.shutdown(TIMEOUT).await;
    world.deliver(&billing, "waiting", "user.created", json!({})).await;
    let eight_days_ago = "
        UPDATE unibee_sync_usage SET settled_at = settled_at - 691200000 WHERE event_id <> 'recent';
        UPDATE unibee_sync_events SET handled_at = handled_at - 691200000, due_at = 0
            WHERE event_id <> 'recent';
        UPDATE unibee_sync_customers SET asked_at = asked_at - 691200000;
        UPDATE unibee_sync_changes SET changed_at = changed_at - 691200000;
        INSERT INTO unibee_sync_totals VALUES ('id:7', 0, 'tokens', 1, 0)";
    let database = &world.database;
    database.execute(eight_days_ago).await;

    let _restarted = world.start().await;
    eventually(async || database.count("totals").await == 0).await;
    assert_eq!(database.count("customers").await + database.count("changes").await, 0);
    assert_eq!(database.count("usage").await, 2);
    assert_eq!(database.count("usage WHERE event_id IN ('recent', 'refused')").await, 2);
    assert_eq!(database.count("events").await, 2);
    assert_eq!(database.count("events WHERE event_id IN ('recent', 'waiting')").await, 2);
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL"]
async fn while_postgres_is_down_checks_are_stale_and_nothing_is_taken() {
    let world = World::open(Database::postgres().await).await;
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    let billing = world.start().await;
    let cluster = world.database.cluster.as_ref().unwrap();
    billing.customer(ada.id).await.unwrap();

    cluster.crash().unwrap();
    assert_nothing_is_accepted(&world, &billing, "the billing database failed").await;
    eventually(async || billing.customer(ada.id).await.unwrap().is_stale()).await;
    let unseen = billing.customer(bob.id).await.unwrap();
    assert!(unseen.is_active() && unseen.is_stale());
    let refused = Store::connect(&world.database.url).await.unwrap_err();
    assert!(refused.to_string().contains("refused"), "{refused}");

    cluster.start().unwrap();
    eventually(async || !billing.customer(bob.id).await.unwrap().is_stale()).await;
    billing.record(world.usage(ada.id, "r-2", 5)).await.unwrap();
    assert!(billing.flush(TIMEOUT).await);
}

#[tokio::test]
async fn a_database_in_memory_works_on_one_thread() {
    let world = World::open(Database::sqlite().await).await;
    let ada = world.subscriber("ada").await;
    let store = Store::connect("sqlite::memory:").await;
    let billing = Billing::builder(world.server.unibee.clone(), store.unwrap());
    let billing = billing.start().await.unwrap();
    billing.record(world.usage(&ada.user, "r-1", 5)).await.unwrap();
    assert_eq!(world.remaining(&billing, &ada.user).await, LIMIT - 5);
    billing.shutdown(TIMEOUT).await;
    assert_eq!(world.used(ada.id).await, 5);
}

#[tokio::test]
async fn a_database_that_cannot_be_opened_is_an_error_without_its_password() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| format!("sqlite://{}/{name}", folder.path().display());
    std::fs::write(folder.path().join("notes.txt"), "not a database\n".repeat(100)).unwrap();
    for (url, cause) in [
        ("billing.db", "must start with"),
        ("mysql://ada:hunter2@127.0.0.1/billing", "must start with"),
        ("postgres://ada:hunter2@127.0.0.1:1/billing", "refused"),
        ("postgres://ada:hunter2@127.0.0.1:port/billing", "invalid port"),
        ("sqlite://", "names no file"),
        (&file("missing/billing.db"), "unable to open"),
        (&file(""), "unable to open"),
        (&file("notes.txt"), "not a database"),
    ] {
        let error = format!("{:?}", Store::connect(url).await.unwrap_err());
        assert!(error.contains(cause) && !error.contains("hunter2"), "{error}");
    }
}
