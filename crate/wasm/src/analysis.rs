//! Why a model does what it does. A `scenario` is the JSON of a `Scenario`.

use ecmlab_solver::{
    analysis::{DependencyMap, Explainer, Literal, Shares, Stability},
    document::{Document, Scenario},
};
use wasm_bindgen::prelude::*;

use crate::{
    boundary::{Result, argument, to_js},
    lab::Lab,
};

#[wasm_bindgen]
impl Lab {
    /// Takes a `Subject` too, and gives an `Explanation`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn explain(&mut self, scenario: &str, subject: &str) -> Result<JsValue> {
        let explainer = Explainer::new(&mut self.0, &Scenario::from_json(scenario)?)?;
        Ok(to_js(&explainer.explain(&argument("the subject", subject)?)?))
    }

    /// Takes a `Subject` too, and gives `Shares`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn shares(&mut self, scenario: &str, subject: &str) -> Result<JsValue> {
        Ok(to_js(&Shares::of(&mut self.0, &Scenario::from_json(scenario)?, &argument("the subject", subject)?)?))
    }

    /// Gives a `DependencyMap`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn dependencies(&self, scenario: &str) -> Result<JsValue> {
        Ok(to_js(&DependencyMap::of(self.0.model(), &Scenario::from_json(scenario)?)?))
    }

    /// Gives a list of `Dependency`, or null if there is no route.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn route(&self, scenario: &str, from: &str, to: &str) -> Result<JsValue> {
        let model = self.0.model();
        let spelt = |name| model.series(name).map(|series| model.names.name(series));
        Ok(to_js(&DependencyMap::of(model, &Scenario::from_json(scenario)?)?.route(spelt(from)?, spelt(to)?)))
    }

    /// Gives a `WrittenCoefficient` for each number in the equations.
    #[wasm_bindgen(js_name = writtenCoefficients, unchecked_return_type = "unknown")]
    pub fn written_coefficients(&self) -> JsValue {
        to_js(&Literal::all(self.0.model()))
    }

    /// Takes a position in that list and gives a `NamedCoefficient`, or null past its end.
    #[wasm_bindgen(js_name = nameCoefficient, unchecked_return_type = "unknown")]
    pub fn name_coefficient(&self, index: usize) -> JsValue {
        let model = self.0.model();
        to_js(&Literal::all(model).get(index).map(|literal| literal.named(model)))
    }

    /// Gives the `Stability` in the forecast's first period.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn stability(&mut self, scenario: &str) -> Result<JsValue> {
        Ok(to_js(&Stability::of(&mut self.0, &Scenario::from_json(scenario)?, None)?))
    }
}
