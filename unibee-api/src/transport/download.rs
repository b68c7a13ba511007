//! Fetching a file by a link from one of the server's replies. The link holds its own token, and
//! may lead to another host.

use std::pin::pin;

use http::StatusCode;
use http::header::{self, HeaderMap};
use reqwest::Url;

use super::attempt::{read_body, retry_after};
use super::server::is_http;
use super::{Effect, Options, RawReply, Transport, retry};
use crate::clock::{self, Clock};
use crate::error::{Error, ErrorKind};

/// A link may lead on to a file store.
const MAX_REDIRECTS: u32 = 5;

impl Transport {
    /// Returns the file as the reply's body. Errors show `label` in place of a route, and only the
    /// link's origin, since the rest of it holds a token.
    pub(crate) async fn download(
        &self,
        label: &str,
        link: &Url,
        options: &Options,
    ) -> Result<RawReply, Error> {
        let clock = Clock::new()?;
        let timeout = options.timeout.unwrap_or(self.timeout);
        let timed_out = || {
            let summary = format!("no whole file from {} within {timeout:?}", origin(link));
            Err(Error::new(ErrorKind::Timeout, summary))
        };
        let mut attempts = 0u32;
        loop {
            attempts = attempts.saturating_add(1);
            let file = pin!(self.follow(link.clone(), options));
            let result = clock.timeout_at(clock::deadline_in(timeout), file).await;
            let error = match result.unwrap_or_else(timed_out) {
                Ok(raw) => return Ok(raw),
                Err(error) => error.with_attempts(attempts).with_route(label),
            };
            if attempts > self.max_retries || !retry::is_allowed(Effect::Read, &error) {
                return Err(error);
            }
            let delay = retry::delay(&error, None, fastrand::f64());
            clock.sleep_until(clock::deadline_in(delay)).await;
        }
    }

    async fn follow(&self, mut link: Url, options: &Options) -> Result<RawReply, Error> {
        let pool = self.connections.for_current_runtime()?;
        for _ in 0..=MAX_REDIRECTS {
            let place = origin(&link);
            let connection_error = |cause: reqwest::Error| {
                let kind =
                    if cause.is_connect() { ErrorKind::Connect } else { ErrorKind::Transport };
                Error::new(kind, format!("cannot download from {place}"))
                    .with_source(cause.without_url())
            };
            let request = pool.get(link.clone());
            let request = request.headers(self.headers_for(&link, options));
            let mut response = request.send().await.map_err(connection_error)?;
            let status = response.status();
            if status.is_success() {
                return Ok(RawReply {
                    status: status.as_u16(),
                    request_id: None,
                    body: read_body(&mut response, self.max_reply_size, connection_error).await?,
                });
            }
            link = redirect(&link, status, response.headers()).ok_or_else(|| {
                Error::new(ErrorKind::Http, format!("{place} gave no file"))
                    .with_status(status.as_u16(), retry_after(response.headers()))
            })?;
        }
        Err(Error::new(ErrorKind::Http, "the link redirects too often"))
    }

    /// The user's own headers may be what a proxy in front of the server asks for. They are all
    /// treated as secrets, so no other host gets them.
    fn headers_for(&self, link: &Url, options: &Options) -> HeaderMap {
        let mut headers = self.connections.headers().clone();
        headers.extend(options.headers.clone());
        headers.remove(header::AUTHORIZATION);
        if self.server.has_origin_of(link) {
            return headers;
        }
        let harmless = headers.iter().filter(|(_, value)| !value.is_sensitive());
        harmless.map(|(name, value)| (name.clone(), value.clone())).collect()
    }
}

fn redirect(from: &Url, status: StatusCode, headers: &HeaderMap) -> Option<Url> {
    let location = headers.get(header::LOCATION)?.to_str().ok()?;
    let next = from.join(location).ok()?;
    (status.is_redirection() && is_http(&next)).then_some(next)
}

fn origin(link: &Url) -> String {
    link.origin().ascii_serialization()
}
