//! What reading a file gives.

use ecmlab_series::{Frequency, Period, TimeSeries};
use schemars::JsonSchema;
use serde::Serialize;

use crate::{CellPlace, Collapse};

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Table {
    /// In the order of the file. Names differ even when case is ignored; frequencies may differ too.
    pub series: Vec<NamedSeries>,
    /// Whatever was skipped or assumed.
    pub notes: Vec<ReadNote>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct NamedSeries {
    pub name: String,
    /// What else the file says of the series: its dataset, description, unit or scale, divided by `; `.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// Spans the periods that the file lists for it, missing ones included.
    pub series: TimeSeries,
    /// The publisher's marks on values, such as `p` for provisional or `f` for a projection, in order of period.
    pub flags: Vec<ValueFlag>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct ValueFlag {
    pub period: Period,
    pub flag: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
pub enum ReadNote {
    #[error("skipped {count} row(s) of titles, notes or totals, or without values, from {place}: `{text}`")]
    SkippedRows { count: usize, place: CellPlace, text: String },
    #[error("skipped the column `{text}` at {place}, which holds no series")]
    SkippedColumn { place: CellPlace, text: String },
    #[error("skipped the sheet `{sheet}`, which is hidden or has no table of periods")]
    SkippedSheet { sheet: String },
    #[error("skipped {count} value(s) that are not {kept}")]
    SkippedFrequency { count: usize, kept: Frequency },
    #[error("{count} value(s) stand twice and are read once, the first being {series} in {period}")]
    Repeated { count: usize, series: String, period: Period },
    #[error("{count} row(s) end early, from {place}; their last cells are read as missing")]
    ShortRows { count: usize, place: CellPlace },
    #[error("years run one way and their quarters or months the other, so they are read as one series, {series}")]
    Calendar { series: String },
    #[error("read as {encoding}")]
    Encoding { encoding: String },
    #[error("`{text}` is read as {value}: other numbers in the file show that its mark separates thousands")]
    DecimalAssumed { text: String, value: f64 },
    #[error("`{text}` is read as {period}")]
    PeriodAssumed { text: String, period: Period },
    #[error("percentages are read in points: `{text}` is {value}")]
    Percent { text: String, value: f64 },
    #[error("each {frequency} value is the {} of its dates; the first and last period may be incomplete", .collapse.word())]
    Collapsed { frequency: Frequency, collapse: Collapse },
    #[error(
        "{count} cell(s) hold a formula that failed or was never computed, and are read as missing, from {place}: `{text}`"
    )]
    ErrorCells { count: usize, place: CellPlace, text: String },
    #[error("this is page {page} of {pages} of the download; the other pages hold the rest")]
    Paged { page: u64, pages: u64 },
    #[error(
        "{count} series, the first being {series}, state no last actual year; as in most others, values after {year} are read as projections"
    )]
    LastActualAssumed { count: usize, series: String, year: i32 },
    #[error("and {count} more notes")]
    More { count: usize },
}

impl Table {
    /// The series of this name, ignoring case.
    pub fn get(&self, name: &str) -> Option<&NamedSeries> {
        let name = name.to_lowercase();
        self.series.iter().find(|series| series.name.to_lowercase() == name)
    }
}
