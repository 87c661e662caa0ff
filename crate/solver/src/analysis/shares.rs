//! What each of a scenario's shocks does alone, and what they do only together.

use ecmlab_series::{Period, TimeSeries};
use schemars::JsonSchema;
use serde::Serialize;

use super::Subject;
use crate::{
    Error, Lab,
    document::{Scenario, Shock, ShockUnit},
};

/// `total` is the sum of the shares and the interaction, in each period from `start`.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Shares {
    pub start: Period,
    /// The response, or for a forecast the scenario's line less the baseline's.
    pub total: Vec<f64>,
    pub shares: Vec<Share>,
    /// Zero in a linear model.
    pub interaction: Vec<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Share {
    pub cause: Cause,
    pub values: Vec<f64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[schemars(rename = "ShareCause")]
pub enum Cause {
    /// By its index in the scenario's `shocks`.
    Shock {
        index: usize,
    },
    Assumption {
        id: String,
    },
    /// Changed parameters that move the path.
    Coefficients,
}

/// The shock with no effect of its own. A variable that it fixes stays fixed, at baseline, so that every run has the
/// same equations in force.
fn silenced(shock: &Shock) -> Shock {
    let unit = if shock.unit == ShockUnit::Growth { shock.unit } else { ShockUnit::Raw };
    Shock { size: 0.0, unit, ..shock.clone() }
}

impl Shares {
    pub fn of(lab: &mut Lab, scenario: &Scenario, subject: &Subject) -> Result<Self, Error> {
        let total = deviation(lab, scenario, subject)?;
        let mut shocks: Vec<_> =
            scenario.shocks.iter().enumerate().map(|(index, shock)| (Cause::Shock { index }, shock.clone())).collect();
        for assumption in &lab.model().document.assumptions {
            let caused = |shock| (Cause::Assumption { id: assumption.id.clone() }, shock);
            shocks.extend(assumption.shocks_in(scenario).map(caused));
        }
        let acts = |shock: &Shock| shock.size != 0.0 || shock.unit == ShockUnit::Level;
        let mut causes: Vec<_> = shocks.iter().filter(|(_, shock)| acts(shock)).map(|(cause, _)| cause).collect();
        causes.dedup();

        let mut alone = |wanted: &Cause| {
            let shocks =
                shocks.iter().map(|(cause, shock)| if cause == wanted { shock.clone() } else { silenced(shock) });
            let scenario = Scenario { shocks: shocks.collect(), assumptions: Default::default(), ..scenario.clone() };
            deviation(lab, &scenario, subject).map(|series| series.between(total.start, total.end()).values)
        };
        let less = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a - b).collect::<Vec<_>>();
        let mut shares = Vec::new();
        let mut unshocked = vec![0.0; total.values.len()];
        if scenario.parameters_move_path && !scenario.parameters.is_empty() {
            unshocked = alone(&Cause::Coefficients)?;
            shares.push(Share { cause: Cause::Coefficients, values: unshocked.clone() });
        }
        for cause in causes {
            shares.push(Share { cause: cause.clone(), values: less(&alone(cause)?, &unshocked) });
        }
        let interaction = shares.iter().fold(total.values.clone(), |rest, share| less(&rest, &share.values));
        Ok(Self { start: total.start, total: total.values, shares, interaction })
    }
}

fn deviation(lab: &mut Lab, scenario: &Scenario, subject: &Subject) -> Result<TimeSeries, Error> {
    let outcome = lab.run(scenario)?;
    let Some(measure) = subject.measure() else {
        let response = outcome.response(outcome.model.series(&subject.variable)?)?;
        return Ok(TimeSeries::new(response.start, response.values));
    };
    let path = outcome.path(&measure)?;
    let start = outcome.window.start.first_in(path.scenario.start.frequency());
    let difference = |period| path.scenario.at(period) - path.baseline.at(period);
    Ok(TimeSeries::from_fn(start, path.scenario.end(), difference).trimmed())
}
