//! The `customer` row.

use std::hint::black_box;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use tokio::task::JoinSet;
use unibee_api::{Client, UserRef};
use unibee_sync::{Billing, Store};
use unibee_test_support::recording::Recording;

use super::MERCHANT;
use crate::measure::{Figure, Goal, interleaved_medians, runtime, workspace};
use crate::server::serve;

const CUSTOMERS: u32 = 100_000;
const LOADED_AT_ONCE: u32 = 50;
const AT_ONCE: u32 = 1_000;
const ROUNDS: usize = 21;

/// Checks and calls in one sample, so that each takes about as long.
const SAMPLE_SIZES: [u32; 2] = [100_000, 500];

pub fn row() -> Result<Vec<Figure>> {
    let calls = Arc::new(AtomicU32::new(0));
    let counter = calls.clone();
    let unibee = Client::new(
        serve_subscribers(move |_| {
            counter.fetch_add(1, Relaxed);
        })?,
        "key",
    )?;
    let runtime = runtime()?;
    let billing = runtime.block_on(with_every_customer_in_memory(&unibee))?;

    let user = || UserRef::external(fastrand::u32(..CUSTOMERS).to_string());
    let sample = async |contender: usize| {
        let size = SAMPLE_SIZES[contender];
        let calls_before = calls.load(Relaxed);
        let started = Instant::now();
        for _ in 0..size {
            ensure!(black_box(match contender {
                0 => billing.customer(user()).await?.is_active(),
                _ => unibee.metrics().by_user(user()).await?.is_paid,
            }));
        }
        ensure!(contender != 0 || calls.load(Relaxed) == calls_before, "a check made a call");
        Ok(f64::from(size) / started.elapsed().as_secs_f64())
    };
    let rates = interleaved_medians(ROUNDS, |contender| runtime.block_on(sample(contender)))?;

    let calls_before = calls.load(Relaxed);
    runtime.block_on(async {
        let uncached = UserRef::external(CUSTOMERS.to_string());
        let checks = (0..AT_ONCE).map(|_| billing.customer(&uncached).into_future());
        let answers = JoinSet::from_iter(checks).join_all().await;
        answers.into_iter().try_for_each(|answer| answer.map(drop))
    })?;
    let made = [calls.load(Relaxed) - calls_before, AT_ONCE].map(f64::from);
    Ok(vec![
        Figure::new("checks a second, against calls", rates, Goal::AtLeast(200.0)),
        Figure::new("calls for checks at once of a new customer", made, Goal::AtMost(0.001)),
    ])
}

async fn with_every_customer_in_memory(unibee: &Client) -> Result<Billing> {
    let billing = Billing::builder(unibee.clone(), Store::connect("sqlite::memory:").await?);
    let billing = billing.max_age(Duration::MAX).start().await?;
    let check = |id: u32| billing.customer(UserRef::external(id.to_string())).into_future();
    for first in (0..CUSTOMERS).step_by(LOADED_AT_ONCE as usize) {
        let checks = JoinSet::from_iter((first..first + LOADED_AT_ONCE).map(check));
        for answer in checks.join_all().await {
            answer?;
        }
    }
    Ok(billing)
}

/// Returns a real server's reply about a subscriber, for each external id that is a number. It
/// calls `on_call` with that number.
pub(super) fn serve_subscribers(on_call: impl Fn(u32) + Send + Sync + 'static) -> Result<String> {
    let recording = Recording::read(&workspace().join("tests/recordings/exchanges.jsonl"))?;
    let replies = recording.exchanges.iter().filter(|it| it.path == "/merchant/metric/user/metric");
    let mut replies = replies.filter_map(|exchange| exchange.data());
    let paid = replies.find(|data| data["userMetric"]["isPaid"] == true);
    let mut data = paid.context("no subscriber is recorded")?;
    let user = &mut data["userMetric"]["user"];
    user["id"] = "@BARE@".into();
    user["externalUserId"] = "@ID@".into();
    user["email"] = "@ID@@example.com".into();
    let template = data.to_string().replace("\"@BARE@\"", "1@ID@");
    let pieces = Vec::from_iter(template.split("@ID@").map(str::to_owned));
    serve(move |request| {
        let request = String::from_utf8_lossy(request);
        let Some((_, rest)) = request.split_once("externalUserId=") else {
            return MERCHANT.to_owned();
        };
        let id = rest.split(['&', ' ']).next().unwrap_or_default();
        on_call(id.parse().unwrap_or_default());
        pieces.join(id)
    })
}
