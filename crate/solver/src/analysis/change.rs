//! The change in a term between two moments, split exactly among what it reads.
//!
//! It is the chain rule with finite changes. A function of one argument passes on its argument's parts times its
//! secant, (f(a') - f(a)) / (a' - a). A product gives each factor's parts the mean of the other's two values.

use ecmlab_series::Period;

use crate::{
    Evaluator,
    evaluate::operate,
    model::{Function, Reference, SeriesId, Term, TermKind},
    syntax::{Operator, Span},
};

/// Over a smaller relative step a secant has lost its digits, and the slope halfway is exact to rounding.
const SMALL_STEP: f64 = 1e-6;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Origin {
    /// A series at an offset from the period explained.
    Series(SeriesId, i32),
    /// A series at dates that do not move with that period.
    Dated(SeriesId),
    Parameter,
    Calendar,
}

/// It adds `slope * step` to the change.
#[derive(Debug, Clone, Copy)]
pub struct Part {
    pub origin: Origin,
    pub span: Span,
    pub slope: f64,
    pub step: f64,
}

/// Values are NaN where the term is undefined.
#[derive(Debug, Clone)]
pub struct Change {
    pub values: [f64; 2],
    pub parts: Vec<Part>,
}

fn step([before, after]: [f64; 2]) -> f64 {
    after - before
}

fn mean([before, after]: [f64; 2]) -> f64 {
    before.midpoint(after)
}

impl Change {
    fn of(origin: Origin, span: Span, values: [f64; 2]) -> Self {
        Self { values, parts: vec![Part { origin, span, slope: 1.0, step: step(values) }] }
    }

    fn constant(values: [f64; 2]) -> Self {
        Self { values, parts: Vec::new() }
    }

    fn scaled(mut self, slope: f64, values: [f64; 2]) -> Self {
        self.parts.iter_mut().for_each(|part| part.slope *= slope);
        Self { values, ..self }
    }

    /// `own * self + weight * other`, which has these values.
    fn blend(self, own: f64, other: Self, weight: f64, values: [f64; 2]) -> Self {
        let mut sum = if own == 1.0 { Self { values, ..self } } else { self.scaled(own, values) };
        sum.parts.extend(other.scaled(weight, values).parts);
        sum
    }

    /// Through a function that may jump or bend, and has these values.
    fn secant(self, values: [f64; 2]) -> Self {
        let slope = if step(values) == 0.0 { 0.0 } else { step(values) / step(self.values) };
        self.scaled(slope, values)
    }

    /// Through a smooth function; `size` is the step over which it bends.
    fn smooth(self, size: f64, function: impl Fn(f64) -> f64, derivative: impl Fn(f64) -> f64) -> Self {
        let (values, slope) = (self.values.map(function), derivative(mean(self.values)));
        let is_small = step(self.values).abs() <= SMALL_STEP * size.abs() && slope.is_finite();
        if is_small { self.scaled(slope, values) } else { self.secant(values) }
    }

    fn power(self, exponent: f64) -> Self {
        let size = self.values[0];
        self.smooth(size, |x| x.powf(exponent), |x| exponent * x.powf(exponent - 1.0))
    }

    fn function(self, function: Function) -> Self {
        let [before, after] = self.values;
        match function {
            Function::Negate => self.scaled(-1.0, [-before, -after]),
            Function::Log => self.smooth(before, |x| if x > 0.0 { x.ln() } else { f64::NAN }, f64::recip),
            Function::Exp => self.smooth(1.0, f64::exp, f64::exp),
            Function::Abs if before * after > 0.0 => self.scaled(before.signum(), [before.abs(), after.abs()]),
            Function::Abs => self.secant([before.abs(), after.abs()]),
        }
    }

    fn operate(self, operator: Operator, other: Self) -> Self {
        let (a, b) = (self.values, other.values);
        let defined = |moment: usize| !a[moment].is_nan() && !b[moment].is_nan();
        let value = |moment: usize| operate(operator, a[moment], b[moment]).ok().filter(|_| defined(moment));
        let values = [0, 1].map(|moment| value(moment).unwrap_or(f64::NAN));
        let change = match operator {
            Operator::Add => self.blend(1.0, other, 1.0, values),
            Operator::Subtract => self.blend(1.0, other, -1.0, values),
            Operator::Multiply => self.blend(mean(b), other, mean(a), values),
            Operator::Divide => self.blend(mean(b.map(f64::recip)), other, -mean(a) / (b[0] * b[1]), values),
            Operator::Power if step(b) == 0.0 => self.power(b[0]),
            Operator::Power if a[0] > 0.0 && a[1] > 0.0 => {
                self.function(Function::Log).operate(Operator::Multiply, other).function(Function::Exp)
            }
            // No logarithm is to be had, so the base moves first and the exponent after it.
            Operator::Power => {
                let base = self.power(b[0]);
                let exponent = other.secant([base.values[1], values[1]]);
                base.blend(1.0, exponent, 1.0, values)
            }
            // The result is b plus a function of a - b.
            Operator::Min | Operator::Max => {
                let (gap, excess) = ([a[0] - b[0], a[1] - b[1]], [values[0] - b[0], values[1] - b[1]]);
                let weight = if step(gap) == 0.0 { f64::from(excess[0] != 0.0) } else { step(excess) / step(gap) };
                self.blend(weight, other, 1.0 - weight, values)
            }
            Operator::And | Operator::Or => self.truth().operate(Operator::Add, other.truth()).secant(values),
            _ => self.operate(Operator::Subtract, other).secant(values),
        };
        Self { values, ..change }
    }

    fn truth(self) -> Self {
        let values = self.values.map(|value| if value.is_nan() { value } else { f64::from(value != 0.0) });
        self.secant(values)
    }

    fn dated(mut self) -> Self {
        for part in &mut self.parts {
            if let Origin::Series(series, _) = part.origin {
                part.origin = Origin::Dated(series);
            }
        }
        self
    }
}

/// Two sets of numbers, each read at its own period.
#[derive(Clone, Copy)]
pub struct Moments<'a> {
    pub evaluators: [Evaluator<'a>; 2],
    pub periods: [Period; 2],
}

impl Moments<'_> {
    pub fn change(self, term: &Term) -> Change {
        self.walk(term, 0)
    }

    fn each(self, shift: i32, value: impl Fn(Evaluator, Period) -> f64) -> [f64; 2] {
        [0, 1].map(|moment| value(self.evaluators[moment], self.periods[moment].shift(shift)))
    }

    fn values(self, term: &Term, shift: i32) -> [f64; 2] {
        self.each(shift, |evaluator, period| evaluator.value(term, period).unwrap_or(f64::NAN))
    }

    fn walk(self, term: &Term, shift: i32) -> Change {
        let leaf = |origin| Change::of(origin, term.span, self.values(term, shift));
        match &*term.kind {
            TermKind::Number(value) => Change::constant([*value; 2]),
            TermKind::Parameter(_) => leaf(Origin::Parameter),
            TermKind::Calendar(_) => leaf(Origin::Calendar),
            TermKind::Series(series, offset) => leaf(Origin::Series(*series, shift + offset)),
            TermKind::Function(function, inner) => self.walk(inner, shift).function(*function),
            TermKind::Chain(first, rest) => rest.iter().fold(self.walk(first, shift), |change, (operator, operand)| {
                change.operate(*operator, self.walk(operand, shift))
            }),
            TermKind::Select([condition, yes, no]) => {
                let condition = self.walk(condition, shift).truth();
                match condition.values {
                    [0.0, 0.0] => self.walk(no, shift),
                    [1.0, 1.0] => self.walk(yes, shift),
                    // A change of branch is put down to what changed the condition.
                    _ => condition.secant(self.values(term, shift)),
                }
            }
            TermKind::Filter(inner, weights) => {
                weights.iter().fold(Change::constant([0.0; 2]), |sum, &(offset, weight)| {
                    let addend = self.walk(inner, shift + offset);
                    let values = [0, 1].map(|moment| sum.values[moment] + weight * addend.values[moment]);
                    sum.blend(1.0, addend, weight, values)
                })
            }
            TermKind::Element(inner, period) => Self { periods: [*period; 2], ..self }.change(inner).dated(),
            TermKind::Cumulative(inner, first) => {
                self.cumulative(inner, first.unwrap_or(self.evaluators[1].frame.origin), shift).dated()
            }
        }
    }

    /// Addends are compared date by date. One that only one of the sums has is put down to its first variable.
    fn cumulative(self, inner: &Term, first: Period, shift: i32) -> Change {
        let origin = inner.references().into_iter().find_map(|reference| match reference {
            Reference::Series(series, _) | Reference::Element(series, _) => Some(Origin::Dated(series)),
            Reference::Parameter(_) => None,
        });
        let ends = self.periods.map(|period| period.shift(shift));
        first.through(ends[1]).fold(Change::constant([0.0; 2]), |sum, period| {
            let mut addend = Self { periods: [period; 2], ..self }.change(inner);
            let counts = [0, 1].map(|moment| period <= ends[moment] && !addend.values[moment].is_nan());
            if counts != [true; 2] {
                let values = [0, 1].map(|moment| if counts[moment] { addend.values[moment] } else { 0.0 });
                addend = Change::of(origin.unwrap_or(Origin::Calendar), inner.span, values);
            }
            sum.operate(Operator::Add, addend)
        })
    }
}
