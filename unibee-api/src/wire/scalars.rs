//! Numbers, flags, text and time on the wire.

use chrono::format::{Item, Numeric, Pad, Parsed};
use chrono::{DateTime, TimeDelta, Utc};
use serde_json::{Number, Value};

use super::{Decode, Encode, EncodeContext, Form, Scalar};

const SECONDS_PER_HOUR: i64 = 3_600;
const SECONDS_PER_DAY: i64 = 86_400;

/// `%Y-%m-%d %H:%M:%S`, spelled out so that it is not parsed for each value.
const DATE_TEXT: [Item<'_>; 11] = [
    Item::Numeric(Numeric::Year, Pad::Zero),
    Item::Literal("-"),
    Item::Numeric(Numeric::Month, Pad::Zero),
    Item::Literal("-"),
    Item::Numeric(Numeric::Day, Pad::Zero),
    Item::Literal(" "),
    Item::Numeric(Numeric::Hour, Pad::Zero),
    Item::Literal(":"),
    Item::Numeric(Numeric::Minute, Pad::Zero),
    Item::Literal(":"),
    Item::Numeric(Numeric::Second, Pad::Zero),
];

fn parse_date_text(text: &str) -> Option<DateTime<Utc>> {
    let mut parsed = Parsed::new();
    chrono::format::parse(&mut parsed, text, DATE_TEXT.iter()).ok()?;
    Some(parsed.to_naive_datetime_with_offset(0).ok()?.and_utc())
}

macro_rules! integer {
    ($type:ty, $expected:literal) => {
        impl Decode for $type {
            #[inline]
            fn scalar(&mut self, value: Scalar<'_>, _: Form) -> Result<(), &'static str> {
                let Scalar::Integer(number) = value else {
                    return Err($expected);
                };
                *self = number.try_into().map_err(|_| $expected)?;
                Ok(())
            }
        }

        impl Encode for $type {
            fn encode(&self, _: Form, _: &mut EncodeContext) -> Value {
                Value::from(*self)
            }
        }
    };
}
integer!(i64, "a 64-bit integer");
integer!(u64, "an unsigned 64-bit integer");

impl Decode for f64 {
    fn scalar(&mut self, value: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        *self = match value {
            Scalar::Float(number) => number,
            Scalar::Integer(number) => number as f64,
            _ => return Err("a number"),
        };
        Ok(())
    }
}

impl Encode for f64 {
    fn encode(&self, _: Form, context: &mut EncodeContext) -> Value {
        Number::from_f64(*self).map(Value::Number).unwrap_or_else(|| {
            context.error = Some("is not a finite number");
            Value::Null
        })
    }
}

impl Decode for bool {
    #[inline]
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        *self = match (value, form) {
            (Scalar::Bool(flag), _) => flag,
            (Scalar::Integer(number @ (0 | 1)), Form::Flag)
            | (Scalar::Integer(number), Form::Mark) => number != 0,
            (_, Form::Flag | Form::Mark) => return Err("0 or 1"),
            _ => return Err("a boolean"),
        };
        Ok(())
    }
}

impl Encode for bool {
    fn encode(&self, form: Form, _: &mut EncodeContext) -> Value {
        match form {
            Form::Flag | Form::Mark => u8::from(*self).into(),
            _ => Value::Bool(*self),
        }
    }
}

impl Decode for String {
    #[inline]
    fn scalar(&mut self, value: Scalar<'_>, _: Form) -> Result<(), &'static str> {
        let text = value.text()?;
        // Most of the server's strings are empty, so skip the assignment when it changes nothing.
        if !(text.is_empty() && self.is_empty()) {
            *self = text.to_owned();
        }
        Ok(())
    }
}

impl Encode for String {
    fn encode(&self, _: Form, _: &mut EncodeContext) -> Value {
        Value::String(self.clone())
    }
}

impl Decode for DateTime<Utc> {
    #[inline]
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        let from_seconds = |seconds: i128| DateTime::from_timestamp(seconds.try_into().ok()?, 0);
        *self = match (value, form) {
            (Scalar::Integer(seconds), Form::Plain | Form::Quoted) => from_seconds(seconds),
            (Scalar::Text(text), Form::DateText | Form::Quoted) => parse_date_text(text),
            (Scalar::Text(text), Form::Unquoted) => {
                text.parse().map_or_else(|_| parse_date_text(text), from_seconds)
            }
            _ => None,
        }
        .ok_or(match form {
            Form::DateText => "a time as YYYY-MM-DD HH:MM:SS",
            _ => "a time in Unix seconds",
        })?;
        Ok(())
    }
}

impl Encode for DateTime<Utc> {
    fn encode(&self, form: Form, _: &mut EncodeContext) -> Value {
        match form {
            Form::DateText | Form::Quoted => {
                self.format_with_items(DATE_TEXT.iter()).to_string().into()
            }
            _ => self.timestamp().into(),
        }
    }
}

fn seconds_in_unit(form: Form) -> i64 {
    match form {
        Form::Hours => SECONDS_PER_HOUR,
        Form::Days => SECONDS_PER_DAY,
        _ => 1,
    }
}

impl Decode for TimeDelta {
    fn scalar(&mut self, value: Scalar<'_>, form: Form) -> Result<(), &'static str> {
        let seconds = value.integer()?.checked_mul(seconds_in_unit(form));
        *self = seconds.and_then(TimeDelta::try_seconds).ok_or("a shorter duration")?;
        Ok(())
    }
}

impl Encode for TimeDelta {
    fn encode(&self, form: Form, context: &mut EncodeContext) -> Value {
        let seconds = self.num_seconds();
        let unit = seconds_in_unit(form);
        if seconds % unit != 0 {
            context.error = Some(match form {
                Form::Days => "must be a whole number of days",
                _ => "must be a whole number of hours",
            });
        } else if seconds == 0 && !self.is_zero() {
            context.error = Some("is shorter than a second, and would be sent as 0");
        }
        (seconds / unit).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::wire::{Fields, Sentinel, Slot, Wire, fill, to_json};

    struct Holder<T>(T, Form);

    impl<T: Decode> Fields for Holder<T> {
        fn slot(&mut self, _: &str) -> Option<Slot<'_>> {
            Some(Slot(&mut self.0, Wire(self.1, Sentinel::Never)))
        }
    }

    fn round_trip<T: Decode + Encode + Default>(json: &str, form: Form) -> String {
        let mut holder = Holder(T::default(), form);
        fill(&format!(r#"{{"field": {json}}}"#), &mut holder).unwrap();
        to_json(&holder.0, Wire(form, Sentinel::Never), &mut EncodeContext::default()).to_string()
    }

    /// No field of today's contract has such a form, but a field gets one when UniBee changes its
    /// type and the overlay accepts the change.
    #[test]
    fn a_converted_field_reads_both_spellings_and_writes_the_new_one() {
        for json in ["25", r#""25""#] {
            assert_eq!(round_trip::<i64>(json, Form::Quoted), r#""25""#);
            assert_eq!(round_trip::<String>(json, Form::Unquoted), "25");
        }
        for json in ["60", r#""1970-01-01 00:01:00""#] {
            assert_eq!(round_trip::<DateTime<Utc>>(json, Form::Quoted), r#""1970-01-01 00:01:00""#);
            assert_eq!(round_trip::<DateTime<Utc>>(json, Form::Unquoted), "60");
        }
    }
}
