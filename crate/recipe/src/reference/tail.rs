//! Stores a long path as its first values and a rule for the rest.

use ecmlab_series::{Period, Projection, TimeSeries};

use crate::output::rounded;

/// Of a value. The reference path itself is a convention, so more digits would say nothing.
const PATH_TOLERANCE: f64 = 1e-7;

/// The values to `keep` at least, and the rule that gives the others.
pub(super) fn with_rule(series: &TimeSeries, keep: Period) -> (TimeSeries, Projection) {
    let (end, year) = (series.end(), series.start.frequency().per_year());
    let (last, earlier) = (series.at(end), series.at(end.shift(-year)));
    let rule = match last / earlier {
        _ if (last - earlier).abs() <= 1e-9 * last.abs().max(1.0) => Projection::Constant {},
        factor if factor > 0.0 && factor.is_finite() => Projection::Growth { percent: rounded(100.0 * (factor - 1.0)) },
        _ => Projection::Constant {},
    };
    let least_size = if rule == (Projection::Constant {}) { 1e-2 } else { 0.0 };
    let serves = |from: &Period| {
        let ruled = series.between(*from, *from).project(rule, end);
        let is_near = |at| (ruled.at(at) - series.at(at)).abs() <= PATH_TOLERANCE * series.at(at).abs().max(least_size);
        from.through(end).rev().all(is_near)
    };
    (series.between(series.start, keep.max(series.start).through(end).find(serves).unwrap_or(end)), rule)
}

/// Without the values that going on by the last step gives to within `tolerance`, and rounded to well within that.
pub(super) fn without_line(values: &[f64], tolerance: f64) -> Vec<f64> {
    let serves = |&count: &usize| {
        let (last, step) = (values[count - 1], values[count - 1] - values[count.saturating_sub(2)]);
        (1..).zip(&values[count..]).all(|(ahead, value)| (last + step * f64::from(ahead) - value).abs() <= tolerance)
    };
    let count = (1..values.len()).find(serves).unwrap_or(values.len());
    let decimals = (-tolerance.log10()).ceil().clamp(0.0, 15.0) as usize;
    let shortened = |(index, &value): (usize, &f64)| match format!("{value:.decimals$}").parse::<f64>() {
        // The last step is repeated many times, so its two ends keep their digits.
        Ok(short) if index + 2 < count => short + 0.0,
        _ => rounded(value),
    };
    values[..count].iter().enumerate().map(shortened).collect()
}
