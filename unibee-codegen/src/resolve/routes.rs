//! One method for each route, grouped by resource.

use std::collections::BTreeMap;
use std::str::FromStr;

use unibee_openapi::{Edition, Route, WireType};

use super::Resolver;
use super::fields::ObjectContext;
use crate::api::{Effect, Method, Model, Owner, Part, Quote, Resource, Returns, Role, TOTAL};
use crate::naming::{self, Scope};
use crate::overlay::RouteEntry;

impl Resolver<'_> {
    /// Adds the structs of replies to `models`.
    pub(super) fn resources(&mut self, models: &mut Vec<Model>) -> Vec<Resource> {
        let contract = self.contract;
        let overlay = self.overlay;
        let exists = |path: &str| contract.routes.contains_key(path);
        self.require("overlay/routes.yaml", overlay.routes.keys(), exists);
        self.require("overlay/pins.yaml", overlay.pins.routes.keys(), exists);

        let mut methods = Vec::new();
        for (path, (resource, name)) in self.method_names() {
            methods.push(self.method(path, resource, name));
        }
        self.resolve_returns(&mut methods, models);
        for method in &mut methods {
            method.stem = self.unique_stem(method);
        }

        let mut resources: BTreeMap<String, Vec<Method>> = BTreeMap::new();
        for method in methods {
            resources.entry(method.resource.clone()).or_default().push(method);
        }
        self.require("overlay/resources.yaml", overlay.resources.keys(), |r| {
            resources.contains_key(r)
        });
        let resource = |(name, mut methods): (String, Vec<Method>)| {
            methods.sort_by(|a, b| a.name.cmp(&b.name));
            let doc = overlay.resources.get(&name).cloned();
            if doc.is_none() {
                self.unreviewed.push(format!("{name}: the resource needs a doc"));
            }
            Resource { name, doc, methods }
        };
        resources.into_iter().map(resource).collect()
    }

    /// Chooses the prefix for the names of a route's own types. Those are private to the SDK, so on
    /// a clash with a public name the prefix gets a number.
    fn unique_stem(&mut self, method: &Method) -> String {
        let plain = naming::type_name(&format!("{} {}", method.resource, method.name));
        let numbered = (2u32..).map(|number| format!("{plain}{number}"));
        let is_free = |stem: &String| {
            Role::ALL.iter().all(|role| {
                let name = role.name(stem);
                !self.type_names.has(&name) || method.reply_model.as_ref() == Some(&name)
            })
        };
        let stem = std::iter::once(plain.clone()).chain(numbered).find(is_free);
        let stem = stem.unwrap_or_default();
        for role in Role::ALL {
            self.type_names.choose(vec![role.name(&stem)], method.path.clone());
        }
        stem
    }

    /// Each route's resource and method. The names from the overlay and the pins are claimed first,
    /// so that a new route cannot take one.
    fn method_names(&mut self) -> BTreeMap<String, (String, String)> {
        let mut scopes: BTreeMap<String, Scope> = BTreeMap::new();
        let mut names = BTreeMap::new();
        let mut newcomers = Vec::new();
        let new_scope = || Scope::reserving(naming::RESERVED_METHODS);
        for path in self.contract.routes.keys() {
            let written = self.overlay.routes.get(path).and_then(|entry| entry.method.as_ref());
            let Some(given) =
                written.or_else(|| self.overlay.pins.routes.get(path)?.method.as_ref())
            else {
                newcomers.push(path);
                continue;
            };
            let is_name = |name: &str| name == naming::value_name(name);
            match given.split_once('.') {
                Some((resource, name))
                    if is_name(resource)
                        && is_name(name)
                        && !naming::resource_name_is_taken(resource) =>
                {
                    let scope = scopes.entry(resource.to_owned()).or_insert_with(new_scope);
                    let claimed = scope.claim(name, naming::value_name, path.clone());
                    self.note(claimed);
                    if self.overlay.routes.get(path).is_some_and(|it| it.named_args) {
                        let name_with = naming::named_args_method(name);
                        let claimed = scope.claim(&name_with, naming::value_name, path.clone());
                        self.note(claimed);
                    }
                    names.insert(path.clone(), (resource.to_owned(), name.to_owned()));
                }
                _ => self.problem(format!("{path}: `{given}` is no usable `resource.method`")),
            }
        }
        // Short paths first: `subscription/new` has the better claim to `create`.
        newcomers.sort_by_key(|path| path.matches('/').count());
        let parent = |path: &'_ str| path.rsplit_once('/').map(|(parent, _)| parent.to_owned());
        for path in newcomers {
            let siblings = names.iter().filter(|(known, _)| parent(known) == parent(path));
            let beside: Vec<&String> = siblings.map(|(_, (resource, _))| resource).collect();
            let resource = match beside[..] {
                [first, ..] if beside.iter().all(|other| *other == first) => first.clone(),
                _ => naming::resource_name(path),
            };
            let scope = scopes.entry(resource.clone()).or_insert_with(new_scope);
            let name = scope.choose(naming::method_names(path), path.clone());
            names.insert(path.clone(), (resource, name));
        }
        names
    }

    fn method(&mut self, path: String, resource: String, name: String) -> Method {
        let route = &self.contract.routes[&path];
        let blank = RouteEntry::default();
        let entry = self.overlay.routes.get(&path).unwrap_or(&blank);
        let pin = self.overlay.pins.routes.get(&path);
        if entry.doc.is_none() || entry.effect.is_none() {
            self.unreviewed.push(format!("{path}: the route needs a doc and an effect"));
        }
        let editions = route.editions();
        let context = |owner, object, entries, pins| ObjectContext {
            owner,
            object,
            editions: &editions,
            entries: Some(entries),
            pins,
            new: None,
        };
        let request = self.fields(&context(
            Owner::Request(path.clone()),
            &route.request,
            &entry.request,
            pin.map(|pin| &pin.request),
        ));
        let reply = self.fields(&context(
            Owner::Reply(path.clone()),
            &route.reply,
            &entry.reply,
            pin.map(|pin| &pin.reply),
        ));

        let args = entry
            .args
            .clone()
            .or(pin.and_then(|pin| pin.args.clone()))
            .unwrap_or_else(|| required(route));
        let named = [&args, &entry.keys, &entry.hide, &entry.price_neutral];
        let place = format!("overlay/routes.yaml, under {path}");
        self.require(&place, named.into_iter().flatten(), |wire| {
            route.request.fields.contains_key(wire)
        });
        if let Some((_, twice)) =
            args.iter().enumerate().find(|(at, arg)| args[..*at].contains(arg))
        {
            self.problem(format!("{place}: the argument `{twice}` is listed twice"));
        }
        self.refuse_successors(&Owner::Request(path.clone()), &request, &args);

        let found_at = entry.found_at.as_ref().map(|dotted| {
            let keys = Vec::from_iter(dotted.split('.').map(str::to_owned));
            self.type_at(&place, &route.reply, &keys);
            keys
        });

        let returns = match entry.returns.as_ref().or(pin.and_then(|pin| pin.returns.as_ref())) {
            Some(text) => self.note(Returns::from_str(text).map_err(|cause| cause.within(&place))),
            None => None,
        };
        Method {
            verb: route.verb(),
            resource,
            name,
            stem: String::new(),
            doc: entry.doc.clone(),
            warning: entry.warning.clone(),
            effect: entry.effect.unwrap_or(Effect::Write),
            // We can read only the self-hosted server's source. So a route that it lacks, or one
            // without a stated effect, is assumed to write before it checks.
            writes_before_checks: entry.writes_before_checks
                || entry.effect.is_none()
                || !editions.contains(&Edition::SelfHosted),
            needs: entry.needs,
            messages: entry.messages.clone(),
            request,
            args,
            keys: entry.keys.clone(),
            found_at,
            hidden: entry.hide.clone(),
            reply,
            returns: returns.unwrap_or_else(|| Returns { part: part_by_rule(route), unless: None }),
            output: None,
            reply_model: None,
            full: entry.full || pin.is_some_and(|pin| pin.full),
            row_key: Vec::new(),
            sparse_pages: entry.sparse_pages,
            quote: self.quote(&place, route, entry),
            has_named_args: entry.named_args,
            guards: self.guards(&place, route, entry),
            editions,
            path,
        }
    }

    fn quote(&mut self, place: &str, route: &Route, entry: &RouteEntry) -> Option<Quote> {
        let preview = entry.preview.as_ref()?;
        let routes = &self.contract.routes;
        self.require(place, [preview], |path| routes.contains_key(path));
        let previewed = &routes.get(preview)?.request.fields;
        let lacking = route.request.fields.keys().filter(|wire| !previewed.contains_key(*wire));
        let (neutral, unpriced) =
            lacking.cloned().partition(|wire| entry.price_neutral.contains(wire));
        Some(Quote { preview: preview.clone(), neutral, unpriced })
    }
}

/// The required fields, ids first.
fn required(route: &Route) -> Vec<String> {
    let fields = route.request.fields.iter();
    let required =
        fields.filter(|(_, field)| field.required() && *field.ty.leaf() != WireType::File);
    let mut args: Vec<String> = required.map(|(wire, _)| wire.clone()).collect();
    args.sort_by_key(|wire| wire != "id" && !wire.ends_with("Id"));
    args
}

fn part_by_rule(route: &Route) -> Part {
    let fields = &route.reply.fields;
    let takes = |wire| route.request.fields.get(wire).is_some_and(|f| f.ty == WireType::Integer);
    let rows: Vec<_> = fields.iter().filter(|(wire, _)| *wire != TOTAL).collect();
    match rows[..] {
        [(wire, field)] if takes("page") && takes("count") && is_list_of_objects(&field.ty) => {
            Part::Page(wire.clone())
        }
        _ if fields.len() > 1 => Part::Whole,
        _ => fields.keys().next().cloned().map_or(Part::Nothing, Part::Field),
    }
}

fn is_list_of_objects(ty: &WireType) -> bool {
    matches!(ty, WireType::List(inner) if matches!(**inner, WireType::Schema(_)))
}
