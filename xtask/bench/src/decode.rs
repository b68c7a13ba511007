//! The `decode` row: the speed of decoding a large reply.

use std::hint::black_box;
use std::time::Instant;

use serde::Deserialize;
use serde::de::DeserializeOwned;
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

const ROUNDS: usize = 41;
const REPEATS: usize = 30;

pub fn row() -> Result<Vec<Figure>> {
    let body = invoice_list()?.into_bytes();
    let contenders =
        [checked_once::<Envelope<InvoiceDetail>>, checked_once::<Derived>, checked_once::<Value>];
    let [ours, derive, value] = interleaved_medians(ROUNDS, |contender| {
        let start = Instant::now();
        (0..REPEATS).try_for_each(|_| contenders[contender](black_box(&body)))?;
        Ok((REPEATS * body.len()) as f64 / 1e6 / start.elapsed().as_secs_f64())
    })?;
    Ok(vec![
        Figure::new("MB/s against serde's derive", [ours, derive], Goal::AtLeast(0.9)),
        Figure::new("MB/s against serde_json::Value", [ours, value], Goal::Shown),
    ])
}

/// Every side checks the UTF-8 of the whole body once, which is quicker than string by string.
fn checked_once<T: DeserializeOwned>(body: &[u8]) -> Result<()> {
    black_box(serde_json::from_str::<T>(std::str::from_utf8(body)?)?);
    Ok(())
}
