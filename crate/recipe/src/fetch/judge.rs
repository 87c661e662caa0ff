//! What an answer means, and when to ask again.

use ecmlab_formats::{NamedSeries, ReadNote, ReadOptions, ReadProblem};
use ecmlab_series::{Frequency, Period};
use schemars::JsonSchema;
use serde::Serialize;

use super::{
    Download,
    complaint::{self, Complaint},
    datasets,
};
use crate::{Date, Key, import::FileSeries};

/// In bytes. A caller may stop reading one byte past it.
pub const LARGEST_BODY: usize = ecmlab_formats::limits::BYTES;
/// Seconds before each further attempt, unless the service names its own.
const WAITS: [u32; 3] = [2, 6, 18];
/// Silence is tried again only once, since it takes a whole time-out to hear.
const SILENT_ATTEMPTS: u32 = 2;
/// A service that asks for more seconds of patience is left alone.
const LONGEST_WAIT: u32 = 60;

#[derive(Debug, Clone, Copy, Default)]
pub struct Answer<'a> {
    /// 0 if no whole answer came.
    pub status: u16,
    pub body: &'a [u8],
    /// The text of the header `Retry-After`.
    pub retry_after: Option<&'a str>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "outcome", rename_all = "snake_case")]
#[schemars(rename = "DownloadReply")]
pub enum Reply {
    Data {
        /// Only those that were asked for, and at least one.
        series: Vec<NamedSeries>,
        /// Services drop in silence a code that they do not know.
        missing: Vec<Key>,
        /// The table's last observation, if it is so old that the table may be frozen.
        #[serde(skip_serializing_if = "Option::is_none")]
        stale: Option<Period>,
    },
    Retry {
        seconds: u32,
        reason: Failure,
    },
    Failed {
        reason: Failure,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema, thiserror::Error)]
#[serde(tag = "code", rename_all = "snake_case")]
#[schemars(rename = "DownloadFailure")]
pub enum Failure {
    #[error("no answer came")]
    NoAnswer,
    #[error("the service is busy or out of order (HTTP {status})")]
    Busy { status: u16 },
    #[error("the service is still preparing the answer")]
    Queued,
    #[error("the service has none of the series that were asked for")]
    NoData,
    #[error("the service refused the request (HTTP {status}){}{message}", if .message.is_empty() { "" } else { ": " })]
    Refused { status: u16, message: String },
    #[error("the answer is too large")]
    TooLarge,
    #[error("the answer is not data: {message}")]
    Unreadable { message: String },
    #[error("the answer is only one page of several")]
    Incomplete,
    #[error("the answer does not say which years are projections, so they would pass for history")]
    NoLastActualYear,
}

/// `attempt` counts from 1. Without `today`, no table is called stale.
pub fn judge(download: &Download, answer: &Answer, attempt: u32, today: Option<Date>) -> Reply {
    match table(answer).and_then(|table| asked_for(download, table, today)) {
        Ok(data) => data,
        Err(reason) => match wait(&reason, answer.retry_after, attempt) {
            Some(seconds) => Reply::Retry { seconds, reason },
            None => Reply::Failed { reason },
        },
    }
}

fn wait(reason: &Failure, retry_after: Option<&str>, attempt: u32) -> Option<u32> {
    let usual = *WAITS.get(attempt.saturating_sub(1) as usize)?;
    match (reason, retry_after.map(|text| text.trim().parse::<u64>())) {
        (Failure::NoAnswer, _) => (attempt < SILENT_ATTEMPTS).then_some(usual),
        (Failure::Busy { .. } | Failure::Queued, None) => Some(usual),
        (Failure::Busy { .. } | Failure::Queued, Some(Ok(asked))) => {
            u32::try_from(asked.max(1)).ok().filter(|&asked| asked <= LONGEST_WAIT)
        }
        // It names a time of day, which two clocks would not agree on.
        (Failure::Busy { .. } | Failure::Queued, Some(Err(_))) => (attempt <= 1).then_some(LONGEST_WAIT),
        _ => None,
    }
}

fn table(answer: &Answer) -> Result<Vec<NamedSeries>, Failure> {
    let by_status = |status, message: String| match status {
        408 | 429 | 500 | 502..=504 => Failure::Busy { status },
        413 => Failure::TooLarge,
        // As SDMX has it.
        404 if message.is_empty() => Failure::NoData,
        _ => Failure::Refused { status, message },
    };
    match (answer.status, complaint::find(answer.body)) {
        (0, _) => Err(Failure::NoAnswer),
        (202, _) | (_, Some(Complaint::Queued)) => Err(Failure::Queued),
        (status, Some(Complaint::Error { status: named, message })) => Err(by_status(named.unwrap_or(status), message)),
        (200..300, Some(Complaint::NoData)) => Err(Failure::NoData),
        (400, Some(Complaint::NoData)) if !answer.body.is_empty() => Err(Failure::NoData),
        (200, None) => read(answer.body),
        (status, _) => Err(by_status(status, String::new())),
    }
}

fn read(body: &[u8]) -> Result<Vec<NamedSeries>, Failure> {
    let table = ecmlab_formats::read(body, &ReadOptions::default()).map_err(|error| match *error.problem {
        ReadProblem::Empty => Failure::NoData,
        ReadProblem::Limit { .. } => Failure::TooLarge,
        _ => Failure::Unreadable { message: error.to_string() },
    })?;
    let is_paged = table.notes.iter().any(|note| matches!(note, ReadNote::Paged { .. }));
    if is_paged { Err(Failure::Incomplete) } else { Ok(table.series) }
}

fn asked_for(download: &Download, table: Vec<NamedSeries>, today: Option<Date>) -> Result<Reply, Failure> {
    let mut missing = download.keys.clone();
    let mut series = Vec::new();
    for named in table.into_iter().filter(|named| named.series.observations().next().is_some()) {
        let candidate = FileSeries::from(named.clone());
        if download.keys.iter().any(|key| key.matches(&candidate)) {
            missing.retain(|key| !key.matches(&candidate));
            series.push(named);
        }
    }
    if series.is_empty() {
        return Err(Failure::NoData);
    }
    if download.keys.iter().any(datasets::has_projections) && series.iter().all(|one| first_projected(one).is_none()) {
        return Err(Failure::NoLastActualYear);
    }
    let latest = series.iter().filter_map(last_observed).max_by_key(|period| period.last_in(Frequency::Monthly));
    let stale = latest.filter(|&latest| today.is_some_and(|today| is_overdue(latest, today)));
    Ok(Reply::Data { series, missing, stale })
}

fn first_projected(named: &NamedSeries) -> Option<Period> {
    named.flags.iter().find(|mark| mark.flag == "f").map(|mark| mark.period)
}

fn last_observed(named: &NamedSeries) -> Option<Period> {
    let projected = first_projected(named);
    named.series.observations().map(|(period, _)| period).rfind(|&period| projected.is_none_or(|first| period < first))
}

/// The limits are well past the publishers' usual delays.
fn is_overdue(latest: Period, today: Date) -> bool {
    let months = today.period(Frequency::Monthly).since(latest.last_in(Frequency::Monthly));
    months
        > match latest.frequency() {
            Frequency::Monthly => 6,
            Frequency::Quarterly => 9,
            Frequency::Annual => 24,
        }
}
