//! A runtime on a thread of its own, for callers that have none or are about to block theirs.

use std::sync::OnceLock;

use tokio::runtime::{Builder, Handle};

use crate::Error;

const THREAD_NAME: &str = "unibee-api";

/// Starts the runtime on first use. It lives as long as the process.
pub(crate) fn runtime() -> Result<&'static Handle, Error> {
    static RUNTIME: OnceLock<std::io::Result<Handle>> = OnceLock::new();
    let started = RUNTIME.get_or_init(start).as_ref();
    started.map_err(|error| Error::config("cannot start a background thread").caused_by(error))
}

fn start() -> std::io::Result<Handle> {
    let (sender, receiver) = std::sync::mpsc::channel();
    // Built on its own thread, since a runtime must not be dropped inside another.
    std::thread::Builder::new()
        .name(THREAD_NAME.to_owned())
        .spawn(
            move || match Builder::new_current_thread().enable_all().build() {
                Ok(runtime) => {
                    let _ = sender.send(Ok(runtime.handle().clone()));
                    runtime.block_on(std::future::pending::<()>());
                }
                Err(error) => drop(sender.send(Err(error))),
            },
        )?;
    receiver.recv().map_err(std::io::Error::other)?
}

/// Runs `future` in the background, and blocks this thread until it is done.
#[cfg(feature = "blocking")]
pub(crate) fn block_on<T: Send + 'static>(future: crate::call::Pending<T>) -> Result<T, Error> {
    use tracing::instrument::{Instrument, WithSubscriber};

    if std::thread::current().name() == Some(THREAD_NAME) {
        return Err(Error::config(
            "a blocking call inside a Meter's callback would never end",
        ));
    }
    let (sender, receiver) = std::sync::mpsc::channel();
    let future = future.in_current_span().with_current_subscriber();
    runtime()?.spawn(async move { sender.send(future.await).is_ok() });
    receiver.recv().unwrap_or_else(|_| {
        let mut error = Error::new(
            crate::ErrorKind::Transport,
            "the call panicked in the background",
        );
        error.0.may_have_applied = true;
        Err(error)
    })
}
