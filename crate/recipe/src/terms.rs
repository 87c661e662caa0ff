//! The size of an equation's terms, by which a residual is large or small.

use ecmlab_series::Period;
use ecmlab_solver::{
    Evaluator,
    compile::{Differentiable, Input},
};

/// The largest of any series' value times its slope in one of `sides`, and at least `least`.
pub(crate) fn largest_term(sides: &[Differentiable], evaluator: Evaluator, period: Period, least: f64) -> f64 {
    let term = |(input, slope): (Input, f64)| match input {
        Input::Series(series, offset) => (slope * evaluator.frame.at(series, period.shift(offset))).abs(),
        _ => 0.0,
    };
    sides.iter().flat_map(|side| side.gradient(evaluator, period)).map(term).fold(least, f64::max)
}
