//! Stochastic simulation in ranges of draws, so that a page can show progress, stop, and share the work out.

use ecmlab_solver::{
    document::{Document, Scenario},
    stochastic,
};
use js_sys::Float64Array;
use wasm_bindgen::prelude::*;

use crate::{
    boundary::{Result, argument, to_js},
    lab::Lab,
};

/// A scenario made ready for draws. Call `free` when done with it.
#[wasm_bindgen]
pub struct Sampler(stochastic::Sampler);

#[wasm_bindgen]
impl Lab {
    /// Takes a `Scenario` and an `Uncertainty`.
    pub fn sampler(&mut self, scenario: &str, uncertainty: &str) -> Result<Sampler> {
        let (scenario, request) = (Scenario::from_json(scenario)?, argument("the uncertainty", uncertainty)?);
        Ok(Sampler(stochastic::Sampler::new(&mut self.0, &scenario, request)?))
    }
}

#[wasm_bindgen]
impl Sampler {
    /// Gives the `UncertaintySources`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn sources(&self) -> JsValue {
        to_js(self.0.sources())
    }

    /// For the benchmark: solves draws one at a time from now on.
    #[wasm_bindgen(js_name = forgoLanes)]
    pub fn forgo_lanes(&mut self) {
        self.0.forgo_lanes();
    }

    /// How many numbers each draw gives.
    #[wasm_bindgen(getter)]
    pub fn width(&self) -> usize {
        self.0.width()
    }

    /// Runs `count` draws, numbered from `first`, and gives one row for each.
    pub fn draw(&self, first: u32, count: u32) -> Result<Float64Array> {
        Ok(self.0.draw(first..first.saturating_add(count))?.as_slice().into())
    }

    /// Takes the rows of draws 0, 1, 2 and so on, joined in order, and gives `Bands`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn bands(&self, rows: &[f64], probabilities: &[f64]) -> Result<JsValue> {
        Ok(to_js(&self.0.bands(rows, probabilities)?))
    }
}
