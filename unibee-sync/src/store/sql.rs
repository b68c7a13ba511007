//! Statements and rows that are the same for every database.
//!
//! Where the databases differ, a statement has one of these marks:
//!
//! | Mark | Stands for |
//! |---|---|
//! | `{now}` | The database's clock, in Unix milliseconds. Instances never compare their own clocks |
//! | `{items}` | The JSON array in `$1`, as a table `item` with one column `value` |
//! | `{in}` | Tests whether a value is among the rows of a subquery, in a way that uses an index. The subquery ends with `{end}` |
//! | `{skip_locked}` | Locks the selected rows, and leaves out those that another has locked |
//! | `{announce}` | At the end of an `UPDATE`, wakes the other instances on commit |
//! | `{short_lock_timeout}` | A condition that is true, and makes the statement give up soon on a locked row |

use serde::Serialize;
use sqlx::database::HasStatementCache;
use sqlx::{AssertSqlSafe, ColumnIndex, Database, Decode, Encode, Executor, IntoArguments, Type};

use crate::error::{Error, Result};
use crate::keys::CustomerKey;

/// A statement and its parameters.
pub struct Sql {
    text: &'static str,
    params: Vec<Param>,
    /// A script has several statements, and no parameters.
    is_script: bool,
}

enum Param {
    Number(Option<i64>),
    Text(Option<String>),
}

/// What each mark becomes in one database.
pub(super) type Dialect = [(&'static str, &'static str)];

impl Sql {
    pub(super) fn new(text: &'static str) -> Sql {
        Sql { text, params: Vec::new(), is_script: false }
    }

    pub(super) fn script(text: &'static str) -> Sql {
        Sql { is_script: true, ..Sql::new(text) }
    }

    /// A statement that reads `items` through `{items}`.
    pub(super) fn over(items: &(impl Serialize + ?Sized), text: &'static str) -> Result<Sql> {
        let json = serde_json::to_string(items).map_err(Error::invalid)?;
        Ok(Sql::new(text).optional_text(Some(json)))
    }

    pub(super) fn number(mut self, number: impl Into<Option<i64>>) -> Sql {
        self.params.push(Param::Number(number.into()));
        self
    }

    pub(super) fn text(self, text: &str) -> Sql {
        self.optional_text(Some(text.to_owned()))
    }

    pub(super) fn texts<'a>(self, texts: impl IntoIterator<Item = &'a str>) -> Sql {
        texts.into_iter().fold(self, Sql::text)
    }

    pub(super) fn optional_text(mut self, text: Option<String>) -> Sql {
        self.params.push(Param::Text(text));
        self
    }

    pub(super) fn is_script(&self) -> bool {
        self.is_script
    }

    /// With `prepare`, the connection keeps the parsed statement for the next time.
    pub(super) async fn run<Db>(
        &self,
        dialect: &Dialect,
        prepare: bool,
        connection: &mut Db::Connection,
    ) -> Result<Vec<Row>, sqlx::Error>
    where
        Db: Database<Row: Columns, Arguments: IntoArguments<Db>> + HasStatementCache,
        for<'c> &'c mut Db::Connection: Executor<'c, Database = Db>,
        for<'q> Option<i64>: Encode<'q, Db> + Type<Db>,
        for<'q> Option<&'q str>: Encode<'q, Db> + Type<Db>,
    {
        let fill = |text: String, (mark, sql): &(&str, &str)| {
            if text.contains(mark) { text.replace(mark, sql) } else { text }
        };
        let text = dialect.iter().fold(self.text.to_owned(), fill);
        // The text is made of constants alone; every value goes in as a parameter.
        if self.is_script {
            sqlx::raw_sql(AssertSqlSafe(text)).execute(connection).await?;
            return Ok(Vec::new());
        }
        let mut query = sqlx::query::<Db>(AssertSqlSafe(text)).persistent(prepare);
        for param in &self.params {
            query = match param {
                Param::Number(number) => query.bind(*number),
                Param::Text(text) => query.bind(text.as_deref()),
            };
        }
        let rows = query.fetch_all(connection).await?;
        Ok(rows.into_iter().map(|row| Row(Box::new(row))).collect())
    }
}

/// One row of a result. Every column is a 64-bit number or text.
pub struct Row(Box<dyn Columns>);

pub(super) trait Columns: Send + Sync {
    fn number(&self, column: &str) -> Result<Option<i64>, sqlx::Error>;
    fn text(&self, column: &str) -> Result<Option<String>, sqlx::Error>;
}

impl<R: sqlx::Row> Columns for R
where
    for<'a> &'a str: ColumnIndex<R>,
    for<'a> i64: Decode<'a, R::Database> + Type<R::Database>,
    for<'a> String: Decode<'a, R::Database> + Type<R::Database>,
{
    fn number(&self, column: &str) -> Result<Option<i64>, sqlx::Error> {
        self.try_get(column)
    }

    fn text(&self, column: &str) -> Result<Option<String>, sqlx::Error> {
        self.try_get(column)
    }
}

impl Row {
    pub(super) fn optional_number(&self, column: &str) -> Result<Option<i64>> {
        Ok(self.0.number(column)?)
    }

    pub(super) fn optional_text(&self, column: &str) -> Result<Option<String>> {
        Ok(self.0.text(column)?)
    }

    pub(super) fn number(&self, column: &str) -> Result<i64> {
        self.optional_number(column)?.ok_or_else(|| null(column))
    }

    /// A number that the table keeps from being negative, or a count.
    pub(super) fn count(&self, column: &str) -> Result<u64> {
        self.number(column).map(i64::unsigned_abs)
    }

    pub(super) fn text(&self, column: &str) -> Result<String> {
        self.optional_text(column)?.ok_or_else(|| null(column))
    }

    pub(super) fn flag(&self, column: &str) -> Result<bool> {
        self.number(column).map(|number| number != 0)
    }

    pub(super) fn key(&self, column: &str) -> Result<CustomerKey> {
        self.text(column).map(CustomerKey::stored)
    }
}

fn null(column: &str) -> Error {
    Error::database(&format!("the column `{column}` is unexpectedly null"))
}
