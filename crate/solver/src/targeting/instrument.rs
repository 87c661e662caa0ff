use crate::{
    Error, Outcome,
    document::{ResponseUnit, Shock, ShockUnit},
    model::SeriesId,
};

/// An exogenous variable, or the add-factor of an endogenous one, moved in the unit in which it responds.
#[derive(Debug, Clone)]
pub struct Instrument {
    name: String,
    pub unit: ShockUnit,
    /// A move comparable to one percent, so that steps and sizes do not depend on units.
    pub typical: f64,
    /// The column of the frame that a shock changes.
    pub input: SeriesId,
}

impl Instrument {
    pub fn new(name: &str, outcome: &Outcome) -> Result<Self, Error> {
        let Outcome { model, program, baseline, window, .. } = outcome;
        let series = model.series(name)?;
        let size = window.periods().map(|period| baseline.at(series, period).abs()).fold(0.0, f64::max);
        let (unit, typical) = match model.response_unit(series, baseline, *window) {
            ResponseUnit::Percent => (ShockUnit::Percent, 1.0),
            ResponseUnit::PercentOfGdp => (ShockUnit::PercentOfGdp, 1.0),
            ResponseUnit::Difference if size > 0.0 => (ShockUnit::Points, size * model.scale(series) / 100.0),
            ResponseUnit::Points | ResponseUnit::Difference => (ShockUnit::Points, 1.0),
        };
        let input = program.equation_of(series).map_or(series, |index| model.equations[index].add_factor);
        Ok(Self { name: model.names.name(series).into(), unit, typical, input })
    }

    /// `path` runs from the first period of the forecast.
    pub fn shock(&self, path: Vec<Option<f64>>) -> Shock {
        Shock { path, ..Shock::new(&self.name, self.unit, 1.0) }
    }
}
