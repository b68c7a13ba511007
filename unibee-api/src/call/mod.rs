//! Building a call, sending it, and the reply that it returns.

mod guard;
mod params;
mod payload;
mod reply;
mod route;
mod state;
mod typed_call;

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;

pub(crate) use guard::{Finish, Guard};
pub(crate) use params::Params;
pub(crate) use payload::{Payload, Requests};
pub use reply::Reply;
pub(crate) use route::{Operation, Route};
pub(crate) use state::{CallState, ReplyCheck};
pub(crate) use typed_call::{TypedCall, send};

use crate::error::Error;
use crate::wire::Decode;

/// The boxed future of a call, or of one of its steps.
pub(crate) type CallFuture<T> = Pin<Box<dyn Future<Output = Result<T, Error>> + Send>>;

/// A call that has all its arguments, and returns a `T`. Await it to send it.
///
/// ```no_run
/// use std::time::Duration;
///
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let call = unibee.invoices().pdf("81719768257606");
/// let pdf = call.timeout(Duration::from_secs(5)).header("x-trace-id", "7f3a").await?;
/// # Ok(()) }
/// ```
#[must_use = "a call does nothing until it is awaited"]
pub struct Call<T>(Prepared<T>);

/// A request whose fields are already encoded as JSON, and the function that sends it.
struct Prepared<T> {
    state: CallState,
    run: Arc<dyn Fn(CallState) -> CallFuture<Reply<T>> + Send + Sync>,
}

impl<T> Prepared<T> {
    fn set_extra(&mut self, key: &str, value: serde_json::Result<serde_json::Value>) {
        self.state.params.set_json(key, value);
    }

    fn into_call(self) -> Call<T> {
        Call(self)
    }
}

/// The methods of every call: a newtype around a [`TypedCall`] or a [`Prepared`].
macro_rules! call_methods {
    ($output:ty) => {
        /// Sets how long each attempt of this call may take.
        #[inline]
        pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
            self.0.state.set_timeout(timeout);
            self
        }

        /// Sends a header with this call. Its value is treated as a secret.
        pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
            self.0.state.set_header(name.as_ref(), value.as_ref());
            self
        }

        /// Sends a field that has no setter, or overrides one, under its name on the wire.
        pub fn extra(mut self, name: impl AsRef<str>, value: impl serde::Serialize) -> Self {
            self.0.set_extra(name.as_ref(), serde_json::to_value(value));
            self
        }

        /// Gives this call the headers and the timeout of `origin`, the call on whose behalf it is
        /// made.
        #[allow(dead_code, reason = "only some calls are steps of others")]
        #[inline]
        pub(crate) fn on_behalf_of(mut self, origin: &$crate::call::CallState) -> Self {
            self.0.state.inherit_options(origin);
            self
        }

        /// Sends the call, and returns the result with the request id and the raw body.
        #[inline]
        pub fn send(self) -> $crate::call::CallFuture<$crate::call::Reply<$output>> {
            self.0.into_call().start()
        }

        /// Sends the call and blocks the thread. It works inside an async runtime too.
        #[cfg(feature = "blocking")]
        #[inline]
        pub fn blocking(self) -> Result<$output, $crate::error::Error> {
            self.0.into_call().block()
        }
    };
}
pub(crate) use call_methods;

impl<T: Send + 'static> Call<T> {
    call_methods!(T);

    /// A call that sends one request.
    pub(crate) fn new(state: CallState) -> Call<T>
    where
        T: Decode + Default,
    {
        Call::from_fn(state, |state| Box::pin(state.send()))
    }

    /// A call that is carried out by `run`, which may send any number of requests.
    pub(crate) fn from_fn(
        state: CallState,
        run: impl Fn(CallState) -> CallFuture<Reply<T>> + Send + Sync + 'static,
    ) -> Call<T> {
        let run = Arc::new(run);
        Call(Prepared { state, run })
    }

    pub(crate) fn start(self) -> CallFuture<Reply<T>> {
        (self.0.run)(self.0.state)
    }

    #[cfg(feature = "blocking")]
    pub(crate) fn block(self) -> Result<T, Error> {
        crate::background::block_on(self.into_future())
    }
}

impl<T: Send + 'static> IntoFuture for Call<T> {
    type Output = Result<T, Error>;
    type IntoFuture = CallFuture<T>;

    fn into_future(self) -> CallFuture<T> {
        let reply = self.start();
        Box::pin(async { reply.await.map(Reply::into_inner) })
    }
}

impl<T> Clone for Call<T> {
    fn clone(&self) -> Self {
        let state = self.0.state.clone();
        let run = self.0.run.clone();
        Call(Prepared { state, run })
    }
}

impl<T> fmt::Debug for Call<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Call").field(&self.0.state).finish()
    }
}
