//! The handle that a test holds.

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use crate::billing::gateway::CARD_GATEWAY_ID;
use crate::fault::Faults;
use crate::http::{Button, ServerThread, press};
use crate::rate_limit::RateLimit;
use crate::state::SharedState;
use crate::{Builder, Error, Fault, Request, WebhookOrder};

/// A running UniBee server with one merchant, on loopback unless it is given a
/// [host](Builder::host).
///
/// It has a thread of its own, so it serves blocking clients too. It shares nothing with other
/// mocks, and stops when it is dropped.
///
/// ```
/// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
/// let mock = unibee_mock::MockServer::start().await;
/// // Pass these two to the code under test.
/// assert!(mock.url().starts_with("http://127.0.0.1:"));
/// assert!(mock.api_key().starts_with("ub_test_"));
/// # });
/// ```
pub struct MockServer {
    url: String,
    shared: Arc<SharedState>,
    _thread: ServerThread,
}

/// Panics at the caller's line, so that a mistake in a test's set-up is reported where it was made.
#[track_caller]
fn unwrap_or_panic<T>(outcome: Result<T, impl fmt::Display>) -> T {
    match outcome {
        Ok(value) => value,
        Err(cause) => panic!("unibee-mock: {cause}"),
    }
}

impl MockServer {
    pub(crate) fn new(url: String, shared: Arc<SharedState>, thread: ServerThread) -> Self {
        MockServer { url, shared, _thread: thread }
    }

    /// Starts a mock on a free port, with a random key and a running clock.
    ///
    /// # Panics
    ///
    /// If it cannot get a port or start a thread. [`Builder::start`] returns that as an error.
    pub async fn start() -> Self {
        unwrap_or_panic(Self::builder().start())
    }

    /// Configures a mock before it starts: as a sandbox, or with a fixed address, key or time.
    pub fn builder() -> Builder {
        Builder::default()
    }

    /// The base URL, such as `http://127.0.0.1:41234`.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// The key that calls must bring. It also signs the webhooks.
    pub fn api_key(&self) -> &str {
        &self.shared.api_key
    }

    /// The id of the card gateway, which every mock has from the start.
    ///
    /// A new subscription is charged at once if it names any `paymentMethodId`, and is otherwise
    /// left for [`pay`](Self::pay) or [`decline`](Self::decline). Renewals, upgrades and one-time
    /// addons are charged at once unless they ask for `manualPayment`.
    pub fn card_gateway_id(&self) -> u64 {
        CARD_GATEWAY_ID.unsigned_abs()
    }

    /// Every call to the API and visit to a link so far, oldest first, whatever became of it.
    ///
    /// ```
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// let requests = mock.requests();
    /// let refunds = requests.iter().filter(|request| request.path() == "/merchant/invoice/refund");
    /// assert_eq!(refunds.count(), 0);
    /// ```
    pub fn requests(&self) -> Vec<Request> {
        self.shared.with_state(|state| state.requests.clone())
    }

    /// Answers `path` with `data` in a successful envelope, until another stub replaces it. Each
    /// call is still checked for the API key and against UniBee's OpenAPI description, but it
    /// changes no billing data.
    ///
    /// ```
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// mock.stub("/merchant/vat/country_list", serde_json::json!({"vatCountryList": []}));
    /// ```
    ///
    /// # Panics
    ///
    /// If `path` is not a UniBee route.
    #[track_caller]
    pub fn stub(&self, path: &str, data: serde_json::Value) {
        unwrap_or_panic(self.shared.with_state(|state| state.stub(path, data)));
    }

    /// Makes the next call to `path` go wrong. Faults for one path queue up, and each is used once.
    ///
    /// ```
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// use unibee_mock::Fault;
    ///
    /// // The first refund is rate-limited. Its retry is applied, but gets no reply.
    /// mock.fail_next("/merchant/invoice/refund", Fault::RateLimit);
    /// mock.fail_next("/merchant/invoice/refund", Fault::DropAfterApplying);
    /// ```
    ///
    /// # Panics
    ///
    /// If `path` is not a UniBee route, or `fault` is for other routes.
    #[track_caller]
    pub fn fail_next(&self, path: &str, fault: Fault) {
        unwrap_or_panic(self.shared.with_state(|state| state.faults.push(path, fault)));
    }

    /// Makes each call to `path` go wrong with this probability. The same seed hits the same calls,
    /// counted in order of arrival. If a path has several random faults, they are tried in the
    /// order in which they were added, and the first that hits is used.
    ///
    /// ```
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// use unibee_mock::Fault;
    ///
    /// mock.fail_randomly(7, "/merchant/metric/event/new", Fault::ProxyHtml, 0.1);
    /// // About one usage event in ten now gets HTTP 502.
    /// mock.clear_faults();
    /// ```
    ///
    /// # Panics
    ///
    /// If `path` is not a UniBee route, `fault` is for other routes, or `probability` is not
    /// between 0 and 1.
    #[track_caller]
    pub fn fail_randomly(&self, seed: u64, path: &str, fault: Fault, probability: f64) {
        unwrap_or_panic(
            self.shared.with_state(|state| state.faults.add_random(seed, path, fault, probability)),
        );
    }

    /// Makes every call to every route go wrong, until [`clear_faults`](Self::clear_faults) or
    /// another call of this method. A fault of particular routes, such as [`Fault::LatestTie`],
    /// hits only those. A queued fault goes before this one, and a random one after it.
    ///
    /// ```
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// mock.fail_all(unibee_mock::Fault::DatabaseDown);
    /// // Check here that no paying customer is locked out.
    /// mock.clear_faults();
    /// ```
    pub fn fail_all(&self, fault: Fault) {
        self.shared.with_state(|state| state.faults.everywhere = Some(fault));
    }

    /// Forgets every fault.
    pub fn clear_faults(&self) {
        self.shared.with_state(|state| state.faults = Faults::default());
    }

    /// Refuses the calls beyond this many in a second of real time. The default, 0, is no limit.
    pub fn set_rate_limit(&self, per_second: u32) {
        self.shared.with_state(|state| state.rate_limit = RateLimit::new(per_second));
    }

    /// The time on the mock's clock.
    pub fn now(&self) -> SystemTime {
        SystemTime::UNIX_EPOCH + self.shared.with_state(|state| state.clock.since_epoch())
    }

    /// Moves the clock on. Periods renew, trials end and unpaid subscriptions lapse, each at its
    /// own moment on the way. Returns once the webhooks have been delivered.
    ///
    /// ```
    /// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
    /// use std::time::Duration;
    ///
    /// let mock = unibee_mock::MockServer::start().await;
    /// let month = Duration::from_secs(31 * 86_400);
    /// let start = mock.now();
    /// mock.advance(month).await;
    /// assert!(mock.now() >= start + month);
    /// # });
    /// ```
    ///
    /// # Panics
    ///
    /// If `by` is more than ten years.
    pub async fn advance(&self, by: Duration) {
        unwrap_or_panic(self.shared.advance(by).await);
    }

    /// Pays an open invoice or payment, as its user would at checkout. `id` is the invoice's or the
    /// payment's. It can also be a checkout link or a payment link, whose Pay button is then
    /// pressed.
    ///
    /// ```
    /// use unibee_mock::{Error, MockServer};
    ///
    /// fn pay_at_the_second_attempt(mock: &MockServer, invoice_id: &str) -> Result<(), Error> {
    ///     mock.decline(invoice_id)?;
    ///     mock.pay(invoice_id)
    /// }
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such invoice or payment, or it is not open.
    pub fn pay(&self, id: impl fmt::Display) -> Result<(), Error> {
        self.shared
            .with_billing(|billing| press(billing, Button::Pay, &id.to_string()))
            .map_err(Error)
    }

    /// Fails the payment of an open invoice, as a declined card would. `id` is the invoice's or
    /// the payment's, or a link. The invoice stays open, so it can still be [paid](Self::pay).
    ///
    /// # Errors
    ///
    /// If there is no such invoice or payment, or it is not open.
    pub fn decline(&self, id: impl fmt::Display) -> Result<(), Error> {
        self.shared
            .with_billing(|billing| press(billing, Button::Decline, &id.to_string()))
            .map_err(Error)
    }

    /// While this is on, the card gateway declines every charge, renewals included.
    ///
    /// ```
    /// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// mock.decline_charges(true);
    /// // Each monthly subscription's renewal is declined on the way.
    /// mock.advance(std::time::Duration::from_secs(31 * 86_400)).await;
    /// # });
    /// ```
    pub fn decline_charges(&self, decline: bool) {
        self.shared.with_state(|state| state.billing.declines_charges = decline);
    }

    /// Returns once every webhook that is due has been attempted. One that was not acknowledged
    /// is sent again as the clock moves, eight times in all.
    pub async fn flush_webhooks(&self) {
        self.shared.flush().await;
    }

    /// From now on, sends each webhook this many extra times, under the same event id.
    pub fn repeat_webhooks(&self, extra: u8) {
        self.shared.with_state(|state| state.outbox.repeats = extra);
    }

    /// Sets the order in which webhooks are sent from now on.
    ///
    /// ```
    /// # tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
    /// # let mock = unibee_mock::MockServer::builder().start().unwrap();
    /// mock.reorder_webhooks(unibee_mock::WebhookOrder::Reversed);
    /// mock.repeat_webhooks(1);
    /// // Make the calls under test here. Their webhooks then arrive newest first, twice each.
    /// mock.flush_webhooks().await;
    /// # });
    /// ```
    pub fn reorder_webhooks(&self, order: WebhookOrder) {
        self.shared.with_state(|state| state.outbox.order = order);
    }
}

impl fmt::Debug for MockServer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MockServer").field("url", &self.url).finish_non_exhaustive()
    }
}
