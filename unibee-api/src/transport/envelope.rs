//! Reads the envelope, the JSON object that UniBee wraps every result in, in one pass: `code`,
//! `message`, `requestId` and `data`.

use std::fmt;

use crate::wire::{
    self, Decode, DecodeError, Fields, Form, PLAIN, Place, Scalar, Skip, Slot, Wire,
};

#[derive(Default)]
pub(super) struct Envelope {
    pub code: i64,
    pub message: String,
    pub request_id: Option<String>,
}

impl Envelope {
    pub(super) const SUCCESS: i64 = 0;
}

#[derive(Debug)]
pub(super) enum EnvelopeError {
    Encoding(std::str::Utf8Error),
    Json(DecodeError),
    /// `data` was null or absent, and this key of it is needed.
    NoData(&'static str),
}

pub(super) fn read(
    body: &[u8],
    none_if_null: Option<&'static str>,
    target: &mut dyn Decode,
) -> Result<Envelope, EnvelopeError> {
    // Checked once here, so that serde_json need not check each string.
    let json = std::str::from_utf8(body).map_err(EnvelopeError::Encoding)?;
    let target = match none_if_null {
        Some(key) if !has_value(json, key)? => &mut Skip,
        _ => target,
    };
    let mut reader =
        Reader { envelope: Envelope::default(), data: Data { target, is_filled: false } };
    wire::fill(json, &mut reader).map_err(EnvelopeError::Json)?;
    if !reader.data.is_filled
        && let Place::Object(fields) = reader.data.place()
        && let Some(key) = fields.required().first()
    {
        return Err(EnvelopeError::NoData(key));
    }
    Ok(reader.envelope)
}

/// Skips `data`.
pub(super) fn read_without_data(body: &[u8]) -> Result<Envelope, EnvelopeError> {
    read(body, None, &mut Skip)
}

fn has_value(json: &str, key: &'static str) -> Result<bool, EnvelopeError> {
    struct Probe(&'static str, Option<Skip>);
    impl Fields for Probe {
        fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
            (key == self.0).then_some(Slot(&mut self.1, PLAIN))
        }
    }
    let mut probe = Probe(key, None);
    read(json.as_bytes(), None, &mut probe)?;
    Ok(probe.1.is_some())
}

struct Reader<'a> {
    envelope: Envelope,
    data: Data<'a>,
}

impl Fields for Reader<'_> {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        Some(match key {
            "code" => Slot(&mut self.envelope.code, PLAIN),
            "message" => Slot(&mut self.envelope.message, PLAIN),
            "requestId" => {
                Slot(&mut self.envelope.request_id, Wire(Form::Plain, wire::Sentinel::Blank))
            }
            "data" => Slot(&mut self.data, PLAIN),
            _ => return None,
        })
    }

    fn required(&self) -> &'static [&'static str] {
        &["code"]
    }
}

/// Passes `data` on to the call's result, and notes whether there was any.
struct Data<'a> {
    target: &'a mut dyn Decode,
    is_filled: bool,
}

impl Decode for Data<'_> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        self.target.scalar(value, form)
    }

    fn place(&mut self) -> Place<'_> {
        self.is_filled = true;
        self.target.place()
    }
}

impl fmt::Display for EnvelopeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            EnvelopeError::Encoding(error) => error.fmt(f),
            EnvelopeError::Json(error) => error.fmt(f),
            EnvelopeError::NoData(key) => {
                write!(f, "at `data.{key}`: expected a value, found no data")
            }
        }
    }
}

impl std::error::Error for EnvelopeError {}
