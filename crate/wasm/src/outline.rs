//! Reading, browsing and editing a model's text.

use ecmlab_solver::{
    document::{Dataset, Document, ModelDocument},
    model::guess_frequency,
    outline::{Outline, Sides, is_model_text},
};
use wasm_bindgen::prelude::*;

use crate::boundary::{Result, to_js};

/// Gives an `Outline`.
#[wasm_bindgen(unchecked_return_type = "unknown")]
pub fn outline(model: &str, data: Option<String>) -> Result<JsValue> {
    let data = data.as_deref().map(Dataset::from_json).transpose()?;
    Ok(to_js(&Outline::of(ModelDocument::from_json(model)?, data.as_ref())))
}

/// Gives an equation's `Sides`, or null. It is JSON text, since a deep tree cannot be posted from a worker.
#[wasm_bindgen]
pub fn sides(equation: &str) -> String {
    serde_json::to_string(&Sides::of(equation)).unwrap_or_else(|_| "null".into())
}

/// Gives the `ModelDocument` in a file of model text or JSON, and null for any other kind of file.
#[wasm_bindgen(js_name = readModel, unchecked_return_type = "unknown")]
pub fn read_model(bytes: &[u8], name: &str) -> Result<JsValue> {
    let Ok(text) = ecmlab_formats::decode_text(bytes) else { return Ok(JsValue::NULL) };
    let document = if text.trim_start().starts_with(['{', '[']) {
        text.contains("\"equations\"").then(|| ModelDocument::from_json(&text)).transpose()?
    } else {
        is_model_text(&text).then(|| ModelDocument::from_text(name, &text, guess_frequency(&text)))
    };
    Ok(to_js(&document))
}

/// Gives the `Dataset` in a file that a model links to.
#[wasm_bindgen(js_name = readLinkedData, unchecked_return_type = "unknown")]
pub fn read_linked_data(bytes: &[u8]) -> Result<JsValue> {
    Ok(to_js(&Dataset::from_json(&ecmlab_formats::decode_text(bytes)?)?))
}
