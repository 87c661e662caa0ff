//! Compares two vintages of a dataset.

use std::collections::HashMap;

use ecmlab_series::{Period, TimeSeries};
use schemars::JsonSchema;
use serde::Serialize;

use super::cells::runs;
use ecmlab_solver::document::{DataSeries, Dataset, Window};

/// A relative change that is only rounding.
const ROUNDING: f64 = 1e-9;

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct SeriesChange {
    pub name: String,
    pub revised: Vec<Window>,
    pub added: Vec<Window>,
    pub dropped: Vec<Window>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub largest: Option<Revision>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "RevisedValue")]
pub struct Revision {
    pub period: Period,
    pub before: f64,
    pub after: f64,
}

/// The series that differ, in the order of `after`. A revision counts if it exceeds `threshold` % of the old value.
pub fn compare(before: &Dataset, after: &Dataset, threshold: f64) -> Vec<SeriesChange> {
    let key = |series: &DataSeries| series.name.to_ascii_uppercase();
    let mut unmatched: HashMap<_, _> = before.series.iter().map(|series| (key(series), series)).collect();
    let nothing = |series: &DataSeries| TimeSeries::new(series.start, Vec::new());
    let share = (threshold / 100.0).max(ROUNDING);
    let mut changes = Vec::new();
    for new in &after.series {
        let old = unmatched.remove(&key(new)).map_or_else(|| nothing(new), DataSeries::time_series);
        // What a rule now gives is not dropped.
        let values = new.time_series();
        let values = new.then.map(|rule| values.project(rule, old.end())).unwrap_or(values);
        changes.extend(change(&new.name, &old, &values, share));
    }
    for old in before.series.iter().filter(|series| unmatched.contains_key(&key(series))) {
        changes.extend(change(&old.name, &old.time_series(), &nothing(old), share));
    }
    changes
}

fn change(name: &str, old: &TimeSeries, new: &TimeSeries, share: f64) -> Option<SeriesChange> {
    let only_in = |one: &TimeSeries, other: &TimeSeries| {
        runs(one.observations().map(|(period, _)| period).filter(|&period| other.at(period).is_nan()))
    };
    let size = |revision: &Revision| (revision.after - revision.before).abs();
    let revisions: Vec<_> = (old.observations())
        .map(|(period, before)| Revision { period, before, after: new.at(period) })
        .filter(|revision| size(revision) > share * revision.before.abs())
        .collect();
    let change = SeriesChange {
        name: name.into(),
        revised: runs(revisions.iter().map(|revision| revision.period)),
        added: only_in(new, old),
        dropped: only_in(old, new),
        largest: revisions.into_iter().max_by(|a, b| size(a).total_cmp(&size(b))),
    };
    (change.largest.is_some() || !change.added.is_empty() || !change.dropped.is_empty()).then_some(change)
}
