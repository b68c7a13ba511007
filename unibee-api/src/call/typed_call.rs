//! A call whose fields are still Rust values, before they are encoded as JSON.

use std::fmt;
use std::sync::Arc;

use serde_json::Value;

use super::{Call, CallFuture, CallState, Operation, Reply};
use crate::client::Client;
use crate::wire::Decode;

/// What each generated call type holds. Its setters fill `fields`.
pub(crate) struct TypedCall<R> {
    pub fields: R,
    /// The rest of the call, including any fields that have already been encoded as JSON.
    pub state: CallState,
}

impl<R: Operation> TypedCall<R> {
    pub(crate) fn new(client: &Client, fields: R) -> TypedCall<R> {
        let state = CallState::new(client, R::ROUTE);
        TypedCall { fields, state }
    }

    /// Wraps the state of an earlier call to this route, so that more of its fields can be set.
    pub(crate) fn from_state(state: CallState) -> TypedCall<R> {
        let fields = R::default();
        TypedCall { fields, state }
    }

    /// Sets a field by its JSON name. The typed fields are encoded first, so that if a setter and
    /// `extra()` both set a field, the later one wins.
    pub(crate) fn set_extra(&mut self, key: &str, value: serde_json::Result<Value>) {
        self.state.add(&std::mem::take(&mut self.fields));
        self.state.params.set_json(key, value);
    }

    /// Arranges for the id to be looked up and filled in when the call is sent.
    pub(crate) fn look_up_later<Key, Id>(
        &mut self,
        key: Key,
        find: fn(CallState, Key) -> CallFuture<Id>,
        fill: fn(&mut R, Id),
    ) where
        Key: Clone + Send + Sync + 'static,
        Id: 'static,
    {
        self.state.add_lookup(Arc::new(move |mut state| {
            let found = find(state.clone(), key.clone());
            Box::pin(async move {
                let id = found.await?;
                let mut fields = R::default();
                fill(&mut fields, id);
                state.add(&fields);
                Ok(state)
            })
        }));
    }

    pub(crate) fn into_state(mut self) -> CallState {
        self.state.add(&self.fields);
        self.state
    }

    pub(crate) fn into_call(self) -> Call<R::Output> {
        Call::from_fn(self.into_state(), send::<R>)
    }

    /// Sends the request. Awaiting `into_call()` does the same, but boxes a second future.
    pub(crate) fn into_output(self) -> CallFuture<R::Output> {
        let state = self.into_state();
        Box::pin(async { Ok(R::output(state.send::<R::Reply>().await?.into_inner())) })
    }

    /// A call that decodes the reply's whole `data` into `T`, in place of the route's usual output.
    pub(crate) fn with_whole_data<T: Decode + Default + 'static>(self) -> Call<T> {
        let mut state = self.into_state();
        state.none_if_null = None;
        Call::new(state)
    }
}

pub(crate) fn send<R: Operation>(state: CallState) -> CallFuture<Reply<R::Output>> {
    Box::pin(async { Ok(state.send::<R::Reply>().await?.map(R::output)) })
}

/// The copy holds its fields already encoded as JSON, so that the request types need no `Clone`.
impl<R: Operation> Clone for TypedCall<R> {
    fn clone(&self) -> Self {
        let mut state = self.state.clone();
        state.add(&self.fields);
        TypedCall::from_state(state)
    }
}

impl<R: Operation> fmt::Debug for TypedCall<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().state.fmt(f)
    }
}
