//! The client, and what its clones share.

mod builder;
mod connection;
mod tls;
mod user_ids;

use std::fmt;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

pub use builder::ClientBuilder;
pub(crate) use builder::parse_header;
use connection::{Connection, Pool};

use crate::transport::Pacer;
use crate::{Error, Raw, Secret};

/// The cloud's production API, where cards are really charged.
pub const PRODUCTION: &str = "https://api.unibee.dev";

/// The cloud's sandbox API.
pub const SANDBOX: &str = "https://api-sandbox.unibee.top";

/// A connection to one UniBee server.
///
/// Clones are cheap, and share their connections and their pace under the rate limit. There is no
/// default host, so that a self-hosted key never reaches the cloud.
#[derive(Clone)]
pub struct Client {
    pub(crate) shared: Arc<Shared>,
    /// Whether calls run on the background runtime.
    pub(crate) in_background: bool,
}

pub(crate) struct Shared {
    pub connection: Connection,
    pub timeout: Duration,
    pub max_retries: u32,
    pub max_reply_size: usize,
    pub pacer: Pacer,
    pool: Pool,
    /// A connection is driven by the runtime that opened it. A blocking call must not borrow one
    /// from the runtime that it is blocking.
    background_pool: OnceLock<Pool>,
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
        self.shared.connection.base_url()
    }

    /// Calls routes that this version has no method for.
    pub fn raw(&self) -> Raw {
        Raw(self.clone())
    }

    pub(crate) fn pool(&self) -> Result<&Pool, Error> {
        let shared = &self.shared;
        match shared.background_pool.get() {
            _ if !self.in_background => Ok(&shared.pool),
            Some(pool) => Ok(pool),
            None => {
                let pool = shared.connection.open()?;
                Ok(shared.background_pool.get_or_init(|| pool))
            }
        }
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Client")
            .field("base_url", &self.base_url())
            .finish_non_exhaustive()
    }
}
