//! How a variable's movements are measured, and the least that counts as unusual.

use std::collections::BTreeSet;

use ecmlab_series::{Aggregation, Period, TimeSeries};
use ecmlab_solver::{
    Model,
    document::{Form, ResponseUnit},
    lab::Measure,
    model::{Function, SeriesId, Term, TermKind},
};

use super::Case;

/// Broad aggregates and price indices, which move far less than their parts.
const STEADY_CONCEPTS: [&str; 3] = ["gdp", "consumer-prices", "employment"];
/// An undeclared series that stays below this may be a rate in %, and below a hundredth of it a rate as a fraction.
const LARGEST_RATE: f64 = 25.0;
/// With fewer years of history than this, little is known of what is usual, and the floors are doubled.
const SHORT_HISTORY_YEARS: i32 = 3;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Gauge {
    /// GDP, consumer prices or employment, in % changes.
    Steady,
    /// Any other quantity or price, in % changes.
    Quantity,
    /// A rate, in points.
    Rate,
    /// A flow, in points of GDP.
    FlowRatio,
    /// A stock, in points of GDP.
    StockRatio,
    /// A balance, or a series of unknown kind, in its own unit.
    Plain,
}

/// What is never unusual, however smooth history is: interpolated years have almost no noise.
#[derive(Debug, Clone, Copy)]
pub(super) struct Floors {
    /// From one period to the next, beyond the usual change.
    pub jump: f64,
    /// For a year's figure, beyond the range of history.
    pub year: f64,
}

/// A variable's history and baseline forecast, as its gauge reads them.
#[derive(Debug)]
pub(super) struct Track {
    pub series: SeriesId,
    pub gauge: Gauge,
    /// Levels in the declared unit, or ratios.
    pub values: TimeSeries,
    is_short: bool,
}

impl Track {
    /// None without history. `form` is the headline's.
    pub fn new(case: Case, series: SeriesId, form: Form, logged: &BTreeSet<SeriesId>) -> Option<Self> {
        let Case { model, frame, forecast, .. } = case;
        let read = |form| {
            let measure = Measure { variable: model.names.name(series).into(), form, annual: false };
            measure.of(model, frame, forecast.end).ok()
        };
        let levels = read(Form::Level)?;
        let history: Vec<_> = levels.observations().filter(|&(at, _)| at < forecast.start).map(|(_, x)| x).collect();
        let typical = quantile(history.clone(), 0.5)?;
        let declared = model.declaration(series);
        let response = declared.and_then(|variable| variable.response);
        let is_ratio = form == Form::PercentOfGdp || response == Some(ResponseUnit::PercentOfGdp);
        let ratios = if is_ratio && form != Form::Growth { read(Form::PercentOfGdp) } else { None };
        let concept = declared.and_then(|variable| variable.concept.as_deref());
        let is_steady = concept.is_some_and(|concept| STEADY_CONCEPTS.contains(&concept));
        let is_quantity = is_steady
            || form == Form::Growth
            || response
                .map_or(logged.contains(&series) || typical > LARGEST_RATE, |unit| unit == ResponseUnit::Percent);
        let gauge = match ratios {
            Some(_) if model.aggregation(series) == Aggregation::Last => Gauge::StockRatio,
            Some(_) => Gauge::FlowRatio,
            None if response == Some(ResponseUnit::Points) => Gauge::Rate,
            None if !is_quantity || history.iter().any(|&value| value <= 0.0) => Gauge::Plain,
            None if is_steady => Gauge::Steady,
            None => Gauge::Quantity,
        };
        let is_short = history.len() < (SHORT_HISTORY_YEARS * case.per_year()) as usize;
        Some(Self { series, gauge, values: ratios.unwrap_or(levels), is_short })
    }

    pub fn is_proportional(&self) -> bool {
        matches!(self.gauge, Gauge::Steady | Gauge::Quantity)
    }

    /// The form of its values.
    pub fn form(&self) -> Form {
        if matches!(self.gauge, Gauge::FlowRatio | Gauge::StockRatio) { Form::PercentOfGdp } else { Form::Level }
    }

    /// A value on the scale on which differences are movements. A quantity that is not positive is infinitely far off.
    pub fn position(&self, period: Period) -> f64 {
        let value = self.values.at(period);
        if self.is_proportional() && !value.is_nan() { 100.0 * value.max(0.0).ln() } else { value }
    }

    /// The largest magnitude from `first` to `last`.
    pub fn size(&self, first: Period, last: Period) -> f64 {
        first.through(last).map(|at| self.values.at(at).abs()).fold(0.0, f64::max)
    }

    /// As history before `period` sets them.
    ///
    /// A quarter's change of 3% in GDP or prices is over 12% at an annual rate, and a year's growth 5 points outside
    /// all recent experience is a crisis. Investment and trade move about three times as much. Rates seldom move by 3
    /// points at once or pass their records by 4. Budgets and current accounts swing by 5% of GDP, and debt by 10%,
    /// in a deep recession. A balance is a difference of larger numbers, so it may move by its own size.
    pub fn floors(&self, period: Period) -> Floors {
        let (jump, year): (f64, f64) = match self.gauge {
            Gauge::Steady => (3.0, 5.0),
            Gauge::Quantity => (10.0, 15.0),
            Gauge::Rate => (3.0, 4.0),
            Gauge::FlowRatio => (5.0, 5.0),
            Gauge::StockRatio => (10.0, 10.0),
            Gauge::Plain => match self.size(self.values.start, period.shift(-1)) {
                size if size > LARGEST_RATE => (size, 2.0 * size),
                size if size > LARGEST_RATE / 100.0 => (3.0, 4.0),
                _ => (0.03, 0.04),
            },
        };
        let jump = if period.frequency().per_year() == 1 { year } else { jump };
        let factor = if self.is_short { 2.0 } else { 1.0 };
        Floors { jump: factor * jump, year: factor * year }
    }
}

/// The series of which an equation takes the log, alone or in a product: these are quantities, whatever their size.
pub(super) fn logged_series(model: &Model) -> BTreeSet<SeriesId> {
    fn visit(term: &Term, is_logged: bool, found: &mut BTreeSet<SeriesId>) {
        use ecmlab_solver::syntax::Operator::{Divide, Multiply};
        let is_logged = match &*term.kind {
            TermKind::Series(series, _) => return found.extend(is_logged.then_some(*series)),
            TermKind::Function(function, _) => *function == Function::Log,
            TermKind::Chain(_, rest) => is_logged && rest.iter().all(|(op, _)| matches!(op, Multiply | Divide)),
            _ => false,
        };
        term.kind.for_each_child(|child| visit(child, is_logged, found));
    }
    let mut found = BTreeSet::new();
    let sides = model.default_equations().flat_map(|equation| [&equation.left, &equation.right]);
    sides.for_each(|side| visit(side, false, &mut found));
    found
}

/// The value that this share of them lie below; none of none.
pub(super) fn quantile(mut values: Vec<f64>, share: f64) -> Option<f64> {
    let index = (values.len().checked_sub(1)? as f64 * share) as usize;
    Some(*values.select_nth_unstable_by(index, f64::total_cmp).1)
}
