//! The client, and what its clones share.

mod builder;
mod user_ids;

use std::fmt;
use std::sync::Arc;

pub use builder::ClientBuilder;
use user_ids::UserIds;

use crate::error::Error;
use crate::transport::{Priority, Transport};
use crate::values::Secret;

/// The cloud's production API, where cards are really charged.
pub const PRODUCTION: &str = "https://api.unibee.dev";

/// The cloud's sandbox API.
pub const SANDBOX: &str = "https://api-sandbox.unibee.top";

/// A connection to one UniBee server.
///
/// Clones are cheap, and share their connections and their rate limiter. One client works from any
/// number of tokio runtimes. There is no default host, so that a self-hosted key never reaches the
/// cloud.
///
/// ```no_run
/// use unibee_api::Client;
///
/// # async fn demo() -> Result<(), Box<dyn std::error::Error>> {
/// let unibee = Client::new("https://billing.example.com", "ub_test_yourkey")?;
/// for detail in unibee.plans().list().await? {
///     println!("{}", detail.plan.price());
/// }
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct Client {
    shared: Arc<Shared>,
    priority: Priority,
}

struct Shared {
    transport: Transport,
    api_key: Option<Secret>,
    user_ids: UserIds,
}

impl Client {
    /// A client with the default settings.
    pub fn new(base_url: impl AsRef<str>, api_key: impl Into<Secret>) -> Result<Client, Error> {
        Client::builder(base_url).api_key(api_key).build()
    }

    /// A client for the server in `UNIBEE_BASE_URL`, with the key in `UNIBEE_API_KEY`.
    pub fn from_env() -> Result<Client, Error> {
        let read = |name| match std::env::var(name) {
            Ok(value) => Ok(value),
            Err(std::env::VarError::NotPresent) => Err(Error::config(format!("{name} is not set"))),
            Err(_) => Err(Error::config(format!("{name} is not valid Unicode"))),
        };
        Client::new(read("UNIBEE_BASE_URL")?, read("UNIBEE_API_KEY")?)
    }

    /// Starts a client with other settings. A path in `base_url` is kept in front of every route.
    pub fn builder(base_url: impl AsRef<str>) -> ClientBuilder {
        ClientBuilder::new(base_url.as_ref())
    }

    /// The server's URL, without a slash at the end.
    pub fn base_url(&self) -> &str {
        self.shared.transport.server.base_url()
    }

    /// A clone whose calls wait for the rate limit at this priority, as do the lookups and other
    /// reads that are made for them. It is meant for unibee-sync.
    #[doc(hidden)]
    #[must_use]
    pub fn with_priority(&self, priority: Priority) -> Client {
        Client { shared: self.shared.clone(), priority }
    }

    pub(crate) fn priority(&self) -> Priority {
        self.priority
    }

    /// Whether this is one of the vendor's two hosts. Any other is taken to be self-hosted.
    pub(crate) fn is_cloud(&self) -> bool {
        self.is_on_host_of(PRODUCTION) || self.is_on_host_of(SANDBOX)
    }

    pub(crate) fn is_on_host_of(&self, url: &str) -> bool {
        let host = self.shared.transport.server.host().trim_end_matches('.');
        url.strip_prefix("https://") == Some(host)
    }

    pub(crate) fn transport(&self) -> &Transport {
        &self.shared.transport
    }

    pub(crate) fn api_key(&self) -> Option<&Secret> {
        self.shared.api_key.as_ref()
    }

    pub(crate) fn user_ids(&self) -> &UserIds {
        &self.shared.user_ids
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client").field("base_url", &self.base_url()).finish_non_exhaustive()
    }
}
