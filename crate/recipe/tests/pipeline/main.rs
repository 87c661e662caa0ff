//! Data as a function of observations. All figures are invented, and expected values are closed forms.

mod bundled;
mod downloads;
mod imports;
mod properties;
mod reference;

use std::{fs, path::PathBuf};

use ecmlab_recipe::{
    Date,
    import::{self, FileSeries, Imported, Mapping},
    inputs_file,
    update::{self, UpdateFile, UpdateRequest, Updated},
};
use ecmlab_series::{Frequency, Period, TimeSeries};
use ecmlab_solver::{
    Lab, Model,
    document::{DataLink, Dataset, Document, ModelDocument, Status},
};
use serde_json::{Value, json};

const SAMPLE: &str = "tests/samples/open-recipe";
const GDP: &str = "Q,CLV_I10,SCA,B1GQ,XX";

fn text(folder: &str, file: &str) -> String {
    fs::read_to_string(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder).join(file)).unwrap()
}

/// The model in a folder, with its first baseline inline and ready to be rebuilt.
fn open(folder: &str) -> ModelDocument {
    let mut document = ModelDocument::from_json(&text(folder, "model.json")).unwrap();
    let mut data = Dataset::from_json(&text(folder, "data.json")).unwrap();
    data.inputs = inputs_file(&data).map(|file| serde_json::from_str(&text(folder, file)).unwrap());
    document.baselines.truncate(1);
    document.baselines[0].data = DataLink::Inline(Box::new(data));
    document
}

fn data_of(document: &ModelDocument, index: usize) -> &Dataset {
    let DataLink::Inline(data) = &document.baselines[index].data else { panic!("the data are not inline") };
    data
}

fn period(text: &str) -> Period {
    text.parse().unwrap()
}

fn today() -> Option<Date> {
    "2026-12-21".parse().ok()
}

fn series(name: &str, start: &str, values: &[f64]) -> FileSeries {
    FileSeries::new(name, TimeSeries::new(period(start), values.to_vec()))
}

/// Grows by `percent` a year.
fn growing(name: &str, start: &str, count: i32, first: f64, percent: f64) -> FileSeries {
    let per_year = f64::from(period(start).frequency().per_year());
    let value = |step| first * (1.0 + percent / 100.0).powf(f64::from(step) / per_year);
    series(name, start, &(0..count).map(value).collect::<Vec<_>>())
}

fn file(title: &str, series: Vec<FileSeries>) -> UpdateFile {
    UpdateFile { title: title.into(), series }
}

fn updated(document: &ModelDocument, files: Vec<UpdateFile>) -> Updated {
    update::update(document, &UpdateRequest { files, today: today(), ..UpdateRequest::default() }).unwrap()
}

/// Imports one series as the variable of its name, with these further fields of a mapping's entry.
fn imported(model: &Model, data: &Dataset, one: FileSeries, mut entry: Value) -> Imported {
    (entry["source"], entry["variable"]) = (json!(one.name), json!(one.name));
    let mapping = Mapping::from_json(&json!({"series": [entry]}).to_string()).unwrap();
    import::import_on(today(), model, data, &format!("{}.csv", one.name), &[one], &mapping).unwrap()
}

fn model_and_data(folder: &str) -> (Model, Dataset) {
    let document = open(folder);
    (Model::new(document.clone()).unwrap(), data_of(&document, 0).clone())
}

/// History and baseline.
fn path(document: &ModelDocument, data: &Dataset, name: &str) -> TimeSeries {
    let mut lab = Lab::new(Model::new(document.clone()).unwrap(), data.clone()).unwrap();
    let frame = lab.baseline(lab.forecast()).unwrap();
    frame.series(lab.model().series(name).unwrap(), frame.window())
}

fn growth(path: &TimeSeries, year: &str) -> f64 {
    let years = path.aggregate(Frequency::Annual, ecmlab_series::Aggregation::Average);
    100.0 * (years.at(period(year)) / years.at(period(year).shift(-1)) - 1.0)
}

fn value(data: &Dataset, name: &str, at: &str) -> f64 {
    data.get(name).unwrap().time_series().at(period(at))
}

fn status(data: &Dataset, name: &str, at: &str) -> Status {
    data.get(name).unwrap().provenance_at(period(at)).unwrap().status
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found} is not within {tolerance} of {expected}");
}
