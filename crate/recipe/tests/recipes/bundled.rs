//! What must hold of every bundled model's data, and of the manual's example.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use ecmlab_recipe::{Recipe, to_json};
use ecmlab_series::{Aggregation, Frequency, Period};
use ecmlab_solver::{
    Evaluator, Lab, Model,
    document::{DataLink, DataSeries, Dataset, ModelDocument, Status, Window},
};
use serde_json::Value;

use crate::{build, load, root};

/// The folders that hold a model.
fn folders() -> Vec<PathBuf> {
    let bundled = fs::read_dir(root().join("www/models")).unwrap().map(|entry| entry.unwrap().path());
    bundled.chain([root().join("tests/samples/recipe")]).filter(|folder| folder.join("model.json").exists()).collect()
}

fn with_recipes() -> impl Iterator<Item = (PathBuf, Recipe, ModelDocument)> {
    let folders = folders().into_iter().filter(|folder| folder.join("recipe.json").exists());
    folders.map(|folder| (folder.clone(), load(&folder.join("recipe.json")), load(&folder.join("model.json"))))
}

/// Every file that a recipe has made, as committed, with its path and model.
fn committed() -> impl Iterator<Item = (PathBuf, Dataset, ModelDocument)> {
    with_recipes().flat_map(|(folder, recipe, model)| {
        let paths = recipe.outputs.into_iter().map(move |output| folder.join(output.file));
        paths.map(move |path| (path.clone(), load(&path), model.clone()))
    })
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "{} fault(s):\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn the_committed_data_are_what_the_recipes_build() {
    let mut faults = Vec::new();
    for (folder, recipe, model) in with_recipes() {
        for mut built in build(&recipe, &model).unwrap() {
            let path = folder.join(&built.file);
            let stored: Dataset = load(&path);
            faults.extend(built.warnings.iter().map(|warning| format!("{}: {warning}", path.display())));
            // Another machine's logarithm may round the last digit the other way.
            for (new, old) in built.dataset.series.iter_mut().zip(&stored.series) {
                let size = old.values.iter().fold(1e-2_f64, |size, value| size.max(value.abs()));
                let near =
                    new.values.iter_mut().zip(&old.values).filter(|(new, old)| (**new - **old).abs() < 1e-10 * size);
                near.for_each(|(new, old)| *new = *old);
            }
            if to_json(&built.dataset) != to_json(&stored) {
                faults.push(format!("{} is stale; run its recipe again (cargo xtask data)", path.display()));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn every_value_has_a_status_and_says_where_it_comes_from() {
    for (path, data, _) in committed() {
        for series in &data.series {
            let place = format!("{} in {}", series.name, path.display());
            assert_eq!(series.provenance.first().map(|entry| entry.from), Some(series.start), "{place}");
            for entry in &series.provenance {
                assert!(entry.note.as_ref().is_some_and(|note| !note.is_empty()), "{place}");
                assert!(entry.status == Status::Assumed || !entry.sources.is_empty(), "{place} cites nothing");
                assert!(entry.sources.iter().all(|id| data.sources.iter().any(|source| source.id == *id)), "{place}");
            }
            if series.then.is_some() {
                assert_eq!(series.provenance_at(series.end().shift(1)).unwrap().status, Status::Assumed, "{place}");
            }
        }
    }
}

/// Published growth may be chained to an assumed level, so only the last year is tested.
#[test]
fn actual_figures_stop_before_the_projections_begin() {
    for (path, data, model) in committed() {
        if matches!(&model.actuals, Some(DataLink::File(file)) if path.ends_with(file)) {
            let observed =
                data.series.iter().filter(|series| series.provenance.last().unwrap().status != Status::Assumed);
            let last = |series: &DataSeries| series.end();
            assert_eq!(observed.map(last).max(), data.series.iter().map(last).max(), "{}", path.display());
        }
    }
}

type Column = BTreeMap<Period, f64>;

/// The columns of every extract, read without the product's readers.
fn extract_columns() -> Vec<Column> {
    let mut columns = BTreeMap::<_, Column>::new();
    let files = fs::read_dir(root().join("data/sources")).unwrap().map(|entry| entry.unwrap().path());
    for path in files.filter(|path| path.extension().unwrap() == "csv") {
        for line in fs::read_to_string(&path).unwrap().lines().skip(1) {
            let (period, cells) = line.split_once(',').unwrap();
            for (index, cell) in cells.split(',').enumerate().filter(|(_, cell)| !cell.is_empty()) {
                columns
                    .entry((path.clone(), index))
                    .or_default()
                    .insert(period.parse().unwrap(), cell.parse().unwrap());
            }
        }
    }
    columns.into_values().collect()
}

/// The rows of figures typed anywhere in a recipe.
fn typed_columns(json: &Value, from: Option<Period>) -> Vec<Column> {
    let from = json["from"].as_str().map(|text| text.parse().unwrap()).or(from);
    let rows = json["values"].as_object().into_iter().flat_map(|rows| rows.values()).map(|row| {
        let cells = (0..).zip(row.as_array().unwrap());
        cells.filter_map(|(index, cell)| Some((from.unwrap().shift(index), cell.as_f64()?))).collect()
    });
    let inner =
        json.as_array().into_iter().flatten().chain(json.as_object().into_iter().flat_map(|keys| keys.values()));
    rows.chain(inner.flat_map(|inner| typed_columns(inner, from))).collect()
}

fn typed_beside(path: &Path) -> Vec<Column> {
    typed_columns(&serde_json::from_slice(&fs::read(path.with_file_name("recipe.json")).unwrap()).unwrap(), None)
}

/// Real GDP is usually moved to the model's base year, which leaves its growth to be checked.
#[test]
fn real_gdp_grows_in_each_year_of_history_as_a_source_says() {
    let (extracts, mut checked) = (extract_columns(), 0);
    for (path, data, model) in committed() {
        let gdp = model.variables.iter().find(|variable| variable.concept.as_deref() == Some("gdp"));
        let Some(gdp) = gdp.and_then(|variable| data.get(&variable.name)) else { continue };
        let (years, typed) = (gdp.time_series().aggregate(Frequency::Annual, Aggregation::Sum), typed_beside(&path));
        let is_observed =
            |year: Period| gdp.provenance_at(year.first_in(data.frequency)).unwrap().status != Status::Assumed;
        for (year, total) in years.observations().skip(1).filter(|(year, _)| is_observed(*year)) {
            let from_levels =
                extracts.iter().filter_map(|column| Some(column.get(&year)? / column.get(&year.shift(-1))?));
            // A publication prints either the change in % or 100 times that of the logarithm.
            let rates = typed.iter().filter_map(|column| Some(column.get(&year)? / 100.0));
            let mut factors = from_levels.chain(rates.flat_map(|rate| [1.0 + rate, rate.exp()]));
            let factor = total / years.at(year.shift(-1));
            assert!(factors.any(|printed| (factor - printed).abs() < 1e-9), "{year} in {}", path.display());
            checked += 1;
        }
    }
    assert!(checked > 0);
}

/// Knows nothing of the steps: each run of interpolated periods must add up to one printed series, in some unit.
#[test]
fn interpolated_series_add_up_to_published_figures() {
    let (extracts, mut checked) = (extract_columns(), BTreeSet::new());
    for (path, data, model) in committed().filter(|(_, data, _)| data.forecast.is_some()) {
        let typed = typed_beside(&path);
        let mut faults = Vec::new();
        for series in &data.series {
            let declared = model.variables.iter().find(|variable| variable.name.eq_ignore_ascii_case(&series.name));
            let (aggregation, values) =
                (declared.map_or(Aggregation::Average, |v| v.aggregation), series.time_series());
            for entry in series.provenance.iter().filter(|entry| entry.status == Status::Interpolated) {
                let run: Vec<_> =
                    entry.from.through(series.end()).filter(|&p| series.provenance_at(p) == Some(entry)).collect();
                let run = values.between(entry.from, *run.last().unwrap());
                let agrees = |column: &Column| {
                    let totals = run.aggregate(column.keys().next().unwrap().frequency(), aggregation);
                    let in_unit = |unit: f64| {
                        let is_near =
                            |total: f64, printed: f64| (total - printed * unit).abs() <= 1e-9 * total.abs().max(unit);
                        totals
                            .observations()
                            .all(|(year, total)| column.get(&year).is_some_and(|printed| is_near(total, *printed)))
                    };
                    totals.observations().next().is_some() && (-6..=9).map(|power| 10_f64.powi(power)).any(in_unit)
                };
                checked.insert(model.id.clone());
                let is_lower = |column: &&Column| column.keys().next().unwrap().frequency() < data.frequency;
                if !extracts.iter().chain(&typed).filter(is_lower).any(agrees) {
                    faults.push(format!("{} from {} in {}", series.name, entry.from, path.display()));
                }
            }
        }
        assert_none(&faults);
    }
    let finer_than_years = with_recipes().filter(|(.., model)| model.frequency.per_year() > 1);
    assert_eq!(checked, finer_than_years.map(|(.., model)| model.id).collect(), "a model has no interpolated series");
}

/// With no add-factor, so that neither a correction nor tracking can hide a breach.
#[test]
fn identities_hold_in_history_and_in_every_baseline() {
    let mut faults = Vec::new();
    for (path, data, document) in committed() {
        let Some(forecast) = data.forecast else { continue };
        let model = Model::new(document).unwrap();
        let frame = Lab::new(model.clone(), data).and_then(|mut lab| lab.baseline(forecast));
        let frame = frame.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let evaluator = Evaluator { frame: &frame, parameters: &model.parameter_values() };
        let all = Window { start: frame.window().start, end: forecast.end };
        for identity in model.default_equations().filter(|equation| equation.identity) {
            let side = |term, period| evaluator.value(term, period).unwrap_or(f64::NAN);
            let size = all.periods().map(|period| side(&identity.left, period).abs()).fold(1.0, f64::max);
            let holds =
                |&period: &Period| (side(&identity.left, period) - side(&identity.right, period)).abs() < 1e-7 * size;
            // It may lack its lags at first, but from the last period of history at the latest it must hold.
            let is_known = |&period: &Period| !(side(&identity.left, period) + side(&identity.right, period)).is_nan();
            let first = all.periods().find(is_known).unwrap_or(forecast.start).min(forecast.start.shift(-1));
            if let Some(period) = first.through(forecast.end).find(|period| !holds(period)) {
                faults.push(format!("{} in {period}, in {}", model.names.name(identity.variable), path.display()));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn the_manual_shows_the_sample_recipe() {
    let read = |path| fs::read_to_string(root().join(path)).unwrap();
    assert!(read("docs/building-data.md").contains(&read("tests/samples/recipe/recipe.json")));
}
