//! A route's guards, with every field that they name checked against the contract.

use unibee_openapi::{Object, Route, WireType};

use super::Resolver;
use crate::guards::{Condition, Guards, Keeps, Kept, Path};
use crate::overlay::{KeepsEntry, RouteEntry};

impl Resolver<'_> {
    pub(super) fn guards(&mut self, place: &str, route: &Route, entry: &RouteEntry) -> Guards {
        if let Some(refuses) = &entry.refuses {
            let list = refuses.list.as_deref().unwrap_or_default();
            for key in &refuses.with {
                self.type_at(place, &route.request, &path(&format!("{list}.{key}")));
            }
        }
        Guards {
            refuses: entry.refuses.clone(),
            checks: entry.checks.clone(),
            keeps: entry.keeps.as_ref().and_then(|keeps| self.keeps(place, route, keeps)),
            finish: entry.finish,
        }
    }

    fn keeps(&mut self, place: &str, route: &Route, entry: &KeepsEntry) -> Option<Keeps> {
        let routes = &self.contract.routes;
        self.require(place, [&entry.read], |read| routes.contains_key(read));
        let read = routes.get(&entry.read)?;
        self.require(place, &entry.by, |key| {
            route.request.fields.contains_key(key) && read.request.fields.contains_key(key)
        });
        let from = path(&entry.from);
        let stored_at = |inner: &Path| [from.as_slice(), inner].concat();

        // `NAME`, or `NAME from STORED_NAME` where the reply has another name for it.
        let mut kept = |text: &String| {
            let (sent, stored) = text.split_once(" from ").unwrap_or((text, text));
            let sent = path(sent);
            let stored = path(stored);
            let sent_type = self.type_at(place, &route.request, &sent);
            let stored_type = self.type_at(place, &read.reply, &stored_at(&stored));
            Kept {
                is_json_text: stored_type == WireType::String && sent_type != WireType::String,
                sent,
                stored,
            }
        };
        let fields = entry.fields.iter().map(&mut kept).collect();
        let tied = entry.tied.iter().map(&mut kept).collect();
        let tied_to = entry.tied_to.as_ref().map(&mut kept);

        let if_sent = self.condition(place, &entry.if_sent, &route.request, &[]);
        let if_stored = self.condition(place, &entry.if_stored, &read.reply, &from);
        Some(Keeps {
            read: entry.read.clone(),
            by: entry.by.clone(),
            from,
            if_sent,
            if_stored,
            fields,
            tied,
            tied_to,
        })
    }

    /// Parses a condition. `under` is the path in `object` from which its field is looked up.
    fn condition(
        &mut self,
        place: &str,
        text: &Option<String>,
        object: &Object,
        under: &[String],
    ) -> Option<Condition> {
        let text = text.as_ref()?;
        let (field, value) = text.split_once(" is ").unwrap_or((text, ""));
        let field = path(field);
        self.type_at(place, object, &[under, &field].concat());
        match (value, value.parse()) {
            ("set", _) => Some(Condition::IsSet(field)),
            ("empty", _) => Some(Condition::IsEmpty(field)),
            (_, Ok(number)) => Some(Condition::Equals(field, number)),
            _ => {
                let forms = "`FIELD is set`, `FIELD is empty` or `FIELD is NUMBER`";
                self.problem(format!("{place}: `{text}` must be {forms}"));
                None
            }
        }
    }

    /// The wire type at `path`. A path that the contract lacks is reported, except inside a map,
    /// where any key is possible.
    pub(super) fn type_at(&mut self, place: &str, object: &Object, path: &[String]) -> WireType {
        let mut object = Some(object);
        let mut found = WireType::Any;
        for key in path {
            if matches!(found, WireType::Map(_)) {
                return WireType::Any;
            }
            let Some(field) = object.and_then(|object| object.fields.get(key)) else {
                self.unmatched(format!("{place}: `{}`", path.join(".")));
                return WireType::Any;
            };
            found = field.ty.clone();
            object = match found.leaf() {
                WireType::Schema(name) => self.contract.schemas.get(name),
                _ => None,
            };
        }
        found
    }
}

fn path(dotted: &str) -> Path {
    dotted.split('.').map(str::to_owned).collect()
}
