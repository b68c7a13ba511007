//! Pins: the names and types that the generator once chose by its own rules. They are written down
//! so that a later version of UniBee's document cannot change them.
//!
//! What the hand-written overlay states is not pinned, so each choice stands in one place.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use unibee_openapi::WireType;

use crate::api::{Api, Field, Method, Model, Owner};
use crate::error::{Problem, problem};
use crate::naming::value_name;
use crate::overlay::{FieldEntries, ModelEntry, Overlay, RouteEntry};

/// The version of the overlay's file formats.
const FORMAT: u32 = 1;

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pins {
    format: u32,
    pub(crate) routes: BTreeMap<String, RoutePin>,
    pub(crate) models: BTreeMap<String, ModelPin>,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoutePin {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub method: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub args: Option<Vec<String>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub returns: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub model: Option<String>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub full: bool,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub request: FieldPins,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub reply: FieldPins,
}

#[derive(Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ModelPin {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub new: Option<Vec<String>>,
    pub fields: FieldPins,
}

pub(crate) type FieldPins = BTreeMap<String, FieldPin>;

/// Written `integer`, `integer?` for an `Option`, and `integer as kind` for another name.
#[derive(Clone, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub(crate) struct FieldPin {
    pub ty: WireType,
    pub optional: bool,
    pub name: Option<String>,
}

impl TryFrom<String> for FieldPin {
    type Error = Problem;

    fn try_from(text: String) -> Result<FieldPin, Problem> {
        let (ty, name) = match text.split_once(" as ") {
            Some((ty, name)) => (ty, Some(name.to_owned())),
            None => (text.as_str(), None),
        };
        Ok(FieldPin { optional: ty.ends_with('?'), ty: ty.trim_end_matches('?').parse()?, name })
    }
}

impl From<FieldPin> for String {
    fn from(pin: FieldPin) -> String {
        let name = pin.name.map(|name| format!(" as {name}")).unwrap_or_default();
        format!("{}{}{name}", pin.ty, if pin.optional { "?" } else { "" })
    }
}

impl Default for Pins {
    fn default() -> Pins {
        Pins { format: FORMAT, routes: BTreeMap::new(), models: BTreeMap::new() }
    }
}

impl Pins {
    /// Inside the `openapi` folder.
    pub const FILE: &str = "overlay/pins.yaml";

    /// The choices in `api` that `overlay` does not state by hand.
    pub fn of(api: &Api, overlay: &Overlay) -> Pins {
        let mut pins = Pins::default();
        for method in api.methods() {
            let pin = route_pin(method, overlay);
            pins.routes.insert(method.path.clone(), pin);
        }
        for model in &api.models {
            if let Owner::Schema(schema) = &model.owner {
                pins.models.insert(schema.clone(), model_pin(model, overlay));
            }
        }
        pins
    }

    /// The text of `pins.yaml`. It is `#[inline]` so that only `regen`, which calls it, pays for
    /// compiling the YAML writer.
    #[inline]
    pub fn to_yaml(&self) -> Result<String, Problem> {
        let body = yaml_serde::to_string(self).map_err(unibee_openapi::Error::Yaml)?;
        Ok(format!(
            "# Written by `cargo xtask regen`. It holds the choices that the other files here leave open.\n{body}"
        ))
    }

    pub(crate) fn check_format(&self) -> Result<(), Problem> {
        match self.format {
            FORMAT => Ok(()),
            other => {
                Err(problem!("{} has format {other}; this version reads {FORMAT}", Pins::FILE))
            }
        }
    }
}

fn route_pin(method: &Method, overlay: &Overlay) -> RoutePin {
    let blank = RouteEntry::default();
    let entry = overlay.routes.get(&method.path).unwrap_or(&blank);
    let name = format!("{}.{}", method.resource, method.name);
    RoutePin {
        method: unless_stated(&entry.method, Some(name)),
        args: unless_stated(&entry.args, Some(method.args.clone())),
        returns: unless_stated(&entry.returns, Some(method.returns.to_string())),
        model: unless_stated(&entry.model, method.reply_model.clone()),
        full: method.full && !entry.full,
        request: field_pins(&method.request, &entry.request, overlay),
        reply: field_pins(&method.reply, &entry.reply, overlay),
    }
}

fn model_pin(model: &Model, overlay: &Overlay) -> ModelPin {
    let blank = ModelEntry::default();
    let entry = overlay.models.get(model.owner.key()).unwrap_or(&blank);
    ModelPin {
        name: unless_stated(&entry.name, Some(model.name.clone())),
        new: unless_stated(&entry.new, model.new.clone()),
        fields: field_pins(&model.fields, &entry.fields, overlay),
    }
}

fn unless_stated<T>(stated: &Option<T>, chosen: Option<T>) -> Option<T> {
    chosen.filter(|_| stated.is_none())
}

/// Every field is pinned, since no entry states the wire type that its Rust type came from.
fn field_pins(fields: &[Field], entries: &FieldEntries, overlay: &Overlay) -> FieldPins {
    let mut pins = FieldPins::new();
    for field in fields {
        let own = entries.get(&field.wire);
        let states_name = own.is_some_and(|entry| entry.name.is_some());
        let name_by_rule = match overlay.fields.typed.get(&field.wire) {
            Some(shared) if field.uses_shared_entry => shared.name.clone(),
            _ => None,
        };
        let name_by_rule = name_by_rule.unwrap_or_else(|| value_name(&field.wire));
        let pin = FieldPin {
            ty: field.pinned_type.clone(),
            optional: field.may_be_absent && own.is_none_or(|entry| entry.optional.is_none()),
            name: (!states_name && field.name != name_by_rule).then(|| field.name.clone()),
        };
        // A field and its successor share a wire name. The field comes first and gets the pin; the
        // successor's type is stated in the hand-written entry.
        pins.entry(field.wire.clone()).or_insert(pin);
    }
    pins
}
