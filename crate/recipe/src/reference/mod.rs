//! The reference path: what every variable would do if the economy grew at its trend from the last observations.
//!
//! `join` makes one series of several sources, `carry` continues it where nobody observes it, `path` makes the whole
//! path by a recipe's steps, and `anchor` turns the path into a baseline.

pub(crate) mod anchor;
pub(crate) mod carry;
pub(crate) mod join;
pub(crate) mod path;
pub(crate) mod run;
mod tail;

use ecmlab_series::Frequency;

/// The path runs this far beyond history, so that the longest simulations have their corrections.
const YEARS_AHEAD: i32 = 41;
/// What a quarter leaves of a flow's distance from its path, and of an equation's recent residual.
const NOISE_PERSISTENCE: f64 = 0.5;
/// What a quarter leaves of the gap between recent and trend inflation.
const MOMENTUM_PERSISTENCE: f64 = 0.7;

/// What is left after some periods of a gap that keeps `persistence` of itself each quarter.
fn faded(persistence: f64, periods: i32, frequency: Frequency) -> f64 {
    persistence.powf(4.0 * f64::from(periods) / f64::from(frequency.per_year()))
}

pub(crate) fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let mut values: Vec<_> = values.into_iter().filter(|value| value.is_finite()).collect();
    values.sort_by(f64::total_cmp);
    let last = values.len().checked_sub(1)?;
    Some((values[last / 2] + values[values.len() / 2]) / 2.0)
}

pub(crate) fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let values: Vec<_> = values.into_iter().filter(|value| value.is_finite()).collect();
    (!values.is_empty()).then(|| values.iter().sum::<f64>() / values.len() as f64)
}
