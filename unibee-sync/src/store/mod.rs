//! The database, whichever it is, and all the SQL: one module of typed functions for each table.

mod batch;
mod health;
mod lease;
mod migrations;
#[cfg(feature = "postgres")]
mod postgres;
mod sql;
#[cfg(feature = "sqlite")]
mod sqlite;

pub(crate) mod changes;
pub(crate) mod customers;
pub(crate) mod events;
pub(crate) mod logs;
pub(crate) mod sender;
pub(crate) mod state;
pub(crate) mod totals;
pub(crate) mod usage;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::sync::Notify;

pub(crate) use self::batch::Batcher;
use self::health::Health;
pub(crate) use self::lease::Lease;
use self::migrations::Schema;
use self::sql::{Row, Sql};
use crate::error::{Error, Result};
use crate::time::millis;

/// How long to wait for a lock, or for a free connection.
const LOCK_TIMEOUT: Duration = Duration::from_secs(5);

/// How long any use of the database may take, whatever the pool's own settings are.
const TIMEOUT: Duration = Duration::from_secs(10);

/// Old rows are deleted this many at a time, so that other writers never wait for long.
const DELETE_CHUNK: u16 = 2_000;
const PAUSE_BETWEEN_CHUNKS: Duration = Duration::from_millis(20);

/// The database that [`Billing`](crate::Billing) keeps its tables in.
///
/// Their names start with `unibee_sync_`, so it can be your application's own database. To share
/// a pool too, use `Store::from` with a `SqlitePool` or a `PgPool` of [`sqlx`].
#[derive(Clone)]
pub struct Store {
    backend: Arc<dyn Backend>,
    health: Arc<Health>,
}

type Rows<'a> = BoxFuture<'a, Result<Vec<Row>, sqlx::Error>>;

trait Backend: Send + Sync {
    fn schema(&self) -> &'static Schema;

    fn read<'a>(&'a self, statement: &'a Sql) -> Rows<'a>;

    /// Commits all the statements or none, and returns the rows of the last.
    fn write<'a>(&'a self, statements: &'a [Sql]) -> Rows<'a>;

    /// Calls `wake` on each `{announce}` by any instance. It never returns.
    fn listen<'a>(&'a self, wake: &'a Notify) -> BoxFuture<'a, ()>;
}

/// A sqlx transaction or connection, for [`record_in`](crate::Billing::record_in).
///
/// It is implemented for `Transaction`, `PoolConnection` and the plain connection of each database
/// whose feature is on.
pub trait Connection: sealed::Runs {}

mod sealed {
    pub trait Runs: Send {
        fn run<'a>(&'a mut self, statement: &'a super::Sql) -> super::Rows<'a>;
    }
}

impl<Db: sqlx::Database<Connection: Connection>> Connection for sqlx::Transaction<'_, Db> {}

impl<Db: sqlx::Database<Connection: Connection>> sealed::Runs for sqlx::Transaction<'_, Db> {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        (**self).run(statement)
    }
}

impl<Db: sqlx::Database<Connection: Connection>> Connection for sqlx::pool::PoolConnection<Db> {}

impl<Db: sqlx::Database<Connection: Connection>> sealed::Runs for sqlx::pool::PoolConnection<Db> {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        (**self).run(statement)
    }
}

impl Store {
    /// Opens `sqlite://billing.db`, which is created if need be, or `postgres://user@host/name`.
    ///
    /// SQLite is put in write-ahead mode, and waits for the disk on each commit.
    pub async fn connect(url: impl AsRef<str>) -> Result<Store> {
        let url = url.as_ref().trim();
        let needs = |feature| format!("this database needs the feature `{feature}` of unibee-sync");
        // No message repeats the URL, which may hold a password.
        let problem = match url.split_once(':').map(|(scheme, _)| scheme) {
            #[cfg(feature = "sqlite")]
            Some("sqlite") => return sqlite::connect(url).await,
            #[cfg(feature = "postgres")]
            Some("postgres" | "postgresql") => return postgres::connect(url).await,
            Some(scheme) if scheme == "sqlite" => needs("sqlite"),
            Some(scheme) if scheme.starts_with("postgres") => needs("postgres"),
            _ => "a database URL must start with `sqlite:` or `postgres:`".to_owned(),
        };
        Err(Error::Invalid(problem))
    }

    fn new(backend: impl Backend + 'static) -> Store {
        Store { backend: Arc::new(backend), health: Arc::default() }
    }

    async fn read(&self, statement: Sql) -> Result<Vec<Row>> {
        in_time(self.backend.read(&statement)).await
    }

    /// For a statement that always returns one row.
    async fn read_one(&self, statement: Sql) -> Result<Row> {
        let row = self.read(statement).await?.pop();
        row.ok_or_else(|| sqlx::Error::RowNotFound.into())
    }

    /// Returns the rows of the statement's `RETURNING` clause.
    async fn write(&self, statement: Sql) -> Result<Vec<Row>> {
        in_time(self.backend.write(&[statement])).await
    }

    async fn write_all(&self, statements: Vec<Sql>) -> Result<()> {
        in_time(self.backend.write(&statements)).await.map(drop)
    }

    /// `delete` takes an age as `$1` and a limit as `$2`, and returns a row for each deleted one.
    async fn delete_in_chunks(&self, delete: &'static str, older_than: Duration) -> Result<()> {
        loop {
            let chunk = Sql::new(delete).number(millis(older_than)).number(i64::from(DELETE_CHUNK));
            if self.write(chunk).await?.len() < DELETE_CHUNK.into() {
                return Ok(());
            }
            tokio::time::sleep(PAUSE_BETWEEN_CHUNKS).await;
        }
    }

    pub(crate) fn health(&self) -> &Health {
        &self.health
    }

    pub(crate) async fn listen(&self, wake: &Notify) {
        self.backend.listen(wake).await;
    }
}

/// Runs a statement on the application's own connection, with no time limit of ours.
async fn run_in(connection: &mut impl Connection, statement: Sql) -> Result<()> {
    connection.run(&statement).await?;
    Ok(())
}

async fn in_time(rows: Rows<'_>) -> Result<Vec<Row>> {
    let late = |_| Error::database(&format!("it did not answer within {TIMEOUT:?}"));
    Ok(tokio::time::timeout(TIMEOUT, rows).await.map_err(late)??)
}

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Store").field(&self.backend.schema().name).finish()
    }
}
