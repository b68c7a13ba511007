//! A call whose fields are still typed.

use std::fmt;

use serde_json::Value;

use super::{Call, Operation, Pending, Reply, Request};
use crate::client::Client;
use crate::wire::Decode;

/// What each generated call type holds. Its setters fill `fields`.
pub(crate) struct Draft<R> {
    pub fields: R,
    /// The rest of the call, including any fields that have already been encoded as JSON.
    pub request: Request,
}

impl<R: Operation> Draft<R> {
    pub(crate) fn new(client: &Client, fields: R) -> Draft<R> {
        let request = Request::new(client, R::ROUTE);
        Draft { fields, request }
    }

    /// Takes up a request that came from a draft of this route, to set more of its fields.
    pub(crate) fn resume(request: Request) -> Draft<R> {
        let fields = R::default();
        Draft { fields, request }
    }

    /// Sets a field by its JSON name. The typed fields are encoded first, so that if a setter and
    /// `extra()` both set a field, the later one wins.
    pub(crate) fn set_extra(&mut self, key: &str, value: serde_json::Result<Value>) {
        self.request.add(&std::mem::take(&mut self.fields));
        self.request.params.set_json(key, value);
    }

    pub(crate) fn into_request(mut self) -> Request {
        self.request.add(&self.fields);
        self.request
    }

    pub(crate) fn into_call(self) -> Call<R::Output> {
        Call::through(self.into_request(), send::<R>)
    }

    /// Sends the request. Awaiting `into_call()` does the same, but boxes a second future.
    pub(crate) fn into_output(self) -> Pending<R::Output> {
        let request = self.into_request();
        Box::pin(async { Ok(R::output(request.send::<R::Reply>().await?.into_inner())) })
    }

    /// A call that decodes the reply's whole `data` into `T`, in place of the route's usual output.
    pub(crate) fn whole<T: Decode + Default + 'static>(self) -> Call<T> {
        let mut request = self.into_request();
        request.none_if_null = None;
        Call::new(request)
    }
}

pub(crate) fn send<R: Operation>(request: Request) -> Pending<Reply<R::Output>> {
    Box::pin(async { Ok(request.send::<R::Reply>().await?.map(R::output)) })
}

/// The copy holds its fields already encoded as JSON, so that the request types need no `Clone`.
impl<R: Operation> Clone for Draft<R> {
    fn clone(&self) -> Self {
        let mut request = self.request.clone();
        request.add(&self.fields);
        Draft::resume(request)
    }
}

impl<R: Operation> fmt::Debug for Draft<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().request.fmt(f)
    }
}
