//! Generates what `conform` needs from the overlay: the routes, their setters and the secret
//! fields.

use std::collections::BTreeSet;

use unibee_codegen::Api;
use unibee_codegen::api::{Field, Method};
use unibee_codegen::types::Type;
use unibee_openapi::Edition;

pub fn source(api: &Api) -> String {
    let routes: String = api.methods().map(route).collect();
    let impls: String = api.methods().map(routed_impl).collect();
    format!(
        "pub static ROUTES: &[Route] = &[\n{routes}];\n\
         pub static SECRET_FIELDS: &[&str] = &{:?};\n{impls}",
        Vec::from_iter(secret_fields(api))
    )
}

fn route(method: &Method) -> String {
    let setters: String = method.setters().map(setter).collect();
    format!(
        "Route {{ path: {:?}, editions: {}, setters: &[{setters}] }},\n",
        method.path,
        editions(&method.editions)
    )
}

fn setter(field: &Field) -> String {
    format!(
        "Setter {{ wire: {:?}, editions: {}, is_ignored: {} }},",
        field.wire,
        editions(&field.editions),
        field.is_ignored
    )
}

fn editions(editions: &[Edition]) -> String {
    let variants = editions.iter().map(|one| format!("Edition::{one:?},"));
    format!("&[{}]", variants.collect::<String>())
}

fn routed_impl(method: &Method) -> String {
    format!(
        "impl Routed for unibee_api::resources::{}::{} {{ const PATH: &str = {:?}; }}\n",
        method.resource,
        method.call_type(),
        method.path
    )
}

fn secret_fields(api: &Api) -> BTreeSet<&str> {
    let of_models = api.models.iter().flat_map(|model| &model.fields);
    let of_routes = api.methods().flat_map(|method| method.request.iter().chain(&method.reply));
    of_models
        .chain(of_routes)
        .filter(|field| matches!(field.ty.unwrapped(), Type::Secret(_)))
        .map(|field| field.wire.as_str())
        .collect()
}
