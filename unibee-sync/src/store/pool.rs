//! Takes connections from a pool, and returns them in a clean state.

use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

use futures_util::future::BoxFuture;
use sqlx::pool::PoolConnection;
use sqlx::{Database, Pool};
use tokio::sync::OwnedMutexGuard;
use tokio::time::{sleep, timeout};

use super::transaction::Session;
use super::{Rows, Sql, TIMEOUT};
use crate::lock::lock;

const SPARE_CONNECTIONS: u32 = 4;

/// How long the application's pool must have had no free connection before a spare one is used.
const EXHAUSTED_AFTER: Duration = Duration::from_millis(20);

/// For this long afterwards, spare connections are used without that wait.
const EXHAUSTED_FOR: Duration = Duration::from_secs(1);

/// What differs between the databases in running a statement.
pub trait Driver: Database {
    const HAS_NAMED_LOCKS: bool;

    /// Whether `ROLLBACK` is an error once the database has rolled back by itself.
    const REFUSES_NEEDLESS_ROLLBACK: bool;

    fn run<'a>(connection: &'a mut Self::Connection, statement: &'a Sql, prepare: bool)
    -> Rows<'a>;
}

pub(super) struct Pools<Db: Database> {
    pub main: Pool<Db>,
    /// If the main pool is the application's, all its connections may be held by the very callers
    /// that wait for us. `None` if the main pool is our own.
    spare: Option<OnceLock<Pool<Db>>>,
    exhausted_at: Mutex<Option<Instant>>,
}

impl<Db: Database> Pools<Db> {
    pub(super) fn own(main: Pool<Db>) -> Self {
        Pools { main, spare: None, exhausted_at: Mutex::default() }
    }

    pub(super) fn shared(main: Pool<Db>) -> Self {
        Pools { spare: Some(OnceLock::new()), ..Pools::own(main) }
    }

    pub(super) async fn acquire(&self) -> Result<PoolConnection<Db>, sqlx::Error> {
        let Some(spare) = &self.spare else {
            return self.main.acquire().await;
        };
        let from_spare = async {
            self.wait_until_exhausted().await;
            let options = self.main.connect_options().as_ref().clone();
            let spare = spare.get_or_init(|| {
                let pool = self.main.options().clone().min_connections(0);
                pool.max_connections(SPARE_CONNECTIONS).connect_lazy_with(options.clone())
            });
            // The application may have given its pool a new password since.
            spare.set_connect_options(options);
            spare.acquire().await
        };
        tokio::select! {
            biased;
            connection = self.main.acquire() => connection,
            Ok(connection) = from_spare => Ok(connection),
        }
    }

    async fn wait_until_exhausted(&self) {
        let is_full = || {
            self.main.num_idle() == 0
                && self.main.size() >= self.main.options().get_max_connections()
        };
        let was_exhausted = lock(&self.exhausted_at).is_some_and(|at| at.elapsed() < EXHAUSTED_FOR);
        if was_exhausted && is_full() {
            return;
        }
        loop {
            sleep(EXHAUSTED_AFTER).await;
            if is_full() {
                *lock(&self.exhausted_at) = Some(Instant::now());
                return;
            }
        }
    }
}

/// A connection of the pool's, for one statement or one transaction.
pub(super) struct Checkout<Db: Driver> {
    /// `None` only once it is finished with.
    connection: Option<PoolConnection<Db>>,
    prepare: bool,
    is_in_transaction: bool,
    /// SQLite's turn to write, which must last until any rollback is done.
    writer: Option<OwnedMutexGuard<()>>,
}

impl<Db: Driver> Checkout<Db> {
    pub(super) fn new(
        connection: PoolConnection<Db>,
        prepare: bool,
        writer: Option<OwnedMutexGuard<()>>,
    ) -> Self {
        Checkout { connection: Some(connection), prepare, is_in_transaction: false, writer }
    }

    pub(super) async fn begin(
        mut self,
        begin: Option<&'static str>,
    ) -> Result<Box<dyn Session>, sqlx::Error> {
        if let Some(begin) = begin {
            self.is_in_transaction = true;
            self.run(&Sql::script(begin)).await?;
        }
        Ok(Box::new(self))
    }
}

impl<Db: Driver> Session for Checkout<Db> {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        Box::pin(async {
            let connection = self.connection.as_mut().ok_or(sqlx::Error::PoolClosed)?;
            let rows = Db::run(connection, statement, self.prepare).await;
            // After a failover, a connection to the former primary stays open and can only read.
            if rows.as_ref().is_err_and(is_read_only) {
                connection.close_on_drop();
            }
            rows
        })
    }

    fn commit<'a>(mut self: Box<Self>) -> BoxFuture<'a, Result<(), sqlx::Error>> {
        Box::pin(async move {
            if self.is_in_transaction {
                self.run(&Sql::script("COMMIT")).await?;
            }
            self.connection = None;
            Ok(())
        })
    }

    fn has_named_locks(&self) -> bool {
        Db::HAS_NAMED_LOCKS
    }
}

/// The work has failed or was cancelled, so the connection may be in a transaction, or stuck.
impl<Db: Driver> Drop for Checkout<Db> {
    fn drop(&mut self) {
        let Some(mut connection) = self.connection.take() else {
            return;
        };
        let writer = self.writer.take();
        let is_in_transaction = self.is_in_transaction;
        tokio::spawn(async move {
            let reset = Sql::script(if is_in_transaction { "ROLLBACK" } else { "SELECT 1" });
            let is_clean = match timeout(TIMEOUT, Db::run(&mut connection, &reset, false)).await {
                Ok(Ok(_)) => true,
                // On PostgreSQL the error is the abandoned statement's, and ours was never sent.
                Ok(Err(sqlx::Error::Database(_))) => Db::REFUSES_NEEDLESS_ROLLBACK,
                Ok(Err(_)) | Err(_) => false,
            };
            if !is_clean {
                connection.close_on_drop();
            }
            drop(writer);
        });
    }
}

fn is_read_only(error: &sqlx::Error) -> bool {
    const READ_ONLY_SQL_TRANSACTION: &str = "25006";
    let state = error.as_database_error().and_then(|error| error.code());
    state.is_some_and(|state| state == READ_ONLY_SQL_TRANSACTION)
}
