//! Turns the reference path into a baseline: history, the exogenous paths, and a correction for each equation.

use ecmlab_series::Period;
use ecmlab_solver::{
    Error, Evaluator, Frame, Lab, Model,
    compile::Differentiable,
    document::{CorrectionPath, CorrectionRule, DataSeries, Dataset, Provenance, Status, Window, cells::BY_RULE},
    model::Equation,
};

use super::{NOISE_PERSISTENCE, faded, mean, tail};
use crate::{Note, check::check, terms::largest_term};

/// By then the path has settled, and the equations' lags no longer read history.
const SETTLED_YEARS: i32 = 3;
/// The shares of the equations' own dynamics that are tried, until one gives a plausible forecast.
const DAMPED_SHARES: [f64; 2] = [0.5, 0.25];
/// The most that storing a correction may move its variable in one period, as a share of that variable.
const PRECISION: f64 = 1e-7;
/// Gives an equation whose terms are all near zero a size to be judged by.
const LEAST_SIZE: f64 = 1e-2;

/// One equation's residuals from the start of the forecast to the end of the path.
struct Residuals {
    variable: String,
    rule: CorrectionRule,
    /// With these the equation repeats the path.
    along: Vec<f64>,
    /// With these it finds its own way from history to the path's trend.
    own: Vec<f64>,
    tolerance: f64,
}

pub(crate) struct Anchor<'m> {
    model: &'m Model,
    forecast: Window,
    /// The forecast is held on the path to this period.
    tracked_to: Option<Period>,
    residuals: Vec<Residuals>,
}

impl<'m> Anchor<'m> {
    /// `path` has every variable from the start of history to `end`.
    pub fn new(
        model: &'m Model,
        path: &Dataset,
        forecast: Window,
        end: Period,
        tracked_to: Option<Period>,
    ) -> Result<Self, Error> {
        let ahead = Window { start: forecast.start, end: end.shift(-model.longest_lead()) };
        let frame = Frame::load(model, path, ahead)?;
        let evaluator = Evaluator { frame: &frame, parameters: &model.parameter_values() };
        let mut anchor = Self { model, forecast, tracked_to, residuals: Vec::new() };
        for equation in model.default_equations() {
            anchor.residuals.extend(anchor.measure(equation, evaluator, path, ahead)?);
        }
        Ok(anchor)
    }

    /// Makes these variables' equations repeat the path.
    pub fn steady(&mut self, names: &[String]) -> Result<(), Error> {
        for name in names {
            let name = self.model.names.name(self.model.series(name)?);
            let fading =
                self.residuals.iter_mut().filter(|one| one.variable == name && one.rule == CorrectionRule::Fading);
            fading.for_each(|one| (one.rule, one.own) = (CorrectionRule::Reference, one.along.clone()));
        }
        Ok(())
    }

    fn measure(
        &self,
        equation: &Equation,
        evaluator: Evaluator,
        path: &Dataset,
        ahead: Window,
    ) -> Result<Option<Residuals>, Error> {
        let (names, frame) = (&self.model.names, evaluator.frame);
        let residual =
            |at| Ok::<_, Error>(evaluator.residual(names, equation, at)? - frame.at(equation.add_factor, at));
        let along = ahead.periods().map(residual).collect::<Result<Vec<_>, _>>()?;
        let (variable, edge) = (names.name(equation.variable), ahead.start.shift(-1));
        let is_observed = |at| {
            path.get(variable)
                .and_then(|series| series.provenance_at(at))
                .is_some_and(|entry| entry.status != Status::Assumed)
        };
        let rule = match self.tracked_to {
            Some(_) => CorrectionRule::Projection,
            None if !equation.identity && is_observed(edge) && !is_observed(ahead.start) => CorrectionRule::Fading,
            None => CorrectionRule::Reference,
        };
        let mut own = along.clone();
        if rule == CorrectionRule::Fading {
            // Along a steady path a residual is a straight line in time, which is traced back to the last year.
            let (frequency, year) = (edge.frequency(), edge.frequency().per_year());
            let settled = SETTLED_YEARS * year;
            let slope = (along[(settled + year) as usize] - along[settled as usize]) / f64::from(year);
            let long_run = |step: i32| along[settled as usize] + slope * f64::from(step - settled);
            let gaps = (-year..0).filter_map(|step| Some(residual(ahead.start.shift(step)).ok()? - long_run(step)));
            let recent = mean(gaps).unwrap_or(0.0);
            for step in 0..settled {
                own[step as usize] = long_run(step) + recent * faded(NOISE_PERSISTENCE, step + 1, frequency);
            }
        }
        let sides = [&equation.left, &equation.right].map(Differentiable::new);
        let size_at = |at| largest_term(&sides, evaluator, at, LEAST_SIZE);
        let size = size_at(ahead.start);
        let is_off = |(at, residual): (Period, &f64)| residual.abs() > PRECISION * size_at(at);
        let large = |values: &[f64]| {
            ahead.periods().zip(values).filter(|(_, value)| value.abs() > PRECISION * size).any(is_off)
        };
        let is_needed = large(&own) || large(&along);
        Ok(is_needed.then(|| Residuals { variable: variable.into(), rule, along, own, tolerance: PRECISION * size }))
    }

    /// The data to store: history, what is held or exogenous after it, and the corrections.
    pub fn baseline(&self, path: &Dataset, notes: &mut Vec<Note>) -> Dataset {
        let mut data = Dataset { forecast: Some(self.forecast), ..path.clone() };
        data.series.iter_mut().for_each(|series| self.shorten(series, notes));
        let with_share = |share| Dataset {
            correction_paths: self.residuals.iter().map(|one| one.blended(share)).collect(),
            ..data.clone()
        };
        let own = with_share(1.0);
        let own_faults = if self.tracked_to.is_some() { 0 } else { self.faults(&own) };
        if own_faults == 0 {
            return own;
        }
        // What is amiss on the reference path too comes from the data, and damping would not mend it.
        let on_path = self.faults(&with_share(0.0));
        if own_faults <= on_path {
            return own;
        }
        let share = DAMPED_SHARES.into_iter().find(|&share| self.faults(&with_share(share)) <= on_path).unwrap_or(0.0);
        notes.push(Note::Damped { percent: 100.0 * share });
        with_share(share)
    }

    /// How many cautions the forecast gets. Not solving is worse than any number of them.
    fn faults(&self, data: &Dataset) -> usize {
        let solved = Lab::new(self.model.clone(), data.clone()).and_then(|mut lab| lab.baseline(self.forecast));
        solved.map_or(usize::MAX, |_| check(self.model, data).iter().filter(|caution| caution.is_in_forecast()).count())
    }

    /// An endogenous series keeps the future on which it is held, and an exogenous one what its rule does not give.
    fn shorten(&self, series: &mut DataSeries, notes: &mut Vec<Note>) {
        let (edge, values) = (self.forecast.start.shift(-1), series.time_series());
        let id = self.model.names.find_series(&series.name);
        let equation = self.model.default_equations().find(|equation| Some(equation.variable) == id);
        let is_given = |entry: &Provenance| match equation {
            Some(equation) => entry.status != Status::Assumed && (entry.imported || !equation.identity),
            None => entry.imported,
        };
        let given_to = (edge.shift(1).through(series.end()))
            .rfind(|&period| series.provenance_at(period).is_some_and(is_given))
            .unwrap_or(edge);
        let kept = match equation {
            Some(equation) => {
                let end = self.tracked_to.map_or(given_to, |end| if equation.identity { edge } else { end });
                series.tracked = end > edge;
                if self.tracked_to.is_none() && series.tracked {
                    notes.push(Note::Held { variable: series.name.clone(), end });
                }
                values.between(series.start, end.min(series.end()))
            }
            None if series.end() <= self.forecast.end => return,
            None => {
                let (kept, rule) = tail::with_rule(&values, given_to);
                series.then = Some(rule);
                kept
            }
        };
        let described_to = kept.end().shift(series.then.is_some().into());
        series.provenance.retain(|entry| entry.from <= described_to);
        if series.then.is_some() && series.provenance.last().is_some_and(|entry| entry.status != Status::Assumed) {
            series.provenance.retain(|entry| entry.from < described_to);
            let (status, note) = (Status::Assumed, Some(BY_RULE.into()));
            series.provenance.push(Provenance {
                from: described_to,
                status,
                sources: Vec::new(),
                note,
                imported: false,
            });
        }
        series.values = kept.values;
    }
}

impl Residuals {
    fn blended(&self, share: f64) -> CorrectionPath {
        let values: Vec<_> =
            self.along.iter().zip(&self.own).map(|(along, own)| along + share * (own - along)).collect();
        let rule =
            if share == 0.0 && self.rule == CorrectionRule::Fading { CorrectionRule::Reference } else { self.rule };
        CorrectionPath { variable: self.variable.clone(), rule, values: tail::without_line(&values, self.tolerance) }
    }
}
