//! Dates in model text, and the terms that depend on the date alone.

use ecmlab_series::{Frequency, Period};

use crate::syntax::{self, Node, StatementKind};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Calendar {
    /// 0 in the given period, or at the model's origin.
    Trend(Option<Period>),
    /// 1 in the given quarter or month.
    Season(i32),
    /// The share of the period that lies between two months, both included. An absent end is open.
    During(Option<Period>, Option<Period>),
    /// 1 from the model's origin on.
    Begun,
    Date,
    Year,
    /// The quarter or month in which the period begins.
    Number(Frequency),
}

impl Calendar {
    pub fn value(self, period: Period, origin: Period) -> f64 {
        match self {
            Self::Trend(zero) => period.since(zero.unwrap_or(origin)).into(),
            Self::Season(season) => (period.season() == season).into(),
            Self::During(from, to) => {
                let (first, last) = (period.first_in(Frequency::Monthly), period.last_in(Frequency::Monthly));
                let inside = to.map_or(last, |to| to.min(last)).since(from.map_or(first, |from| from.max(first))) + 1;
                f64::from(inside.max(0)) / f64::from(last.since(first) + 1)
            }
            Self::Begun => (period >= origin).into(),
            Self::Date => day_number(period),
            Self::Year => period.year().into(),
            Self::Number(frequency) => period.first_in(frequency).season().into(),
        }
    }
}

/// Days from 1 January of year 1 to the start of the period, as EViews counts them.
pub fn day_number(period: Period) -> f64 {
    const DAYS_BEFORE_MONTH: [i32; 12] = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
    let month = period.first_in(Frequency::Monthly).season();
    let leap_years = period.year() - i32::from(month <= 2);
    let leap_days = leap_years / 4 - leap_years / 100 + leap_years / 400;
    f64::from(365 * (period.year() - 1) + leap_days + DAYS_BEFORE_MONTH[month as usize - 1])
}

/// Reads `2009`, `2009Q4`, `2009M11`, and `2009:04`, in which 04 counts periods of the model's frequency.
pub fn parse_date(text: &str, frequency: Frequency) -> Option<Period> {
    match text.trim().split_once(':') {
        Some((year, season)) if year.len() == 4 => Period::new(frequency, year.parse().ok()?, season.parse().ok()?),
        _ => text.parse().ok(),
    }
}

/// The frequency that the dates and seasons in model text suggest, for when there are no data to say.
pub fn guess_frequency(text: &str) -> Frequency {
    let mut is_monthly = false;
    for statement in syntax::parse(text, 0).statements {
        let StatementKind::Equation { right, .. } = statement.kind else { continue };
        right.walk(&mut |part| match &part.node {
            Node::Text(dates) => {
                let needs_months = |date| {
                    parse_date(date, Frequency::Quarterly).is_none_or(|date| date.frequency() == Frequency::Monthly)
                };
                is_monthly |= dates
                    .split_whitespace()
                    .any(|date| parse_date(date, Frequency::Monthly).is_some() && needs_months(date));
            }
            Node::Call(name, arguments) if name.eq_ignore_ascii_case("@SEAS") => {
                is_monthly |= arguments[0].literal().is_some_and(|season| season > 4.0);
            }
            _ => {}
        });
    }
    if is_monthly { Frequency::Monthly } else { Frequency::Quarterly }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn day_numbers_follow_the_gregorian_calendar() {
        // Python's date.toordinal() minus one.
        for (period, day) in [("1970", 719_162.0), ("2000M03", 730_179.0), ("2100M03", 766_703.0)] {
            assert_eq!(day_number(period.parse().unwrap()), day);
        }
    }
}
