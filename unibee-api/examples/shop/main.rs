//! A small service that sells a subscription, meters a route and handles webhooks.
//!
//! It needs `UNIBEE_BASE_URL` and `UNIBEE_API_KEY`, a plan whose external id is `pro` with a sum
//! metric `words`, and a webhook endpoint that points at `/webhook`.
//!
//! `cargo run --example shop --features axum -- GATEWAY_ID`

mod app;

use std::time::Duration;

use unibee_api::Client;
use unibee_api::usage::Meter;
use unibee_api::webhook::Verifier;

#[tokio::main]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    let gateway = std::env::args().nth(1).and_then(|id| id.parse().ok());
    let gateway = gateway.ok_or("give the payment gateway's id as the argument")?;
    let unibee = Client::from_env()?;
    let verifier = Verifier::new(std::env::var("UNIBEE_API_KEY")?);
    let meter = Meter::builder(unibee.clone())
        .on_failure(|event, error| eprintln!("{} was not recorded: {error}", event.event_id()))
        .start();

    let listener = tokio::net::TcpListener::bind("127.0.0.1:3000").await?;
    println!("Listening on http://{}", listener.local_addr()?);
    axum::serve(
        listener,
        app::router(unibee, verifier, meter.clone(), gateway),
    )
    .with_graceful_shutdown(async { tokio::signal::ctrl_c().await.unwrap_or_default() })
    .await?;

    // A real service stores these, and records them when it next starts.
    for event in meter.shutdown(Duration::from_secs(5)).await {
        println!("{}", unibee_api::serde_json::to_string(&event)?);
    }
    Ok(())
}
