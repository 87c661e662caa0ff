//! Taking a model to other programs.

use ecmlab_solver::{
    Model,
    document::{Document, ModelDocument, Scenario},
};
use wasm_bindgen::prelude::*;

use crate::boundary::Result;

/// The model as EViews text, with the scenario's switches and parameter values if one is given.
#[wasm_bindgen(js_name = exportEviews)]
pub fn export_eviews(model: &str, scenario: Option<String>) -> Result<String> {
    let scenario = scenario.as_deref().map(Scenario::from_json).transpose()?.unwrap_or_default();
    Ok(ecmlab_solver::export::eviews(&Model::new(ModelDocument::from_json(model)?)?, &scenario)?)
}
