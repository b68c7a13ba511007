//! Watches the database for what other instances, and the application's own SQL, have written.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::Notify;
use tokio::time::{sleep, timeout};

use crate::customers::{Cache, MAX_LISTED};
use crate::error::Result;
use crate::store::state::{self, Activity};
use crate::store::{Store, usage};
use crate::upstream::Upstream;

const INTERVAL: Duration = Duration::from_millis(250);

/// The least time between two polls, however many notifications come.
const MIN_INTERVAL: Duration = Duration::from_millis(25);

pub(crate) struct Watcher {
    store: Store,
    upstream: Arc<Upstream>,
    cache: Arc<Cache>,
    wake_sender: Arc<Notify>,
    wake_dispatcher: Arc<Notify>,
    last_change: i64,
    last_catalog_change: i64,
    /// The newest usage row at the last two polls, the earlier first. PostgreSQL can commit rows
    /// out of the order of their ids, so each id is read at two polls. A row that is later still
    /// is announced as a change once it is sent.
    last_usage: [i64; 2],
}

impl Watcher {
    /// `activity` is from before the cache got its first entry.
    pub(crate) fn new(
        store: Store,
        upstream: Arc<Upstream>,
        cache: Arc<Cache>,
        wake_sender: Arc<Notify>,
        wake_dispatcher: Arc<Notify>,
        activity: &Activity,
    ) -> Watcher {
        Watcher {
            last_change: activity.last_change,
            last_catalog_change: activity.last_catalog_change,
            last_usage: [activity.last_usage_id; 2],
            store,
            upstream,
            cache,
            wake_sender,
            wake_dispatcher,
        }
    }

    pub(crate) async fn run(mut self) {
        let store = self.store.clone();
        let announced = Notify::new();
        let keep_polling = async {
            loop {
                let outcome = self.poll().await;
                let was_down = store.health().set_down(outcome.is_err());
                match outcome {
                    Err(error) if !was_down => tracing::warn!(%error, "cannot read the database"),
                    Ok(()) if was_down => tracing::info!("the database is back"),
                    _ => {}
                }
                self.cache.tidy();
                sleep(MIN_INTERVAL).await;
                let _ = timeout(INTERVAL - MIN_INTERVAL, announced.notified()).await;
            }
        };
        tokio::join!(keep_polling, store.listen(&announced));
    }

    async fn poll(&mut self) -> Result<()> {
        let activity = state::activity(&self.store).await?;

        if activity.last_catalog_change != self.last_catalog_change {
            self.upstream.expire_metrics();
            self.cache.invalidate_all();
        }
        self.last_catalog_change = activity.last_catalog_change;

        if activity.last_change != self.last_change {
            self.cache.sync(&self.store).await?;
        }
        self.last_change = activity.last_change;

        let [earlier, later] = self.last_usage;
        let newest = activity.last_usage_id;
        if newest - earlier >= i64::from(MAX_LISTED) {
            self.cache.invalidate_all_usage();
        } else if newest > earlier {
            let customers = usage::customers_between(&self.store, earlier, newest).await?;
            customers.iter().for_each(|key| self.cache.invalidate_usage(key));
        }
        self.last_usage = [later, newest];

        if activity.has_unsent_usage {
            self.wake_sender.notify_one();
        }
        if activity.has_due_event {
            self.wake_dispatcher.notify_one();
        }
        Ok(())
    }
}

/// With nothing to watch for changes, memory could go out of date unnoticed.
impl Drop for Watcher {
    fn drop(&mut self) {
        self.cache.invalidate_for_good();
    }
}
