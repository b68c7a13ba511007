//! Writing values as the JSON that UniBee expects.

use serde_json::{Map, Value};

use super::{Form, Sentinel, Wire};

pub(crate) trait Encode {
    /// Returns the value as JSON, in which `None` is a null.
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value;
}

/// What encoding collects besides the JSON.
#[derive(Clone, Default)]
pub(crate) struct EncodeContext {
    /// Why a value cannot be written in the server's format.
    pub error: Option<&'static str>,
    /// The secrets among the values, to be redacted from any message in which the server repeats
    /// them.
    pub secrets: Vec<String>,
}

pub(crate) trait WriteFields {
    fn write_fields(&self, out: &mut FieldWriter<'_>);
}

pub(crate) struct FieldWriter<'a> {
    fields: Map<String, Value>,
    context: &'a mut EncodeContext,
}

impl FieldWriter<'_> {
    pub(crate) fn put(&mut self, key: &str, value: &dyn Encode, wire: Wire) {
        self.put_unless(key, value, wire, |_| false);
    }

    pub(crate) fn put_if_set(&mut self, key: &str, value: &dyn Encode, Wire(form, _): Wire) {
        self.put_unless(key, value, Wire(form, Sentinel::Never), Value::is_null);
    }

    #[allow(dead_code, reason = "generated only once a reply's struct turns up in a request")]
    pub(crate) fn put_unless_empty(&mut self, key: &str, value: &dyn Encode, wire: Wire) {
        self.put_unless(key, value, wire, is_empty);
    }

    fn put_unless(&mut self, key: &str, value: &dyn Encode, wire: Wire, omit: fn(&Value) -> bool) {
        let value = to_json(value, wire, self.context);
        if !omit(&value) {
            self.fields.insert(key.to_owned(), value);
        }
    }
}

impl<T: WriteFields> Encode for T {
    fn encode(&self, _: Form, context: &mut EncodeContext) -> Value {
        let mut out = FieldWriter { fields: Map::new(), context };
        self.write_fields(&mut out);
        Value::Object(out.fields)
    }
}

pub(crate) fn to_json(
    value: &dyn Encode,
    Wire(form, sentinel): Wire,
    context: &mut EncodeContext,
) -> Value {
    match (value.encode(form, context), sentinel) {
        (Value::Null, Sentinel::Zero) => 0.into(),
        (Value::Null, Sentinel::Blank) => "".into(),
        (Value::Null, Sentinel::MinusOne) => (-1).into(),
        (value, _) => apply_form(value, form),
    }
}

fn apply_form(value: Value, form: Form) -> Value {
    match (value, form) {
        (Value::Number(number), Form::Quoted) => number.to_string().into(),
        (Value::String(text), Form::Unquoted) => {
            text.parse::<i64>().map_or(text.into(), Value::from)
        }
        (Value::Array(items), Form::Joined) => {
            let part = |item: &Value| item.as_str().map_or_else(|| item.to_string(), str::to_owned);
            items.iter().map(part).collect::<Vec<_>>().join(",").into()
        }
        (Value::Array(items), Form::Quoted | Form::Unquoted) => {
            items.into_iter().map(|item| apply_form(item, form)).collect()
        }
        (value, _) => value,
    }
}

/// Whether the server takes the value for "not given".
pub(crate) fn is_empty(value: &Value) -> bool {
    match value {
        Value::Null => true,
        Value::Bool(flag) => !flag,
        Value::Number(number) => number.as_f64() == Some(0.0),
        Value::String(text) => text.is_empty(),
        Value::Array(items) => items.is_empty(),
        Value::Object(fields) => fields.is_empty(),
    }
}

/// The body of every model's `Serialize`.
#[cfg(feature = "serialize")]
pub(crate) fn serialize<S: serde::Serializer>(
    value: &dyn Encode,
    to: S,
) -> Result<S::Ok, S::Error> {
    let mut context = EncodeContext::default();
    let value = to_json(value, super::PLAIN, &mut context);
    match context.error {
        Some(error) => Err(serde::ser::Error::custom(format_args!("a value {error}"))),
        None => serde::Serialize::serialize(&value, to),
    }
}
