//! Reads `code`, `message` and `requestId`, and the wanted part of `data`, in one pass.

use std::fmt;

use crate::wire::{self, Decode, DecodeError, Fields, Form, PLAIN, Place, Scalar, Slot, Wire};

/// Which part of the envelope's `data` the call gives.
pub(crate) enum Shape {
    Nothing,
    Whole,
    Field(&'static str, Wire),
    /// The rows under this key, and `total`.
    Page(&'static str),
    /// The whole, or `None` if this key is null.
    Unless(&'static str),
}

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
pub(super) enum Unreadable {
    Encoding(std::str::Utf8Error),
    Json(DecodeError),
    /// `data` was null or absent, and this key of it is needed.
    NoData(&'static str),
}

pub(super) fn read(
    body: &[u8],
    shape: &'static Shape,
    target: &mut dyn Decode,
) -> Result<Envelope, Unreadable> {
    // Checked once here, so that serde_json need not check each string.
    let json = std::str::from_utf8(body).map_err(Unreadable::Encoding)?;
    let shape = match shape {
        Shape::Unless(key) if !has_value(json, key)? => &Shape::Nothing,
        other => other,
    };
    let mut reader = Reader {
        envelope: Envelope::default(),
        data: Data {
            part: Part { shape, target },
            is_filled: false,
        },
    };
    wire::fill(json, &mut reader).map_err(Unreadable::Json)?;
    if !reader.data.is_filled
        && let Place::Object(fields) = reader.data.place()
        && let Some(key) = fields.required().first()
    {
        return Err(Unreadable::NoData(key));
    }
    Ok(reader.envelope)
}

/// Skips `data`.
pub(super) fn read_head(body: &[u8]) -> Result<Envelope, Unreadable> {
    read(body, &Shape::Nothing, &mut ())
}

fn has_value(json: &str, key: &'static str) -> Result<bool, Unreadable> {
    struct Probe(&'static str, Option<wire::Skip>);
    impl Fields for Probe {
        fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
            (key == self.0).then_some(Slot(&mut self.1, PLAIN))
        }
    }
    let mut probe = Probe(key, None);
    read(json.as_bytes(), &Shape::Whole, &mut probe)?;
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
            "requestId" => Slot(
                &mut self.envelope.request_id,
                Wire(Form::Plain, wire::Sentinel::Blank),
            ),
            "data" => Slot(&mut self.data, PLAIN),
            _ => return None,
        })
    }

    fn required(&self) -> &'static [&'static str] {
        &["code"]
    }
}

/// Routes `data` to the call's result.
struct Data<'a> {
    part: Part<'a>,
    is_filled: bool,
}

impl Decode for Data<'_> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        match self.part.shape {
            Shape::Nothing => Ok(()),
            Shape::Whole => self.part.target.scalar(value, form),
            _ => Err("an object"),
        }
    }

    fn place(&mut self) -> Place<'_> {
        self.is_filled = true;
        match self.part.shape {
            Shape::Nothing => Place::Skip,
            Shape::Whole | Shape::Unless(_) => self.part.target.place(),
            Shape::Field(..) | Shape::Page(_) => Place::Object(&mut self.part),
        }
    }
}

/// Picks one field, or a page's rows and total, out of `data`.
struct Part<'a> {
    shape: &'static Shape,
    target: &'a mut dyn Decode,
}

impl Fields for Part<'_> {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        let key = match *self.shape {
            Shape::Field(wanted, wire) if key == wanted => return Some(Slot(self.target, wire)),
            Shape::Page(rows) if key == rows => "items",
            Shape::Page(_) if key == "total" => "total",
            _ => return None,
        };
        match self.target.place() {
            Place::Object(page) => page.slot(key),
            _ => None,
        }
    }

    fn required(&self) -> &'static [&'static str] {
        match self.shape {
            Shape::Field(key, _) if self.target.is_required() => std::slice::from_ref(key),
            _ => &[],
        }
    }
}

impl fmt::Display for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Unreadable::Encoding(error) => error.fmt(f),
            Unreadable::Json(error) => error.fmt(f),
            Unreadable::NoData(key) => {
                write!(f, "at `data.{key}`: expected a value, found no data")
            }
        }
    }
}

impl std::error::Error for Unreadable {}
