//! A request's fields as a JSON body or a query.

use bytes::Bytes;
use http::Method;
use serde_json::Value;

use super::Params;

/// What progenitor's methods are methods of.
pub(crate) struct Requests {
    pub client: Verbs,
}

impl Requests {
    pub(crate) const NEW: Requests = Requests { client: Verbs };
}

/// Stands in for reqwest's client, since only the transport may hold a connection.
pub(crate) struct Verbs;

macro_rules! verbs {
    ($($name:ident $method:ident),*) => {
        #[allow(dead_code, reason = "which of these are used depends on the contract")]
        impl Verbs {
            $(pub(crate) fn $name(&self, _path: &str) -> Payload {
                Payload::new(Method::$method)
            })*
        }
    };
}
verbs!(get GET, post POST, put PUT, patch PATCH, delete DELETE);

pub(crate) struct Payload {
    pub method: Method,
    pub query: Option<String>,
    pub body: Bytes,
}

/// progenitor's methods name this type.
pub(crate) struct QueryParam;

impl QueryParam {
    #[allow(clippy::new_ret_no_self, reason = "progenitor chose the name")]
    pub(crate) fn new<'a>(_name: &str, params: &'a Params) -> &'a Params {
        params
    }
}

impl Payload {
    pub(crate) fn new(method: Method) -> Payload {
        Payload {
            method,
            query: None,
            body: Bytes::new(),
        }
    }

    pub(crate) fn json(mut self, params: &Params) -> Payload {
        let json = serde_json::to_vec(&params.fields);
        self.body = json.expect("JSON values can be written").into();
        self
    }

    pub(crate) fn query(mut self, params: &Params) -> Payload {
        let text = |value: &Value| match value {
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        let mut query = form_urlencoded::Serializer::new(String::new());
        for (key, value) in &params.fields {
            match value {
                Value::Null => &mut query,
                // Of `status=1&status=2` the server would keep only the last.
                Value::Array(items) => {
                    query.extend_pairs(items.iter().map(|item| (format!("{key}[]"), text(item))))
                }
                value => query.append_pair(key, &text(value)),
            };
        }
        self.query = Some(query.finish()).filter(|query| !query.is_empty());
        self
    }

    pub(crate) fn build(self) -> Payload {
        self
    }
}
