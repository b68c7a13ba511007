//! A transaction, on a connection of the store's or inside one of the application's.

use std::time::Duration;

use futures_util::future::BoxFuture;
use serde::Serialize;
use tokio::time::timeout;

use super::pool::Driver;
use super::{Row, Rows, Sql, TIMEOUT};
use crate::error::{Error, Result};

/// A migration may have to index every row of a large table.
const SCRIPT_TIMEOUT: Duration = Duration::from_mins(30);

/// What a connection is wanted for. A single statement usually needs no `BEGIN`.
#[derive(Clone, Copy)]
pub(super) enum Mode {
    ReadOne,
    WriteOne,
    Read,
    Write,
}

/// An open transaction of either database. Dropping it rolls it back.
pub trait Session: Send {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a>;

    fn commit<'a>(self: Box<Self>) -> BoxFuture<'a, Result<(), sqlx::Error>>
    where
        Self: 'a;

    /// False for SQLite, where a transaction that writes has the whole file to itself.
    fn has_named_locks(&self) -> bool;
}

pub(super) type Opening<'a, 'session> =
    BoxFuture<'a, Result<Box<dyn Session + 'session>, sqlx::Error>>;

/// An open transaction in which every step has a time limit. Dropping it rolls it back.
pub(crate) struct Transaction<'a> {
    session: Box<dyn Session + 'a>,
    is_nested: bool,
}

impl<'a> Transaction<'a> {
    pub(super) async fn open(opening: Opening<'_, 'a>) -> Result<Transaction<'a>> {
        Ok(Transaction { session: within(TIMEOUT, opening).await?, is_nested: false })
    }

    /// A savepoint in the application's transaction, or a transaction if it has none.
    pub(crate) async fn nested(connection: &'a mut impl Connection) -> Result<Transaction<'a>> {
        Ok(Transaction { session: within(TIMEOUT, connection.nest()).await?, is_nested: true })
    }

    pub(super) fn is_nested(&self) -> bool {
        self.is_nested
    }

    pub(super) async fn run(&mut self, statement: &Sql) -> Result<Vec<Row>> {
        let limit = if statement.is_script() { SCRIPT_TIMEOUT } else { TIMEOUT };
        within(limit, self.session.run(statement)).await
    }

    /// Runs a statement over `items`, unless there are none.
    pub(super) async fn run_over(
        &mut self,
        items: &[impl Serialize],
        statement: &'static str,
    ) -> Result<Vec<Row>> {
        if items.is_empty() {
            return Ok(Vec::new());
        }
        let statement = Sql::over(items, statement)?;
        self.run(&statement).await
    }

    /// Locks each name until the transaction ends, and returns for each whether it was free.
    ///
    /// It never waits, since the application may keep a transaction open for long.
    pub(crate) async fn try_lock(&mut self, names: &[impl Serialize]) -> Result<Vec<bool>> {
        if !self.session.has_named_locks() {
            return Ok(vec![true; names.len()]);
        }
        let lock = "
            SELECT pg_try_advisory_xact_lock(hashtextextended(item.value::text, 0))::int::bigint AS is_free
            FROM {items}";
        self.run_over(names, lock).await?.iter().map(|row| row.flag("is_free")).collect()
    }

    pub(crate) async fn commit(self) -> Result<()> {
        within(TIMEOUT, self.session.commit()).await
    }
}

async fn within<T>(limit: Duration, step: BoxFuture<'_, Result<T, sqlx::Error>>) -> Result<T> {
    let late = |_| Error::database(&format!("it is locked, or did not answer within {limit:?}"));
    Ok(timeout(limit, step).await.map_err(late)??)
}

/// A sqlx transaction or connection, for [`record_in`](crate::Billing::record_in) and
/// [`consume_in`](crate::Billing::consume_in).
///
/// It is implemented for `Transaction`, `PoolConnection` and the plain connection of each database
/// whose feature is on.
pub trait Connection: sealed::Borrow {}

pub(super) mod sealed {
    use super::{Opening, Rows, Sql};

    /// Uses a connection of the application's.
    pub trait Borrow: Send {
        /// Runs one statement, with no time limit of ours.
        fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a>;

        fn nest(&mut self) -> Opening<'_, '_>;
    }
}

impl<Db: sqlx::Database<Connection: Connection>> Connection for sqlx::Transaction<'_, Db> {}

impl<Db: sqlx::Database<Connection: Connection>> sealed::Borrow for sqlx::Transaction<'_, Db> {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        (**self).run(statement)
    }

    fn nest(&mut self) -> Opening<'_, '_> {
        (**self).nest()
    }
}

impl<Db: sqlx::Database<Connection: Connection>> Connection for sqlx::pool::PoolConnection<Db> {}

impl<Db: sqlx::Database<Connection: Connection>> sealed::Borrow for sqlx::pool::PoolConnection<Db> {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        (**self).run(statement)
    }

    fn nest(&mut self) -> Opening<'_, '_> {
        (**self).nest()
    }
}

/// The application's connection may go through a pooler, so no statement is prepared on it.
impl<Db: Driver> Session for sqlx::Transaction<'_, Db> {
    fn run<'a>(&'a mut self, statement: &'a Sql) -> Rows<'a> {
        Db::run(self, statement, false)
    }

    fn commit<'a>(self: Box<Self>) -> BoxFuture<'a, Result<(), sqlx::Error>>
    where
        Self: 'a,
    {
        Box::pin(sqlx::Transaction::commit(*self))
    }

    fn has_named_locks(&self) -> bool {
        Db::HAS_NAMED_LOCKS
    }
}
