//! Starting a mock with settings.

use std::fmt;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::SystemTime;

use crate::billing::{Billing, Mode};
use crate::clock::Clock;
use crate::state::{Observer, SharedState};
use crate::{Error, MockServer, Request, random_alphanumeric};

/// Settings for a [`MockServer`], from [`MockServer::builder`].
///
/// ```
/// use std::time::{Duration, SystemTime};
/// use unibee_mock::MockServer;
///
/// let new_year = SystemTime::UNIX_EPOCH + Duration::from_secs(1_767_225_600);
/// let mock = MockServer::builder().sandbox().api_key("test-key").frozen_at(new_year).start()?;
/// assert_eq!(mock.now(), new_year);
/// # Ok::<(), unibee_mock::Error>(())
/// ```
#[derive(Default)]
#[must_use]
pub struct Builder {
    host: Option<IpAddr>,
    port: u16,
    mode: Mode,
    api_key: Option<String>,
    frozen_at: Option<SystemTime>,
    observer: Option<Observer>,
}

impl Builder {
    /// Behaves as a server that is not in production: the test clock works, and `user/new`
    /// updates a user whose email it knows instead of refusing.
    pub fn sandbox(mut self) -> Self {
        self.mode = Mode::Sandbox;
        self
    }

    /// The address to listen on, such as `0.0.0.0` in a container. The default is `127.0.0.1`.
    ///
    /// Links in replies then name the host that their call was sent to. The payment pages and the
    /// test clock need no key, so whoever can reach the address can use them.
    pub fn host(mut self, address: impl Into<IpAddr>) -> Self {
        self.host = Some(address.into());
        self
    }

    /// The port. The default, 0, takes a free one.
    pub fn port(mut self, port: u16) -> Self {
        self.port = port;
        self
    }

    /// The key that calls must bring, and that signs webhooks. The default is a random one.
    pub fn api_key(mut self, key: impl Into<String>) -> Self {
        self.api_key = Some(key.into());
        self
    }

    /// Stops the clock at `time`, so that only [`MockServer::advance`] moves it and prorated
    /// amounts are the same in every run. By default it starts at the present and keeps running.
    pub fn frozen_at(mut self, time: SystemTime) -> Self {
        self.frozen_at = Some(time);
        self
    }

    /// Calls `observer` for each request, on the mock's thread, before the reply is sent.
    ///
    /// ```
    /// let builder = unibee_mock::MockServer::builder();
    /// let mock = builder.on_request(|request| println!("{request}")).start()?;
    /// # Ok::<(), unibee_mock::Error>(())
    /// ```
    pub fn on_request(mut self, observer: impl Fn(&Request) + Send + Sync + 'static) -> Self {
        self.observer = Some(Box::new(observer));
        self
    }

    /// Starts the server. It needs no runtime of the caller's.
    ///
    /// # Errors
    ///
    /// If the port is taken, the address is not this machine's, the key cannot go in a header, or
    /// the time is out of range.
    pub fn start(self) -> Result<MockServer, Error> {
        let api_key =
            self.api_key.unwrap_or_else(|| format!("ub_test_{}", random_alphanumeric(32)));
        if api_key.is_empty() || !api_key.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(Error(
                "the API key must be printable ASCII without spaces, and not empty".to_owned(),
            ));
        }
        let clock =
            self.frozen_at.map_or_else(|| Ok(Clock::running()), Clock::frozen).map_err(Error)?;
        let address = SocketAddr::new(self.host.unwrap_or(Ipv4Addr::LOCALHOST.into()), self.port);
        let cannot_listen = |cause| Error(format!("cannot listen on {address}: {cause}"));
        let listener = TcpListener::bind(address).map_err(cannot_listen)?;
        let url = format!("http://{}", reachable(listener.local_addr().map_err(cannot_listen)?));
        let mut billing = Billing::new(clock.now(), self.mode, &url);
        billing.merchant_created_at = merchant_create_time(&api_key);
        let shared =
            Arc::new(SharedState::new(api_key, billing, clock, self.host.is_some(), self.observer));
        let thread = crate::http::spawn(listener, Arc::clone(&shared)).map_err(cannot_listen)?;
        Ok(MockServer::new(url, shared, thread))
    }
}

/// When the mock's merchant was created. Separate UniBee servers give their merchants the same id,
/// so only this time tells them apart. It is derived from the key, so that a mock that is restarted
/// with the same key is the same merchant.
fn merchant_create_time(api_key: &str) -> i64 {
    /// 1 January 2000. The 28 bits that are added to it span eight and a half years.
    const EARLIEST: i64 = 946_684_800;
    let [a, b, c, d, ..] = hmac_sha256::Hash::hash(api_key.as_bytes());
    EARLIEST + i64::from(u32::from_be_bytes([a, b, c, d]) >> 4)
}

/// Replaces `0.0.0.0` or `::`, which a client cannot connect to, with the loopback address.
fn reachable(mut address: SocketAddr) -> SocketAddr {
    match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => address.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => address.set_ip(Ipv6Addr::LOCALHOST.into()),
        _ => {}
    }
    address
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("host", &self.host)
            .field("port", &self.port)
            .field("mode", &self.mode)
            .field("frozen_at", &self.frozen_at)
            .finish_non_exhaustive()
    }
}
