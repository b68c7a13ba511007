//! PostgreSQL.

use std::convert::Infallible;

use futures_util::future::BoxFuture;
use sqlx::pool::PoolConnection;
use sqlx::postgres::{PgConnectOptions, PgListener, PgPoolOptions};
use sqlx::{Connection as _, PgConnection, PgPool, Postgres};
use tokio::sync::Notify;

use super::sealed::Runs;
use super::sql::Dialect;
use super::{Backend, Connection, LOCK_TIMEOUT, Row, Rows, Schema, Sql, Store, TIMEOUT};
use crate::error::{Error, Result};
use crate::time::MAX_OUTAGE_BACKOFF;

const CHANNEL: &str = "unibee_sync";

const DIALECT: Dialect = [
    ("{now}", "(extract(epoch FROM statement_timestamp()) * 1000)::bigint"),
    ("{items}", "jsonb_array_elements($1::jsonb) AS item(value)"),
    ("{in_items}", "= ANY (ARRAY(SELECT jsonb_array_elements_text($1::jsonb)))"),
    ("{skip_locked}", "FOR UPDATE SKIP LOCKED"),
    ("{announce}", "RETURNING pg_notify('unibee_sync', '')"),
];

const SCHEMA: Schema = Schema {
    name: "PostgreSQL",
    find_versions: "SELECT 1 FROM pg_tables
        WHERE tablename = 'unibee_sync_migrations' AND schemaname = current_schema()",
    lock: Some("SELECT pg_advisory_xact_lock(hashtext('unibee_sync_migrations'))"),
    scripts: &[include_str!("../../migrations/1.postgres.sql")],
};

/// The codes with which PostgreSQL undoes one of two transactions so that the other can go on:
/// a deadlock, and a conflict under a stricter isolation level than the default.
const CONFLICTS: [&str; 2] = ["40P01", "40001"];
const MAX_CONFLICT_RETRIES: u32 = 5;

struct Database(PgPool);

pub(super) async fn connect(url: &str) -> Result<Store> {
    let options = url.parse::<PgConnectOptions>()?;
    // A pool hides why it could not connect behind "timed out", so one connection is tried alone.
    let first = tokio::time::timeout(TIMEOUT, PgConnection::connect_with(&options)).await;
    let first = first.map_err(|_| Error::database("no connection was made in time"))??;
    first.close().await?;
    let pool = PgPoolOptions::new().acquire_timeout(LOCK_TIMEOUT);
    Ok(pool.connect_lazy_with(options).into())
}

impl From<PgPool> for Store {
    fn from(pool: PgPool) -> Store {
        Store::new(Database(pool))
    }
}

/// A connection that is closed if its work is cancelled, as it may be stuck or in a transaction.
struct Borrowed {
    connection: PoolConnection<Postgres>,
    is_finished: bool,
}

impl Drop for Borrowed {
    fn drop(&mut self) {
        if !self.is_finished {
            self.connection.close_on_drop();
        }
    }
}

impl Database {
    async fn run_all(&self, statements: &[Sql]) -> Result<Vec<Row>, sqlx::Error> {
        let mut borrowed = Borrowed { connection: self.0.acquire().await?, is_finished: false };
        let mut conflicts = 0;
        let outcome = loop {
            match run_together(&mut borrowed.connection, statements).await {
                Err(error) if is_conflict(&error) && conflicts < MAX_CONFLICT_RETRIES => {
                    conflicts += 1
                }
                outcome => break outcome,
            }
        };
        borrowed.is_finished = true;
        outcome
    }

    async fn relay(&self, wake: &Notify) -> Result<Infallible, sqlx::Error> {
        // A connection of its own, so that it takes none from the application's pool for good.
        let options = PgConnectOptions::clone(&self.0.connect_options());
        let own = PgPoolOptions::new().max_connections(1);
        let mut listener = PgListener::connect_with(&own.connect_lazy_with(options)).await?;
        listener.listen(CHANNEL).await?;
        loop {
            listener.recv().await?;
            wake.notify_one();
        }
    }
}

async fn run_together(
    connection: &mut PgConnection,
    statements: &[Sql],
) -> Result<Vec<Row>, sqlx::Error> {
    if let [only] = statements {
        return connection.run(only).await;
    }
    // An instance that freezes in a transaction would otherwise keep its locks from the others.
    let begin = "BEGIN ISOLATION LEVEL READ COMMITTED;
        SET LOCAL idle_in_transaction_session_timeout = '5s'";
    let mut transaction = connection.begin_with(begin).await?;
    let mut rows = Vec::new();
    for statement in statements {
        rows = transaction.run(statement).await?;
    }
    transaction.commit().await?;
    Ok(rows)
}

fn is_conflict(error: &sqlx::Error) -> bool {
    let code = error.as_database_error().and_then(|error| error.code());
    code.is_some_and(|code| CONFLICTS.contains(&&*code))
}

impl Backend for Database {
    fn schema(&self) -> &'static Schema {
        &SCHEMA
    }

    fn read<'a>(&'a self, statement: &'a Sql) -> Rows<'a> {
        self.write(std::slice::from_ref(statement))
    }

    fn write<'a>(&'a self, statements: &'a [Sql]) -> Rows<'a> {
        Box::pin(self.run_all(statements))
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

impl Connection for PgConnection {}

impl Runs for PgConnection {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        Box::pin(statement.run::<Postgres>(&DIALECT, self))
    }
}
