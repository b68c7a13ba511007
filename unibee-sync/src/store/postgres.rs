//! PostgreSQL, directly or through a pooler such as PgBouncer.

use std::convert::Infallible;

use futures_util::future::{BoxFuture, pending};
use sqlx::postgres::{PgConnectOptions, PgListener, PgPoolOptions};
use sqlx::{Connection as _, PgConnection, PgPool, Postgres, Row as _};
use tokio::sync::{Notify, OnceCell};

use super::pool::{Checkout, Driver, Pools};
use super::sql::Dialect;
use super::transaction::{Mode, Opening, Session, sealed};
use super::{Backend, Connection, LOCK_TIMEOUT, Rows, Schema, Sql, Store, TIMEOUT};
use crate::error::{Error, Result};
use crate::time::MAX_OUTAGE_BACKOFF;

const CHANNEL: &str = "unibee_sync";

const DIALECT: &Dialect = &[
    // As a subquery, it is worked out once and not for each row.
    ("{now}", "(SELECT (extract(epoch FROM statement_timestamp()) * 1000)::bigint)"),
    // The condition is always true. It makes the planner expect one item and so look each one up. It
    // would otherwise scan a table that is still small, and keep that plan while the table grows.
    (
        "{items}",
        "(SELECT * FROM jsonb_array_elements($1::jsonb) WHERE jsonb_typeof(value) IN ('array', 'object')) AS item",
    ),
    ("{in}", "= ANY (ARRAY("),
    ("{end}", "))"),
    ("{skip_locked}", "FOR UPDATE SKIP LOCKED"),
    ("{announce}", "RETURNING pg_notify('unibee_sync', '')"),
    ("{short_lock_timeout}", "(SELECT set_config('lock_timeout', '100ms', true)) IS NOT NULL"),
];

const SCHEMA: Schema = Schema {
    name: "PostgreSQL",
    // This looks through the whole search path, as every other statement does.
    find_versions: "SELECT 1 WHERE to_regclass('unibee_sync_migrations') IS NOT NULL",
    prepare: &[
        "SET LOCAL statement_timeout = 0",
        // Other instances wait until this transaction ends.
        "SELECT pg_advisory_xact_lock(hashtext('unibee_sync_migrations'))",
        // New tables go beside the old ones, even if another schema now comes first in the path.
        "SELECT set_config('search_path', relnamespace::regnamespace::text, true)
        FROM pg_class WHERE oid = to_regclass('unibee_sync_migrations')",
    ],
    scripts: &[
        include_str!("../../migrations/1.postgres.sql"),
        include_str!("../../migrations/2.postgres.sql"),
    ],
};

/// An instance that freezes in a transaction would keep its locks from the others without the
/// first timeout, and a statement that we have given up on would run on without the second.
///
/// Every statement looks up a few rows by an index, and the other settings make the planner
/// do so even where the tables' statistics are far behind, as they are after a burst of usage.
macro_rules! begin {
    ($isolation:literal) => {
        concat!(
            "BEGIN ISOLATION LEVEL ",
            $isolation,
            "; SET LOCAL idle_in_transaction_session_timeout = '5s'; 
            SET LOCAL statement_timeout = '11s'; SET LOCAL jit = off;
            SET LOCAL enable_seqscan = off; SET LOCAL enable_bitmapscan = off;
            SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off;
            SET LOCAL cpu_index_tuple_cost = 1; SET LOCAL plan_cache_mode = force_generic_plan"
        )
    };
}

/// sqlx sends these two settings when it connects. PostgreSQL shows them as the client's only if it
/// got that very message, which a pooler does not pass on.
const COUNT_CLIENT_SETTINGS: &str = "
    SELECT count(*) FROM pg_settings WHERE name IN ('DateStyle', 'TimeZone') AND source = 'client'";

struct Database {
    pools: Pools<Postgres>,
    /// Through a pooler, each transaction may run on another connection to the server. Prepared
    /// statements and `LISTEN` then do not work. It is found out on first use.
    is_pooled: OnceCell<bool>,
}

pub(super) async fn connect(url: &str) -> Result<Store> {
    // By default PgBouncer refuses a connection that sets this, and we read no floats.
    let options = url.parse::<PgConnectOptions>()?.extra_float_digits(None);
    // A pool hides why it could not connect behind "timed out", so one connection is tried alone.
    let first = tokio::time::timeout(TIMEOUT, PgConnection::connect_with(&options)).await;
    let first = first.map_err(|_| Error::database("no connection was made in time"))?;
    first.map_err(explain)?.close().await?;
    let pool = PgPoolOptions::new().acquire_timeout(LOCK_TIMEOUT).connect_lazy_with(options);
    Ok(store(Pools::own(pool)))
}

fn store(pools: Pools<Postgres>) -> Store {
    Store::new(Database { pools, is_pooled: OnceCell::new() })
}

impl From<PgPool> for Store {
    fn from(pool: PgPool) -> Store {
        store(Pools::shared(pool))
    }
}

/// Says what to set when PgBouncer turns a connection down.
fn explain(error: sqlx::Error) -> sqlx::Error {
    let message = error.as_database_error().map(|error| error.message()).unwrap_or_default();
    let advice = if message.contains("unsupported startup parameter") {
        "add that parameter to `ignore_startup_parameters` in PgBouncer's settings"
    } else if message.contains("statement pooling mode") {
        "set PgBouncer's `pool_mode` to `transaction` or `session`"
    } else {
        return error;
    };
    sqlx::Error::Configuration(format!("the pooler said \"{message}\"; {advice}").into())
}

impl Database {
    async fn is_pooled(&self) -> Result<bool, sqlx::Error> {
        let detect = async || {
            let mut connection = self.pools.acquire().await?;
            let row = sqlx::raw_sql(COUNT_CLIENT_SETTINGS).fetch_one(&mut *connection).await?;
            Ok(row.try_get::<i64, _>(0)? < 2)
        };
        self.is_pooled.get_or_try_init(detect).await.copied()
    }

    async fn checkout(&self, mode: Mode) -> Result<Box<dyn Session>, sqlx::Error> {
        let is_pooled = self.is_pooled().await?;
        let begin = match mode {
            // sqlx parses and runs a statement in two round trips, which must reach the same server.
            Mode::ReadOne | Mode::WriteOne => is_pooled.then_some("BEGIN"),
            Mode::Read => Some(begin!("REPEATABLE READ")),
            Mode::Write => Some(begin!("READ COMMITTED")),
        };
        Checkout::new(self.pools.acquire().await?, !is_pooled, None).begin(begin).await
    }

    async fn relay(&self, wake: &Notify) -> Result<Infallible, sqlx::Error> {
        if self.is_pooled().await? {
            return pending().await;
        }
        // A connection of its own, so that it takes none from the application's pool for good.
        let options = PgConnectOptions::clone(&self.pools.main.connect_options());
        let own = PgPoolOptions::new().max_connections(1);
        let mut listener = PgListener::connect_with(&own.connect_lazy_with(options)).await?;
        listener.listen(CHANNEL).await?;
        loop {
            listener.recv().await?;
            wake.notify_one();
        }
    }
}

impl Backend for Database {
    fn schema(&self) -> &'static Schema {
        &SCHEMA
    }

    /// One works while the other waits for the network or the disk. More would only make the batches
    /// smaller, and take connections from the application.
    fn concurrent_writers(&self) -> usize {
        2
    }

    fn open(&self, mode: Mode) -> Opening<'_, 'static> {
        Box::pin(async move { self.checkout(mode).await.map_err(explain) })
    }

    fn listen<'a>(&'a self, wake: &'a Notify) -> BoxFuture<'a, ()> {
        Box::pin(async {
            loop {
                // Instances poll as well, so a lost notification only makes one a little late.
                let Err(error) = self.relay(wake).await;
                tracing::debug!(%error, "cannot listen for notifications");
                tokio::time::sleep(MAX_OUTAGE_BACKOFF).await;
            }
        })
    }
}

impl Driver for Postgres {
    const HAS_NAMED_LOCKS: bool = true;
    const REFUSES_NEEDLESS_ROLLBACK: bool = false;

    fn run<'a>(connection: &'a mut PgConnection, statement: &'a Sql, prepare: bool) -> Rows<'a> {
        Box::pin(statement.run::<Postgres>(DIALECT, prepare, connection))
    }
}

impl Connection for PgConnection {}

impl sealed::Borrow for PgConnection {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        Box::pin(async {
            if self.is_in_transaction() {
                return Postgres::run(self, statement, false).await;
            }
            // The connection may go through a pooler, and both round trips must reach one server.
            let mut transaction = self.begin().await?;
            let rows = Postgres::run(&mut transaction, statement, false).await?;
            transaction.commit().await.map(|()| rows)
        })
    }

    fn nest(&mut self) -> Opening<'_, '_> {
        Box::pin(async { Ok(Box::new(self.begin().await?) as Box<dyn Session>) })
    }
}
