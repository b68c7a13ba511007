//! Timers that run in real time.
//!
//! The caller's runtime may have a paused clock, as in `#[tokio::test(start_paused = true)]`. That
//! clock jumps ahead whenever the runtime waits for a socket, so every call would time out at once.
//! The server lives in real time, so the SDK's timers are all kept by the background runtime.

use std::pin::{Pin, pin};
use std::task::Poll;
use std::time::{Duration, Instant};

use tokio::runtime::Handle;
use tokio::time::Sleep;

use crate::background;
use crate::error::Error;

/// Longer waits are cut to this, so that adding a wait to an `Instant` cannot overflow.
pub(crate) const MAX_WAIT: Duration = Duration::from_secs(10 * 365 * 86_400);

#[derive(Clone, Copy)]
pub(crate) struct Clock(&'static Handle);

impl Clock {
    pub(crate) fn new() -> Result<Clock, Error> {
        background::runtime().map(Clock)
    }

    /// Runs a task that must go on even while every runtime of the caller's is idle.
    pub(crate) fn spawn(self, task: impl Future<Output = ()> + Send + 'static) {
        self.0.spawn(task);
    }

    /// A timer that any executor can await.
    pub(crate) fn sleep_until(self, deadline: Instant) -> Sleep {
        let _background = self.0.enter();
        tokio::time::sleep_until(deadline.into())
    }

    /// Returns the future's output, or `None` at the deadline. The future is only borrowed, so the
    /// caller can go on waiting for it.
    pub(crate) async fn timeout_at<F: Future>(
        self,
        deadline: Instant,
        future: Pin<&mut F>,
    ) -> Option<F::Output> {
        run_until(pin!(self.sleep_until(deadline)), future).await
    }
}

/// The moment that is `wait` from now.
pub(crate) fn deadline_in(wait: Duration) -> Instant {
    Instant::now() + wait.min(MAX_WAIT)
}

/// Runs `work` until `stop` ends. Returns its output, or `None` if `stop` ended first.
pub(crate) fn run_until<Work: Future>(
    mut stop: Pin<&mut impl Future>,
    mut work: Pin<&mut Work>,
) -> impl Future<Output = Option<Work::Output>> {
    std::future::poll_fn(move |context| match work.as_mut().poll(context) {
        Poll::Ready(output) => Poll::Ready(Some(output)),
        Poll::Pending => stop.as_mut().poll(context).map(|_| None),
    })
}
