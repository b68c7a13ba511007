//! Compares a document with the contract, and describes each change in terms of the SDK.

use std::collections::BTreeMap;

use unibee_codegen::Api;
use unibee_codegen::absorbs;
use unibee_codegen::api::{Owner, live_field};
use unibee_openapi::{Contract, Edition, FieldFacts, Object, Route};

use crate::Upstream;
use crate::document::{self, Document};
use crate::merge::Merged;
use crate::report::{Change, Finding, Report, Severity};

pub fn closest_edition(contract: &Contract, document: &Document) -> Edition {
    let differences = |edition: &Edition| {
        let routes = contract.routes.iter();
        routes
            .filter(|(path, route)| {
                route.editions().contains(edition) != document.routes.contains_key(*path)
            })
            .count()
    };
    let known = Edition::ALL
        .into_iter()
        .filter(|e| contract.routes.values().any(|r| r.editions().contains(e)));
    known.min_by_key(differences).unwrap_or(Edition::Cloud)
}

/// `api` is the SDK as it is today, where there is one.
pub fn compare(old: &Contract, merged: &Merged, upstream: &Upstream, api: Option<&Api>) -> Report {
    let Upstream { document, edition } = upstream;
    let mut comparison = Comparison { edition: *edition, api, findings: Vec::new() };
    for (path, route) in &merged.contract.routes {
        comparison.route(path, old.routes.get(path), route, document.routes.get(path));
        if let Some(before) = old.routes.get(path) {
            comparison.added_fields(&Owner::Request(path.clone()), &before.request, &route.request);
            comparison.added_fields(&Owner::Reply(path.clone()), &before.reply, &route.reply);
        }
    }
    for (name, source) in &merged.schema_sources {
        let owner = Owner::Schema(name.clone());
        let before = old.schemas.get(name);
        let after = &merged.contract.schemas[name];
        if let Some(before) = before.filter(|before| before.editions().contains(edition)) {
            comparison.fields(&owner, before, after, &document.schemas[source]);
        } else {
            comparison.add(
                &owner,
                None,
                Change::SchemaAdded,
                Severity::Additive,
                format!("new in {edition}"),
                None,
            );
        }
        if let Some(before) = before {
            comparison.added_fields(&owner, before, after);
        }
    }
    let lacked =
        api.into_iter().flat_map(Api::methods).filter(|m| !document.routes.contains_key(&m.path));
    let lacked = lacked.map(|method| format!("{}().{}", method.resource, method.name)).collect();
    Report::new(*edition, comparison.findings, lacked)
}

struct Comparison<'a> {
    edition: Edition,
    api: Option<&'a Api>,
    findings: Vec<Finding>,
}

impl Comparison<'_> {
    fn route(
        &mut self,
        path: &str,
        before: Option<&Route>,
        after: &Route,
        given: Option<&document::Route>,
    ) {
        let edition = self.edition;
        let request = Owner::Request(path.to_owned());
        let mut add =
            |change, severity, what, prose| self.add(&request, None, change, severity, what, prose);
        let (before, given) =
            match (before.filter(|route| route.editions().contains(&edition)), given) {
                (None, None) => return,
                (None, Some(_)) => {
                    return add(
                        Change::RouteAdded,
                        Severity::Additive,
                        format!("new in {edition}"),
                        None,
                    );
                }
                (Some(_), None) => {
                    return add(
                        Change::RouteGone,
                        Severity::Breaking,
                        format!("gone from {edition}"),
                        None,
                    );
                }
                (Some(before), Some(given)) => (before, given),
            };
        let sent = before.verb();
        let mut new_prose = None;
        for verb in after.verbs.keys() {
            match (
                before.verbs.get(verb).and_then(|editions| editions.get(&edition)),
                given.verbs.get(verb),
            ) {
                (Some(_), None) if *verb == sent => add(
                    Change::VerbGone,
                    Severity::Breaking,
                    format!("{verb}, which the SDK sends, is gone"),
                    None,
                ),
                (Some(_), None) => add(
                    Change::VerbGone,
                    Severity::Review,
                    format!("{verb} is gone; the SDK sends {sent}"),
                    None,
                ),
                (None, Some(_)) => {
                    add(Change::VerbAdded, Severity::Additive, format!("{verb} is new"), None)
                }
                (Some(digest), Some(prose)) if *digest != prose.digest() => {
                    new_prose = new_prose.or(Some(prose))
                }
                _ => {}
            }
        }
        if let Some(prose) = new_prose {
            add(
                Change::ProseChanged,
                Severity::Review,
                "its description changed".to_owned(),
                Some(prose.text()),
            );
        }
        self.fields(&request, &before.request, &after.request, &given.request);
        self.fields(&Owner::Reply(path.to_owned()), &before.reply, &after.reply, &given.reply);
    }

    fn fields(&mut self, owner: &Owner, before: &Object, after: &Object, given: &document::Fields) {
        let edition = self.edition;
        let in_edition = |object: &Object| -> BTreeMap<String, FieldFacts> {
            let fields = object.fields.iter();
            fields
                .filter_map(|(wire, f)| Some((wire.clone(), f.editions.get(&edition)?.clone())))
                .collect()
        };
        let old = in_edition(before);
        let new = in_edition(after);
        for wire in after.fields.keys() {
            let if_required = if self.may_be_left_out(owner, wire) {
                Severity::Breaking
            } else {
                Severity::Review
            };
            let mut add = |change, severity, what, prose| {
                self.add(owner, Some(wire), change, severity, what, prose)
            };
            let prose = given.get(wire).map(|field| field.prose.text());
            match (old.get(wire), new.get(wire)) {
                (None, None) => {}
                (Some(_), None) => {
                    add(Change::FieldGone, Severity::Breaking, format!("gone from {edition}"), None)
                }
                (None, Some(new)) if new.required && if_required == Severity::Breaking => {
                    add(
                        Change::FieldRequired,
                        Severity::Breaking,
                        format!("new ({}), and required", new.ty),
                        prose,
                    );
                }
                (None, Some(new)) => add(
                    Change::FieldAdded,
                    Severity::Additive,
                    format!("new in {edition} ({})", new.ty),
                    prose,
                ),
                (Some(old), Some(new)) => {
                    if old.ty != new.ty {
                        let severity = if absorbs(&old.ty, &new.ty) {
                            Severity::Review
                        } else {
                            Severity::Breaking
                        };
                        add(
                            Change::TypeChanged,
                            severity,
                            format!("its type changed from {} to {}", old.ty, new.ty),
                            None,
                        );
                    }
                    match (old.required, new.required) {
                        (false, true) => {
                            add(Change::FieldRequired, if_required, "now required".to_owned(), None)
                        }
                        (true, false) => add(
                            Change::FieldOptional,
                            Severity::Additive,
                            "no longer required".to_owned(),
                            None,
                        ),
                        _ => {}
                    }
                    // A change of type can explain a change of description.
                    if old.prose != new.prose && (old.ty == new.ty || !new.prose.is_empty()) {
                        add(
                            Change::ProseChanged,
                            Severity::Review,
                            "its description changed".to_owned(),
                            prose,
                        );
                    }
                }
            }
        }
    }

    /// A field that is new to this edition is no addition if the SDK knows it with another type.
    fn added_fields(&mut self, owner: &Owner, before: &Object, after: &Object) {
        for (wire, known) in &before.fields {
            if !known.editions.contains_key(&self.edition)
                && let Some(new) = after.fields[wire].editions.get(&self.edition)
                && !absorbs(&known.ty, &new.ty)
            {
                let what = format!("it is {} here, but the SDK has it as {}", new.ty, known.ty);
                self.add(owner, Some(wire), Change::TypeChanged, Severity::Breaking, what, None);
            }
        }
    }

    /// Whether a program can send this object without the field.
    fn may_be_left_out(&self, owner: &Owner, wire: &str) -> bool {
        let is_listed = |args: &[String]| args.iter().any(|arg| arg == wire);
        match (owner, self.api) {
            (Owner::Reply(_), _) => false,
            (_, None) => true,
            (Owner::Request(path), Some(api)) => {
                api.method(path).is_none_or(|m| !is_listed(&m.args) || !m.keys.is_empty())
            }
            (Owner::Schema(_), Some(api)) => {
                api.model(owner).and_then(|m| m.new.as_deref()).is_some_and(|args| !is_listed(args))
            }
        }
    }

    fn add(
        &mut self,
        owner: &Owner,
        wire: Option<&String>,
        change: Change,
        severity: Severity,
        what: String,
        prose: Option<&str>,
    ) {
        let (item, has_unit) = self.api.and_then(|api| rust_item(api, owner, wire)).unzip();
        let (route, schema, part) = match owner {
            Owner::Schema(name) => (None, Some(name.clone()), None),
            Owner::Request(path) => (Some(path.clone()), None, wire.map(|_| "request")),
            Owner::Reply(path) => (Some(path.clone()), None, Some("reply")),
        };
        let has_unit = has_unit.unwrap_or(false);
        self.findings.push(Finding {
            severity,
            change,
            route,
            schema,
            part,
            field: wire.cloned(),
            rust_item: item,
            what,
            text: prose.filter(|text| !text.is_empty()).map(str::to_owned),
            action: change.action(severity, has_unit),
            has_unit,
        });
    }
}

/// The item that has the field, or else would get it, and whether its type carries a unit.
fn rust_item(api: &Api, owner: &Owner, wire: Option<&String>) -> Option<(String, bool)> {
    let (parent, fields, separator) = match owner {
        Owner::Schema(_) => api
            .model(owner)
            .map(|model| (format!("models::{}", model.name), &model.fields, "::"))?,
        Owner::Request(path) | Owner::Reply(path) => {
            let method = api.method(path)?;
            let call = format!("{}().{}", method.resource, method.name);
            match (owner, api.model(owner)) {
                (Owner::Request(_), _) if wire.is_some_and(|wire| method.args.contains(wire)) => {
                    (call, &method.request, ", argument ")
                }
                (Owner::Request(_), _) => (call, &method.request, ", setter "),
                (_, Some(model)) => (format!("models::{}", model.name), &method.reply, "::"),
                (_, None) => (call, &method.reply, ", result "),
            }
        }
    };
    Some(match wire.and_then(|wire| live_field(fields, wire)) {
        Some(field) => (format!("{parent}{separator}{}", field.name), field.ty.carries_a_unit()),
        None => (parent, false),
    })
}
