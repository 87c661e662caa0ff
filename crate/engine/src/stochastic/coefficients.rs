//! Draws coefficients from their published standard errors, independently, since papers print no covariances.

use std::slice;

use rand_distr::{Distribution, StandardNormal};
use schemars::JsonSchema;
use serde::Serialize;

use super::{Random, Sources};
use crate::{
    Error, Evaluator, Frame,
    compile::Tape,
    document::Basis,
    lab::Experiment,
    model::{Reference, SeriesId},
    solve::Machine,
};

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct CoefficientSource {
    pub name: String,
    pub std_error: f64,
}

pub struct Coefficients {
    /// Parameters, each with its standard error.
    drawn: Vec<(usize, f64)>,
    /// The equations that read them.
    tracked: Vec<usize>,
    /// Gives those equations' residuals.
    tape: Tape,
    /// The residuals on the baseline before any draw: by period, then by the tape's output.
    before: Vec<f64>,
}

impl Coefficients {
    pub fn new(experiment: &Experiment) -> Result<(Self, Sources), Error> {
        let Experiment { model, program, .. } = experiment;
        let parameters = &model.names.parameters;
        let error_of = |index: usize| parameters[index].standard_error().filter(|&error| error > 0.0);
        let mut is_read = vec![false; parameters.len()];
        let mut tracked = Vec::new();
        for &equation in &program.equations {
            let mut is_uncertain = false;
            for reference in model.equations[equation].references() {
                if let Reference::Parameter(index) = reference {
                    is_read[index] = true;
                    is_uncertain |= error_of(index).is_some();
                }
            }
            if is_uncertain {
                tracked.push(equation);
            }
        }
        let read = || (0..parameters.len()).filter(|&index| is_read[index]);
        let drawn: Vec<_> = read().filter_map(|index| Some((index, error_of(index)?))).collect();
        let source =
            |&(index, std_error): &(usize, f64)| CoefficientSource { name: parameters[index].name.clone(), std_error };
        let is_fixed = |&index: &usize| parameters[index].basis == Basis::Estimated && error_of(index).is_none();
        let sources = Sources {
            available: !drawn.is_empty(),
            coefficients: drawn.iter().map(source).collect(),
            fixed_coefficients: read().filter(is_fixed).count(),
            ..Sources::default()
        };
        let mut coefficients = Self { drawn, tape: Tape::of_residuals(model, &tracked), tracked, before: Vec::new() };
        coefficients.before = coefficients.residuals(experiment, &experiment.parameters)?;
        Ok((coefficients, sources))
    }

    pub fn disturbed(&self) -> Vec<SeriesId> {
        self.tape.outputs.iter().map(|&(_, add_factor)| add_factor).collect()
    }

    /// Moves add-factors too, so that the drawn model has the same baseline and differs only in its response.
    pub fn disturb(
        &self,
        centre: &Experiment,
        parameters: &mut [f64],
        frame: &mut Frame,
        random: &mut Random,
    ) -> Result<(), Error> {
        for &(index, std_error) in &self.drawn {
            let normal: f64 = StandardNormal.sample(random);
            parameters[index] = centre.parameters[index] + std_error * normal;
        }
        let after = self.residuals(centre, parameters)?;
        let mut changes = after.iter().zip(&self.before).map(|(after, before)| after - before);
        for period in centre.window.periods() {
            let row = frame.row_mut(period);
            self.tape.outputs.iter().zip(&mut changes).for_each(|(&(_, series), change)| row[series.0] += change);
        }
        Ok(())
    }

    fn residuals(&self, centre: &Experiment, parameters: &[f64]) -> Result<Vec<f64>, Error> {
        let Experiment { model, baseline, window, .. } = centre;
        let mut machine = Machine::<f64>::new(&self.tape, slice::from_ref(&parameters));
        let mut residuals = Vec::with_capacity(self.before.len());
        for period in window.periods() {
            machine.begin(slice::from_ref(baseline), &[], period, true);
            let found = self.tape.outputs.iter().map(|&(register, _)| machine.registers[register]);
            if !found.clone().all(f64::is_finite) {
                let evaluator = Evaluator { frame: baseline, parameters };
                let explain =
                    |&index: &usize| evaluator.residual(&model.names, &model.equations[index], period).map(drop);
                self.tracked.iter().try_for_each(explain)?;
            }
            residuals.extend(found);
        }
        Ok(residuals)
    }
}
