//! Series whose every value knows where it comes from.

use std::collections::{BTreeMap, BTreeSet};

use ecmlab_series::{Period, Projection, TimeSeries};
use ecmlab_solver::document::Status;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Origin {
    pub status: Status,
    pub sources: BTreeSet<String>,
    pub note: String,
}

impl Origin {
    pub fn new(status: Status, note: impl Into<String>) -> Self {
        Self { status, sources: BTreeSet::new(), note: note.into() }
    }

    /// Takes the worst status and all the sources of the values that this one is made from.
    #[must_use]
    pub fn made_from<'a>(mut self, inputs: impl IntoIterator<Item = &'a Self>) -> Self {
        for input in inputs {
            self.status = self.status.max(input.status);
            self.sources.extend(input.sources.iter().cloned());
        }
        self
    }

    /// This value after a further `treatment`, which leaves it at best with `status`.
    pub fn treated(&self, status: Status, treatment: &str) -> Self {
        Self::new(status, format!("{}; {treatment}", self.note)).made_from([self])
    }
}

#[derive(Debug, Clone)]
pub(crate) struct Traced {
    values: TimeSeries,
    /// One for each value that is not missing.
    origins: BTreeMap<Period, Origin>,
    pub then: Option<(Projection, Origin)>,
}

impl Traced {
    pub fn new(values: TimeSeries, mut origin: impl FnMut(Period) -> Origin) -> Self {
        let origins = values.observations().map(|(period, _)| (period, origin(period))).collect();
        Self { values, origins, then: None }
    }

    pub fn empty(start: Period) -> Self {
        Self { values: TimeSeries::new(start, Vec::new()), origins: BTreeMap::new(), then: None }
    }

    pub fn values(&self) -> &TimeSeries {
        &self.values
    }

    pub fn origin(&self, period: Period) -> Option<&Origin> {
        self.origins.get(&period)
    }

    /// In order of time.
    pub fn origins(&self) -> impl DoubleEndedIterator<Item = (Period, &Origin)> {
        self.origins.iter().map(|(period, origin)| (*period, origin))
    }

    /// The origins of the values from `first` to `last`, which may be of any frequency.
    pub fn origins_within(&self, first: Period, last: Period) -> impl Iterator<Item = &Origin> {
        let own = self.values.start.frequency();
        first.first_in(own).through(last.last_in(own)).filter_map(|period| self.origin(period))
    }

    pub fn set(&mut self, period: Period, value: f64, origin: Origin) {
        self.values.set(period, value);
        self.origins.insert(period, origin);
    }

    /// Other values for the same periods, each with an origin made from the old one.
    pub fn with_values(&self, values: TimeSeries, origin: impl Fn(&Origin) -> Origin) -> Self {
        Self::new(values, |period| origin(&self.origins[&period]))
    }

    /// The values from `first` to `last`, which may be of any frequency.
    pub fn between(&self, first: Period, last: Period) -> Self {
        let own = self.values.start.frequency();
        Self::new(self.values.between(first.first_in(own), last.last_in(own)), |period| self.origins[&period].clone())
    }

    /// The series with its rule, if it has one, followed to `last`.
    pub fn projected(&self, last: Period) -> Self {
        let Some((rule, origin)) = &self.then else { return self.clone() };
        let values = self.values.project(*rule, last.last_in(self.values.start.frequency()));
        Self::new(values, |period| self.origin(period).unwrap_or(origin).clone())
    }
}
