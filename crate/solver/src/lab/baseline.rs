//! The path that responses are measured from: the model's solution on its data and declared judgement.

use std::sync::Arc;

use ecmlab_series::TimeSeries;

use super::Lab;
use crate::{
    Error, Evaluator, Frame, Model,
    compile::Program,
    document::Window,
    solve::{Mode, Simulation},
};

impl Lab {
    /// Solved at least to the end of `window`, and kept for later calls.
    pub fn baseline(&mut self, window: Window) -> Result<Arc<Frame>, Error> {
        let equations = || self.model.in_force(&Default::default());
        // With leads the path depends on where it ends, so another horizon's baseline will not do.
        let serves = |solved: Window| solved == window || (solved.end > window.end && !self.baseline_looks_ahead);
        if let Some((frame, _)) = self.baseline.as_ref().filter(|(_, solved)| serves(*solved)) {
            return Ok(Arc::clone(frame));
        }
        let mut frame = self.corrected_data(window)?;
        let judged = self.judged(window);
        let tracked = self.data.series.iter().filter(|series| series.tracked);
        let tracked: Vec<_> = tracked.filter_map(|series| self.model.names.find_series(&series.name)).collect();
        let held: Vec<_> = tracked.iter().map(|&series| frame.series(series, judged)).collect();
        let program = self.program(equations(), tracked)?;
        let (model, parameters) = (&*self.model, &self.model.parameter_values());
        Simulation {
            model,
            program: &program,
            parameters,
            held: &held,
            window,
            mode: Mode::Dynamic,
            tolerance: self.tolerance,
        }
        .run(&mut frame)?;
        explain_holds(model, &program, parameters, &held, &mut frame)?;
        Ok(Arc::clone(&self.baseline.insert((Arc::new(frame), window)).0))
    }

    /// The part of `window` to which corrections and tracking apply.
    fn judged(&self, window: Window) -> Window {
        Window { start: self.data.forecast.map_or(window.start, |forecast| forecast.start), end: window.end }
    }

    /// The data, with each declared correction added to its equation's add-factor.
    pub fn corrected_data(&self, window: Window) -> Result<Frame, Error> {
        let model = &*self.model;
        let judged = self.judged(window);
        let reach = Window { start: window.start.min(judged.start), end: window.end.shift(self.longest_lead) };
        let mut frame = Frame::load(model, &self.data, reach)?;
        let parameters = &model.parameter_values();
        let equations: rustc_hash::FxHashMap<_, _> =
            model.default_equations().map(|equation| (equation.variable, equation)).collect();
        for correction in &self.data.corrections {
            let Some(equation) = equations.get(&model.series(&correction.variable)?) else { continue };
            let mut value = correction.value;
            for lag in 1..=i32::from(correction.periods) {
                let residual = Evaluator { frame: &frame, parameters }.residual(
                    &model.names,
                    equation,
                    judged.start.shift(-lag),
                )?;
                value += residual / f64::from(correction.periods);
            }
            for period in judged.periods() {
                *frame.at_mut(equation.add_factor, period) += value;
                value *= correction.persistence;
            }
        }
        for path in &self.data.correction_paths {
            // An edited model may have lost the equation.
            let Some(equation) = model.names.find_series(&path.variable).and_then(|id| equations.get(&id)) else {
                continue;
            };
            for (step, period) in judged.periods().enumerate() {
                *frame.at_mut(equation.add_factor, period) += path.at(step);
            }
        }
        Ok(frame)
    }
}

/// Gives each held variable the add-factors at which its own equation would keep it on its solved path.
pub(crate) fn explain_holds(
    model: &Model,
    program: &Program,
    parameters: &[f64],
    held: &[TimeSeries],
    frame: &mut Frame,
) -> Result<(), Error> {
    for (&series, path) in program.held.iter().zip(held) {
        let Some(equation) = program.equation_of(series).map(|index| &model.equations[index]) else { continue };
        for (period, _) in path.observations() {
            *frame.at_mut(equation.add_factor, period) =
                Evaluator { frame, parameters }.residual(&model.names, equation, period)?;
        }
    }
    Ok(())
}
