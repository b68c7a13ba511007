//! The ledgers: what each customer has used of each metric, whether or not UniBee has it yet.
//!
//! Recording only stores a row. Whoever next opens that customer's [`Book`] takes the row in: a
//! quota before it decides, a check without writing, and otherwise the background intake. So a
//! decision always counts what is stored, and its cost does not grow with the backlog.

mod book;
mod measure;
mod state;
mod transaction;

use std::hash::{BuildHasher, RandomState};
use std::sync::{Arc, Mutex};

pub(crate) use self::book::{Book, FREE_TIER, Intake};
pub(crate) use self::measure::{Measure, is_additive};
pub(crate) use self::state::{Batch, Ledger, Observation, Tally};
use self::transaction::{Operation, Preview, Reader, Writer};
use crate::error::{Error, Result};
use crate::keys::Partition;
use crate::lock::lock;
use crate::store::usage::Event;
use crate::store::{Batcher, Connection, Contention, Store, Transaction};

/// In the application's transaction, a conflict is tried again only this often. Under a strict
/// isolation level it lasts until that transaction ends.
const MAX_NESTED_CONFLICTS: u32 = 3;

/// Which book to open, and what it must hold.
#[derive(Clone)]
pub(crate) struct Request {
    /// Its customer is the ledgers' owner.
    pub partition: Partition,
    /// With this, the customer's pending rows are taken in first.
    pub intake: Option<Intake>,
    /// An event whose earlier row, hold and unique value are to be loaded.
    pub event: Option<(Event, Measure)>,
}

impl Request {
    pub(crate) fn new(partition: Partition) -> Request {
        Request { partition, intake: None, event: None }
    }
}

pub(crate) struct Ledgers {
    reader: Batcher<Reader>,
    /// Each book always goes to the same one, so that they never wait for each other's locks.
    writers: Vec<Batcher<Writer>>,
    hasher: RandomState,
}

impl Ledgers {
    pub(crate) fn new(store: Store) -> Ledgers {
        let writers = (0..store.concurrent_writers()).map(|_| Batcher::new(Writer(store.clone())));
        Ledgers {
            reader: Batcher::new(Reader(store.clone())),
            writers: writers.collect(),
            hasher: RandomState::new(),
        }
    }

    /// Calls `change` with the book locked, and commits what it did. It may be called again if the
    /// transaction has to be repeated, and only its last result counts.
    pub(crate) async fn update<T: Send + 'static>(
        &self,
        request: Request,
        change: impl Fn(&mut Book) -> T + Send + Sync + 'static,
    ) -> Result<T> {
        let (operation, result) = with_result(request, change);
        self.write(operation).await?;
        take(&result)
    }

    /// Like `update`, inside the application's transaction, which keeps the book locked until it ends.
    /// If `change` fails, nothing is kept and nothing stays locked.
    pub(crate) async fn update_in<T: Send + 'static>(
        &self,
        connection: &mut impl Connection,
        request: Request,
        change: impl Fn(&mut Book) -> Result<T> + Send + Sync + 'static,
    ) -> Result<T> {
        let (operation, result) = with_result(request, change);
        let contention = Contention::new();
        let mut conflicts = 0;
        loop {
            let mut transaction = Transaction::nested(connection).await?;
            match transaction::apply(&mut transaction, &[&operation]).await {
                Ok(Some(done)) if done == [true] => {
                    let value = take(&result)??;
                    return transaction.commit().await.map(|()| value);
                }
                // Some of a large backlog may have been taken in.
                Ok(Some(_)) => transaction.commit().await?,
                Ok(None) => drop(transaction),
                Err(error) if error.is_conflict() && conflicts < MAX_NESTED_CONFLICTS => {
                    conflicts += 1
                }
                Err(error) => return Err(error),
            }
            contention.pause().await?;
        }
    }

    /// Takes in some of the customer's pending rows. Returns whether more are waiting.
    pub(crate) async fn take_in(&self, request: Request) -> Result<bool> {
        let (mut operation, result) = with_result(request, |book| book.has_backlog());
        operation.needs_all_rows = false;
        self.write(operation).await?;
        take(&result)
    }

    /// The books as they would be with every pending row taken in. It writes only if a backlog is
    /// too large to read each time.
    ///
    /// Until it has vacuumed, PostgreSQL steps over an index entry for each row that was taken in. So
    /// this looks only past those rows, and misses one that was committed late or is being retried,
    /// until that is taken in too. A decision always looks at all.
    pub(crate) async fn preview(
        &self,
        requests: &[Request],
        is_late_row_expected: bool,
    ) -> Result<Vec<Book>> {
        loop {
            let preview =
                Preview { requests: requests.to_vec(), skips_old_rows: !is_late_row_expected };
            let books = self.reader.run(preview).await?;
            if !books.iter().any(Book::has_backlog) {
                return Ok(books);
            }
            for (request, _) in requests.iter().zip(&books).filter(|(_, book)| book.has_backlog()) {
                self.update(request.clone(), |_| ()).await?;
            }
        }
    }

    async fn write(&self, operation: Operation) -> Result<()> {
        let hash = self.hasher.hash_one(&operation.request.partition) as usize;
        self.writers[hash % self.writers.len()].run(operation).await
    }
}

type Slot<T> = Arc<Mutex<Option<T>>>;

/// Operations of all kinds share a transaction, so each leaves its result in a slot of its own.
fn with_result<T: Send + 'static>(
    request: Request,
    change: impl Fn(&mut Book) -> T + Send + Sync + 'static,
) -> (Operation, Slot<T>) {
    let result = Slot::default();
    let slot = result.clone();
    let change = Box::new(move |book: &mut Book| *lock(&slot) = Some(change(book)));
    (Operation { request, needs_all_rows: true, change }, result)
}

fn take<T>(result: &Slot<T>) -> Result<T> {
    lock(result)
        .take()
        .ok_or_else(|| Error::database("a ledger was committed without being changed"))
}
