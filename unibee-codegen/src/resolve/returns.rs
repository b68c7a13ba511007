//! The Rust type that each call returns.

use super::Resolver;
use crate::api::{Field, Method, Model, Owner, Part, TOTAL, live_field};
use crate::error::problem;
use crate::naming::type_name;
use crate::types::Type;

impl Resolver<'_> {
    pub(super) fn resolve_returns(&mut self, methods: &mut [Method], models: &mut Vec<Model>) {
        // A route may return the reply struct of another route, so those structs are made first.
        for method in methods.iter_mut().filter(|method| method.returns.part == Part::Whole) {
            models.push(self.reply_model(method));
        }
        for method in methods {
            let place = format!("overlay/routes.yaml, under {}", method.path);
            let Some(given) = self.resolve_output(method, models, &place) else {
                continue;
            };
            method.full |= method.reply.iter().any(|field| !given.contains(&field.wire));
            if method.full && method.reply_model.is_none() {
                models.push(self.reply_model(method));
            }
            let entry = self.overlay.routes.get(&method.path);
            if method.reply_model.is_none() && entry.is_some_and(|entry| entry.model.is_some()) {
                self.unmatched(format!("{place}: `model`"));
            }
            let written = entry.map_or(&[][..], |entry| &entry.row_key);
            match (&method.returns.part, &method.output) {
                (Part::Page(_), Some(Type::Model(row))) => {
                    method.row_key = self.row_key(written, row, models, &place)
                }
                _ => self.require(&place, written, |_| false),
            }
        }
    }

    /// Sets `output`, and returns the wire names of the reply fields that it carries.
    fn resolve_output(
        &mut self,
        method: &mut Method,
        models: &[Model],
        place: &str,
    ) -> Option<Vec<String>> {
        let wires = |fields: &[Field]| fields.iter().map(|field| field.wire.clone()).collect();
        let reply = &self.contract.routes[&method.path].reply.fields;
        self.require(place, &method.returns.unless, |wire| reply.contains_key(wire));
        let (output, given) = match &method.returns.part {
            Part::Nothing => (None, Vec::new()),
            Part::Whole => (method.reply_model.clone().map(Type::Model), wires(&method.reply)),
            Part::Model(key) => {
                let owners = [Owner::Schema(key.clone()), Owner::Reply(key.clone())];
                let model = models.iter().find(|model| owners.contains(&model.owner));
                self.require(place, [key], |_| model.is_some());
                (Some(Type::Model(model?.name.clone())), wires(&model?.fields))
            }
            part @ (Part::Field(wire) | Part::Optional(wire) | Part::Page(wire)) => {
                self.require(place, [wire], |wire| reply.contains_key(wire));
                self.refuse_successors(&Owner::Reply(method.path.clone()), &method.reply, [wire]);
                let ty = &live_field(&method.reply, wire)?.ty;
                let mut given = vec![wire.clone()];
                let output = match (part, ty.unwrapped()) {
                    (Part::Page(_), Type::List(row)) if matches!(**row, Type::Model(_)) => {
                        given.push(TOTAL.to_owned());
                        (**row).clone()
                    }
                    (Part::Page(_), _) => {
                        return self.note(Err(problem!("{place}: `{wire}` is no list of objects")));
                    }
                    (Part::Optional(_), _) => ty.clone().optional(),
                    (_, model @ Type::Model(_)) => model.clone(),
                    _ => ty.clone(),
                };
                (Some(output), given)
            }
        };
        method.output =
            if method.returns.unless.is_some() { output.map(Type::optional) } else { output };
        Some(given)
    }

    fn reply_model(&mut self, method: &mut Method) -> Model {
        let name = self.model_names.get(&method.path).cloned().unwrap_or_else(|| {
            let name = type_name(&format!("{} {} reply", method.resource, method.name));
            self.type_names.choose(vec![name], method.path.clone())
        });
        method.reply_model = Some(name.clone());
        Model {
            owner: Owner::Reply(method.path.clone()),
            name,
            doc: Some(format!("The whole reply to `{}().{}`.", method.resource, method.name)),
            editions: method.editions.clone(),
            fields: method.reply.clone(),
            new: None,
        }
    }

    /// Turns paths of wire names, such as `plan.id`, into paths of Rust names.
    fn row_key(
        &mut self,
        written: &[String],
        row: &str,
        models: &[Model],
        place: &str,
    ) -> Vec<Vec<String>> {
        let resolve = |path: &str| {
            let mut ty = &Type::Model(row.to_owned());
            let mut names = Vec::new();
            for wire in path.split('.') {
                let Type::Model(model) = ty else { return None };
                let field = live_field(&models.iter().find(|m| m.name == *model)?.fields, wire)?;
                names.push(field.name.clone());
                ty = &field.ty;
            }
            let hashable = matches!(
                ty.unwrapped(),
                Type::Id { .. } | Type::String | Type::Integer | Type::Count | Type::Time
            );
            hashable.then_some(names)
        };
        self.require(place, written, |path| resolve(path).is_some());
        match written {
            [] => resolve("id").into_iter().collect(),
            paths => paths.iter().filter_map(|path| resolve(path)).collect(),
        }
    }
}
