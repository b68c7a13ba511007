//! SQLite.

use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::future::{BoxFuture, pending};
use sqlx::sqlite::{SqliteConnectOptions, SqliteJournalMode, SqlitePoolOptions, SqliteSynchronous};
use sqlx::{Connection as _, Sqlite, SqliteConnection, SqlitePool};
use tokio::sync::{Mutex, Notify};

use super::pool::{Checkout, Driver, Pools};
use super::sql::Dialect;
use super::transaction::{Mode, Opening, Session, sealed};
use super::{Backend, Connection, LOCK_TIMEOUT, Rows, Schema, Sql, Store};
use crate::error::{Error, Result};

const DIALECT: &Dialect = &[
    ("{now}", "CAST(round(unixepoch('subsec') * 1000) AS INTEGER)"),
    // The limit keeps the subquery apart, so that each item is written out once and not for each use.
    ("{items}", "(SELECT value FROM json_each($1) LIMIT -1) AS item"),
    ("{in}", "IN ("),
    ("{end}", ")"),
    // A writer has the whole file to itself.
    ("{skip_locked}", ""),
    ("{announce}", ""),
    ("{short_lock_timeout}", "true"),
    // With a bare parameter as its limit, SQLite would compile a statement again for each run.
    ("LIMIT $", "LIMIT 0 + $"),
];

const SCHEMA: Schema = Schema {
    name: "SQLite",
    find_versions: "SELECT 1 FROM sqlite_master WHERE name = 'unibee_sync_migrations'",
    prepare: &[],
    scripts: &[
        include_str!("../../migrations/1.sqlite.sql"),
        include_str!("../../migrations/2.sqlite.sql"),
    ],
};

const RETRY_PAUSE: Duration = Duration::from_millis(20);

struct Database {
    pools: Pools<Sqlite>,
    /// Writers queue here, since in SQLite they would sleep and try again in no fair order.
    writer: Arc<Mutex<()>>,
}

pub(super) async fn connect(url: &str) -> Result<Store> {
    let options = url.parse::<SqliteConnectOptions>()?;
    if options.get_filename().as_os_str().is_empty() {
        let why = "the SQLite URL names no file; write it as `sqlite://billing.db`";
        return Err(Error::invalid(why));
    }
    let is_in_memory = url.contains(":memory:") || url.contains("mode=memory");
    let folder = options.get_filename().parent().filter(|folder| !folder.as_os_str().is_empty());
    if let Some(folder) = folder.filter(|folder| !is_in_memory && !folder.is_dir()) {
        let folder = folder.display();
        return Err(Error::invalid(format_args!(
            "unable to open the SQLite database, as there is no folder `{folder}`; create it first"
        )));
    }
    let options = options
        .create_if_missing(true)
        .journal_mode(SqliteJournalMode::Wal)
        .synchronous(SqliteSynchronous::Full)
        .busy_timeout(LOCK_TIMEOUT);
    let mut pool =
        SqlitePoolOptions::new().acquire_timeout(LOCK_TIMEOUT).test_before_acquire(false);
    if is_in_memory {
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
            outcome => return Ok(store(Pools::own(outcome?))),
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

fn store(pools: Pools<Sqlite>) -> Store {
    Store::new(Database { pools, writer: Arc::default() })
}

impl From<SqlitePool> for Store {
    fn from(pool: SqlitePool) -> Store {
        store(Pools::shared(pool))
    }
}

impl Backend for Database {
    fn schema(&self) -> &'static Schema {
        &SCHEMA
    }

    fn concurrent_writers(&self) -> usize {
        1
    }

    fn open(&self, mode: Mode) -> Opening<'_, 'static> {
        Box::pin(async move {
            let writer = match mode {
                Mode::WriteOne | Mode::Write => Some(self.writer.clone().lock_owned().await),
                Mode::ReadOne | Mode::Read => None,
            };
            let begin = match mode {
                Mode::ReadOne | Mode::WriteOne => None,
                Mode::Read => Some("BEGIN"),
                Mode::Write => Some("BEGIN IMMEDIATE"),
            };
            Checkout::new(self.pools.acquire().await?, true, writer).begin(begin).await
        })
    }

    fn listen<'a>(&'a self, _: &'a Notify) -> BoxFuture<'a, ()> {
        Box::pin(pending())
    }
}

impl Driver for Sqlite {
    const HAS_NAMED_LOCKS: bool = false;
    const REFUSES_NEEDLESS_ROLLBACK: bool = true;

    fn run<'a>(connection: &'a mut SqliteConnection, statement: &'a Sql, _: bool) -> Rows<'a> {
        Box::pin(statement.run::<Sqlite>(DIALECT, true, connection))
    }
}

impl Connection for SqliteConnection {}

impl sealed::Borrow for SqliteConnection {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        Sqlite::run(self, statement, true)
    }

    fn nest(&mut self) -> Opening<'_, '_> {
        Box::pin(async {
            let mut nested = self.begin().await?;
            // Writing nothing takes the write lock, and waits for it. After a read it would fail instead.
            let lock = Sql::new("UPDATE unibee_sync_state SET id = id WHERE false");
            Sqlite::run(&mut nested, &lock, true).await?;
            Ok(Box::new(nested) as Box<dyn Session>)
        })
    }
}
