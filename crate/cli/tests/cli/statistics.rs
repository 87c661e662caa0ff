use std::fs;

use crate::support::{Table, ecmlab, folder, repository};

fn rows(text: &str) -> Vec<Vec<&str>> {
    text.lines().skip(1).map(|line| line.split(',').collect()).collect()
}

#[track_caller]
fn assert_near(found: &str, expected: &str) {
    let [found, expected] = [found, expected].map(|text| text.parse::<f64>().unwrap());
    assert!((found - expected).abs() <= 1e-10 * expected.abs().max(1.0), "{found} is not {expected}");
}

const KLEIN: &str = "
CN = C(1) + C(2)*P + C(3)*P(-1) + C(4)*(W1 + W2)
I = C(5) + C(6)*P + C(7)*P(-1) + C(8)*K(-1)
W1 = C(9) + C(10)*(Y + T - W2) + C(11)*(Y(-1) + T(-1) - W2(-1)) + C(12)*TIME
@IDENTITY Y = CN + I + G - T
@IDENTITY P = Y - (W1 + W2)
@IDENTITY K = K(-1) + I";

#[test]
#[ignore = "needs ../shared"]
fn klein_estimates_match_bimets() {
    let read = |name| fs::read_to_string(repository("../shared/reference-models/klein").join(name)).unwrap();
    let files = folder(&[("model.txt", KLEIN), ("data.csv", &read("data.csv"))]);
    let run =
        |flags| ecmlab(&files, &format!("estimate model.txt --data data.csv --from 1921 --to 1941 {flags}")).output();
    let (found, expected) = (run("--save estimated.txt"), read("expected_ols.csv"));
    assert_eq!(rows(&found).len(), 12);
    for (found, expected) in rows(&found).iter().zip(rows(&expected)) {
        assert_eq!(found[0], expected[0]);
        found[2..].iter().zip(&expected[3..]).for_each(|(found, expected)| assert_near(found, expected));
    }
    let (found, expected) = (run("--statistics"), read("expected_ols_stats.csv"));
    let names = ["ObservationsCount", "RSquared", "AdjustedRSquared", "StandardErrorRegression", "DurbinWatson"];
    assert_eq!(rows(&found).len(), 3);
    for row in rows(&found) {
        for (name, value) in names.iter().zip(&row[3..]) {
            assert_near(value, rows(&expected).iter().find(|it| it[..2] == [row[0], name]).unwrap()[2]);
        }
    }
    let simulated = ecmlab(&files, "simulate estimated.txt --data data.csv --from 1921 --to 1941").output();
    assert_eq!(Table::parse(&simulated).difference(&Table::parse(&read("expected.csv")), 1e-9), None);
}

#[test]
fn estimate_prints_what_it_can_and_fails_for_the_rest() {
    let data = "period,X,Y,Z\n2020,1,3,1\n2021,2,6,4\n2022,3,6,2\n2023,4,9,7\n";
    let files = folder(&[("model.txt", "Y = C(1) + C(2)*X\nZ = C(3)*X + C(4)*2*X"), ("data.csv", data)]);
    let run = ecmlab(&files, "estimate model.txt --data data.csv --from 2020 --to 2023");
    assert_eq!(run.code, Some(1));
    assert!(run.stdout.starts_with("equation,coefficient,estimate,std_error,t_statistic\n"));
    assert_near(rows(&run.stdout)[1][2], "1.8");
    assert!(run.stderr.contains("Z: the terms of C(3), C(4) are collinear"), "{}", run.stderr);
    let bounded = ecmlab(&files, "estimate model.txt --data data.csv --equation Y --restrict C(2)<=1").output();
    assert_eq!(rows(&bounded)[1], ["Y", "C(2)", "1", "", ""]);
}

#[test]
fn a_saved_model_stands_alone() {
    let files = folder(&[]);
    let estimated = ecmlab(&files, "estimate klein --to 1935 --save mine.json").output();
    let held = ecmlab(&files, "estimate mine.json --hold c_profits").output();
    assert_eq!(rows(&held)[1][..3], rows(&estimated)[1][..3]);
    assert!(ecmlab(&files, "estimate klein --save mine.txt").stderr.contains("ends in .json"));
}

#[test]
fn a_saved_text_model_keeps_comments_that_were_in_a_code_page() {
    let files = folder(&[("data.csv", "period,Y\n2020,1\n2021,3\n")]);
    let path = files.path().join("model.txt");
    // Windows-1250.
    fs::write(&path, b"' Teku\xe6i ra\xe8un\nY = C(1)\n").unwrap();
    ecmlab(&files, "estimate model.txt --data data.csv --save model.txt").output();
    assert_eq!(fs::read_to_string(path).unwrap().lines().next(), Some("' Tekući račun"));
}

#[test]
fn evaluation_says_what_it_rests_on() {
    let files = folder(&[("model.txt", "Y = Y(-1) + G"), ("data.csv", "period,Y,G\n2000,8,0\n2001,10,4\n2002,16,2\n")]);
    let run = ecmlab(&files, "evaluate model.txt --data data.csv");
    assert!(run.stderr.contains("exogenous variables take their actual values"));
    assert_eq!(rows(&run.output())[0][..4], ["Y", "2", "16.25", "2"]);
    let rolled = ecmlab(&files, "rolling model.txt --data data.csv --from 2001").output();
    assert_eq!(rows(&rolled)[2], ["Y", "2002", "2002", "1", "12", "16"]);
    assert!(ecmlab(&files, "rolling model.txt --data data.csv --two-step").refusal().contains("--reestimate"));
    assert!(ecmlab(&files, "evaluate cbbh").stderr.contains("not all observed"));
}

#[test]
fn series_commands_read_a_data_file() {
    let text = fs::read_to_string(repository("crate/stats/tests/stats/fixtures/reference.json")).unwrap();
    let reference: serde_json::Value = serde_json::from_str(&text).unwrap();
    let files = folder(&[("data.json", &reference["data"].to_string())]);
    let run = |command| ecmlab(&files, command).output();
    let adf = &reference["unit_roots"][2]["level"][0]["statistic"];
    assert_near(rows(&run("unit-root data.json X --trend linear"))[0][3], &adf.to_string());
    let engle_granger = &reference["cointegration"]["constant"]["statistic"];
    assert_near(rows(&run("cointegration data.json Y X Z"))[0][3], &engle_granger.to_string());
    assert_near(rows(&run("stl data.json S"))[0][4], &reference["stl"]["additive"][0].to_string());
}
