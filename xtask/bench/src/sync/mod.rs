//! The rows of unibee-sync, and what they share.

pub mod consume;
pub mod crowd;
pub mod customer;
pub mod merged;
pub mod record;
pub mod sending;
mod subscribers;

use anyhow::Result;
use tempfile::TempDir;
use tokio::runtime::Runtime;
use unibee_sync::sqlx::sqlite::{SqliteConnectOptions, SqlitePoolOptions, SqliteSynchronous};
use unibee_sync::sqlx::{self, PgPool, SqlitePool};
use unibee_test_support::postgres::Cluster;

pub use self::sending::{CHILD_FLAG, child};

/// The least that `/merchant/get` must return.
const MERCHANT: &str = r#"{"merchant":{"id":1,"createTime":1}}"#;

#[derive(Clone, Copy, Debug)]
enum Kind {
    SQLite,
    PostgreSQL,
}

const KINDS: [Kind; 2] = [Kind::SQLite, Kind::PostgreSQL];

/// A new database, which waits for the disk on each commit.
struct Database {
    url: String,
    pool: Pool,
    _storage: (Option<TempDir>, Option<Cluster>),
}

#[derive(Clone)]
enum Pool {
    Sqlite(SqlitePool),
    Postgres(PgPool),
}

impl Database {
    /// It must be called inside a runtime.
    fn new(kind: Kind) -> Result<Database> {
        match kind {
            Kind::SQLite => {
                let folder = tempfile::tempdir()?;
                let url = format!("sqlite://{}/billing.db", folder.path().display());
                let options = url.parse::<SqliteConnectOptions>()?;
                // With more connections, writers would sleep on each other's locks.
                let pool = SqlitePoolOptions::new().max_connections(1).test_before_acquire(false);
                let pool = pool.connect_lazy_with(options.synchronous(SqliteSynchronous::Full));
                Ok(Database { url, pool: Pool::Sqlite(pool), _storage: (Some(folder), None) })
            }
            Kind::PostgreSQL => {
                let cluster = Cluster::new()?;
                let pool = Pool::Postgres(PgPool::connect_lazy(&cluster.url())?);
                Ok(Database { url: cluster.url(), pool, _storage: (None, Some(cluster)) })
            }
        }
    }
}

impl Pool {
    /// Runs a statement whose parameters are two texts and a number.
    async fn execute(&self, sql: &'static str, (a, b, c): (&str, &str, i64)) -> Result<()> {
        match self {
            Pool::Sqlite(pool) => {
                let query = sqlx::query(sql).bind(a).bind(b).bind(c);
                query.execute(pool).await?;
            }
            Pool::Postgres(pool) => {
                let query = sqlx::query(sql).bind(a).bind(b).bind(c);
                query.execute(pool).await?;
            }
        }
        Ok(())
    }
}

/// The runtime that `#[tokio::main]` builds.
fn service_runtime() -> Result<Runtime> {
    Ok(Runtime::new()?)
}
