//! The `decode` row.

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;
use unibee_api::models::InvoiceDetail;

use crate::measure::{Figure, Goal, interleaved_medians, invoice_list};
use anyhow::Result;

#[allow(dead_code, reason = "only decoded")]
mod derived {
    include!(concat!(env!("OUT_DIR"), "/derived.rs"));
}

#[derive(Deserialize)]
#[allow(dead_code, reason = "only decoded")]
struct Envelope<Row> {
    data: List<Row>,
}

#[derive(Deserialize)]
#[allow(dead_code, reason = "only decoded")]
struct List<Row> {
    invoices: Vec<Row>,
    total: u64,
}

type Derived = Envelope<derived::InvoiceDetail>;

pub fn row() -> Result<Vec<Figure>> {
    let body = invoice_list()?.into_bytes();
    let contenders = [
        checked_once::<Envelope<InvoiceDetail>>,
        from_slice::<Value>,
        from_slice::<Derived>,
        from_slice::<IgnoredAny>,
        checked_once::<Value>,
        checked_once::<Derived>,
    ];
    let [ours, value, derive, scan, quick_value, quick_derive] =
        interleaved_medians(41, |contender| {
            const REPEATS: usize = 30;
            let start = Instant::now();
            (0..REPEATS).try_for_each(|_| contenders[contender](black_box(&body)))?;
            Ok((REPEATS * body.len()) as f64 / 1e6 / start.elapsed().as_secs_f64())
        })?;
    Ok(vec![
        Figure::new(
            "MB/s against serde_json::Value",
            [ours, value],
            Goal::AtLeast(2.5),
        ),
        Figure::new(
            "MB/s against serde's derive",
            [ours, derive],
            Goal::AtLeast(1.0),
        ),
        Figure::new("MB/s against an IgnoredAny scan", [ours, scan], Goal::Shown),
        Figure::new(
            "MB/s against Value, UTF-8 checked once",
            [ours, quick_value],
            Goal::Shown,
        ),
        Figure::new(
            "MB/s against the derive, UTF-8 checked once",
            [ours, quick_derive],
            Goal::Shown,
        ),
    ])
}

/// As reqwest's `json()` does it.
fn from_slice<T: DeserializeOwned>(body: &[u8]) -> Result<()> {
    black_box(serde_json::from_slice::<T>(body)?);
    Ok(())
}

/// As the SDK does it: one check of the whole body is quicker than one for each string.
fn checked_once<T: DeserializeOwned>(body: &[u8]) -> Result<()> {
    black_box(serde_json::from_str::<T>(std::str::from_utf8(body)?)?);
    Ok(())
}
