use std::{collections::HashSet, path::PathBuf};

use anyhow::Result;
use ecmlab_series::TimeSeries;

use crate::{
    input::{ModelArguments, RangeArguments},
    output::print_series,
};

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("shock").required(true))]
pub struct Irf {
    #[command(flatten)]
    model: ModelArguments,
    /// One of the model's ready-made shocks; `ecmlab check` lists them
    #[arg(long, value_name = "ID", group = "shock")]
    preset: Option<String>,
    /// A scenario's JSON file: shocks, switches and parameters
    #[arg(long, value_name = "FILE", group = "shock")]
    scenario: Option<PathBuf>,
    /// How many periods to solve
    #[arg(long, value_name = "N", conflicts_with = "to")]
    horizon: Option<u32>,
    #[command(flatten)]
    range: RangeArguments,
}

impl Irf {
    pub fn run(self) -> Result<()> {
        let input = self.model.read()?;
        let mut scenario = match &self.preset {
            Some(id) => input.document.preset(id)?.scenario.clone(),
            None => input.scenario(self.scenario.as_deref())?,
        };
        scenario.horizon = self.horizon.or(scenario.horizon);
        let mut lab = self.range.lab(&input, &mut scenario)?;
        let outcome = lab.run(&scenario)?;
        let model = &outcome.model;
        let mut columns = Vec::new();
        let solved: Vec<_> = model.solved_variables().collect();
        let is_solved: HashSet<_> = solved.iter().collect();
        let exogenous = model.variables().filter(|series| !is_solved.contains(series));
        // An exogenous variable that is read only in some periods may have no data in the others.
        let known = exogenous
            .filter(|&series| outcome.window.periods().all(|period| !outcome.baseline.at(series, period).is_nan()));
        for series in solved.iter().copied().chain(known) {
            let response = outcome.response(series)?;
            columns.push((model.names.name(series), TimeSeries::new(response.start, response.values)));
        }
        Ok(print_series(self.range.from.unwrap_or(outcome.window.start).through(outcome.window.end), &columns)?)
    }
}
