//! The one serde visitor.

use std::borrow::Cow;
use std::fmt;

use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{DeserializeSeed, Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;

use super::{Elements, Fields, Form, PLAIN, Place, Scalar, Sentinel, Skip, Slot, Wire};

/// The path to a failure. It is written as the error unwinds, so success pays nothing for it.
#[derive(Default)]
pub(super) struct Trail(Vec<String>);

impl Trail {
    const SHOWN_STEPS: usize = 16;
    const SHOWN_KEY_LENGTH: usize = 64;

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[cold]
    fn key(&mut self, key: &str) {
        let shown: String = key.chars().take(Trail::SHOWN_KEY_LENGTH).collect();
        self.0.push(format!(".{}", shown.escape_debug()));
    }

    #[cold]
    fn index(&mut self, index: usize) {
        self.0.push(format!("[{index}]"));
    }
}

impl fmt::Display for Trail {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = self.0.iter().rev().take(Trail::SHOWN_STEPS);
        f.write_str(
            steps
                .map(String::as_str)
                .collect::<String>()
                .trim_start_matches('.'),
        )
    }
}

/// Fills a slot. Its result is false for a null, or for a value that stands for one.
pub(super) struct Fill<'a> {
    pub slot: Slot<'a>,
    pub trail: &'a mut Trail,
}

impl<'de> DeserializeSeed<'de> for Fill<'_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<bool, D::Error> {
        from.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Fill<'_> {
    type Value = bool;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E: Error>(self) -> Result<bool, E> {
        Ok(false)
    }

    fn visit_none<E: Error>(self) -> Result<bool, E> {
        Ok(false)
    }

    fn visit_some<D: Deserializer<'de>>(self, from: D) -> Result<bool, D::Error> {
        self.deserialize(from)
    }

    fn visit_bool<E: Error>(self, value: bool) -> Result<bool, E> {
        put(self.slot, Scalar::Bool(value)).map_err(|expected| mismatch(expected, "a boolean"))
    }

    fn visit_i64<E: Error>(self, value: i64) -> Result<bool, E> {
        let found = if value < 0 {
            "a negative number"
        } else {
            "a number"
        };
        put(self.slot, Scalar::Integer(value.into())).map_err(|expected| mismatch(expected, found))
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<bool, E> {
        put(self.slot, Scalar::Integer(value.into()))
            .map_err(|expected| mismatch(expected, "a number"))
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<bool, E> {
        put(self.slot, Scalar::Float(value))
            .map_err(|expected| mismatch(expected, "a floating-point number"))
    }

    fn visit_str<E: Error>(self, value: &str) -> Result<bool, E> {
        put(self.slot, Scalar::Text(value)).map_err(|expected| mismatch(expected, "a string"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<bool, A::Error> {
        let Fill {
            slot: Slot(target, Wire(form, _)),
            trail,
        } = self;
        match target.place() {
            Place::List(list) => fill_list(items, list, form, trail)?,
            Place::Json(value) => *value = Value::deserialize(SeqAccessDeserializer::new(items))?,
            Place::Skip => {
                while items
                    .next_element_seed(Fill {
                        slot: Slot(&mut Skip, PLAIN),
                        trail,
                    })?
                    .is_some()
                {}
            }
            _ => {
                return target
                    .scalar(Scalar::Compound, form)
                    .map(|()| true)
                    .map_err(|expected| mismatch(expected, "an array"));
            }
        }
        Ok(true)
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<bool, A::Error> {
        let Fill {
            slot: Slot(target, wire),
            trail,
        } = self;
        match target.place() {
            Place::Object(fields) => fill_object(entries, fields, trail)?,
            Place::Skip => fill_object(entries, &mut (), trail)?,
            _ => return fill_untyped(entries, Slot(target, wire)),
        }
        Ok(true)
    }
}

#[inline]
fn put(
    Slot(target, Wire(form, sentinel)): Slot<'_>,
    value: Scalar<'_>,
) -> Result<bool, &'static str> {
    match (value, form, sentinel) {
        // Older servers write "" for an id that is now a number.
        (Scalar::Text(""), _, Sentinel::Blank | Sentinel::Zero)
        | (Scalar::Text(""), Form::Quoted, _)
        | (Scalar::Integer(0), _, Sentinel::Zero)
        | (Scalar::Integer(0), Form::Unquoted, Sentinel::Blank)
        | (Scalar::Integer(-1), _, Sentinel::MinusOne) => return Ok(false),
        (Scalar::Text(text), Form::Quoted, _) => {
            target.scalar(text.parse().map_or(value, Scalar::Integer), form)?
        }
        (Scalar::Integer(number), Form::Unquoted, _) => {
            target.scalar(Scalar::Text(&number.to_string()), form)?
        }
        _ => target.scalar(value, form)?,
    }
    Ok(true)
}

#[cold]
fn mismatch<E: Error>(expected: &str, found: &str) -> E {
    E::custom(format_args!("expected {expected}, found {found}"))
}

fn fill_object<'de, A: MapAccess<'de>>(
    mut entries: A,
    fields: &mut dyn Fields,
    trail: &mut Trail,
) -> Result<(), A::Error> {
    let mut missing = fields.required().to_vec();
    while let Some(key) = entries.next_key_seed(Key)? {
        let mut skip = Skip;
        let slot = fields.slot(&key).unwrap_or(Slot(&mut skip, PLAIN));
        match entries.next_value_seed(Fill { slot, trail }) {
            Ok(true) if missing.is_empty() => {}
            Ok(true) => missing.retain(|required| *required != key),
            Ok(false) => fields.discard(&key),
            Err(error) => {
                trail.key(&key);
                return Err(error);
            }
        }
    }
    missing.first().map_or(Ok(()), |key| {
        trail.key(key);
        Err(mismatch("a value", "null or nothing"))
    })
}

fn fill_list<'de, A: SeqAccess<'de>>(
    mut items: A,
    list: &mut dyn Elements,
    form: Form,
    trail: &mut Trail,
) -> Result<(), A::Error> {
    list.clear();
    for index in 0.. {
        match items.next_element_seed(Element { list, form, trail }) {
            Ok(None) => break,
            Ok(Some(true)) => {}
            Ok(Some(false)) => list.discard_last(),
            Err(error) => {
                trail.index(index);
                return Err(error);
            }
        }
    }
    Ok(())
}

/// Kept apart so that its locals are not on the stack of every nested model.
#[inline(never)]
fn fill_untyped<'de, A: MapAccess<'de>>(
    entries: A,
    Slot(target, wire): Slot<'_>,
) -> Result<bool, A::Error> {
    match (
        Value::deserialize(MapAccessDeserializer::new(entries))?,
        target.place(),
    ) {
        (value, Place::Json(place)) => *place = value,
        (Value::Object(map), Place::JsonMap(place)) => *place = map,
        (value, _) => {
            // With serde_json's `arbitrary_precision` on, a float arrives as a map.
            let (value, found) = match value.as_f64() {
                Some(number) => (Scalar::Float(number), "a floating-point number"),
                None => (Scalar::Compound, "an object"),
            };
            return put(Slot(target, wire), value).map_err(|expected| mismatch(expected, found));
        }
    }
    Ok(true)
}

/// Grows the list only once it is known that another element follows.
struct Element<'a> {
    list: &'a mut dyn Elements,
    form: Form,
    trail: &'a mut Trail,
}

impl<'de> DeserializeSeed<'de> for Element<'_> {
    type Value = bool;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<bool, D::Error> {
        let slot = Slot(self.list.push_default(), Wire(self.form, Sentinel::Never));
        Fill {
            slot,
            trail: self.trail,
        }
        .deserialize(from)
    }
}

/// Borrows an object's key where the input allows.
struct Key;

impl<'de> DeserializeSeed<'de> for Key {
    type Value = Cow<'de, str>;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<Self::Value, D::Error> {
        from.deserialize_str(self)
    }
}

impl<'de> Visitor<'de> for Key {
    type Value = Cow<'de, str>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_borrowed_str<E: Error>(self, key: &'de str) -> Result<Self::Value, E> {
        Ok(Cow::Borrowed(key))
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<Self::Value, E> {
        Ok(Cow::Owned(key.to_owned()))
    }
}
