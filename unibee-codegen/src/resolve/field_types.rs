//! Chooses a field's Rust type from its wire type and its `type` in the overlay.

use unibee_openapi::WireType;

use super::{Resolver, Shared};
use crate::error::{Problem, problem};
use crate::types::{Form, Sentinel, Type};

/// A field's type, before it is wrapped in the `Option` that a sentinel (such as 0 for none) needs.
pub(super) struct Typed {
    pub ty: Type,
    pub form: Form,
    pub sentinel: Sentinel,
}

impl Resolver<'_> {
    /// `type_name` is the type of the innermost value, and `wire` has the lists and maps around it.
    pub(super) fn typed(&mut self, wire: &WireType, type_name: &str) -> Result<Typed, Problem> {
        let typed = |ty, form| Ok(Typed { ty, form, sentinel: Sentinel::Never });
        match (type_name.split_once(' '), wire) {
            (Some(("json", inner)), WireType::String) => {
                typed(Type::JsonText(Box::new(self.plain(&inner.parse()?)?)), Form::Plain)
            }
            (Some(("joined", element)), WireType::String) => {
                let element = if element == "string" { "plain" } else { element };
                typed(Type::List(Box::new(self.leaf(wire, element)?.0)), Form::Joined)
            }
            _ if type_name == "plain" => typed(self.plain(wire)?, Form::Plain),
            _ if type_name == "secret" => match self.plain(wire)? {
                inner @ (Type::String | Type::Json) => {
                    typed(Type::Secret(Box::new(inner)), Form::Plain)
                }
                Type::JsonMap => typed(Type::Secret(Box::new(Type::Json)), Form::Plain),
                _ => Err(type_mismatch(type_name, wire)),
            },
            (_, WireType::List(inner) | WireType::Map(inner)) => {
                let Typed { ty, form, .. } = self.typed(inner, type_name)?;
                let wrap = if matches!(wire, WireType::List(_)) { Type::List } else { Type::Map };
                typed(wrap(Box::new(ty)), form)
            }
            _ => {
                let empty =
                    if *wire == WireType::String { Sentinel::Blank } else { Sentinel::Zero };
                let (name, sentinel) = match type_name.split_once('?') {
                    Some((name, "")) => (name, empty),
                    Some((name, "-1")) => (name, Sentinel::MinusOne),
                    _ if type_name == "time" => (type_name, empty),
                    _ => (type_name, Sentinel::Never),
                };
                let (ty, form) = self.leaf(wire, name)?;
                Ok(Typed { ty, form, sentinel })
            }
        }
    }

    fn leaf(&mut self, wire: &WireType, type_name: &str) -> Result<(Type, Form), Problem> {
        use WireType::{Boolean, Integer, String as Text};
        Ok(match (type_name, wire) {
            ("plain", _) => (self.plain(wire)?, Form::Plain),
            ("Currency", Text) => (Type::Currency, Form::Plain),
            ("time", Integer) => (Type::Time, Form::Plain),
            ("time", Text) => (Type::Time, Form::DateText),
            ("seconds", Integer) => (Type::Duration, Form::Plain),
            ("hours", Integer) => (Type::Duration, Form::Hours),
            ("days", Integer) => (Type::Duration, Form::Days),
            ("flag", Integer) => (Type::Bool, Form::Flag),
            ("flag", Boolean) => (Type::Bool, Form::Plain),
            ("deleted", Integer) => (Type::Bool, Form::Mark),
            ("PeriodPayment", Integer) => (Type::PeriodPayment, Form::Plain),
            _ => {
                let ty = self.named(type_name).ok_or_else(|| type_mismatch(type_name, wire))?;
                let text =
                    matches!(ty, Type::Id { text: true, .. } | Type::Code { text: true, .. });
                let form = match (wire, text) {
                    (Integer, false) | (Text, true) => Form::Plain,
                    (Text, false) => Form::Quoted,
                    _ => return Err(type_mismatch(type_name, wire)),
                };
                self.used.insert(Shared::ValueType(type_name.to_owned()));
                (ty, form)
            }
        })
    }

    /// Whether `type_name` names a type at all, whatever wire it would fit.
    pub(super) fn is_type_name(&self, type_name: &str) -> bool {
        let name = type_name.split([' ', '?']).next().unwrap_or_default();
        let fixed =
            "plain secret json joined Currency time seconds hours days flag deleted PeriodPayment";
        fixed.split(' ').any(|known| known == name) || self.named(name).is_some()
    }

    fn named(&self, type_name: &str) -> Option<Type> {
        match type_name {
            "count" => Some(Type::Count),
            "Amount" => Some(Type::Amount),
            "Credits" => Some(Type::Credits),
            "CreditRate" => Some(Type::CreditRate),
            "BasisPoints" => Some(Type::BasisPoints),
            _ => self.value_types.get(type_name).cloned(),
        }
    }

    fn plain(&self, wire: &WireType) -> Result<Type, Problem> {
        Ok(match wire {
            WireType::String | WireType::File => Type::String,
            WireType::Integer => Type::Integer,
            WireType::Number => Type::Float,
            WireType::Boolean => Type::Bool,
            WireType::Any => Type::Json,
            _ if is_free_map(wire) => Type::JsonMap,
            WireType::List(inner) => Type::List(Box::new(self.plain(inner)?)),
            WireType::Map(inner) => Type::Map(Box::new(self.plain(inner)?)),
            WireType::Schema(schema) => match self.model_names.get(schema) {
                Some(name) => Type::Model(name.clone()),
                None => return Err(problem!("the schema `{schema}` is not in the contract")),
            },
        })
    }
}

fn type_mismatch(type_name: &str, wire: &WireType) -> Problem {
    problem!("the type `{type_name}` is unknown, or does not fit `{wire}`")
}

/// A map of strings counts too, since UniBee's metadata began as one.
fn is_free_map(wire: &WireType) -> bool {
    matches!(wire, WireType::Map(inner) if matches!(**inner, WireType::Any | WireType::String))
}

/// Whether the Rust type for `pinned` reads and writes `current` as it is.
pub fn absorbs(pinned: &WireType, current: &WireType) -> bool {
    pinned == current
        || *pinned == WireType::Any
        || (is_free_map(pinned) && matches!(current, WireType::Map(_)))
}

/// How to keep the Rust type for `pinned` now that the wire has `current`, if that is possible.
/// Each form also reads the old wire type, since the editions change at different times.
pub(super) fn conversion(pinned: &WireType, current: &WireType, form: Form) -> Option<Form> {
    use WireType::{Any, Boolean, Integer, List, Map, Number, Schema, String as Text};
    match (pinned, current, form) {
        (List(a), List(b), _) | (Map(a), Map(b), _) => conversion(a, b, form),
        // A fraction where an integer was is an error at run time, and never rounded.
        (Schema(_), Schema(_), _) | (Number, Integer, _) | (Integer, Number, _) => Some(form),
        (Text, Integer, Form::Quoted) | (Integer, Boolean, Form::Flag) => Some(form),
        (_, Any, _) if is_free_map(pinned) => Some(form),
        (Integer, Text, Form::Plain) => Some(Form::Quoted),
        (Text, Integer, Form::Plain | Form::DateText) => Some(Form::Unquoted),
        (Boolean, Integer, _) => Some(Form::Flag),
        _ => None,
    }
}
