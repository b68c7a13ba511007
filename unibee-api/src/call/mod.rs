//! A call, from its first argument to its reply.

mod draft;
pub(crate) mod guard;
mod params;
mod payload;
mod raw;
mod reply;
mod request;
mod route;

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;

pub(crate) use draft::{Draft, send};
pub(crate) use params::Params;
pub(crate) use payload::{Payload, Requests};
pub use raw::Raw;
pub use reply::Reply;
pub(crate) use request::Request;
pub(crate) use route::{Operation, Quotable, Route};

use crate::error::Error;
use crate::wire::Decode;

pub(crate) type Pending<T> = Pin<Box<dyn Future<Output = Result<T, Error>> + Send>>;

/// A call that has all its arguments, and gives a `T`. Await it to send it.
#[must_use = "a call does nothing until it is awaited"]
pub struct Call<T>(Prepared<T>);

/// A request whose fields are already encoded as JSON, and the function that sends it.
struct Prepared<T> {
    request: Request,
    run: Arc<dyn Fn(Request) -> Pending<Reply<T>> + Send + Sync>,
}

impl<T> Prepared<T> {
    fn set_extra(&mut self, key: &str, value: serde_json::Result<serde_json::Value>) {
        self.request.params.set_json(key, value);
    }

    fn into_call(self) -> Call<T> {
        Call(self)
    }
}

/// The methods of every call: a newtype around a [`Draft`] or a [`Prepared`].
macro_rules! call_methods {
    ($output:ty) => {
        /// Sets how long each attempt of this call may take.
        #[inline]
        pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
            self.0.request.set_timeout(timeout);
            self
        }

        /// Sends a header with this call. Its value is treated as a secret.
        pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
            self.0.request.set_header(name.as_ref(), value.as_ref());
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
        pub(crate) fn serving(mut self, origin: &$crate::call::Request) -> Self {
            self.0.request.serve(origin);
            self
        }

        /// Sends the call, and gives the result with the request id and the raw body.
        #[inline]
        pub fn send(self) -> $crate::call::Pending<$crate::call::Reply<$output>> {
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

    /// A call that is one request.
    pub(crate) fn new(request: Request) -> Call<T>
    where
        T: Decode + Default,
    {
        Call::through(request, |request| Box::pin(request.send()))
    }

    /// A call that does more than send its request.
    pub(crate) fn through(
        request: Request,
        run: impl Fn(Request) -> Pending<Reply<T>> + Send + Sync + 'static,
    ) -> Call<T> {
        let run = Arc::new(run);
        Call(Prepared { request, run })
    }

    pub(crate) fn start(self) -> Pending<Reply<T>> {
        (self.0.run)(self.0.request)
    }

    #[cfg(feature = "blocking")]
    pub(crate) fn block(self) -> Result<T, Error> {
        crate::background::block_on(self.into_future())
    }
}

impl<T: Send + 'static> IntoFuture for Call<T> {
    type Output = Result<T, Error>;
    type IntoFuture = Pending<T>;

    fn into_future(self) -> Pending<T> {
        let reply = self.start();
        Box::pin(async { reply.await.map(Reply::into_inner) })
    }
}

impl<T> Clone for Call<T> {
    fn clone(&self) -> Self {
        let (request, run) = (self.0.request.clone(), self.0.run.clone());
        Call(Prepared { request, run })
    }
}

impl<T> fmt::Debug for Call<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Call").field(&self.0.request).finish()
    }
}
