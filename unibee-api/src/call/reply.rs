//! A result, with the status, request id and body of its reply.

use std::fmt;
use std::ops::Deref;

use crate::transport::RawReply;

/// A call's result with its request id and raw body, from `send()`. It dereferences to the result.
///
/// ```no_run
/// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
/// let reply = unibee.users().get(17).send().await?;
/// println!("{} came in request {:?}", reply.email, reply.request_id());
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct Reply<T> {
    pub(crate) value: T,
    pub(crate) raw: RawReply,
}

impl<T> Reply<T> {
    /// The result.
    pub fn into_inner(self) -> T {
        self.value
    }

    pub(crate) fn map<U>(self, convert: impl FnOnce(T) -> U) -> Reply<U> {
        Reply { value: convert(self.value), raw: self.raw }
    }

    /// The server's id for the request, which its logs can be searched for.
    pub fn request_id(&self) -> Option<&str> {
        self.raw.request_id.as_deref()
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.raw.status
    }

    /// The whole JSON body as it came, with any fields that the models lack. It may hold secrets.
    pub fn raw_body(&self) -> &[u8] {
        &self.raw.body
    }
}

impl<T> Deref for Reply<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: fmt::Debug> fmt::Debug for Reply<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reply")
            .field("request_id", &self.request_id())
            .field("value", &self.value)
            .finish_non_exhaustive()
    }
}
