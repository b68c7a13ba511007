//! The server's base URL.

use std::net::IpAddr;

use reqwest::Url;

use crate::error::Error;
use crate::values::trim_invisible;

/// A base URL that has been checked.
pub(crate) struct Server(Url);

impl Server {
    /// No error repeats the text, which might be a misplaced key.
    pub(crate) fn parse(base_url: &str) -> Result<Server, Error> {
        let refuse = |why: &str| Error::config(format!("the base URL {why}"));
        let needs_scheme = "must start with https:// or http://";
        let url = match trim_invisible(base_url) {
            "" => return Err(refuse("is empty")),
            text if !text.contains("://") => return Err(refuse(needs_scheme)),
            text => Url::parse(text).map_err(|error| refuse("is not valid").with_source(error))?,
        };
        if !is_http(&url) {
            return Err(refuse(needs_scheme));
        }
        if !url.username().is_empty() || url.password().is_some() {
            return Err(refuse("must not hold a user name or password; send them in a header"));
        }
        if url.query().is_some() || url.fragment().is_some() {
            return Err(refuse("must not have a query or a fragment"));
        }
        Ok(Server(url))
    }

    /// The URL, without a slash at the end.
    pub(crate) fn base_url(&self) -> &str {
        self.0.as_str().trim_end_matches('/')
    }

    /// A route's URL. It never has the query, which may hold an address or a code.
    pub(super) fn url(&self, path: &str) -> Url {
        let mut url = self.0.clone();
        match self.0.path().trim_end_matches('/') {
            "" => url.set_path(path),
            prefix => url.set_path(&[prefix, path].concat()),
        }
        url
    }

    /// A link from one of the server's replies. Without a domain in its settings, the server
    /// returns only a path.
    pub(crate) fn resolve(&self, link: &str) -> Option<Url> {
        let url = if link.starts_with('/') && !link.starts_with("//") {
            Url::parse(&[self.base_url(), link].concat())
        } else {
            Url::parse(link)
        };
        url.ok().filter(is_http)
    }

    pub(super) fn has_origin_of(&self, url: &Url) -> bool {
        self.0.origin() == url.origin()
    }

    pub(crate) fn host(&self) -> &str {
        let host = self.0.host_str().unwrap_or_default();
        host.trim_matches(['[', ']'])
    }

    pub(super) fn port(&self) -> Option<u16> {
        self.0.port_or_known_default()
    }

    pub(super) fn is_secure(&self) -> bool {
        self.0.scheme() == "https"
    }

    pub(super) fn is_loopback(&self) -> bool {
        let host = self.host();
        host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
    }
}

pub(super) fn is_http(url: &Url) -> bool {
    matches!(url.scheme(), "http" | "https")
}
