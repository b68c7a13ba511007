//! Runtimes on the SDK's own threads. They keep running while the caller's is idle or blocked.

use std::io;
use std::sync::{OnceLock, mpsc};

use tokio::runtime::{Builder, Handle};

use crate::error::Error;

const THREAD_NAME: &str = "unibee-api";

/// The runtime that runs every client's timers, and all blocking calls. It starts on first use, and
/// lives as long as the process.
pub(crate) fn runtime() -> Result<&'static Handle, Error> {
    static RUNTIME: OnceLock<io::Result<Handle>> = OnceLock::new();
    let started = RUNTIME.get_or_init(|| start(THREAD_NAME, std::future::pending()));
    let started = started.as_ref();
    started.map_err(|error| Error::config("cannot start a background thread").with_source(error))
}

/// Runs `work` on a new thread and runtime, which end when it does.
pub(crate) fn start(
    name: &str,
    work: impl Future<Output = ()> + Send + 'static,
) -> io::Result<Handle> {
    let (sender, receiver) = mpsc::channel();
    // Built on its own thread, since a runtime must not be dropped inside another.
    let run = move || match Builder::new_current_thread().enable_all().build() {
        Ok(runtime) => {
            let _ = sender.send(Ok(runtime.handle().clone()));
            runtime.block_on(work);
        }
        Err(error) => drop(sender.send(Err(error))),
    };
    let thread = std::thread::Builder::new().name(name.to_owned());
    thread.spawn(run)?;
    receiver.recv().map_err(io::Error::other)?
}

/// Runs `future` in the background, and blocks this thread until it is done.
#[cfg(feature = "blocking")]
pub(crate) fn block_on<T: Send + 'static>(
    future: impl Future<Output = Result<T, Error>> + Send + 'static,
) -> Result<T, Error> {
    use tracing::instrument::{Instrument, WithSubscriber};

    if std::thread::current().name() == Some(THREAD_NAME) {
        return Err(Error::config("a blocking call on the SDK's own thread would never end"));
    }
    let (sender, receiver) = mpsc::channel();
    let future = future.in_current_span().with_current_subscriber();
    runtime()?.spawn(async move { sender.send(future.await).is_ok() });
    receiver.recv().unwrap_or_else(|_| {
        let kind = crate::error::ErrorKind::Transport;
        let error = Error::new(kind, "the call panicked in the background");
        Err(error.with_may_have_applied(true))
    })
}
