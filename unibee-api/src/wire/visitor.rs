//! The serde visitor that decodes every model.
//!
//! It runs for every field, so it is tuned for speed. Each `DeserializeSeed` is a reference and
//! returns `()`, which keeps both in registers. The results are stored through the reference.

use std::borrow::Cow;
use std::fmt;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::json_path::JsonPath;
use super::{Decode, Elements, Fields, Form, PLAIN, Place, Scalar, Sentinel, Skip, Wire};

/// Fills one value.
pub(super) struct Fill<'a> {
    target: &'a mut dyn Decode,
    /// Borrowed, since copying it just after its halves were written stalls the processor.
    wire: &'a Wire,
    path: &'a mut JsonPath,
    /// Whether the value was a null, or stood for one.
    pub was_null: bool,
}

impl<'a> Fill<'a> {
    #[inline]
    pub(super) fn new(
        target: &'a mut dyn Decode,
        wire: &'a Wire,
        path: &'a mut JsonPath,
    ) -> Fill<'a> {
        Fill { target, wire, path, was_null: false }
    }

    #[inline(always)]
    fn put<E: Error>(&mut self, value: Scalar<'_>, found: &str) -> Result<(), E> {
        let Wire(form, sentinel) = *self.wire;
        let taken = match (value, sentinel) {
            // Older servers write "" for an id that is now a number.
            (Scalar::Text(""), Sentinel::Blank | Sentinel::Zero)
            | (Scalar::Integer(0), Sentinel::Zero)
            | (Scalar::Integer(..0), Sentinel::MinusOne) => {
                self.was_null = true;
                Ok(())
            }
            _ if matches!(form, Form::Quoted | Form::Unquoted) => self.convert(value),
            _ => self.target.scalar(value, form),
        };
        taken.map_err(|expected| mismatch(expected, found))
    }

    #[cold]
    fn convert(&mut self, value: Scalar<'_>) -> Result<(), &'static str> {
        let Wire(form, sentinel) = *self.wire;
        match (value, form, sentinel) {
            (Scalar::Text(""), Form::Quoted, _)
            | (Scalar::Integer(0), Form::Unquoted, Sentinel::Blank) => {
                self.was_null = true;
                Ok(())
            }
            (Scalar::Text(text), Form::Quoted, _) => {
                self.target.scalar(text.parse().map_or(value, Scalar::Integer), form)
            }
            (Scalar::Integer(number), Form::Unquoted, _) => {
                self.target.scalar(Scalar::Text(&number.to_string()), form)
            }
            _ => self.target.scalar(value, form),
        }
    }

    /// Kept apart so that its locals are not on the stack of every nested model.
    #[inline(never)]
    fn untyped<'de, A: MapAccess<'de>>(&mut self, entries: A) -> Result<(), A::Error> {
        match (Value::deserialize(MapAccessDeserializer::new(entries))?, self.target.place()) {
            (value, Place::Json(place)) => *place = value,
            (Value::Object(map), Place::JsonMap(place)) => *place = map,
            // With serde_json's `arbitrary_precision` on, a float arrives as a map.
            (value, _) => match value.as_f64() {
                Some(number) => self.visit_f64(number)?,
                None => self.put(Scalar::Compound, "an object")?,
            },
        }
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for &mut Fill<'_> {
    type Value = ();

    #[inline]
    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        from.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Fill<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    #[inline]
    fn visit_unit<E: Error>(self) -> Result<(), E> {
        self.was_null = true;
        Ok(())
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.visit_unit()
    }

    fn visit_some<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        self.deserialize(from)
    }

    #[inline]
    fn visit_bool<E: Error>(self, value: bool) -> Result<(), E> {
        self.put(Scalar::Bool(value), "a boolean")
    }

    #[inline(never)]
    fn visit_i64<E: Error>(self, value: i64) -> Result<(), E> {
        self.put(
            Scalar::Integer(value.into()),
            if value < 0 { "a negative number" } else { "a number" },
        )
    }

    #[inline]
    fn visit_u64<E: Error>(self, value: u64) -> Result<(), E> {
        self.put(Scalar::Integer(value.into()), "a number")
    }

    #[inline(never)]
    fn visit_f64<E: Error>(self, value: f64) -> Result<(), E> {
        self.put(Scalar::Float(value), "a floating-point number")
    }

    #[inline]
    fn visit_str<E: Error>(self, value: &str) -> Result<(), E> {
        self.put(Scalar::Text(value), "a string")
    }

    #[inline(never)]
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        match self.target.place() {
            Place::List(list) => fill_list(items, list, self.wire.0, self.path)?,
            Place::Json(value) => *value = Value::deserialize(SeqAccessDeserializer::new(items))?,
            Place::Skip => {
                while items
                    .next_element_seed(&mut Fill::new(&mut Skip, &PLAIN, self.path))?
                    .is_some()
                {}
            }
            _ => self.put(Scalar::Compound, "an array")?,
        }
        Ok(())
    }

    #[inline(never)]
    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<(), A::Error> {
        let fields = match self.target.place() {
            Place::Object(fields) => fields,
            Place::Skip => &mut (),
            _ => return self.untyped(entries),
        };
        fill_object(entries, fields, self.path)
    }
}

#[cold]
fn mismatch<E: Error>(expected: &str, found: &str) -> E {
    E::custom(format_args!("expected {expected}, found {found}"))
}

fn fill_object<'de, A: MapAccess<'de>>(
    mut entries: A,
    fields: &mut dyn Fields,
    path: &mut JsonPath,
) -> Result<(), A::Error> {
    let required = fields.required();
    let mut key = Key(Cow::Borrowed(""));
    // One bit for each required key. A model has very few.
    let mut filled = 0u64;
    // Most objects care neither which keys came nor which were null.
    let tracks_keys = !required.is_empty() || fields.is_map();
    while entries.next_key_seed(&mut key)?.is_some() {
        let key = &*key.0;
        let mut skip = Skip;
        let mut wire = PLAIN;
        let target = fields.find(key, &mut wire).unwrap_or(&mut skip);
        let mut fill = Fill::new(target, &wire, path);
        match entries.next_value_seed(&mut fill) {
            Ok(()) if !tracks_keys => {}
            Ok(()) if fill.was_null => fields.discard(key),
            Ok(()) => {
                filled |= required.iter().position(|known| *known == key).map_or(0, |at| 1 << at)
            }
            Err(error) => {
                path.key(key);
                return Err(error);
            }
        }
    }
    required.get(filled.trailing_ones() as usize).map_or(Ok(()), |key| {
        path.key(key);
        Err(mismatch("a value", "null or nothing"))
    })
}

fn fill_list<'de, A: SeqAccess<'de>>(
    mut items: A,
    list: &mut dyn Elements,
    form: Form,
    path: &mut JsonPath,
) -> Result<(), A::Error> {
    list.clear();
    let mut element = Element { list, wire: Wire(form, Sentinel::Never), path };
    let mut index = 0;
    while items
        .next_element_seed(&mut element)
        .inspect_err(|_| element.path.index(index))?
        .is_some()
    {
        index += 1;
    }
    Ok(())
}

/// Grows the list only once it is known that another element follows.
struct Element<'a> {
    list: &'a mut dyn Elements,
    wire: Wire,
    path: &'a mut JsonPath,
}

impl<'de> DeserializeSeed<'de> for &mut Element<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        let mut fill = Fill::new(self.list.push_default(), &self.wire, self.path);
        fill.deserialize(from)?;
        if fill.was_null {
            self.list.discard_last();
        }
        Ok(())
    }
}

/// An object's key, borrowed where the input allows.
struct Key<'de>(Cow<'de, str>);

impl<'de> DeserializeSeed<'de> for &mut Key<'de> {
    type Value = ();

    #[inline(always)]
    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        from.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for &mut Key<'de> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    #[inline]
    fn visit_borrowed_str<E: Error>(self, key: &'de str) -> Result<(), E> {
        self.0 = Cow::Borrowed(key);
        Ok(())
    }

    #[inline(never)]
    fn visit_str<E: Error>(self, key: &str) -> Result<(), E> {
        self.0 = Cow::Owned(key.to_owned());
        Ok(())
    }
}
