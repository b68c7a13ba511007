//! One operation for each route, with its own request and its own reply in the envelope.

use openapiv3::{
    Operation, Parameter, ParameterData, ParameterSchemaOrContent, PathItem, Paths, ReferenceOr,
    RequestBody, Response, Schema, StatusCode,
};
use unibee_openapi::{Edition, Verb};

use super::schema::{self, Property, described};
use super::{Writer, is_in};
use crate::api::{Credential, Method, Part, Role, live_field};
use crate::types::{Form, Type};

/// The routes for logging in and signing up, which take no credential.
const PUBLIC_PREFIX: &str = "/merchant/auth/";

const SUCCESS: StatusCode = StatusCode::Code(200);
const REFUSALS: [(StatusCode, &str); 2] = [
    (StatusCode::Code(400), "The call was refused, or the server failed."),
    (StatusCode::Code(401), "The API key is not known."),
];

impl Writer<'_> {
    pub(super) fn paths(&mut self) -> Paths {
        let mut paths = Paths::default();
        for method in self.api.methods() {
            if is_in(self.edition, &method.editions) {
                let mut item = PathItem::default();
                *match method.verb {
                    Verb::Post => &mut item.post,
                    Verb::Get => &mut item.get,
                    Verb::Put => &mut item.put,
                    Verb::Patch => &mut item.patch,
                    Verb::Delete => &mut item.delete,
                } = Some(self.operation(method));
                paths.paths.insert(method.path.clone(), ReferenceOr::Item(item));
            }
        }
        paths
    }

    fn operation(&mut self, method: &Method) -> Operation {
        let mut operation = Operation {
            operation_id: Some(method.operation_id()),
            tags: vec![method.resource.clone()],
            description: description(method),
            deprecated: method.editions.is_empty(),
            security: method.path.starts_with(PUBLIC_PREFIX).then(Vec::new),
            ..Operation::default()
        };
        let effect = format!("{:?}", method.effect).to_lowercase();
        operation.extensions.insert("x-effect".to_owned(), effect.into());
        if self.edition.is_none() {
            operation.extensions.extend(schema::editions(&method.editions, &Edition::ALL));
        }

        let fields = self.request(method);
        if !method.verb.has_body() {
            let parameters = fields.into_iter().map(|field| query(field, method));
            operation.parameters = parameters.collect();
        } else if !fields.is_empty() {
            let schema = self.add(&method.type_name(Role::Request), schema::object(fields));
            operation.request_body = Some(ReferenceOr::Item(RequestBody {
                required: true,
                content: [schema::json(schema)].into(),
                ..RequestBody::default()
            }));
        }

        let responses = &mut operation.responses.responses;
        let success = response("The reply, in its envelope.", self.success(method));
        responses.insert(SUCCESS, success);
        for (status, meaning) in REFUSALS {
            let refusal = self.shared("Refusal", "Error", |_| refusal());
            responses.insert(status, response(meaning, refusal));
        }
        operation
    }

    fn success(&mut self, method: &Method) -> ReferenceOr<Schema> {
        let data = match &method.reply_model {
            Some(model) => self.value(&Type::Model(model.clone()), Form::Plain),
            None if method.reply.is_empty() => {
                let empty = |_: &mut Self| described(schema::map(None), "An empty object.");
                self.shared("Empty", "Skip", empty)
            }
            None => {
                let name = method.type_name(Role::Reply);
                let schema = self.reply(method);
                if let Part::Model(_) = method.returns.part {
                    self.replacements.insert(name.clone(), method.reply_type());
                }
                self.add(&name, schema)
            }
        };
        // The SDK's transport unwraps every envelope, so progenitor is given the type of `data`
        // instead.
        let name = method.type_name(Role::Response);
        self.replacements.insert(name.clone(), method.reply_type());
        self.add(&name, envelope(data))
    }
}

fn description(method: &Method) -> Option<String> {
    let needs = method.needs.map(Credential::sentence);
    let sentences = [method.doc.as_deref(), needs, method.warning.as_deref()];
    let sentences: Vec<&str> = sentences.into_iter().flatten().collect();
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

/// A list parameter's name ends in `[]`. Given `status=1&status=2`, the server would keep only the
/// last value.
fn query(property: Property, method: &Method) -> ReferenceOr<Parameter> {
    let is_list = live_field(&method.request, &property.key)
        .is_some_and(|field| matches!(field.ty, Type::List(_)) && field.form != Form::Joined);
    let mut description = None;
    let schema = schema::annotated(property.schema, |data| description = data.description.take());
    let parameter_data = ParameterData {
        name: property.key + if is_list { "[]" } else { "" },
        required: property.is_required,
        format: ParameterSchemaOrContent::Schema(schema),
        description,
        explode: None,
        deprecated: None,
        example: None,
        examples: Default::default(),
        extensions: Default::default(),
    };
    ReferenceOr::Item(Parameter::Query {
        parameter_data,
        allow_reserved: false,
        style: Default::default(),
        allow_empty_value: None,
    })
}

fn response(description: &str, schema: ReferenceOr<Schema>) -> ReferenceOr<Response> {
    ReferenceOr::Item(Response {
        description: description.to_owned(),
        content: [schema::json(schema)].into(),
        ..Response::default()
    })
}

fn envelope(data: ReferenceOr<Schema>) -> Schema {
    let plain = |key, schema| Property::required(key, ReferenceOr::Item(schema));
    schema::object([
        plain("code", schema::integer()),
        plain("message", schema::string()),
        Property::required("data", data),
        plain("redirect", schema::string()),
        plain("requestId", schema::string()),
    ])
}

fn refusal() -> Schema {
    let doc = "Code 51 is a refusal, with its reason in `message`. 49 asks for a second factor, and \
               61 and 62 for a new login. Any other code is a fault of the server's.";
    described(envelope(ReferenceOr::Item(schema::any())), doc)
}
