//! Plays a recording to a mock, one exchange at a time.

use std::collections::HashSet;
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, bail};
use http_body_util::{BodyExt, Full};
use hyper::body::Bytes;
use hyper_util::client::legacy::Client;
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::rt::TokioExecutor;
use serde_json::Value;
use unibee_mock::{MockServer, NOT_MODELLED};

use crate::mock_replay::compare::{History, compare};
use crate::mock_replay::exception::{self, Exception, ServerQuirks};
use crate::mock_replay::ids::{Id, Ids, Kind, ids_in};
use crate::mock_replay::recording::{Auth, Reply};
use crate::mock_replay::timestamps::timestamps_of;
use crate::mock_replay::{Exchange, Outcome, Report, Verdict, sandbox};

/// How long a recording may last, which is as far as the mock advances at once.
const MAX_DURATION: u64 = 10 * 365 * 86_400;

struct Player {
    mock: MockServer,
    client: Client<HttpConnector, Full<Bytes>>,
    ids: Ids,
    quirks: ServerQuirks,
    /// Every id in a reply that was compared.
    shown: HashSet<Id>,
}

/// Plays `exchanges` to a fresh mock. It runs a runtime of its own, so call it outside any.
pub fn replay(exchanges: &[Exchange]) -> Result<Report> {
    let present = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
    let times = timestamps_of(exchanges).unwrap_or_else(|| vec![present; exchanges.len()]);
    let start = times.first().copied().unwrap_or(present);
    if let Some((exchange, _)) =
        exchanges.iter().zip(&times).find(|(_, time)| **time - start > MAX_DURATION)
    {
        bail!(
            "line {}: its time is more than ten years after the recording's start",
            exchange.line
        );
    }
    let frozen_at = SystemTime::UNIX_EPOCH
        .checked_add(Duration::from_secs(start))
        .context("the recording's times are out of range")?;
    let mut builder = MockServer::builder().frozen_at(frozen_at);
    if sandbox::was_recorded_on_sandbox(exchanges) {
        builder = builder.sandbox();
    }
    let mock = builder.start()?;
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let mut player = Player {
        mock,
        client: Client::builder(TokioExecutor::new()).build_http(),
        ids: Ids::default(),
        quirks: ServerQuirks::new(exchanges),
        shown: HashSet::new(),
    };
    runtime.block_on(async {
        let mut outcomes = Vec::new();
        let mut now = start;
        for (exchange, time) in exchanges.iter().zip(times) {
            player
                .mock
                .advance(Duration::from_secs(time - std::mem::replace(&mut now, time)))
                .await;
            let verdict = player
                .play(exchanges, exchange)
                .await
                .with_context(|| format!("line {}: cannot be sent", exchange.line))?;
            outcomes.push(Outcome { line: exchange.line, path: exchange.path.clone(), verdict });
        }
        Ok(Report(outcomes))
    })
}

impl Player {
    async fn play(&mut self, exchanges: &[Exchange], exchange: &Exchange) -> Result<Verdict> {
        let recorded = &exchange.reply;
        if exception::was_throttled(recorded) {
            return Ok(Verdict::Excepted(vec![Exception::Throttled]));
        }
        let took_effect = recorded.succeeded() || exchange.failed_after_charging();
        let mut prepared = self.prepare(exchange);
        if took_effect
            && let Some(gateway) = prepared.unknown.iter().find(|(kind, _)| *kind == Kind::Gateway)
        {
            // A gateway that the recording uses without setting it up is the one it began with.
            self.ids.learn([(gateway.clone(), self.mock.card_gateway_id().into())]);
            prepared = self.prepare(exchange);
        }
        let mocked = self.send(exchange, &prepared).await?;
        self.quirks.observe(exchanges, exchange);
        let verdict = self.compare_replies(exchange, &mocked);
        self.quirks.remember_users(exchange);

        let mentioned: Vec<_> =
            ids_in(&recorded.data).into_iter().chain(prepared.unknown.clone()).collect();
        let predates_story = took_effect
            && !mocked.succeeded()
            && prepared.unknown.iter().any(|id| !self.shown.contains(id));
        let verdict = match verdict {
            // A member's call is still played, with the key, so that the mock's state still
            // matches.
            _ if exchange.auth == Auth::Member => {
                Verdict::NotModelled("a member's login".to_owned())
            }
            Verdict::Differed(_) if self.is_about_corrupted(exchange) => {
                Verdict::Excepted(vec![Exception::PaymentRace])
            }
            Verdict::Differed(_) if predates_story || self.ids.any_foreign(&mentioned) => {
                Verdict::NotModelled("a record that the mock was never given".to_owned())
            }
            other => other,
        };
        if !matches!(verdict, Verdict::NotModelled(_)) {
            self.shown.extend(mentioned);
        } else if took_effect && !is_read(&exchange.path) {
            self.ids.mark_foreign(mentioned);
        }
        Ok(verdict)
    }

    /// Whether a call names a corrupted customer or one of their records, or returns only theirs.
    fn is_about_corrupted(&self, exchange: &Exchange) -> bool {
        let is_spoiled = |id: &Id| self.quirks.corrupted.contains(id);
        // With no ids known, every id in the query counts as unknown.
        let (_, in_query) =
            Ids::default().translate_query("", exchange.query.as_deref().unwrap_or_default());
        let mut users = ids_in(&exchange.reply.data);
        users.retain(|(kind, _)| *kind == Kind::User);
        ids_in(&exchange.request).iter().chain(&in_query).any(is_spoiled)
            || (!users.is_empty() && users.iter().all(is_spoiled))
    }

    fn prepare(&self, exchange: &Exchange) -> Prepared {
        let resource = exchange.path.split('/').nth(2).unwrap_or_default();
        let (query, mut unknown) =
            self.ids.translate_query(resource, exchange.query.as_deref().unwrap_or_default());
        let mut body = exchange.request.clone();
        unknown.extend(self.ids.translate(resource, &mut body));
        // The recorded URL is someone else's, so webhooks go to the mock's own port instead.
        if resource == "webhook"
            && let Some(Value::String(url)) = body.get_mut("url")
            && (url.starts_with("http://") || url.starts_with("https://"))
        {
            *url = format!(
                "{}/hook?{}",
                self.mock.url(),
                form_urlencoded::byte_serialize(url.as_bytes()).collect::<String>()
            );
        }
        Prepared { query, body, unknown }
    }

    async fn send(&self, exchange: &Exchange, prepared: &Prepared) -> Result<Reply> {
        let url = format!("{}{}?{}", self.mock.url(), exchange.path, prepared.query);
        let request = hyper::Request::builder().method(exchange.method.as_str()).uri(url);
        let request = match exchange.auth {
            Auth::Key | Auth::Member => {
                request.header("Authorization", format!("Bearer {}", self.mock.api_key()))
            }
            Auth::Wrong => request.header("Authorization", "Bearer wrong"),
            Auth::None => request,
        };
        let body = if prepared.body.is_null() { String::new() } else { prepared.body.to_string() };
        let (head, body) = self.client.request(request.body(Full::from(body))?).await?.into_parts();
        Ok(Reply::new(
            head.status.as_u16(),
            &String::from_utf8_lossy(&body.collect().await?.to_bytes()),
        ))
    }

    fn compare_replies(&mut self, exchange: &Exchange, mocked: &Reply) -> Verdict {
        let recorded = &exchange.reply;
        if let Some(rest) = mocked.message.strip_prefix(NOT_MODELLED) {
            let what = rest.trim_start_matches(": ").split(';').next().unwrap_or_default();
            return Verdict::NotModelled(what.replace("this route", "the route"));
        }
        let same_outcome = (recorded.status, recorded.code) == (mocked.status, mocked.code);
        if !same_outcome || !self.same_refusal(&recorded.message, &mocked.message) {
            let differed = || {
                Verdict::Differed(vec![format!(
                    "recorded {}, the mock has {}",
                    outcome(recorded),
                    outcome(mocked)
                )])
            };
            return exception::for_outcome(exchange, mocked)
                .map_or_else(differed, |exception| Verdict::Excepted(vec![exception]));
        }
        let findings =
            compare(History { ids: &self.ids, quirks: &self.quirks }, &recorded.data, &mocked.data);
        self.ids.learn(findings.new_ids);
        if !findings.differences.is_empty() {
            let exception = self.quirks.for_reply(exchange, &findings.differences);
            exception.map_or(Verdict::Differed(findings.differences), |exception| {
                Verdict::Excepted(vec![exception])
            })
        } else if findings.exceptions.is_empty() {
            Verdict::Matched
        } else {
            Verdict::Excepted(findings.exceptions.into_iter().collect())
        }
    }

    /// Word for word, but for record ids and request ids.
    fn same_refusal(&self, recorded: &str, mocked: &str) -> bool {
        let words = |message: &'_ str| {
            message.split(|c: char| !c.is_alphanumeric()).map(str::to_owned).collect::<Vec<_>>()
        };
        let is_request_id = |word: &str| word.starts_with("req2");
        let theirs = words(recorded);
        let ours = words(mocked);
        let same = |(theirs, ours): (&String, &String)| {
            theirs == ours
                || self.ids.stands_for(theirs, ours)
                || (is_request_id(theirs) && is_request_id(ours))
        };
        theirs.len() == ours.len() && theirs.iter().zip(&ours).all(same)
    }
}

/// A recorded request, with the mock's ids in it.
struct Prepared {
    query: String,
    body: Value,
    /// The ids that the mock has no counterpart to.
    unknown: Vec<Id>,
}

/// A read makes no records, so ids that it is the first to show may still be the mock's.
fn is_read(path: &str) -> bool {
    ["list", "detail", "get", "search", "preview"]
        .iter()
        .any(|word| path.rsplit('/').next().is_some_and(|last| last.contains(word)))
}

fn outcome(reply: &Reply) -> String {
    match reply.code {
        Some(0) => format!("a success (HTTP {})", reply.status),
        Some(code) => format!("{:?} (HTTP {}, code {code})", reply.message, reply.status),
        None => format!("HTTP {} without an envelope", reply.status),
    }
}
