//! Stand-ins for reqwest's client and request builder. The functions that progenitor generates call
//! these, and so describe a request without sending it: only the transport may hold a connection.

use std::marker::PhantomData;

use http::Method;

use super::{Operation, Params};

/// The type on which progenitor's functions are generated as methods.
pub(crate) struct Requests {
    pub client: HttpMethods,
}

impl Requests {
    pub(crate) const NEW: Requests = Requests { client: HttpMethods };
}

pub(crate) struct HttpMethods;

macro_rules! http_methods {
    ($($name:ident $method:ident),*) => {
        #[allow(dead_code, reason = "which of these are used depends on the contract")]
        impl HttpMethods {
            $(pub(crate) fn $name<Reply>(&self, path: &'static str) -> Payload<Reply> {
                Payload {
                    method: Method::$method,
                    path,
                    params: Params::default(),
                    reply: PhantomData,
                }
            })*
        }
    };
}
http_methods!(get GET, post POST, put PUT, patch PATCH, delete DELETE);

/// A request to a route that answers with a `Reply`. Its fields are not yet text, so that
/// `extra()`, paging and quotes can change them on any route.
pub(crate) struct Payload<Reply> {
    pub method: Method,
    pub path: &'static str,
    pub params: Params,
    reply: PhantomData<Reply>,
}

#[allow(dead_code, reason = "which of these are used depends on the contract")]
impl<Reply> Payload<Reply> {
    pub(crate) fn json(mut self, body: &impl Operation<Reply = Reply>) -> Self {
        body.write(&mut self.params);
        self
    }

    /// The same as [`json`](Self::json). The HTTP method decides later whether the fields go in the
    /// query or in the body.
    pub(crate) fn query(self, query: &impl Operation<Reply = Reply>) -> Self {
        self.json(query)
    }
}
