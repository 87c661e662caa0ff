//! What a model's text says, as far as it can be read: for a reader to browse, and for an editor to complete and mark.

use schemars::JsonSchema;
use serde::Serialize;

use crate::{
    Error,
    document::{Dataset, ModelDocument},
    model::{Analysis, FUNCTIONS, Model, Reference},
    syntax::{self, Expression, Span, StatementKind},
};

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Outline {
    /// Every series but the add-factors.
    pub variables: Vec<String>,
    pub parameters: Vec<OutlineParameter>,
    /// Those of every switch position, in the order written.
    pub equations: Vec<OutlineEquation>,
    /// Each function's name, and how it is written.
    pub functions: Vec<[String; 2]>,
    pub remarks: Vec<Remark>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct OutlineParameter {
    pub name: String,
    /// None if it is still to be estimated.
    pub value: Option<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct OutlineEquation {
    pub variable: String,
    /// Its index in the document's `equations`, and its first line there, counted from 1.
    pub entry: u32,
    pub line: u32,
    pub text: String,
    pub identity: bool,
    /// The other variables and the parameters that it reads, each once, in the order written.
    pub reads: Vec<String>,
    pub parameters: Vec<String>,
}

/// An error or a warning, with its problem put in words.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Remark {
    pub is_error: bool,
    pub message: String,
    pub detail: Error,
}

/// An equation as written, for typesetting.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Sides {
    pub left: Expression,
    pub right: Expression,
}

impl Sides {
    /// Of the first equation in `text` that can be read.
    pub fn of(text: &str) -> Option<Self> {
        syntax::parse(text, 0).statements.into_iter().find_map(|statement| match statement.kind {
            StatementKind::Equation { left, right, .. } => Some(Self { left, right }),
            _ => None,
        })
    }
}

impl Outline {
    /// With data, it also checks every name against them. Nothing is solved.
    pub fn of(document: ModelDocument, data: Option<&Dataset>) -> Self {
        let Analysis { model, mut errors } = Analysis::of(document);
        if let Some(data) = data.filter(|_| errors.is_empty()) {
            errors = model.data_errors(data);
        }
        let remark = |is_error| move |detail: Error| Remark { is_error, message: detail.problem.to_string(), detail };
        let warnings = model.warnings.iter().cloned().map(remark(false));
        let parameters = model.names.parameters.iter().map(|parameter| OutlineParameter {
            name: parameter.name.clone(),
            value: Some(parameter.value).filter(|value| value.is_finite()),
        });
        Self {
            variables: model.variables().map(|id| model.names.name(id).into()).collect(),
            parameters: parameters.collect(),
            equations: equations(&model),
            functions: FUNCTIONS.iter().map(|&(name, usage)| [name.into(), usage.into()]).collect(),
            remarks: errors.into_iter().map(remark(true)).chain(warnings).collect(),
        }
    }
}

fn equations(model: &Model) -> Vec<OutlineEquation> {
    let names = &model.names;
    // For each name, the last equation seen to read it.
    let (mut series_reader, mut parameter_reader) =
        (vec![None; names.series.len()], vec![None; names.parameters.len()]);
    // Lines are counted on from the equation before, since a text may hold thousands.
    let (mut previous, mut line) = (Span::default(), 1);
    let outlined = model.equations.iter().enumerate().map(|(index, equation)| {
        let span = equation.span;
        if span.entry != previous.entry {
            (previous, line) = (Span { start: 0, ..span }, 1);
        }
        let between = names.sources.text(Span { end: span.start, ..previous });
        line += (between.matches(['\n', '\r']).count() - between.matches("\r\n").count()) as u32;
        previous = span;

        let (mut reads, mut parameters) = (Vec::new(), Vec::new());
        series_reader[equation.variable.0] = Some(index);
        for reference in equation.references() {
            match reference {
                Reference::Parameter(id) if parameter_reader[id].replace(index) != Some(index) => {
                    parameters.push(names.parameters[id].name.clone());
                }
                Reference::Series(id, _) | Reference::Element(id, _)
                    if series_reader[id.0].replace(index) != Some(index) && !names.series[id.0].is_add_factor =>
                {
                    reads.push(names.name(id).into());
                }
                _ => {}
            }
        }
        let (variable, text) = (names.name(equation.variable).into(), names.sources.text(span).into());
        OutlineEquation { variable, entry: span.entry, line, text, identity: equation.identity, reads, parameters }
    });
    outlined.collect()
}

/// Tells model text, even with mistakes in it, from a table of data whose title happens to read as an equation.
pub fn is_model_text(text: &str) -> bool {
    let lines = || text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('\''));
    let syntax::Parsed { statements, errors, .. } = syntax::parse(text, 0);
    statements.len() > errors.len() || 2 * lines().filter(|line| line.contains('=')).count() > lines().count()
}
