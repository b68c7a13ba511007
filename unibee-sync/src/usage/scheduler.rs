//! Goes through the keys that have work, round after round, and runs a few of them at once.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::Notify;
use tokio::task::{Id, JoinError, JoinSet};
use tokio::time::sleep;
use tokio_util::sync::CancellationToken;

use super::backoff::Backoff;
use crate::error::Result;

/// How often to look for work that another instance has stored.
const POLL: Duration = Duration::from_millis(100);

pub(super) trait Worker: Send + Sync + 'static {
    type Key: Clone + Default + Eq + Hash + Send + Sync;

    const CONCURRENCY: usize;

    /// The next few keys that have work. The default key comes before all others.
    fn scan(&self, after: &Self::Key) -> impl Future<Output = Result<Vec<Self::Key>>> + Send;

    fn run(&self, key: &Self::Key) -> impl Future<Output = Result<Turn>> + Send;

    /// How long to let new work gather, after a round that took `round` and left nothing undone.
    fn pause(round: Duration) -> Duration;
}

/// How one turn of one key ended, other than by a failure.
pub(super) enum Turn {
    Done,
    /// It has more work, which can start at once.
    More,
    /// It must not run again for this long.
    Wait(Duration),
}

pub(super) struct Scheduler<W: Worker> {
    worker: Arc<W>,
    running: JoinSet<Result<Turn>>,
    keys: HashMap<Id, W::Key>,
    backoff: Backoff<W::Key>,
    /// Whether a turn has ended with more to do since the round began.
    has_more: bool,
}

impl<W: Worker> Scheduler<W> {
    pub(super) fn new(worker: Arc<W>) -> Self {
        Scheduler {
            worker,
            running: JoinSet::new(),
            keys: HashMap::new(),
            backoff: Backoff::default(),
            has_more: false,
        }
    }

    /// Runs until `stop` is cancelled, and then waits for the turns that are under way.
    pub(super) async fn run(&mut self, wake: &Notify, stop: &CancellationToken) {
        stop.run_until_cancelled(async {
            loop {
                let began = Instant::now();
                self.has_more = false;
                // If the database fails, the lease fails too, and that is what is reported.
                let _ = self.round().await;
                self.backoff.tidy(Instant::now());
                let pause = W::pause(began.elapsed());
                self.reap_until(async {
                    sleep(pause).await;
                    let _ = tokio::time::timeout(POLL.saturating_sub(pause), wake.notified()).await;
                })
                .await;
            }
        })
        .await;
        while let Some(ended) = self.running.join_next_with_id().await {
            self.note(ended);
        }
    }

    async fn round(&mut self) -> Result<()> {
        let mut after = W::Key::default();
        loop {
            let keys = self.worker.scan(&after).await?;
            let Some(last) = keys.last() else {
                return Ok(());
            };
            after = last.clone();
            for key in keys {
                self.start(key).await;
            }
        }
    }

    async fn start(&mut self, key: W::Key) {
        loop {
            while let Some(ended) = self.running.try_join_next_with_id() {
                self.note(ended);
            }
            let now = Instant::now();
            if self.backoff.is_busy_or_waiting(&key, now) {
                return;
            }
            if self.running.len() < self.backoff.room(W::CONCURRENCY, self.running.len(), now) {
                break;
            }
            tokio::select! {
                Some(ended) = self.running.join_next_with_id() => self.note(ended),
                () = sleep(POLL) => {}
            }
        }
        self.backoff.note_start(key.clone(), Instant::now());
        let worker = self.worker.clone();
        let own_key = key.clone();
        let task = self.running.spawn(async move { worker.run(&own_key).await });
        self.keys.insert(task.id(), key);
    }

    /// Notes the turns that end, until `until` is ready or one of them has more to do.
    async fn reap_until(&mut self, until: impl Future<Output = ()>) {
        let mut until = std::pin::pin!(until);
        while !self.has_more {
            tokio::select! {
                Some(ended) = self.running.join_next_with_id() => self.note(ended),
                () = &mut until => return,
            }
        }
    }

    fn note(&mut self, ended: Result<(Id, Result<Turn>), JoinError>) {
        let (id, turn) = ended.unwrap_or_else(|panic| (panic.id(), Ok(Turn::Wait(POLL))));
        if let Some(key) = self.keys.remove(&id) {
            self.has_more |= matches!(turn, Ok(Turn::More));
            self.backoff.note_end(key, turn, Instant::now());
        }
    }
}
