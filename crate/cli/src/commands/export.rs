use std::{
    io::{self, Write},
    path::PathBuf,
};

use anyhow::{Context, Result};
use ecmlab_solver::export::{eviews, eviews_series};

use crate::{
    input::{ModelArguments, RangeArguments},
    output::print_series,
};

#[derive(clap::Args)]
pub struct Export {
    #[command(flatten)]
    model: ModelArguments,
    /// A scenario's JSON file: its switches and parameters go into the text, and its shocks into the series
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,
    /// Print the series that the text reads, add-factors included, instead of the text
    #[arg(long)]
    series: bool,
    #[command(flatten)]
    range: RangeArguments,
}

impl Export {
    pub fn run(self) -> Result<()> {
        let input = self.model.read()?;
        let mut scenario = input.scenario(self.scenario.as_deref())?;
        if !self.series {
            let text = eviews(&input.model()?, &scenario).with_context(|| input.folder.path.display().to_string())?;
            return Ok(io::stdout().write_all(text.as_bytes())?);
        }
        let mut lab = self.range.lab(&input, &mut scenario)?;
        let outcome = lab.run(&scenario)?;
        eprintln!("note: solve from {} to {}", outcome.window.start, outcome.window.end);
        let series = eviews_series(&outcome, &scenario)?;
        let periods = series.iter().take(1).flat_map(|(_, values)| values.start.through(values.end()));
        Ok(print_series(periods, &series)?)
    }
}
