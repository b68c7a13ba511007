//! One exchange with the server.

use std::time::Duration;

use bytes::Bytes;
use chrono::{DateTime, Utc};
use http::header::{self, HeaderMap};
use reqwest::Response;

use super::envelope::{self, Envelope};
use super::redact::redact;
use super::refusal;
use crate::call::{Receipt, Request};
use crate::wire::Decode;
use crate::{Error, ErrorKind};

const EXCERPT_BYTES: usize = 512;

pub(super) async fn send(request: &Request, target: &mut dyn Decode) -> Result<Receipt, Error> {
    // One timer on the stack, where reqwest's own would be boxed along with the body.
    let limit = request.timeout.unwrap_or(request.client.shared.timeout);
    let exchange = std::pin::pin!(exchange(request, target));
    tokio::time::timeout(limit, exchange)
        .await
        .unwrap_or_else(|_| {
            let summary = format!("no whole reply from {} within {limit:?}", url(request));
            Err(Error::new(ErrorKind::Timeout, summary))
        })
}

async fn exchange(request: &Request, target: &mut dyn Decode) -> Result<Receipt, Error> {
    let mut response = start(request)?
        .await
        .map_err(|error| broken(request, error))?;
    let status = response.status().as_u16();
    let judged = match read_body(request, &mut response).await {
        Ok(body) => judge(request, status, response.headers(), body, target),
        Err(error) => Err(error),
    };
    judged.map_err(|mut error| {
        (error.0.status, error.0.retry_after) = (Some(status), retry_after(response.headers()));
        error
    })
}

fn start(request: &Request) -> Result<impl Future<Output = reqwest::Result<Response>>, Error> {
    let requests = &request.client.pool()?.requests;
    let built = (request.route.build)(requests, &request.params);
    let mut built =
        built.map_err(|e| Error::config("cannot build the request").caused_by(e.without_url()))?;
    if request.path != request.route.path {
        let mut url = requests.url(&request.path);
        url.set_query(built.url().query());
        *built.url_mut() = url;
    }
    if !request.headers.is_empty() {
        built.headers_mut().extend(request.headers.clone());
    }
    Ok(requests.client.execute(built))
}

/// Without the query, which may hold an address or a code.
fn url(request: &Request) -> String {
    format!("{}{}", request.client.base_url(), request.path)
}

fn broken(request: &Request, error: reqwest::Error) -> Error {
    let (kind, summary) = match error.is_connect() {
        true => (
            ErrorKind::Connect,
            format!("cannot connect to {}", url(request)),
        ),
        false => (
            ErrorKind::Transport,
            format!("the connection to {} broke", url(request)),
        ),
    };
    Error::new(kind, summary).caused_by(error.without_url())
}

async fn read_body(request: &Request, response: &mut Response) -> Result<Bytes, Error> {
    let limit = request.client.shared.max_reply_size;
    let too_large = || {
        Error::new(
            ErrorKind::Decode,
            format!("the reply is larger than the limit of {limit} bytes"),
        )
    };
    let announced = usize::try_from(response.content_length().unwrap_or(0)).unwrap_or(usize::MAX);
    if announced > limit {
        return Err(too_large());
    }
    let mut body = Vec::new();
    while let Some(chunk) = response
        .chunk()
        .await
        .map_err(|error| broken(request, error))?
    {
        if chunk.len() > limit - body.len() {
            return Err(too_large());
        }
        // A small reply comes whole, and needs no copy.
        if body.is_empty() && announced > 0 && chunk.len() == announced {
            return Ok(chunk);
        }
        body.extend_from_slice(&chunk);
    }
    Ok(body.into())
}

/// Success needs both a 2xx status and code 0: a member's refusals come with HTTP 200.
fn judge(
    request: &Request,
    status: u16,
    headers: &HeaderMap,
    body: Bytes,
    target: &mut dyn Decode,
) -> Result<Receipt, Error> {
    let is_success = (200..300).contains(&status);
    let mut failure = None;
    if is_success {
        match envelope::read(&body, request.shape, target) {
            Ok(Envelope {
                code: 0,
                request_id,
                ..
            }) => {
                return Ok(Receipt {
                    status,
                    request_id,
                    body,
                });
            }
            Ok(_) => {}
            Err(error) => failure = Some(error),
        }
    }
    let envelope = envelope::read_head(&body).ok();
    let mut error = match (&envelope, failure) {
        _ if (300..400).contains(&status) => redirect(request, headers),
        (Some(envelope), _) if envelope.code != 0 || !is_success => {
            refusal::of_envelope(request, status, envelope)
        }
        (_, Some(cause)) if body.trim_ascii_start().starts_with(b"{") => {
            Error::new(ErrorKind::Decode, "cannot read the reply").caused_by(cause)
        }
        _ => refusal::of_status(status, &body),
    };
    match envelope {
        Some(envelope) => {
            (error.0.code, error.0.request_id) = (Some(envelope.code), envelope.request_id)
        }
        None => error.0.excerpt = Some(excerpt(request, &body)),
    }
    error.0.envelope = (error.kind() == ErrorKind::Duplicate).then_some(body);
    Err(error)
}

fn redirect(request: &Request, headers: &HeaderMap) -> Error {
    let location = headers
        .get(header::LOCATION)
        .and_then(|value| value.to_str().ok());
    // A login page's query often carries a token.
    let place = location
        .and_then(|url| url.split(['?', '#']).next())
        .unwrap_or("an unstated place");
    let place = match reqwest::Url::parse(place) {
        Ok(url) if url.has_host() => {
            format!("{}{}", url.origin().ascii_serialization(), url.path())
        }
        _ => place.to_owned(),
    };
    let summary = format!(
        "the server redirects to {}, and redirects are not followed",
        redact(request, &place)
    );
    Error::new(ErrorKind::Http, summary)
}

fn excerpt(request: &Request, body: &[u8]) -> String {
    // More than is kept, so that a secret across the cut is still found.
    let start = &body[..body.len().min(16 * EXCERPT_BYTES)];
    let mut text = redact(request, &String::from_utf8_lossy(start));
    while text.len() > EXCERPT_BYTES {
        text.pop();
    }
    text
}

fn retry_after(headers: &HeaderMap) -> Option<Duration> {
    let value = headers.get(header::RETRY_AFTER)?.to_str().ok()?.trim();
    value.parse().map(Duration::from_secs).ok().or_else(|| {
        let until = DateTime::parse_from_rfc2822(value).ok()?.to_utc();
        Some((until - Utc::now()).to_std().unwrap_or_default())
    })
}
