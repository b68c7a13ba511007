//! Asks UniBee about one customer.

use unibee_api::models::UserMetrics;
use unibee_api::{ErrorKind, ProductId};

use super::{Snapshot, Upstream};
use crate::error::Result;
use crate::keys::CustomerKey;

impl Upstream {
    pub(crate) async fn fetch(&self, key: &CustomerKey, product: ProductId) -> Result<Snapshot> {
        match self.fetch_exact(key, product).await {
            Ok(metrics) => Ok(metrics.into()),
            Err(error) if is_about_unknown_user(&error) => Ok(Snapshot::default()),
            Err(error) => Err(error.into()),
        }
    }

    /// Like `fetch`, for where "no such user" would do harm if it were untrue. The server also says
    /// that when its own database fails. Its list of users fails properly then, so that is tried first.
    pub(crate) async fn fetch_confirmed(
        &self,
        key: &CustomerKey,
        product: ProductId,
    ) -> Result<Snapshot> {
        let snapshot = self.fetch(key, product).await?;
        if snapshot.user.is_some() {
            return Ok(snapshot);
        }
        self.unibee.users().list().count(1).await?;
        self.fetch(key, product).await
    }

    async fn fetch_exact(
        &self,
        key: &CustomerKey,
        product: ProductId,
    ) -> Result<UserMetrics, unibee_api::Error> {
        let by_user = |user| self.unibee.metrics().by_user(user).product_id(product);
        let metrics = by_user(key.user()).await?;
        match (key.external_id(), &metrics.user) {
            // The server's database ignores case, so this is someone else. The SDK's lookup is exact.
            (Some(wanted), Some(found)) if found.external_user_id != wanted => {
                by_user(self.unibee.users().get(key.user()).await?.id.into()).await
            }
            _ => Ok(metrics),
        }
    }
}

fn is_about_unknown_user(error: &unibee_api::Error) -> bool {
    // With no message, it comes from the SDK's own lookup.
    let names_user = |message: &str| message.to_lowercase().contains("user");
    error.kind() == ErrorKind::NotFound && error.message().is_none_or(names_user)
}
