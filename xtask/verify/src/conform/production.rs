//! Makes sure that the target is a test server, and not a production one.

use anyhow::{Context, Result, bail};
use reqwest::Url;
use serde::Deserialize;
use unibee_api::{Client, PRODUCTION};

use crate::conform::runner::is_not_modelled;

/// Whether a URL names the cloud's production host, in any spelling and on any port.
pub fn is_production_host(url: &str) -> bool {
    // Parsing lowers the case, and undoes escapes and look-alike letters.
    let host = |url: &str| {
        let url = Url::parse(url.trim().trim_start_matches('\u{FEFF}')).ok()?;
        Some(url.host_str()?.trim_end_matches('.').to_owned())
    };
    host(url) == host(PRODUCTION)
}

/// Fails unless the server itself says that it is a mock, or is not in production. It only reads.
pub async fn ensure_test_server(unibee: &Client) -> Result<()> {
    // The SDK's model would read a missing flag as false.
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Profile {
        is_prod: bool,
    }
    let cannot_tell = "cannot tell whether the server is in production";
    let profile = unibee.raw().get("/merchant/get", &()).await;
    let profile = Profile::deserialize(profile.context(cannot_tell)?).context(cannot_tell)?;
    // The mock can claim to be in production, so it is recognised by a route that it does not
    // model.
    let is_mock = async || unibee.roles().list().await.is_err_and(|it| is_not_modelled(&it));
    if profile.is_prod && !is_mock().await {
        bail!(
            "the server says that it is in production, and the scenarios make up customers and \
             payments; a self-hosted test server must be started with an `env` other than `prod`"
        );
    }
    Ok(())
}
