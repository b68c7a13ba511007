//! Billing periods, in UTC.

use chrono::{DateTime, Datelike, Months, NaiveDateTime, Utc};
use serde::Serialize;

use super::{OrReject, Result, ensure};

/// Unix seconds.
pub type Time = i64;

pub const MINUTE: i64 = 60;
pub const HOUR: i64 = 60 * MINUTE;
pub const DAY: i64 = 24 * HOUR;

/// The last second of the year 9999.
const MAX_TIME: Time = 253_402_300_799;

/// How dates are written in requests and replies.
pub const DATE_TIME: &str = "%Y-%m-%d %H:%M:%S";

#[derive(Clone, Copy, Default, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    /// A one-time plan needs no unit.
    #[default]
    #[serde(rename = "")]
    None,
    Day,
    Week,
    Month,
    Year,
}

/// The length of a plan's period.
#[derive(Clone, Copy, Default, PartialEq, Serialize)]
pub struct Interval {
    #[serde(rename = "intervalUnit")]
    pub unit: Unit,
    #[serde(rename = "intervalCount")]
    pub count: i64,
}

impl Unit {
    pub fn parse(name: &str) -> Unit {
        match name.to_lowercase().as_str() {
            "day" => Unit::Day,
            "week" => Unit::Week,
            "month" => Unit::Month,
            "year" => Unit::Year,
            _ => Unit::None,
        }
    }
}

impl Interval {
    /// Checks that the interval can recur: no period is longer than a year.
    pub fn check(self) -> Result<()> {
        let (name, max_count, stated) = match self.unit {
            Unit::Day => Some(("day", 365, 365)),
            Unit::Week => Some(("week", 52, 52)),
            Unit::Month => Some(("month", 12, 12)),
            Unit::Year => Some(("year", 1, 2)),
            Unit::None => None,
        }
        .or_reject("IntervalUnit Error， must one of day｜month｜year｜week\"")?;
        ensure!(self.count > 0, "IntervalCount should > 0");
        ensure!(
            self.count <= max_count,
            "IntervalCount Must Lower Then {stated} While IntervalUnit is {name}"
        );
        Ok(())
    }

    /// The end of the period that begins at `start`. Months end on the anchor's day of the month,
    /// or on their last day if they are too short for it.
    pub fn end(self, start: Time, anchor: Time) -> Time {
        let months = match self.unit {
            Unit::None => return start,
            Unit::Day | Unit::Week => return start + self.nominal_days() * DAY,
            Unit::Month => self.count,
            Unit::Year => self.count * 12,
        };
        let anchor_day = utc(if anchor == 0 { start } else { anchor }).day();
        let landed = utc(start) + Months::new(months as u32);
        let end = (1..=anchor_day).rev().find_map(|day| landed.with_day(day));
        end.unwrap_or(landed).timestamp()
    }

    /// An approximate length in days, for comparing one interval with another.
    pub fn nominal_days(self) -> i64 {
        self.count
            * match self.unit {
                Unit::None => 0,
                Unit::Day => 1,
                Unit::Week => 7,
                Unit::Month => 30,
                Unit::Year => 365,
            }
    }

    /// How long before a period ends the next one is invoiced.
    pub fn invoice_lead(self) -> i64 {
        match self.unit {
            Unit::None => 30 * MINUTE,
            Unit::Day => HOUR,
            Unit::Week => DAY,
            Unit::Month => 3 * DAY,
            Unit::Year => 15 * DAY,
        }
    }
}

fn utc(time: Time) -> DateTime<Utc> {
    DateTime::from_timestamp(time.clamp(0, MAX_TIME), 0).unwrap_or_default()
}

/// Writes a time by a `strftime` pattern.
pub fn format(time: Time, pattern: &str) -> String {
    let items = chrono::format::StrftimeItems::new(pattern);
    utc(time).format_with_items(items).to_string()
}

pub fn date(time: Time) -> String {
    format(time, "%Y-%m-%d")
}

/// Reads the date in the request field `field`.
pub fn parse(field: &str, text: &str) -> Result<Time> {
    ensure!(!text.is_empty(), "{field} is blank");
    let parsed = NaiveDateTime::parse_from_str(text, DATE_TIME).ok();
    let parsed = parsed.or_reject(format!("{field} is `{text}`, not YYYY-MM-DD HH:MM:SS"))?;
    Ok(parsed.and_utc().timestamp().clamp(0, MAX_TIME))
}
