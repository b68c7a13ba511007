//! Calls to routes that have no method.

use http::Method;
use serde::Serialize;
use serde_json::Value;

use super::{Call, Request, Route};
use crate::client::Client;
use crate::transport::Effect;

/// Untyped calls, from [`Client::raw`]. Each gives the `data` field of the server's reply.
///
/// They use the client's key, rate limiting and error handling. Each is treated as a write when it
/// comes to retries, since even a GET can change something in UniBee.
#[derive(Clone, Debug)]
pub struct Raw(Client);

const UNKNOWN_ROUTE: Route = Route::new(Effect::Write).writing_before_checks();

impl Client {
    /// Calls routes that this version has no method for.
    pub fn raw(&self) -> Raw {
        Raw(self.clone())
    }
}

impl Raw {
    /// Posts a JSON object to a path such as `/merchant/plan/list`.
    pub fn post(&self, path: &str, body: &(impl Serialize + ?Sized)) -> Call<Value> {
        self.call(Method::POST, path, serde_json::to_value(body))
    }

    /// Gets a path, with a JSON object's fields as the query. Pass `&()` for none.
    pub fn get(&self, path: &str, query: &(impl Serialize + ?Sized)) -> Call<Value> {
        self.call(Method::GET, path, serde_json::to_value(query))
    }

    fn call(&self, method: Method, path: &str, fields: serde_json::Result<Value>) -> Call<Value> {
        let mut request = Request::new(&self.0, &UNKNOWN_ROUTE);
        request.method = method;
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "/_-.~".contains(c);
        if path.starts_with('/') && path.chars().all(is_plain) && !path.contains("..") {
            request.path = path.to_owned().into();
        } else {
            request.path = "raw()".into();
            request.params.refuse(
                "the path must start with `/`, and have no query, `..` or special character"
                    .to_owned(),
            );
        }
        match fields {
            Ok(Value::Object(fields)) => request.params.fields = fields,
            Ok(Value::Null) => {}
            Ok(_) => request.params.refuse("the fields must be a JSON object".to_owned()),
            Err(error) => {
                request.params.refuse(format!("the fields cannot be written as JSON: {error}"))
            }
        }
        Call::new(request)
    }
}
