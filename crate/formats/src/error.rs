//! Errors as typed values, so that a page can ask a question and a command line can name a flag.

use std::fmt;

use ecmlab_series::Period;
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct ReadError {
    pub problem: Box<ReadProblem>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub place: Option<CellPlace>,
    /// Present if an option settles the problem.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
}

/// A cell. Rows (the lines of a text file) and columns (its fields) count from 1.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
pub struct CellPlace {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    pub row: u32,
    pub column: u32,
}

/// Read again with `option` set to the `value` of one of the choices.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Question {
    pub option: ReadOption,
    pub choices: Vec<ReadChoice>,
}

/// A field of [`crate::ReadOptions`]. `missing` is a list, to which the answer is added; `earliest_year` is a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum ReadOption {
    Encoding,
    Separator,
    Decimal,
    DateOrder,
    EarliestYear,
    Frequency,
    Collapse,
    Layout,
    Sheet,
    Missing,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct ReadChoice {
    pub value: String,
    /// What the doubtful text becomes with this choice.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reading: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
pub enum ReadProblem {
    #[error("the file holds no data")]
    Empty,
    #[error("too many {what}: the limit is {limit}")]
    Limit { what: String, limit: usize },
    #[error("{what} cannot be read as data; save the table as CSV or xlsx")]
    Unsupported { what: String },
    #[error("the {format} file is damaged: {detail}")]
    Damaged { format: String, detail: String },
    #[error("the file is not {encoding} text")]
    WrongEncoding { encoding: String },
    #[error("the file is not UTF-8 and does not say which encoding it has")]
    AmbiguousEncoding,
    #[error("a quotation mark opens here and is never closed")]
    OpenQuote,
    #[error(
        "this row has {found} fields, but the header has {expected}; is a separator unquoted, or the file cut short?"
    )]
    RowLength { found: usize, expected: usize },
    #[error("found no column or row of periods (such as 2020, 2020Q1, 2020-01 or dates) with numbers beside it")]
    NoPeriods,
    #[error("`{text}` is not a period, but has numbers beside it")]
    NotAPeriod { text: String },
    #[error("the number `{text}` has no period")]
    NoPeriod { text: String },
    #[error("the numbers here have no series name")]
    NoName,
    #[error("`{text}` is not a number")]
    NotANumber { text: String },
    #[error("`{text}` is ambiguous: its mark may be a decimal mark or a thousands separator")]
    AmbiguousNumber { text: String },
    #[error("`{text}` and `{other}` have different decimal marks")]
    MixedDecimals { text: String, other: String },
    #[error("the date `{text}` is ambiguous: the order of day, month and year is not clear")]
    AmbiguousDate { text: String },
    #[error("the year in `{text}` has two digits, so its century is not clear")]
    AmbiguousCentury { text: String },
    #[error("it is not clear whether `{text}` stands for a year, a quarter or a month")]
    AmbiguousFrequency { text: String },
    #[error("{series} has periods of different frequencies, {first} and {second}")]
    MixedFrequencies { series: String, first: Period, second: Period },
    #[error("`{text}` and `{other}` fall in one period: daily or weekly data must become months, quarters or years")]
    FinerDates { text: String, other: String },
    #[error("periods run both down and across, so the layout is not clear")]
    AmbiguousLayout,
    #[error("duplicate name or period: {series} has two different values in {period}, {first} and {second}")]
    Duplicate { series: String, period: Period, first: f64, second: f64 },
    #[error("duplicate name: two columns give the series {series}")]
    DuplicateName { series: String },
    #[error("a second table with other names or periods starts here; give each table a file or sheet of its own")]
    SecondTable,
    #[error("the sheets `{sheet}` and `{other}` both have a series {series}")]
    SeveralSheets { series: String, sheet: String, other: String },
    #[error("the workbook has no sheet `{sheet}`")]
    UnknownSheet { sheet: String },
}

impl ReadProblem {
    pub(crate) fn damaged(format: &str, detail: impl ToString) -> ReadError {
        Self::Damaged { format: format.into(), detail: detail.to_string() }.into()
    }

    pub(crate) fn unsupported(what: &str) -> ReadError {
        Self::Unsupported { what: what.into() }.into()
    }

    pub(crate) fn at(self, place: impl Into<Option<CellPlace>>) -> ReadError {
        ReadError { place: place.into(), ..self.into() }
    }
}

impl ReadError {
    /// Adds the question, from each choice's value and reading.
    pub(crate) fn ask<V: ToString>(
        self,
        option: ReadOption,
        choices: impl IntoIterator<Item = (V, Option<String>)>,
    ) -> Self {
        let choices = choices.into_iter().map(|(value, reading)| ReadChoice { value: value.to_string(), reading });
        Self { question: Some(Question { option, choices: choices.collect() }), ..self }
    }
}

/// The start of a text that may be too long for a message.
pub(crate) fn excerpt(text: &str) -> String {
    const SHOWN: usize = 80;
    let mut shown: String = text.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(SHOWN).is_some() {
        shown.push('…');
    }
    shown
}

impl From<ReadProblem> for ReadError {
    fn from(problem: ReadProblem) -> Self {
        Self { problem: Box::new(problem), place: None, question: None }
    }
}

impl fmt::Display for CellPlace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.sheet {
            Some(sheet) => write!(f, "sheet `{sheet}`, row {}, column {}", self.row, self.column),
            None => write!(f, "line {}, column {}", self.row, self.column),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(place) => write!(f, "{place}: {}", self.problem),
            None => self.problem.fmt(f),
        }
    }
}

impl std::error::Error for ReadError {}
