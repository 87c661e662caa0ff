//! Whether a year's figure lies within what history makes plausible.

use ecmlab_series::{Aggregation, Frequency, Period, TimeSeries};
use ecmlab_solver::{
    document::{Form, Window},
    lab::Measure,
};

use super::{
    Case,
    gauge::{Gauge, Track},
};

/// Long enough to hold a crisis or two, and short enough to leave out another era.
const HISTORY_YEARS: i32 = 20;
/// A record may be passed by this share of history's range, if that is more than the gauge's floor.
const SHARE_OF_RANGE: f64 = 1.0 / 3.0;
/// Growth that is plausible for one year of rebound is not plausible for this many in a row.
const SUSTAINED_YEARS: i32 = 5;
/// In points of GDP a year: debt accumulates, so its margin widens with the horizon.
const STOCK_DRIFT: f64 = 2.0;
/// In %. Only in a war or after one do output or employment change by more in a year, or prices fall by more.
const LARGEST_SWING: f64 = 20.0;

#[derive(Debug, Clone, Copy)]
pub(super) struct Excess {
    pub form: Form,
    pub years: Window,
    pub value: f64,
    pub low: f64,
    pub high: f64,
    /// The distance from the middle of the plausible range, as a multiple of half its width.
    pub score: f64,
}

/// The first year of the forecast that is implausible, or else the first run of years whose mean growth is.
pub(super) fn first_excess(case: Case, track: &Track) -> Option<Excess> {
    let form = if track.is_proportional() { Form::Growth } else { track.form() };
    let figures = read(case, track, form, true)?;
    let first = case.forecast.start.first_in(Frequency::Annual);
    let history = figures.between(first.shift(-HISTORY_YEARS), first.shift(-1));
    let mut known: Vec<_> = history.observations().map(|(_, value)| value).collect();
    // A shock that is under way shows in the last period before it shows in a whole year.
    if track.gauge != Gauge::FlowRatio && (form != Form::Level || track.gauge == Gauge::Rate) {
        known.extend(Some(read(case, track, form, false)?.at(case.forecast.start.shift(-1))).filter(|x| !x.is_nan()));
    }
    if known.is_empty() && form == Form::Growth {
        known.push(0.0);
    }
    // The floor of a series in its own unit is a period's, and a year's total is larger.
    let is_total = track.gauge == Gauge::Plain && case.model.aggregation(track.series) == Aggregation::Sum;
    let floor = track.floors(case.forecast.start).year * if is_total { f64::from(case.per_year()) } else { 1.0 };
    let drift = match track.gauge {
        Gauge::Steady | Gauge::Quantity => 0.0,
        Gauge::StockRatio => STOCK_DRIFT.max(mean_drift(&history)),
        _ => mean_drift(&history),
    };
    let least = match form {
        Form::Growth => -100.0,
        _ if concept(case, track) == Some("unemployment") => 0.0,
        _ => f64::NEG_INFINITY,
    };
    let judge = |known: &[f64], years: Window, value: f64| {
        let (low, high) = (known.iter().copied().reduce(f64::min)?, known.iter().copied().reduce(f64::max)?);
        let margin = floor.max(SHARE_OF_RANGE * (high - low)) + drift * f64::from(years.end.since(first) + 1);
        let (low, high) = ((low - margin).max(least), high + margin);
        let score = (2.0 * value - low - high).abs() / (high - low);
        (score > 1.0).then_some(Excess { form, years, value, low, high, score })
    };

    let ahead = || figures.observations().filter(|&(year, _)| year >= first);
    ahead().find_map(|(year, value)| judge(&known, Window { start: year, end: year }, value)).or_else(|| {
        let run = |end: Period| Window { start: end.shift(1 - SUSTAINED_YEARS), end };
        let mean = |of: &TimeSeries, run: Window| run.periods().map(|at| of.at(at)).sum::<f64>() / run.length() as f64;
        let means = history.observations().map(|(end, _)| mean(&history, run(end)));
        let means: Vec<_> = means.filter(|mean| form == Form::Growth && !mean.is_nan()).collect();
        let mut runs = ahead().map(|(end, _)| run(end)).filter(|run| run.start >= first);
        runs.find_map(|run| judge(&means, run, mean(&figures, run)))
    })
}

/// The first recent year of history in which a steady variable changes by more than is credible, with that change in %.
pub(super) fn swing(case: Case, track: &Track) -> Option<(Period, f64)> {
    if track.gauge != Gauge::Steady {
        return None;
    }
    let first = case.forecast.start.first_in(Frequency::Annual);
    let history = read(case, track, Form::Growth, true)?.between(first.shift(-HISTORY_YEARS), first.shift(-1));
    let may_soar = concept(case, track) == Some("consumer-prices");
    history.observations().find(|&(_, percent)| percent < -LARGEST_SWING || (percent > LARGEST_SWING && !may_soar))
}

fn read(case: Case, track: &Track, form: Form, annual: bool) -> Option<TimeSeries> {
    let measure = Measure { variable: case.model.names.name(track.series).into(), form, annual };
    measure.of(case.model, case.frame, case.forecast.end).ok()
}

fn concept<'a>(case: Case<'a>, track: &Track) -> Option<&'a str> {
    case.model.declaration(track.series)?.concept.as_deref()
}

/// The size of the mean change a year: a level that has trended may go on doing so.
fn mean_drift(history: &TimeSeries) -> f64 {
    let mut figures = history.observations();
    let ends = figures.next().zip(figures.next_back());
    ends.map_or(0.0, |((start, first), (end, last))| (last - first).abs() / f64::from(end.since(start)))
}
