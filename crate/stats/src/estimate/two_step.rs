//! The long-run relation of an error-correction equation, read from its form so that it needs no coefficient values.

use ecmlab_solver::{
    Evaluator, analysis,
    model::{Equation, Function, SeriesId, Term, TermKind},
    syntax::Operator::{self, Add, Divide, Multiply, Subtract},
};
use nalgebra::DVector;

use super::{plan::parameters_in, target::Target};
use crate::{
    Error,
    regression::is_constant,
    series::{TestResult, Trend, engle_granger},
};

/// `left = right` in the long run, with the lags of the bracket brought forward.
pub struct Relation {
    pub left: Term,
    pub right: Term,
    pub parameters: Vec<usize>,
    /// The bracket as it stands in the equation.
    pub bracket: Term,
}

/// A term that is no such chain is its only operand.
fn operands(term: &Term, direct: Operator, inverse: Operator) -> Vec<(bool, &Term)> {
    analysis::operands(term, direct, inverse).unwrap_or_else(|| vec![(false, term)])
}

/// Whether the term reads the variable at one earlier date, with no coefficient: a level, not a change.
fn is_earlier_level(term: &Term, variable: SeriesId) -> bool {
    let own: Vec<_> = term.offsets().filter(|&(series, _)| series == variable).collect();
    matches!(own[..], [(_, offset)] if offset < 0) && parameters_in(term.references()).is_empty()
}

impl Relation {
    /// From an addend `speed*(level - ...)` whose bracket reads the variable's own past nowhere else.
    pub fn find(equation: &Equation) -> Option<Self> {
        Self::in_sum(&equation.right, equation.variable)
    }

    fn in_sum(sum: &Term, variable: SeriesId) -> Option<Self> {
        let addends = operands(sum, Add, Subtract);
        if addends.len() > 1 {
            return addends.into_iter().find_map(|(_, addend)| Self::in_sum(addend, variable));
        }
        if let TermKind::Function(Function::Negate, inner) = &*sum.kind {
            return Self::in_sum(inner, variable);
        }
        let mut factors = operands(sum, Multiply, Divide);
        factors.retain(|(_, factor)| factor.offsets().next().is_some());
        let [(false, bracket)] = factors[..] else { return None };

        let mut parts = operands(bracket, Add, Subtract);
        let (is_subtracted, level) = parts.remove(parts.iter().position(|(_, it)| is_earlier_level(it, variable))?);
        let is_change = parts.iter().any(|(_, part)| is_earlier_level(part, variable) && part.offsets().count() == 1);
        if parts.is_empty() || is_change {
            return None;
        }
        let moved = |(minus, part): (bool, &Term)| (if minus == is_subtracted { Subtract } else { Add }, part.clone());
        let zero = Term::new(TermKind::Number(0.0), bracket.span);
        let right = Term::new(TermKind::Chain(zero, parts.into_iter().map(moved).collect()), bracket.span);
        // Never so far forward that a series is read after the period itself.
        let lag = bracket.offsets().map(|(_, offset)| -offset).min()?.max(0);
        let parameters = parameters_in(bracket.references());
        Some(Self { left: level.shifted(lag), right: right.shifted(lag), parameters, bracket: bracket.clone() })
    }
}

/// Whether the relation's gap is stationary. The critical values count the regressors with a `free` coefficient, and
/// assume a constant, so the test has one whether or not the bracket does.
pub fn cointegration(target: &Target, evaluator: Evaluator, free: &[usize]) -> Result<TestResult, Error> {
    let jacobian = target.jacobian(evaluator, free);
    let mut regressors: Vec<DVector<f64>> = jacobian.column_iter().map(|column| column.into_owned()).collect();
    regressors.retain(|column| !is_constant(column.as_slice()));
    let count = regressors.len();
    regressors.retain(|it| !is_constant(&it.as_slice().windows(2).map(|pair| pair[1] - pair[0]).collect::<Vec<_>>()));
    let trend = if regressors.len() < count { Trend::Linear } else { Trend::Constant };
    engle_granger(&target.residuals(evaluator), &regressors, trend, None)
}
