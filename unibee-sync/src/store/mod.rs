//! The database, whichever it is, and all the SQL: one module of typed functions for each table.

mod batch;
mod health;
mod lease;
mod migrations;
mod pool;
#[cfg(feature = "postgres-no-tls")]
mod postgres;
mod sql;
#[cfg(feature = "sqlite")]
mod sqlite;
mod transaction;

pub(crate) mod catalog;
pub(crate) mod changes;
pub(crate) mod customers;
pub(crate) mod erase;
pub(crate) mod events;
pub(crate) mod holds;
pub(crate) mod ledgers;
pub(crate) mod logs;
pub(crate) mod queue;
pub(crate) mod sender;
pub(crate) mod state;
pub(crate) mod unique_values;
pub(crate) mod usage;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::sync::Notify;

pub(crate) use self::batch::{BatchRunner, Batcher, Contention};
use self::health::Health;
pub(crate) use self::health::Moment;
pub(crate) use self::lease::Lease;
use self::migrations::Schema;
use self::sql::{Row, Sql};
pub use self::transaction::Connection;
pub(crate) use self::transaction::Transaction;
use self::transaction::{Mode, Opening};
use crate::error::{Error, Result};
use crate::time::millis;

/// How long to wait for a lock, or for a free connection.
const LOCK_TIMEOUT: Duration = Duration::from_secs(5);

/// How long any statement may take, whatever the pool's own settings are.
const TIMEOUT: Duration = Duration::from_secs(10);

/// After a failover each try uses up one stale connection, so this is more than most pools have.
const MAX_CONFLICT_RETRIES: u32 = 32;

/// Old rows are deleted this many at a time, so that other writers never wait for long.
const DELETE_CHUNK: u16 = 2_000;
const PAUSE_BETWEEN_CHUNKS: Duration = Duration::from_millis(20);

/// The database that [`Billing`](crate::Billing) keeps its tables in.
///
/// Their names start with `unibee_sync_`, so it can be your application's own database. To share
/// a pool too, use `Store::from` with a `SqlitePool` or a `PgPool` of [`sqlx`]. While all of
/// that pool's connections are in use, up to four more are opened with the same settings.
///
/// ```no_run
/// # async fn demo() -> Result<(), unibee_sync::Error> {
/// let store = unibee_sync::Store::connect("sqlite://billing.db").await?;
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct Store {
    backend: Arc<dyn Backend>,
    health: Arc<Health>,
}

type Rows<'a> = BoxFuture<'a, Result<Vec<Row>, sqlx::Error>>;

trait Backend: Send + Sync {
    fn schema(&self) -> &'static Schema;

    fn concurrent_writers(&self) -> usize;

    fn open(&self, mode: Mode) -> Opening<'_, 'static>;

    /// Calls `wake` on each `{announce}` by any instance. It never returns.
    fn listen<'a>(&'a self, wake: &'a Notify) -> BoxFuture<'a, ()>;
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
            #[cfg(feature = "postgres-no-tls")]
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

    /// How many transactions of one kind are worth running at the same time.
    pub(crate) fn concurrent_writers(&self) -> usize {
        self.backend.concurrent_writers()
    }

    /// For work that reads, decides and then writes. It has no snapshot, so it must take locks.
    pub(crate) async fn begin(&self) -> Result<Transaction<'static>> {
        Transaction::open(self.backend.open(Mode::Write)).await
    }

    /// For several reads that must see the same moment. On both databases, that is the moment of the
    /// first read and not of this call.
    pub(crate) async fn begin_read(&self) -> Result<Transaction<'static>> {
        Transaction::open(self.backend.open(Mode::Read)).await
    }

    async fn read(&self, statement: Sql) -> Result<Vec<Row>> {
        self.run(Mode::ReadOne, &[statement]).await
    }

    /// For a statement that always returns one row.
    async fn read_one(&self, statement: Sql) -> Result<Row> {
        let row = self.read(statement).await?.pop();
        row.ok_or_else(|| sqlx::Error::RowNotFound.into())
    }

    /// Returns the rows of the statement's `RETURNING` clause.
    async fn write(&self, statement: Sql) -> Result<Vec<Row>> {
        self.write_all(&[statement]).await
    }

    /// Commits all the statements or none, and returns the rows of the last.
    async fn write_all(&self, statements: &[Sql]) -> Result<Vec<Row>> {
        let mode = if statements.len() == 1 { Mode::WriteOne } else { Mode::Write };
        let mut conflicts = 0;
        loop {
            match self.run(mode, statements).await {
                Err(error) if error.is_conflict() && conflicts < MAX_CONFLICT_RETRIES => {
                    conflicts += 1
                }
                outcome => return outcome,
            }
        }
    }

    async fn run(&self, mode: Mode, statements: &[Sql]) -> Result<Vec<Row>> {
        let mut transaction = Transaction::open(self.backend.open(mode)).await?;
        let mut rows = Vec::new();
        for statement in statements {
            rows = transaction.run(statement).await?;
        }
        transaction.commit().await?;
        Ok(rows)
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

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Store").field(&self.backend.schema().name).finish()
    }
}
