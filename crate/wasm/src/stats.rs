//! Estimation, tests and evaluation. They take the documents, not a `Lab`, since a model may not solve until it has
//! been estimated.

use ecmlab_solver::{
    Model,
    document::{Dataset, Document, ModelDocument},
};
use ecmlab_stats::{estimate, evaluate, series};
use wasm_bindgen::prelude::*;

use crate::boundary::{Result, argument, to_js};

fn read(model: &str, data: &str) -> Result<(Model, Dataset)> {
    Ok((Model::new(ModelDocument::from_json(model)?)?, Dataset::from_json(data)?))
}

/// Takes a `Specification`, and gives the `Estimation` and the `ModelDocument` that adopts it.
#[wasm_bindgen(js_name = estimate, unchecked_return_type = "unknown")]
pub fn estimate_equations(model: &str, data: &str, specification: &str) -> Result<JsValue> {
    let (model, data) = read(model, data)?;
    let found = estimate::estimate(&model, &data, &argument("the specification", specification)?)?;
    Ok(to_js(&(&found, estimate::adopt(&model, &found.equations))))
}

/// Takes an `ExPostRequest`, and gives an `ExPost`.
#[wasm_bindgen(js_name = exPost, unchecked_return_type = "unknown")]
pub fn ex_post(model: &str, data: &str, request: &str) -> Result<JsValue> {
    let (model, data) = read(model, data)?;
    Ok(to_js(&evaluate::ex_post(&model, &data, &argument("the request", request)?)?))
}

/// Takes a `RollingRequest`, and gives a `Rolling`.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn rolling(model: &str, data: &str, request: &str) -> Result<JsValue> {
    let (model, data) = read(model, data)?;
    Ok(to_js(&evaluate::rolling(&model, &data, &argument("the request", request)?)?))
}

/// Takes a `TestRequest`, and gives `UnitRoots`.
#[wasm_bindgen(js_name = unitRoots, unchecked_return_type = "unknown")]
pub fn unit_roots(data: &str, expression: &str, request: &str) -> Result<JsValue> {
    Ok(to_js(&series::unit_roots(&Dataset::from_json(data)?, expression, &argument("the request", request)?)?))
}

/// Takes a `TestRequest`, and gives a `Cointegration`.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn cointegration(data: &str, expressions: Vec<String>, request: &str) -> Result<JsValue> {
    let expressions: Vec<_> = expressions.iter().map(String::as_str).collect();
    Ok(to_js(&series::cointegration(&Dataset::from_json(data)?, &expressions, &argument("the request", request)?)?))
}

/// Takes a `SeasonalRequest`, and gives a `SeasonalAdjustment`.
#[wasm_bindgen(js_name = adjustSeasonally, unchecked_return_type = "unknown")]
pub fn adjust_seasonally(data: &str, expression: &str, request: &str) -> Result<JsValue> {
    Ok(to_js(&series::adjust(&Dataset::from_json(data)?, expression, &argument("the request", request)?)?))
}
