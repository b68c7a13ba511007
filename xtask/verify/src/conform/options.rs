//! The command line and the environment, and the server that they name.

use std::num::NonZeroU32;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use clap::Parser;
use unibee_api::{Client, Secret};
use unibee_mock::MockServer;

use crate::conform::is_production_host;

/// A sandbox allows 20, and counts the merchant's other callers too.
const CALLS_PER_SECOND: NonZeroU32 = NonZeroU32::new(15).unwrap();

/// Drive a test server through the SDK, and check the SDK's promises. Exit 0 kept, 1 broken, 2
/// could not run
#[derive(Parser)]
#[command(name = "cargo xtask conform", bin_name = "cargo xtask conform")]
pub struct Flags {
    /// A test server, whose key is in UNIBEE_API_KEY. UNIBEE_MEMBER_EMAIL and
    /// UNIBEE_MEMBER_PASSWORD add the members' routes [default: an embedded mock]
    #[arg(long, value_name = "URL")]
    server: Option<String>,
    /// Write the exchanges to this file, with the secrets replaced
    #[arg(long, value_name = "FILE")]
    pub record: Option<PathBuf>,
    /// Also change the merchant's settings and the member's profile. Not all can be put back
    #[arg(long)]
    change_settings: bool,
    /// Also replace the API key, as the last step. The new one is not shown
    #[arg(long)]
    replace_key: bool,
    /// The most calls a second that go to --server
    #[arg(long, value_name = "CALLS", default_value_t = CALLS_PER_SECOND, requires = "server")]
    rate: NonZeroU32,
}

/// The server under test, and what the scenarios may do to it.
pub struct Target {
    pub url: String,
    pub key: Secret,
    pub login: Option<Login>,
    pub may_change_settings: bool,
    pub may_replace_key: bool,
    pub calls_per_second: Option<NonZeroU32>,
    /// Runs until it is dropped.
    _mock: Option<MockServer>,
}

pub struct Login {
    pub email: String,
    pub password: Secret,
}

impl Target {
    /// Sends no request.
    pub fn new(flags: &Flags, variable: &dyn Fn(&str) -> Option<String>) -> Result<Target> {
        let Some(url) = &flags.server else {
            return Target::embedded_mock();
        };
        ensure!(
            !is_production_host(url),
            "--server is the production cloud, and the scenarios make up customers and payments"
        );
        let variable = |name| variable(name).filter(|value| !value.trim().is_empty());
        let key = variable("UNIBEE_API_KEY").context("--server needs a key in UNIBEE_API_KEY")?;
        let email = variable("UNIBEE_MEMBER_EMAIL");
        let login = match (email, variable("UNIBEE_MEMBER_PASSWORD").map(Secret::from)) {
            (Some(email), Some(password)) => Some(Login { email, password }),
            (None, None) => None,
            _ => bail!("set both UNIBEE_MEMBER_EMAIL and UNIBEE_MEMBER_PASSWORD, or neither"),
        };
        Ok(Target {
            url: Client::new(url, &key)?.base_url().to_owned(),
            key: key.trim().into(),
            login,
            may_change_settings: flags.change_settings,
            may_replace_key: flags.replace_key,
            calls_per_second: Some(flags.rate),
            _mock: None,
        })
    }

    fn embedded_mock() -> Result<Target> {
        let mock = MockServer::builder().sandbox().start()?;
        Ok(Target {
            url: mock.url().to_owned(),
            key: mock.api_key().into(),
            login: None,
            may_change_settings: true,
            may_replace_key: true,
            calls_per_second: None,
            _mock: Some(mock),
        })
    }

    pub fn credentials(&self) -> Vec<&Secret> {
        let password = self.login.iter().map(|login| &login.password);
        password.chain([&self.key]).collect()
    }
}
