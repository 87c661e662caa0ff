//! What is amiss in the data that a recipe has built.

use ecmlab_series::Period;
use ecmlab_solver::{
    Error, Evaluator, Frame, Model,
    compile::Differentiable,
    document::{Dataset, Window},
    model::Equation,
};

use crate::terms::largest_term;

/// Of the size of an identity's terms. Rounding to 12 digits stays well within it.
const TOLERANCE: f64 = 1e-9;

#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Warning {
    #[error("no data for {}", .0.join(", "))]
    NoData(Vec<String>),
    #[error("{name} has no value in {period}, though it has one earlier")]
    Gap { name: String, period: Period },
    #[error("the exogenous series {name} ends in {end}, before the forecast does; give it a `project` step")]
    EndsEarly { name: String, end: Period },
    #[error(
        "the identity of {name} fails in {count} period(s), first in {period}: the left side is {left} and the right {right}"
    )]
    Identity { name: String, count: usize, period: Period, left: f64, right: f64 },
}

pub(crate) fn audit(model: &Model, data: &Dataset, history: Window) -> Result<Vec<Warning>, Error> {
    let (mut warnings, mut absent) = (Vec::new(), Vec::new());
    for variable in model.variables() {
        let name = model.names.name(variable).to_owned();
        let Some(series) = data.get(&name) else {
            absent.push(name);
            continue;
        };
        let (values, end) = (series.time_series(), series.end());
        let is_exogenous = model.default_equations().all(|equation| equation.variable != variable);
        let last = if is_exogenous { end } else { history.end };
        if let Some(period) = series.start.through(last).find(|&period| values.at(period).is_nan()) {
            warnings.push(Warning::Gap { name, period });
        } else if is_exogenous && series.then.is_none() && data.forecast.is_some_and(|forecast| end < forecast.end) {
            warnings.push(Warning::EndsEarly { name, end });
        }
    }
    warnings.extend((!absent.is_empty()).then_some(Warning::NoData(absent)));
    let frame = Frame::load(model, data, history)?;
    let evaluator = Evaluator { frame: &frame, parameters: &model.parameter_values() };
    let identities = model.default_equations().filter(|equation| equation.identity);
    warnings.extend(identities.filter_map(|identity| breach(model, identity, evaluator, history)));
    Ok(warnings)
}

/// Periods in which the identity lacks an input do not count.
fn breach(model: &Model, identity: &Equation, evaluator: Evaluator, history: Window) -> Option<Warning> {
    let sides = [&identity.left, &identity.right].map(Differentiable::new);
    let mut breaches = history.periods().filter_map(|period| {
        let [left, right] = sides.each_ref().map(|side| side.value(evaluator, period));
        let size = largest_term(&sides, evaluator, period, left.abs());
        let right = right + evaluator.frame.at(identity.add_factor, period);
        ((left - right).abs() > TOLERANCE * size).then_some((period, left, right))
    });
    let (period, left, right) = breaches.next()?;
    let name = model.names.name(identity.variable).into();
    Some(Warning::Identity { name, count: 1 + breaches.count(), period, left, right })
}
