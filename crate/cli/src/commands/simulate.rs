use std::path::PathBuf;

use anyhow::Result;
use ecmlab_solver::solve::Mode;

use crate::{
    input::{ModelArguments, RangeArguments},
    output::print_series,
};

#[derive(clap::Args)]
pub struct Simulate {
    #[command(flatten)]
    model: ModelArguments,
    #[command(flatten)]
    range: RangeArguments,
    /// A scenario's JSON file: shocks, switches and parameters
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,
    /// Take lags from the data instead of from the solution
    #[arg(long = "static")]
    is_static: bool,
}

impl Simulate {
    pub fn run(self) -> Result<()> {
        let input = self.model.read()?;
        let mut scenario = input.scenario(self.scenario.as_deref())?;
        if !scenario.parameters.is_empty() && !scenario.parameters_move_path {
            eprintln!(
                "note: new parameter values change only the response to shocks, unless the scenario sets `parameters_move_path`"
            );
        }
        let mut lab = self.range.lab(&input, &mut scenario)?;
        let outcome = lab.prepare(&scenario, if self.is_static { Mode::Static } else { Mode::Dynamic })?.solve()?;
        let column = |series| (outcome.model.names.name(series), outcome.frame.series(series, outcome.window));
        let columns: Vec<_> = outcome.model.solved_variables().map(column).collect();
        Ok(print_series(self.range.from.unwrap_or(outcome.window.start).through(outcome.window.end), &columns)?)
    }
}
