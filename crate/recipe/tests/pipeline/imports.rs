//! Mapped and typed values, with a recipe and without.

use ecmlab_recipe::Note;
use ecmlab_series::Projection;

use crate::*;

fn without_recipe() -> (Model, Dataset) {
    let model = Model::new(ModelDocument::from_text("t", "A = 2*X \n E = E(-1)", Frequency::Annual)).unwrap();
    let data = json!({"frequency": "annual", "forecast": {"start": "2021", "end": "2023"}, "series": [
        {"name": "A", "start": "2020", "values": [20]}, {"name": "E", "start": "2020", "values": [1]},
        {"name": "X", "start": "2020", "values": [10], "then": {"rule": "constant"}}]});
    (model, Dataset::from_json(&data.to_string()).unwrap())
}

#[test]
fn every_form_of_a_series_gives_the_same_level() {
    let (model, data) = model_and_data(SAMPLE);
    let last = value(&data, "Y", "2014Q4");
    let year_before = value(&data, "Y", "2014Q1");
    for (values, form) in [
        (series("Y", "2015Q1", &[1.02 * last]), "level"),
        (series("Y", "2015Q1", &[2.0]), "growth"),
        (series("Y", "2015Q1", &[100.0 * (1.02 * last / year_before - 1.0)]), "annual_growth"),
        (series("Y", "2014Q4", &[50.0, 51.0]), "index"),
    ] {
        let new = imported(&model, &data, values, json!({"form": form})).data;
        assert_near(value(&new, "Y", "2015Q1"), 1.02 * last, 1e-8);
        assert_eq!(new.forecast.unwrap().start, period("2015Q2"), "{form}");
    }
    let new = imported(&model, &data, series("DEBT", "2014", &[50.0]), json!({"form": "percent_of_gdp"})).data;
    let gdp: f64 = ["2014Q1", "2014Q2", "2014Q3", "2014Q4"].iter().map(|at| value(&data, "YN", at)).sum();
    assert_near(value(&new, "DEBT", "2014Q4"), gdp / 2.0, 1e-7);
}

#[test]
fn growth_rates_that_reach_into_the_future_are_held_and_are_not_history() {
    let (model, data) = model_and_data("www/models/qmff");
    let rates = series("Y", "2022", &[4.0, 2.0, 2.5, 1.5, 2.2, 3.6]);
    let Imported { data, report } = imported(&model, &data, rates, json!({"form": "growth"}));
    assert_eq!(data.forecast.unwrap().start, period("2026Q1"));
    for (year, expected) in [("2023", 2.0), ("2025", 1.5), ("2026", 2.2), ("2027", 3.6)] {
        assert_near(growth(&path(&model.document, &data, "Y"), year), expected, 1e-3);
    }
    assert!(report.notes.contains(&Note::Projections { series: "Y".into(), from: period("2026") }));
}

#[test]
fn a_year_that_is_not_over_is_a_projection_without_a_recipe_too() {
    let (model, data) = without_recipe();
    let data = imported(&model, &data, series("E", "2021", &[2.0; 8]), json!({})).data;
    assert_eq!(data.forecast.unwrap().start, period("2026"));
    assert_eq!((status(&data, "E", "2025"), status(&data, "E", "2026")), (Status::Published, Status::Assumed));
}

#[test]
fn rewording_a_note_changes_nothing() {
    let (model, data) = without_recipe();
    let mut first = imported(&model, &data, series("E", "2021", &[2.0]), json!({})).data;
    assert_eq!(value(&first, "A", "2021"), 20.0);
    first
        .series
        .iter_mut()
        .flat_map(|one| &mut one.provenance)
        .for_each(|entry| entry.note = Some("Other words".into()));
    assert_eq!(value(&imported(&model, &first, series("X", "2021", &[15.0]), json!({})).data, "A", "2021"), 30.0);
}

#[test]
fn what_the_first_release_carried_is_solved_again() {
    let (model, _) = without_recipe();
    let old = Dataset::from_json(&text("tests/samples/imported", "carried-1.json")).unwrap();
    let data = imported(&model, &old, series("X", "2021", &[15.0]), json!({})).data;
    assert_eq!((value(&data, "A", "2021"), value(&data, "E", "2021")), (30.0, 2.0));
}

#[test]
fn a_value_changed_by_other_means_survives_the_next_import() {
    let (model, data) = model_and_data(SAMPLE);
    let mut data = imported(&model, &data, series("C", "2014Q4", &[70.0]), json!({})).data;
    data.overlay("G", &TimeSeries::new(period("2012Q2"), vec![33.0])).unwrap();
    let data = imported(&model, &data, series("DEBT", "2014Q4", &[241.0]), json!({})).data;
    assert_eq!(
        [("C", "2014Q4"), ("G", "2012Q2"), ("DEBT", "2014Q4")].map(|(name, at)| value(&data, name, at)),
        [70.0, 33.0, 241.0]
    );
}

#[test]
fn a_typed_value_changes_one_period_of_history_and_a_typed_assumption_moves_the_forecast() {
    let (model, before) = model_and_data(SAMPLE);
    let typed =
        |at, number| import::edit(&model, &before, "G", &TimeSeries::new(period(at), vec![number])).unwrap().data;
    let data = typed("2012Q2", 30.0);
    assert_eq!(value(&data, "G", "2012Q3"), value(&before, "G", "2012Q3"));
    assert_eq!(value(&data, "Y", "2012Q2"), value(&before, "Y", "2012Q2"));

    // Consumption reads only lags, so the first quarter's multiplier is one.
    let first = period("2015Q1");
    let data = typed("2015Q1", path(&model.document, &before, "G").at(first) + 5.0);
    assert_near(path(&model.document, &data, "Y").at(first) - path(&model.document, &before, "Y").at(first), 5.0, 1e-6);
}

#[test]
fn a_chosen_rule_takes_the_place_of_the_reference_path_and_lasts() {
    let (model, data) = model_and_data(SAMPLE);
    let data = import::set_future(&model, &data, "G", Some(Projection::Constant {}), false).unwrap();
    let data = imported(&model, &data, series("DEBT", "2014Q4", &[241.0]), json!({})).data;
    assert_eq!(path(&model.document, &data, "G").at(period("2018Q1")), value(&data, "G", "2014Q4"));
}

#[test]
fn the_forecast_can_be_moved_either_way() {
    let (model, data) = model_and_data(SAMPLE);
    for start in ["2013Q3", "2016Q2"] {
        let mapping = Mapping { forecast_start: Some(period(start)), ..Mapping::default() };
        let Imported { data, report } = import::import(&model, &data, "", &[], &mapping).unwrap();
        assert_eq!((data.forecast.unwrap().start, report.survey.failure), (period(start), None));
    }
}

#[test]
fn a_model_that_has_outgrown_its_recipe_keeps_its_data() {
    let (model, data) = model_and_data(SAMPLE);
    let mut document = model.document;
    document.equations[1].text += " + NEW";
    let values = TimeSeries::new(period("2015Q1"), vec![0.0; 20]);
    let Imported { data: new, report } = import::edit(&Model::new(document).unwrap(), &data, "NEW", &values).unwrap();
    assert!(matches!(report.notes[..], [Note::RecipeLost { .. }]), "{:?}", report.notes);
    assert_eq!((new.get("Y"), report.survey.failure), (data.get("Y"), None));
}

/// The sample holds the first version of stored inputs: a publisher's series with a projection, and a mapped one.
#[test]
fn stored_inputs_still_open_and_give_the_same_data() {
    let (model, _) = model_and_data(SAMPLE);
    let stored = Dataset::from_json(&text("tests/samples/imported", "inputs-1.json")).unwrap();
    let data = imported(&model, &stored, series("DEBT", "2015Q4", &[255.0]), json!({})).data;
    assert_near(growth(&data.get("Y").unwrap().time_series(), "2015"), 2.0, 1e-7);
    assert_eq!((data.forecast, value(&data, "G", "2014Q4")), (stored.forecast, 24.0));
}

#[test]
fn first_data_start_the_forecast_where_history_ends_or_if_all_is_future_where_the_lags_do() {
    let model = Model::new(ModelDocument::from_text("t", "E = E(-1) + X", Frequency::Annual)).unwrap();
    for (first, start) in [("2023", "2026"), ("2040", "2045")] {
        let data = imported(&model, &Dataset::new(Frequency::Annual), series("X", first, &[1.0; 9]), json!({})).data;
        let report = imported(&model, &data, series("E", first, &[2.0; 5]), json!({})).report;
        assert_eq!(report.survey.forecast.unwrap().start, period(start));
    }
}

#[test]
fn a_yearly_rate_keeps_the_shape_of_the_quarters_that_the_data_have() {
    let (model, data) = model_and_data(SAMPLE);
    let data =
        imported(&model, &data, series("C", "2013Q1", &[60.0, 60.0, 60.0, 60.0, 66.0, 54.0, 66.0, 54.0]), json!({}))
            .data;
    let mapping = Mapping::from_json(r#"{"series": [{"source": "rate", "variable": "C", "form": "growth"}]}"#).unwrap();
    let data = import::import_on(today(), &model, &data, "later.csv", &[series("rate", "2014", &[0.0, 3.0])], &mapping)
        .unwrap()
        .data;
    let consumption = path(&model.document, &data, "C");
    assert_near(growth(&consumption, "2014"), 0.0, 1e-7);
    assert_near(growth(&consumption, "2015"), 3.0, 1e-5);
    assert_near(value(&data, "C", "2014Q1"), 66.0, 1.0);
}

#[test]
fn history_in_cells_that_the_first_table_left_empty_moves_the_forecast() {
    let (model, mut data) = without_recipe();
    (data.forecast, data.series[1].values) = (None, vec![1.0, f64::NAN, f64::NAN, f64::NAN]);
    let report = imported(&model, &data, series("E", "2021", &[2.0, 3.0]), json!({})).report;
    assert_eq!(report.survey.forecast.unwrap().start, period("2023"));
}
