//! The `call` row: calls a second, against a plain HTTP client.

use std::time::Instant;

use tokio::task::JoinSet;
use unibee_api::Client;

use crate::measure::{Figure, Goal, interleaved_medians, runtime};
use crate::server::serve;
use anyhow::Result;

const CALLS: usize = 64 * 16;
const KEY: &str = "ub_test_0123456789abcdefghijklmnopqrstuv";

pub fn row() -> Result<Vec<Figure>> {
    let base_url = serve(|_| r#"{"currentValue":4}"#.to_owned())?;
    let unibee = Client::new(&base_url, KEY)?;
    #[allow(deprecated, reason = "the SDK builds ring anyway")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    let bare = reqwest::Client::builder().no_proxy().build()?;
    let url = format!("{base_url}/merchant/metric/event/current_value");

    let ours = move || {
        let call = unibee.metric_events().current_value(2_235_428_123, "exports");
        async { call.await.is_ok() }
    };
    let baseline = move || {
        let request = bare.post(&url).bearer_auth(KEY).header("content-type", "application/json");
        let sent = request.body(r#"{"metricCode":"exports","userId":2235428123}"#).send();
        async { async { sent.await?.bytes().await }.await.is_ok() }
    };
    let runtime = runtime()?;
    let figure = |at_once| {
        let rates = interleaved_medians(201, |contender| match contender {
            0 => runtime.block_on(rate(at_once, ours.clone())),
            _ => runtime.block_on(rate(at_once, baseline.clone())),
        })?;
        Ok(Figure::new(format!("calls a second, {at_once} at a time"), rates, Goal::AtLeast(0.8)))
    };
    [1, 64].into_iter().map(figure).collect()
}

async fn rate<Sent>(at_once: usize, call: impl Fn() -> Sent + Clone + Send + 'static) -> Result<f64>
where
    Sent: Future<Output = bool> + Send,
{
    let start = Instant::now();
    let mut callers = JoinSet::new();
    for _ in 0..at_once {
        let call = call.clone();
        callers.spawn(async move {
            let mut succeeded = 0;
            for _ in 0..CALLS / at_once {
                succeeded += usize::from(call().await);
            }
            succeeded
        });
    }
    match callers.join_all().await.into_iter().sum() {
        CALLS => Ok(CALLS as f64 / start.elapsed().as_secs_f64()),
        succeeded => Err(anyhow::anyhow!("only {succeeded} of {CALLS} calls succeeded")),
    }
}
