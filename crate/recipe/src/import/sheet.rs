//! The data while they are rebuilt: values, where each comes from, and what they were before.

use std::{collections::BTreeMap, rc::Rc};

use ecmlab_series::Period;

use super::cells::{self, BY_RULE, Cell, Origin};
use ecmlab_solver::{
    Error, Evaluator, Frame, Model,
    document::{Dataset, Status, Window},
    model::{Reference, SeriesId},
};

/// A series' first period, and the origin of each of its values.
type Stored = (Period, Vec<Option<Rc<Origin>>>);

pub(super) struct Sheet<'m> {
    pub model: &'m Model,
    /// Changed only through [`Sheet::set`], or on the way to it.
    pub frame: Frame,
    pub before: Frame,
    pub parameters: Vec<f64>,
    /// By series.
    stored: Vec<Option<Stored>>,
    written: BTreeMap<(SeriesId, Period), Rc<Origin>>,
    by_rule: Rc<Origin>,
    is_identity: Vec<bool>,
}

impl<'m> Sheet<'m> {
    pub fn new(model: &'m Model, before: &Dataset, data: &Dataset, window: Window) -> Result<Self, Error> {
        let mut stored = vec![None; model.names.series.len()];
        for series in &data.series {
            if let Some(id) = model.names.find_series(&series.name) {
                stored[id.0] = Some((series.start, Origin::of_each(series)));
            }
        }
        let mut is_identity = vec![false; stored.len()];
        model.default_equations().for_each(|equation| is_identity[equation.variable.0] = equation.identity);
        Ok(Self {
            is_identity,
            model,
            frame: Frame::load(model, data, window)?,
            before: Frame::load(model, before, window)?,
            parameters: model.parameter_values(),
            stored,
            written: BTreeMap::new(),
            by_rule: Origin::derived(Status::Assumed, Vec::new(), BY_RULE),
        })
    }

    pub fn evaluator(&self) -> Evaluator<'_> {
        Evaluator { frame: &self.frame, parameters: &self.parameters }
    }

    pub fn origin(&self, series: SeriesId, period: Period) -> Option<&Rc<Origin>> {
        self.written.get(&(series, period)).or_else(|| {
            let (start, origins) = self.stored[series.0].as_ref()?;
            origins.get(usize::try_from(period.since(*start)).ok()?).map_or(Some(&self.by_rule), Option::as_ref)
        })
    }

    /// Whether the data hold the value, rather than a rule or a default.
    pub fn is_stored(&self, series: SeriesId, period: Period) -> bool {
        let covers = |(start, origins): &Stored| (0..origins.len() as i32).contains(&period.since(*start));
        self.stored[series.0].as_ref().is_some_and(covers) && !self.frame.at(series, period).is_nan()
    }

    pub fn is_fixed(&self, series: SeriesId, period: Period) -> bool {
        // What an identity does not give was constructed from a source, as a rebased index is.
        let is_sourced = |origin: &Origin| {
            origin.status == Status::Constructed && !origin.sources.is_empty() && !self.is_identity[series.0]
        };
        let origin = self.origin(series, period).filter(|_| !self.frame.at(series, period).is_nan());
        origin.is_some_and(|origin| origin.is_fixed() || is_sourced(origin))
    }

    pub fn has_changed(&self, series: SeriesId, period: Period) -> bool {
        let (old, new) = (self.before.at(series, period), self.frame.at(series, period));
        old != new && !(old.is_nan() && new.is_nan())
    }

    pub fn set(&mut self, series: SeriesId, period: Period, value: f64, origin: Rc<Origin>) {
        *self.frame.at_mut(series, period) = value;
        self.written.insert((series, period), origin);
    }

    /// Stores every value that has been set.
    pub fn store(&self, data: &mut Dataset) {
        let mut updates: BTreeMap<SeriesId, Vec<Cell>> = BTreeMap::new();
        for (&(series, period), origin) in &self.written {
            let cell = Cell { period, value: self.frame.at(series, period), origin: origin.clone() };
            updates.entry(series).or_default().push(cell);
        }
        cells::write(data, updates.iter().map(|(&series, cells)| (self.model.names.name(series), cells.as_slice())));
    }
}

/// The cells that these references read in `period`.
pub(super) fn cells_read(references: &[Reference], period: Period) -> impl Iterator<Item = (SeriesId, Period)> {
    references.iter().filter_map(move |reference| match *reference {
        Reference::Series(series, offset) => Some((series, period.shift(offset))),
        Reference::Element(series, at) => Some((series, at)),
        Reference::Parameter(_) => None,
    })
}
