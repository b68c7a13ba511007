//! Calls to routes that have no method.

use http::Method;
use serde::Serialize;
use serde_json::Value;

use crate::Client;
use crate::call::{Call, CallState, Route};
use crate::generated::quotable::CURRENCY_CHANGED;
use crate::transport::Effect;

/// Untyped calls, from [`Client::raw`]. Each returns the `data` field of the server's reply.
///
/// They use the client's key, rate limiting and error handling. Each is treated as a write when it
/// comes to retries, since even a GET can change something in UniBee.
#[derive(Clone, Debug)]
pub struct Raw(Client);

const UNKNOWN_ROUTE: Route =
    Route::new(Effect::Write).writing_before_checks().with_field_message(&CURRENCY_CHANGED);

impl Client {
    /// Calls routes that this version has no method for.
    ///
    /// ```no_run
    /// use unibee_api::serde_json::json;
    ///
    /// # async fn demo(unibee: unibee_api::Client) -> Result<(), Box<dyn std::error::Error>> {
    /// let data = unibee.raw().post("/merchant/plan/list", &json!({"count": 5})).await?;
    /// println!("{} plans", data["total"]);
    /// # Ok(()) }
    /// ```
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
        let mut state = CallState::new(&self.0, &UNKNOWN_ROUTE);
        state.method = method;
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "/_-.~".contains(c);
        if path.starts_with('/') && path.chars().all(is_plain) && !path.contains("..") {
            state.path = path.to_owned().into();
        } else {
            state.path = "raw()".into();
            state.params.set_error(
                "the path must start with `/`, and have no query, `..` or special character"
                    .to_owned(),
            );
        }
        match fields {
            Ok(Value::Object(fields)) => state.params.fields = fields,
            Ok(Value::Null) => {}
            Ok(_) => state.params.set_error("the fields must be a JSON object".to_owned()),
            Err(error) => {
                state.params.set_error(format!("the fields cannot be written as JSON: {error}"))
            }
        }
        Call::new(state)
    }
}
