//! Values as a file or a person gave them.

use std::collections::BTreeSet;

use ecmlab_series::{Period, TimeSeries};
use ecmlab_solver::document::{Source, Window, is_default};
use serde::{Deserialize, Serialize};

use crate::{
    Date, Key, Note,
    import::{FileSeries, MappedSeries},
    inputs::Inputs,
};

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Observation {
    /// The file's title; none for typed values.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<Date>,
    pub target: Target,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    pub series: TimeSeries,
    /// Values from here on are not history.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub projected_from: Option<Period>,
    /// The publisher's marks, such as `p` for provisional.
    #[serde(default, skip_serializing_if = "is_default")]
    pub flags: Vec<(Period, String)>,
    /// Cells that a person emptied.
    #[serde(default, skip_serializing_if = "is_default")]
    pub emptied: BTreeSet<Period>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Target {
    /// The recipe says what it is.
    Key(Key),
    Variable(MappedSeries),
}

impl Observation {
    /// The one rule for what is history: not a period that is not over `today`, nor one from the first that the
    /// publisher flags as a forecast, nor one from `stated` on.
    pub fn from_file(
        title: &str,
        file: &FileSeries,
        target: Target,
        today: Option<Date>,
        stated: Option<Period>,
    ) -> Self {
        let series = file.series.trimmed();
        let frequency = series.start.frequency();
        let (forecasts, others): (Vec<_>, Vec<_>) = file.flags.iter().partition(|mark| marks_forecast(&mark.flag));
        let firsts =
            forecasts.iter().map(|mark| mark.period).chain(stated).chain(today.map(|day| day.period(frequency)));
        Self {
            file: Some(title.into()),
            date: today,
            target,
            label: file.label.clone(),
            projected_from: firsts.map(|first| first.first_in(frequency)).min().filter(|&first| first <= series.end()),
            flags: others.into_iter().map(|mark| (mark.period, mark.flag.clone())).collect(),
            emptied: BTreeSet::new(),
            series,
        }
    }

    /// The key, or the variable in capitals.
    pub fn subject(&self) -> String {
        match &self.target {
            Target::Key(key) => key.to_string(),
            Target::Variable(entry) => entry.variable.to_uppercase(),
        }
    }

    /// The key, or the name in the file.
    pub fn name(&self) -> String {
        match &self.target {
            Target::Key(key) => key.to_string(),
            Target::Variable(entry) => entry.source.clone(),
        }
    }

    pub fn source(&self) -> Option<Source> {
        self.file.as_ref().map(|title| Source { id: format!("file:{title}"), title: title.clone(), terms: None })
    }

    pub fn is_projected(&self, period: Period) -> bool {
        self.projected_from.is_some_and(|first| period.first_in(first.frequency()) >= first)
    }

    /// The span of its values that are history.
    pub fn observed(&self) -> Option<Window> {
        let mut periods = self.series.observations().map(|(period, _)| period).filter(|&at| !self.is_projected(at));
        let start = periods.next()?;
        Some(Window { start, end: periods.next_back().unwrap_or(start) })
    }

    /// Without what ends after `until`, projections included; none if nothing is left.
    pub fn until(&self, until: Option<Period>) -> Option<Self> {
        let Some(until) = until.filter(|_| self.file.is_some()) else { return Some(self.clone()) };
        let last = last_whole(until, self.series.start).min(self.observed()?.end);
        let series = self.series.between(self.series.start, last).trimmed();
        (!series.values.is_empty()).then(|| Self { series, projected_from: None, ..self.clone() })
    }

    /// Of two that give one value, the greater counts: a typed one, then the one that reaches further, then the one
    /// that came on a later day. Title and content settle the rest, so that the order of arrival never does.
    fn rank(&self) -> impl Ord + use<> {
        let reach = self.observed().map(|span| span.end.last_in(ecmlab_series::Frequency::Monthly));
        let content: Vec<_> = self.series.values.iter().map(|value| value.to_bits()).collect();
        (
            self.subject(),
            self.file.is_none(),
            reach,
            self.date,
            self.file.clone(),
            self.name(),
            self.series.start,
            content,
        )
    }

    fn has_same_values(&self, other: &Self) -> bool {
        self.projected_from == other.projected_from && self.series.observations().eq(other.series.observations())
    }

    /// The first period in which two editions of one series differ by more than rounding.
    fn disagreement(&self, other: &Self) -> Option<Period> {
        let comparable = self.series.start.frequency() == other.series.start.frequency();
        let differs = |&(period, value): &(Period, f64)| (other.series.at(period) - value).abs() > 1e-6 * value.abs();
        self.series.observations().filter(|_| comparable).find(differs).map(|(period, _)| period)
    }
}

/// The last period at the frequency of `like` that is over when `until` is.
pub(crate) fn last_whole(until: Period, like: Period) -> Period {
    until.shift(1).first_in(like.frequency()).shift(-1)
}

/// Eurostat and SDMX both mark a forecast with F, which Eurostat may join to another letter.
fn marks_forecast(flag: &str) -> bool {
    flag.len() <= 2 && flag.contains(['f', 'F'])
}

impl Inputs {
    /// A new edition of a file takes the place of the old, series by series.
    pub fn observe(&mut self, mut new: Observation) {
        let is_edition = |old: &Observation| old.file == new.file && old.subject() == new.subject();
        if let Some(index) = self.observations.iter().position(is_edition) {
            let old = self.observations.remove(index);
            if old.has_same_values(&new) {
                new.date = old.date;
            } else if old.target == new.target && old.series.start.frequency() == new.series.start.frequency() {
                // A download of the latest years alone must not lose the earlier ones.
                let earlier =
                    old.series.observations().filter(|&(at, _)| !old.is_projected(at) && !new.is_projected(at));
                let kept: Vec<_> = earlier.filter(|&(at, _)| new.series.at(at).is_nan()).collect();
                let is_rebased = matches!(&new.target, Target::Variable(entry) if entry.is_relative());
                kept.into_iter().filter(|_| !is_rebased).for_each(|(period, value)| new.series.set(period, value));
            }
        }
        self.observations.push(new);
        self.observations.sort_by_cached_key(Observation::rank);
    }

    /// A missing value empties its cell.
    pub fn type_in(&mut self, name: &str, values: &TimeSeries) {
        let known = self.observations.iter().position(|old| old.file.is_none() && old.subject() == name.to_uppercase());
        let mut typed = known.map(|index| self.observations.remove(index)).unwrap_or_else(|| {
            let empty = FileSeries::new(name, TimeSeries::new(values.start, Vec::new()));
            let target = Target::Variable(MappedSeries::new(name, name));
            Observation { file: None, ..Observation::from_file("", &empty, target, None, None) }
        });
        for (period, &value) in values.start.through(values.end()).zip(&values.values) {
            typed.series.set(period, value);
            typed.emptied.remove(&period);
            typed.emptied.extend(value.is_nan().then_some(period));
        }
        typed.series = typed.series.trimmed();
        self.observe(typed);
    }

    /// Where one file loses to another.
    pub fn disagreements(&self) -> Vec<Note> {
        let mut notes = Vec::new();
        for editions in self.observations.chunk_by(|one, other| one.subject() == other.subject()) {
            for (index, lesser) in editions.iter().enumerate() {
                notes.extend(editions[index + 1..].iter().rev().find_map(|greater| {
                    let (period, other) = (greater.disagreement(lesser)?, lesser.file.clone()?);
                    Some(Note::Disagreement { series: lesser.subject(), kept: greater.file.clone()?, other, period })
                }));
            }
        }
        notes
    }
}
