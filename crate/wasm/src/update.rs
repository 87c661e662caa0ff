//! Bringing a whole model up to date.

use ecmlab_recipe::{import::FileSeries, update};
use ecmlab_solver::document::{Dataset, Document, ModelDocument};
use wasm_bindgen::prelude::*;

use crate::boundary::{Result, argument, to_js};

/// Takes a model with its data and their inputs inline, and an `UpdateRequest`. Gives an `Updated`.
#[wasm_bindgen(js_name = updateModel, unchecked_return_type = "unknown")]
pub fn update_model(model: &str, request: &str) -> Result<JsValue> {
    Ok(to_js(&update::update(&ModelDocument::from_json(model)?, &argument("the request", request)?)?))
}

/// Takes data with their inputs inline, and gives the publishers' keys that their recipe reads.
#[wasm_bindgen(js_name = wantedKeys, unchecked_return_type = "unknown")]
pub fn wanted_keys(data: &str) -> Result<JsValue> {
    Ok(to_js(&update::wanted_keys(&Dataset::from_json(data)?)?))
}

/// Whether any of a table's series has one of the keys.
#[wasm_bindgen(js_name = matchesKeys)]
pub fn matches_keys(keys: &str, series: &str) -> Result<bool> {
    let keys: Vec<ecmlab_recipe::Key> = argument("the keys", keys)?;
    let series: Vec<FileSeries> = argument("the series", series)?;
    Ok(series.iter().any(|series| keys.iter().any(|key| key.accepts(series))))
}
