//! Chooses a field's Rust type from its wire type and its `type` in the overlay, here called a
//! word.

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
    /// `word` gives the type of the innermost value, and `wire` gives the lists and maps around it.
    pub(super) fn typed(&mut self, wire: &WireType, word: &str) -> Result<Typed, Problem> {
        let typed = |ty, form| Ok(Typed { ty, form, sentinel: Sentinel::Never });
        match (word.split_once(' '), wire) {
            (Some(("json", inner)), WireType::String) => {
                typed(Type::JsonText(Box::new(self.plain(&inner.parse()?)?)), Form::Plain)
            }
            (Some(("joined", element)), WireType::String) => {
                let element = if element == "string" { "plain" } else { element };
                typed(Type::List(Box::new(self.leaf(wire, element)?.0)), Form::Joined)
            }
            _ if word == "plain" => typed(self.plain(wire)?, Form::Plain),
            _ if word == "secret" => match self.plain(wire)? {
                inner @ (Type::String | Type::Json) => {
                    typed(Type::Secret(Box::new(inner)), Form::Plain)
                }
                Type::JsonMap => typed(Type::Secret(Box::new(Type::Json)), Form::Plain),
                _ => Err(misfit(word, wire)),
            },
            (_, WireType::List(inner) | WireType::Map(inner)) => {
                let Typed { ty, form, .. } = self.typed(inner, word)?;
                let wrap = if matches!(wire, WireType::List(_)) { Type::List } else { Type::Map };
                typed(wrap(Box::new(ty)), form)
            }
            _ => {
                let empty =
                    if *wire == WireType::String { Sentinel::Blank } else { Sentinel::Zero };
                let (name, sentinel) = match word.split_once('?') {
                    Some((name, "")) => (name, empty),
                    Some((name, "-1")) => (name, Sentinel::MinusOne),
                    _ if word == "time" => (word, empty),
                    _ => (word, Sentinel::Never),
                };
                let (ty, form) = self.leaf(wire, name)?;
                Ok(Typed { ty, form, sentinel })
            }
        }
    }

    fn leaf(&mut self, wire: &WireType, word: &str) -> Result<(Type, Form), Problem> {
        use WireType::{Boolean, Integer, String as Text};
        Ok(match (word, wire) {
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
                let ty = self.named(word).ok_or_else(|| misfit(word, wire))?;
                let text =
                    matches!(ty, Type::Id { text: true, .. } | Type::Code { text: true, .. });
                let form = match (wire, text) {
                    (Integer, false) | (Text, true) => Form::Plain,
                    (Text, false) => Form::Quoted,
                    _ => return Err(misfit(word, wire)),
                };
                self.used.insert(Shared::ValueType(word.to_owned()));
                (ty, form)
            }
        })
    }

    /// Whether `word` names a type at all, whatever wire it would fit.
    pub(super) fn is_type_word(&self, word: &str) -> bool {
        let name = word.split([' ', '?']).next().unwrap_or_default();
        let fixed =
            "plain secret json joined Currency time seconds hours days flag deleted PeriodPayment";
        fixed.split(' ').any(|known| known == name) || self.named(name).is_some()
    }

    fn named(&self, word: &str) -> Option<Type> {
        match word {
            "count" => Some(Type::Count),
            "Amount" => Some(Type::Amount),
            "Credits" => Some(Type::Credits),
            "CreditRate" => Some(Type::CreditRate),
            "BasisPoints" => Some(Type::BasisPoints),
            _ => self.value_types.get(word).cloned(),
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

fn misfit(word: &str, wire: &WireType) -> Problem {
    problem!("the type `{word}` is unknown, or does not fit `{wire}`")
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
