//! Asks UniBee about one customer, and asks again where the reply may be a failure in disguise.

use std::time::Duration;

use tokio::time::{sleep, timeout};
use unibee_api::models::{Subscription, UserMetrics};
use unibee_api::{ErrorKind, Priority, ProductId};

use super::health::SETTLE_TIME;
use super::{Access, Confirmation, Period, Snapshot, Upstream};
use crate::error::Result;
use crate::keys::CustomerKey;

const METRICS_MAX_AGE: Duration = Duration::from_secs(60);
const METRICS_MAX_AGE_IF_FRESH: Duration = Duration::from_secs(1);

/// How long a check's recount waits for the user's events that are on their way.
const MAX_WAIT_FOR_SENDS: Duration = Duration::from_secs(1);

/// How many of a user's subscriptions are searched for one that was paid for.
const MAX_SUBSCRIPTIONS: u64 = 100;

pub(crate) struct Question<'a> {
    pub customer: &'a CustomerKey,
    pub product: ProductId,
    pub priority: Priority,
    /// The last snapshot, which the reply is compared with.
    pub previous: Option<&'a Snapshot>,
    /// What UniBee is known to have counted before this question, by metric and period.
    pub counted: Vec<(String, Period, i64)>,
    /// Whether to have UniBee rebuild its cached limits, which lag behind a purchase.
    pub is_fresh: bool,
    /// Whether an event has said that the customer has changed.
    pub is_marked: bool,
}

/// Why a reply is not believed at once.
#[derive(Debug, PartialEq)]
enum Doubt {
    /// It says "no", and there is no earlier answer.
    FirstNo,
    /// It takes away the user or the subscription.
    Lost,
    /// Its limits or totals may be from UniBee's cache, which can lag or be wrong.
    Cached,
}

impl Upstream {
    pub(crate) async fn fetch_confirmed(&self, question: &Question<'_>) -> Result<Snapshot> {
        self.confirm_merchant().await?;
        let (mut snapshot, was_doubted) = self.fetch_until_believed(question).await?;
        match &mut snapshot.access {
            Some(access) => {
                let max_age =
                    if question.is_fresh { METRICS_MAX_AGE_IF_FRESH } else { METRICS_MAX_AGE };
                let metrics = self.recent_metrics(max_age, question.priority).await;
                let charged = metrics
                    .iter()
                    .filter(|(code, metric)| metric.is_charged && access.priced(code).is_none());
                access.unpriced = charged.map(|(code, _)| code.clone()).collect();
            }
            None => {
                snapshot.is_provisional = !was_doubted && (question.is_fresh || question.is_marked);
                snapshot.has_subscribed = self.has_subscribed(question, &snapshot).await?;
            }
        }
        Ok(snapshot)
    }

    /// Also returns whether it took more than one reply.
    async fn fetch_until_believed(&self, question: &Question<'_>) -> Result<(Snapshot, bool)> {
        let mut confirmation = Confirmation::new(self);
        let mut reload = question.is_fresh;
        loop {
            let reply = self.fetch(question, reload).await?;
            let lacks_parts = reply.as_ref().is_some_and(|it| is_incomplete(it, question.is_fresh));
            let has_subscription = reply.as_ref().is_some_and(|it| it.subscription.is_some());
            let snapshot = reply.map(Snapshot::from).unwrap_or_default();
            let outline = (snapshot.user.as_ref().map(|user| user.id), snapshot.access.is_some());
            let Some(doubt) = doubt(question, &snapshot, lacks_parts) else {
                if confirmation.last().is_some_and(|last| *last != outline) {
                    self.note_unsteady();
                }
                return Ok((snapshot, confirmation.last().is_some()));
            };
            // A subscription that has really ended is still in the reply.
            if doubt == Doubt::Lost && !has_subscription {
                self.note_unsteady();
            }
            confirmation.note(outline);
            if confirmation.is_believed() {
                return Ok((snapshot, true));
            }
            if doubt != Doubt::FirstNo {
                sleep(SETTLE_TIME).await;
            }
            self.probe(question.priority).await?;
            reload |= doubt == Doubt::Cached;
        }
    }

    /// The reply shows only the latest subscription. If that was never paid for, the others are
    /// listed, once for each such attempt.
    async fn has_subscribed(&self, question: &Question<'_>, snapshot: &Snapshot) -> Result<bool> {
        let Some(user) = snapshot.user.as_ref().map(|user| user.id) else {
            return Ok(false);
        };
        let previous =
            question.previous.filter(|it| it.user.as_ref().is_some_and(|it| it.id == user));
        if snapshot.has_subscribed
            || previous.is_some_and(|it| it.has_subscribed || it.access.is_some())
        {
            return Ok(true);
        }
        if snapshot.unpaid_attempt.is_none()
            || previous.is_some_and(|it| it.unpaid_attempt == snapshot.unpaid_attempt)
        {
            return Ok(false);
        }
        let subscriptions = self.client(question.priority).subscriptions();
        let mut confirmation = Confirmation::new(self);
        let listed = loop {
            let list = subscriptions.list().user_id(user).count(MAX_SUBSCRIPTIONS);
            let listed = self.call(list).await?.items;
            confirmation.note(());
            if !listed.is_empty() || confirmation.is_believed() {
                break listed;
            }
            // It must have the attempt at least, so UniBee's database is failing.
            self.note_unsteady();
            self.probe(question.priority).await?;
        };
        let was_live =
            |it: &Subscription| it.product_id == question.product && it.first_paid_time.is_some();
        Ok(listed.iter().any(|it| was_live(&it.subscription)))
    }

    /// Returns `None` if UniBee says that it has no such user.
    async fn fetch(&self, question: &Question<'_>, reload: bool) -> Result<Option<UserMetrics>> {
        let known_id = question.previous.and_then(|it| it.user.as_ref()).map(|user| user.id);
        let lock = known_id
            .or(question.customer.user_id())
            .filter(|_| reload)
            .map(|id| self.user_locks.of(id));
        let _recounting = match &lock {
            Some(lock) => timeout(MAX_WAIT_FOR_SENDS, lock.write()).await.ok(),
            None => None,
        };
        match self.fetch_exact(question, reload).await {
            Ok(metrics) => Ok(Some(metrics)),
            Err(error) if is_about_unknown_user(&error) => Ok(None),
            Err(error) => Err(error.into()),
        }
    }

    async fn fetch_exact(
        &self,
        question: &Question<'_>,
        reload: bool,
    ) -> Result<UserMetrics, unibee_api::Error> {
        let Question { customer, product, priority, .. } = *question;
        let unibee = self.client(priority);
        let by_user = |user| {
            let call = unibee.metrics().by_user(user).product_id(product);
            self.call(if reload { call.reload_cache(true) } else { call })
        };
        match by_user(customer.user()).await {
            // The server's database ignores case and accents, and the SDK has seen that it found
            // someone else. The one who was asked for may exist too, and the SDK's lookup is exact.
            Err(error) if error.kind() == ErrorKind::NotFound && error.message().is_none() => {
                by_user(self.call(unibee.users().get(customer.user())).await?.id.into()).await
            }
            outcome => outcome,
        }
    }
}

fn is_about_unknown_user(error: &unibee_api::Error) -> bool {
    // With no message, it comes from the SDK's own lookup.
    let names_user = |message: &str| message.to_lowercase().contains("user");
    error.kind() == ErrorKind::NotFound && error.message().is_none_or(names_user)
}

fn doubt(question: &Question<'_>, snapshot: &Snapshot, lacks_parts: bool) -> Option<Doubt> {
    let Some(access) = &snapshot.access else {
        let Some(previous) = question.previous else {
            return Some(Doubt::FirstNo);
        };
        let is_lost =
            previous.access.is_some() || previous.user.is_some() && snapshot.user.is_none();
        return is_lost.then_some(Doubt::Lost);
    };
    let is_behind = |(metric_code, period, counted): &(String, Period, i64)| {
        let used = access.limit(metric_code).map(|limit| limit.used);
        period.may_be(&access.period()) && used.is_some_and(|used| used < *counted)
    };
    let is_doubtful = match question.previous.and_then(|previous| previous.access.as_ref()) {
        // A fresh question has rebuilt the cache already.
        Some(before) => {
            has_less(access, before) || !question.is_fresh && is_other_purchase(access, before)
        }
        None => lacks_parts,
    };
    (is_doubtful || question.counted.iter().any(is_behind)).then_some(Doubt::Cached)
}

/// Whether a plan, a price or a part of a limit has gone, as each does when one query fails.
fn has_less(now: &Access, before: &Access) -> bool {
    let has_plan = |(id, _): &_| now.plans.iter().any(|(other, _)| other == id);
    !before.plans.iter().all(has_plan)
        || before
            .limits
            .iter()
            .any(|old| now.limit(&old.metric_code).is_none_or(|new| new.allowed < old.allowed))
        || before.priced.iter().flatten().any(|old| now.priced(&old.metric_code).is_none())
}

/// Whether the subscription was changed, as opposed to renewed, which moves both ends of its period.
fn is_other_purchase(now: &Access, before: &Access) -> bool {
    now.plans != before.plans
        || before.quantity.is_some_and(|quantity| now.quantity != Some(quantity))
        || now.period_start != before.period_start && now.period_end == before.period_end
}

/// Whether the plan is missing, or a limit that it names is not among the limits.
fn is_incomplete(reply: &UserMetrics, is_rebuilt: bool) -> bool {
    let Some(plan) = &reply.plan else {
        return true;
    };
    let limits = || reply.limit_stats.iter().filter_map(|stat| stat.metric_limit.as_deref());
    plan.metric_limits.iter().any(|named| {
        let limit = limits().find(|limit| limit.metric_id == named.metric_id);
        limit.is_none_or(|limit| !is_rebuilt && limit.total_limit < named.metric_limit)
    })
}
