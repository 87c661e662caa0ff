//! Series whose every value knows where it comes from.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use ecmlab_series::{Period, Projection, TimeSeries};
use ecmlab_solver::document::{Status, cells};

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Origin {
    pub status: Status,
    /// Shared, since most values have the origin of their neighbour.
    pub sources: Rc<BTreeSet<String>>,
    pub note: Rc<str>,
    /// The value is a source's, in the variable's unit and frequency. One computed from it is not.
    pub observed: bool,
}

impl Origin {
    pub fn new(status: Status, note: impl Into<Rc<str>>) -> Self {
        Self { status, sources: Rc::default(), note: note.into(), observed: false }
    }

    #[must_use]
    pub fn citing<'a>(mut self, sources: impl IntoIterator<Item = &'a str>) -> Self {
        for source in sources {
            if !self.sources.contains(source) {
                Rc::make_mut(&mut self.sources).insert(source.into());
            }
        }
        self
    }

    /// Takes the worst status and all the sources of the values that this one is made from.
    #[must_use]
    pub fn made_from<'a>(mut self, inputs: impl IntoIterator<Item = &'a Self>) -> Self {
        for input in inputs {
            self.status = self.status.max(input.status);
            if self.sources.is_empty() {
                self.sources = Rc::clone(&input.sources);
            } else if !Rc::ptr_eq(&self.sources, &input.sources) {
                self = self.citing(input.sources.iter().map(String::as_str));
            }
        }
        self
    }

    /// This value after a further `treatment`, which leaves it at best with `status`.
    pub fn treated(&self, status: Status, treatment: &str) -> Self {
        let note = if self.note.ends_with(treatment) {
            Rc::clone(&self.note)
        } else {
            format!("{}; {treatment}", self.note).into()
        };
        Self { status: status.max(self.status), note, ..self.clone() }
    }
}

impl From<&cells::Origin> for Origin {
    fn from(origin: &cells::Origin) -> Self {
        let own = Self::new(origin.status, origin.note.as_deref().unwrap_or_default());
        Self { observed: origin.imported, ..own.citing(origin.sources.iter().map(String::as_str)) }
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

    pub fn is_empty(&self) -> bool {
        self.origins.is_empty()
    }

    /// That of the period, or of the nearest before it. The series must have a value.
    pub fn origin_near(&self, period: Period) -> &Origin {
        let before = self.origins.range(..=period).next_back();
        before.or(self.origins.first_key_value()).expect("only a series with values is asked").1
    }

    pub fn mark_observed(&mut self) {
        self.origins.values_mut().for_each(|origin| origin.observed = origin.status != Status::Assumed);
    }

    /// Times a power of ten, which leaves a value as its source gives it.
    pub fn in_other_units(&self, factor: f64) -> Self {
        self.with_values(self.values.map(|value| value * factor), Origin::clone)
    }

    pub fn scaled(&self, factor: f64, treatment: &str) -> Self {
        self.with_values(self.values.map(|value| value * factor), |origin| {
            origin.treated(Status::Constructed, treatment)
        })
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
