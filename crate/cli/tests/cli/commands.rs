//! What `simulate`, `irf`, `check`, `export` and `replicate` print, and how they fail.

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::{Table, ecmlab, folder, repository};

fn cross() -> TempDir {
    folder(&[
        ("cross.txt", "C = 0.75*Y\n@IDENTITY Y = C + G\n"),
        ("data.csv", "period,G\n2020,20\n2021,21\n2022,22\n"),
        ("later.csv", "period,G,C_A,OTHER\n2021,,1,5\n2022,30,,5\n"),
        ("shock.json", r#"{"shocks": [{"variable": "g", "unit": "percent", "size": 10, "start": 2}]}"#),
        ("faulty.txt", "C = 0.75*Y\n\tY = C + * G\nZ = -C^2\nC = 1\n"),
    ])
}

#[track_caller]
fn assert_table(found: &str, expected: &str) {
    assert_eq!(Table::parse(found).difference(&Table::parse(expected), 1e-12), None);
}

#[test]
fn a_later_file_overrides_only_the_cells_it_fills() {
    let run = ecmlab(cross(), "simulate cross.txt --data data.csv --data later.csv --from 2020");
    assert_eq!(run.stderr, "warning: later.csv: the model does not use 1 series: OTHER\n");
    assert_table(&run.output(), "period,C,Y\n2020,60,80\n2021,67,88\n2022,90,120");
}

#[test]
fn numbers_are_printed_at_full_precision() {
    let files = folder(&[("third.txt", "Y = X/3"), ("data.csv", "period,X\n2000M01,1\n")]);
    let output = ecmlab(files, "simulate third.txt --data data.csv").output();
    assert_eq!(Table::parse(&output).column("Y"), Some(vec![1.0 / 3.0]));
}

#[test]
fn irf_prints_deviations_of_every_variable() {
    let output = ecmlab(cross(), "irf cross.txt --data data.csv --scenario shock.json --horizon 2").output();
    assert_table(&output, "period,C,Y,G\n2020,0,0,0\n2021,10,10,10");
}

#[test]
fn check_shows_a_person_each_fault_in_its_line() {
    let run = ecmlab(cross(), "check faulty.txt");
    assert_eq!(run.code, Some(1));
    assert!(run.stdout.ends_with("errors,2\nwarnings,1\n"), "{}", run.stdout);
    let expected = "error: faulty.txt: line 2, column 10: syntax error: expected a number, a name or `(`, found `*`\n     \
                    Y = C + * G\n             ^\n";
    assert!(run.stderr.contains(expected) && run.stderr.contains("    Z = -C^2\n        ^^^^\n"), "{}", run.stderr);
}

#[test]
fn check_gives_a_script_codes_and_places() {
    let run = ecmlab(cross(), "check faulty.txt --json");
    let report: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!((run.code, &report["errors"][1]["problem"]["code"]), (Some(1), &json!("two_equations")));
    assert_eq!(report["errors"][0]["place"], json!({"line": 2, "column": 10, "length": 1}));
    assert!(report["warnings"][0]["message"].as_str().unwrap().contains("`(-C)^2`"));
}

#[test]
fn a_failure_names_its_cause_and_prints_no_results() {
    let files = cross();
    for (arguments, cause) in [
        ("simulate nothing.txt", "neither a file nor a bundled model"),
        ("simulate cross.txt", "--data FILE"),
        ("simulate cross.txt --data absent.csv", "absent.csv"),
        ("simulate cross.txt --data data.csv --to 2023", "G has no value in 2023"),
        ("simulate cross.txt --data data.csv --from 2022 --to 2020", "holds no period"),
        ("simulate cross.txt --data data.csv --from 2020Q1", "is quarterly, but annual is needed"),
        ("simulate cross.txt --data data.csv --from 20", "is not a period"),
        ("simulate cross.txt --data data.csv --from 2020 --to 9999", "the limit is 2000"),
        ("simulate cross.txt --data data.csv --scenario data.csv", "data.csv: the scenario file cannot be read"),
        ("irf cross.txt --data data.csv", "--preset"),
        ("irf cross.txt --data data.csv --scenario shock.json --horizon 0", "at least one period"),
        ("irf cross.txt --data data.csv --scenario shock.json --horizon 4294967295", "the limit is 2000"),
        ("export faulty.txt", "line 2, column 10"),
    ] {
        let message = ecmlab(&files, arguments).refusal();
        assert!(message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn a_file_past_the_limit_is_refused_rather_than_cut_short() {
    let files = folder(&[]);
    std::fs::File::create(files.path().join("large.txt")).unwrap().set_len(50_000_001).unwrap();
    assert!(ecmlab(&files, "check large.txt").refusal().contains("the limit is 50000000"));
}

#[test]
fn a_folder_is_a_model_with_its_presets_data_and_claims() {
    let samples = repository("tests/samples");
    let responses = Table::parse(&ecmlab(&samples, "irf model --preset government-spending").output());
    assert_eq!(responses.periods, ["2021", "2022", "2023"]);
    assert!(ecmlab(&samples, "replicate model").output().contains(",agrees,agrees,"));
    assert!(ecmlab(&samples, "irf model --preset government").refusal().contains("unknown preset"));
    let past_the_horizon = ecmlab(&samples, "irf model --preset government-spending --from 2024").refusal();
    assert!(past_the_horizon.contains("ends before 2024"), "{past_the_horizon}");
}

#[test]
fn every_bundled_id_is_a_model() {
    for id in ["cbbh", "qmff", "serbia", "pacman", "makmodel"] {
        assert!(ecmlab(".", &format!("check {id}")).output().ends_with("errors,0\nwarnings,0\n"), "{id}");
    }
}

#[test]
fn a_sought_scenario_simulated_again_hits_its_target() {
    let goal = r#"{"targets": [{"variable": "X", "values": [90, 95]}], "instruments": [{"variable": "G"}]}"#;
    let files = folder(&[("goal.json", goal), ("late.json", &goal.replace(r#""G""#, r#""G", "periods": [2, 2]"#))]);
    std::fs::write(files.path().join("found.json"), ecmlab(&files, "seek klein --goal goal.json").output()).unwrap();
    let output = Table::parse(&ecmlab(&files, "simulate klein --scenario found.json").output()).column("X").unwrap();
    assert!((output[0] - 90.0).abs() < 1e-7 && (output[1] - 95.0).abs() < 1e-7, "{output:?}");
    assert!(ecmlab(&files, "seek klein --goal late.json").refusal().contains("do not move X in 1942"));
}

#[test]
fn a_scenario_sought_on_another_baseline_hits_its_target_without_the_flag() {
    let baseline = |id: &str, a: f64| {
        let series =
            [("A", a), ("G", 1.0)].map(|(name, value)| json!({"name": name, "start": "2020", "values": [value]}));
        json!({"id": id, "label": id, "data": {"inline": {"frequency": "annual", "series": series}}})
    };
    let model = json!({"id": "m", "name": "M", "frequency": "annual", "equations": [{"text": "Y = A + G"}],
        "baselines": [baseline("low", 1.0), baseline("high", 5.0)]});
    let goal = r#"{"targets": [{"variable": "Y", "values": [10]}], "instruments": [{"variable": "G"}]}"#;
    let files = folder(&[("model.json", &model.to_string()), ("goal.json", goal)]);
    let found = ecmlab(&files, "seek model.json --baseline high --goal goal.json").output();
    std::fs::write(files.path().join("found.json"), found).unwrap();
    let output = Table::parse(&ecmlab(&files, "simulate model.json --scenario found.json").output());
    assert_eq!(output.difference(&Table::parse("period,Y\n2020,10"), 1e-8), None);
}
