use std::path::PathBuf;

use anyhow::{Context, Result};
use ecmlab_series::Period;
use ecmlab_solver::analysis::{RootKind, Stability};

use crate::{
    input::ModelArguments,
    output::{table, word},
};

/// Stands in for the period of a model with no data, where only its date functions read it.
const ANY_YEAR: i32 = 2000;

#[derive(clap::Args)]
pub struct Roots {
    #[command(flatten)]
    model: ModelArguments,
    /// The period at whose values to linearise; by default the first of the forecast
    #[arg(long, value_name = "PERIOD")]
    at: Option<Period>,
    /// A scenario's JSON file, for its switches, its parameters and the variables that it holds throughout
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,
    /// Add each root's kind, the length of its cycle and the variables behind it
    #[arg(long)]
    details: bool,
}

impl Roots {
    fn stability(&self) -> Result<Stability> {
        let input = self.model.read()?;
        let mut scenario = input.scenario(self.scenario.as_deref())?;
        if input.data(scenario.baseline.as_deref())?.is_some() {
            return Ok(Stability::of(&mut input.lab(&mut scenario)?, &scenario, self.at)?);
        }
        let at = self.at.or(Period::new(input.document.frequency, ANY_YEAR, 1)).context("give a period with --at")?;
        let model = input.model()?;
        eprintln!(
            "warning: with no data, every variable is taken to be 1; \
             the roots hold only if the model is linear, or linear in logarithms"
        );
        Ok(Stability::without_data(&model, &scenario, at)?)
    }

    pub fn run(self) -> Result<()> {
        let Stability { roots, undetermined, .. } = self.stability()?;
        let forward = roots.iter().filter(|root| root.kind == RootKind::Forward).count();
        if forward > 0 {
            eprintln!("note: the model's leads need {forward} of the roots above 1, which do not explode");
        }
        if undetermined > 0 {
            eprintln!("warning: the model's leads need {undetermined} more roots above 1 to have one bounded solution");
        }
        let details = ["kind", "cycle", "variables"].into_iter().filter(|_| self.details);
        let mut writer = table(["modulus", "real", "imaginary"].into_iter().chain(details))?;
        for root in roots {
            [root.modulus, root.real, root.imaginary].into_iter().try_for_each(|value| writer.number(value))?;
            if self.details {
                let names: Vec<_> = root.variables.iter().map(|participant| participant.variable.as_str()).collect();
                writer.text(&word(root.kind)?)?;
                writer.number(root.cycle.unwrap_or(f64::NAN))?;
                writer.text(&names.join(" "))?;
            }
            writer.end_row()?;
        }
        Ok(writer.finish()?)
    }
}
