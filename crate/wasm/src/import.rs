//! Importing and editing a model's data.

use ecmlab_recipe::{
    check::check,
    import::{self, FileSeries, Mapping},
};
use ecmlab_series::Period;
use ecmlab_solver::{
    Model, Problem,
    document::{DataSeries, Dataset, Document, ModelDocument},
};
use wasm_bindgen::prelude::*;

use crate::boundary::{Result, argument, to_js};

/// A model with data that need not be complete, or with none. Call `free` when done with it.
#[wasm_bindgen]
pub struct Importer {
    model: Model,
    data: Dataset,
}

#[wasm_bindgen]
impl Importer {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &str, data: Option<String>) -> Result<Importer> {
        let model = Model::new(ModelDocument::from_json(model)?)?;
        let data = data.map_or_else(|| Ok(Dataset::new(model.document.frequency)), |json| Dataset::from_json(&json))?;
        Ok(Self { model, data })
    }

    /// Gives a `DataSurvey`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn survey(&self) -> JsValue {
        to_js(&import::survey(&self.model, &self.data))
    }

    /// Takes a table's series and gives a list of `MappingSuggestion`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn suggest(&self, series: &str) -> Result<JsValue> {
        let series: Vec<FileSeries> = argument("the series", series)?;
        Ok(to_js(&import::suggest(&self.model, &self.data, &series)))
    }

    /// Takes one series of a table and gives a `MappedSeries`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn propose(&self, series: &str, variable: &str) -> Result<JsValue> {
        Ok(to_js(&import::propose(&self.model, &self.data, &argument("the series", series)?, variable)?))
    }

    /// Takes a file's name, its table's series, a `Mapping` and the present `Day`, and gives an `Imported`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn apply(&self, title: &str, series: &str, mapping: &str, today: &str) -> Result<JsValue> {
        let series: Vec<FileSeries> = argument("the series", series)?;
        let (today, mapping) = (argument("the date", today)?, Mapping::from_json(mapping)?);
        Ok(to_js(&import::import_on(today, &self.model, &self.data, title, &series, &mapping)?))
    }

    /// Takes a `TimeSeries` of typed values and gives an `Imported`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn edit(&self, name: &str, values: &str) -> Result<JsValue> {
        Ok(to_js(&import::edit(&self.model, &self.data, name, &argument("the values", values)?)?))
    }

    /// Takes a series' `Projection`, or null for none, and gives a `Dataset`.
    #[wasm_bindgen(js_name = setFuture, unchecked_return_type = "unknown")]
    pub fn set_future(&self, name: &str, rule: &str, tracked: bool) -> Result<JsValue> {
        Ok(to_js(&import::set_future(&self.model, &self.data, name, argument("the rule", rule)?, tracked)?))
    }

    /// Gives a list of `DataCaution`.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn cautions(&self) -> JsValue {
        to_js(&check(&self.model, &self.data))
    }
}

/// Gives the `Mapping` in a file, or throws why it is not one.
#[wasm_bindgen(js_name = readMapping, unchecked_return_type = "unknown")]
pub fn read_mapping(mapping: &str) -> Result<JsValue> {
    Ok(to_js(&Mapping::from_json(mapping)?))
}

/// Takes a `DataSeries` and a `Period`, and gives the `TimeSeries` that its rule carries that far.
#[wasm_bindgen(js_name = projectSeries, unchecked_return_type = "unknown")]
pub fn project_series(series: &str, last: &str) -> Result<JsValue> {
    let (series, last): (DataSeries, Period) = (argument("the series", series)?, argument("the period", last)?);
    Problem::require_frequency("the period", last, series.start.frequency())?;
    let values = series.time_series();
    Ok(to_js(&series.then.map(|rule| values.project(rule, last)).unwrap_or(values)))
}
