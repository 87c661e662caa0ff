//! The headline table and the check, on invented models and data.

mod check;
mod headline;

use ecmlab_solver::{
    Model,
    document::{Dataset, Document, ModelDocument},
};
use serde_json::{Value, json};

/// `rest` has the document's other fields.
fn model(frequency: &str, text: &str, mut rest: Value) -> Model {
    let fields = json!({ "id": "test", "name": "Test", "frequency": frequency, "equations": [{ "text": text }] });
    rest.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    Model::new(ModelDocument::from_json(&rest.to_string()).unwrap()).unwrap()
}

fn data(model: &Model, [start, end]: [&str; 2], series: Value) -> Dataset {
    let sources = ["office", "file:new.csv"].map(|id| json!({ "id": id, "title": id }));
    let (frequency, forecast) = (model.document.frequency, json!({ "start": start, "end": end }));
    let data = json!({ "frequency": frequency, "forecast": forecast, "sources": sources, "series": series });
    Dataset::from_json(&data.to_string()).unwrap()
}
