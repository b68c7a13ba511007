//! The `stream` row. Each walk has a process of its own, so that its peak memory is its own.

use std::process::Command;
use std::time::Instant;

use serde_json::Value;
use unibee_api::Client;

use crate::measure::{
    Figure, Goal, interleaved_medians, invoice_list, median, peak_megabytes, runtime,
};
use crate::server::serve;
use anyhow::{Context, Result};

pub const CHILD_FLAG: &str = "--stream-from";

const SIZES: [u64; 2] = [100_000, 10_000];

pub fn row() -> Result<Vec<Figure>> {
    let mut invoice =
        serde_json::from_str::<Value>(&invoice_list()?)?["data"]["invoices"][0].take();
    invoice["invoiceId"] = "@ID@".into();
    let urls = SIZES.iter().map(|total| serve_invoices(invoice.to_string(), *total));
    let urls = urls.collect::<Result<Vec<_>>>()?;

    let mut peaks = [Vec::new(), Vec::new()];
    let seconds = interleaved_medians(9, |size| {
        let output =
            Command::new(std::env::current_exe()?).args([CHILD_FLAG, &urls[size]]).output()?;
        let (rows, seconds, peak): (u64, f64, f64) = serde_json::from_slice(&output.stdout)
            .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())?;
        peaks[size].push(peak);
        if rows == SIZES[size] {
            Ok(seconds)
        } else {
            Err(anyhow::anyhow!("the stream gave {rows} rows"))
        }
    })?;
    Ok(vec![
        Figure::new("peak MB, 100,000 rows against 10,000", peaks.map(median), Goal::AtMost(1.5)),
        Figure::new(
            "ms, 100,000 rows against 10,000",
            seconds.map(|seconds| seconds * 1e3),
            Goal::AtMost(12.0),
        ),
    ])
}

fn serve_invoices(invoice: String, total: u64) -> Result<String> {
    serve(move |request| {
        let request: Value = serde_json::from_slice(request).unwrap_or_default();
        let [page, count] = ["page", "count"].map(|name| request[name].as_u64().unwrap_or(0));
        let (before, after) = invoice.split_once("@ID@").unwrap_or_default();
        let ids = page * count..total.min((page + 1) * count);
        let rows: Vec<String> = ids.map(|id| format!("{before}{id}{after}")).collect();
        format!(r#"{{"invoices":[{}],"total":{total}}}"#, rows.join(","))
    })
}

/// Walks the invoices, and prints their count, the seconds and the peak resident megabytes.
pub fn child(url: &str) -> Result<()> {
    let mut invoices = Client::new(url, "key")?.invoices().list().stream();
    let start = Instant::now();
    let rows = runtime()?.block_on(async {
        let mut rows = 0u64;
        while invoices.try_next().await?.is_some() {
            rows += 1;
        }
        Ok::<_, unibee_api::Error>(rows)
    })?;
    let seconds = start.elapsed().as_secs_f64();
    println!("[{rows}, {seconds}, {}]", peak_megabytes()?);
    Ok(())
}
