//! A webhook endpoint that prints each event as it arrives.

use axum::body::Bytes;
use axum::http::HeaderMap;
use axum::routing::post;
use unibee_api::webhook::{Ack, Event, EventKind, Verifier};

use super::steps::Output;

/// Starts listening, and returns the endpoint's URL.
pub async fn listen(verifier: Verifier, output: impl Output) -> std::io::Result<String> {
    let receive = move |headers: HeaderMap, body: Bytes| {
        let event = verifier.verify(&headers, &body).and_then(|verified| verified.parse());
        std::future::ready(match event {
            Ok(event) => {
                output(format!("    webhook {:<33}{}", event.name, summary(&event)));
                (Ack::STATUS, Ack::BODY.to_owned())
            }
            Err(error) => (error.status(), error.to_string()),
        })
    };
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await?;
    let url = format!("http://{}/", listener.local_addr()?);
    let app = axum::Router::new().route("/", post(receive));
    tokio::spawn(axum::serve(listener, app).into_future());
    Ok(url)
}

fn summary(event: &Event) -> String {
    match &event.kind {
        EventKind::InvoicePaid(invoice) => format!("{} came in", invoice.total()),
        EventKind::SubscriptionActivated(detail)
        | EventKind::SubscriptionAutoRenewSucceeded(detail) => {
            let end = detail.subscription.current_period_end;
            end.map(|end| format!("runs until {}", end.date_naive())).unwrap_or_default()
        }
        _ => String::new(),
    }
}
