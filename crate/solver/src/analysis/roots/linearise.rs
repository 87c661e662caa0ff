//! The slopes of the equations in an economy that stands still at one period's values.
//!
//! On a growing path the slopes change every period, and those of one period have roots that depend on whether a
//! deviation is taken in levels or in percent. With growth set aside they do not, and unit roots stay exact.

use std::collections::HashMap;

use ecmlab_series::Period;

use crate::{
    Error, Evaluator, Frame, Model,
    analysis::{still_frame, values_in},
    compile::{Differentiable, Input},
    document::Window,
    model::{Equation, Reference, SeriesId, Term, TermKind},
    syntax::Operator,
};

/// The slope of an equation by the variable of equation `column`, read at `offset`.
#[derive(Debug, Clone, Copy)]
pub struct Slope {
    pub column: usize,
    pub offset: i32,
    pub value: f64,
}

pub struct Linearised {
    /// The variable of each equation. A cumulative sum has one of its own, named by its text.
    pub names: Vec<String>,
    pub rows: Vec<Vec<Slope>>,
}

/// Rewrites terms so that all they read is series at fixed offsets.
struct Rewriter<'a> {
    evaluator: Evaluator<'a>,
    at: Period,
    /// Of every series, then of every cumulative sum.
    values: Vec<f64>,
    /// Each sum's series, and the term that its equation sets to zero.
    sums: Vec<(SeriesId, Term)>,
}

impl Rewriter<'_> {
    fn rewrite(&mut self, term: &Term) -> Term {
        let (evaluator, at) = (self.evaluator, self.at);
        let kind = match &*term.kind {
            TermKind::Element(inner, _) => match evaluator.value(term, at) {
                Ok(value) => TermKind::Number(value),
                Err(_) => TermKind::Number(evaluator.value(inner, at).unwrap_or(f64::NAN)),
            },
            TermKind::Cumulative(inner, _) => {
                let sum = SeriesId(self.values.len());
                self.values.push(evaluator.value(term, at).unwrap_or(1.0));
                let read = |offset| Term::new(TermKind::Series(sum, offset), term.span);
                let addend = self.rewrite(inner);
                self.sums.push((sum, read(0).with(Operator::Subtract, read(-1)).with(Operator::Subtract, addend)));
                TermKind::Series(sum, 0)
            }
            TermKind::Function(function, inner) => TermKind::Function(*function, self.rewrite(inner)),
            TermKind::Filter(inner, weights) => TermKind::Filter(self.rewrite(inner), weights.clone()),
            TermKind::Select(terms) => TermKind::Select(terms.each_ref().map(|term| self.rewrite(term))),
            TermKind::Chain(first, rest) => TermKind::Chain(
                self.rewrite(first),
                rest.iter().map(|(operator, operand)| (*operator, self.rewrite(operand))).collect(),
            ),
            _ => return term.clone(),
        };
        Term::new(kind, term.span)
    }
}

impl Linearised {
    pub fn new(
        model: &Model,
        equations: &[&Equation],
        parameters: &[f64],
        frame: &Frame,
        at: Period,
    ) -> Result<Self, Error> {
        let values = values_in(model, frame, at);
        let mut rewriter = Rewriter { evaluator: Evaluator { frame, parameters }, at, values, sums: Vec::new() };
        let mut zeros: Vec<_> = equations
            .iter()
            .map(|equation| {
                (equation.variable, rewriter.rewrite(&equation.left.with(Operator::Subtract, equation.right.clone())))
            })
            .collect();
        let mut names = model.names.clone();
        for (_, zero) in &rewriter.sums {
            names.add_hidden(model.names.sources.text(zero.span));
        }
        zeros.append(&mut rewriter.sums);

        let offset = |reference| if let Reference::Series(_, offset) = reference { offset } else { 0 };
        let offsets = zeros.iter().flat_map(|(_, zero)| zero.references()).map(offset);
        let (lag, lead) = offsets.fold((0, 0), |(lag, lead), offset| (offset.min(lag), offset.max(lead)));
        let mut span = Frame::new(1, Window { start: at.shift(lag), end: at.shift(lead) })?;
        span.origin = frame.origin;
        let evaluator = Evaluator { frame: &still_frame(&span, &rewriter.values)?, parameters };

        let columns: HashMap<_, _> = zeros.iter().enumerate().map(|(column, (series, _))| (*series, column)).collect();
        let slope = |(input, value)| match input {
            Input::Series(series, offset) => Some(Slope { column: *columns.get(&series)?, offset, value }),
            _ => None,
        };
        let mut rows = Vec::with_capacity(zeros.len());
        for (series, zero) in &zeros {
            evaluator.value(zero, at).map_err(|fault| evaluator.explain(&fault, &names, names.name(*series), at))?;
            rows.push(Differentiable::new(zero).gradient(evaluator, at).into_iter().filter_map(slope).collect());
        }
        Ok(Self { names: zeros.iter().map(|(series, _)| names.name(*series).into()).collect(), rows })
    }
}
