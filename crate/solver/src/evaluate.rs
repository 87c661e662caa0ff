//! A plain tree-walking evaluator. It says why an expression has no value, fits add-factors, and is the oracle
//! against which the tape is tested.

use ecmlab_series::Period;

use crate::{
    Error, Failure, Frame, Input, Problem,
    model::{Equation, Function, Names, Reference, SeriesId, Term, TermKind},
    syntax::Operator,
};

/// Why a term has no value.
#[derive(Debug, Clone)]
pub struct Fault<'t> {
    pub cause: Cause,
    term: &'t Term,
    /// The period in which `term` was read, which lags make earlier than the one being solved.
    at: Period,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Cause {
    Missing(SeriesId, Period),
    Unestimated(usize),
    Log(f64),
    Division,
    Power(f64),
    /// Infinity met infinity, as in their difference.
    Overflow,
}

#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    pub frame: &'a Frame,
    pub parameters: &'a [f64],
}

#[inline(never)]
pub(crate) fn operate(operator: Operator, a: f64, b: f64) -> Result<f64, Cause> {
    Ok(match operator {
        Operator::Add => a + b,
        Operator::Subtract => a - b,
        Operator::Multiply => a * b,
        Operator::Divide if b == 0.0 => return Err(Cause::Division),
        Operator::Divide => a / b,
        Operator::Power if a == 0.0 && b < 0.0 => return Err(Cause::Division),
        Operator::Power if a.powf(b).is_nan() => return Err(Cause::Power(a)),
        Operator::Power => a.powf(b),
        Operator::Less => (a < b).into(),
        Operator::LessOrEqual => (a <= b).into(),
        Operator::Greater => (a > b).into(),
        Operator::GreaterOrEqual => (a >= b).into(),
        Operator::Equal => (a == b).into(),
        Operator::NotEqual => (a != b).into(),
        Operator::And => (a != 0.0 && b != 0.0).into(),
        Operator::Or => (a != 0.0 || b != 0.0).into(),
        Operator::Min => a.min(b),
        Operator::Max => a.max(b),
    })
}

impl Evaluator<'_> {
    pub fn value<'t>(&self, term: &'t Term, period: Period) -> Result<f64, Fault<'t>> {
        self.walk(term, period, period)
    }

    /// Left side minus right side: the add-factor at which the equation holds.
    pub fn residual(&self, names: &Names, equation: &Equation, period: Period) -> Result<f64, Error> {
        let variable = names.name(equation.variable);
        let side = |term| self.value(term, period).map_err(|fault| self.explain(&fault, names, variable, period));
        let residual = side(&equation.left)? - side(&equation.right)?;
        if residual.is_finite() {
            return Ok(residual);
        }
        Err(names.sources.error(Problem::NotFinite { variable: variable.into(), period }, equation.span))
    }

    /// One addend of a cumulative sum. As in EViews, a missing one counts as zero.
    pub(crate) fn addend<'t>(&self, term: &'t Term, period: Period) -> Result<f64, Fault<'t>> {
        match self.value(term, period) {
            Err(Fault { cause: Cause::Missing(..), .. }) => Ok(0.0),
            result => result,
        }
    }

    fn walk<'t>(&self, term: &'t Term, at: Period, now: Period) -> Result<f64, Fault<'t>> {
        let fault = |cause| Fault { cause, term, at };
        let present = |value: f64, cause| if value.is_nan() { Err(fault(cause)) } else { Ok(value) };
        let value = match &*term.kind {
            TermKind::Number(value) => *value,
            TermKind::Parameter(index) => present(self.parameters[*index], Cause::Unestimated(*index))?,
            TermKind::Series(series, offset) => {
                let period = at.shift(*offset);
                present(self.frame.at(*series, period), Cause::Missing(*series, period))?
            }
            TermKind::Calendar(calendar) => calendar.value(at, self.frame.origin),
            TermKind::Function(function, inner) => match (function, self.walk(inner, at, now)?) {
                (Function::Negate, x) => -x,
                (Function::Log, x) if x <= 0.0 => return Err(fault(Cause::Log(x))),
                (Function::Log, x) => x.ln(),
                (Function::Exp, x) => x.exp(),
                (Function::Abs, x) => x.abs(),
            },
            TermKind::Chain(first, rest) => {
                let mut value = self.walk(first, at, now)?;
                for (operator, operand) in rest {
                    value = operate(*operator, value, self.walk(operand, at, now)?).map_err(fault)?;
                    present(value, Cause::Overflow)?;
                }
                value
            }
            TermKind::Select([condition, yes, no]) => {
                self.walk(if self.walk(condition, at, now)? == 0.0 { no } else { yes }, at, now)?
            }
            TermKind::Filter(inner, weights) => {
                let mut sum = 0.0;
                for (offset, weight) in weights {
                    sum += weight * self.walk(inner, at.shift(*offset), now)?;
                }
                sum
            }
            TermKind::Element(inner, period) => self.value(inner, *period)?,
            TermKind::Cumulative(inner, first) => {
                let mut sum = 0.0;
                for period in first.unwrap_or(self.frame.origin).through(at) {
                    sum += if period < now { self.addend(inner, period)? } else { self.walk(inner, period, now)? };
                }
                sum
            }
        };
        present(value, Cause::Overflow)
    }

    /// The fault in words, as met while solving for `variable` in `period`.
    pub fn explain(&self, fault: &Fault, names: &Names, variable: &str, period: Period) -> Error {
        const INPUTS_SHOWN: usize = 8;
        let mut inputs: Vec<Input> = Vec::new();
        for reference in fault.term.references() {
            let dated =
                |series, at| Input { name: format!("{}[{at}]", names.name(series)), value: self.frame.at(series, at) };
            let input = match reference {
                Reference::Parameter(index) => {
                    Input { name: names.parameters[index].name.clone(), value: self.parameters[index] }
                }
                Reference::Series(series, offset) => dated(series, fault.at.shift(offset)),
                Reference::Element(series, at) => dated(series, at),
            };
            if inputs.len() < INPUTS_SHOWN && input.value.is_finite() && !inputs.contains(&input) {
                inputs.push(input);
            }
        }
        let failure = Failure {
            equation: variable.into(),
            period,
            expression: names.sources.text(fault.term.span).into(),
            inputs,
        };
        let problem = match fault.cause {
            Cause::Missing(series, period) => {
                Problem::MissingData { series: names.name(series).into(), period, needed_by: variable.into() }
            }
            Cause::Unestimated(index) => Problem::unestimated(&names.parameters[index].name),
            Cause::Log(value) => Problem::LogDomain { value, failure },
            Cause::Division => Problem::DivisionByZero { failure },
            Cause::Power(value) => Problem::PowerDomain { value, failure },
            Cause::Overflow => Problem::NotFinite { variable: variable.into(), period },
        };
        names.sources.error(problem, fault.term.span)
    }
}
