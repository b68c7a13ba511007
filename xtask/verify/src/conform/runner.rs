//! Sends the scenarios' calls, and writes the outcome of each to the report.
//!
//! A step is a closure that builds a call. Where it needs an earlier result that is missing, its
//! `?` skips the step with that reason.

use std::cell::{RefCell, RefMut};
use std::iter::{from_fn, once, repeat_with};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow};
use reqwest::StatusCode;
use tokio::runtime::Runtime;
use unibee_api::{Client, Error, ErrorKind, Secret};
use unibee_openapi::Edition;

use crate::conform::options::{Login, Target};
use crate::conform::production::ensure_test_server;
use crate::conform::proxy::Proxy;
use crate::conform::report::{OrSkip, Report, Row, Skip};
use crate::conform::routes::{Call, Route};

/// How the mock starts its refusal of a route or a field that it does not model.
const NOT_MODELLED: &str = "not modelled by unibee-mock";

/// How long to wait for the server's background work, and how often to check on it.
const POLL_TIMEOUT: Duration = Duration::from_secs(15);
const POLL_INTERVAL: Duration = Duration::from_millis(400);

const RUN_ID_LENGTH: usize = 8;

pub const FAILED: Skip = Skip::because("the call failed");

pub struct Runner<'a> {
    /// Signed in with the API key.
    pub unibee: Client,
    pub proxy: &'a Proxy,
    pub edition: Edition,
    runtime: &'a Runtime,
    target: &'a Target,
    run_id: String,
    report: RefCell<Report>,
}

/// What a step may use.
impl<'a> Runner<'a> {
    /// Fails unless the target is a test server that takes the key.
    pub fn new(runtime: &'a Runtime, proxy: &'a Proxy, target: &'a Target) -> Result<Runner<'a>> {
        let unibee = Client::new(&proxy.url, target.key.expose())?;
        let checked = runtime.block_on(ensure_test_server(&unibee));
        checked.map_err(|error| match proxy.last_failure() {
            Some(cause) => anyhow!("cannot reach the server: {cause}"),
            None => error,
        })?;
        let edition = runtime.block_on(edition_of(&unibee));
        Ok(Runner {
            unibee,
            proxy,
            edition,
            runtime,
            target,
            run_id: repeat_with(fastrand::lowercase).take(RUN_ID_LENGTH).collect(),
            report: Report::new(edition).into(),
        })
    }

    pub fn into_report(self) -> Report {
        self.report.into_inner()
    }

    /// A name that no other run has used.
    pub fn name(&self, what: &str) -> String {
        format!("{what}-{}", self.run_id)
    }

    pub fn email(&self, who: &str) -> String {
        format!("{}@example.com", self.name(who))
    }

    /// The client, for a step that changes the merchant's settings or keys.
    pub fn settings(&self) -> OrSkip<&Client> {
        let client = self.target.may_change_settings.then_some(&self.unibee);
        client.ok_or(Skip::because("it needs --change-settings"))
    }

    /// The client, for the step that replaces its key.
    pub fn keys(&self) -> OrSkip<&Client> {
        let client = self.target.may_replace_key.then_some(&self.unibee);
        client.ok_or(Skip::because("it needs --replace-key"))
    }

    pub fn login(&self) -> OrSkip<&Login> {
        let login = self.target.login.as_ref();
        login.ok_or(Skip::because("it needs a member's login"))
    }

    /// A client with another credential.
    pub fn client(&self, credential: &Secret) -> OrSkip<Client> {
        let client = Client::new(&self.proxy.url, credential.expose());
        client.map_err(|_| Skip::because("the server gave a token that cannot be sent"))
    }

    pub fn is_cloud(&self) -> bool {
        self.edition == Edition::Cloud
    }
}

/// Steps.
impl Runner<'_> {
    /// The call must succeed.
    pub fn send<C: Call>(&self, step: impl FnOnce() -> OrSkip<C>) {
        // The outcome is in the report, and no later step needs it.
        let _ = self.call(step);
    }

    /// The call must succeed, and later steps need its result.
    pub fn call<C: Call>(&self, step: impl FnOnce() -> OrSkip<C>) -> OrSkip<C::Returns> {
        self.call_as(C::PATH, step)
    }

    /// Like `call`, for what is not a route's own call, such as a quote. `name` is its row.
    pub fn call_as<T, C: IntoFuture<Output = Result<T, Error>>>(
        &self,
        name: &'static str,
        step: impl FnOnce() -> OrSkip<C>,
    ) -> OrSkip<T> {
        let outcome = self.attempt(name, step())?;
        outcome.map_err(|error| self.fail_with(name, &error))
    }

    /// The call depends on something that a test server may lack. If the server itself refuses
    /// it, the step is skipped for this reason.
    pub fn try_call<C: Call>(
        &self,
        why: &'static str,
        step: impl FnOnce() -> OrSkip<C>,
    ) -> OrSkip<C::Returns> {
        match self.attempt(C::PATH, step())? {
            Err(error) if is_server_refusal(&error) => {
                self.unless_skipped(C::PATH, Err(Skip::because(why).at(C::PATH)))
            }
            outcome => outcome.map_err(|error| self.fail_with(C::PATH, &error)),
        }
    }

    /// Repeats a read until `find` sees what an earlier step should have made.
    pub fn poll<C: Call, T>(
        &self,
        read: impl Fn() -> OrSkip<C>,
        find: impl Fn(C::Returns) -> Option<T>,
    ) -> OrSkip<T> {
        for () in poll_attempts() {
            if let Some(found) = find(self.call(&read)?) {
                return Ok(found);
            }
        }
        self.fail(C::PATH, "a record that a scenario made is missing".into());
        Err(FAILED.at(C::PATH))
    }

    /// The call must be refused with this kind.
    pub fn refused<C: Call>(&self, kind: ErrorKind, step: impl FnOnce() -> OrSkip<C>) {
        self.refused_as(C::PATH, &[kind], step);
    }

    /// Like `refused`, with any of these kinds. `name` is its row.
    pub fn refused_as<T, C: IntoFuture<Output = Result<T, Error>>>(
        &self,
        name: &'static str,
        kinds: &[ErrorKind],
        step: impl FnOnce() -> OrSkip<C>,
    ) {
        if let Ok(outcome) = self.attempt(name, step()) {
            self.expect_kind(name, kinds, outcome.err().as_ref());
        }
    }

    /// The route is left out on purpose.
    pub fn exclude(&self, path: &'static str, why: &'static str) {
        let _ = self.unless_skipped::<()>(path, Err(Skip::because(why)));
    }

    /// Reports a failure if `is_kept` is false. `promise` completes the sentence "expected that
    /// ...".
    pub fn expect(&self, name: &'static str, promise: &str, is_kept: OrSkip<bool>) {
        if is_kept == Ok(false) {
            self.fail(name, format!("expected that {promise}"));
        }
    }
}

/// The parts of a step, which a `Watch` also uses.
impl Runner<'_> {
    /// Sends the call, unless the step is skipped.
    pub fn attempt<T>(
        &self,
        name: &'static str,
        call: OrSkip<impl IntoFuture<Output = Result<T, Error>>>,
    ) -> OrSkip<Result<T, Error>> {
        let outcome = self.wait_for(self.unless_skipped(name, call)?);
        match &outcome {
            Ok(_) => self.row(name).has_succeeded = true,
            Err(error) if is_not_modelled(error) => {
                let skip = Skip::because("the mock does not model it");
                return self.unless_skipped(name, Err(skip.at(name)));
            }
            Err(error) if is_unknown_route(error) => {
                return self.unless_skipped(name, Err(Skip::UNSUPPORTED.at(name)));
            }
            Err(_) => {}
        }
        Ok(outcome)
    }

    pub fn wait_for<F: IntoFuture>(&self, call: F) -> F::Output {
        self.runtime.block_on(call.into_future())
    }

    /// Returns `call`, or else notes in the report why the step is skipped.
    pub fn unless_skipped<C>(&self, name: &'static str, call: OrSkip<C>) -> OrSkip<C> {
        let is_unsupported = Route::at(name).is_some_and(|it| !it.editions.contains(&self.edition));
        let call = if is_unsupported {
            Err(Skip::UNSUPPORTED.at(name))
        } else if self.proxy.ensure_server_answers().is_err() {
            Err(Skip::because("the server stopped answering"))
        } else {
            call
        };
        call.inspect_err(|skip| self.row(name).skips.extend([*skip]))
    }

    pub fn fail_with(&self, name: &'static str, error: &Error) -> Skip {
        self.fail(name, format!("failed as {:?}: {error}", error.kind()));
        FAILED.at(name)
    }

    pub fn expect_kind(&self, name: &'static str, kinds: &[ErrorKind], error: Option<&Error>) {
        let outcome = match error {
            Some(error) if kinds.contains(&error.kind()) => {
                return self.row(name).was_refused_as_expected = true;
            }
            Some(error) => format!("failed as {:?}: {error}", error.kind()),
            None => "succeeded".to_owned(),
        };
        let fail = format!("a call that should be refused as {kinds:?} {outcome}");
        self.fail(name, fail);
    }

    pub fn fail(&self, name: &'static str, fail: String) {
        self.row(name).failures.insert(fail);
    }

    pub fn remark(&self, name: &'static str, remark: &str) {
        self.row(name).remarks.insert(remark.to_owned());
    }

    pub fn row(&self, name: &'static str) -> RefMut<'_, Row> {
        RefMut::map(self.report.borrow_mut(), |report| report.row(name))
    }
}

/// Yields at once, and then every `POLL_INTERVAL` until `POLL_TIMEOUT` has passed.
pub fn poll_attempts() -> impl Iterator<Item = ()> {
    let deadline = Instant::now() + POLL_TIMEOUT;
    let pause = move || (Instant::now() < deadline).then(|| std::thread::sleep(POLL_INTERVAL));
    once(()).chain(from_fn(pause))
}

/// A server's version does not show its edition, so this tries a read that only the cloud has.
async fn edition_of(unibee: &Client) -> Edition {
    match unibee.merchant().overview_statistics().await {
        Err(error) if error.kind() == ErrorKind::Decode => Edition::Cloud,
        Err(error) if error.code().is_none() || is_not_modelled(&error) => Edition::SelfHosted,
        _ => Edition::Cloud,
    }
}

fn is_unknown_route(error: &Error) -> bool {
    error.kind() == ErrorKind::Unsupported && error.status() == Some(StatusCode::NOT_FOUND.as_u16())
}

/// A provider that is not set up returns a server fault as often as a refusal.
fn is_server_refusal(error: &Error) -> bool {
    use ErrorKind::{NotFound, Rejected, ServerFault};
    matches!(error.kind(), NotFound | Rejected | ServerFault)
}

pub fn is_not_modelled(error: &Error) -> bool {
    error.message().is_some_and(|message| message.starts_with(NOT_MODELLED))
}
