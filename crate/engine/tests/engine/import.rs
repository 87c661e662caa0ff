//! Importing data and rebuilding a baseline. Expected values are worked out in each test's comments.

use ecmlab_engine::{
    Lab, Model,
    document::{Dataset, Document, ModelDocument, Scenario, Status, Window},
    import::{self, FileSeries, Imported, Mapping},
};
use ecmlab_series::{Projection, TimeSeries};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::{NA, assert_within, data, period};

const ACCOUNTS: &str = "C = 0.5*Y(-1) + 10 \n IH = 0.1*Y(-1) \n @IDENTITY I = IH + IG \n @IDENTITY Y = C + I - M
    @IDENTITY K = 0.9*K(-1) + I";

/// Two years of history, then three of forecast.
fn accounts() -> (Model, Dataset) {
    let series: [(&str, &[f64]); 7] = [
        ("C", &[80.0, 80.0]),
        ("IH", &[30.0, 30.0]),
        ("IG", &[10.0, 10.0]),
        ("I", &[40.0, 40.0]),
        ("M", &[20.0, 20.0]),
        ("Y", &[100.0, 100.0]),
        ("K", &[400.0, 400.0]),
    ];
    let mut data = data("2018", 2, 3, &series);
    data.series[2].then = Some(Projection::Constant {});
    data.series[4].then = Some(Projection::Constant {});
    (model(ACCOUNTS, &data), data)
}

fn model(text: &str, data: &Dataset) -> Model {
    Model::new(ModelDocument::from_text("test", text, data.frequency)).unwrap()
}

fn series(name: &str, start: &str, values: &[f64]) -> FileSeries {
    FileSeries::new(name, TimeSeries::new(period(start), values.to_vec()))
}

/// Each series goes to the variable of its name unless `mapping` lists them.
fn try_import(model: &Model, data: &Dataset, file: &[FileSeries], mut mapping: Value) -> Result<Imported, String> {
    if mapping["series"].is_null() {
        mapping["series"] = file.iter().map(|one| json!({"source": one.name, "variable": one.name})).collect();
    }
    let mapping = Mapping::from_json(&mapping.to_string()).unwrap();
    import::import(model, data, "new.csv", file, &mapping).map_err(|error| error.to_string())
}

fn imported(model: &Model, data: &Dataset, file: &[FileSeries]) -> Imported {
    try_import(model, data, file, json!({})).unwrap()
}

#[track_caller]
fn assert_values(data: &Dataset, name: &str, expected: &[f64]) {
    assert_within(&data.get(name).unwrap().values, expected, 1e-8, name);
}

fn status(data: &Dataset, name: &str, at: &str) -> Status {
    data.get(name).unwrap().provenance_at(period(at)).unwrap().status
}

fn window(start: &str, end: &str) -> Window {
    Window { start: period(start), end: period(end) }
}

fn forecast_of(model: &Model, data: &Dataset, name: &str) -> Vec<f64> {
    let outcome = Lab::new(model.clone(), data.clone()).unwrap().run(&Scenario::default()).unwrap();
    outcome.frame.series(model.series(name).unwrap(), outcome.window).values
}

#[test]
fn identities_follow_a_revised_part_and_the_report_says_so() {
    let (model, before) = accounts();
    let Imported { data, report } = imported(&model, &before, &[series("IH", "2019", &[35.0])]);
    assert_values(&data, "Y", &[100.0, 105.0]);
    assert_values(&data, "K", &[400.0, 405.0]);
    assert_eq!(data.forecast, before.forecast);
    let entry = data.get("IH").unwrap().provenance_at(period("2019")).unwrap();
    assert_eq!((entry.status, entry.sources.as_slice()), (Status::Published, &[data.sources[0].id.clone()][..]));
    assert_eq!(data.sources[0].title, "new.csv");
    assert_eq!(status(&data, "Y", "2019"), Status::Constructed);
    let names: Vec<_> = report.changes.iter().map(|change| change.name.as_str()).collect();
    assert_eq!(names, ["IH", "I", "Y", "K"]);
    assert_eq!(report.changes[0].revised, [window("2019", "2019")]);
    // K is revised by 1.25%, the others by 5% or more.
    assert_eq!(import::compare(&before, &data, 2.0).len(), 3);
}

#[test]
fn an_imported_total_scales_its_parts_and_theirs() {
    let (model, before) = accounts();
    let Imported { data, report } = imported(&model, &before, &[series("Y", "2019", &[110.0])]);
    for (name, old) in [("C", 80.0), ("I", 40.0), ("IH", 30.0), ("IG", 10.0), ("M", 20.0)] {
        assert_values(&data, name, &[old, 1.1 * old]);
        assert_eq!(status(&data, name, "2019"), Status::Assumed);
    }
    assert_values(&data, "K", &[400.0, 404.0]);
    assert_eq!((report.reconciled[0].largest.value, report.reconciled[0].largest.implied), (110.0, 100.0));
    assert_eq!(report.survey.discrepancies, []);
}

#[test]
fn the_one_part_left_takes_up_the_difference_even_in_a_later_import() {
    let (model, before) = accounts();
    let first = imported(&model, &before, &[series("C", "2019", &[90.0]), series("I", "2019", &[44.0])]);
    let Imported { data, report } = imported(&model, &first.data, &[series("Y", "2019", &[104.0])]);
    assert_values(&data, "C", &[80.0, 90.0]);
    assert_values(&data, "M", &[20.0, 30.0]);
    assert_eq!(report.reconciled.iter().find(|one| one.total == "Y").unwrap().moved, ["M"]);
    assert_eq!(report.not_renewed, ["C", "I"]);
}

#[test]
fn a_discrepancy_is_shown_and_carried_into_the_forecast() {
    let (model, before) = accounts();
    let file =
        [("C", 80.0), ("I", 40.0), ("M", 20.0), ("Y", 103.0)].map(|(name, value)| series(name, "2019", &[value]));
    let Imported { data, report } = imported(&model, &before, &file);
    assert_values(&data, "Y", &[100.0, 103.0]);
    let [discrepancy] = report.survey.discrepancies.as_slice() else { panic!("{report:?}") };
    assert_eq!((discrepancy.variable.as_str(), discrepancy.largest.implied), ("Y", 100.0));
    // C = 61.5, I = 20.3, M = 20, and the 3 that the parts do not explain.
    assert!((forecast_of(&model, &data, "Y")[0] - 64.8).abs() < 1e-9);
    assert_eq!(imported(&model, &data, &[series("Y", "2019", &[100.0])]).data.corrections, []);
}

#[test]
fn a_gap_moves_before_its_trend() {
    let before = data("2019", 1, 1, &[("Y", &[100.0]), ("GAP", &[0.0]), ("TREND", &[100.0, 100.0])]);
    let model = model("GAP = 0.5*GAP(-1) \n @IDENTITY Y = TREND*EXP(GAP/100)", &before);
    let data = imported(&model, &before, &[series("Y", "2019", &[90.0])]).data;
    assert_values(&data, "GAP", &[100.0 * 0.9f64.ln()]);
    assert_values(&data, "TREND", &[100.0, 100.0]);
}

#[test]
fn later_history_moves_the_forecast_and_the_model_carries_the_rest() {
    let (model, before) = accounts();
    let Imported { data, report } = imported(&model, &before, &[series("C", "2020", &[90.0, 100.0])]);
    assert_eq!((data.forecast, report.carried), (Some(window("2022", "2024")), Some(window("2020", "2021"))));
    // IH is a tenth of last year's Y, which is 90 + 20 - 20 in 2020.
    assert_values(&data, "IH", &[30.0, 30.0, 10.0, 9.0]);
    assert_values(&data, "Y", &[100.0, 100.0, 90.0, 99.0]);
    assert_eq!(
        ["C", "IH", "IG", "Y"].map(|name| status(&data, name, "2021") == Status::Assumed),
        [false, true, true, true]
    );
    assert!((forecast_of(&model, &data, "C")[0] - 59.5).abs() < 1e-9);
}

#[test]
fn two_files_give_what_one_would() {
    let (model, before) = accounts();
    let file = [series("C", "2020", &[90.0, 100.0]), series("M", "2020", &[10.0, 15.0])];
    let together = imported(&model, &before, &file).data;
    let in_turn = imported(&model, &imported(&model, &before, &file[..1]).data, &file[1..]).data;
    assert_values(&together, "IH", &[30.0, 30.0, 10.0, 10.0]);
    assert_eq!(import::compare(&together, &in_turn, 0.0), []);
}

#[test]
fn projections_are_assumed_and_do_not_move_the_forecast() {
    let (model, before) = accounts();
    let mut file = [series("C", "2020", &[90.0, 100.0, 110.0])];
    let data = try_import(&model, &before, &file, json!({"projected_from": "2021"})).unwrap().data;
    assert_eq!((data.forecast, status(&data, "C", "2021")), (Some(window("2021", "2023")), Status::Assumed));
    file[0].flag(period("2022"), "f".into());
    let data = imported(&model, &before, &file).data;
    assert_eq!((data.forecast, status(&data, "C", "2022")), (Some(window("2022", "2024")), Status::Assumed));
}

#[test]
fn an_assumed_path_goes_on_from_the_new_level() {
    let (model, mut before) = accounts();
    before.series[4].values.extend([22.0, 24.0]);
    before.series[4].provenance = serde_json::from_value(json!([{"from": "2018", "status": "assumed"}])).unwrap();
    let data = imported(&model, &before, &[series("M", "2019", &[30.0])]).data;
    assert_values(&data, "M", &[20.0, 30.0, 33.0, 36.0]);
}

#[test]
fn corrections_and_stored_add_factors_are_refitted() {
    let (model, mut before) = accounts();
    before.corrections = serde_json::from_value(json!([{"variable": "C", "periods": 1, "reason": ""}])).unwrap();
    before.overlay("IH_A", &TimeSeries::new(period("2019"), vec![20.0])).unwrap();
    let Imported { data, report } =
        imported(&model, &before, &[series("C", "2019", &[85.0]), series("IH", "2019", &[31.0])]);
    assert_eq!((report.corrections[0].before, report.corrections[0].after), (20.0, 25.0));
    assert_values(&data, "IH_A", &[21.0]);
}

#[test]
fn scales_changes_frequency_and_splices() {
    let before = data("2019Q1", 4, 1, &[("X", &[10.0, 20.0, 30.0, 40.0])]);
    let model = model("Y = X", &before);
    let with = |file: FileSeries, mut entry: Value| {
        (entry["source"], entry["variable"]) = (json!("S"), json!("X"));
        try_import(&model, &before, &[file], json!({"series": [entry]})).map(|imported| imported.data)
    };
    let data = with(series("S", "2019M01", &[1.0, 2.0, 3.0, 4.0]), json!({"keep": "sum", "scale": 2})).unwrap();
    assert_values(&data, "X", &[12.0, 20.0, 30.0, 40.0]);
    // A straight line is the smoothest path with these averages.
    let data = with(series("S", "2019", &[2.5, 6.5]), json!({})).unwrap();
    assert_values(&data, "X", &[1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0]);
    assert_eq!(status(&data, "X", "2019Q1"), Status::Interpolated);
    let index = series("S", "2019Q1", &[100.0, 100.0, 100.0, 100.0, 120.0]);
    let data = with(index.clone(), json!({"splice": {}})).unwrap();
    assert_values(&data, "X", &[25.0, 25.0, 25.0, 25.0, 30.0]);
    assert_eq!(status(&data, "X", "2020Q1"), Status::Constructed);
    assert_values(
        &with(index.clone(), json!({"splice": {"link": "difference"}})).unwrap(),
        "X",
        &[25.0, 25.0, 25.0, 25.0, 45.0],
    );
    assert!(with(index, json!({"splice": {"year": 2020}})).unwrap_err().contains("S cannot become X: a splice needs"));
    assert!(
        with(series("S", "2019M01", &[1.0]), json!({})).unwrap_err().contains("no value for a whole quarterly period")
    );
}

#[test]
fn earlier_values_never_move_a_trend() {
    let before = data("2018", 2, 1, &[("X", &[1.0, 1.0, 1.0])]);
    let model = model("Y = X + @TREND", &before);
    let Imported { data, report } = imported(&model, &before, &[series("X", "2016", &[5.0, 5.0, 2.0])]);
    assert_eq!((report.cut_before, forecast_of(&model, &data, "Y")), (Some(period("2018")), vec![3.0]));
}

#[test]
fn says_what_is_lacking_and_which_equation_needs_it() {
    let (model, mut before) = accounts();
    before.series[4].then = None;
    let data = import::edit(&model, &before, "K", &TimeSeries::new(period("2019"), vec![NA])).unwrap().data;
    let data = Dataset { series: data.series.into_iter().filter(|series| series.name != "K").collect(), ..data };
    let lacks = |data: &Dataset| serde_json::to_value(import::survey(&model, data).lacks).unwrap();
    let expected = json!([
        {"series": "K", "periods": [{"start": "2019", "end": "2019"}], "needed_by": ["K"]},
        {"series": "M", "periods": [{"start": "2020", "end": "2022"}], "needed_by": ["Y"]}]);
    assert_eq!(lacks(&data), expected);
    assert_eq!(lacks(&Dataset::new(data.frequency)).as_array().unwrap().len(), 4);
}

#[test]
fn a_typed_value_is_not_an_observation_and_leaves_the_forecast_in_place() {
    let (model, before) = accounts();
    let data = import::edit(&model, &before, "C", &TimeSeries::new(period("2019"), vec![81.0, 82.0])).unwrap().data;
    assert_values(&data, "Y", &[100.0, 101.0]);
    assert_eq!((data.forecast, status(&data, "Y", "2019")), (before.forecast, Status::Assumed));
}

#[test]
fn replacing_reports_what_was_dropped() {
    let (model, before) = accounts();
    let report = try_import(&model, &before, &[series("C", "2019", &[80.0])], json!({"replace": true})).unwrap().report;
    let dropped = |name| &report.changes.iter().find(|change| change.name == name).unwrap().dropped;
    assert_eq!((dropped("C"), dropped("M")), (&vec![window("2018", "2018")], &vec![window("2018", "2019")]));
    assert!(report.survey.failure.is_some());
}

#[test]
fn the_sample_mapping_still_opens() {
    let mapping = Mapping::from_json(include_str!("../../../../tests/samples/mapping.json")).unwrap();
    assert_eq!(mapping.series[0].splice.unwrap().year, Some(2015));
}

proptest! {
    #![proptest_config(crate::properties::seeded(64))]

    #[test]
    fn imported_values_stay_and_every_identity_with_a_free_part_holds(
        brought in proptest::collection::vec(proptest::option::of((0.8..1.25, 1usize..4)), 4),
    ) {
        let (model, before) = accounts();
        let file: Vec<_> = [("Y", 100.0), ("C", 80.0), ("I", 40.0), ("IH", 30.0)].into_iter().zip(brought)
            .filter_map(|((name, old), new): ((_, f64), Option<(f64, usize)>)| Some(series(name, "2019", &vec![old * new?.0; new?.1])))
            .collect();
        let data = imported(&model, &before, &file).data;
        let at = |name: &str, period| data.get(name).unwrap().time_series().at(period);
        for given in &file {
            prop_assert!(given.series.observations().all(|(period, value)| at(&given.name, period) == value));
        }
        for now in period("2019").through(data.forecast.unwrap().start.shift(-1)) {
            prop_assert!((at("I", now) - at("IH", now) - at("IG", now)).abs() < 1e-7);
            prop_assert!((at("Y", now) - at("C", now) - at("I", now) + at("M", now)).abs() < 1e-7);
            prop_assert!((at("K", now) - 0.9 * at("K", now.shift(-1)) - at("I", now)).abs() < 1e-7);
        }
    }
}

#[test]
fn a_value_laid_over_a_published_one_is_not_published() {
    let dataset =
        |series: Value| Dataset::from_json(&json!({"frequency": "annual", "series": [series]}).to_string()).unwrap();
    let from_2000 = |status| json!([{"from": "2000", "status": status}]);
    let own =
        dataset(json!({"name": "Y", "start": "2000", "values": [1, 2, 3, 4], "provenance": from_2000("published")}));
    let statuses = |laid: Value| {
        let mut merged = own.clone();
        merged.merge(&dataset(laid)).unwrap();
        let series = &merged.series[0];
        series.start.through(series.end()).map(|at| series.provenance_at(at).unwrap().status).collect::<Vec<_>>()
    };
    use Status::*;
    // The file changes 2001 and repeats 2002.
    assert_eq!(
        statuses(json!({"name": "y", "start": "2001", "values": [9, 3]})),
        [Published, Assumed, Published, Published]
    );
    let later = json!({"name": "Y", "start": "2003", "values": [4, 5], "provenance": from_2000("constructed")});
    assert_eq!(statuses(later), [Published, Published, Published, Constructed, Constructed]);
    // A file that spans the whole series says nothing of the periods that it leaves empty.
    let ends = json!({"name": "Y", "start": "2000", "values": [7, null, null, 8], "provenance": from_2000("assumed")});
    assert_eq!(statuses(ends), [Assumed, Published, Published, Assumed]);
}
