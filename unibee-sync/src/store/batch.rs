//! Lets callers that write at the same time share one commit.
//!
//! A commit costs about the same for one row as for hundreds. No item waits for others: the first
//! is written at once, and those that arrive meanwhile make up the next batch.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};

use tokio::sync::oneshot;

use super::{Sql, Store};
use crate::error::{Error, Result};
use crate::lock::lock;

const MAX_BATCH_SIZE: usize = 256;

pub(crate) struct Batcher<Item>(Arc<Inner<Item>>);

struct Inner<Item> {
    store: Store,
    statements: fn(&[Item]) -> Result<Vec<Sql>>,
    /// `None` while no task is writing.
    waiting: Mutex<Option<VecDeque<Waiter<Item>>>>,
}

type Caller = oneshot::Sender<Result<()>>;
type Waiter<Item> = (Item, Caller);

impl<Item: Send + 'static> Batcher<Item> {
    /// `statements` returns the transaction that writes a batch.
    pub(super) fn new(store: &Store, statements: fn(&[Item]) -> Result<Vec<Sql>>) -> Self {
        Batcher(Arc::new(Inner { store: store.clone(), statements, waiting: Mutex::new(None) }))
    }

    /// Returns once the item is committed. If the caller is cancelled, it is written all the same.
    pub(crate) async fn write(&self, item: Item) -> Result<()> {
        let (done, outcome) = oneshot::channel();
        let is_first = {
            let mut waiting = lock(&self.0.waiting);
            let is_first = waiting.is_none();
            waiting.get_or_insert_default().push_back((item, done));
            is_first
        };
        if is_first {
            let writer = Writer { batcher: self.0.clone(), is_finished: false };
            tokio::spawn(writer.run());
        }
        let cut_off = |_| Err(Error::database("the runtime ended during the write"));
        outcome.await.unwrap_or_else(cut_off)
    }
}

struct Writer<Item> {
    batcher: Arc<Inner<Item>>,
    is_finished: bool,
}

impl<Item> Writer<Item> {
    async fn run(mut self) {
        while let Some((items, callers)) = self.next_batch() {
            let outcome = match (self.batcher.statements)(&items) {
                Ok(statements) => self.batcher.store.write_all(statements).await,
                Err(error) => Err(error),
            };
            // Behind a database that fails slowly, the queue would only grow.
            let queued = match outcome {
                Ok(()) => None,
                Err(_) => lock(&self.batcher.waiting).replace(VecDeque::new()),
            };
            let queued = queued.into_iter().flatten().map(|(_, caller)| caller);
            for caller in callers.into_iter().chain(queued) {
                let _ = caller.send(outcome.clone());
            }
        }
    }

    fn next_batch(&mut self) -> Option<(Vec<Item>, Vec<Caller>)> {
        let mut waiting = lock(&self.batcher.waiting);
        if let Some(queue) = waiting.as_mut().filter(|queue| !queue.is_empty()) {
            return Some(queue.drain(..queue.len().min(MAX_BATCH_SIZE)).unzip());
        }
        *waiting = None;
        self.is_finished = true;
        None
    }
}

/// If the writer's runtime ends, those who wait get an error, and the next caller starts a new one.
impl<Item> Drop for Writer<Item> {
    fn drop(&mut self) {
        if !self.is_finished {
            *lock(&self.batcher.waiting) = None;
        }
    }
}
