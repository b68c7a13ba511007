//! A call's route, fields and options, and the steps that send it.

use std::borrow::Cow;
use std::fmt;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use http::Method;

use super::guard::{Finish, Guard};
use super::{Operation, Params, Pending, Reply, Route};
use crate::client::Client;
use crate::error::Error;
use crate::transport::{self, Effect, Options, Receipt, parse_header};
use crate::wire::{Decode, Encode, Wire};

/// Boxed, since it moves through every setter and is held by several nested futures.
#[derive(Clone)]
pub(crate) struct Request(Box<Parts>);

#[derive(Clone)]
pub(crate) struct Parts {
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
}

/// Asks the server for an id that the request needs, and fills it in.
pub(crate) type Lookup = Arc<dyn Fn(Request) -> Pending<Request> + Send + Sync>;

impl Request {
    pub(crate) fn new(client: &Client, route: &'static Route) -> Request {
        Request(Box::new(Parts {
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
        }))
    }

    pub(crate) fn with(mut self, key: &str, value: &dyn Encode, wire: Wire) -> Request {
        self.params.set(key, value, wire);
        self
    }

    /// Adds the fields that are set in a typed request.
    pub(crate) fn add(&mut self, fields: &impl Operation) {
        let payload = fields.payload();
        self.method = payload.method;
        self.path = Cow::Borrowed(payload.path);
        self.params.merge(payload.params);
    }

    pub(crate) fn set_timeout(&mut self, timeout: Duration) {
        if timeout.is_zero() {
            self.params.refuse("the timeout must be above zero".to_owned());
        }
        self.options.timeout = Some(timeout);
    }

    pub(crate) fn set_header(&mut self, name: &str, value: &str) {
        match parse_header(name, value) {
            Ok((name, value)) => drop(self.options.headers.insert(name, value)),
            Err(problem) => self.params.refuse(problem),
        }
    }

    /// Takes the headers and the timeout of `origin`, the call on whose behalf this is sent.
    pub(crate) fn serve(&mut self, origin: &Request) {
        self.options = origin.options.clone();
    }

    pub(crate) fn look_up(&mut self, lookup: Lookup) {
        self.lookups.push(lookup);
    }

    /// For a request whose fields have passed the guards already, as part of another call.
    pub(crate) fn skip_guards(&mut self) {
        self.guards = &[];
    }

    /// Reports a bad argument, and then runs the lookups and the guards.
    pub(crate) async fn resolved(mut self) -> Result<Request, Error> {
        if let Some(problem) = self.params.problem.take() {
            return Err(Error::config(problem).on_route(&self.path));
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
        let receipt = self.execute(&mut value).await?;
        Ok(Reply { value, receipt })
    }

    async fn execute(self, target: &mut dyn Decode) -> Result<Receipt, Error> {
        let mut request = self.resolved().await?;
        if let Some(finish) = request.finish.take() {
            let path = request.path.clone();
            let reply = finish.send(request).await?;
            let filled = reply.receipt.fill(target, reply.value);
            filled.map_err(|error| error.on_route(&path))?;
            return Ok(reply.receipt);
        }
        let (query, body) = match request.method {
            Method::GET | Method::DELETE => (request.params.to_query(), Bytes::new()),
            _ => (None, request.params.to_json()),
        };
        let confirms_currency = request.params.fields.contains_key("confirmCurrency");
        // Freed before the wait, so that the next call can reuse the memory.
        request.params.fields.clear();
        let prepared = transport::Request {
            method: request.method.clone(),
            path: &request.path,
            query,
            body,
            options: &request.options,
            effect: request.effect,
            rules: &request.route.rules,
            none_if_null: request.none_if_null,
            secrets: &request.params.notes.secrets,
            confirms_currency,
        };
        request.client.transport().execute(&prepared, target).await
    }
}

impl Deref for Request {
    type Target = Parts;

    fn deref(&self) -> &Parts {
        &self.0
    }
}

impl DerefMut for Request {
    fn deref_mut(&mut self) -> &mut Parts {
        &mut self.0
    }
}

/// Names the fields but not their values, which may be secret.
impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {:?}", self.path, self.params.fields.keys().collect::<Vec<_>>())
    }
}
