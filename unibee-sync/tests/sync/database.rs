//! A new database of either kind, with a pool of the test's own.

use tempfile::TempDir;
use unibee_sync::Store;
use unibee_sync::sqlx::{self, AssertSqlSafe, PgPool, SqlitePool};
use unibee_test_support::postgres::{Cluster, PgBouncer};
use unibee_test_support::workspace;

pub struct Database {
    pub url: String,
    pub pool: Pool,
    _pooler: Option<PgBouncer>,
    pub cluster: Option<Cluster>,
    pub folder: TempDir,
}

pub enum Pool {
    Sqlite(SqlitePool),
    Postgres(PgPool),
}

/// Runs the same code on either kind of pool.
macro_rules! with_pool {
    ($database:expr, |$pool:ident| $body:expr) => {
        match &$database.pool {
            crate::database::Pool::Sqlite($pool) => $body,
            crate::database::Pool::Postgres($pool) => $body,
        }
    };
}
pub(crate) use with_pool;

/// A file of version 1's tables.
pub fn fixture(name: &str) -> String {
    std::fs::read_to_string(workspace().join("tests/fixtures/tables-1").join(name)).unwrap()
}

impl Database {
    pub async fn sqlite() -> Database {
        let folder = tempfile::tempdir().unwrap();
        let url = format!("sqlite://{}/billing.db", folder.path().display());
        Database {
            pool: Pool::Sqlite(SqlitePool::connect_lazy(&url).unwrap()),
            _pooler: None,
            cluster: None,
            url,
            folder,
        }
    }

    pub async fn postgres() -> Database {
        let cluster = Cluster::new().unwrap();
        Database::on(cluster, std::env::var_os("UNIBEE_TEST_PGBOUNCER").is_some()).await
    }

    /// unibee-sync goes through PgBouncer in transaction mode, and the test's own pool does not.
    pub async fn pooled_postgres() -> Database {
        Database::on(Cluster::new().unwrap(), true).await
    }

    async fn on(cluster: Cluster, is_pooled: bool) -> Database {
        let pooler = is_pooled.then(|| PgBouncer::start(&cluster, "transaction").unwrap());
        Database {
            url: pooler.as_ref().map_or_else(|| cluster.url(), PgBouncer::url),
            _pooler: pooler,
            pool: Pool::Postgres(PgPool::connect(&cluster.url()).await.unwrap()),
            cluster: Some(cluster),
            folder: tempfile::tempdir().unwrap(),
        }
    }

    pub async fn store(&self) -> Store {
        Store::connect(&self.url).await.unwrap()
    }

    pub async fn try_execute(&self, sql: &str) -> Result<(), sqlx::Error> {
        let sql = || sqlx::raw_sql(AssertSqlSafe(sql));
        with_pool!(self, |pool| sql().execute(pool).await.map(drop))
    }

    pub async fn execute(&self, sql: &str) {
        self.try_execute(sql).await.unwrap();
    }

    pub async fn load_fixture(&self, name: &str) {
        self.execute(&fixture(name)).await;
    }

    /// `rows` is a table's name without the prefix, and perhaps a `WHERE`.
    pub async fn count(&self, rows: &str) -> i64 {
        let sql = AssertSqlSafe(format!("SELECT count(*) FROM unibee_sync_{rows}"));
        with_pool!(self, |pool| sqlx::query_scalar(sql).fetch_one(pool).await).unwrap()
    }
}
