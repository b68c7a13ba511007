//! The methods that compare a catalog with UniBee, and apply it.

use unibee_api::Client;

use super::Billing;
use crate::catalog::{self, Catalog, Changes};
use crate::error::Result;
use crate::upstream::CatalogCalls;

impl Catalog {
    /// Returns what [`Billing::apply`] would change, and writes nothing. A catalog that `apply`
    /// would refuse is refused here too.
    ///
    /// ```
    /// # use unibee_sync::{Error, catalog::Catalog};
    /// # async fn demo(unibee: unibee_api::Client, catalog: Catalog) -> Result<(), Error> {
    /// println!("{}", catalog.diff(&unibee).await?);
    /// # Ok(()) }
    /// ```
    pub async fn diff(&self, unibee: &Client) -> Result<Changes> {
        catalog::diff(self, &CatalogCalls::new(unibee)).await
    }
}

impl Billing {
    /// Makes UniBee match the catalog, and returns what that changed. Checks on every instance then
    /// see the new limits and features.
    ///
    /// It never deletes. A catalog that cannot work is refused before the first write, as
    /// [`Error::Invalid`](crate::Error::Invalid). Instances that share the database take turns. If
    /// it fails or is cancelled, call it again, and it does what is left.
    ///
    /// ```
    /// use unibee_sync::catalog::{Catalog, Plan};
    ///
    /// # async fn demo(billing: unibee_sync::Billing) -> anyhow::Result<()> {
    /// let catalog = Catalog::new().plan(Plan::monthly("pro", "Pro", "19.99 EUR".parse()?));
    /// let changes = billing.apply(&catalog).await?;
    /// println!("{changes}");
    /// # Ok(()) }
    /// ```
    pub async fn apply(&self, catalog: &Catalog) -> Result<Changes> {
        let instance = self.instance()?;
        let outcome = catalog::apply(catalog, &instance.store, &instance.upstream).await;
        // The watcher does the same on every instance, but only in a moment.
        instance.upstream.expire_metrics();
        instance.customers.invalidate_all();
        outcome
    }
}
