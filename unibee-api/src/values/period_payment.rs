//! Whether a period is paid for, which the server sends as one number: a flag or a deadline.

use chrono::{DateTime, Utc};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use serde_json::Value;

use crate::wire::{Decode, Encode, EncodeContext, Form, Scalar};

/// Whether a subscription's current period is paid for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PeriodPayment {
    /// `0`.
    #[default]
    Unpaid,
    /// `1`.
    Paid,
    /// Not paid yet, but the subscription stays in force until this time.
    DueBy(DateTime<Utc>),
}

impl Decode for PeriodPayment {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        *self = match value {
            Scalar::Integer(0) => PeriodPayment::Unpaid,
            Scalar::Integer(1) => PeriodPayment::Paid,
            _ => {
                let mut deadline = DateTime::<Utc>::default();
                deadline.scalar(value, form).map_err(|_| "0, 1 or a time in Unix seconds")?;
                PeriodPayment::DueBy(deadline)
            }
        };
        Ok(())
    }
}

impl PeriodPayment {
    /// The number on the wire.
    fn number(self) -> i64 {
        match self {
            PeriodPayment::Unpaid => 0,
            PeriodPayment::Paid => 1,
            PeriodPayment::DueBy(deadline) => deadline.timestamp(),
        }
    }
}

impl Encode for PeriodPayment {
    fn encode(&self, _: Form, _: &mut EncodeContext) -> Value {
        self.number().into()
    }
}

impl<'de> Deserialize<'de> for PeriodPayment {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let mut payment = PeriodPayment::default();
        let number = i64::deserialize(from)?;
        let read = payment.scalar(Scalar::Integer(number.into()), Form::Plain);
        read.map(|()| payment)
            .map_err(|expected| de::Error::custom(format_args!("expected {expected}")))
    }
}

impl Serialize for PeriodPayment {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_i64(self.number())
    }
}
