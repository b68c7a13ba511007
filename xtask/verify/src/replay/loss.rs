//! What a round trip through the models did not keep. Only paths are reported, as values may be
//! secret.

use serde_json::Value;

/// The places where a recorded value did not come back.
#[derive(Debug, Default, PartialEq)]
pub struct Loss {
    /// A model has the field, and returned something else.
    pub lost: Vec<String>,
    /// No model has the field.
    pub unknown: Vec<String>,
}

impl Loss {
    /// An empty value (null, 0, false, `""`, `[]` or `{}`) equals any other, as it does to the
    /// server.
    pub fn between(recorded: &Value, written: &Value) -> Loss {
        let mut loss = Loss::default();
        loss.compare("", recorded, written);
        loss
    }

    fn compare(&mut self, path: &str, recorded: &Value, written: &Value) {
        match (recorded, written) {
            (Value::Object(recorded), Value::Object(written)) => {
                for (key, value) in recorded {
                    let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
                    match written.get(key) {
                        Some(written) => self.compare(&path, value, written),
                        None if is_empty(value) => {}
                        None => self.unknown.push(path),
                    }
                }
            }
            (Value::Array(recorded), Value::Array(written))
                if present(recorded).count() == present(written).count() =>
            {
                for (recorded, written) in present(recorded).zip(present(written)) {
                    self.compare(&format!("{path}[]"), recorded, written);
                }
            }
            // JSON does not tell 2 from 2.0.
            (Value::Number(a), Value::Number(b))
                if (a.is_f64() || b.is_f64()) && a.as_f64() == b.as_f64() => {}
            _ if recorded == written || (is_empty(recorded) && is_empty(written)) => {}
            _ => self.lost.push(path.to_owned()),
        }
    }
}

fn present(items: &[Value]) -> impl Iterator<Item = &Value> {
    items.iter().filter(|item| !item.is_null())
}

/// Whether the server writes this for "not set".
pub fn is_empty(value: &Value) -> bool {
    let blanks =
        [Value::Null, false.into(), 0.into(), 0.0.into(), "".into(), Value::Array(Vec::new())];
    blanks.contains(value) || value.as_object().is_some_and(|object| object.is_empty())
}

/// Each `field: Unrecognized(code)` in a `Debug` text, but for the empty code of a missing field.
pub fn unknown_codes(debug: &str) -> Vec<String> {
    let mark = "Unrecognized(";
    let describe = |(at, _): (usize, &str)| {
        let code = debug[at + mark.len()..].split(')').next()?;
        let field = debug[..at].rsplit_once(": ")?.0.rsplit(' ').next()?;
        // These two hold free text as well as codes.
        let is_news =
            !["0", "\"\""].contains(&code) && !["invoice_name", "create_from"].contains(&field);
        is_news.then(|| format!("{field} = {code}"))
    };
    debug.match_indices(mark).filter_map(describe).collect()
}
