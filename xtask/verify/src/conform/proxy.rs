//! A loopback server between the SDK and UniBee. It limits the rate, and sees every exchange, those
//! that the SDK makes by itself included.

use std::net::{IpAddr, Ipv4Addr};
use std::num::NonZeroU32;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use anyhow::{Context, Result, bail};
use axum::Router;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::header::{AUTHORIZATION, CONNECTION, CONTENT_TYPE, HOST, TRANSFER_ENCODING};
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::post;
use reqwest::Url;
use tokio::net::TcpListener;
use tokio::time::{Interval, MissedTickBehavior};
use unibee_test_support::recording::{Auth, Exchange};

use crate::conform::diff::Fields;

/// Below the SDK's own timeout, so that the proxy is the one to see a server stall.
const TIMEOUT: Duration = Duration::from_secs(30);

/// After this many calls in a row without a reply, the server counts as gone.
const MAX_UNANSWERED: usize = 3;

/// Where the proxy takes webhooks, which it only acknowledges.
const WEBHOOK_PATH: &str = "/inbox";

/// A key that no server knows.
pub const WRONG_KEY: &str = "ub_test_00000000000000000000000000000000";

pub struct Proxy {
    pub url: String,
    upstream: Arc<Upstream>,
}

struct Upstream {
    url: String,
    is_loopback: bool,
    client: reqwest::Client,
    rate_limiter: Option<tokio::sync::Mutex<Interval>>,
    log: Mutex<Log>,
}

#[derive(Default)]
struct Log {
    exchanges: Vec<Exchange>,
    /// Why each call since the last reply got none.
    unanswered: Vec<String>,
}

impl Proxy {
    /// It serves for as long as the current runtime runs.
    pub async fn start(server: &str, calls_per_second: Option<NonZeroU32>) -> Result<Proxy> {
        let upstream = Arc::new(Upstream::new(server, calls_per_second)?);
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await;
        let listener = listener.context("cannot listen on loopback")?;
        let url = format!("http://{}", listener.local_addr()?);
        let router = Router::new()
            .route(WEBHOOK_PATH, post(async || "success"))
            .fallback(relay)
            .with_state(Arc::clone(&upstream));
        tokio::spawn(axum::serve(listener, router).into_future());
        Ok(Proxy { url, upstream })
    }

    /// A URL for webhooks. A remote server cannot reach the proxy, so it gets a URL that leads
    /// nowhere.
    pub fn webhook_url(&self) -> String {
        if self.upstream.is_loopback {
            format!("{}{WEBHOOK_PATH}", self.url)
        } else {
            format!("https://conform.invalid{WEBHOOK_PATH}")
        }
    }

    pub fn exchange_count(&self) -> usize {
        self.upstream.log().exchanges.len()
    }

    pub fn exchanges(&self) -> Vec<Exchange> {
        self.upstream.log().exchanges.clone()
    }

    /// The body of the last request to a route, among the exchanges from number `first` on.
    pub fn last_request(&self, path: &str, first: usize) -> Option<Fields> {
        let log = self.upstream.log();
        let last = log.exchanges[first..].iter().rfind(|it| it.path == path)?;
        Some(last.request.as_object().cloned().unwrap_or_default())
    }

    pub fn ensure_server_answers(&self) -> Result<()> {
        match self.upstream.log().unanswered.get(MAX_UNANSWERED - 1) {
            Some(cause) => bail!("the server stopped answering: {cause}"),
            None => Ok(()),
        }
    }

    /// Why the last call got no reply, if it got none.
    pub fn last_failure(&self) -> Option<String> {
        self.upstream.log().unanswered.last().cloned()
    }
}

async fn relay(State(upstream): State<Arc<Upstream>>, request: Parts, body: Bytes) -> Response {
    match upstream.exchange(request, body).await {
        Ok(response) => response,
        Err(cause) => {
            let cause = anyhow::Error::from(cause.without_url());
            upstream.log().unanswered.push(format!("{cause:#}"));
            StatusCode::BAD_GATEWAY.into_response()
        }
    }
}

impl Upstream {
    fn new(url: &str, calls_per_second: Option<NonZeroU32>) -> Result<Upstream> {
        // An error means that a provider is installed already, which serves as well.
        #[allow(deprecated, reason = "the SDK builds ring anyway")]
        let _ = rustls::crypto::ring::default_provider().install_default();
        let is_loopback = is_loopback(&Url::parse(url)?);
        // A redirect could lead to a production host.
        let mut client =
            reqwest::Client::builder().redirect(reqwest::redirect::Policy::none()).timeout(TIMEOUT);
        if is_loopback {
            client = client.no_proxy();
        }
        Ok(Upstream {
            url: url.to_owned(),
            is_loopback,
            client: client.build()?,
            rate_limiter: calls_per_second.map(|calls| rate_limiter(calls).into()),
            log: Mutex::default(),
        })
    }

    async fn exchange(&self, mut request: Parts, body: Bytes) -> reqwest::Result<Response> {
        if let Some(rate_limiter) = &self.rate_limiter {
            rate_limiter.lock().await.tick().await;
        }
        request.headers.remove(HOST);
        let url = format!("{}{}", self.url, request.uri);
        let onward = self.client.request(request.method.clone(), url);
        let onward = onward.headers(request.headers.clone()).body(body.clone());
        let reply = onward.send().await?;
        let status = reply.status();
        let mut headers = reply.headers().clone();
        // These describe the server's connection, and not the one to the SDK.
        headers.remove(CONNECTION);
        headers.remove(TRANSFER_ENCODING);
        let reply = reply.bytes().await?;

        let content_type = headers.get(CONTENT_TYPE).map(|value| value.to_str());
        let mut log = self.log();
        log.unanswered.clear();
        log.exchanges.push(Exchange {
            method: Some(request.method.to_string()),
            path: request.uri.path().to_owned(),
            query: Some(request.uri.query().unwrap_or_default().to_owned()),
            request: serde_json::from_slice(&body).unwrap_or_default(),
            auth: auth(&request.headers),
            status: status.as_u16(),
            content_type: content_type.and_then(Result::ok).map(str::to_owned),
            body: String::from_utf8_lossy(&reply).into_owned(),
            ..Exchange::default()
        });
        Ok((status, headers, reply).into_response())
    }

    fn log(&self) -> MutexGuard<'_, Log> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn rate_limiter(calls_per_second: NonZeroU32) -> Interval {
    let gap = Duration::from_secs(1) / calls_per_second.get();
    let mut rate_limiter = tokio::time::interval(gap.max(Duration::from_nanos(1)));
    // The default would make up for a slow call with a burst.
    rate_limiter.set_missed_tick_behavior(MissedTickBehavior::Delay);
    rate_limiter
}

fn is_loopback(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}

fn auth(headers: &HeaderMap) -> Auth {
    match headers.get(AUTHORIZATION).map(|value| value.to_str()) {
        None => Auth::None,
        Some(Ok(value)) if value.ends_with(WRONG_KEY) => Auth::Wrong,
        Some(Ok(value)) if value.contains("UniBee.Portal.") => Auth::Member,
        Some(_) => Auth::Key,
    }
}
