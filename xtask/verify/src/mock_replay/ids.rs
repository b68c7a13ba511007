//! Exchanges the recorded server's ids for the mock's.

use std::collections::{HashMap, HashSet};

use serde_json::Value;

/// The real server numbers each table by itself, so a number alone does not tell its record.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Product,
    Plan,
    Metric,
    Limit,
    User,
    Gateway,
    Discount,
    Endpoint,
    WebhookLog,
    CreditAccount,
    Checkout,
    /// Subscriptions, changes, invoices, payments and refunds, whose keys are unique strings.
    Keyed,
}

/// An id's kind, and its text.
pub type Id = (Kind, String);

#[derive(Default)]
pub struct Ids {
    known: HashMap<Id, Value>,
    /// Records that were made on the real server only.
    foreign: HashSet<Id>,
}

/// The kind of id in the field `key`. For a bare `id`, the field that holds the object decides.
fn kind(parent: &str, key: &str) -> Option<Kind> {
    let name = if key == "id" {
        parent
    } else {
        key.strip_suffix("Id").or_else(|| key.strip_suffix("Ids"))?
    };
    let name = name.to_lowercase();
    let name = name.trim_end_matches('s');
    let endings = [
        ("planlimit", Kind::Limit),
        ("product", Kind::Product),
        ("metric", Kind::Metric),
        ("gateway", Kind::Gateway),
        ("plan", Kind::Plan),
        ("addon", Kind::Plan),
        ("user", Kind::User),
        ("useraccount", Kind::User),
        ("discount", Kind::Discount),
        ("discountcode", Kind::Discount),
        ("endpoint", Kind::Endpoint),
        ("endpointlist", Kind::Endpoint),
        ("credit", Kind::CreditAccount),
        ("creditaccount", Kind::CreditAccount),
        ("checkout", Kind::Checkout),
        ("log", Kind::WebhookLog),
        ("loglist", Kind::WebhookLog),
    ];
    // The merchant chooses external ids, and a binding joins several in one string. Purchases and
    // uses have row numbers that no call takes.
    if name.starts_with("external")
        || name.starts_with("binding")
        || matches!(name, "subscriptiononetimeaddon" | "userdiscount" | "gatewayuser")
    {
        return None;
    }
    let keyed = ["subscription", "pendingupdate", "invoice", "payment", "refund"]
        .iter()
        .any(|end| name.ends_with(end));
    let keyed = (keyed && key != "id" && !name.starts_with("gateway")).then_some(Kind::Keyed);
    endings.into_iter().find(|(end, _)| name.ends_with(end)).map(|(_, kind)| kind).or(keyed)
}

/// The id in a field, unless it is 0 or empty.
pub fn id_in(parent: &str, key: &str, value: &Value) -> Option<Id> {
    let text = match value {
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.clone(),
        _ => return None,
    };
    kind(parent, key).filter(|_| !matches!(text.as_str(), "" | "0")).map(|kind| (kind, text))
}

/// Calls `visit` with every id under `value`, and the place that holds it.
fn each_id(parent: &str, key: &str, value: &mut Value, visit: &mut impl FnMut(Id, &mut Value)) {
    match value {
        Value::Object(_) if key.eq_ignore_ascii_case("metadata") => {}
        Value::Object(fields) => {
            fields.iter_mut().for_each(|(name, field)| each_id(key, name, field, visit))
        }
        Value::Array(items) => items.iter_mut().for_each(|item| each_id(parent, key, item, visit)),
        scalar => id_in(parent, key, scalar).into_iter().for_each(|id| visit(id, scalar)),
    }
}

pub fn ids_in(data: &Value) -> Vec<Id> {
    let mut ids = Vec::new();
    each_id("", "", &mut data.clone(), &mut |id, _| ids.push(id));
    ids
}

impl Ids {
    pub fn get(&self, id: &Id) -> Option<&Value> {
        self.known.get(id)
    }

    /// The first pairing of a recorded id stands.
    pub fn learn(&mut self, pairs: impl IntoIterator<Item = (Id, Value)>) {
        for (recorded, mocked) in pairs {
            self.foreign.remove(&recorded);
            self.known.entry(recorded).or_insert(mocked);
        }
    }

    /// Notes that the mock has no counterpart to those of `ids` that are still unknown.
    pub fn mark_foreign(&mut self, ids: impl IntoIterator<Item = Id>) {
        self.foreign.extend(ids.into_iter().filter(|id| !self.known.contains_key(id)));
    }

    pub fn any_foreign(&self, ids: &[Id]) -> bool {
        ids.iter().any(|id| self.foreign.contains(id))
    }

    /// Whether a word of a recorded message is an id that the mock's message has in its place.
    pub fn stands_for(&self, recorded: &str, mocked: &str) -> bool {
        self.known.iter().any(|((_, known), ours)| known == recorded && text_of(ours) == mocked)
    }

    /// Rewrites the ids in a request to `resource`, and returns those that have no counterpart.
    pub fn translate(&self, resource: &str, request: &mut Value) -> Vec<Id> {
        let mut unknown = Vec::new();
        each_id("", resource, request, &mut |id, place| match self.known.get(&id) {
            Some(ours) => *place = ours.clone(),
            None => unknown.push(id),
        });
        unknown
    }

    /// The same for a query, whose values may be JSON lists.
    pub fn translate_query(&self, resource: &str, query: &str) -> (String, Vec<Id>) {
        let mut translated = form_urlencoded::Serializer::new(String::new());
        let mut unknown = Vec::new();
        for (name, text) in form_urlencoded::parse(query.as_bytes()) {
            let key = name.trim_end_matches("[]");
            if kind(resource, key).is_none() {
                translated.append_pair(&name, &text);
                continue;
            }
            let value = serde_json::from_str(&text)
                .map_or_else(|_| Value::from(text.as_ref()), Value::Array);
            let mut field = serde_json::json!({ key: value });
            unknown.extend(self.translate(resource, &mut field));
            translated.append_pair(&name, &text_of(&field[key]));
        }
        (translated.finish(), unknown)
    }
}

pub fn text_of(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}
