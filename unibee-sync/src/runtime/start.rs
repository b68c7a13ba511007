//! Starts an instance: hands each job what it needs, and spawns the background tasks.

use std::collections::HashSet;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{Notify, watch};
use tokio_util::task::TaskTracker;
use unibee_api::webhook::Verifier;
use unibee_api::{Client, ErrorKind};

use super::{Billing, Instance};
use crate::customers::{Cache, Customers, Settings};
use crate::error::{Error, Result};
use crate::events::{Dispatcher, Endpoint, Handler, Inbox};
use crate::ledger::Ledgers;
use crate::maintenance::{Watcher, keep_pruning};
use crate::quotas::Quotas;
use crate::shutdown::Shutdown;
use crate::store::{Store, state};
use crate::upstream::Upstream;
use crate::usage::{DeliveryWorker, IntakeWorker, Outbox, Sender, check_merged_metrics};

/// How long a start waits for UniBee before it goes on without it.
const STARTUP_TIMEOUT: Duration = Duration::from_secs(5);

pub(super) struct Config {
    pub unibee: Client,
    pub store: Store,
    pub settings: Settings,
    pub catch_up_every: Duration,
    pub memory_capacity: usize,
    pub merged_metrics: HashSet<String>,
    pub webhook_url: Option<String>,
    pub verifier: Option<Verifier>,
    pub handler: Option<Handler>,
}

pub(super) async fn start(config: Config) -> Result<Billing> {
    let Config { unibee, store, settings, merged_metrics, .. } = config;
    if config.catch_up_every.is_zero() {
        return Err(Error::invalid("catch_up_every must be above zero"));
    }
    let verifier = match config.verifier {
        Some(verifier) => verifier,
        None => unibee.verifier().map_err(Error::invalid)?,
    };
    store.migrate().await?;
    let activity = state::activity(&store).await?;

    let shutdown = Shutdown::new();
    let stopping = || shutdown.stopping.clone();
    let wake_sender = Arc::new(Notify::new());
    let wake_dispatcher = Arc::new(Notify::new());
    let upstream = Arc::new(Upstream::new(unibee, store.clone()));
    let cache = Arc::new(Cache::new(config.memory_capacity, activity.last_change));
    let ledgers = Arc::new(Ledgers::new(store.clone()));
    let max_snapshot_age = settings.max_age.max(settings.max_stale_age);
    let customers = Arc::new(Customers::new(
        store.clone(),
        upstream.clone(),
        ledgers.clone(),
        cache.clone(),
        settings,
    ));
    let inbox = Arc::new(Inbox::new(store.clone(), cache.clone(), wake_dispatcher.clone()));
    let new_endpoint = |url| Endpoint::new(url, store.clone(), upstream.clone(), inbox.clone());
    let mut endpoint = config.webhook_url.map(new_endpoint).transpose()?;
    meet_unibee(&store, &upstream, &merged_metrics, endpoint.as_mut()).await?;

    let tasks = TaskTracker::new();
    if let Some(handler) = config.handler {
        state::set_has_handler(&store).await?;
        let dispatcher = Dispatcher {
            handler,
            store: store.clone(),
            upstream: upstream.clone(),
            cache: cache.clone(),
            wake: wake_dispatcher.clone(),
            shutdown: shutdown.clone(),
        };
        tasks.spawn(dispatcher.run());
    }
    let intake = IntakeWorker::new(
        store.clone(),
        upstream.clone(),
        customers.clone(),
        ledgers.clone(),
        cache.clone(),
    );
    let delivery = DeliveryWorker::new(
        store.clone(),
        upstream.clone(),
        ledgers.clone(),
        cache.clone(),
        merged_metrics,
        stopping(),
    );
    let sender = Sender {
        store: store.clone(),
        upstream: upstream.clone(),
        intake: Arc::new(intake),
        delivery: Arc::new(delivery),
        wake: wake_sender.clone(),
        shutdown: shutdown.clone(),
    };
    tasks.spawn(sender.run());
    let watcher = Watcher::new(
        store.clone(),
        upstream.clone(),
        cache.clone(),
        wake_sender.clone(),
        wake_dispatcher,
        &activity,
    );
    tasks.spawn(stopping().run_until_cancelled_owned(watcher.run()));
    let (caught_up, has_caught_up) = watch::channel(endpoint.is_none());
    tasks.spawn(stopping().run_until_cancelled_owned(keep_pruning(
        store.clone(),
        max_snapshot_age,
        has_caught_up,
    )));
    if let Some(endpoint) = endpoint {
        tasks
            .spawn(stopping().run_until_cancelled_owned(
                endpoint.keep_reading(config.catch_up_every, caught_up),
            ));
    }
    tasks.close();

    let outbox = Outbox::new(store.clone(), ledgers.clone(), cache.clone(), wake_sender.clone());
    let quotas = Quotas {
        upstream: upstream.clone(),
        customers: customers.clone(),
        ledgers,
        cache,
        wake_sender,
    };
    Ok(Billing(Arc::new(Instance {
        store,
        upstream,
        customers,
        inbox,
        outbox,
        quotas,
        verifier,
        tasks,
        shutdown,
    })))
}

/// Fails only for a mistake that no waiting would mend.
async fn meet_unibee(
    store: &Store,
    upstream: &Upstream,
    merged_metrics: &HashSet<String>,
    endpoint: Option<&mut Endpoint>,
) -> Result<()> {
    let has_worked_before = state::merchant(store).await?.is_some();
    let meet = async {
        upstream.confirm_merchant().await?;
        check_merged_metrics(upstream, merged_metrics).await?;
        match endpoint {
            Some(endpoint) => endpoint.register().await.map(drop),
            None => Ok(()),
        }
    };
    let cause = match tokio::time::timeout(STARTUP_TIMEOUT, meet).await {
        Ok(Ok(())) => return Ok(()),
        Ok(Err(error)) => match error.call_kind() {
            // An outage can look like a wrong key or URL, or like "merchant not found". So these
            // fail only a first start.
            Some(ErrorKind::Unauthorized | ErrorKind::Unsupported | ErrorKind::NotFound) => {
                if !has_worked_before {
                    return Err(error);
                }
                error.to_string()
            }
            Some(_) if !error.is_refusal() => error.to_string(),
            _ => return Err(error),
        },
        Err(_) => format!("no answer within {STARTUP_TIMEOUT:?}"),
    };
    tracing::warn!(%cause, "starting without UniBee");
    Ok(())
}
