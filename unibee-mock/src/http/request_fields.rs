//! Parses a request's fields from its query and its body.

use serde_json::{Map, Value};

use crate::billing::{ApiError, Result};
use crate::request::Request;

/// As on the real server, both are read whatever the method, and the body wins.
pub fn parse_fields(request: &Request) -> Result<Map<String, Value>> {
    let mut fields = Map::new();
    add_form(&mut fields, request.query().as_bytes());
    let body = request.body().trim_ascii();
    let content_type = request.header("content-type").unwrap_or_default();
    if content_type.starts_with("multipart/") {
        return Err(ApiError::not_modelled("multipart bodies"));
    }
    // curl labels JSON as a form unless it is told otherwise.
    if content_type.starts_with("application/x-www-form-urlencoded") && !body.starts_with(b"{") {
        add_form(&mut fields, body);
    } else if !body.is_empty() {
        let json: Option<Map<_, _>> = serde_json::from_slice(body).map_err(|error| {
            // The error's own text may quote the body.
            let cause =
                if error.is_data() { "it is another kind of value" } else { "it is malformed" };
            ApiError::Rejected(format!(
                "the body is not a JSON object: {cause} at line {} column {}",
                error.line(),
                error.column()
            ))
        })?;
        fields.extend(json.unwrap_or_default());
    }
    Ok(fields)
}

/// `name[]=1&name[]=2` makes a list. A plain name that is repeated keeps only its last value.
fn add_form(fields: &mut Map<String, Value>, form: &[u8]) {
    for (name, value) in form_urlencoded::parse(form).filter(|(_, value)| !value.is_empty()) {
        let value = Value::from(value);
        match name.strip_suffix("[]") {
            None => drop(fields.insert(name.into_owned(), value)),
            Some(name) => match fields.entry(name).or_insert(Value::Null) {
                Value::Array(items) => items.push(value),
                other => *other = Value::Array(vec![value]),
            },
        }
    }
}
