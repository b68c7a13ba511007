//! What the generator once chose by rule, written down so that no later document changes it.

use std::collections::BTreeMap;

use heck::ToSnakeCase;
use serde::{Deserialize, Serialize};
use unibee_openapi::WireType;

use crate::api::{Api, Field, Owner};
use crate::error::{Problem, problem};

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
    pub method: String,
    pub args: Vec<String>,
    pub returns: String,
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
    pub name: String,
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
        Ok(FieldPin {
            optional: ty.ends_with('?'),
            ty: ty.trim_end_matches('?').parse()?,
            name,
        })
    }
}

impl From<FieldPin> for String {
    fn from(pin: FieldPin) -> String {
        let name = pin
            .name
            .map(|name| format!(" as {name}"))
            .unwrap_or_default();
        format!("{}{}{name}", pin.ty, if pin.optional { "?" } else { "" })
    }
}

impl Default for Pins {
    fn default() -> Pins {
        Pins {
            format: FORMAT,
            routes: BTreeMap::new(),
            models: BTreeMap::new(),
        }
    }
}

impl Pins {
    /// Inside the `openapi` folder.
    pub const FILE: &str = "overlay/pins.yaml";

    pub fn of(api: &Api) -> Pins {
        let mut pins = Pins::default();
        for method in api.methods() {
            let pin = RoutePin {
                method: format!("{}.{}", method.resource, method.name),
                args: method.args.clone(),
                returns: method.returns.to_string(),
                model: method.reply_model.clone(),
                full: method.full,
                request: field_pins(&method.request),
                reply: field_pins(&method.reply),
            };
            pins.routes.insert(method.path.clone(), pin);
        }
        for model in &api.models {
            if let Owner::Schema(schema) = &model.owner {
                let pin = ModelPin {
                    name: model.name.clone(),
                    new: model.new.clone(),
                    fields: field_pins(&model.fields),
                };
                pins.models.insert(schema.clone(), pin);
            }
        }
        pins
    }

    /// Inline, so that only `regen` pays for compiling the YAML writer.
    #[inline]
    pub fn to_yaml(&self) -> Result<String, Problem> {
        let body = yaml_serde::to_string(self).map_err(unibee_openapi::Error::Yaml)?;
        Ok(format!(
            "# Written by `cargo xtask regen`. An entry in routes.yaml or models.yaml wins over it.\n{body}"
        ))
    }

    pub(crate) fn check_format(&self) -> Result<(), Problem> {
        match self.format {
            FORMAT => Ok(()),
            other => Err(problem!(
                "{} has format {other}; this version reads {FORMAT}",
                Pins::FILE
            )),
        }
    }
}

fn field_pins(fields: &[Field]) -> FieldPins {
    let mut pins = FieldPins::new();
    // A field comes before its successor, which the hand-written entry pins.
    for field in fields {
        pins.entry(field.wire.clone()).or_insert_with(|| FieldPin {
            ty: field.pinned_type.clone(),
            optional: field.may_be_absent,
            name: (field.name != field.wire.to_snake_case()).then(|| field.name.clone()),
        });
    }
    pins
}
