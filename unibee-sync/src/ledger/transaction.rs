//! Opens many books in one transaction, with a fixed number of statements, and writes them back.

use std::collections::{HashMap, HashSet};

use super::book::{Announcement, Book, FREE_TIER};
use super::{Ledger, Measure, Request};
use crate::error::Result;
use crate::keys::Partition;
use crate::store::changes::{self, Change};
use crate::store::usage::{self, Event, Pending, Probe};
use crate::store::{BatchRunner, Store, Transaction, holds, ledgers, queue, unique_values};

/// About how many pending rows one transaction takes in, so that it holds its locks only briefly.
const ROWS_PER_TRANSACTION: usize = 2_048;

/// The fewest that it takes in for each name, and the most that a preview reads.
const ROWS_PER_NAME: usize = 128;

pub(super) struct Operation {
    pub request: Request,
    /// Whether it must wait until the book has no backlog, as a decision must.
    pub needs_all_rows: bool,
    pub change: Box<dyn Fn(&mut Book) + Send + Sync>,
}

pub(super) struct Writer(pub Store);

impl BatchRunner for Writer {
    type Item = Operation;
    type Output = ();
    type Begun = Transaction<'static>;

    async fn begin(&self) -> Result<Transaction<'static>> {
        let transaction = self.0.begin().await;
        // This transaction takes several round trips however few its books are. So the callers whom
        // the last one has just answered get a turn to join it.
        tokio::task::yield_now().await;
        transaction
    }

    async fn run(
        &self,
        mut transaction: Transaction<'static>,
        operations: &[&Operation],
    ) -> Result<Vec<Option<()>>> {
        let Some(done) = apply(&mut transaction, operations).await? else {
            return Ok(vec![None; operations.len()]);
        };
        transaction.commit().await?;
        Ok(done.into_iter().map(|is_done| is_done.then_some(())).collect())
    }
}

/// Returns, for each operation, whether it was done. With `None`, the transaction must be rolled back.
pub(super) async fn apply(
    transaction: &mut Transaction<'_>,
    operations: &[&Operation],
) -> Result<Option<Vec<bool>>> {
    let mut partitions = Vec::from_iter(operations.iter().map(|it| &it.request.partition));
    partitions.sort();
    partitions.dedup();
    let is_locked = transaction.try_lock(&partitions).await?;
    let locked = partitions.into_iter().zip(is_locked).filter(|(_, is_locked)| *is_locked);
    let mut shelf = Shelf::new(locked.map(|(partition, _)| partition));
    let places = Vec::from_iter(operations.iter().map(|it| shelf.admit(&it.request)));
    let limit = (ROWS_PER_TRANSACTION / shelf.books.len().max(1)).max(ROWS_PER_NAME);
    shelf.load(transaction, limit).await?;

    let mut done = Vec::new();
    for (operation, place) in operations.iter().zip(places) {
        let must_wait = |book: &Book| {
            book.has_backlog && operation.needs_all_rows && operation.request.intake.is_some()
        };
        let book = place.map(|place| &mut shelf.books[place]).filter(|book| !must_wait(book));
        done.push(book.map(|book| (operation.change)(book)).is_some());
    }
    Ok(save(transaction, &shelf.books).await?.then_some(done))
}

pub(super) struct Preview {
    /// They must be of different partitions.
    pub requests: Vec<Request>,
    /// Whether to look only for pending rows that are newer than all that were taken in.
    pub skips_old_rows: bool,
}

/// Returns one book for each of a preview's requests.
pub(super) struct Reader(pub Store);

impl BatchRunner for Reader {
    type Item = Preview;
    type Output = Vec<Book>;
    type Begun = Transaction<'static>;

    async fn begin(&self) -> Result<Transaction<'static>> {
        self.0.begin_read().await
    }

    async fn run(
        &self,
        mut transaction: Transaction<'static>,
        previews: &[&Preview],
    ) -> Result<Vec<Option<Vec<Book>>>> {
        // A book goes to one caller, so a second preview of it must try again.
        let mut seen = HashSet::new();
        let admitted = Vec::from_iter(previews.iter().map(|preview| {
            preview.requests.iter().all(|it| seen.insert(&it.partition)).then_some(*preview)
        }));
        let requests = || admitted.iter().flatten().flat_map(|preview| &preview.requests);
        let mut shelf = Shelf::new(requests().map(|request| &request.partition));
        for preview in admitted.iter().flatten() {
            for request in &preview.requests {
                if let Some(place) = shelf.admit(request) {
                    shelf.books[place].skips_old_rows = preview.skips_old_rows;
                }
            }
        }
        shelf.load(&mut transaction, ROWS_PER_NAME).await?;
        transaction.commit().await?;
        let mut books = shelf.books.into_iter();
        let mut take = |preview: &Preview| books.by_ref().take(preview.requests.len()).collect();
        Ok(admitted.iter().map(|preview| preview.map(&mut take)).collect())
    }
}

/// The books of one transaction.
struct Shelf<'a> {
    books: Vec<Book>,
    places: HashMap<&'a Partition, usize>,
    /// The requests that name an event, each with its book's place.
    with_event: Vec<(usize, &'a Request)>,
    /// The places of the books that are known to have no pending row.
    without_pending: HashSet<usize>,
}

impl<'a> Shelf<'a> {
    fn new(partitions: impl Iterator<Item = &'a Partition>) -> Self {
        let mut shelf = Shelf {
            books: Vec::new(),
            places: HashMap::new(),
            with_event: Vec::new(),
            without_pending: HashSet::new(),
        };
        for partition in partitions {
            shelf.places.insert(partition, shelf.books.len());
            shelf.books.push(Book { partition: partition.clone(), ..Book::default() });
        }
        shelf
    }

    /// Returns the place of the request's book. It is `None` if that is locked elsewhere, or if an
    /// earlier request knows the customer differently.
    fn admit(&mut self, request: &'a Request) -> Option<usize> {
        let place = *self.places.get(&request.partition)?;
        if let Some(intake) = &request.intake
            && self.books[place].intake.get_or_insert_with(|| intake.clone()) != intake
        {
            return None;
        }
        if request.event.is_some() {
            self.with_event.push((place, request));
        }
        Some(place)
    }

    async fn load(&mut self, transaction: &mut Transaction<'_>, limit: usize) -> Result<()> {
        self.load_ledgers(transaction).await?;
        let stored_events = self.probe(transaction).await?;
        let rows = self.load_pending(transaction, limit).await?;

        let requested = self.with_event.iter().filter_map(|(place, request)| {
            let (event, measure) = request.event.as_ref()?;
            Some((*place, event, measure))
        });
        let pending = rows
            .iter()
            .filter_map(|(place, row, measure)| Some((*place, &row.event, measure.as_ref()?)));
        let mut hold_keys = Vec::new();
        let mut digests = Vec::new();
        for (place, event, measure) in requested.chain(pending) {
            let book = &self.books[place];
            if has_holds(book) {
                hold_keys.push((place, measure.hold_key(event)));
            }
            let product =
                book.intake.as_ref().map_or(event.product, |intake| intake.product(event));
            digests.extend(
                book.digests(measure, product).into_iter().flatten().map(|digest| (place, digest)),
            );
        }
        self.load_holds(transaction, &hold_keys).await?;
        self.load_unique_values(transaction, &digests).await?;

        self.books.iter_mut().for_each(Book::end_expired_holds);
        for rows in rows.chunk_by(|a, b| a.0 == b.0) {
            let book = &mut self.books[rows[0].0];
            if let Some(intake) = book.intake.clone() {
                rows.iter()
                    .for_each(|(_, row, measure)| book.take_in(&intake, row, measure.as_ref()));
            }
        }
        // These go in last, as a pending row would otherwise be taken for a repeat of itself.
        for (place, event, unique_ids) in stored_events {
            let stored = self.books[place].stored_events.entry(event.event_id.clone());
            stored.or_default().extend(unique_ids);
        }
        Ok(())
    }

    async fn load_ledgers(&mut self, transaction: &mut Transaction<'_>) -> Result<()> {
        let mut partitions = Vec::from_iter(self.books.iter().map(|book| book.partition.clone()));
        let mut heirs = HashMap::<Partition, usize>::new();
        for (place, book) in self.books.iter().enumerate() {
            let aliases =
                book.intake.iter().filter(|intake| intake.is_free).flat_map(|it| it.aliases.iter());
            for alias in aliases.filter(|alias| **alias != book.partition.customer) {
                heirs
                    .insert(Partition { customer: alias.clone(), ..book.partition.clone() }, place);
            }
        }
        partitions.extend(heirs.keys().filter(|alias| !self.places.contains_key(alias)).cloned());
        let (now, found) = ledgers::read_all::<Ledger>(transaction, &partitions).await?;
        for (key, ledger) in found {
            if let Some(heir) = heirs.get(&key.partition).filter(|_| key.product == FREE_TIER) {
                self.books[*heir].inherited.push(ledger.clone());
            }
            if let Some(place) = self.places.get(&key.partition) {
                self.books[*place].ledgers.loaded.insert(key.product, ledger);
            }
        }
        for book in &mut self.books {
            book.now = now;
            book.ledgers.current = book.ledgers.loaded.clone();
        }
        Ok(())
    }

    /// Returns the rows to take in, by book and then in the order in which they were stored.
    async fn load_pending(
        &mut self,
        transaction: &mut Transaction<'_>,
        limit: usize,
    ) -> Result<Vec<(usize, Pending, Option<Measure>)>> {
        let books = self.books.iter().enumerate();
        let books = books.filter(|(place, _)| !self.without_pending.contains(place));
        let with_intake = books.filter_map(|(place, book)| {
            let taken_ids = book.ledgers.loaded.values().map(|ledger| ledger.last_taken_id);
            let after_id = taken_ids.max().filter(|_| book.skips_old_rows).unwrap_or(0);
            Some((
                place,
                (&book.intake.as_ref()?.aliases, book.partition.metric_code.as_str(), after_id),
            ))
        });
        let (places, requests): (Vec<_>, Vec<_>) = with_intake.unzip();
        let mut found = usage::pending(transaction, &requests, limit).await?;
        found.sort_by_key(|(request, row)| (*request, row.id));

        // Each name has at most `limit` rows here. So the first `limit` of all the names together
        // have no gap, and the rest must wait their turn.
        let mut rows = Vec::with_capacity(found.len());
        let mut taken = vec![0; places.len()];
        for (request, row) in found {
            let place = places[request];
            let book = &mut self.books[place];
            taken[request] += 1;
            book.has_backlog = taken[request] >= limit;
            if taken[request] <= limit {
                let measure = book.intake.as_ref().and_then(|intake| intake.measure(&row.event));
                rows.push((place, row, measure));
            }
        }
        Ok(rows)
    }

    async fn load_holds(
        &mut self,
        transaction: &mut Transaction<'_>,
        keys: &[(usize, String)],
    ) -> Result<()> {
        let with_holds = Vec::from_iter(
            self.books.iter().filter(|book| has_holds(book)).map(|book| &book.partition),
        );
        let mut found = holds::expired(transaction, &with_holds).await?;
        found.extend(holds::find(transaction, &self.with_partitions(keys)).await?);
        for (partition, key, hold) in found {
            let holds = &mut self.books[self.places[&partition]].holds;
            holds.loaded.insert(key.clone(), hold);
            holds.current.insert(key, hold);
        }
        Ok(())
    }

    async fn load_unique_values(
        &mut self,
        transaction: &mut Transaction<'_>,
        digests: &[(usize, String)],
    ) -> Result<()> {
        for (partition, digest) in
            unique_values::find(transaction, &self.with_partitions(digests)).await?
        {
            let values = &mut self.books[self.places[&partition]].unique_values;
            values.loaded.insert(digest.clone());
            values.current.insert(digest);
        }
        Ok(())
    }

    /// Returns the requests' events that are stored already, each with its book's place and its rows'
    /// unique ids. It also finds out which of their books have nothing pending.
    async fn probe(
        &mut self,
        transaction: &mut Transaction<'_>,
    ) -> Result<Vec<(usize, &'a Event, Vec<String>)>> {
        let mut places = Vec::new();
        let mut probes = Vec::new();
        for (place, request) in self.with_event.iter().copied() {
            if let Some((intake, (event, _))) = request.intake.as_ref().zip(request.event.as_ref())
            {
                let checks_pending = self.without_pending.insert(place);
                places.push(place);
                probes.push(Probe { aliases: &intake.aliases, event, checks_pending });
            }
        }
        let found = usage::probe(transaction, &probes).await?;
        let mut stored = Vec::new();
        for ((place, probe), unique_ids) in places.into_iter().zip(probes).zip(found) {
            if let Some(unique_ids) = unique_ids {
                self.without_pending.remove(&place);
                if !unique_ids.is_empty() {
                    stored.push((place, probe.event, unique_ids));
                }
            }
        }
        Ok(stored)
    }

    fn with_partitions<'b>(&'b self, keys: &'b [(usize, String)]) -> Vec<(&'b Partition, &'b str)> {
        keys.iter().map(|(place, key)| (&self.books[*place].partition, key.as_str())).collect()
    }
}

fn has_holds(book: &Book) -> bool {
    book.ledgers.loaded.values().any(|ledger| ledger.held.events > 0)
}

/// Writes what has changed. Returns false if the transaction must be rolled back.
async fn save(transaction: &mut Transaction<'_>, books: &[Book]) -> Result<bool> {
    let mut placed = Vec::new();
    let mut inserted = Vec::new();
    let mut changed_ledgers = Vec::new();
    let mut ended_holds = Vec::new();
    let mut new_holds = Vec::new();
    let mut forgotten_values = Vec::new();
    let mut new_values = Vec::new();
    let mut announcements = Vec::new();
    for book in books {
        let Book { partition, ledgers, holds, unique_values: values, .. } = book;
        let owner = &partition.customer;
        placed.extend(book.placed.iter().map(|(id, placement)| (*id, owner, *placement)));
        inserted.extend(book.inserted.iter().map(|(event, placement)| (event, owner, *placement)));
        for (product, ledger) in &ledgers.current {
            if ledger != ledgers.loaded.get(product).unwrap_or(&Ledger::default()) {
                changed_ledgers.push(ledgers::Write {
                    partition,
                    product: *product,
                    ledger,
                    is_queued: ledger.sent_seq < ledger.last_seq,
                    queued_events: ledger.queued.events,
                    sent_seq: ledger.sent_seq,
                });
            }
        }
        let ended = holds.loaded.iter().filter(|(key, hold)| holds.current.get(*key) != Some(hold));
        ended_holds.extend(ended.map(|(key, _)| (partition, key.as_str())));
        let new = holds.current.iter().filter(|(key, hold)| holds.loaded.get(*key) != Some(hold));
        new_holds.extend(new.map(|(key, hold)| ((partition, key.as_str()), *hold)));
        forgotten_values
            .extend(values.loaded.difference(&values.current).map(|it| (partition, it.as_str())));
        new_values
            .extend(values.current.difference(&values.loaded).map(|it| (partition, it.as_str())));
        announcements.extend(book.announcement.map(|announcement| match announcement {
            Announcement::Changed => Change::in_database(owner),
            Announcement::Outdated => Change::at_unibee(owner),
        }));
    }
    if !usage::place(transaction, &placed).await? {
        return Ok(false);
    }
    usage::insert_placed(transaction, &inserted).await?;
    for refusal in books.iter().flat_map(|book| &book.refusals) {
        queue::refuse(transaction, refusal).await?;
    }
    ledgers::write_all(transaction, &changed_ledgers).await?;
    holds::delete(transaction, &ended_holds).await?;
    holds::insert(transaction, &new_holds).await?;
    unique_values::delete(transaction, &forgotten_values).await?;
    unique_values::insert(transaction, &new_values).await?;
    changes::announce_in(transaction, announcements).await?;
    Ok(true)
}
