//! The rows of every page, one at a time.

use std::collections::BTreeSet;
use std::fmt;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_core::{FusedStream, Stream};

use super::progress::{Counts, Next, Progress};
use super::{CountedPage, Paged};
use crate::call::{CallFuture, CallState, TypedCall};
use crate::error::{Error, ErrorKind};
use crate::wire::PLAIN;

const DEFAULT_PAGE_SIZE: u64 = 100;

/// Every row of a list, from a call's `stream()`.
///
/// It keeps the call's filters, starts at its `page`, and asks for `count` rows at a time (100 by
/// default). It keeps one page in memory, plus an eight-byte hash of each row yielded, so that no
/// row comes twice if the list grows while it is read. Where it can tell that it missed rows, its
/// last item is an [`ErrorKind::Incomplete`]. It ends after any error.
///
/// It cannot always tell. If one row leaves the list between two pages and another enters further
/// on, the count stays the same, and a third row is skipped.
///
/// ```no_run
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let mut invoices = unibee.invoices().list().user_id(17).stream();
/// while let Some(invoice) = invoices.try_next().await? {
///     println!("{}: {}", invoice.id, invoice.total());
/// }
/// # Ok(()) }
/// ```
#[must_use = "a stream does nothing until it is polled"]
pub struct PageStream<T> {
    state: State<T>,
    rows: std::vec::IntoIter<T>,
    progress: Progress,
    seen: BTreeSet<u64>,
    key: fn(&T) -> u64,
    fetch: fn(CallState) -> Fetch<T>,
}

/// Returns the call with its keys resolved, so that only the first page looks them up.
type Fetch<T> = CallFuture<(CallState, CountedPage<T>)>;

enum State<T> {
    Ready(CallState),
    /// The request is kept, so that a blocking iterator can fetch the page again.
    Fetching(Fetch<T>, #[cfg_attr(not(feature = "blocking"), allow(dead_code))] CallState),
    Failed(Error),
    Done,
}

impl<T: Send + 'static> PageStream<T> {
    pub(crate) fn new<R: Paged<Row = T>>(
        call: TypedCall<R>,
        key: fn(&T) -> u64,
        is_sparse: bool,
    ) -> PageStream<T> {
        let call = call.into_state();
        let number = |name| call.params.fields.get(name).and_then(|value| value.as_u64());
        let size = number("count").filter(|size| *size > 0).unwrap_or(DEFAULT_PAGE_SIZE);
        PageStream {
            progress: Progress::new(number("page").unwrap_or(0), size, is_sparse),
            state: State::Ready(call),
            rows: Default::default(),
            seen: BTreeSet::new(),
            key,
            fetch: |call| {
                Box::pin(async {
                    let call = call.prepare().await?;
                    let reply = call.clone().send::<R::Reply>().await?.into_inner();
                    Ok((call, R::page(reply)))
                })
            },
        }
    }

    /// The next row, or `None` at the end. It needs no stream trait in scope.
    pub async fn try_next(&mut self) -> Result<Option<T>, Error> {
        std::future::poll_fn(|context| self.poll_row(context)).await.transpose()
    }

    /// The same rows as an iterator that blocks the thread. It works inside an async runtime too.
    #[cfg(feature = "blocking")]
    pub fn blocking(self) -> PageIter<T> {
        PageIter(self)
    }
}

impl<T> PageStream<T> {
    fn poll_row(&mut self, context: &mut Context<'_>) -> Poll<Option<Result<T, Error>>> {
        loop {
            if let Some(row) = self.rows.next() {
                return Poll::Ready(Some(Ok(row)));
            }
            if let State::Fetching(fetch, _) = &mut self.state {
                let fetched = ready!(fetch.as_mut().poll(context));
                self.state = self.take_page(fetched);
                continue;
            }
            match std::mem::replace(&mut self.state, State::Done) {
                State::Ready(call) => {
                    self.state = State::Fetching(self.next_page(call.clone()), call)
                }
                State::Failed(error) => return Poll::Ready(Some(Err(error))),
                _ => return Poll::Ready(None),
            }
        }
    }

    fn next_page(&mut self, call: CallState) -> Fetch<T> {
        // Frees the last page's buffer before the next one arrives.
        self.rows = Default::default();
        let call = call.with("page", &self.progress.page, PLAIN);
        (self.fetch)(call.with("count", &self.progress.size, PLAIN))
    }

    fn take_page(&mut self, fetched: Result<(CallState, CountedPage<T>), Error>) -> State<T> {
        let (call, page) = match fetched {
            Ok(fetched) => fetched,
            Err(error) => return State::Failed(error),
        };
        let total = page.total();
        let mut rows = page.rows;
        let received = rows.items.len() as u64;
        rows.items.retain(|row| self.seen.insert((self.key)(row)));
        let fresh = rows.items.len() as u64;
        self.rows = rows.items.into_iter();
        match self.progress.step(Counts {
            fresh,
            repeated: received - fresh,
            nulls: rows.nulls,
            total,
        }) {
            Next::Page => State::Ready(call),
            Next::Done => State::Done,
            Next::Incomplete(why) => {
                State::Failed(Error::new(ErrorKind::Incomplete, why).with_route(&call.path))
            }
        }
    }
}

/// No row is ever pinned.
impl<T> Unpin for PageStream<T> {}

impl<T> Stream for PageStream<T> {
    type Item = Result<T, Error>;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        self.get_mut().poll_row(context)
    }
}

impl<T> FusedStream for PageStream<T> {
    fn is_terminated(&self) -> bool {
        self.rows.len() == 0 && matches!(self.state, State::Done)
    }
}

impl<T> fmt::Debug for PageStream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PageStream").field("next_page", &self.progress.page).finish_non_exhaustive()
    }
}

/// A [`PageStream`] as an iterator that blocks the thread.
///
/// ```no_run
/// # fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// for user in unibee.users().list().stream().blocking() {
///     println!("{}", user?.email);
/// }
/// # Ok(()) }
/// ```
#[cfg(feature = "blocking")]
#[derive(Debug)]
#[must_use = "an iterator does nothing until it is used"]
pub struct PageIter<T>(PageStream<T>);

#[cfg(feature = "blocking")]
impl<T: Send + 'static> Iterator for PageIter<T> {
    type Item = Result<T, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let stream = &mut self.0;
        while stream.rows.len() == 0 {
            let fetch = match std::mem::replace(&mut stream.state, State::Done) {
                // A page that was begun on another runtime cannot finish while that one is blocked.
                State::Ready(call) | State::Fetching(_, call) => stream.next_page(call),
                State::Failed(error) => return Some(Err(error)),
                State::Done => return None,
            };
            stream.state = stream.take_page(crate::background::block_on(fetch));
        }
        stream.rows.next().map(Ok)
    }
}
