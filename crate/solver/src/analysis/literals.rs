//! Coefficients that are written as numbers. A scenario can change one once it has been given a name.

use schemars::JsonSchema;
use serde::Serialize;

use super::summands::operands;
use crate::{
    Model,
    document::{EquationEntry, Parameter},
    model::{SeriesId, Term, TermKind},
    syntax::{Operator, Span},
};

/// A number on the right side of an equation.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "WrittenCoefficient")]
pub struct Literal {
    /// The variable whose equation it is in.
    pub variable: String,
    pub value: f64,
    /// The product or power that it stands in, or itself.
    pub term: String,
    #[serde(skip)]
    span: Span,
}

/// An entry of the model's `equations` in which a number has become a parameter of the same value.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct NamedCoefficient {
    pub index: usize,
    pub entry: EquationEntry,
    pub name: String,
    pub value: f64,
}

fn collect(model: &Model, variable: SeriesId, term: &Term, context: Option<Span>, found: &mut Vec<Literal>) {
    let text = |span| model.names.sources.text(span);
    // Functions are made of numbers too, which stand nowhere in the text.
    if let TermKind::Number(value) = *term.kind
        && text(term.span).trim_matches(['(', ')', ' ']).parse() == Ok(value)
    {
        let (variable, span) = (model.names.name(variable).into(), term.span);
        found.push(Literal { variable, value, term: text(context.unwrap_or(span)).into(), span });
    }
    let context = match &*term.kind {
        _ if operands(term, Operator::Add, Operator::Subtract).is_some() => None,
        TermKind::Chain(..) => Some(term.span),
        _ => context,
    };
    term.kind.for_each_child(|child| collect(model, variable, child, context, found));
}

impl Literal {
    /// In the order written.
    pub fn all(model: &Model) -> Vec<Self> {
        let mut found = Vec::new();
        model
            .equations
            .iter()
            .for_each(|equation| collect(model, equation.variable, &equation.right, None, &mut found));
        found.sort_by_key(|literal| (literal.span.entry, literal.span.start));
        found.dedup_by_key(|literal| literal.span);
        found
    }

    pub fn named(&self, model: &Model) -> NamedCoefficient {
        let is_free =
            |name: &String| model.names.find_series(name).is_none() && model.names.find_parameter(name).is_none();
        let name = (1..).map(|number| format!("{}_B{number}", self.variable)).find(is_free).unwrap_or_default();
        let index = self.span.entry as usize;
        let mut entry = model.document.equations[index].clone();
        entry.text.replace_range(self.span.start as usize..self.span.end as usize, &name);
        entry.parameters.push(Parameter::new(&name, self.value));
        NamedCoefficient { index, entry, name, value: self.value }
    }
}
