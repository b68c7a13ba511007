//! Lets callers that use the database at the same time share one transaction.
//!
//! A commit or a round trip costs about the same for one row as for hundreds. No item waits for
//! others: the first is run at once, and those that arrive meanwhile make up the next batch.
//!
//! A batch never waits long for a lock, since one item would then hold up all the others. The
//! caller whose item is blocked tries again by itself.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use tokio::sync::oneshot;

use super::TIMEOUT;
use crate::error::{Error, Result};
use crate::lock::lock;

const MAX_BATCH_SIZE: usize = 256;
const MAX_PAUSE: Duration = Duration::from_millis(100);

pub(crate) trait BatchRunner: Send + Sync + 'static {
    type Item: Send + Sync;
    type Output: Send;
    type Begun: Send;

    /// Does what can be done before the items are known. Those that arrive meanwhile join the batch.
    fn begin(&self) -> impl Future<Output = Result<Self::Begun>> + Send;

    /// Runs the items in one transaction. Returns `None` for each that must be tried again.
    fn run(
        &self,
        begun: Self::Begun,
        items: &[&Self::Item],
    ) -> impl Future<Output = Result<Vec<Option<Self::Output>>>> + Send;
}

pub(crate) struct Batcher<Runner: BatchRunner>(Arc<Inner<Runner>>);

struct Inner<Runner: BatchRunner> {
    runner: Runner,
    /// `None` while no task is running.
    waiting: Mutex<Option<VecDeque<Waiter<Runner>>>>,
}

type Waiter<Runner> = (Arc<<Runner as BatchRunner>::Item>, oneshot::Sender<Outcome<Runner>>);
type Outcome<Runner> = Result<Option<<Runner as BatchRunner>::Output>>;

/// Paces the tries of something that another transaction is blocking.
pub(crate) struct Contention {
    began: Instant,
}

impl Contention {
    pub(crate) fn new() -> Contention {
        Contention { began: Instant::now() }
    }

    /// Pauses for a random part of the time so far, or fails if that has become too long.
    pub(crate) async fn pause(&self) -> Result<()> {
        let waited = self.began.elapsed();
        if waited > TIMEOUT {
            let why = format!(
                "it did not answer within {TIMEOUT:?}, as another transaction holds a lock"
            );
            return Err(Error::database(&why));
        }
        tokio::time::sleep((waited / 8).min(MAX_PAUSE).mul_f64(fastrand::f64())).await;
        Ok(())
    }
}

impl<Runner: BatchRunner> Batcher<Runner> {
    pub(crate) fn new(runner: Runner) -> Self {
        Batcher(Arc::new(Inner { runner, waiting: Mutex::new(None) }))
    }

    /// Returns once the item is committed. If the caller is cancelled, it may be run all the same.
    pub(crate) async fn run(&self, item: Runner::Item) -> Result<Runner::Output> {
        let item = Arc::new(item);
        let contention = Contention::new();
        let mut is_alone = false;
        loop {
            let outcome = if is_alone {
                self.0.run_alone(&item).await
            } else {
                self.join_batch(item.clone()).await
            };
            match outcome {
                Ok(Some(output)) => return Ok(output),
                Ok(None) => contention.pause().await?,
                // There is no telling which item caused it, so each is tried alone.
                Err(error) if error.is_lock_timeout() => {
                    is_alone = true;
                    contention.pause().await?;
                }
                Err(error) if error.is_conflict() => {
                    is_alone = true;
                    contention.pause().await.map_err(|_| error)?;
                }
                Err(error) => return Err(error),
            }
        }
    }

    async fn join_batch(&self, item: Arc<Runner::Item>) -> Outcome<Runner> {
        let (done, outcome) = oneshot::channel();
        let is_first = {
            let mut waiting = lock(&self.0.waiting);
            let is_first = waiting.is_none();
            waiting.get_or_insert_default().push_back((item, done));
            is_first
        };
        if is_first {
            tokio::spawn(Task { batcher: self.0.clone(), is_finished: false }.run());
        }
        outcome
            .await
            .unwrap_or_else(|_| Err(Error::database("the runtime ended during the transaction")))
    }
}

impl<Runner: BatchRunner> Inner<Runner> {
    async fn run_alone(&self, item: &Runner::Item) -> Outcome<Runner> {
        Ok(self.runner.run(self.runner.begin().await?, &[item]).await?.pop().flatten())
    }
}

/// The one task that runs batches, for as long as items are waiting.
struct Task<Runner: BatchRunner> {
    batcher: Arc<Inner<Runner>>,
    is_finished: bool,
}

impl<Runner: BatchRunner> Task<Runner> {
    async fn run(mut self) {
        while !self.finish_if_idle() {
            let runner = &self.batcher.runner;
            let begun = runner.begin().await;
            let mut batch = self.next_batch();
            let items = Vec::from_iter(batch.iter().map(|(item, _)| &**item));
            match async { runner.run(begun?, &items).await }.await {
                Ok(outputs) => {
                    for ((_, caller), output) in batch.into_iter().zip(outputs) {
                        let _ = caller.send(Ok(output));
                    }
                }
                Err(error) => {
                    // Behind a database that fails slowly, the queue would only grow.
                    if !error.is_lock_timeout() && !error.is_conflict() {
                        batch.extend(
                            lock(&self.batcher.waiting).iter_mut().flat_map(std::mem::take),
                        );
                    }
                    for (_, caller) in batch {
                        let _ = caller.send(Err(error.clone()));
                    }
                }
            }
        }
    }

    fn finish_if_idle(&mut self) -> bool {
        let mut waiting = lock(&self.batcher.waiting);
        waiting.take_if(|queue| queue.is_empty());
        self.is_finished = waiting.is_none();
        self.is_finished
    }

    fn next_batch(&self) -> Vec<Waiter<Runner>> {
        let mut waiting = lock(&self.batcher.waiting);
        let queue = waiting.get_or_insert_default();
        queue.drain(..queue.len().min(MAX_BATCH_SIZE)).collect()
    }
}

/// If the task's runtime ends, those who wait get an error, and the next caller starts a new task.
impl<Runner: BatchRunner> Drop for Task<Runner> {
    fn drop(&mut self) {
        if !self.is_finished {
            *lock(&self.batcher.waiting) = None;
        }
    }
}
