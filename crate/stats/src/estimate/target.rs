//! One relation to be fitted: its sample, residuals and derivatives.

use ecmlab_solver::{
    Evaluator, Frame, Model,
    compile::{Differentiable, Input},
    document::Window,
    evaluate::Cause,
    model::{Equation, Term, TermKind},
    syntax::Operator,
};
use nalgebra::{DMatrix, DVector};

use super::plan::parameters_in;
use crate::Error;

pub struct Target<'m> {
    /// The equation that it is, or is the long-run part of.
    pub equation: &'m Equation,
    pub left: Term,
    pub window: Window,
    residual: Differentiable,
    /// Parameters inside `@CUMSUM` or `@ELEM`, which the exact derivatives do not reach.
    hidden: Vec<usize>,
}

fn hidden_parameters(term: &Term, found: &mut Vec<usize>) {
    match &*term.kind {
        TermKind::Cumulative(inner, _) | TermKind::Element(inner, _) => found.extend(parameters_in(inner.references())),
        kind => kind.for_each_child(|child| hidden_parameters(child, found)),
    }
}

impl<'m> Target<'m> {
    /// Periods at either end of `window` are left out if they lack data. A gap between them is an error.
    pub fn new(
        model: &Model,
        equation: &'m Equation,
        left: Term,
        right: Term,
        frame: &Frame,
        parameters: &[f64],
        window: Window,
    ) -> Result<Self, Error> {
        let (residual, evaluator) = (left.with(Operator::Subtract, right), Evaluator { frame, parameters });
        let has_data =
            |period: &_| !evaluator.value(&residual, *period).is_err_and(|it| matches!(it.cause, Cause::Missing(..)));
        let window = match (window.periods().find(has_data), window.periods().rfind(has_data)) {
            (Some(start), Some(end)) => Window { start, end },
            _ => window,
        };
        // From the end, since what the first periods lack may be no more than lags.
        for period in window.periods().rev() {
            let variable = model.names.name(equation.variable);
            evaluator.value(&residual, period).map_err(|it| evaluator.explain(&it, &model.names, variable, period))?;
        }
        let mut hidden = Vec::new();
        hidden_parameters(&residual, &mut hidden);
        Ok(Self { equation, left, window, residual: Differentiable::new(&residual), hidden })
    }

    pub fn actual(&self, evaluator: Evaluator) -> DVector<f64> {
        let value = |period| evaluator.value(&self.left, period).unwrap_or(f64::NAN);
        self.window.periods().map(value).collect::<Vec<_>>().into()
    }

    pub fn residuals(&self, evaluator: Evaluator) -> DVector<f64> {
        self.window.periods().map(|period| self.residual.value(evaluator, period)).collect::<Vec<_>>().into()
    }

    /// The derivatives of the fitted values by the `free` parameters: in a linear equation, the regressors.
    pub fn jacobian(&self, evaluator: Evaluator, free: &[usize]) -> DMatrix<f64> {
        let mut jacobian = DMatrix::zeros(self.window.length(), free.len());
        for (row, period) in self.window.periods().enumerate() {
            for (input, slope) in self.residual.gradient(evaluator, period) {
                if let Some(column) = free.iter().position(|&index| input == Input::Parameter(index)) {
                    jacobian[(row, column)] = -slope;
                }
            }
        }
        for (column, &index) in free.iter().enumerate().filter(|(_, index)| self.hidden.contains(index)) {
            let step = 1e-5 * evaluator.parameters[index].abs().max(1e-2);
            let moved = |by: f64| {
                let mut parameters = evaluator.parameters.to_vec();
                parameters[index] += by;
                self.residuals(Evaluator { parameters: &parameters, ..evaluator })
            };
            jacobian.set_column(column, &((moved(-step) - moved(step)) / (2.0 * step)));
        }
        jacobian
    }
}
