//! Where a document comes from.

use std::error::Error;
use std::fmt;
use std::io::Read;
use std::path::PathBuf;
use std::time::Duration;

use reqwest::Url;

/// Where UniBee publishes the cloud's document.
pub const CLOUD_DOCUMENT: &str = "https://api.unibee.top/api.sdk.generator.json?hideSecurity=true";

const DOCUMENT_NAME: &str = "api.sdk.generator.yaml";
const MAX_MIB: u64 = 32;

pub enum Source {
    File(PathBuf),
    Url { url: Url, timeout: Duration },
}

impl Source {
    pub fn new(location: &str, timeout: Duration) -> Result<Source, String> {
        let scheme = location
            .split_once("://")
            .map(|(scheme, _)| scheme.to_lowercase());
        if !matches!(scheme.as_deref(), Some("http" | "https")) {
            return Ok(Source::File(location.into()));
        }
        let url = Url::parse(location).map_err(|error| format!("--from is no URL: {error}"))?;
        Ok(Source::Url { url, timeout })
    }

    pub(super) fn fetch(&self) -> Result<Vec<u8>, String> {
        match self {
            Source::File(path) => bounded(std::fs::File::open(path).map_err(|e| causes(&e))?),
            Source::Url { url, timeout } => match document_under(url) {
                // A path with no extension is a server's base URL, or else the document itself.
                Some(guess) => match download(&guess, *timeout) {
                    Err(Failure::NotFound) if url.path() != "/" => download(url, *timeout),
                    result => result,
                },
                None => download(url, *timeout),
            }
            .map_err(|failure| match failure {
                Failure::NotFound => "the server answered HTTP 404 Not Found".to_owned(),
                Failure::Other(cause) => cause,
            }),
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

enum Failure {
    NotFound,
    Other(String),
}

fn document_under(base: &Url) -> Option<Url> {
    let path = base.path().trim_end_matches('/');
    if path
        .rsplit('/')
        .next()
        .is_some_and(|last| last.contains('.'))
    {
        return None;
    }
    let mut url = base.clone();
    url.set_path(&format!("{path}/{DOCUMENT_NAME}"));
    Some(url)
}

fn download(url: &Url, timeout: Duration) -> Result<Vec<u8>, Failure> {
    // An error means that a provider is installed already, which serves as well.
    #[allow(deprecated, reason = "the SDK builds ring anyway")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let failed = |error: reqwest::Error| Failure::Other(causes(&error.without_url()));
    let client = reqwest::blocking::Client::builder()
        .build()
        .map_err(failed)?;
    let response = client
        .get(url.clone())
        .timeout(timeout)
        .send()
        .map_err(failed)?;
    match response.status() {
        reqwest::StatusCode::NOT_FOUND => Err(Failure::NotFound),
        status if status.is_success() => bounded(response).map_err(Failure::Other),
        status => Err(Failure::Other(format!("the server answered HTTP {status}"))),
    }
}

fn bounded(reader: impl Read) -> Result<Vec<u8>, String> {
    let limit = MAX_MIB << 20;
    let mut bytes = Vec::new();
    reader
        .take(limit + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| causes(&error))?;
    if bytes.len() as u64 > limit {
        return Err(format!("it is larger than {MAX_MIB} MiB"));
    }
    Ok(bytes)
}

fn causes(error: &dyn Error) -> String {
    let chain = std::iter::successors(Some(error), |&error| error.source());
    chain
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(": ")
}
