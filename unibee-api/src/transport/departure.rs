//! Proof that a request never left.
//!
//! An error from the HTTP library does not always say whether anything was written. The body does:
//! a connection asks for it just before it writes the request. So the body and the caller race for
//! one flag. If the caller wins, the request has not left and never will, and is safe to send again.

use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};
use std::task::{Context, Poll};

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};

const WAITING: u8 = 0;
const LEFT: u8 = 1;
const WITHDRAWN: u8 = 2;

#[derive(Clone, Default)]
pub(super) struct Departure(Arc<AtomicU8>);

impl Departure {
    /// A body that reports to this flag.
    pub(super) fn body(&self, bytes: Bytes) -> reqwest::Body {
        reqwest::Body::wrap(WatchedBody { bytes, departure: self.clone() })
    }

    /// Stops the request from leaving. Gives false if it is too late.
    pub(super) fn withdraw(&self) -> bool {
        self.settle(WITHDRAWN)
    }

    /// Records that the request has left.
    pub(super) fn confirm(&self) {
        self.settle(LEFT);
    }

    /// Whether `outcome` holds, which it does unless the other one came first.
    fn settle(&self, outcome: u8) -> bool {
        let order = Ordering::SeqCst;
        let earlier = self.0.compare_exchange(WAITING, outcome, order, order);
        earlier.is_ok() || earlier == Err(outcome)
    }
}

struct WatchedBody {
    /// What is still to be written.
    bytes: Bytes,
    departure: Departure,
}

impl Body for WatchedBody {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        if !self.departure.settle(LEFT) {
            return Poll::Ready(Some(Err(io::Error::other("the request was withdrawn"))));
        }
        let bytes = std::mem::take(&mut self.bytes);
        Poll::Ready((!bytes.is_empty()).then(|| Ok(Frame::data(bytes))))
    }

    /// For an empty body, as on a GET, the connection calls only this method. A withdrawn body
    /// answers false, so that the connection polls it and gets the error.
    fn is_end_stream(&self) -> bool {
        self.bytes.is_empty() && self.departure.settle(LEFT)
    }

    /// Never zero: the connection does not poll a body of length zero, so it would send the request
    /// even after it was withdrawn.
    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.bytes.len().max(1) as u64)
    }
}
