//! Joining sources, the reference path, and the corrections that it gives.

use ecmlab_recipe::Note;
use ecmlab_solver::document::CorrectionRule;

use crate::*;

#[test]
fn a_steady_economy_goes_on_at_its_trend_and_inflation_ends_halfway_to_the_target() {
    let document = open(SAMPLE);
    let data = data_of(&document, 0);
    for year in ["2011", "2014", "2016", "2019"] {
        assert_near(growth(&path(&document, data, "Y"), year), 3.0, 1e-3);
    }
    assert_near(growth(&path(&document, data, "P"), "2019"), 100.0 * ((1.04f64 * 1.02).sqrt() - 1.0), 0.01);
    let rule = |name: &str| data.correction_paths.iter().find(|path| path.variable == name).unwrap().rule;
    assert_eq!((rule("P"), rule("C")), (CorrectionRule::Fading, CorrectionRule::Reference));
    assert_eq!((status(data, "Y", "2014Q4"), status(data, "C", "2014Q4")), (Status::Constructed, Status::Assumed));
}

#[test]
fn years_extend_quarters_by_their_growth_and_what_nobody_observes_keeps_its_share() {
    let quarters = series(GDP, "2013Q1", &[50.0, 51.0, 49.0, 52.0, 53.0, 52.0, 54.0, 55.0]);
    let years = series("XXX,NGDP_R,A", "2013", &[9.0, 10.0, 10.2, 10.71]);
    let Updated { document, report } = updated(&open(SAMPLE), vec![file("a", vec![quarters]), file("b", vec![years])]);
    let data = data_of(&document, 0);
    assert_eq!(report.forecast.unwrap().start, period("2017Q1"));
    for (year, expected) in [("2012", 3.0), ("2014", 100.0 * (214.0 / 202.0 - 1.0)), ("2015", 2.0), ("2016", 5.0)] {
        assert_near(growth(&path(&document, data, "Y"), year), expected, 1e-7);
    }
    assert_near(value(data, "Y", "2013Q3") / value(data, "Y", "2013Q2"), 49.0 / 51.0, 1e-10);
    assert_near(value(data, "G", "2016Q4") / value(data, "Y", "2016Q4"), 0.2, 1e-10);
    assert_eq!(status(data, "DEBT", "2016Q4"), Status::Assumed);
}

#[test]
fn seasons_are_taken_out_of_prices_and_later_months_are_held() {
    let mut prices = growing("M,I25,TOTAL,XX", "2010M01", 78, 80.0, 2.0);
    let seasons = (0..).map(|month| 1.0 + 0.02 * (f64::from(month) * std::f64::consts::TAU / 12.0).sin());
    prices.series.values.iter_mut().zip(seasons).for_each(|(value, season)| *value *= season);
    let Updated { document, report } = updated(&open(SAMPLE), vec![file("prices", vec![prices])]);
    let path = path(&document, data_of(&document, 0), "P");
    // History ends with GDP in 2014; unadjusted, a quarter would be up to 2.6% off.
    for quarter in period("2012Q1").through(period("2016Q2")) {
        assert_near(path.at(quarter) / path.at(quarter.shift(-1)), 1.02f64.powf(0.25), 5e-4);
    }
    assert!(report.notes.contains(&Note::Held { variable: "P".into(), end: period("2016Q2") }));
}

#[test]
fn monthly_rates_on_a_year_earlier_count_from_their_first_year() {
    let files = vec![file("rates", vec![series("M,RCH_A,CP00,XX", "2013M01", &[7.0; 24])])];
    let document = updated(&open(SAMPLE), files).document;
    for (year, expected) in [("2012", 4.0), ("2013", 7.0), ("2014", 7.0)] {
        assert_near(growth(&path(&document, data_of(&document, 0), "P"), year), expected, 1e-6);
    }
}

#[test]
fn a_figure_is_the_same_in_either_currency_and_in_any_power_of_a_thousand() {
    for unit in [7.5, 1.0, 7.5e-9] {
        let debt = series("XXX,GGXWDG,A", "2012", &[220.0 / unit, 230.0 / unit, 250.0 / unit]);
        let Updated { document, report } = updated(&open(SAMPLE), vec![file("debt", vec![debt])]);
        assert_near(value(data_of(&document, 0), "DEBT", "2014Q4"), 250.0, 1e-8);
        assert_eq!(report.notes.iter().any(|note| matches!(note, Note::OtherUnit { .. })), unit != 7.5);
    }
}

#[test]
fn a_projection_is_never_history_and_is_offered_as_a_second_baseline() {
    let mut years = series("XXX,NGDP_R,A", "2014", &[100.0, 103.0, 104.03, 108.1912]);
    years.flag(period("2016"), "f".into());
    let Updated { document, report } = updated(&open(SAMPLE), vec![file("outlook", vec![years])]);
    assert_eq!(report.forecast.unwrap().start, period("2016Q1"));
    assert_eq!(
        document.baselines.iter().map(|one| one.id.as_str()).collect::<Vec<_>>(),
        ["updated", "projection", "own"]
    );
    let [own, projected] = [0, 1].map(|index| path(&document, data_of(&document, index), "Y"));
    assert_near(growth(&own, "2016"), 3.0, 1e-3);
    assert_near(growth(&projected, "2016"), 1.0, 1e-4);
    assert_near(growth(&projected, "2017"), 4.0, 1e-4);
}

#[test]
fn a_cut_sees_nothing_later() {
    let cut = |later: f64| {
        let mut gdp = growing(GDP, "2010Q1", 32, 100.0, 2.0);
        gdp.series.values[14..].iter_mut().for_each(|value| *value *= later);
        let request =
            UpdateRequest { files: vec![file("gdp", vec![gdp])], until: Some(period("2013Q2")), ..Default::default() };
        let document = update::update(&open(SAMPLE), &request).unwrap().document;
        Dataset { inputs: None, ..data_of(&document, 0).clone() }
    };
    let data = cut(1.0);
    assert_eq!(data, cut(1.5));
    // The year 2013 of the model's own table is not over either.
    assert_eq!((data.forecast.unwrap().start, status(&data, "P", "2013Q1")), (period("2013Q3"), Status::Assumed));
}

#[test]
fn a_download_of_recent_years_alone_is_joined_across_the_gap_at_the_trend() {
    let recent = vec![growing(GDP, "2018Q1", 8, 7.0, 5.0), series("M,RCH_A,CP00,XX", "2019M01", &[9.0; 12])];
    let Updated { document, report } = updated(&open(SAMPLE), vec![file("recent", recent)]);
    let data = data_of(&document, 0);
    for (name, year, expected) in
        [("Y", "2014", 3.0), ("Y", "2017", 3.0), ("Y", "2019", 5.0), ("P", "2017", 4.0), ("P", "2019", 9.0)]
    {
        assert_near(growth(&path(&document, data, name), year), expected, 1e-6);
    }
    assert_near(growth(&path(&document, data, "Y"), "2018"), 3.0, 1.0);
    assert_eq!(status(data, "Y", "2016Q1"), Status::Assumed);
    assert!(report.notes.contains(&Note::AssumedAnchor { variable: "Y".into() }));
}
