//! One number that is a flag or a deadline.

use chrono::{DateTime, Utc};
use serde_json::Value;

use crate::wire::{Decode, Encode, Form, Notes, Scalar, serde_through_wire};

/// Whether a subscription's current period is paid for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PeriodPayment {
    /// `0`.
    #[default]
    Unpaid,
    /// `1`.
    Paid,
    /// In force on credit, until this time.
    DueBy(DateTime<Utc>),
}

impl Decode for PeriodPayment {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        *self = match value {
            Scalar::Integer(0) => PeriodPayment::Unpaid,
            Scalar::Integer(1) => PeriodPayment::Paid,
            _ => {
                let mut deadline = DateTime::<Utc>::default();
                deadline
                    .scalar(value, form)
                    .map_err(|_| "0, 1 or a time in Unix seconds")?;
                PeriodPayment::DueBy(deadline)
            }
        };
        Ok(())
    }
}

impl Encode for PeriodPayment {
    fn encode(&self, form: Form, notes: &mut Notes) -> Value {
        match self {
            PeriodPayment::Unpaid => 0.into(),
            PeriodPayment::Paid => 1.into(),
            PeriodPayment::DueBy(deadline) => deadline.encode(form, notes),
        }
    }
}

serde_through_wire!(PeriodPayment);
