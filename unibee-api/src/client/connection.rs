//! How the server is reached.

use std::net::IpAddr;
use std::time::Duration;

use http::HeaderMap;
use reqwest::{Proxy, Url};

use super::tls::Tls;
use super::user_ids::UserIds;
use crate::Error;
use crate::generated::requests::Requests;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);

/// Shorter than servers keep an idle connection: a write that meets one as it closes cannot be
/// told from a write that arrived.
const IDLE_TIMEOUT: Duration = Duration::from_secs(20);

pub(crate) struct Connection {
    base_url: Url,
    pub headers: HeaderMap,
    proxy: Option<Proxy>,
    is_loopback: bool,
    tls: Tls,
}

/// What calls on one runtime share.
pub(crate) struct Pool {
    pub requests: Requests,
    pub user_ids: UserIds,
}

impl Connection {
    pub(super) fn new(
        base_url: &Url,
        headers: HeaderMap,
        proxy: Option<&str>,
        roots: Vec<Vec<u8>>,
    ) -> Result<Connection, Error> {
        let host = base_url
            .host_str()
            .unwrap_or_default()
            .trim_matches(['[', ']']);
        let proxy = proxy.map(parse_proxy).transpose()?;
        let is_secure = |url: &Url| url.scheme() == "https";
        Ok(Connection {
            base_url: base_url.clone(),
            headers,
            is_loopback: host == "localhost"
                || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback()),
            tls: Tls::new(
                roots,
                is_secure(base_url) || proxy.as_ref().is_some_and(is_secure),
            )?,
            proxy: proxy.map(Proxy::all).transpose().map_err(|_| bad_proxy())?,
        })
    }

    pub(crate) fn base_url(&self) -> &str {
        self.base_url.as_str().trim_end_matches('/')
    }

    pub(super) fn open(&self) -> Result<Pool, Error> {
        let builder = reqwest::Client::builder()
            .default_headers(self.headers.clone())
            // A followed redirect would turn a POST into a GET, or send a charge twice.
            .redirect(reqwest::redirect::Policy::none())
            .retry(reqwest::retry::never())
            .connect_timeout(CONNECT_TIMEOUT)
            .pool_idle_timeout(IDLE_TIMEOUT);
        let builder = match &self.proxy {
            Some(proxy) => builder.proxy(proxy.clone()),
            None if self.is_loopback => builder.no_proxy(),
            None => builder,
        };
        let failed = |error| Error::config("cannot set up HTTP").caused_by(error);
        let client = self.tls.apply(builder).build().map_err(failed)?;
        let requests = Requests {
            base_url: self.base_url.clone(),
            client,
        };
        Ok(Pool {
            requests,
            user_ids: UserIds::default(),
        })
    }
}

fn parse_proxy(text: &str) -> Result<Url, Error> {
    let url = Url::parse(text.trim()).ok();
    url.filter(|url| matches!(url.scheme(), "http" | "https"))
        .ok_or_else(bad_proxy)
}

fn bad_proxy() -> Error {
    Error::config("the proxy must be a URL that starts with http:// or https://")
}
