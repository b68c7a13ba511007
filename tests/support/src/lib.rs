//! What the tests and tools of several crates share.

pub mod cargo;
pub mod loopback;
#[cfg(unix)]
pub mod postgres;
pub mod recorded;
pub mod recording;
#[cfg(feature = "sdk")]
pub mod sandbox;
pub mod wire;

use std::path::Path;
use std::time::Duration;

/// A well-formed API key.
pub const KEY: &str = "ub_test_0123456789abcdefghijklmnopqrstuv";

/// The root of the repository.
pub fn workspace() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

/// Waits for something that happens in the background. The limit only keeps a failure from hanging.
pub async fn eventually(holds: impl AsyncFn() -> bool) {
    let poll = async {
        while !holds().await {
            tokio::time::sleep(Duration::from_millis(50)).await;
        }
    };
    let limited = tokio::time::timeout(Duration::from_secs(60), poll);
    limited.await.expect("it never came to hold");
}

/// A runtime that does nothing unless its `block_on` is running.
pub fn runtime() -> tokio::runtime::Runtime {
    let mut builder = tokio::runtime::Builder::new_current_thread();
    builder.enable_all().build().unwrap()
}

/// Starts building a plain HTTP client that uses no proxy and follows no redirect, since a page may
/// redirect to a site that a test must not call.
///
/// The SDK's features make reqwest ask for a crypto provider. Passing one in leaves the process's
/// default alone.
#[allow(deprecated, reason = "this client never makes a TLS connection")]
pub fn http_client() -> reqwest::ClientBuilder {
    let provider = rustls::crypto::ring::default_provider();
    let tls = rustls::ClientConfig::builder_with_provider(provider.into())
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_root_certificates(rustls::RootCertStore::empty())
        .with_no_client_auth();
    reqwest::Client::builder()
        .no_proxy()
        .redirect(reqwest::redirect::Policy::none())
        .tls_backend_preconfigured(tls)
}
