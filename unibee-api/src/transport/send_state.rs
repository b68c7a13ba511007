//! Tracks whether a request was written to its connection.
//!
//! An error from the HTTP library does not always say whether anything was written. The body does:
//! a connection asks for it just before it writes the request. So the body and the caller race for
//! one flag. If the caller wins, the request has not been sent and never will be, and is safe to
//! send again.

use std::io;
use std::pin::Pin;
use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};
use std::task::{Context, Poll};

use bytes::Bytes;
use http_body::{Body, Frame, SizeHint};

const WAITING: u8 = 0;
const SENT: u8 = 1;
const CANCELLED: u8 = 2;

#[derive(Clone, Default)]
pub(super) struct SendState(Arc<AtomicU8>);

impl SendState {
    /// A body that reports to this flag.
    pub(super) fn body(&self, bytes: Bytes) -> reqwest::Body {
        reqwest::Body::wrap(TrackedBody { bytes, send_state: self.clone() })
    }

    /// Stops the request from being sent. Returns false if it is too late.
    pub(super) fn cancel(&self) -> bool {
        self.transition_to(CANCELLED)
    }

    /// Records that the request has been sent.
    pub(super) fn mark_sent(&self) {
        self.transition_to(SENT);
    }

    /// Moves from `WAITING` to `outcome`. Returns false if the other outcome came first.
    fn transition_to(&self, outcome: u8) -> bool {
        let order = Ordering::SeqCst;
        let earlier = self.0.compare_exchange(WAITING, outcome, order, order);
        earlier.is_ok() || earlier == Err(outcome)
    }
}

struct TrackedBody {
    /// What is still to be written.
    bytes: Bytes,
    send_state: SendState,
}

impl Body for TrackedBody {
    type Data = Bytes;
    type Error = io::Error;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<io::Result<Frame<Bytes>>>> {
        if !self.send_state.transition_to(SENT) {
            return Poll::Ready(Some(Err(io::Error::other("the request was withdrawn"))));
        }
        let bytes = std::mem::take(&mut self.bytes);
        Poll::Ready((!bytes.is_empty()).then(|| Ok(Frame::data(bytes))))
    }

    /// For an empty body, as on a GET, the connection calls only this method. A cancelled body
    /// answers false, so that the connection polls it and gets the error.
    fn is_end_stream(&self) -> bool {
        self.bytes.is_empty() && self.send_state.transition_to(SENT)
    }

    /// Never zero: the connection does not poll a body of length zero, so it would send the request
    /// even after it was cancelled.
    fn size_hint(&self) -> SizeHint {
        SizeHint::with_exact(self.bytes.len().max(1) as u64)
    }
}
