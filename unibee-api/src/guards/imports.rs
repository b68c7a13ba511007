//! An import of a past period overwrites whichever subscription has its external id.

use chrono::{DateTime, NaiveDateTime, Utc};

use super::{ExtraFields, account, collation, read_confirmed, refusal};
use crate::call::{CallFuture, CallState, Guard};
use crate::generated::guard::FreeImportId;
use crate::models::{Subscription, SubscriptionStatus};
use crate::{Error, ErrorKind};

impl Guard for FreeImportId {
    #[inline]
    fn check(&'static self, import: CallState) -> CallFuture<ExtraFields> {
        Box::pin(async move {
            if let Some(existing) = read_confirmed(&import, || overwritten_by(&import)).await? {
                check_overwrite(&existing, &import)?;
            }
            Ok(ExtraFields::new())
        })
    }
}

/// Only this user's subscriptions matter: the server itself refuses the id of another user's.
async fn overwritten_by(import: &CallState) -> Result<Option<Subscription>, Error> {
    let Some(id) = import.params.text("externalSubscriptionId") else {
        return Ok(None);
    };
    let Some(user) = account::resolve_user(import).await? else {
        return Ok(None);
    };
    let list = import.client.subscriptions().list().user_id(user);
    let mut subscriptions = list.on_behalf_of(import).stream();
    while let Some(detail) = subscriptions.try_next().await? {
        if collation::is_equal(&detail.subscription.external_subscription_id, id) {
            return Ok(Some(detail.subscription));
        }
    }
    Ok(None)
}

/// An import whose period overlaps the stored one is a repeat or a correction, and may go ahead.
fn check_overwrite(existing: &Subscription, import: &CallState) -> Result<(), Error> {
    use SubscriptionStatus::{Cancelled, Expired, Failed};
    let start = time(import, "currentPeriodStart");
    let end = time(import, "currentPeriodEnd");
    let loss = if !matches!(existing.status, Cancelled | Expired | Failed) {
        "is live, and the import would expire it"
    } else if end <= existing.current_period_start || existing.current_period_end <= start {
        "records another period, and the import would replace it"
    } else {
        return Ok(());
    };
    let why = format!(
        "subscription {} has this external id and {loss}. Give each past period an id of its own",
        existing.id
    );
    Err(refusal(import, ErrorKind::Duplicate, why))
}

fn time(import: &CallState, key: &str) -> Option<DateTime<Utc>> {
    let time = NaiveDateTime::parse_from_str(import.params.text(key)?, "%Y-%m-%d %H:%M:%S");
    Some(time.ok()?.and_utc())
}
