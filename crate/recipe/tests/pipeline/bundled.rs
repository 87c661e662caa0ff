//! The bundled models take new data without losing what their sources say.

use ecmlab_recipe::own_inputs;

use crate::*;

const MODELS: [&str; 5] = ["cbbh", "makmodel", "pacman", "qmff", "serbia"];

fn folders() -> impl Iterator<Item = String> {
    MODELS.into_iter().map(|id| format!("www/models/{id}"))
}

#[test]
fn the_committed_inputs_are_those_of_the_recipes() {
    for folder in folders() {
        let (_, data) = model_and_data(&folder);
        let read = |file: &str| Ok(text("data/sources", file).into_bytes());
        let inputs = own_inputs(&text(&folder, "recipe.json"), &data, read).unwrap();
        assert!(Some(inputs) == data.inputs, "{folder}/inputs.json is stale; run cargo xtask data");
    }
}

#[test]
fn no_value_of_a_source_changes_when_other_series_arrive() {
    for folder in folders() {
        let (model, before) = model_and_data(&folder);
        let [gdp, prices] = [0, 1].map(|row| model.document.headline[row].variable.clone());
        let edge = before.forecast.unwrap().start.shift(-1);
        let year = edge.frequency().per_year();
        let index = |name: &str, percent| growing(name, &edge.shift(1 - year).to_string(), 4 * year, 100.0, percent);
        let once = imported(&model, &before, index(&gdp, 2.0), json!({"splice": {}})).data;
        assert_eq!(once.forecast.unwrap().start, edge.shift(3 * year + 1));
        for series in before.series.iter().filter(|series| series.name != gdp) {
            let new = once.get(&series.name).unwrap().time_series();
            let is_sourced = |&(at, _): &(Period, f64)| series.provenance_at(at).is_some_and(|entry| entry.imported);
            for (at, old) in series.time_series().observations().filter(is_sourced) {
                assert_eq!(new.at(at), old, "{} in {at}, in {folder}", series.name);
            }
        }
        // A splice takes its level from observed values, not from those that the first import made up.
        let spliced = |data| imported(&model, data, index(&prices, 9.0), json!({"splice": {}})).data;
        assert_eq!(
            value(&spliced(&once), &prices, &edge.to_string()),
            value(&spliced(&before), &prices, &edge.to_string())
        );
    }
}

#[test]
fn an_imported_path_for_the_budget_does_not_move_demand() {
    for folder in folders() {
        let (model, before) = model_and_data(&folder);
        let is_budget = |one: &&ecmlab_solver::document::Variable| {
            one.concept.as_ref().is_some_and(|concept| concept.starts_with("budget-"))
        };
        let budget = &model.document.variables.iter().find(is_budget).unwrap().name;
        let year = before.forecast.unwrap().start.year().to_string();
        let Imported { data, report } =
            imported(&model, &before, series(budget, &year, &[1.5]), json!({"form": "percent_of_gdp"}));
        assert_eq!((report.reconciled, report.survey.discrepancies), (vec![], vec![]), "{folder}");
        let gdp = |data| growth(&path(&model.document, data, &model.document.headline[0].variable), &year);
        assert_near(gdp(&data), gdp(&before), 0.5);
    }
}
