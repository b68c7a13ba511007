//! The database, whichever it is.

mod migrations;
#[cfg(feature = "postgres")]
mod postgres;
mod sql;
#[cfg(feature = "sqlite")]
mod sqlite;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use futures_util::future::BoxFuture;
use tokio::sync::Notify;

use self::migrations::Schema;
pub(crate) use self::sql::{Row, Sql};
use crate::error::{Error, Result};

/// How long to wait for a lock, or for a free connection.
const LONGEST_WAIT: Duration = Duration::from_secs(5);

/// How long any use of the database may take, whatever the pool's own settings are.
const TIMEOUT: Duration = Duration::from_secs(10);

/// The database that [`Billing`](crate::Billing) keeps its tables in.
///
/// Their names start with `unibee_sync_`, so it can be your application's own database. To share
/// a pool too, use `Store::from` with a `SqlitePool` or a `PgPool` of [`sqlx`].
#[derive(Clone)]
pub struct Store(Arc<dyn Backend>);

type Rows<'a> = BoxFuture<'a, Result<Vec<Row>, sqlx::Error>>;

trait Backend: Send + Sync {
    fn schema(&self) -> &'static Schema;

    fn read<'a>(&'a self, statement: &'a Sql) -> Rows<'a>;

    /// Commits all the statements or none, and gives the rows of the last.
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

    pub(crate) async fn read(&self, statement: Sql) -> Result<Vec<Row>> {
        in_time(self.0.read(&statement)).await
    }

    /// For a statement that always gives one row.
    pub(crate) async fn read_one(&self, statement: Sql) -> Result<Row> {
        let row = self.read(statement).await?.pop();
        row.ok_or_else(|| sqlx::Error::RowNotFound.into())
    }

    /// Gives the rows of the statement's `RETURNING` clause.
    pub(crate) async fn write(&self, statement: Sql) -> Result<Vec<Row>> {
        in_time(self.0.write(&[statement])).await
    }

    pub(crate) async fn write_all(&self, statements: Vec<Sql>) -> Result<()> {
        in_time(self.0.write(&statements)).await.map(drop)
    }

    pub(crate) async fn listen(&self, wake: &Notify) {
        self.0.listen(wake).await;
    }
}

/// Runs a statement on the application's own connection, with no time limit of ours.
pub(crate) async fn run_in(connection: &mut impl Connection, statement: Sql) -> Result<()> {
    connection.run(&statement).await?;
    Ok(())
}

async fn in_time(rows: Rows<'_>) -> Result<Vec<Row>> {
    let late = |_| Error::database(&format!("it did not answer within {TIMEOUT:?}"));
    Ok(tokio::time::timeout(TIMEOUT, rows).await.map_err(late)??)
}

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Store").field(&self.0.schema().name).finish()
    }
}
