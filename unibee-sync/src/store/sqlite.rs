//! SQLite.

use std::time::{Duration, Instant};

use futures_util::future::{BoxFuture, pending};
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};
use sqlx::{Sqlite, SqliteConnection, SqlitePool};
use tokio::sync::{Mutex, Notify};

use super::sealed::Runs;
use super::sql::Dialect;
use super::{Backend, Connection, LOCK_TIMEOUT, Rows, Schema, Sql, Store};
use crate::error::{Error, Result};

const DIALECT: Dialect = [
    ("{now}", "CAST(round(unixepoch('subsec') * 1000) AS INTEGER)"),
    ("{items}", "json_each($1) AS item"),
    ("{in_items}", "IN (SELECT item.value FROM json_each($1) AS item)"),
    // A writer has the whole file to itself.
    ("{skip_locked}", ""),
    ("{announce}", ""),
];

const SCHEMA: Schema = Schema {
    name: "SQLite",
    find_versions: "SELECT 1 FROM sqlite_master WHERE name = 'unibee_sync_migrations'",
    lock: None,
    scripts: &[include_str!("../../migrations/1.sqlite.sql")],
};

const RETRY_PAUSE: Duration = Duration::from_millis(20);

struct Database {
    pool: SqlitePool,
    /// Writers queue here, since in SQLite they would sleep and try again in no fair order.
    writer: Mutex<()>,
}

pub(super) async fn connect(url: &str) -> Result<Store> {
    let options = url.parse::<SqliteConnectOptions>()?;
    if options.get_filename().as_os_str().is_empty() {
        let why = "the SQLite URL names no file; write it as `sqlite://billing.db`";
        return Err(Error::invalid(why));
    }
    let options = options
        .create_if_missing(true)
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full)
        .busy_timeout(LOCK_TIMEOUT);
    let mut pool =
        SqlitePoolOptions::new().acquire_timeout(LOCK_TIMEOUT).test_before_acquire(false);
    if url.contains(":memory:") || url.contains("mode=memory") {
        // Such a database lasts only as long as its connection.
        pool = pool.max_connections(1).idle_timeout(None).max_lifetime(None);
    }
    let began = Instant::now();
    loop {
        match pool.clone().connect_with(options.clone()).await {
            // SQLite does not wait for the lock when two processes switch a new file's mode at once.
            Err(error) if is_busy(&error) && began.elapsed() < LOCK_TIMEOUT => {
                tokio::time::sleep(RETRY_PAUSE).await;
            }
            outcome => return Ok(outcome?.into()),
        }
    }
}

fn is_busy(error: &sqlx::Error) -> bool {
    const SQLITE_BUSY: u32 = 5;
    const PRIMARY_CODE: u32 = 0xFF;
    let code = error.as_database_error().and_then(|error| error.code());
    let code = code.and_then(|code| code.parse::<u32>().ok());
    code.is_some_and(|code| code & PRIMARY_CODE == SQLITE_BUSY)
}

impl From<SqlitePool> for Store {
    fn from(pool: SqlitePool) -> Store {
        let writer = Mutex::new(());
        Store::new(Database { pool, writer })
    }
}

impl Backend for Database {
    fn schema(&self) -> &'static Schema {
        &SCHEMA
    }

    fn read<'a>(&'a self, statement: &'a Sql) -> Rows<'a> {
        Box::pin(async { self.pool.acquire().await?.run(statement).await })
    }

    fn write<'a>(&'a self, statements: &'a [Sql]) -> Rows<'a> {
        Box::pin(async move {
            let _turn = self.writer.lock().await;
            if let [only] = statements {
                return self.read(only).await;
            }
            let mut transaction = self.pool.begin_with("BEGIN IMMEDIATE").await?;
            let mut rows = Vec::new();
            for statement in statements {
                rows = transaction.run(statement).await?;
            }
            transaction.commit().await.map(|()| rows)
        })
    }

    fn listen<'a>(&'a self, _: &'a Notify) -> BoxFuture<'a, ()> {
        Box::pin(pending())
    }
}

impl Connection for SqliteConnection {}

impl Runs for SqliteConnection {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        Box::pin(statement.run::<Sqlite>(&DIALECT, self))
    }
}
