//! Databases as people run them: behind a pooler, through a failover, and shared with the application.

use futures_util::future::{join_all, try_join_all};
use tokio::sync::Barrier;
use unibee_sync::sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use unibee_sync::sqlx::{self, PgPool};
use unibee_sync::{Billing, Store};
use unibee_test_support::eventually;
use unibee_test_support::postgres::{Cluster, PgBouncer};

use crate::database::{Database, Pool, with_pool};
use crate::world::{Handled, LIMIT, TIMEOUT, World};

fn postgres_pool(world: &World) -> &PgPool {
    match &world.database.pool {
        Pool::Postgres(pool) => pool,
        Pool::Sqlite(_) => unreachable!("the test is for PostgreSQL"),
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL"]
async fn postgres_reads_no_other_customers_rows_for_a_check_a_grant_or_a_refresh() {
    const OTHERS: i64 = 20_000;
    const ROUNDS: i64 = 20;
    let world = World::open(Database::postgres().await).await;
    let ada = world.subscriber("ada").await;
    let pool = postgres_pool(&world);
    let own_pool = PgPool::connect(&world.database.url).await.unwrap();
    let billing = Billing::builder(world.server.unibee.clone(), Store::from(own_pool.clone()));
    let billing = billing.start().await.unwrap();
    // The tables grow after the statements were first planned, as they do in a new service.
    billing.consume(world.usage(&ada.user, "first", 1)).await.unwrap();
    let others = format!(
        "FROM generate_series(1000001, 1000000 + {OTHERS}) AS n, LATERAL concat('id:', n) AS name"
    );
    let fill = format!(
        "INSERT INTO unibee_sync_customers SELECT name, 0, name, '', 4e12, 0 {others};
        INSERT INTO unibee_sync_changes SELECT name, 0, 0, 4e12 {others};
        INSERT INTO unibee_sync_ledgers SELECT name, 'm', 0, '{{}}', 0, 0, 0, 4e12 {others};"
    );
    world.database.execute(&fill).await;

    for round in 0..ROUNDS {
        billing.consume(world.usage(&ada.user, round, 1)).await.unwrap();
        assert!(billing.customer(&ada.user).fresh().await.unwrap().is_active());
    }
    world.assert_all_sent(&billing).await;
    billing.shutdown(TIMEOUT).await;
    // A connection reports what it has read by the time that it closes.
    own_pool.close().await;

    let tables = ["unibee_sync_customers", "unibee_sync_changes", "unibee_sync_ledgers"];
    let select = "
        SELECT CAST(pg_stat_get_tuples_returned(relid) + (
            SELECT sum(idx_tup_read) FROM pg_stat_user_indexes WHERE relid = tables.relid
        ) AS BIGINT), n_tup_upd FROM pg_stat_user_tables AS tables WHERE relname = $1";
    for table in tables {
        let counts = async || -> (i64, i64) {
            sqlx::query_as(select).bind(table).fetch_one(pool).await.unwrap()
        };
        eventually(async || counts().await.1 >= ROUNDS).await;
        let (rows_read, _) = counts().await;
        // The hourly pruning runs at the start too, and may read each table twice.
        assert!(rows_read < 4 * OTHERS, "{table}: {rows_read}");
    }
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL and PgBouncer"]
async fn postgres_works_through_pgbouncer_in_transaction_mode() {
    let world = World::open(Database::pooled_postgres().await).await;
    let ada = world.subscriber("ada").await;
    let handled = Handled::default();
    let start = async |_| {
        handled.by(world.builder().await).merge_usage([&world.tokens]).start().await.unwrap()
    };
    let instances = join_all((0..3).map(start)).await;
    let consume = |id: usize| instances[id % 3].consume(world.usage(&ada.user, id, 10));
    try_join_all((0..60).map(consume)).await.unwrap();

    let options = world.database.url.parse::<PgConnectOptions>().unwrap().extra_float_digits(None);
    let pool = PgPool::connect_with(options).await.unwrap();
    let on_own_connection = async |id: u32| {
        let mut connection = pool.acquire().await?;
        instances[0]
            .record_in(&mut connection, world.usage(ada.id, format!("recorded-{id}"), 10))
            .await?;
        instances[0]
            .consume_in(&mut connection, world.usage(ada.id, format!("consumed-{id}"), 10))
            .await
    };
    try_join_all((0..20).map(on_own_connection)).await.unwrap();
    world.assert_all_sent(&instances[0]).await;
    assert_eq!(world.used(ada.id).await.unsigned_abs(), LIMIT);

    // No notification can arrive, so the other instances poll.
    world.cancel(&ada).await;
    world.announce(&instances[0], ada.id).await;
    eventually(async || !instances[1].customer(&ada.user).await.unwrap().is_active()).await;
    eventually(async || handled.events().len() == 1).await;
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL and PgBouncer"]
async fn postgres_behind_a_pooler_that_cannot_work_names_it_and_what_to_set() {
    let cluster = Cluster::new().unwrap();
    let pooler = PgBouncer::start(&cluster, "statement").unwrap();
    let error = Store::connect(pooler.url()).await.unwrap().migrate().await.unwrap_err();
    assert!(error.to_string().contains("PgBouncer's `pool_mode`"), "{error}");
    let error =
        Store::from(PgPool::connect_lazy(&pooler.url()).unwrap()).migrate().await.unwrap_err();
    assert!(error.to_string().contains("`ignore_startup_parameters`"), "{error}");
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL"]
async fn postgres_recovers_when_a_failover_leaves_its_connections_read_only() {
    let world = World::open(Database::postgres().await).await;
    let ada = world.subscriber("ada").await;
    let pool = PgPoolOptions::new()
        .max_connections(8)
        .connect_with(postgres_pool(&world).connect_options().as_ref().clone());
    let pool = pool.await.unwrap();
    let billing = Billing::builder(world.server.unibee.clone(), Store::from(pool.clone()))
        .start()
        .await
        .unwrap();
    for round in 0..2 {
        let mut connections = try_join_all((0..8).map(|_| pool.acquire())).await.unwrap();
        for connection in &mut connections {
            sqlx::raw_sql("SET default_transaction_read_only = on")
                .execute(&mut **connection)
                .await
                .unwrap();
        }
        drop(connections);
        if round == 0 {
            billing.record(world.usage(ada.id, "recorded", 1)).await.unwrap();
        } else {
            billing.consume(world.usage(ada.id, "consumed", 2)).await.unwrap();
        }
        world.announce(&billing, ada.id).await;
    }
    world.assert_all_sent(&billing).await;
    assert_eq!(world.used(ada.id).await, 3);
}

#[tokio::test]
#[ignore = "needs PostgreSQL"]
async fn postgres_leaves_no_transaction_open_when_a_cancelled_statement_then_fails() {
    let world = World::open(Database::postgres().await).await;
    let admin = postgres_pool(&world);
    let options = admin.connect_options().as_ref().clone();
    let pool = PgPoolOptions::new().max_connections(1).connect_with(options).await.unwrap();
    let mut holder = admin.begin().await.unwrap();
    let lock = "SELECT pg_advisory_xact_lock(hashtext('unibee_sync_migrations'))";
    sqlx::raw_sql(lock).execute(&mut *holder).await.unwrap();
    let rows = async |query| sqlx::raw_sql(query).fetch_all(admin).await.unwrap().len();

    let store = Store::from(pool.clone());
    tokio::select! {
        outcome = store.migrate() => panic!("it did not wait for the lock: {outcome:?}"),
        () = eventually(async || rows("SELECT 1 FROM pg_locks WHERE NOT granted").await == 1) => {}
    }
    assert_eq!(rows("SELECT pg_cancel_backend(pid) FROM pg_locks WHERE NOT granted").await, 1);

    // The pool has one connection, so this waits for the store to be done with it.
    sqlx::raw_sql("SELECT 1").execute(&pool).await.unwrap();
    holder.rollback().await.unwrap();
    store.migrate().await.unwrap();
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL"]
async fn postgres_keeps_to_the_schema_that_has_its_tables() {
    let world = World::open(Database::postgres().await).await;
    let ada = world.subscriber("ada").await;
    world.database.load_fixture("postgres.sql").await;
    let pending = format!(
        "INSERT INTO unibee_sync_usage (customer, metric_code, event_id, value) VALUES ('id:{}', '{}', 'a', 300)",
        ada.id, world.tokens
    );
    world.database.execute(&pending).await;
    // The default search path starts with a schema that is named after the user.
    world.database.execute("CREATE SCHEMA test").await;

    world.assert_all_sent(&world.start().await).await;
    assert_eq!(world.used(ada.id).await, 300);
    let elsewhere = "SELECT count(*) FROM pg_class WHERE relnamespace = 'test'::regnamespace";
    assert_eq!(
        sqlx::query_scalar::<_, i64>(elsewhere).fetch_one(postgres_pool(&world)).await.unwrap(),
        0
    );
}

#[tokio::test(flavor = "multi_thread")]
#[ignore = "needs PostgreSQL"]
async fn postgres_lets_others_go_on_while_an_open_transaction_holds_an_event_or_a_ledger() {
    let world = World::open(Database::postgres().await).await;
    let ada = world.subscriber("ada").await;
    let bob = world.subscriber("bob").await;
    let eve = world.subscriber("eve").await;
    let billing = world.start().await;
    let mut open = postgres_pool(&world).begin().await.unwrap();
    billing.record_in(&mut open, world.usage(ada.id, "held", 1)).await.unwrap();
    billing.consume_in(&mut open, world.usage(eve.id, "held", 1)).await.unwrap();

    let blocked = async {
        tokio::try_join!(
            billing.record(world.usage(ada.id, "held", 1)),
            billing.consume(world.usage(ada.id, "held", 1)),
            billing.consume(world.usage(eve.id, "behind", 1)),
        )
    };
    let others = async {
        for id in 0..3 {
            billing.record(world.usage(bob.id, format!("recorded-{id}"), 1)).await.unwrap();
            billing.consume(world.usage(bob.id, format!("consumed-{id}"), 1)).await.unwrap();
        }
        eventually(async || world.used(bob.id).await == 6).await;
        open.commit().await.unwrap();
    };
    let ((), repeat, _) = tokio::join!(blocked, others).0.unwrap();
    assert!(repeat.is_repeat());
    world.assert_all_sent(&billing).await;
    assert_eq!([world.used(ada.id).await, world.used(eve.id).await], [1, 2]);
}

async fn a_check_does_not_wait_for_a_connection_that_its_caller_holds(world: World) {
    let ada = world.subscriber("ada").await;
    world.start().await.shutdown(TIMEOUT).await;
    with_pool!(world.database, |shared| {
        let options = shared.connect_options().as_ref().clone();
        let pool = shared.options().clone().max_connections(4).connect_lazy_with(options);
        let billing = Billing::builder(world.server.unibee.clone(), Store::from(pool.clone()))
            .start()
            .await
            .unwrap();
        let all_held = Barrier::new(4);
        let request = async |id: u32| {
            let mut transaction = pool.begin().await.unwrap();
            all_held.wait().await;
            // It would be stale if the database could not be read.
            assert!(!billing.customer(&ada.user).await.unwrap().is_stale());
            all_held.wait().await;
            billing.record_in(&mut transaction, world.usage(&ada.user, id, 1)).await.unwrap();
            transaction.commit().await.unwrap();
        };
        join_all((0..4).map(request)).await;
        world.assert_all_sent(&billing).await;
    });
    assert_eq!(world.used(ada.id).await, 4);
}

#[tokio::test]
async fn a_sqlite_url_in_a_missing_folder_names_the_folder() {
    let folder = tempfile::tempdir().unwrap().path().join("missing");
    let error =
        Store::connect(format!("sqlite://{}/billing.db", folder.display())).await.unwrap_err();
    assert!(error.to_string().contains(&format!("no folder `{}`", folder.display())), "{error}");
}

on_each_database! {
    a_check_does_not_wait_for_a_connection_that_its_caller_holds,
}
