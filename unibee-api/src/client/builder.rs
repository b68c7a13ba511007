//! Settings, and their checks. No message repeats a setting, which might be a misplaced key.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use http::header::{self, HeaderMap, HeaderValue};

use super::{Client, Shared, UserIds};
use crate::error::Error;
use crate::transport::{Connections, Priority, RateLimiter, Server, Transport, parse_header};
use crate::values::{Secret, trim_invisible};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(60);
const DEFAULT_MAX_RETRIES: u32 = 2;
const DEFAULT_MAX_REPLY_SIZE: usize = 64 * 1024 * 1024;

/// The settings for a [`Client`]. A bad one is reported by [`build`](Self::build).
///
/// ```
/// use std::time::Duration;
/// use unibee_api::Client;
///
/// let unibee = Client::builder("http://localhost:8088")
///     .api_key("ub_test_yourkey")
///     .timeout(Duration::from_secs(10))
///     .requests_per_second(20)
///     .build()?;
/// assert_eq!(unibee.base_url(), "http://localhost:8088");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[must_use = "a builder does nothing until it is built"]
pub struct ClientBuilder {
    base_url: String,
    api_key: Option<Secret>,
    timeout: Duration,
    max_retries: u32,
    max_reply_size: usize,
    requests_per_second: Option<u32>,
    proxy: Option<String>,
    root_certificates: Vec<Vec<u8>>,
    headers: Vec<(String, String)>,
}

impl ClientBuilder {
    pub(super) fn new(base_url: &str) -> ClientBuilder {
        ClientBuilder {
            base_url: base_url.to_owned(),
            api_key: None,
            timeout: DEFAULT_TIMEOUT,
            max_retries: DEFAULT_MAX_RETRIES,
            max_reply_size: DEFAULT_MAX_REPLY_SIZE,
            requests_per_second: None,
            proxy: None,
            root_certificates: Vec::new(),
            headers: Vec::new(),
        }
    }

    /// An API key, or the token that a member of your team gets by logging in. The login routes
    /// need neither. Space around it is trimmed.
    pub fn api_key(mut self, key: impl Into<Secret>) -> Self {
        self.api_key = Some(key.into());
        self
    }

    /// How long one attempt may take, from connecting to the reply's last byte. 60 seconds by
    /// default.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout;
        self
    }

    /// How many times a failed call is sent again, where that is safe. 2 by default.
    pub fn max_retries(mut self, retries: u32) -> Self {
        self.max_retries = retries;
        self
    }

    /// The largest reply, in bytes, that is read. 64 MiB by default.
    pub fn max_reply_size(mut self, bytes: usize) -> Self {
        self.max_reply_size = bytes;
        self
    }

    /// Spaces calls out to stay just under this rate. Unset, the client slows down only once the
    /// server has refused a call.
    pub fn requests_per_second(mut self, rate: u32) -> Self {
        self.requests_per_second = Some(rate);
        self
    }

    /// Sends every call through an HTTP proxy. Unset, `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`
    /// apply, except to a loopback server.
    pub fn proxy(mut self, url: impl Into<String>) -> Self {
        self.proxy = Some(url.into());
        self
    }

    /// Trusts the PEM certificates in `pem`, as well as the system's.
    pub fn root_certificate(mut self, pem: impl AsRef<[u8]>) -> Self {
        self.root_certificates.push(pem.as_ref().to_vec());
        self
    }

    /// Sends a header with every call. Its value is treated as a secret.
    pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.headers.push((name.as_ref().to_owned(), value.as_ref().to_owned()));
        self
    }

    /// Checks the settings. It does not contact the server.
    pub fn build(self) -> Result<Client, Error> {
        if self.timeout.is_zero() {
            return Err(Error::config("the timeout must be above zero"));
        }
        if self.requests_per_second == Some(0) {
            return Err(Error::config("requests_per_second must be above zero"));
        }
        let server = Server::parse(&self.base_url)?;
        let api_key = self.api_key.as_ref().map(checked_key).transpose()?;
        let headers = self.all_headers(api_key.as_ref())?;
        let proxy = self.proxy.as_deref();
        let transport = Transport {
            connections: Connections::new(&server, headers, proxy, self.root_certificates)?,
            server,
            rate_limiter: RateLimiter::new(self.requests_per_second),
            timeout: self.timeout,
            max_retries: self.max_retries,
            max_reply_size: self.max_reply_size,
            has_authenticated: false.into(),
        };
        let shared = Arc::new(Shared { transport, api_key, user_ids: UserIds::new() });
        Ok(Client { shared, priority: Priority::Normal })
    }

    fn all_headers(&self, api_key: Option<&Secret>) -> Result<HeaderMap, Error> {
        let mut headers = HeaderMap::new();
        // The server takes a member's token for an API key if the agent has "OpenAPI" in it.
        let agent = concat!("unibee-api-rust/", env!("CARGO_PKG_VERSION"));
        headers.insert(header::USER_AGENT, HeaderValue::from_static(agent));
        // Without this header, a proxy may compress the reply in any way that it likes.
        headers.insert(header::ACCEPT_ENCODING, HeaderValue::from_static("identity"));
        let bearer = |key: &Secret| ("authorization".into(), format!("Bearer {}", key.expose()));
        for (name, value) in api_key.map(bearer).iter().chain(&self.headers) {
            let (name, value) = parse_header(name, value).map_err(Error::config)?;
            headers.insert(name, value);
        }
        Ok(headers)
    }
}

impl fmt::Debug for ClientBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder")
            .field("timeout", &self.timeout)
            .field("max_retries", &self.max_retries)
            .field("requests_per_second", &self.requests_per_second)
            .finish_non_exhaustive()
    }
}

fn checked_key(key: &Secret) -> Result<Secret, Error> {
    let key = trim_invisible(key.expose());
    if key.is_empty() {
        return Err(Error::config("the API key is empty"));
    }
    if !key.bytes().all(|byte| byte.is_ascii_graphic()) {
        return Err(Error::config(
            "the API key has a space, a line break or a character that is not ASCII inside it",
        ));
    }
    Ok(key.into())
}
