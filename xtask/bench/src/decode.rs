//! The `decode` row.

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use unibee_api::models::InvoiceDetail;

use crate::Result;
use crate::measure::{Figure, Goal, interleaved_medians, invoice_list};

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

pub fn row() -> Result<Vec<Figure>> {
    let body = invoice_list()?.into_bytes();
    let contenders = [
        speed::<Envelope<InvoiceDetail>>,
        speed::<serde_json::Value>,
        speed::<Envelope<derived::InvoiceDetail>>,
        speed::<IgnoredAny>,
    ];
    let [ours, value, derive, scan] =
        interleaved_medians(41, |contender| contenders[contender](&body))?;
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
    ])
}

/// Every contender checks the UTF-8 once, as the SDK does, and frees what it built.
fn speed<T: DeserializeOwned>(body: &[u8]) -> Result<f64> {
    const REPEATS: usize = 30;
    let start = Instant::now();
    for _ in 0..REPEATS {
        black_box(serde_json::from_str::<T>(std::str::from_utf8(black_box(
            body,
        ))?)?);
    }
    Ok((REPEATS * body.len()) as f64 / 1e6 / start.elapsed().as_secs_f64())
}
