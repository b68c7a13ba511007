//! Decodes recorded replies and webhooks with the SDK, and reports any value that was lost.

pub mod loss;
pub mod registry;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::Path;

use anyhow::{Result, bail};
use serde_json::Value;
use unibee_api::webhook::Verifier;
use unibee_api::{Client, Error, ErrorKind};
use unibee_test_support::loopback::{Answer, Server};
use unibee_test_support::recording::{Auth, Exchange, Recording, Webhook};

use loss::Loss;
use registry::{Decoded, Fill, METHODS, Method};

/// What a replay found.
#[derive(Debug, Default)]
pub struct Summary {
    /// Successful replies that decoded.
    pub replies: usize,
    /// Refusals, by the kind that the SDK gave them.
    pub refusals: BTreeMap<String, usize>,
    /// Deliveries that verified and parsed.
    pub webhooks: usize,
    /// What could not be decoded or verified.
    pub failed: Vec<String>,
    /// Values that a model changed.
    pub lost: Vec<String>,
    /// Routes, events, fields and codes that the SDK does not know.
    pub unknown: BTreeSet<String>,
}

/// The recorded reply, to be served again.
pub fn answer(exchange: &Exchange) -> Answer {
    Answer::http(exchange.status, &[], &exchange.body)
}

/// Serves the recorded reply over a socket to the route's own method. `whole` goes through
/// `full()` where the method has it.
pub async fn play(method: &Method, exchange: &Exchange, whole: bool) -> Result<Decoded, Error> {
    let route = method.route;
    let reply = answer(exchange);
    // A guard that finds no route to read from lets the call go as it is.
    let server =
        Server::start(
            move |request| {
                if request.path == route { reply.clone() } else { Answer::no_such_route() }
            },
        );
    // What a refusal means can depend on the kind of credential.
    let credential = match exchange.auth {
        Auth::Member => "UniBee.Portal.any-token",
        Auth::Key | Auth::Wrong | Auth::None => "any-key",
    };
    let client = Client::builder(server.url()).api_key(credential);
    let client = client.max_retries(0).build()?;
    match method.full.filter(|_| whole) {
        Some(full) => full(&client).await,
        None => (method.call)(&client, Fill::Arguments).await,
    }
}

impl Summary {
    /// Replays one file. It fails only if the file cannot be read.
    pub async fn replay(&mut self, path: &Path) -> Result<()> {
        let recording = Recording::read(path)?;
        let place = |line: usize| format!("{}:{line}", path.display());
        for exchange in &recording.exchanges {
            let place = place(exchange.line);
            if let Err(why) = self.exchange(&place, exchange).await {
                self.failed.push(format!("{place}: {why}"));
            }
        }
        for webhook in &recording.webhooks {
            let place = place(webhook.line);
            if let Err(why) = self.webhook(&place, webhook) {
                self.failed.push(format!("{place}: {why}"));
            }
        }
        Ok(())
    }

    /// Whether nothing failed and nothing was lost.
    pub fn is_clean(&self) -> bool {
        self.failed.is_empty() && self.lost.is_empty()
    }

    async fn exchange(&mut self, place: &str, exchange: &Exchange) -> Result<()> {
        let Some(method) = METHODS.iter().find(|method| method.route == exchange.path) else {
            self.unknown.insert(format!("route {:?}", exchange.path));
            return Ok(());
        };
        let mut result = play(method, exchange, false).await;
        if result.is_ok() && method.full.is_some() {
            result = play(method, exchange, true).await;
        }
        match result {
            Ok(decoded) => {
                self.replies += 1;
                let data = exchange.data().unwrap_or_default();
                self.compare(place, &exchange.path, &data, decoded);
            }
            // The SDK does not send this route to a self-hosted server, so it reads no reply.
            Err(error) if error.status().is_none() && error.kind() == ErrorKind::Unsupported => {}
            Err(error) if error.status().is_none() || error.kind() == ErrorKind::Decode => {
                bail!(error);
            }
            Err(error) if error.kind() == ErrorKind::Http && error.status() == Some(200) => {
                bail!(error);
            }
            Err(refusal) => *self.refusals.entry(format!("{:?}", refusal.kind())).or_default() += 1,
        }
        Ok(())
    }

    fn webhook(&mut self, place: &str, webhook: &Webhook) -> Result<()> {
        let verified = Verifier::new(webhook.key()).verify(&webhook.headers()?, &webhook.body);
        let event = verified?.parse()?;
        self.webhooks += 1;
        let decoded = Decoded::of(&event.kind)?;
        if decoded.json.is_null() {
            self.unknown.insert(format!("event {:?}", event.name.as_str()));
            return Ok(());
        }
        let mut payload = event.json();
        if let Some(payload) = payload.as_object_mut() {
            payload.retain(|key, _| {
                !["eventType", "eventId", "msgId", "datetime"].contains(&key.as_str())
            });
        }
        self.compare(place, event.name.as_str(), &payload, decoded);
        Ok(())
    }

    fn compare(&mut self, place: &str, subject: &str, recorded: &Value, decoded: Decoded) {
        // A call that returns `()` has no field for anything in the reply.
        let written =
            if decoded.json.is_null() { Value::Object(Default::default()) } else { decoded.json };
        let Loss { lost, unknown } = Loss::between(recorded, &written);
        self.lost.extend(lost.iter().map(|path| format!("{place}: {subject}: {path:?}")));
        self.unknown.extend(unknown.iter().map(|path| format!("field {path:?} in {subject}")));
        self.unknown.extend(
            loss::unknown_codes(&decoded.debug)
                .iter()
                .map(|code| format!("code {code} in {subject}")),
        );
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lists: [(&str, Vec<&String>); 3] = [
            ("failed", self.failed.iter().collect()),
            ("lost", self.lost.iter().collect()),
            ("unknown", self.unknown.iter().collect()),
        ];
        for (label, lines) in &lists {
            lines.iter().try_for_each(|line| writeln!(f, "{label}: {line}"))?;
        }
        for (kind, count) in &self.refusals {
            writeln!(f, "refused as {kind}: {count}")?;
        }
        let refusals: usize = self.refusals.values().sum();
        let [failed, lost, unknown] = lists.map(|(_, lines)| lines.len());
        writeln!(
            f,
            "{} replies, {refusals} refusals and {} webhooks read; {failed} failed, {lost} lost, {unknown} unknown",
            self.replies, self.webhooks
        )
    }
}
