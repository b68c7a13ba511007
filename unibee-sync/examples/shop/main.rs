//! Tally: a small paid web app that counts words.
//!
//! ```sh
//! cargo run -p unibee-sync --example shop --features axum
//! ```
//!
//! That runs it on the embedded mock. With `-- --server URL` and the key in `UNIBEE_API_KEY`, it runs
//! on that test server, adds its catalog to it, and keeps its database in `shop.db`. On a
//! self-hosted server, Subscribe leads to a 404 unless UniBee's separate checkout app runs too.
//!
//! Read `catalog.rs` and `routes.rs` first. The app has no billing tables of its own: unibee-sync
//! knows who may do what, and UniBee knows the rest.

mod account;
mod buying;
mod catalog;
mod orders;
mod pages;
mod problem;
mod routes;
mod visitor;

use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use tokio::net::TcpListener;
use unibee_api::http::Uri;
use unibee_api::webhook::Event;
use unibee_api::{Client, PRODUCTION};
use unibee_mock::MockServer;
use unibee_sync::{Billing, Store};

const SHUTDOWN_GRACE: Duration = Duration::from_secs(5);

#[tokio::main]
async fn main() -> Result<()> {
    // The mock forgets everything when it stops, so its database must not outlast it.
    let mock;
    let scratch;
    let (unibee, database) = match &Vec::from_iter(std::env::args().skip(1))[..] {
        [] => {
            mock = MockServer::start().await;
            scratch = tempfile::tempdir()?;
            let database = format!("sqlite://{}/shop.db", scratch.path().display());
            (Client::new(mock.url(), mock.api_key())?, database)
        }
        [flag, url] if flag == "--server" => (test_server(url)?, "sqlite://shop.db".to_owned()),
        _ => bail!("the only argument is `--server URL`"),
    };
    let listener = match TcpListener::bind("127.0.0.1:3000").await {
        Ok(listener) => listener,
        Err(_taken) => TcpListener::bind("127.0.0.1:0").await?,
    };
    let address = format!("http://{}", listener.local_addr()?);

    let billing = Billing::builder(unibee.clone(), Store::connect(database).await?)
        .free_tier(catalog::free_tier())
        .webhook_url(format!("{address}/unibee"))
        .on_event(|event: Event| async move {
            // Send your own emails here. Access needs no code: it follows the events by itself.
            println!("UniBee says: {}", event.name);
            anyhow::Ok(())
        })
        .start()
        .await?;
    println!("{}", billing.apply(&catalog::catalog()).await?);
    let shop = routes::Shop {
        orders: orders::Orders::default(),
        billing: billing.clone(),
        address: address.clone(),
        unibee,
    };

    println!("The shop is at {address}");
    axum::serve(listener, routes::router(shop))
        .with_graceful_shutdown(async { tokio::signal::ctrl_c().await.unwrap_or_default() })
        .await?;
    billing.shutdown(SHUTDOWN_GRACE).await;
    Ok(())
}

fn test_server(url: &str) -> Result<Client> {
    let key = std::env::var("UNIBEE_API_KEY").context("--server needs UNIBEE_API_KEY")?;
    let unibee = Client::new(url, key)?;
    let uri: Uri = unibee.base_url().parse()?;
    let host = uri.host().unwrap_or_default().trim_end_matches('.');
    let is_production = PRODUCTION.strip_prefix("https://") == Some(host);
    ensure!(!is_production, "the shop lets anyone sign in as anyone, so use a test server");
    Ok(unibee)
}
