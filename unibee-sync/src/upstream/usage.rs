//! Sends usage.

use serde::Deserialize;
use unibee_api::usage::{Recorded, Usage};
use unibee_api::{ProductId, UserId};

use super::health::SETTLE_TIME;
use super::{Access, Period, Snapshot, USAGE_PRIORITY, Upstream};
use crate::error::Result;

pub(crate) enum Sent {
    /// With the running total, if the reply has one.
    Counted(Option<Total>),
    Duplicate,
}

/// A metric's running total, as a reply of UniBee's gives it.
#[derive(Clone, Debug)]
pub(crate) struct Total {
    pub used: i64,
    pub period: Option<Period>,
    pub limit: Option<u64>,
    /// Whether it was added up anew from the stored events, so that none is missing from it.
    pub is_recount: bool,
}

impl Upstream {
    pub(crate) async fn send_usage(
        &self,
        user: UserId,
        usage: Usage,
    ) -> Result<Sent, unibee_api::Error> {
        let lock = self.user_locks.of(user);
        let _sending = lock.read().await;
        let record = self.client(USAGE_PRIORITY).usage().record(usage);
        let reply = self.call_that_may_fault(record.send()).await?;
        Ok(match *reply {
            Recorded::Duplicate => Sent::Duplicate,
            Recorded::New => Sent::Counted(total_in(reply.raw_body())),
        })
    }

    /// Succeeds if UniBee's database works a moment from now.
    pub(crate) async fn probe_after_pause(&self) -> Result<()> {
        tokio::time::sleep(SETTLE_TIME).await;
        self.probe(USAGE_PRIORITY).await
    }

    /// Has UniBee add up the user's stored events and limits again. Returns `None` if it says that
    /// there is no live subscription.
    pub(crate) async fn recount(&self, user: UserId, product: ProductId) -> Result<Option<Access>> {
        let lock = self.user_locks.of(user);
        let _recounting = lock.write().await;
        let recount = self.client(USAGE_PRIORITY).metrics().by_user(user).product_id(product);
        Ok(Snapshot::from(self.call(recount.reload_cache(true)).await?).access)
    }
}

impl Total {
    /// `access` must be from a recount.
    pub(crate) fn recounted(access: &Access, metric_code: &str) -> Option<Total> {
        Some(Total {
            used: access.used(metric_code)?,
            period: Some(access.period()),
            limit: access.limit(metric_code).map(|limit| limit.allowed),
            is_recount: true,
        })
    }
}

/// The running total in a reply. Without one the event is counted all the same.
fn total_in(body: &[u8]) -> Option<Total> {
    #[derive(Deserialize)]
    struct Envelope {
        data: Data,
    }
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Data {
        merchant_metric_event: Counted,
    }
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Counted {
        used: i64,
        subscription_ids: Option<String>,
        subscription_period_start: Option<i64>,
        metric_limit: Option<u64>,
    }
    let counted = serde_json::from_slice::<Envelope>(body).ok()?.data.merchant_metric_event;
    let start = counted.subscription_period_start.filter(|start| *start > 0);
    let subscription = counted.subscription_ids.filter(|id| !id.is_empty());
    Some(Total {
        used: counted.used,
        period: subscription.map(|subscription| Period { subscription, start }),
        limit: counted.metric_limit.filter(|limit| *limit > 0),
        is_recount: false,
    })
}
