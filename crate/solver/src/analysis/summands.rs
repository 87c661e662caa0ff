//! One side of an equation as a sum of terms, with brackets opened and coefficients multiplied out.

use crate::{
    Evaluator,
    model::{Function, Term, TermKind},
    syntax::Operator::{self, Add, Divide, Multiply, Subtract},
};

/// `coefficient * term`, or a constant.
#[derive(Debug, Clone)]
pub struct Summand {
    pub coefficient: f64,
    pub term: Option<Term>,
}

pub fn contains(term: &Term, is_wanted: &impl Fn(&TermKind) -> bool) -> bool {
    let mut found = is_wanted(&term.kind);
    term.kind.for_each_child(|child| found = found || contains(child, is_wanted));
    found
}

pub fn reads_series(term: &Term) -> bool {
    contains(term, &|kind| matches!(kind, TermKind::Series(..)))
}

fn is_constant(term: &Term) -> bool {
    !contains(term, &|kind| matches!(kind, TermKind::Series(..) | TermKind::Calendar(_) | TermKind::Cumulative(..)))
}

/// The operands of a chain of `direct` and `inverse`, each with whether it is inverted. The chains that functions such
/// as `@MOVAV` are made of stay whole, since their parts have no text of their own.
pub fn operands(term: &Term, direct: Operator, inverse: Operator) -> Option<Vec<(bool, &Term)>> {
    let TermKind::Chain(first, rest) = &*term.kind else { return None };
    let is_written =
        rest.iter().all(|(operator, operand)| [direct, inverse].contains(operator) && operand.span != first.span);
    let rest = rest.iter().map(|(operator, operand)| (*operator == inverse, operand));
    is_written.then(|| std::iter::once((false, first)).chain(rest).collect())
}

/// Whether the term is a weighted sum of series, with weights that no series moves.
pub fn is_linear(term: &Term) -> bool {
    match &*term.kind {
        _ if !reads_series(term) => true,
        TermKind::Series(..) => true,
        TermKind::Function(Function::Negate, inner) | TermKind::Filter(inner, _) | TermKind::Cumulative(inner, _) => {
            is_linear(inner)
        }
        TermKind::Chain(first, rest) => {
            let mut varies = reads_series(first);
            is_linear(first)
                && rest.iter().all(|(operator, operand)| {
                    let (before, now) = (varies, reads_series(operand));
                    varies |= now;
                    match operator {
                        Add | Subtract => is_linear(operand),
                        Multiply => !(before && now) && is_linear(operand),
                        Divide => !now,
                        _ => !varies,
                    }
                })
        }
        _ => false,
    }
}

pub fn summands(term: &Term, evaluator: Evaluator) -> Vec<Summand> {
    let mut found = Vec::new();
    expand(term, 1.0, evaluator, &mut found);
    found
}

fn expand(term: &Term, coefficient: f64, evaluator: Evaluator, found: &mut Vec<Summand>) {
    let constant = |term| evaluator.value(term, evaluator.frame.origin).unwrap_or(f64::NAN);
    if is_constant(term) {
        return found.push(Summand { coefficient: coefficient * constant(term), term: None });
    }
    if let TermKind::Function(Function::Negate, inner) = &*term.kind {
        return expand(inner, -coefficient, evaluator, found);
    }
    if let Some(addends) = operands(term, Add, Subtract) {
        for (is_subtracted, addend) in addends {
            expand(addend, if is_subtracted { -coefficient } else { coefficient }, evaluator, found);
        }
        return;
    }
    let factors = operands(term, Multiply, Divide).unwrap_or_default();
    let varies = |(_, factor): &(bool, &Term)| !is_constant(factor);
    let (first, last) = match (factors.iter().position(varies), factors.iter().rposition(varies)) {
        (Some(first), Some(last)) if !factors[first].0 => (first, last),
        _ => return found.push(Summand { coefficient, term: Some(term.clone()) }),
    };
    let coefficient = factors[..first].iter().chain(&factors[last + 1..]).fold(coefficient, |product, factor| {
        if factor.0 { product / constant(factor.1) } else { product * constant(factor.1) }
    });
    let head = factors[first].1;
    if first == last {
        return expand(head, coefficient, evaluator, found);
    }
    let rest = factors[first + 1..=last].iter();
    let rest = rest.map(|&(divides, factor)| (if divides { Divide } else { Multiply }, factor.clone())).collect();
    let product = Term::new(TermKind::Chain(head.clone(), rest), head.span.to(factors[last].1.span));
    found.push(Summand { coefficient, term: Some(product) });
}
