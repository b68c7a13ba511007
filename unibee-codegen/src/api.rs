//! The SDK to generate: the contract and the overlay joined, with every name and type decided.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use heck::ToPascalCase;
use serde::Deserialize;
use unibee_openapi::{Edition, Verb, WireType};

use crate::error::{Problem, problem};
use crate::guards::Guards;
use crate::naming::{type_name, value_name};
use crate::types::{Form, Sentinel, Type};

/// The key, in a paged reply, of the number of rows on all pages together.
pub const TOTAL: &str = "total";

pub struct Api {
    pub ids: Vec<Id>,
    pub codes: Vec<Code>,
    pub models: Vec<Model>,
    pub resources: Vec<Resource>,
    pub events: Vec<Event>,
    /// What the hand-written overlay has yet to type or document.
    pub unreviewed: Vec<String>,
}

pub struct Id {
    pub name: String,
    pub doc: String,
    pub text: bool,
}

pub struct Code {
    pub name: String,
    pub doc: String,
    pub text: bool,
    pub variants: Vec<Variant>,
}

pub struct Variant {
    pub name: String,
    pub value: CodeValue,
    pub doc: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(untagged)]
pub enum CodeValue {
    Number(i64),
    Text(String),
}

/// An object of the contract.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Owner {
    Schema(String),
    Request(String),
    Reply(String),
}

pub struct Model {
    pub owner: Owner,
    pub name: String,
    pub doc: Option<String>,
    pub editions: Vec<Edition>,
    pub fields: Vec<Field>,
    /// The wire names of the arguments of `new`. Only a struct that is sent in requests has one.
    pub new: Option<Vec<String>>,
}

#[derive(Clone)]
pub struct Field {
    pub wire: String,
    pub name: String,
    pub doc: Option<String>,
    pub ty: Type,
    pub form: Form,
    pub sentinel: Sentinel,
    pub editions: Vec<Edition>,
    pub required: bool,
    /// Whether self-hosted 1.9.0 takes the field, and does nothing with it.
    pub is_ignored: bool,
    /// Whether the server leaves the key out when its value is empty.
    pub is_omitted_if_empty: bool,
    /// Whether a list can hold nulls.
    pub has_null_items: bool,
    /// Whether the entry for its name in `fields.yaml` fits its wire type.
    pub uses_shared_entry: bool,
    /// The wire type that `ty` was derived from.
    pub pinned_type: WireType,
    /// Whether `ty` is an `Option` because the key may be left out.
    pub may_be_absent: bool,
    /// The Rust field that replaced this one when the wire type changed. This one then stays empty.
    pub successor: Option<String>,
}

pub struct Resource {
    pub name: String,
    pub doc: Option<String>,
    pub methods: Vec<Method>,
}

pub struct Method {
    pub path: String,
    pub verb: Verb,
    pub resource: String,
    pub name: String,
    /// The prefix of the names of the route's own types, such as `PlansCreate`.
    pub stem: String,
    pub doc: Option<String>,
    /// What the server does that a caller would not expect.
    pub warning: Option<String>,
    pub editions: Vec<Edition>,
    pub effect: Effect,
    pub writes_before_checks: bool,
    pub needs: Option<Credential>,
    /// Whole messages that mean something else on this route than on others.
    pub messages: BTreeMap<String, Refusal>,
    pub request: Vec<Field>,
    /// Wire names, in order.
    pub args: Vec<String>,
    /// Fields that the route accepts in place of an id argument, such as `email` for `userId`.
    pub keys: Vec<String>,
    /// Where the reply shows the user or the plan that the server found by one of `keys`.
    pub found_at: Option<Vec<String>>,
    pub hidden: Vec<String>,
    pub reply: Vec<Field>,
    pub returns: Returns,
    /// What the call returns; `None` is `()`. For a page, the type of one row.
    pub output: Option<Type>,
    /// The struct for the whole reply, where the call or its `full()` returns one.
    pub reply_model: Option<String>,
    pub full: bool,
    /// Paths of Rust field names that tell a page's rows apart. Empty means the whole row.
    pub row_key: Vec<Vec<String>>,
    pub sparse_pages: bool,
    pub quote: Option<Quote>,
    /// Whether there is also a `_with` method, which takes the arguments as the fields of a struct.
    pub has_named_args: bool,
    pub guards: Guards,
}

/// What one of a route's own types is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Request,
    /// The whole envelope.
    Response,
    /// The envelope's `data`.
    Reply,
    /// The fields of `data` that the call returns, where `full()` returns more.
    Part,
}

/// What a call does to the server. Mirrors `Effect` in unibee-api's transport.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Effect {
    Read,
    Repeatable,
    Write,
    Payment,
}

/// The only credential that a route takes. Mirrors `Credential` in unibee-api's transport.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Credential {
    Key,
    Member,
}

/// The variants of unibee-api's `ErrorKind` that the overlay can give to a message.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub enum Refusal {
    Duplicate,
    NotFound,
    Rejected,
}

/// Which part of a reply the call returns.
#[derive(Clone, Debug, PartialEq)]
pub struct Returns {
    pub part: Part,
    /// A field whose null makes the whole result `None`.
    pub unless: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Nothing,
    Field(String),
    Optional(String),
    Page(String),
    Whole,
    /// The reply, read as a schema or as another route's reply.
    Model(String),
}

pub struct Quote {
    pub preview: String,
    /// Fields that the preview lacks, and that leave the price alone.
    pub neutral: Vec<String>,
    /// Fields that the preview lacks, and that may change the price.
    pub unpriced: Vec<String>,
}

pub struct Event {
    pub wire: String,
    pub name: String,
    pub doc: Option<String>,
    pub payload: Type,
}

impl Api {
    pub fn methods(&self) -> impl Iterator<Item = &Method> {
        self.resources.iter().flat_map(|resource| &resource.methods)
    }

    pub fn method(&self, path: &str) -> Option<&Method> {
        self.methods().find(|method| method.path == path)
    }

    pub fn model(&self, owner: &Owner) -> Option<&Model> {
        self.models.iter().find(|model| model.owner == *owner)
    }

    pub fn model_named(&self, name: &str) -> Option<&Model> {
        self.models.iter().find(|model| model.name == name)
    }
}

/// The field with this wire name, skipping one that a successor has replaced.
pub fn live_field<'a>(fields: &'a [Field], wire: &str) -> Option<&'a Field> {
    fields.iter().find(|field| field.wire == wire && field.successor.is_none())
}

impl Method {
    /// Also the name of the function that progenitor writes for this route.
    pub fn operation_id(&self) -> String {
        value_name(&self.stem)
    }

    pub fn type_name(&self, role: Role) -> String {
        match (role, &self.reply_model) {
            (Role::Reply, Some(model)) => model.clone(),
            _ => role.name(&self.stem),
        }
    }

    /// The fields of the request's struct: those that an argument or a setter can fill.
    pub fn filled_fields(&self) -> impl Iterator<Item = &Field> {
        let is_hidden = |field: &Field| self.hidden.contains(&field.wire);
        self.request.iter().filter(move |field| !is_hidden(field) && !field.is_file())
    }

    /// For a call that returns one field of its reply, or a page: a struct with only the fields
    /// that it needs. A malformed value in another field then cannot fail the call.
    pub fn reply_part(&self) -> Option<Model> {
        let (Part::Field(wire) | Part::Optional(wire) | Part::Page(wire)) = &self.returns.part
        else {
            return None;
        };
        let mut given = live_field(&self.reply, wire)?.clone();
        // The call cannot do without the field, even once every edition has dropped it.
        given.editions = Edition::ALL.to_vec();
        let mut total = None;
        match self.returns.part {
            Part::Page(_) => total = live_field(&self.reply, TOTAL).cloned(),
            _ => given.ty = self.output.clone()?,
        }
        Some(Model {
            owner: Owner::Reply(self.path.clone()),
            name: self.type_name(if self.full { Role::Part } else { Role::Reply }),
            doc: None,
            editions: self.editions.clone(),
            fields: std::iter::once(given).chain(total).collect(),
            new: None,
        })
    }

    /// The Rust type that the reply's `data` is read into.
    pub fn reply_type(&self) -> String {
        match (self.reply_part(), &self.output) {
            (Some(part), _) => part.name,
            (None, Some(output)) => output.rust(""),
            (None, None) => "Skip".to_owned(),
        }
    }

    pub fn call_type(&self) -> String {
        format!("{}Call", self.name.to_pascal_case())
    }

    pub fn arguments(&self) -> impl Iterator<Item = &Field> {
        self.args.iter().filter_map(|wire| live_field(&self.request, wire))
    }

    pub fn setters(&self) -> impl Iterator<Item = &Field> {
        let is_taken = |wire| self.args.contains(wire) || self.keys.contains(wire);
        self.filled_fields().filter(move |field| !is_taken(&field.wire))
    }

    /// The field named `wire`, if the route accepts it in place of an id argument.
    pub fn key(&self, wire: &str) -> Option<&Field> {
        live_field(&self.request, wire).filter(|field| self.keys.contains(&field.wire))
    }

    /// The fields that can stand in for the id in `argument`, such as a user's email, in the order
    /// that unibee-api's `generated::references` expects. One that this route does not accept is `None`.
    pub fn keys_for(&self, argument: &Field) -> Vec<Option<&Field>> {
        let (own_id, others): (&str, &[&str]) = match argument.ty.reference() {
            Some("UserRef") => ("userId", &["externalUserId", "email"]),
            Some("PlanRef") => ("planId", &["externalPlanId"]),
            Some("SubscriptionRef") => ("subscriptionId", &["userId", "productId"]),
            _ => return Vec::new(),
        };
        let honoured = |wire: &&str| self.key(wire).filter(|_| argument.wire == own_id);
        others.iter().map(honoured).collect()
    }
}

impl Credential {
    /// For the docs of a route that takes only this credential.
    pub fn sentence(self) -> &'static str {
        match self {
            Credential::Key => "It needs an API key, and does not work with a member's token.",
            Credential::Member => "It needs a member's token, and does not work with an API key.",
        }
    }
}

impl Role {
    pub const ALL: [Role; 4] = [Role::Request, Role::Response, Role::Reply, Role::Part];

    pub fn name(self, stem: &str) -> String {
        type_name(&format!("{stem} {self:?}"))
    }
}

impl Field {
    /// A file needs a multipart body, which no call sends.
    pub fn is_file(&self) -> bool {
        *self.pinned_type.leaf() == WireType::File
    }
}

impl Model {
    pub fn arguments(&self) -> impl Iterator<Item = &Field> {
        self.new.iter().flatten().filter_map(|wire| live_field(&self.fields, wire))
    }

    pub fn setters(&self) -> impl Iterator<Item = &Field> {
        let is_setter = |wire| self.new.as_ref().is_some_and(|args| !args.contains(wire));
        self.fields.iter().filter(move |field| is_setter(&field.wire))
    }
}

impl Owner {
    /// The schema's name, or the route's path.
    pub fn key(&self) -> &str {
        let (Owner::Schema(key) | Owner::Request(key) | Owner::Reply(key)) = self;
        key
    }
}

impl fmt::Display for Owner {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Owner::Schema(name) => f.write_str(name),
            Owner::Request(path) => write!(f, "{path} request"),
            Owner::Reply(path) => write!(f, "{path} reply"),
        }
    }
}

impl fmt::Display for Returns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.part {
            Part::Nothing => f.write_str("nothing"),
            Part::Field(field) => write!(f, "field {field}"),
            Part::Optional(field) => write!(f, "optional {field}"),
            Part::Page(field) => write!(f, "page {field}"),
            Part::Whole => f.write_str("whole"),
            Part::Model(model) => write!(f, "model {model}"),
        }?;
        self.unless.iter().try_for_each(|field| write!(f, " unless {field}"))
    }
}

impl FromStr for Returns {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Returns, Problem> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let (words, unless) = match &words[..] {
            [part @ .., "unless", field] => (part, Some((*field).to_owned())),
            part => (part, None),
        };
        let part = match (words, &unless) {
            (["nothing"], None) => Part::Nothing,
            (["field", field], None) => Part::Field((*field).to_owned()),
            (["optional", field], None) => Part::Optional((*field).to_owned()),
            (["page", field], None) => Part::Page((*field).to_owned()),
            (["whole"], _) => Part::Whole,
            (["model", model], _) => Part::Model((*model).to_owned()),
            _ => return Err(problem!("`{text}` is no return shape")),
        };
        Ok(Returns { part, unless })
    }
}
