//! Vintages, debt dynamics and the workbook.

use ecmlab_report::{Vintage, debt, revision, workbook};
use ecmlab_solver::{
    document::{Document, Scenario},
    lab::Measure,
};
use wasm_bindgen::prelude::*;

use crate::{
    boundary::{Result, argument, to_js},
    lab::Lab,
};

#[wasm_bindgen]
impl Lab {
    /// Gives the `Vintage` of this model and data under a scenario.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn vintage(&mut self, name: &str, scenario: &str) -> Result<JsValue> {
        Ok(to_js(&Vintage::of(name, &mut self.0, &Scenario::from_json(scenario)?)?))
    }

    /// Gives a `DebtYear` for each year.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn debt(&mut self, scenario: &str) -> Result<JsValue> {
        Ok(to_js(&debt::dynamics(&self.0.run(&Scenario::from_json(scenario)?)?)?))
    }

    /// Takes a `DebtTarget` and gives a `DebtPlan`.
    #[wasm_bindgen(js_name = debtPlan, unchecked_return_type = "unknown")]
    pub fn debt_plan(&mut self, scenario: &str, target: &str) -> Result<JsValue> {
        let years = debt::dynamics(&self.0.run(&Scenario::from_json(scenario)?)?)?;
        Ok(to_js(&debt::plan(&years, &argument("the target", target)?)?))
    }

    /// Gives each `WorkbookSheet`.
    #[wasm_bindgen(js_name = workbookSheets, unchecked_return_type = "unknown")]
    pub fn workbook_sheets(&mut self, scenario: &str, language: &str) -> Result<JsValue> {
        Ok(to_js(&workbook::sheets(&mut self.0, &Scenario::from_json(scenario)?, language)?))
    }

    /// Gives the bytes of an `.xlsx` file.
    pub fn workbook(&mut self, scenario: &str, language: &str) -> Result<Vec<u8>> {
        Ok(workbook::write(&mut self.0, &Scenario::from_json(scenario)?, language)?)
    }
}

/// Gives the `Vintage` in a file, or throws why it is not one that solves.
#[wasm_bindgen(js_name = readVintage, unchecked_return_type = "unknown")]
pub fn read_vintage(text: &str) -> Result<JsValue> {
    let vintage = Vintage::from_json(text)?;
    vintage.lab()?.run(&vintage.scenario)?;
    Ok(to_js(&vintage))
}

/// Gives a `Revision` for each `Measure`.
#[wasm_bindgen(js_name = compareVintages, unchecked_return_type = "unknown")]
pub fn compare_vintages(before: &str, after: &str, measures: &str) -> Result<JsValue> {
    let measures: Vec<Measure> = argument("the measures", measures)?;
    Ok(to_js(&revision::compare(&Vintage::from_json(before)?, &Vintage::from_json(after)?, &measures)?))
}
