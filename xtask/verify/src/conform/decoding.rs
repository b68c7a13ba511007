//! The promise that every reply decodes with nothing lost.

use serde_json::{Map, Value};
use unibee_test_support::recording::Exchange;

use crate::conform::report::Report;
use crate::replay::loss::Loss;
use crate::replay::registry::METHODS;

/// Serves each successful reply to its route's method again, and compares what that returns.
pub async fn check(exchanges: &[Exchange], report: &mut Report) {
    for exchange in exchanges {
        let method = METHODS.iter().find(|method| method.route == exchange.path);
        let (Some(method), Some(data)) = (method, exchange.data()) else {
            continue;
        };
        let failures = match crate::replay::play(method, exchange, true).await {
            Ok(decoded) => losses(&data, decoded.json),
            Err(error) => vec![format!("a reply does not decode: {error}")],
        };
        report.row(method.route).failures.extend(failures);
    }
}

fn losses(data: &Value, written: Value) -> Vec<String> {
    // A call that returns `()` has no field for anything in the reply.
    let written = match written {
        Value::Null => Map::new().into(),
        written => written,
    };
    let Loss { lost, unknown } = Loss::between(data, &written);
    let lost = lost.iter().map(|path| format!("the reply's {path} is lost in decoding"));
    let unknown = unknown.iter().map(|path| format!("no model has the reply's {path}"));
    lost.chain(unknown).collect()
}
