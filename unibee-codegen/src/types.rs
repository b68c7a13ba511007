//! The Rust type of a field, and how its value is encoded in JSON.

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    String,
    Integer,
    Count,
    Float,
    Bool,
    Json,
    JsonMap,
    Amount,
    Credits,
    CreditRate,
    BasisPoints,
    Currency,
    Time,
    Duration,
    PeriodPayment,
    Id { name: String, text: bool },
    Code { name: String, text: bool },
    Model(String),
    Secret(Box<Type>),
    JsonText(Box<Type>),
    List(Box<Type>),
    Map(Box<Type>),
    Option(Box<Type>),
}

/// Mirrors `Form` in unibee-api's `wire` module, which documents each variant.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Plain,
    Flag,
    Mark,
    DateText,
    Hours,
    Days,
    Quoted,
    Unquoted,
    Joined,
}

/// Mirrors `Sentinel` in unibee-api's `wire` module: the value that means "none".
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sentinel {
    Never,
    Zero,
    Blank,
    MinusOne,
}

impl Type {
    /// The type as Rust source. `models` is what goes before the name of a generated type.
    pub fn rust(&self, models: &str) -> String {
        match self {
            Type::String => "String".to_owned(),
            Type::Integer => "i64".to_owned(),
            Type::Count => "u64".to_owned(),
            Type::Float => "f64".to_owned(),
            Type::Bool => "bool".to_owned(),
            Type::Json => "Value".to_owned(),
            Type::JsonMap => "Map<String, Value>".to_owned(),
            Type::Amount => "Amount".to_owned(),
            Type::Credits => "Credits".to_owned(),
            Type::CreditRate => "CreditRate".to_owned(),
            Type::BasisPoints => "BasisPoints".to_owned(),
            Type::Currency => "Currency".to_owned(),
            Type::Time => "DateTime<Utc>".to_owned(),
            Type::Duration => "TimeDelta".to_owned(),
            Type::PeriodPayment => "PeriodPayment".to_owned(),
            Type::Id { name, .. } | Type::Code { name, .. } | Type::Model(name) => {
                format!("{models}{name}")
            }
            Type::Secret(inner) if **inner == Type::String => "Secret".to_owned(),
            Type::Secret(inner) => format!("Secret<{}>", inner.rust(models)),
            Type::JsonText(inner) => format!("JsonText<{}>", inner.rust(models)),
            Type::List(inner) => format!("Vec<{}>", inner.rust(models)),
            Type::Map(inner) => format!("BTreeMap<String, {}>", inner.rust(models)),
            Type::Option(inner) => format!("Option<{}>", inner.rust(models)),
        }
    }

    /// The type inside an outer `Option`, or else this one.
    pub fn unwrapped(&self) -> &Type {
        match self {
            Type::Option(inner) => inner,
            other => other,
        }
    }

    /// The type inside any options, lists and maps.
    pub fn leaf(&self) -> &Type {
        match self {
            Type::Option(inner) | Type::List(inner) | Type::Map(inner) => inner.leaf(),
            leaf => leaf,
        }
    }

    pub fn optional(self) -> Type {
        match self {
            Type::Option(_) => self,
            other => Type::Option(Box::new(other)),
        }
    }

    /// Whether a struct holds this type in a `Box`, as it does an optional model.
    pub fn is_boxed(&self) -> bool {
        matches!(self, Type::Option(inner) if matches!(**inner, Type::Model(_)))
    }

    /// The type that an argument of this id type takes instead, so that other keys serve too.
    pub fn reference(&self) -> Option<&'static str> {
        let Type::Id { name, .. } = self else {
            return None;
        };
        match name.as_str() {
            "UserId" => Some("UserRef"),
            "PlanId" => Some("PlanRef"),
            "SubscriptionId" => Some("SubscriptionRef"),
            _ => None,
        }
    }

    /// Whether a wrong value in this type would misstate a code, money or a time.
    pub fn carries_a_unit(&self) -> bool {
        matches!(
            self.leaf(),
            Type::Code { .. }
                | Type::Amount
                | Type::Credits
                | Type::CreditRate
                | Type::BasisPoints
                | Type::Currency
                | Type::Time
                | Type::Duration
                | Type::PeriodPayment
        )
    }
}
