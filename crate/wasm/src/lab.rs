//! Loading a model, and running scenarios on it.

use ecmlab_solver::{
    Model, Outcome,
    document::{Dataset, Document, ModelDocument, Scenario},
    solve::Mode,
};
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

use crate::boundary::{Result, argument, now, to_js};

/// A model with the data of one baseline.
#[wasm_bindgen]
pub struct Lab(pub(crate) ecmlab_solver::Lab);

/// A solved scenario. Call `free` when done with it.
#[wasm_bindgen]
pub struct Solution {
    pub(crate) outcome: Outcome,
    /// How long the solve took.
    #[wasm_bindgen(readonly)]
    pub milliseconds: f64,
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &str, data: &str) -> Result<Lab> {
        let model = Model::new(ModelDocument::from_json(model)?)?;
        Ok(Self(ecmlab_solver::Lab::new(model, Dataset::from_json(data)?)?))
    }

    /// Gives a `Description`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn describe(&mut self) -> Result<JsValue> {
        Ok(to_js(&self.0.describe()?))
    }

    /// The relative error allowed in the variables that the solver iterates on.
    #[wasm_bindgen(setter)]
    pub fn set_tolerance(&mut self, tolerance: f64) {
        self.0.tolerance = tolerance;
    }

    pub fn solve(&mut self, scenario: &str) -> Result<Solution> {
        self.solve_in(scenario, Mode::Dynamic)
    }

    /// Takes lags from the data instead of from the solution.
    #[wasm_bindgen(js_name = solveStatic)]
    pub fn solve_static(&mut self, scenario: &str) -> Result<Solution> {
        self.solve_in(scenario, Mode::Static)
    }

    fn solve_in(&mut self, scenario: &str, mode: Mode) -> Result<Solution> {
        let started = now();
        let outcome = self.0.prepare(&Scenario::from_json(scenario)?, mode)?.solve()?;
        Ok(Solution { outcome, milliseconds: now() - started })
    }
}

#[wasm_bindgen]
impl Solution {
    /// The stored values of a series over the periods solved.
    pub fn levels(&self, name: &str) -> Result<Float64Array> {
        let Outcome { model, frame, window, .. } = &self.outcome;
        Ok(frame.series(model.series(name)?, *window).values.as_slice().into())
    }

    /// Gives a `VariableResponse`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn response(&self, name: &str) -> Result<JsValue> {
        Ok(to_js(&self.outcome.response(self.outcome.model.series(name)?)?))
    }

    /// Takes a `Measure` and gives a `Path`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn path(&self, measure: &str) -> Result<JsValue> {
        Ok(to_js(&self.outcome.path(&argument("the measure", measure)?)?))
    }
}

/// Gives a `CheckReport`.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn check(model: &str, data: Option<String>) -> Result<JsValue> {
    let data = data.as_deref().map(Dataset::from_json).transpose()?;
    Ok(to_js(&ecmlab_solver::check(ModelDocument::from_json(model)?, data)))
}

/// Gives the `Scenario` in a link or a file, or throws why it is not one.
#[wasm_bindgen(js_name = readScenario, unchecked_return_type = "unknown")]
pub fn read_scenario(scenario: &str) -> Result<JsValue> {
    Ok(to_js(&Scenario::from_json(scenario)?))
}
