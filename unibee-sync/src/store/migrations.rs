//! Creates and upgrades the tables.
//!
//! Versions are recorded in a table of our own, since sqlx's would be shared with the application.

use super::{Sql, Store, sender};
use crate::error::{Error, Result};

pub(super) struct Schema {
    pub name: &'static str,
    /// Returns a row if the table of versions exists.
    pub find_versions: &'static str,
    /// Runs first in each migration's transaction.
    pub prepare: &'static [&'static str],
    /// The script for each version, from 1. A released one is never edited.
    pub scripts: &'static [&'static str],
}

const CREATE_VERSIONS: &str =
    "CREATE TABLE IF NOT EXISTS unibee_sync_migrations (version BIGINT PRIMARY KEY)";

impl Store {
    /// Creates or upgrades the tables. Several processes may do so at once.
    ///
    /// [`start`](crate::BillingBuilder::start) does this too. Call it from a deploy step if the
    /// service's own database user may not change tables.
    ///
    /// ```no_run
    /// # async fn demo(admin_url: String) -> Result<(), unibee_sync::Error> {
    /// unibee_sync::Store::connect(admin_url).await?.migrate().await?;
    /// # Ok(()) }
    /// ```
    pub async fn migrate(&self) -> Result<()> {
        let schema = self.backend.schema();
        let found = self.version().await?;
        let mut known = 0;
        for (version, script) in (1..).zip(schema.scripts) {
            known = version;
            if version > found {
                self.apply(version, script).await?;
            }
        }
        if found > known {
            return Err(Error::NewerDatabase { found, known });
        }
        sender::inherit(self).await
    }

    async fn version(&self) -> Result<i64> {
        let find = Sql::new(self.backend.schema().find_versions);
        if self.read(find).await?.is_empty() {
            return Ok(0);
        }
        let latest = "SELECT coalesce(max(version), 0) AS version FROM unibee_sync_migrations";
        self.read_one(Sql::new(latest)).await?.number("version")
    }

    async fn apply(&self, version: i64, script: &'static str) -> Result<()> {
        let mut statements =
            Vec::from_iter(self.backend.schema().prepare.iter().copied().map(Sql::new));
        statements.push(Sql::new(CREATE_VERSIONS));
        statements.push(Sql::new("INSERT INTO unibee_sync_migrations VALUES ($1)").number(version));
        statements.push(Sql::script(script));
        match self.write_all(&statements).await {
            // The insert fails for all but the first of several instances that start together.
            Err(_) if self.version().await? >= version => Ok(()),
            outcome => outcome.map(drop),
        }
    }
}
