//! Errors as typed values, so that an editor can underline them and a page can translate them.

use std::fmt;

use ecmlab_series::{Frequency, Period};
use schemars::JsonSchema;
use serde::Serialize;

/// A problem and, if it lies in model text, its place.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "EngineError")]
pub struct Error {
    pub problem: Box<Problem>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub place: Option<Place>,
    /// The part of a document in which it lies, such as `presets[2]`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub within: Option<String>,
}

/// A stretch of model text. Lines and columns count from 1, and columns count characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
pub struct Place {
    /// The index in the model's `equations`; absent if the model is one text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry: Option<u32>,
    pub line: u32,
    pub column: u32,
    pub length: u32,
}

/// The value of a series or parameter when an equation failed.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Input {
    pub name: String,
    pub value: f64,
}

/// Where and on what an equation's arithmetic failed.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Failure {
    pub equation: String,
    pub period: Period,
    pub expression: String,
    pub inputs: Vec<Input>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
pub enum Problem {
    #[error("the {document} file cannot be read at `{path}`: {detail}")]
    Malformed { document: String, path: String, detail: String },
    #[error("the {document} file has format version {version}, which needs a later release of ecmlab")]
    LaterVersion { document: String, version: u32 },
    #[error("syntax error: expected {expected}, found {found}")]
    Syntax { expected: String, found: String },
    #[error("{what} is not supported: {advice}")]
    Unsupported { what: String, advice: String },
    #[error("unknown {what} `{name}`{}", did_you_mean(.suggestion))]
    Unknown { what: String, name: String, suggestion: Option<String> },
    #[error("unknown name `{name}`: it has no equation and no data, and is not a parameter{}", did_you_mean(.suggestion))]
    UnknownName { name: String, suggestion: Option<String> },
    #[error("wrong arguments for {function}; write {usage}")]
    Arguments { function: String, usage: String },
    #[error("`{text}` is not a date of {frequency} data")]
    Date { text: String, frequency: Frequency },
    #[error("the left side has no variable of the current period to solve for")]
    NoVariable,
    #[error("two equations for {variable}; the first is at {first}")]
    TwoEquations { variable: String, first: Place },
    #[error("the {what} `{name}` is defined twice")]
    DefinedTwice { what: String, name: String },
    #[error("the model has no equations")]
    NoEquations,
    #[error("too many {what}: the limit is {limit}")]
    Limit { what: String, limit: usize },
    #[error("{what} is {found}, but {expected} is needed")]
    WrongFrequency { what: String, found: Frequency, expected: Frequency },
    #[error("the range {start} to {end} holds no period")]
    EmptyRange { start: Period, end: Period },
    #[error("the model has no data; give it a data file")]
    NoData,
    #[error("missing data: {series} has no value in {period}, which {needed_by} needs")]
    MissingData { series: String, period: Period, needed_by: String },
    #[error("log of {} ({value}) {failure}", if *.value == 0.0 { "zero" } else { "a negative number" })]
    LogDomain { value: f64, failure: Failure },
    #[error("division by zero {failure}")]
    DivisionByZero { failure: Failure },
    #[error("root or fractional power of a negative number ({value}) {failure}")]
    PowerDomain { value: f64, failure: Failure },
    #[error("{variable} is not finite in {period}: its equation overflows or cannot be solved for it")]
    NotFinite { variable: String, period: Period },
    #[error(
        "no convergence in {period} after {iterations} iterations in the block of {}; \
         the worst equation is that of {worst}, off by {residual:.3e}", list(.block)
    )]
    NoConvergence { block: Vec<String>, period: Period, iterations: u32, worst: String, residual: f64 },
    #[error("the equations of {} do not determine {variable} in {period}: one follows from or contradicts the others", list(.block))]
    Singular { block: Vec<String>, period: Period, variable: String },
    #[error("the shock to {variable} cannot be applied: {reason}")]
    Shock { variable: String, reason: String },
    #[error("{variable} cannot be measured in % of GDP: the model names no GDP series for it")]
    NoGdp { variable: String },
    #[error("{what} {reason}")]
    Invalid { what: String, reason: String },
    #[error("`{text}` is read as `{reading}`, as EViews does; add brackets to say what you mean")]
    AmbiguousPrecedence { text: String, reading: String },
    #[error("the {what} `{name}` is used by no equation")]
    Unused { what: String, name: String },
}

fn did_you_mean(suggestion: &Option<String>) -> String {
    suggestion.as_ref().map_or_else(String::new, |name| format!("; did you mean `{name}`?"))
}

fn list(names: &[String]) -> String {
    const SHOWN: usize = 8;
    match names.split_at_checked(SHOWN) {
        Some((shown, rest)) if !rest.is_empty() => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

impl Problem {
    /// An unknown id or name, with the nearest of `known` as a suggestion.
    pub fn unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        Self::Unknown { what: what.into(), name: name.into(), suggestion: suggest(name, known) }
    }

    pub fn invalid(what: impl Into<String>, reason: impl Into<String>) -> Self {
        Self::Invalid { what: what.into(), reason: reason.into() }
    }

    pub fn unestimated(parameter: &str) -> Self {
        Self::invalid(format!("the parameter {parameter}"), "has no value; give it one, or estimate it")
    }

    pub fn limit(what: &str, limit: usize) -> Self {
        Self::Limit { what: what.into(), limit }
    }

    pub fn require_frequency(what: &str, period: Period, expected: Frequency) -> Result<(), Error> {
        match period.frequency() {
            found if found == expected => Ok(()),
            found => Err(Self::WrongFrequency { what: what.into(), found, expected }.into()),
        }
    }

    pub fn at(self, place: Place) -> Error {
        Error { place: Some(place), ..self.into() }
    }
}

/// The nearest spelling, ignoring case. Among equals, the same letters reordered win, then the alphabet.
pub(crate) fn suggest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<String> {
    // Comparing two names takes the product of their lengths.
    const LONGEST: usize = 100;
    if name.len() > LONGEST {
        return None;
    }
    let name = name.to_uppercase();
    let letter_sum = |word: &str| word.chars().map(u64::from).sum::<u64>();
    let cutoff = name.chars().count().div_ceil(3).min(3);
    let near = known.into_iter().filter(|candidate| candidate.len().abs_diff(name.len()) <= cutoff);
    let scored = near.map(|candidate| {
        let upper = candidate.to_uppercase();
        (strsim::osa_distance(&name, &upper), letter_sum(&upper) != letter_sum(&name), candidate)
    });
    scored.filter(|(distance, ..)| *distance <= cutoff).min().map(|(.., candidate)| candidate.to_owned())
}

impl Error {
    #[must_use]
    pub fn within(self, part: impl Into<String>) -> Self {
        Self { within: Some(part.into()), ..self }
    }
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self { problem: Box::new(problem), place: None, within: None }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(entry) = self.entry {
            write!(f, "equations[{entry}], ")?;
        }
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "in the equation of {} in {}: `{}`", self.equation, self.period, self.expression)?;
        for (index, Input { name, value }) in self.inputs.iter().enumerate() {
            write!(f, "{} {name} = {value}", if index == 0 { " with" } else { "," })?;
        }
        Ok(())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.within.iter().try_for_each(|part| write!(f, "{part}: "))?;
        match self.place {
            Some(place) => write!(f, "{place}: {}", self.problem),
            None => self.problem.fmt(f),
        }
    }
}

impl std::error::Error for Error {}
