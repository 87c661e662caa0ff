//! Seeded stochastic simulation: fan charts from residuals, and bands around responses from coefficients.
//!
//! A draw depends only on the seed and its own number, so ranges of draws can be run anywhere, in any order.

mod coefficients;
mod quantiles;
mod residuals;

use std::{array, mem, ops::Range};

use ecmlab_series::{Frequency, TimeSeries};
use rand_xoshiro::{Xoshiro256PlusPlus, rand_core::SeedableRng};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub use coefficients::CoefficientSource;
pub use quantiles::{Band, Bands};
pub use residuals::{ResidualSource, Spread};

use crate::{
    Error, Frame, Lab, Outcome, Problem,
    document::{Scenario, Window},
    lab::{Experiment, Measure},
    limits,
    model::{Model, SeriesId},
    solve::{
        Mode,
        batch::{Guide, LANES},
    },
};
use coefficients::Coefficients;
use residuals::Residuals;

type Random = Xoshiro256PlusPlus;

/// What to draw, and what to record of each draw.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum Uncertainty {
    /// Fan charts: every behavioural equation is disturbed in every period.
    Residuals { seed: u32, measures: Vec<Measure> },
    /// Bands around responses: each coefficient is drawn from its published standard error.
    Coefficients { seed: u32, variables: Vec<String> },
}

/// Where the uncertainty comes from.
#[derive(Debug, Clone, Default, PartialEq, Serialize, JsonSchema)]
#[schemars(rename = "UncertaintySources")]
pub struct Sources {
    /// False if the model has no such errors, so that every draw would be the same.
    pub available: bool,
    /// For fan charts: each behavioural equation in force, and each exogenous variable with `@INNOV`.
    pub residuals: Vec<ResidualSource>,
    /// Some residuals come from data that were not observed, so the fan is likely too narrow.
    pub understated: bool,
    /// The model has leads, so each draw's disturbances are foreseen from the first period.
    pub foreseen: bool,
    /// For bands: the coefficients that are drawn.
    pub coefficients: Vec<CoefficientSource>,
    /// For bands: how many estimated coefficients have no published error, and so stay fixed.
    pub fixed_coefficients: usize,
}

enum Disturbance {
    Residuals(Residuals),
    Coefficients(Box<Coefficients>),
}

/// A scenario made ready for draws.
pub struct Sampler {
    request: Uncertainty,
    experiment: Experiment,
    disturbance: Disturbance,
    sources: Sources,
    /// The undisturbed scenario.
    outcome: Outcome,
    /// None if draws must be solved one by one.
    guide: Option<Guide>,
    /// What is recorded of the undisturbed scenario.
    centres: Vec<TimeSeries>,
}

impl Sampler {
    pub fn new(lab: &mut Lab, scenario: &Scenario, request: Uncertainty) -> Result<Self, Error> {
        let experiment = lab.prepare(scenario, Mode::Dynamic)?;
        let outcome = experiment.clone().solve()?;
        let centres = request.record(&outcome)?;
        let (disturbance, sources) = match request {
            Uncertainty::Residuals { .. } => {
                let (residuals, sources) = Residuals::new(&experiment, lab.data());
                (Disturbance::Residuals(residuals), sources)
            }
            Uncertainty::Coefficients { .. } => {
                let (coefficients, sources) = Coefficients::new(&experiment)?;
                (Disturbance::Coefficients(Box::new(coefficients)), sources)
            }
        };
        let disturbed = match &disturbance {
            Disturbance::Residuals(residuals) => residuals.disturbed(),
            Disturbance::Coefficients(coefficients) => coefficients.disturbed(),
        };
        let guide = Guide::new(&experiment.simulation(), &outcome.frame, &disturbed, &request.series(&outcome.model)?);
        Ok(Self { request, experiment, disturbance, sources, outcome, guide, centres })
    }

    /// Solves draws one at a time from now on, which shows what lanes gain.
    pub fn forgo_lanes(&mut self) {
        self.guide = None;
    }

    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    /// How many numbers a draw gives: 1 if it was solved and 0 if not, then each recorded path in turn.
    pub fn width(&self) -> usize {
        1 + self.centres.iter().map(|centre| centre.values.len()).sum::<usize>()
    }

    /// One row of [`Self::width`] numbers for each draw in the range.
    pub fn draw(&self, draws: Range<u32>) -> Result<Vec<f64>, Error> {
        if !self.sources.available {
            return Err(Problem::invalid("the model", self.request.lack()).into());
        }
        let size = draws.len().checked_mul(self.width()).filter(|&size| size <= limits::CELLS);
        let size = size.ok_or_else(|| Problem::limit("values (draws times periods shown)", limits::CELLS))?;
        let mut rows = Vec::with_capacity(size);
        let mut add = |paths: Option<Vec<TimeSeries>>| {
            let end = rows.len() + self.width();
            rows.push(paths.is_some().into());
            paths.iter().flatten().for_each(|path| rows.extend(&path.values));
            rows.resize(end, f64::NAN);
        };
        match &self.guide {
            Some(guide) => self.solve_in_lanes(guide, draws, add),
            None => draws.for_each(|draw| add(self.solve(draw).ok())),
        }
        Ok(rows)
    }

    fn disturb(&self, draw: u32, parameters: &mut [f64], frame: &mut Frame) -> Result<(), Error> {
        let (Uncertainty::Residuals { seed, .. } | Uncertainty::Coefficients { seed, .. }) = self.request;
        let random = &mut Random::seed_from_u64(u64::from(seed) << 32 | u64::from(draw));
        match &self.disturbance {
            Disturbance::Residuals(residuals) => residuals.disturb(self.experiment.window, frame, random),
            Disturbance::Coefficients(coefficients) => {
                coefficients.disturb(&self.experiment, parameters, frame, random)?
            }
        }
        Ok(())
    }

    fn solve(&self, draw: u32) -> Result<Vec<TimeSeries>, Error> {
        let mut experiment = self.experiment.clone();
        self.disturb(draw, &mut experiment.parameters, &mut experiment.frame)?;
        self.request.record(&experiment.solve()?)
    }

    fn solve_in_lanes(&self, guide: &Guide, draws: Range<u32>, mut add: impl FnMut(Option<Vec<TimeSeries>>)) {
        let Experiment { parameters, frame, window, .. } = &self.experiment;
        let (mut parameters, mut frames) = (vec![parameters.clone(); LANES], vec![frame.clone(); LANES]);
        let mut outcome = self.outcome.clone();
        for first in draws.clone().step_by(LANES) {
            // The last group may be filled up with draws that were not asked for.
            let is_drawn: [bool; LANES] = array::from_fn(|lane| {
                frames[lane].copy_rows(frame, *window);
                self.disturb(first.wrapping_add(lane as u32), &mut parameters[lane], &mut frames[lane]).is_ok()
            });
            let solved =
                guide.run(&self.experiment.simulation(), array::from_fn(|lane| &parameters[lane][..]), &mut frames);
            for lane in 0..LANES.min((draws.end - first) as usize) {
                mem::swap(&mut outcome.frame, &mut frames[lane]);
                add((is_drawn[lane] && solved[lane]).then(|| self.request.record(&outcome).ok()).flatten());
                mem::swap(&mut outcome.frame, &mut frames[lane]);
            }
        }
    }
}

impl Uncertainty {
    fn record(&self, outcome: &Outcome) -> Result<Vec<TimeSeries>, Error> {
        let Outcome { model, frame, window, .. } = outcome;
        let year_before = window.start.first_in(Frequency::Annual).shift(-1).first_in(window.start.frequency());
        let path = |measure: &Measure| {
            let mut path = measure.over(model, frame, Window { start: year_before, end: window.end })?;
            let start = window.start.first_in(path.start.frequency());
            path.values.drain(..start.since(path.start) as usize);
            Ok(TimeSeries::new(start, path.values))
        };
        let response = |name: &String| Ok(TimeSeries::new(window.start, outcome.response(model.series(name)?)?.values));
        match self {
            Self::Residuals { measures, .. } => measures.iter().map(path).collect(),
            Self::Coefficients { variables, .. } => variables.iter().map(response).collect(),
        }
    }

    /// The series that a record reads.
    fn series(&self, model: &Model) -> Result<Vec<SeriesId>, Error> {
        let named: Result<Vec<_>, _> = match self {
            Self::Residuals { measures, .. } => {
                measures.iter().map(|measure| model.series(&measure.variable)).collect()
            }
            Self::Coefficients { variables, .. } => variables.iter().map(|name| model.series(name)).collect(),
        };
        Ok(named?.into_iter().flat_map(|series| [series, model.gdp(series).unwrap_or(series)]).collect())
    }

    fn lack(&self) -> &'static str {
        match self {
            Self::Residuals { .. } => "has neither standard errors of equations nor residuals in history to draw from",
            Self::Coefficients { .. } => "has no published standard errors of coefficients to draw from",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Dataset, Document, ModelDocument};

    #[test]
    fn lanes_give_what_newton_gives_one_draw_at_a_time() {
        let text = "DLOG(C) = 0.4*DLOG(Y) - 0.2*LOG(C(-1)/(0.6*Y(-1))) - 0.002*R
            M^2 + M = 0.1*Y*C^0.9/@ELEM(G, \"2021\")
            R = @PMAX(0, 1 + 0.5*@PC(Y)) + 0.001*@CUMSUM(M) + 0.01*@TREND
            Y = C + G - 0.1*M
            @INNOV C 0.03 \n @INNOV G 2 \n @INNOV R 1";
        let data = r#"{"frequency": "annual", "forecast": {"start": "2020", "end": "2029"}, "series": [
            {"name": "G", "start": "2019", "values": [40], "then": {"rule": "constant"}},
            {"name": "C", "start": "2019", "values": [60]}, {"name": "Y", "start": "2019", "values": [99]},
            {"name": "M", "start": "2019", "values": [3]}]}"#;
        let model = Model::new(ModelDocument::from_text("m", text, Frequency::Annual)).unwrap();
        let mut lab = Lab::new(model, Dataset::from_json(data).unwrap()).unwrap();
        let request = r#"{"kind": "residuals", "seed": 1, "measures": [{"variable": "Y"}, {"variable": "R"}]}"#;
        let mut sampler = Sampler::new(&mut lab, &Scenario::default(), serde_json::from_str(request).unwrap()).unwrap();
        let together = sampler.draw(0..40).unwrap();
        sampler.forgo_lanes();
        let alone = sampler.draw(0..40).unwrap();
        together.iter().zip(&alone).for_each(|(a, b)| assert!((a - b).abs() < 1e-8, "{a} against {b}"));
        // A lane that was handed back would agree to the last bit.
        let rows = together.chunks(sampler.width()).zip(alone.chunks(sampler.width()));
        assert!(rows.filter(|(together, alone)| together != alone).count() >= 36);
    }
}
