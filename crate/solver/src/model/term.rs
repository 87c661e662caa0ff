//! An expression with its names and functions resolved.

use std::sync::Arc;

use super::Calendar;
use crate::syntax::{Operator, Span};
use ecmlab_series::Period;

/// A column of a frame: a variable or an add-factor.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SeriesId(pub usize);

/// Cheap to clone: subterms are shared.
#[derive(Debug, Clone)]
pub struct Term {
    pub kind: Arc<TermKind>,
    pub span: Span,
    /// How many terms it has once written out; visiting it costs as much.
    pub size: usize,
}

#[derive(Debug)]
pub enum TermKind {
    Number(f64),
    Parameter(usize),
    /// A lag is a negative offset.
    Series(SeriesId, i32),
    Calendar(Calendar),
    Function(Function, Term),
    Chain(Term, Vec<(Operator, Term)>),
    /// The second term where the first is not zero, else the third.
    Select([Term; 3]),
    /// A weighted sum of one term at several offsets: lags, differences and moving sums.
    Filter(Term, Vec<(i32, f64)>),
    /// The term in one fixed period.
    Element(Term, Period),
    /// The running sum of the term, from a period or from the model's origin.
    Cumulative(Term, Option<Period>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Negate,
    Log,
    Exp,
    Abs,
}

/// A series or parameter that a term reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reference {
    Parameter(usize),
    Series(SeriesId, i32),
    /// A series in one fixed period.
    Element(SeriesId, Period),
}

impl Reference {
    pub fn series(self) -> Option<SeriesId> {
        match self {
            Self::Parameter(_) => None,
            Self::Series(series, _) | Self::Element(series, _) => Some(series),
        }
    }
}

impl Term {
    pub fn new(kind: TermKind, span: Span) -> Self {
        let copies = if let TermKind::Filter(_, weights) = &kind { weights.len() } else { 1 };
        let mut inner = 0usize;
        kind.for_each_child(|child| inner = inner.saturating_add(child.size));
        Self { kind: Arc::new(kind), span, size: inner.saturating_mul(copies).saturating_add(1) }
    }

    /// Everything the term reads, in the order written, with repeats.
    pub fn references(&self) -> Vec<Reference> {
        let mut found = Vec::new();
        self.collect(0, None, &mut found);
        found
    }

    /// Each series that it reads at a lag, a lead or the current date, with that offset.
    pub fn offsets(&self) -> impl Iterator<Item = (SeriesId, i32)> + use<> {
        let dated =
            |reference| if let Reference::Series(series, offset) = reference { Some((series, offset)) } else { None };
        self.references().into_iter().filter_map(dated)
    }

    pub(super) fn collect(&self, shift: i32, anchor: Option<Period>, found: &mut Vec<Reference>) {
        match &*self.kind {
            TermKind::Parameter(index) => found.push(Reference::Parameter(*index)),
            TermKind::Series(series, offset) => found.push(match anchor {
                Some(period) => Reference::Element(*series, period.shift(shift + offset)),
                None => Reference::Series(*series, shift + offset),
            }),
            TermKind::Filter(term, weights) => {
                weights.iter().for_each(|(offset, _)| term.collect(shift + offset, anchor, found));
            }
            TermKind::Element(term, period) => term.collect(0, Some(*period), found),
            kind => kind.for_each_child(|child| child.collect(shift, anchor, found)),
        }
    }

    /// The term with `variable - shift` for the variable in the period being solved, which is `offset` periods before
    /// the one in which the term is read. Lags keep their actual values, so the variable moves by exactly `shift`.
    #[must_use]
    pub fn with_shifted_variable(&self, variable: SeriesId, shift: SeriesId, offset: i32) -> Self {
        let inner = |term: &Self| term.with_shifted_variable(variable, shift, offset);
        let kind = match &*self.kind {
            TermKind::Series(series, own) if *series == variable && own + offset == 0 => {
                return self.with(Operator::Subtract, Self::new(TermKind::Series(shift, *own), self.span));
            }
            TermKind::Function(function, term) => TermKind::Function(*function, inner(term)),
            TermKind::Chain(first, rest) => {
                TermKind::Chain(inner(first), rest.iter().map(|(operator, term)| (*operator, inner(term))).collect())
            }
            TermKind::Select(terms) => TermKind::Select(terms.each_ref().map(inner)),
            TermKind::Filter(term, weights) => {
                let mut addends = Vec::with_capacity(weights.len());
                for &(lag, weight) in weights {
                    let term = term.with_shifted_variable(variable, shift, offset + lag);
                    addends.push((Operator::Add, Self::new(TermKind::Filter(term, vec![(lag, weight)]), self.span)));
                }
                TermKind::Chain(Self::new(TermKind::Number(0.0), self.span), addends)
            }
            TermKind::Cumulative(term, _) => {
                TermKind::Chain(self.clone(), vec![(Operator::Subtract, term.clone()), (Operator::Add, inner(term))])
            }
            _ => return self.clone(),
        };
        Self::new(kind, self.span)
    }

    /// The term read `offset` periods later.
    #[must_use]
    pub fn shifted(&self, offset: i32) -> Self {
        Self::new(TermKind::Filter(self.clone(), vec![(offset, 1.0)]), self.span)
    }

    #[must_use]
    pub fn with(&self, operator: Operator, operand: Self) -> Self {
        Self::new(TermKind::Chain(self.clone(), vec![(operator, operand)]), self.span)
    }

    #[must_use]
    pub fn with_number(&self, operator: Operator, value: f64) -> Self {
        self.with(operator, Self::new(TermKind::Number(value), self.span))
    }

    #[must_use]
    pub fn apply(&self, function: Function) -> Self {
        Self::new(TermKind::Function(function, self.clone()), self.span)
    }
}

impl TermKind {
    pub fn for_each_child(&self, mut visit: impl FnMut(&Term)) {
        match self {
            Self::Number(_) | Self::Parameter(_) | Self::Series(..) | Self::Calendar(_) => {}
            Self::Function(_, term) | Self::Filter(term, _) | Self::Element(term, _) | Self::Cumulative(term, _) => {
                visit(term);
            }
            Self::Chain(first, rest) => {
                visit(first);
                rest.iter().for_each(|(_, term)| visit(term));
            }
            Self::Select(terms) => terms.iter().for_each(visit),
        }
    }
}
