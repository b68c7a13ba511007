//! Options, lists, maps and free JSON on the wire.

use std::collections::BTreeMap;

use serde_json::{Map, Value};

use super::{
    Decode, Elements, Encode, EncodeContext, FieldWriter, Fields, Form, PLAIN, Place, Scalar, Slot,
    WriteFields,
};

impl<T: Decode + Default> Decode for Option<T> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        self.get_or_insert_default().scalar(value, form)
    }

    fn place(&mut self) -> Place<'_> {
        self.get_or_insert_default().place()
    }
}

impl<T: Encode> Encode for Option<T> {
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value {
        self.as_ref().map_or(Value::Null, |value| value.encode(form, context))
    }
}

impl<T: Fields> Fields for Box<T> {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        (**self).slot(key)
    }

    fn unboxed(&mut self) -> &mut dyn Fields {
        &mut **self
    }
}

impl<T: WriteFields> WriteFields for Box<T> {
    fn write_fields(&self, out: &mut FieldWriter<'_>) {
        (**self).write_fields(out);
    }
}

impl<T: Decode + Default> Decode for Vec<T> {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        match (value, form) {
            (Scalar::Text(text), Form::Joined) => split_into(self, text),
            (_, Form::Joined) => Err("a list joined by commas"),
            _ => Err("an array"),
        }
    }

    fn place(&mut self) -> Place<'_> {
        Place::List(self)
    }
}

fn split_into(list: &mut dyn Elements, text: &str) -> Result<(), &'static str> {
    list.clear();
    for part in text.split([',', ';']).map(str::trim).filter(|part| !part.is_empty()) {
        let element = list.push_default();
        let as_number = part.parse().map_or(Scalar::Compound, Scalar::Integer);
        element
            .scalar(as_number, Form::Plain)
            .or_else(|_| element.scalar(Scalar::Text(part), Form::Plain))
            .map_err(|_| "a list joined by commas")?;
    }
    Ok(())
}

impl<T: Decode + Default> Elements for Vec<T> {
    fn clear(&mut self) {
        Vec::clear(self);
    }

    fn push_default(&mut self) -> &mut dyn Decode {
        let index = self.len();
        // Most lists hold one or two elements, and a model is large: start with room for two, where
        // `Vec` would allocate four.
        if index == 0 {
            self.reserve_exact(2);
        }
        self.push(T::default());
        &mut self[index]
    }

    fn discard_last(&mut self) {
        self.pop();
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value {
        self.iter().map(|item| item.encode(form, context)).collect()
    }
}

impl<T: Decode + Default> Fields for BTreeMap<String, T> {
    fn slot(&mut self, key: &str) -> Option<Slot<'_>> {
        Some(Slot(self.entry(key.to_owned()).or_default(), PLAIN))
    }

    fn discard(&mut self, key: &str) {
        self.remove(key);
    }

    fn is_map(&self) -> bool {
        true
    }
}

impl<T: Encode> Encode for BTreeMap<String, T> {
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value {
        self.iter().map(|(key, value)| (key.clone(), value.encode(form, context))).collect()
    }
}

impl Decode for Value {
    fn scalar(&mut self, value: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        *self = match value {
            Scalar::Bool(flag) => flag.into(),
            Scalar::Integer(number) => serde_json::Number::from_i128(number).ok_or("JSON")?.into(),
            Scalar::Float(number) => number.into(),
            Scalar::Text(text) => text.into(),
            Scalar::Compound => return Err("JSON"),
        };
        Ok(())
    }

    fn place(&mut self) -> Place<'_> {
        Place::Json(self)
    }
}

impl Encode for Value {
    fn encode(&self, _: Form, _: &mut EncodeContext) -> Value {
        self.clone()
    }
}

impl Decode for Map<String, Value> {
    fn scalar(&mut self, _: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        Err("an object")
    }

    fn place(&mut self) -> Place<'_> {
        Place::JsonMap(self)
    }
}

impl Encode for Map<String, Value> {
    fn encode(&self, _: Form, _: &mut EncodeContext) -> Value {
        Value::Object(self.clone())
    }
}

/// An object whose fields are all skipped.
impl Fields for () {
    fn slot(&mut self, _: &str) -> Option<Slot<'_>> {
        None
    }
}
