//! A pool of connections for each runtime.
//!
//! A connection is driven by the runtime that opened it. A call from another runtime must not
//! borrow it: the first may be idle, blocked or about to end.

use std::time::Duration;

use http::HeaderMap;
use reqwest::{Proxy, Url};
use tokio::runtime::{self, Handle};
use tokio::sync::oneshot;

use super::Server;
use super::tls::Tls;
use crate::error::Error;
use crate::lock::Lock;
use crate::values::trim_invisible;

/// Shorter than the time that servers keep an idle connection open. If the server closed one just
/// as a write was sent on it, we could not tell whether the write had arrived.
const IDLE_TIMEOUT: Duration = Duration::from_secs(20);

pub(crate) struct Connections {
    headers: HeaderMap,
    proxy: Option<Proxy>,
    is_loopback: bool,
    tls: Tls,
    pools: Lock<Vec<Pool>>,
    /// The pool that was opened to check the settings. The first runtime to make a call takes it.
    unused: Lock<Option<reqwest::Client>>,
}

struct Pool {
    runtime: runtime::Id,
    client: reqwest::Client,
    /// A task on the runtime holds the receiver, so this closes when the runtime ends.
    is_alive: oneshot::Sender<()>,
}

impl Connections {
    /// `headers` go with every call. They are not the pool's defaults, since a download must be
    /// able to leave the key out.
    pub(crate) fn new(
        server: &Server,
        headers: HeaderMap,
        proxy: Option<&str>,
        root_certificates: Vec<Vec<u8>>,
    ) -> Result<Connections, Error> {
        let proxy = proxy.map(parse_proxy).transpose()?;
        let has_secure_proxy = proxy.as_ref().is_some_and(|url| url.scheme() == "https");
        let connections = Connections {
            headers,
            is_loopback: server.is_loopback(),
            tls: Tls::new(root_certificates, server.is_secure() || has_secure_proxy)?,
            proxy: proxy.map(Proxy::all).transpose().map_err(|_| bad_proxy())?,
            pools: Lock::default(),
            unused: Lock::default(),
        };
        *connections.unused.lock() = Some(connections.open()?);
        Ok(connections)
    }

    pub(super) fn headers(&self) -> &HeaderMap {
        &self.headers
    }

    /// The pool of the runtime that is running this call.
    pub(super) fn for_current_runtime(&self) -> Result<reqwest::Client, Error> {
        let runtime = Handle::try_current().map_err(|_| {
            Error::config(
                "a call must be awaited inside a tokio runtime; elsewhere, use `.blocking()`",
            )
        })?;
        let mut pools = self.pools.lock();
        pools.retain(|pool| !pool.is_alive.is_closed());
        if let Some(pool) = pools.iter().find(|pool| pool.runtime == runtime.id()) {
            return Ok(pool.client.clone());
        }
        let client = self.unused.lock().take();
        let client = client.map_or_else(|| self.open(), Ok)?;
        let (is_alive, receiver) = oneshot::channel();
        runtime.spawn(receiver);
        pools.push(Pool { runtime: runtime.id(), client: client.clone(), is_alive });
        Ok(client)
    }

    fn open(&self) -> Result<reqwest::Client, Error> {
        let builder = reqwest::Client::builder()
            // A followed redirect would turn a POST into a GET, or send a charge twice.
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            // Only with HTTP/1 can `SendState` prove that a request was never sent.
            .http1_only()
            .pool_idle_timeout(IDLE_TIMEOUT);
        let builder = match &self.proxy {
            Some(proxy) => builder.proxy(proxy.clone()),
            None if self.is_loopback => builder.no_proxy(),
            None => builder,
        };
        let failed = |error| Error::config("cannot set up HTTP").with_source(error);
        self.tls.apply(builder).build().map_err(failed)
    }
}

fn parse_proxy(text: &str) -> Result<Url, Error> {
    let url = Url::parse(trim_invisible(text)).ok();
    url.filter(|url| matches!(url.scheme(), "http" | "https")).ok_or_else(bad_proxy)
}

fn bad_proxy() -> Error {
    Error::config("the proxy must be a URL that starts with http:// or https://")
}
