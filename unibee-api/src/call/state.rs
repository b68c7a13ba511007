//! A call's route, fields and options, and the steps that send it.

use std::borrow::Cow;
use std::fmt;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use http::Method;

use super::{CallFuture, Finish, Guard, Operation, Params, Reply, Route};
use crate::client::Client;
use crate::error::Error;
use crate::transport::{Effect, FieldMessage, HttpRequest, Options, RawReply, parse_header};
use crate::wire::{Decode, Encode, Wire};

/// Everything that a call holds until it is sent.
///
/// It is boxed, since it moves through every setter and is held by several nested futures.
#[derive(Clone)]
pub(crate) struct CallState(Box<Inner>);

#[derive(Clone)]
pub(crate) struct Inner {
    pub client: Client,
    pub route: &'static Route,
    /// `method` and `path` come from the function that progenitor generated for the route.
    pub method: Method,
    pub path: Cow<'static, str>,
    /// `effect` and `none_if_null` start as the route's, and a call may change them.
    pub effect: Effect,
    pub none_if_null: Option<&'static str>,
    pub params: Params,
    pub options: Options,
    /// `lookups`, `guards` and `finish` run in that order when the call is sent.
    lookups: Vec<Lookup>,
    guards: &'static [&'static dyn Guard],
    finish: Option<&'static dyn Finish>,
    pub reply_check: Option<ReplyCheck>,
}

/// Asks the server for an id that the request needs, and fills it in.
pub(crate) type Lookup = Arc<dyn Fn(CallState) -> CallFuture<CallState> + Send + Sync>;

/// Looks at the body of a successful reply, and may turn it into an error.
pub(crate) type ReplyCheck = Arc<dyn Fn(&[u8]) -> Result<(), Error> + Send + Sync>;

impl CallState {
    pub(crate) fn new(client: &Client, route: &'static Route) -> CallState {
        CallState(Box::new(Inner {
            client: client.clone(),
            route,
            method: Method::POST,
            path: Cow::Borrowed(""),
            effect: route.effect,
            none_if_null: route.none_if_null,
            params: Params::default(),
            options: Options::default(),
            lookups: Vec::new(),
            guards: route.guards,
            finish: route.finish,
            reply_check: None,
        }))
    }

    pub(crate) fn with(mut self, key: &str, value: &dyn Encode, wire: Wire) -> CallState {
        self.params.set(key, value, wire);
        self
    }

    /// Adds the fields that are set in one of the generated request types.
    pub(crate) fn add(&mut self, fields: &impl Operation) {
        let payload = fields.payload();
        self.method = payload.method;
        self.path = Cow::Borrowed(payload.path);
        self.params.merge(payload.params);
    }

    pub(crate) fn set_timeout(&mut self, timeout: Duration) {
        if timeout.is_zero() {
            self.params.set_error("the timeout must be above zero".to_owned());
        }
        self.options.timeout = Some(timeout);
    }

    pub(crate) fn set_header(&mut self, name: &str, value: &str) {
        match parse_header(name, value) {
            Ok((name, value)) => drop(self.options.headers.insert(name, value)),
            Err(error) => self.params.set_error(error),
        }
    }

    /// Takes the headers and the timeout of `origin`, the call on whose behalf this is sent.
    pub(crate) fn inherit_options(&mut self, origin: &CallState) {
        self.options = origin.options.clone();
    }

    pub(crate) fn add_lookup(&mut self, lookup: Lookup) {
        self.lookups.push(lookup);
    }

    /// Turns the guards off, for a call whose fields have passed them as part of another call.
    pub(crate) fn skip_guards(&mut self) {
        self.guards = &[];
    }

    /// Reports a bad argument, and then runs the lookups and the guards.
    pub(crate) async fn prepare(mut self) -> Result<CallState, Error> {
        if let Some(error) = self.params.error.take() {
            return Err(Error::config(error).with_route(&self.path));
        }
        for lookup in std::mem::take(&mut self.lookups) {
            self = lookup(self).await?;
        }
        for guard in std::mem::take(&mut self.guards) {
            match guard.check(self.clone()).await {
                Ok(mut fields) => self.params.fields.append(&mut fields),
                Err(error) if error.is_absence() => {}
                Err(error) => return Err(error),
            }
        }
        Ok(self)
    }

    pub(crate) async fn send<T: Decode + Default>(self) -> Result<Reply<T>, Error> {
        let mut value = T::default();
        let raw = self.execute(&mut value).await?;
        Ok(Reply { value, raw })
    }

    async fn execute(self, target: &mut dyn Decode) -> Result<RawReply, Error> {
        let mut state = self.prepare().await?;
        if let Some(finish) = state.finish.take() {
            let path = state.path.clone();
            let reply = finish.send(state).await?;
            let filled = reply.raw.fill(target, reply.value);
            filled.map_err(|error| error.with_route(&path))?;
            return Ok(reply.raw);
        }
        let (query, body) = match state.method {
            Method::GET | Method::DELETE => (state.params.to_query(), Bytes::new()),
            _ => (None, state.params.to_json()),
        };
        let is_sent = |message: &&FieldMessage| state.params.fields.contains_key(message.field);
        let field_message = state.route.field_message.filter(is_sent);
        // Freed before the wait, so that the next call can reuse the memory.
        state.params.fields.clear();
        let request = HttpRequest {
            method: state.method.clone(),
            path: &state.path,
            query,
            body,
            options: &state.options,
            priority: state.client.priority(),
            effect: state.effect,
            rules: &state.route.rules,
            none_if_null: state.none_if_null,
            secrets: &state.params.context.secrets,
            field_message,
        };
        let raw = state.client.transport().execute(&request, target).await?;
        if let Some(check) = &state.reply_check {
            check(&raw.body).map_err(|error| error.with_route(&state.path))?;
        }
        Ok(raw)
    }
}

impl Deref for CallState {
    type Target = Inner;

    fn deref(&self) -> &Inner {
        &self.0
    }
}

impl DerefMut for CallState {
    fn deref_mut(&mut self) -> &mut Inner {
        &mut self.0
    }
}

/// Names the fields but not their values, which may be secret.
impl fmt::Debug for CallState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?}", self.path, self.params.fields.keys().collect::<Vec<_>>())
    }
}
