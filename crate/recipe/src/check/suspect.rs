//! Finds the input behind a caution: the one whose own anomaly, times its influence on the variable, is largest.

use std::{cell::OnceCell, collections::BTreeMap};

use ecmlab_series::Period;
use ecmlab_solver::{
    Evaluator,
    compile::{Differentiable, Input},
    model::{Equation, SeriesId},
    syntax::Operator,
};

use super::{Case, Evidence, Suspect, gauge::Track, jump, range};

/// The years of history before a forecast whose movements can still drive it.
const RECENT_YEARS: i32 = 2;
/// What came from a file is this much likelier to be at fault than what was derived from it.
const IMPORTED_WEIGHT: f64 = 4.0;
/// The least influence of an input with a break. History is derived from it by identities that also run backwards.
const BROKEN_INFLUENCE: f64 = 0.25;
/// A movement that is plausible in itself, and moves the variable by less than this share of its limit, explains nothing.
const LEAST_WEIGHT: f64 = 0.1;

#[derive(Debug, Clone, Copy)]
struct Anomaly {
    evidence: Evidence,
    period: Period,
    /// As a multiple of the series' largest plausible jump.
    score: f64,
}

pub(super) struct Suspects<'a> {
    case: Case<'a>,
    tracks: BTreeMap<SeriesId, &'a Track>,
    /// Made only once there is something to explain.
    links: OnceCell<BTreeMap<SeriesId, Links>>,
}

/// An equation, linearised where the forecast starts. Each series is measured in its largest plausible jumps.
struct Links {
    /// How far each input moves the equation's variable, at most 1.
    gains: BTreeMap<SeriesId, f64>,
    /// The jump that the equation makes by itself, as its last residual gives way to its first add-factor.
    residual: f64,
}

impl<'a> Suspects<'a> {
    pub fn new(case: Case<'a>, tracks: impl Iterator<Item = &'a Track>) -> Self {
        Self { case, tracks: tracks.map(|track| (track.series, track)).collect(), links: OnceCell::new() }
    }

    /// The variable itself if it came from outside; else an input that did, and that moves in the year to `period`.
    pub fn behind_history(&self, variable: SeriesId, period: Period) -> Option<Suspect> {
        let case = self.case;
        if case.is_given_around(variable, period) {
            return Some(self.suspect(variable, Evidence::Movement, period));
        }
        self.likeliest(self.influences(variable), |track| {
            let year = period.shift(1 - case.per_year()).through(period);
            year.filter(|&at| case.is_given_around(track.series, at))
                .filter_map(|at| jump::at(case, track, at))
                .map(movement)
                .collect()
        })
    }

    /// Among breaks in history, recent movements, the given paths up to `period`, and the equations' last residuals.
    pub fn behind_forecast(&self, variable: SeriesId, period: Period) -> Option<Suspect> {
        let case = self.case;
        let last = case.forecast.start.shift(-1);
        let mut influences = self.influences(variable);
        for track in self.tracks.values() {
            if fault(case, track).is_some_and(|fault| case.is_given_around(track.series, fault.period)) {
                let influence = influences.entry(track.series).or_default();
                *influence = influence.max(BROKEN_INFLUENCE);
            }
        }
        self.likeliest(influences, |track| {
            let links = self.links().get(&track.series);
            let held = case.data.get(case.model.names.name(track.series)).filter(|series| series.tracked);
            let given_to =
                if links.is_none() { period } else { held.map_or(last, |held| held.end().clamp(last, period)) };
            let recent = last.shift(1 - RECENT_YEARS * case.per_year()).through(given_to);
            let jumps = recent.filter_map(|at| jump::at(case, track, at));
            let residual =
                links.map(|links| Anomaly { evidence: Evidence::Residual, period: last, score: links.residual });
            jumps.map(movement).chain(fault(case, track)).chain(residual).collect()
        })
    }

    fn likeliest(
        &self,
        influences: BTreeMap<SeriesId, f64>,
        anomalies: impl Fn(&Track) -> Vec<Anomaly>,
    ) -> Option<Suspect> {
        let weighed = influences.into_iter().flat_map(|(series, influence)| {
            let found = self.tracks.get(&series).map(|track| anomalies(track)).unwrap_or_default();
            found.into_iter().map(move |anomaly| (series, anomaly, influence * anomaly.score))
        });
        let likelihood = |&(series, anomaly, weight): &(SeriesId, Anomaly, f64)| {
            let is_imported = self.case.imports_around(series, anomaly.period).next().is_some();
            // Of an input and a variable that merely repeats its movement, the input is the cause.
            let is_exogenous = !self.links().contains_key(&series);
            weight * if is_imported { IMPORTED_WEIGHT } else { 1.0 } * if is_exogenous { 2.0 } else { 1.0 }
        };
        let telling =
            weighed.filter(|&(_, anomaly, weight)| weight >= LEAST_WEIGHT || (anomaly.score > 1.0 && weight > 0.0));
        let (series, anomaly, _) = telling.max_by(|one, other| likelihood(one).total_cmp(&likelihood(other)))?;
        Some(self.suspect(series, anomaly.evidence, anomaly.period))
    }

    fn suspect(&self, series: SeriesId, evidence: Evidence, period: Period) -> Suspect {
        let mut sources = self.case.imports_around(series, period).flat_map(|entry| &entry.sources);
        let file = sources.find_map(|id| id.strip_prefix("file:")).map(str::to_owned);
        Suspect { series: self.case.model.names.name(series).into(), file, evidence, period }
    }

    /// For each series that the variable depends on, the product of the gains along the strongest path from it.
    fn influences(&self, variable: SeriesId) -> BTreeMap<SeriesId, f64> {
        let (mut settled, mut reached) = (BTreeMap::new(), BTreeMap::from([(variable, 1.0_f64)]));
        while let Some((&series, &influence)) = reached.iter().max_by(|one, other| one.1.total_cmp(other.1)) {
            reached.remove(&series);
            settled.insert(series, influence);
            let gains = self.links().get(&series).into_iter().flat_map(|links| &links.gains);
            for (&input, gain) in gains.filter(|(input, _)| !settled.contains_key(*input)) {
                let known = reached.entry(input).or_default();
                *known = known.max(influence * gain);
            }
        }
        settled
    }

    fn links(&self) -> &BTreeMap<SeriesId, Links> {
        self.links.get_or_init(|| {
            let steps = self.tracks.iter().map(|(&series, track)| (series, self.step(track))).collect();
            let parameters = &self.case.model.parameter_values();
            let evaluator = Evaluator { frame: self.case.frame, parameters };
            let equations = self.case.model.default_equations();
            equations.map(|equation| (equation.variable, self.linearise(equation, evaluator, &steps))).collect()
        })
    }

    /// The largest plausible jump, in the unit in which the series is stored.
    fn step(&self, track: &Track) -> f64 {
        let (last, limit) = (self.case.forecast.start.shift(-1), jump::limit(self.case, track));
        let stored = self.case.frame.at(track.series, last);
        let per_unit = Some(stored / track.values.at(last)).filter(|ratio| ratio.is_normal());
        let per_unit = per_unit.unwrap_or(1.0 / self.case.model.scale(track.series));
        limit * if track.is_proportional() { stored / 100.0 } else { per_unit }.abs()
    }

    fn linearise(&self, equation: &Equation, evaluator: Evaluator, steps: &BTreeMap<SeriesId, f64>) -> Links {
        let Case { model, frame, forecast, .. } = self.case;
        let (start, last) = (forecast.start, forecast.start.shift(-1));
        let gap = Differentiable::new(&equation.left.with(Operator::Subtract, equation.right.clone()));
        // The end of history, where it can be read: a faulty forecast is a poor place to measure slopes.
        let slopes = gap.gradient(evaluator, if gap.value(evaluator, last).is_finite() { last } else { start });
        let size = |series| {
            let fallback = || 0.1 * frame.at(series, start).abs();
            steps.get(&series).copied().filter(|step| step.is_normal()).unwrap_or_else(fallback)
        };
        let own = slopes.iter().find(|(input, _)| *input == Input::Series(equation.variable, 0));
        let own = own.map_or(f64::NAN, |(_, slope)| slope.abs() * size(equation.variable));
        let mut gains = BTreeMap::new();
        for &(input, slope) in &slopes {
            let Input::Series(series, _) = input else { continue };
            let gain: &mut f64 = gains.entry(series).or_default();
            *gain = gain.max((slope.abs() * size(series) / own).min(1.0));
        }
        let residual = evaluator.residual(&model.names, equation, last).unwrap_or(f64::NAN);
        let score = (residual - frame.at(equation.add_factor, start)).abs() / own;
        // Movements of a quantity are in logs, so a residual must be too if the two are to be compared.
        let track = self.tracks.get(&equation.variable).filter(|track| track.is_proportional());
        let limit = track.map(|track| jump::limit(self.case, track) / 100.0);
        Links { gains, residual: limit.map_or(score, |limit| (score * limit).ln_1p() / limit) }
    }
}

/// A break or a swing in history.
fn fault(case: Case, track: &Track) -> Option<Anomaly> {
    jump::worst_break(case, track).map(movement).or_else(|| {
        let (year, percent) = range::swing(case, track)?;
        let period = year.last_in(case.data.frequency);
        Some(Anomaly { evidence: Evidence::Movement, period, score: percent.abs() / track.floors(period).year })
    })
}

fn movement(jump: jump::Jump) -> Anomaly {
    Anomaly { evidence: Evidence::Movement, period: jump.period, score: jump.score }
}
