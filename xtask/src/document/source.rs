//! Reads a document from a file, or downloads it.

use std::fmt;
use std::io::Read;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use reqwest::{StatusCode, Url};

/// Where UniBee publishes the cloud's document.
pub const CLOUD_DOCUMENT: &str = "https://api.unibee.top/api.sdk.generator.json?hideSecurity=true";

const DOCUMENT_NAME: &str = "api.sdk.generator.yaml";
const MAX_MIB: u64 = 32;

pub enum Source {
    File(PathBuf),
    Url { url: Url, timeout: Duration },
}

impl Source {
    pub fn new(location: &str, timeout: Duration) -> Result<Source> {
        let scheme = location.split_once("://").map(|(scheme, _)| scheme.to_lowercase());
        if !matches!(scheme.as_deref(), Some("http" | "https")) {
            return Ok(Source::File(location.into()));
        }
        let url = Url::parse(location).context("--from is no URL")?;
        Ok(Source::Url { url, timeout })
    }

    pub(super) fn fetch(&self) -> Result<Vec<u8>> {
        match self {
            Source::File(path) => read_limited(std::fs::File::open(path)?),
            Source::Url { url, timeout } => match document_under(url) {
                // A path with no extension is a server's base URL, or else the document itself.
                Some(guess) => match download(&guess, *timeout) {
                    Err(error) if is_not_found(&error) && url.path() != "/" => {
                        download(url, *timeout)
                    }
                    result => result,
                },
                None => download(url, *timeout),
            },
        }
    }
}

/// Leaves out a URL's password and query, which may hold a token.
impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Source::File(path) => path.display().fmt(f),
            Source::Url { url, .. } => {
                write!(f, "{}{}", url.origin().ascii_serialization(), url.path())
            }
        }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("the server answered HTTP {0}")]
struct Refused(StatusCode);

fn is_not_found(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref(), Some(Refused(StatusCode::NOT_FOUND)))
}

fn document_under(base: &Url) -> Option<Url> {
    let path = base.path().trim_end_matches('/');
    if path.rsplit('/').next().is_some_and(|last| last.contains('.')) {
        return None;
    }
    let mut url = base.clone();
    url.set_path(&format!("{path}/{DOCUMENT_NAME}"));
    Some(url)
}

fn download(url: &Url, timeout: Duration) -> Result<Vec<u8>> {
    // An error means that a provider is installed already, which serves as well.
    #[allow(deprecated, reason = "the SDK builds ring anyway")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let client = reqwest::blocking::Client::builder().build()?;
    let response =
        client.get(url.clone()).timeout(timeout).send().map_err(reqwest::Error::without_url)?;
    match response.status() {
        status if status.is_success() => read_limited(response),
        status => Err(Refused(status).into()),
    }
}

fn read_limited(reader: impl Read) -> Result<Vec<u8>> {
    let limit = MAX_MIB << 20;
    let mut bytes = Vec::new();
    reader.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit {
        bail!("it is larger than {MAX_MIB} MiB");
    }
    Ok(bytes)
}
