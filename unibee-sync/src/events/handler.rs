//! The application's event handler, with its panics caught and its time limited.

use std::any::Any;
use std::fmt::Display;
use std::panic::AssertUnwindSafe;
use std::time::Duration;

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use tokio::time::timeout;
use unibee_api::webhook::Event;

const TIMEOUT: Duration = Duration::from_mins(5);

type Callback = dyn Fn(Event) -> BoxFuture<'static, Result<(), String>> + Send + Sync;

pub(crate) struct Handler(Box<Callback>);

impl Handler {
    pub(crate) fn new<Handled, Failure: Display>(
        handler: impl Fn(Event) -> Handled + Send + Sync + 'static,
    ) -> Handler
    where
        Handled: Future<Output = Result<(), Failure>> + Send + 'static,
    {
        Handler(Box::new(move |event| {
            let handled = handler(event);
            Box::pin(async { handled.await.map_err(|failure| format!("{failure:#}")) })
        }))
    }

    pub(super) async fn call(&self, event: Event) -> Result<(), String> {
        let handled = AssertUnwindSafe(async { (self.0)(event).await }).catch_unwind();
        let late = |_| format!("the handler did not end within {TIMEOUT:?}");
        let outcome = timeout(TIMEOUT, handled).await.map_err(late)?;
        outcome.unwrap_or_else(|panic| Err(format!("the handler panicked: {}", message(&*panic))))
    }
}

fn message(panic: &(dyn Any + Send)) -> &str {
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    owned.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message")
}
