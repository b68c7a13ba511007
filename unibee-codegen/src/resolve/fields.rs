//! The name and type of each field of one object.

use unibee_openapi::{Edition, Object, WireType};

use super::field_types::{Typed, absorbs, conversion};
use super::{Resolver, Shared};
use crate::api::{Field, Owner};
use crate::error::{Problem, problem};
use crate::naming::{RESERVED_SETTERS, Scope, value_name};
use crate::overlay::{FieldEntries, FieldEntry};
use crate::pins::{FieldPin, FieldPins};
use crate::types::{Form, Sentinel, Type};

/// One object, with what the overlay says of it.
pub(super) struct ObjectContext<'a> {
    pub owner: Owner,
    pub object: &'a Object,
    pub editions: &'a [Edition],
    pub entries: Option<&'a FieldEntries>,
    pub pins: Option<&'a FieldPins>,
    /// The arguments of `new`. Only a struct that is sent in requests has one.
    pub new: Option<&'a [String]>,
}

impl Resolver<'_> {
    pub(super) fn fields(&mut self, context: &ObjectContext<'_>) -> Vec<Field> {
        let exists = |wire: &str| context.object.fields.contains_key(wire);
        let entries = context.entries.into_iter();
        let pins = context.pins.into_iter();
        self.require(&entry_place(&context.owner), entries.flat_map(|e| e.keys()), exists);
        let pin_place = format!("overlay/pins.yaml, {}", context.owner);
        self.require(&pin_place, pins.flat_map(|pins| pins.keys()), exists);

        let mut fields = Vec::new();
        for wire in context.object.fields.keys() {
            match self.field(context, wire) {
                Ok(resolved) => fields.extend(resolved),
                Err(cause) => self.problem(format!("{}, field `{wire}`: {cause}", context.owner)),
            }
        }
        self.name_fields(context, &mut fields);
        fields
    }

    /// Names the fields that have no name yet. They are new, so on a clash the existing name wins.
    fn name_fields(&mut self, context: &ObjectContext<'_>, fields: &mut [Field]) {
        let has_setters = !matches!(context.owner, Owner::Reply(_));
        let mut scope = Scope::reserving(if has_setters { RESERVED_SETTERS } else { &[] });
        let holder = |field: &Field| format!("`{}` of {}", field.wire, context.owner);
        for field in fields.iter().filter(|field| !field.name.is_empty()) {
            let claimed = scope.claim(&field.name, value_name, holder(field));
            self.note(claimed);
        }
        for field in fields.iter_mut().filter(|field| field.name.is_empty()) {
            let shared = self.overlay.fields.typed.get(&field.wire).and_then(|e| e.name.clone());
            let own = if field.wire == "type" { "kind" } else { &field.wire };
            let own = shared.as_deref().unwrap_or(own);
            let names = vec![value_name(own), value_name(&format!("{own} field"))];
            field.name = scope.choose(names, holder(field));
        }
    }

    /// Returns the field, and after it any successor.
    fn field(&mut self, context: &ObjectContext<'_>, wire: &str) -> Result<Vec<Field>, Problem> {
        let facts = &context.object.fields[wire];
        let blank = FieldEntry::default();
        let entry = context.entries.and_then(|entries| entries.get(wire));
        let pin = context.pins.and_then(|pins| pins.get(wire));
        let pinned_type = pin.map_or(&facts.ty, |pin| &pin.ty);
        let mut field = self.typed_field(context, wire, pinned_type, entry, pin)?;

        let current: Vec<&WireType> = facts.editions.values().map(|facts| &facts.ty).collect();
        let Some(changed) = current.iter().copied().find(|ty| !absorbs(pinned_type, ty)) else {
            return Ok(vec![field]);
        };
        let entry = entry.unwrap_or(&blank);
        let is_acknowledged = entry.wire.as_deref() == Some(&changed.to_string());
        let is_readable = |ty: &&WireType| absorbs(pinned_type, ty) || *ty == changed;
        let converted = conversion(pinned_type, changed, field.form)
            .filter(|_| current.iter().all(is_readable));
        // A field that a successor replaces stays empty. An amount, code or time would then read as
        // a false zero, so in a reply or a model it can be replaced only if it is an `Option`.
        let may_retire = matches!(context.owner, Owner::Request(_))
            || !field.ty.carries_a_unit()
            || matches!(field.ty, Type::Option(_));
        // If the editions have different types, only arbitrary JSON can hold both.
        let holding_all = if current.iter().all(|ty| absorbs(changed, ty)) {
            changed.clone()
        } else {
            WireType::Any
        };
        match (&entry.successor, converted) {
            (Some(successor), _) if is_acknowledged && may_retire => {
                let name =
                    successor.name.clone().ok_or_else(|| problem!("its successor needs a name"))?;
                let ty = successor.wire.as_deref().map_or(Ok(changed.clone()), str::parse)?;
                if !current.iter().all(|current| absorbs(&ty, current)) {
                    return Err(problem!(
                        "its successor cannot read every edition: give it `wire: {holding_all}`"
                    ));
                }
                let successor = self.typed_field(context, wire, &ty, Some(successor), None)?;
                field.successor = Some(name);
                Ok(vec![field, successor])
            }
            (None, Some(form)) if is_acknowledged => {
                field.form = form;
                Ok(vec![field])
            }
            (_, Some(_)) => Err(changed_type_error(&context.owner, &field, changed, None)),
            _ if may_retire => {
                Err(changed_type_error(&context.owner, &field, changed, Some(&holding_all)))
            }
            _ => Err(problem!(
                "its type changed from `{pinned_type}` to `{changed}`, which `{}` cannot hold. Only a breaking \
                 release can follow: delete the field's pin, and give it a new `type` in {}",
                field.ty.rust(""),
                entry_place(&context.owner)
            )),
        }
    }

    fn typed_field(
        &mut self,
        context: &ObjectContext<'_>,
        wire: &str,
        pinned_type: &WireType,
        entry: Option<&FieldEntry>,
        pin: Option<&FieldPin>,
    ) -> Result<Field, Problem> {
        let facts = &context.object.fields[wire];
        let shared = self.shared_entry(wire, pinned_type)?;
        let own_type_name = entry.and_then(|entry| entry.r#type.as_deref());
        let type_name = own_type_name.or(shared.and_then(|shared| shared.r#type.as_deref()));
        let is_plain = self.overlay.fields.plain.iter().any(|name| name == wire);
        if is_plain {
            self.used.insert(Shared::Plain(wire.to_owned()));
        }
        let is_reviewed_object = entry.is_some() && pinned_type.schema().is_some();
        if type_name.is_none() && !is_plain && !is_reviewed_object {
            self.unreviewed.push(format!("{}: the field `{wire}` ({pinned_type})", context.owner));
        }
        let Typed { ty, form, sentinel } = self.typed(pinned_type, type_name.unwrap_or("plain"))?;

        let editions: Vec<Edition> = facts.editions.keys().copied().collect();
        let is_request = matches!(context.owner, Owner::Request(_));
        let is_argument = context.new.is_some_and(|args| args.iter().any(|arg| arg == wire));
        let is_number_or_flag =
            matches!(pinned_type, WireType::Integer | WireType::Number | WireType::Boolean);
        let by_rule = context.new.is_some() || (is_number_or_flag && editions != context.editions);
        let chosen = entry.and_then(|entry| entry.optional);
        let may_be_absent = !is_request
            && !is_argument
            && chosen.or(pin.map(|pin| pin.optional)).unwrap_or(by_rule);
        let is_nested =
            matches!(ty, Type::Model(_)) && !is_request && !is_argument && chosen != Some(false);
        // A request field or an argument is sent as given, so 0 or "" does not stand for `None`.
        // The exception is an argument of `new` where -1 means "no limit", which stays an `Option`.
        let is_sent = is_request || (is_argument && sentinel != Sentinel::MinusOne);
        let sentinel = if is_sent { Sentinel::Never } else { sentinel };
        let is_option = may_be_absent || is_nested || sentinel != Sentinel::Never;

        // The doc in `fields.yaml` describes the type given there, so it is not used with another
        // type.
        let shared_doc = shared
            .filter(|shared| own_type_name.is_none() || own_type_name == shared.r#type.as_deref());
        let pinned_name = pin.map(|pin| {
            let shared_name = shared.and_then(|shared| shared.name.clone());
            pin.name.clone().or(shared_name).unwrap_or_else(|| value_name(wire))
        });
        Ok(Field {
            wire: wire.to_owned(),
            name: entry.and_then(|entry| entry.name.clone()).or(pinned_name).unwrap_or_default(),
            doc: entry.and_then(|e| e.doc.clone()).or(shared_doc.and_then(|e| e.doc.clone())),
            ty: if is_option { ty.optional() } else { ty },
            form,
            sentinel,
            editions,
            required: facts.editions.values().any(|facts| facts.required),
            is_ignored: entry.into_iter().chain(shared).any(|entry| entry.ignored),
            is_omitted_if_empty: entry.is_some_and(|entry| entry.omitted_if_empty),
            has_null_items: entry.is_some_and(|entry| entry.null_items),
            uses_shared_entry: shared.is_some(),
            pinned_type: pinned_type.clone(),
            may_be_absent,
            successor: None,
        })
    }
}

impl<'a> Resolver<'a> {
    /// The entry for this name in `fields.yaml`, unless it was written for another wire type.
    fn shared_entry(
        &mut self,
        wire: &str,
        ty: &WireType,
    ) -> Result<Option<&'a FieldEntry>, Problem> {
        let Some(entry) = self.overlay.fields.typed.get(wire) else {
            return Ok(None);
        };
        let settles_a_change = entry.wire.is_some() || entry.successor.is_some();
        let is_about_one_reply =
            entry.optional.is_some() || entry.omitted_if_empty || entry.null_items;
        if settles_a_change || is_about_one_reply {
            return Err(problem!(
                "overlay/fields.yaml takes only `type`, `name`, `doc` and `ignored`"
            ));
        }
        let type_name = entry.r#type.as_deref().unwrap_or("plain");
        if !self.is_type_name(type_name) {
            return Err(problem!("overlay/fields.yaml gives it the unknown type `{type_name}`"));
        }
        // A string field with the name of a number field may hold a decimal. So only a field's own
        // entry, and never a shared one, can have a string read as a number.
        let fits = self.typed(ty, type_name).is_ok_and(|typed| typed.form != Form::Quoted);
        if fits {
            self.used.insert(Shared::Typed(wire.to_owned()));
        }
        Ok(fits.then_some(entry))
    }
}

fn entry_place(owner: &Owner) -> String {
    match owner {
        Owner::Schema(schema) => format!("overlay/models.yaml, under {schema} > fields"),
        Owner::Request(path) => format!("overlay/routes.yaml, under {path} > request"),
        Owner::Reply(path) => format!("overlay/routes.yaml, under {path} > reply"),
    }
}

/// The error for a field whose wire type has changed, with the overlay entry that would resolve it.
/// `successor` is the wire type for a second field, where the first cannot be converted.
fn changed_type_error(
    owner: &Owner,
    field: &Field,
    changed: &WireType,
    successor: Option<&WireType>,
) -> Problem {
    let wire = &field.wire;
    let pinned = &field.pinned_type;
    let (keys, outcome) = match successor {
        None => (String::new(), "keeps the Rust type and converts the value"),
        Some(ty) => (
            format!(", successor: {{name: {}, wire: \"{ty}\"}}", value_name(&format!("{wire} v2"))),
            "deprecates the Rust field, which then stays empty, and adds another",
        ),
    };
    problem!(
        "its type changed from `{pinned}` to `{changed}`.\n  This entry {outcome}; put it in {}:\n    {wire}: {{wire: \"{changed}\"{keys}}}",
        entry_place(owner)
    )
}
