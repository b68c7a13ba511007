//! The error type of every call.

use std::error::Error as StdError;
use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;

/// Why a call failed. Neither `Display` nor `Debug` shows a key or a body.
///
/// ```no_run
/// use unibee_api::ErrorKind;
///
/// # async fn demo(unibee: unibee_api::Client, id: unibee_api::SubscriptionId) -> Result<(), Box<dyn std::error::Error>> {
/// match unibee.subscriptions().renew(&id).await {
///     Ok(_) => println!("renewed"),
///     Err(error) if error.may_have_applied() => println!("check before trying again: {error}"),
///     Err(error) if error.kind() == ErrorKind::NotFound => println!("no such subscription"),
///     Err(error) => return Err(error.into()),
/// }
/// # Ok(()) }
/// ```
pub struct Error(Box<Details>);

/// What kind of failure an [`Error`] is.
///
/// UniBee uses the same error code for most refusals, so the finer kinds come from its message.
/// Setting a `lang` header or field translates some messages, which then count as
/// [`Rejected`](Self::Rejected).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A setting or an argument cannot be used. Nothing was sent.
    Config,
    /// No connection could be made, or it broke before the request left. Nothing was sent.
    Connect,
    /// No whole reply came in time.
    Timeout,
    /// The connection broke.
    Transport,
    /// The key or token is missing, wrong or expired, a second factor is needed, or the route takes
    /// only the other kind of credential: a member's token, or an API key.
    Unauthorized,
    /// Too many calls.
    RateLimited,
    /// Something that the call names does not exist.
    NotFound,
    /// A value that must be unique, such as a refund number or an email address, has been used
    /// before.
    Duplicate,
    /// The usage would pass the plan's limit. See [`Error::usage_limit`].
    LimitReached,
    /// The total or the currency is no longer the one that was confirmed.
    AmountChanged,
    /// Any other refusal: by the server, or by the SDK where the call would destroy something.
    Rejected,
    /// The server itself failed, such as on its database.
    ServerFault,
    /// This server lacks the route, or is known not to do what the call asks.
    Unsupported,
    /// Something other than UniBee answered, such as a proxy.
    Http,
    /// The reply is too large, too deeply nested, or not of the expected shape.
    Decode,
    /// A list could not be read whole.
    Incomplete,
}

/// How much of a limited metric is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UsageLimit {
    /// The value so far in this period.
    pub used: i64,
    /// The most that the subscription allows.
    pub allowed: u64,
}

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    summary: String,
    route: Option<String>,
    status: Option<u16>,
    code: Option<i64>,
    message: Option<String>,
    request_id: Option<String>,
    retry_after: Option<Duration>,
    attempts: u32,
    may_have_applied: bool,
    excerpt: Option<String>,
    /// The reply's body, kept only for a `Duplicate`: recording usage turns that error into a
    /// successful `Reply`, which needs a body.
    body: Option<Bytes>,
    source: Option<Arc<dyn StdError + Send + Sync>>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, summary: impl Into<String>) -> Error {
        Error(Box::new(Details {
            kind,
            summary: summary.into(),
            route: None,
            status: None,
            code: None,
            message: None,
            request_id: None,
            retry_after: None,
            attempts: 0,
            may_have_applied: false,
            excerpt: None,
            body: None,
            source: None,
        }))
    }

    pub(crate) fn config(summary: impl Into<String>) -> Error {
        Error::new(ErrorKind::Config, summary)
    }

    /// Keeps `source`, and names its root cause in the summary, since few logs walk the chain.
    pub(crate) fn with_source(mut self, source: impl StdError + Send + Sync + 'static) -> Error {
        let chain = std::iter::successors(Some(&source as &dyn StdError), |&error| error.source());
        if let Some(root) = chain.last() {
            self.0.summary = format!("{}: {root}", self.0.summary);
        }
        self.0.source = Some(Arc::new(source));
        self
    }

    pub(crate) fn with_route(mut self, route: &str) -> Error {
        self.0.route = Some(route.to_owned());
        self
    }

    /// Adds what the HTTP reply's head said.
    pub(crate) fn with_status(mut self, status: u16, retry_after: Option<Duration>) -> Error {
        self.0.status = Some(status);
        self.with_retry_after(retry_after)
    }

    pub(crate) fn with_retry_after(mut self, retry_after: Option<Duration>) -> Error {
        self.0.retry_after = retry_after;
        self
    }

    /// Adds what UniBee's envelope said.
    pub(crate) fn with_code(mut self, code: i64, request_id: Option<String>) -> Error {
        self.0.code = Some(code);
        self.0.request_id = request_id;
        self
    }

    pub(crate) fn with_message(mut self, message: String) -> Error {
        self.0.message = Some(message);
        self
    }

    pub(crate) fn with_excerpt(mut self, excerpt: String) -> Error {
        self.0.excerpt = Some(excerpt);
        self
    }

    pub(crate) fn with_body(mut self, body: Bytes) -> Error {
        self.0.body = Some(body);
        self
    }

    pub(crate) fn with_attempts(mut self, attempts: u32) -> Error {
        self.0.attempts = attempts;
        self
    }

    pub(crate) fn with_may_have_applied(mut self, may_have_applied: bool) -> Error {
        self.0.may_have_applied = may_have_applied;
        self
    }

    /// Changes the kind, and puts the reason for that in front of the summary.
    pub(crate) fn with_context(mut self, kind: ErrorKind, context: impl fmt::Display) -> Error {
        self.0.kind = kind;
        self.0.summary = format!("{context}: {}", self.0.summary);
        self
    }

    /// Says what had already been done when a later step of the call failed.
    pub(crate) fn after_progress(self, done: impl fmt::Display) -> Error {
        let kind = self.kind();
        self.with_context(kind, done).with_may_have_applied(true)
    }

    /// Whether the server said that the object or the route does not exist. If a guard fails this
    /// way there is nothing to protect, so the call is sent and the server answers it.
    pub(crate) fn is_absence(&self) -> bool {
        let kind = self.kind();
        self.status().is_some() && matches!(kind, ErrorKind::NotFound | ErrorKind::Unsupported)
    }

    /// Copies the error for one of several callers that shared a request. `Error` is not `Clone`,
    /// so that the public API does not promise it.
    pub(crate) fn duplicate(&self) -> Error {
        Error(self.0.clone())
    }

    pub(crate) fn body(&self) -> Option<&Bytes> {
        self.0.body.as_ref()
    }

    /// What kind of failure this is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Whether the server may have acted on the call, though it failed.
    ///
    /// UniBee can charge a card and still answer with an error. So on a write this is false only
    /// where the failure is known to come before any effect. When it is true, check what happened
    /// on the server before you try again. It is always false on a read.
    pub fn may_have_applied(&self) -> bool {
        self.0.may_have_applied
    }

    /// The HTTP status, if a reply came. It can be 200: that is how the server refuses a call made
    /// with a member's token.
    pub fn status(&self) -> Option<u16> {
        self.0.status
    }

    /// The `code` in UniBee's reply.
    pub fn code(&self) -> Option<i64> {
        self.0.code
    }

    /// The `message` in UniBee's reply.
    pub fn message(&self) -> Option<&str> {
        self.0.message.as_deref()
    }

    /// The server's id for the request, which its logs can be searched for.
    pub fn request_id(&self) -> Option<&str> {
        self.0.request_id.as_deref()
    }

    /// The route that failed, such as `/merchant/plan/new`.
    pub fn route(&self) -> Option<&str> {
        self.0.route.as_deref()
    }

    /// How many times the request was tried.
    pub fn attempts(&self) -> u32 {
        self.0.attempts
    }

    /// The wait that a `Retry-After` header asked for.
    pub fn retry_after(&self) -> Option<Duration> {
        self.0.retry_after
    }

    /// The first 512 bytes of a body that is not UniBee's usual JSON reply, such as a proxy's error
    /// page.
    pub fn body_excerpt(&self) -> Option<&str> {
        self.0.excerpt.as_deref()
    }

    /// On [`ErrorKind::LimitReached`], the used and the allowed value.
    pub fn usage_limit(&self) -> Option<UsageLimit> {
        let message = self.message().filter(|_| self.kind() == ErrorKind::LimitReached)?;
        Some(UsageLimit {
            used: number_after(message, "current used:")?,
            allowed: number_after(message, "limit:")?,
        })
    }
}

/// The integer that follows `label` in one of the server's messages.
pub(crate) fn number_after<T: std::str::FromStr>(message: &str, label: &str) -> Option<T> {
    let rest = message.split_once(label)?.1.trim_start();
    rest.split(|c: char| !c.is_ascii_digit() && c != '-').next()?.parse().ok()
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let details = &self.0;
        if let Some(route) = &details.route {
            write!(f, "{route}: ")?;
        }
        f.write_str(&details.summary)?;
        let facts = [
            details.status.map(|status| format!("HTTP {status}")),
            details.code.map(|code| format!("code {code}")),
            details.request_id.as_ref().map(|id| format!("request {id}")),
            (details.attempts > 1).then(|| format!("{} attempts", details.attempts)),
            details.may_have_applied.then(|| "it may have been applied".to_owned()),
        ];
        let facts: Vec<String> = facts.into_iter().flatten().collect();
        if facts.is_empty() { Ok(()) } else { write!(f, " ({})", facts.join(", ")) }
    }
}

/// Short, since it is what `main` and `unwrap` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.0.kind)
    }
}

impl StdError for Error {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.0.source.as_deref().map(|source| source as _)
    }
}
