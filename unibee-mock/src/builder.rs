//! Starting a mock with settings.

use std::fmt;
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::time::SystemTime;

use crate::clock::Clock;
use crate::world::{Observer, World};
use crate::{Error, MockServer, Request, random_text};

/// Settings for a [`MockServer`], from [`MockServer::builder`].
#[derive(Default)]
#[must_use]
pub struct Builder {
    port: u16,
    api_key: Option<String>,
    frozen_at: Option<SystemTime>,
    observer: Option<Observer>,
}

impl Builder {
    /// The port on 127.0.0.1. The default, 0, takes a free one.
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
    pub fn on_request(mut self, observer: impl Fn(&Request) + Send + Sync + 'static) -> Self {
        self.observer = Some(Box::new(observer));
        self
    }

    /// Starts the server. It needs no runtime of the caller's.
    ///
    /// # Errors
    ///
    /// If the port is taken, the key cannot go in a header, or the time is out of range.
    pub fn start(self) -> Result<MockServer, Error> {
        let api_key = self
            .api_key
            .unwrap_or_else(|| format!("ub_test_{}", random_text(32)));
        if api_key.is_empty() || !api_key.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(Error(
                "the API key must be printable ASCII without spaces, and not empty".to_owned(),
            ));
        }
        let clock = self
            .frozen_at
            .map_or_else(|| Ok(Clock::running()), Clock::frozen)
            .map_err(Error)?;
        let cannot_listen =
            |cause| Error(format!("cannot listen on 127.0.0.1:{}: {cause}", self.port));
        let listener =
            TcpListener::bind((Ipv4Addr::LOCALHOST, self.port)).map_err(cannot_listen)?;
        let url = format!("http://{}", listener.local_addr().map_err(cannot_listen)?);
        let world = Arc::new(World::new(api_key, &url, clock, self.observer));
        let thread = crate::http::spawn(listener, Arc::clone(&world)).map_err(cannot_listen)?;
        Ok(MockServer::new(url, world, thread))
    }
}

impl fmt::Debug for Builder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Builder")
            .field("port", &self.port)
            .field("frozen_at", &self.frozen_at)
            .finish_non_exhaustive()
    }
}
