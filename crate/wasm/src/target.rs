//! Goal seek and multipliers.

use ecmlab_solver::{
    document::{Document, Goal},
    targeting,
};
use wasm_bindgen::prelude::*;

use crate::{
    boundary::{Result, argument, to_js},
    lab::Lab,
};

#[wasm_bindgen]
impl Lab {
    /// Takes a `Goal` and gives a `GoalResult`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn seek(&mut self, goal: &str) -> Result<JsValue> {
        Ok(to_js(&targeting::seek(&mut self.0, &Goal::from_json(goal)?)?))
    }

    /// Takes a `MultiplierQuery` and gives `Multipliers`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn multipliers(&mut self, query: &str) -> Result<JsValue> {
        Ok(to_js(&targeting::multipliers(&mut self.0, &argument("the query", query)?)?))
    }
}
